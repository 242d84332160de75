package app

import (
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/remote"
)

// Comparison is the sizes that other methods reach, and the work that they do, on a desk's input.
type Comparison struct {
	desk  *Desk
	sizes map[solve.Method]*Sizes
	lines []*WorkLine
}

// Sizes is what a method's run came to.
type Sizes struct {
	session.Sizes
	Ready bool
	// Failure says that the method does not apply, or that it outgrew the little time and memory that a comparison gets.
	Failure *session.Failure
}

func (c *Comparison) reset() {
	if c.desk.comparer.Busy() {
		c.desk.comparer.Stop()
	}
	c.sizes = map[solve.Method]*Sizes{}
	c.lines = nil
}

// Sizes is how large the families of the current input are under a method. The first call starts finding out.
func (c *Comparison) Sizes(method solve.Method) *Sizes {
	if !c.desk.Player.Live() {
		return &Sizes{}
	}
	if sizes := c.sizes[method]; sizes != nil {
		return sizes
	}
	sizes := &Sizes{}
	c.sizes[method] = sizes
	if run := c.desk.Player.Run; method == run.Result.Method {
		*sizes = Sizes{Sizes: session.SizesOf(&run.Outline, run.Result.Stats), Ready: true}
		return sizes
	}
	req := c.desk.Doc.Request()
	req.Method = method
	remote.Ask(c.desk.comparer, session.Measure, req, func(measured *session.Sizes, failure *session.Failure) {
		sizes.Failure = failure
		if failure == nil {
			*sizes = Sizes{Sizes: *measured, Ready: true}
		}
	})
	return sizes
}
