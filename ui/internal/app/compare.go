package app

import (
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/remote"
)

// comparison is the sizes that other methods reach on the same input.
type comparison struct {
	worker *remote.Worker
	sizes  map[solve.Method]*Sizes
}

// Sizes is what a method's run came to.
type Sizes struct {
	session.Sizes
	Ready  bool
	Failed bool // it outgrew the little time and memory that a comparison gets
}

func (c *comparison) reset() {
	if len(c.sizes) > 0 && c.worker.Busy() {
		c.worker.Stop()
	}
	c.sizes = map[solve.Method]*Sizes{}
}

// Sizes is how large the families of the current input are under a method. The first call starts finding out.
func (a *App) Sizes(method solve.Method) *Sizes {
	c, run := &a.compare, a.Player.Run
	if !a.Player.Live() {
		return &Sizes{}
	}
	if sizes := c.sizes[method]; sizes != nil {
		return sizes
	}
	sizes := &Sizes{}
	c.sizes[method] = sizes
	if method == run.Result.Method {
		sizes.Sizes, sizes.Ready = session.SizesOf(&run.Outline, run.Result.Stats), true
		return sizes
	}
	req := a.Doc.Request()
	req.Method = method
	remote.Ask(c.worker, session.Measure, req, func(measured *session.Sizes, failure *session.Failure) {
		if sizes.Failed = failure != nil; !sizes.Failed {
			sizes.Sizes, sizes.Ready = *measured, true
		}
	})
	return sizes
}
