package view

import (
	"slices"
	"time"

	"repsets/internal/picture"
	"repsets/ui/internal/export"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/widget"
)

// printer draws the step on screen again for an export: on white, at a size that suits a slide, and without controls.
type printer struct {
	bench *workbench
	// subject is the ID of a pane, or one of the two below.
	subject  string
	narrated bool
	size     widget.Point
	// figures has, after keepFigures, the graphs that the last picture has left out.
	figures []export.Figure
}

const (
	everyPane = "all"
	bothPanes = "both"
)

func newPrinter(s *shell, subject string, narrated bool) *printer {
	paper := *s.light
	paper.Page = paper.Panel
	u := widget.New()
	u.Theme, u.Still, u.Printing = &paper, true, true
	own := &shell{u: u, app: s.app, lessons: s.lessons, window: s.window, light: s.light}
	p := &printer{bench: newWorkbench(own, s.app.Desk), subject: subject, narrated: narrated}
	p.bench.showsCode = s.bench().showsCode
	p.bench.stage.Locked = true
	p.size = p.sizeOfSubject()
	return p
}

// subjects lists the panes that can be exported alone.
func (b *workbench) subjects() []pane {
	return b.spread(widget.Rect{W: 800, H: 600}).all() // On a narrow page no two panes take turns.
}

func (p *printer) pane() (pane, bool) {
	all := p.bench.subjects()
	i := slices.IndexFunc(all, func(one pane) bool { return one.id == p.subject })
	return all[max(i, 0)], i >= 0
}

const narrationRoom = 76

func (p *printer) sizeOfSubject() widget.Point {
	size := widget.Point{X: 880, Y: 440}
	switch one, _ := p.pane(); {
	case p.subject == everyPane:
		return widget.Point{X: 1184, Y: 666}
	case p.subject == bothPanes:
		return widget.Point{X: 1024, Y: 576}
	case p.subject == "table":
		size.Y = p.bench.table.Height(16) + 2*gap
	case p.subject == "code":
		size = widget.Point{X: 640, Y: one.height(640) + 2*gap}
	case !slices.Contains([]string{detailID, "sets", "tree"}, p.subject):
		size = widget.Point{X: 640, Y: 480}
	}
	if p.narrated {
		size.Y += narrationRoom
	}
	return size
}

func (p *printer) keepFigures() {
	p.bench.stage.Figure = func(f export.Figure) { p.figures = append(p.figures, f) }
}

// still is the finished picture of the step. It is drawn on a larger page if nothing then has to be scrolled.
func (p *printer) still() (pic *picture.Picture) {
	u, usual := p.bench.u, p.size
	defer func() { p.size = usual }()
	u.Still = true
	for _, factor := range []float64{1, 1.125, 1.25, 1.5, 1} {
		p.size = usual.Times(factor)
		if !u.Overflows(func() { pic, _ = p.take() }) {
			break
		}
	}
	return pic
}

// moving is the picture so long after the step's animation has begun, and reports whether that is still going.
func (p *printer) moving(after time.Duration) (*picture.Picture, bool) {
	start, _ := p.bench.stage.Desk.Stepper().Motion(0)
	p.bench.u.Still, p.bench.u.Now = false, start.Add(after)
	return p.take()
}

func (p *printer) take() (*picture.Picture, bool) {
	p.figures = nil
	frame := p.bench.u.Build(p.size.X, p.size.Y, true, p.draw)
	return export.Trace(frame, p.size.X, p.size.Y), frame.Animating
}

func (p *printer) draw() {
	b := p.bench
	r := b.u.Screen.Inset(gap, gap)
	if footer := b.runFooter(); p.narrated && footer.Say != nil {
		line := r.CutBottom(narrationRoom)
		line.CutTop(gap)
		panes.Narrate(b.u, line.Inset(6, 0), footer.Say())
	}
	switch one, there := p.pane(); {
	case p.subject == everyPane:
		b.layout.columns(r, b.spread(r))
	case p.subject == bothPanes:
		b.layout.both(r, b.spread(r))
	case there:
		one.draw(r)
	}
}
