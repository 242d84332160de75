// Package cell draws the cell that is being filled, in its three phases.
//
// Gather shows where the candidates come from: flow.go for sets that are
// extended or led to a new table, and product.go for pairs. Prune is a line-up
// of the candidates (lineup.go) beside the evidence of their method: grid.go,
// entries.go or sets.go. Store sends the kept ones to the table.
//
// Nothing here knows a problem by name. What is shown follows from what the trace holds.
package cell

import (
	"cmp"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/method"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// narrow is the width under which a pane gives up words to keep its pictures.
const narrow = 520

// Pane is what the cell's pane remembers between frames.
type Pane struct {
	*stage.Stage
	memory memory
	proof  proof
	// magnifier is the one that the body is being drawn under.
	magnifier widget.Magnifier
}

// memory holds for one cell of one run.
type memory struct {
	run  *player.Run
	cell int
	// landed is where each candidate was on screen in the phase before, so that it can come from there.
	landed, lined map[int]widget.Rect
	// unfolded asks for a list of all candidates, in place of those that the verdict is about.
	unfolded bool
}

// New returns the pane of a stage.
func New(s *stage.Stage) *Pane { return &Pane{Stage: s} }

// Draw fills r with the cell on screen.
func (c *Pane) Draw(r widget.Rect) {
	u, p := c.U, c.P
	if c.memory.run != p.Run || c.memory.cell != p.Cell {
		c.memory = memory{run: p.Run, cell: p.Cell, landed: map[int]widget.Rect{}, lined: map[int]widget.Rect{}}
		for _, id := range []string{lineupID, sourcesID, targetsID, productID, storeID} {
			u.Rewind(id)
		}
	}
	head, body := u.Panel(r, host.Node{ID: "pane/detail", Name: "Cell " + p.Head.Title, Hint: p.Head.Meaning}, u.PillHeight())
	c.heading(head, &body)
	c.state(&body)
	if p.Pruning() {
		c.prune(body)
		return
	}
	var legend []key
	if c.Sketch(p.Head.State).Drawn() {
		legend = []key{{text: "An arch joins vertices that are already connected."}}
	}
	c.tools(&body, legend)
	switch {
	case p.Kind == player.Store:
		c.magnified(body, p.Run.Outline.Cells[p.Cell].Candidates <= 8, c.store)
	case p.Sources.Recurrence == trace.Product:
		c.magnified(body, len(p.Sources.Moves) <= 6 && len(p.Sources.Sources) == 2, c.product)
	default:
		small := len(p.Sources.Moves) <= 6 && len(p.Sources.Sources) <= 4
		c.magnified(body, small, func(r widget.Rect) { newFlow(c, r).draw() })
	}
}

// magnification makes a picture that has room to spare easier to read from the back of a room.
const magnification = 1.3

// magnified draws in r: enlarged if the picture is small for a pane of the usual size, or the pane is very large.
func (c *Pane) magnified(r widget.Rect, small bool, draw func(widget.Rect)) {
	c.magnifier = widget.Magnifier{Origin: widget.Point{X: r.X, Y: r.Y}, Factor: 1}
	if small && r.W >= 600 && r.H >= 260 || r.W >= 1100 && r.H >= 440 {
		c.magnifier.Factor = magnification
	}
	c.U.Magnify(c.magnifier, func() { draw(c.magnifier.FromScreen(r)) })
}

// heading is the cell's name and the buttons of its phases. Where they share no line, the name is cut from the body.
func (c *Pane) heading(r widget.Rect, body *widget.Rect) {
	u, p := c.U, c.P
	phases := c.phases()
	if c.Desk.Sealed {
		phases = nil
	}
	if r.W < narrow && phases != nil {
		for i, phase := range phases {
			phases[i] = widget.Stretch{Control: phase}
		}
		phases.Draw(u, r)
		r = body.CutTop(22)
	} else {
		phases.Draw(u, r.CutRight(phases.Width(u)))
		r.CutRight(widget.Gap)
	}
	r = r.Inset(2, 0)
	titles := []string{p.Head.Title + ": " + c.subtitle(), c.subtitle(), p.Head.Title}
	if c.Desk.Sealed && len(p.Run.Outline.Cells) == 1 { // A lesson has not said what its one cell is called.
		titles[0] = words.Capital(c.subtitle())
	}
	for _, title := range titles {
		// A state's name says nothing that its picture does not.
		if face := theme.Title.Shrink(title, r.W, 12); face.Width(title) <= r.W && (len(p.Head.State) == 0 || title == c.subtitle()) {
			u.Text(r, title, face, u.Theme.Ink, widget.Left)
			return
		}
	}
	u.Text(r, p.Head.Title, theme.Strong, u.Theme.Ink, widget.Left)
}

func (c *Pane) subtitle() string {
	p := c.P
	text := cmp.Or(p.Head.Meaning, p.Head.Note)
	switch {
	case p.Pruning() && p.Closer.Lens == player.EntryLens:
		text = "where an entry comes from"
	case p.ShowsCases():
		text = "the drop, case by case"
	case p.Pruning() && c.picture() == method.Sets:
		text = "who takes each set?"
	case p.Pruning():
		text = "who serves each Y?"
	case len(p.Head.State) > 0:
		return c.nodeTitle()
	}
	if len(p.Head.State) > 0 {
		return p.Run.NodeTitle(p.Run.NodeOf(p.Cell)) + ": " + text
	}
	return text
}

func (c *Pane) nodeTitle() string {
	p := c.P
	title := p.Run.NodeTitle(p.Run.NodeOf(p.Cell))
	switch {
	case p.Kind == player.Store:
		return title + ": what this cell keeps"
	case p.Sources.Recurrence == trace.Product:
		return title + ": every left " + p.Run.Outline.Noun + " with every right one"
	}
	return title + ": from the old table to the new"
}

func (c *Pane) phases() widget.Bar {
	p := c.P
	// Where there is a step that opens the sources, the first set moves at the next.
	gather := min(p.Run.StartOf(p.Cell)+1, p.Run.GatheredOf(p.Cell))
	var bar widget.Bar
	for i, phase := range []struct {
		name, tip string
		on        bool
		step      int
	}{
		{"Gather", "Where the candidates come from", p.Gathering() && !p.Pruning(), gather},
		{"Prune", "Which of them stay", p.Pruning(), p.Run.VerdictOf(p.Cell, 0)},
		{"Store", "What goes into the table", p.Kind == player.Store && !p.Pruning(), p.Run.EndOf(p.Cell)},
	} {
		if c.U.Printing && !phase.on {
			continue
		}
		number := strconv.Itoa(i + 1)
		bar = append(bar, widget.Pill{
			ID: "phase/" + number, Name: phase.name, Label: number + " " + phase.name, Tip: phase.tip, State: "pressed", On: phase.on,
			Do: func() { p.GoToPhase(phase.step) },
		})
	}
	return bar
}

// state draws what the cell assumes of each vertex of the bag, in groups with their words.
func (c *Pane) state(r *widget.Rect) {
	u, state := c.U, c.P.Head.State
	if len(state) == 0 {
		return
	}
	const lineHeight = 24
	top := *r
	line := r.CutTop(lineHeight).Inset(2, 0)
	line.CutLeft(u.Text(line, "In this cell:", theme.Small, u.Theme.Muted, widget.Left).W + 8)
	sketched := c.Sketch(state).Drawn()
	for _, group := range groupState(state) {
		text := group[0].Words
		if tag := group[0].Tag; !strings.Contains(text, tag) {
			text += " (" + tag + ")"
		}
		width := 21 * float64(len(group))
		if !sketched {
			text, width = namesOf(group)+": "+text, 0
		}
		if width+theme.Small.Width(text)+2 > line.W {
			line = r.CutTop(lineHeight).Inset(2, 0)
		}
		for i := 0; sketched && i < len(group); i++ {
			stage.DrawStatus(u, line.CutLeft(21).Centre(), group[i], 1)
		}
		line.CutLeft(2)
		line.CutLeft(u.Text(line, text, theme.Small.Shrink(text, line.W, 10), u.Theme.Ink, widget.Left).W + 16)
	}
	top.H = r.Y - top.Y
	u.Note("cell/state", "paragraph", "In this cell: "+c.P.Head.Meaning, top)
	r.CutTop(3)
}

// groupState puts the vertices of which the state says the same together.
func groupState(state []trace.Status) [][]trace.Status {
	var groups [][]trace.Status
	place := map[string]int{}
	for _, v := range state {
		if _, known := place[v.Words]; !known {
			place[v.Words] = len(groups)
			groups = append(groups, nil)
		}
		groups[place[v.Words]] = append(groups[place[v.Words]], v)
	}
	return groups
}

func namesOf(group []trace.Status) string {
	var names []string
	for _, v := range group {
		names = append(names, v.Name)
	}
	return strings.Join(names, ", ")
}
