package cell

import (
	"fmt"

	"repsets/ui/internal/method"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// key is an entry of the legend under a picture.
type key struct {
	// sample draws the symbol, if there is one.
	sample func(at widget.Point)
	text   string
}

const sampleWidth = 20

func (k key) width() float64 {
	if k.sample == nil {
		return theme.Small.Width(k.text)
	}
	return sampleWidth + theme.Small.Width(k.text)
}

// picture is the evidence that is on show.
func (c *Pane) picture() method.Picture {
	p := c.P
	picture := p.Method().Picture
	switch {
	case p.Hides():
		return method.Marks // The user reasons from the definition, and the method's evidence would give its verdicts away.
	case picture == method.Sets && (p.Closer.GridWanted || len(p.Head.Collections) == 0):
		return method.Marks
	case picture == method.Entries && p.Head.Space == nil:
		return method.Marks
	}
	return picture
}

func (c *Pane) prune(r widget.Rect) {
	p := c.P
	switch grid := p.Grid(); {
	case p.Closer.Lens == player.EntryLens:
		c.tools(&r, nil)
		c.entry(r)
	case p.ShowsCases():
		c.tools(&r, nil)
		c.cases(r)
	case grid != nil:
		newLineup(c, grid).draw(r)
	}
}

// tools draws the legend and the buttons at the bottom of r, and cuts them off.
func (c *Pane) tools(r *widget.Rect, legend []key) {
	u := c.U
	bar := c.fittingTools(r.W)
	line := r.CutBottom(u.PillHeight())
	r.CutBottom(4)
	bar.Draw(u, line.CutRight(min(bar.Width(u), line.W)))
	line.CutRight(widget.Gap)
	if len(legend) > 1 && legend[0].width()+legend[1].width()+14 > line.W && r.H > 190 {
		line = r.CutBottom(18)
		r.CutBottom(7) // A scroll bar may lie there.
	}
	for i, k := range legend {
		if k.width() > line.W {
			return
		}
		slot := line.CutLeft(k.width() + 14)
		u.Note(fmt.Sprint("cell/key/", i), "note", k.text, slot)
		if k.sample != nil {
			k.sample(slot.CutLeft(sampleWidth).Centre().Add(widget.Point{X: -2}))
		}
		u.Text(slot.Inset(-0.5, 0), k.text, theme.Small, u.Theme.Muted, widget.Left)
	}
}

// fittingTools is the fullest bar that fits a width.
func (c *Pane) fittingTools(width float64) widget.Bar {
	if c.Desk.Sealed || c.U.Printing {
		return nil
	}
	if c.P.Method().HasDensity && width >= narrow {
		for _, bar := range []widget.Bar{
			append(CollectionControls(c.Stage), c.toolBar(false)...),
			append(widget.Bar{collectionMenu(c.Stage, ""), density(c.Stage)}, c.toolBar(true)...),
			append(widget.Bar{density(c.Stage)}, c.toolBar(true)...),
		} {
			if bar.Width(c.U) <= width {
				return bar
			}
		}
	}
	return c.toolBar(width < narrow)
}

func (c *Pane) toolBar(short bool) (bar widget.Bar) {
	p := c.P
	if p.Method().Picture == method.Sets && p.Pruning() && !p.Choice.On {
		grid := widget.Pill{
			ID: "cell/grid", Name: "Show who serves each Y", Label: "Grid of Ys", Tip: "Who serves each Y, with each set of the collection as a rectangle",
			State: "pressed", On: p.Closer.GridWanted, Do: func() { p.WantGrid(!p.Closer.GridWanted) },
		}
		if short {
			grid.Label = "Grid"
		}
		bar = append(bar, grid)
	}
	if p.Head.Ask != "" && !p.Quiz.On {
		try := widget.Pill{
			ID: "cell/try", Name: "Try your own Y", Label: "Try Y", Tip: "Pick a completion Y, and see that a kept set serves it as well as any",
			State: "pressed", On: p.Trial.On, Do: p.StartTrial,
		}
		choose := widget.Pill{
			ID: "cell/choose", Label: "Be the pruner", Tip: "Choose what to keep yourself, and have it checked",
			State: "pressed", On: p.Choice.On, Do: p.StartChoice,
		}
		if p.Trial.On {
			try.Do = p.StopTrying
		}
		if p.Choice.On {
			choose.Do = p.StopTrying
		}
		bar = append(bar, try, choose)
	}
	return append(bar, Compare(p))
}

// Compare is the button that opens and closes the chart of the methods.
func Compare(p *player.Player) widget.Control {
	return widget.Pill{
		ID: "compare", Label: "Compare", Tip: "Chart the size of the families, and the work, under each method",
		State: "pressed", On: p.Comparing, Do: func() { p.Compare(!p.Comparing) },
	}
}
