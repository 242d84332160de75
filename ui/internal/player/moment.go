package player

import (
	"cmp"
	"slices"

	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/method"
)

// Moment is a step with everything that it shows.
type Moment struct {
	Position
	// Failure says why the step could not be fetched. Its Kind is then Intro, so that no pane expects more of it.
	Failure *session.Failure

	Scene     *trace.Scene     // At a Scene and on the way back.
	Head      *trace.Head      // In a cell.
	Sources   *trace.Gathering // While a cell is gathered.
	Singles   []int            // Likewise: the moves that have a step of their own.
	Candidate *trace.Candidate // At a verdict.
	Kept      *trace.Family    // When a cell is stored.
	grid      *trace.Grid      // At a verdict.
	method    *method.Method   // In a cell.
}

// moment reports false until the step has been fetched.
func (r *Run) moment(step int) (Moment, bool) {
	m := Moment{Position: r.At(step)}
	complete := true
	switch {
	case m.Kind == Scene:
		m.Scene = take(&m, &complete, fetch(&r.fetcher, &r.scenes, about(0, m.Index, nil), session.Describe, m.Index))
	case m.Kind == WayBack:
		m.Scene = take(&m, &complete, fetch(&r.fetcher, &r.wayBack, about(0, m.Index, nil), session.WayBack, m.Index))
	case m.InCell():
		r.fillCell(&m, &complete)
	}
	if m.Failure != nil {
		return Moment{Position: Position{Step: step, Cell: m.Cell}, Failure: m.Failure}, true
	}
	return m, complete
}

func (r *Run) fillCell(m *Moment, complete *bool) {
	candidate := 0
	if m.Kind == Judge {
		candidate = m.Index
	}
	page := take(m, complete, r.page(m.Cell, candidate))
	if page != nil {
		m.Head = &page.Head
		var err error
		if m.method, err = method.Named(solve.Method(m.Head.Method)); err != nil {
			m.Failure = &session.Failure{Cause: err.Error()}
		}
	}
	switch m.Kind {
	case Judge:
		m.Candidate = pick(page, candidate)
		m.grid = take(m, complete, r.grid(m.Cell, candidate, nil))
	case Store:
		m.Kept = take(m, complete, r.Contents(m.Cell))
	default:
		m.Sources = take(m, complete, r.gathering(m.Cell))
		if m.Sources != nil {
			m.Singles = singles(m.Sources, r.SingleMoves(m.Cell))
		}
	}
}

// take is the value of one of a moment's parts. It notes if that is missing, and why.
func take[T any](m *Moment, complete *bool, part Fetched[T]) *T {
	m.Failure = cmp.Or(m.Failure, part.Failure)
	*complete = *complete && part.Value != nil
	return part.Value
}

// singles picks up to n moves that show how a cell is gathered: the first that
// bring it a candidate and, where there are several, the first that is left behind.
func singles(g *trace.Gathering, n int) []int {
	var chosen []int
	for i, move := range g.Moves {
		if len(chosen) < n && move.Target == g.Own && move.Reason == "" {
			chosen = append(chosen, i)
		}
	}
	refused := slices.IndexFunc(g.Moves, func(move trace.Move) bool { return move.Reason != "" && move.Target == g.Own })
	if refused >= 0 && len(chosen) > 1 {
		chosen[len(chosen)-1] = refused
	}
	return chosen
}

// RowOf is a candidate's row in a grid, or nil if the grid lacks it.
func RowOf(g *trace.Grid, candidate int) *trace.GridRow {
	at, found := slices.BinarySearchFunc(g.Rows, candidate, func(row trace.GridRow, i int) int { return row.Piece.Index - i })
	if !found {
		return nil
	}
	return &g.Rows[at]
}

// Nodes is the decomposition on show: the one being made, or else the run's.
func (p *Player) Nodes() []trace.Node {
	if p.Scene != nil && len(p.Scene.Tree) > 0 {
		return p.Scene.Tree
	}
	return p.Run.Outline.Tree
}

// Node is the one of those that the step is about, or −1.
func (p *Player) Node() int {
	switch {
	case p.InCell():
		return p.Run.NodeOf(p.Cell)
	case p.Scene != nil && len(p.Scene.Nodes) > 0:
		return p.Scene.Nodes[len(p.Scene.Nodes)-1]
	case len(p.Trail()) > 0 && p.Trail()[len(p.Trail())-1].Cell >= 0:
		return p.Run.NodeOf(p.Trail()[len(p.Trail())-1].Cell)
	}
	return -1
}

// Trail is the kept sets that the answer has been traced back to, at a step of the way back.
func (p *Player) Trail() []trace.Footprint {
	if p.Scene == nil {
		return nil
	}
	return p.Scene.Trail
}

// Retraced is the picture of a step of the way back, if that has been fetched.
func (r *Run) Retraced(i int) trace.Picture {
	if scene := r.wayBack[about(0, i, nil)].Value; scene != nil {
		return scene.Picture
	}
	return trace.Picture{}
}
