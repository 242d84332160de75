package player

import (
	"slices"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/remote"
)

// Trial is a Y that the user is trying on the current cell.
type Trial struct {
	On bool // clicks on the graph go to Y
	Y  trace.Y
	// Shown says that the outcome, not the step, has the narration. Stepping within the cell keeps Y but clears this.
	Shown   bool
	Outcome *trace.Outcome
	Refusal string
	// Pending is the first end of an edge of Y that is being drawn by two clicks, if Drawing.
	Pending int
	Drawing bool

	asked int
}

// Empty reports whether Y has nothing in it.
func (t *Trial) Empty() bool { return len(t.Y.Elements)+len(t.Y.Edges) == 0 }

// Waiting reports whether the outcome of Y is still on its way.
func (t *Trial) Waiting() bool { return !t.Empty() && t.Outcome == nil && t.Refusal == "" }

// CanTry reports whether the step on screen takes a Y.
func (p *Player) CanTry() bool { return p.Live() && p.InCell() && p.Head.Ask != "" }

// ToggleTrial starts or ends a trial.
func (p *Player) ToggleTrial() {
	if p.Trial.On {
		p.leaveCell()
	} else if p.CanTry() {
		p.Playing, p.Quiz.Asking, p.Pruner = false, false, Pruner{}
		p.Trial.On, p.Trial.Shown = true, true
	}
}

// TryElement puts an element into Y or takes it out. A full Y gives up its oldest.
func (p *Player) TryElement(e int) {
	if !p.CanTry() {
		return
	}
	y := editor.Toggle(p.Trial.Y.Elements, e)
	if p.Head.Q > 0 && len(y) > p.Head.Q {
		y = y[1:]
	}
	p.Try(trace.Y{Elements: y})
}

// TryEdge puts an edge into Y or takes it out.
func (p *Player) TryEdge(u, v int) {
	if !p.CanTry() {
		return
	}
	if p.Head.Ask == trace.AskForest && u > v {
		u, v = v, u
	}
	p.Try(trace.Y{Edges: editor.Toggle(p.Trial.Y.Edges, [2]int{u, v})})
}

// TryVertex is a click on a vertex: an element of Y, or one end of an edge of it.
func (p *Player) TryVertex(v int) {
	switch t := &p.Trial; {
	case !p.CanTry():
	case p.Head.Ask == trace.AskVertices:
		p.TryElement(v)
	case !t.Drawing:
		t.On, t.Shown, t.Drawing, t.Pending = true, true, true, v
	case t.Pending == v:
		t.Drawing = false
	default:
		p.TryEdge(t.Pending, v)
	}
}

// Try asks how the current cell stands up to y.
func (p *Player) Try(y trace.Y) {
	asked := p.Trial.asked + 1
	p.Trial = Trial{On: true, Shown: true, Y: y, asked: asked}
	p.Playing, p.Quiz.Asking, p.Pruner = false, false, Pruner{}
	remote.Ask(p.Run.worker, session.Challenge, session.CellChallenge{Cell: p.Cell, Y: y}, func(o *trace.Outcome, failure *session.Failure) {
		if p.Trial.asked != asked {
			return
		}
		if p.Trial.Outcome = o; failure != nil {
			p.Trial.Refusal = failure.Cause
		}
	})
}

// Pruner is the user's own choice of what to keep in the current cell.
type Pruner struct {
	On      bool
	Keep    []int
	Audit   *trace.Audit // of Keep, once it has been checked
	Refusal string
}

// TogglePruner hides the cell's verdicts and lets the user choose, or ends that.
func (p *Player) TogglePruner() {
	on := !p.Pruner.On && p.CanTry()
	p.leaveCell()
	p.Pruner.On, p.Playing, p.Quiz.Asking = on, false, false
}

// Choose puts a candidate into the user's choice or takes it out.
func (p *Player) Choose(i int) {
	p.Pruner = Pruner{On: true, Keep: slices.Sorted(slices.Values(editor.Toggle(p.Pruner.Keep, i)))}
}

// Check has the choice judged.
func (p *Player) Check() {
	if !p.CanTry() {
		return
	}
	run, choice := p.Run, session.CellChoice{Cell: p.Cell, Keep: p.Pruner.Keep}
	remote.Ask(run.worker, session.Audit, choice, func(a *trace.Audit, failure *session.Failure) {
		if p.Run != run || !p.Pruner.On || p.Cell != choice.Cell || !slices.Equal(p.Pruner.Keep, choice.Keep) {
			return
		}
		if p.Pruner.Audit = a; failure != nil {
			p.Pruner.Refusal = failure.Cause
		}
	})
}

// Example is a Y for a dropped candidate, with the kept one that stands in for
// it there. Y is chosen to avoid the candidate and to meet as many of the best
// kept ones as it can. ok is false where there is no such example to give.
func (p *Player) Example() (y []int, standIn int, ok bool) {
	if p.Kind != Judge || p.Candidate.Verdict != trace.Dropped || p.Head.Ask != trace.AskVertices {
		return nil, 0, false
	}
	kept, _ := p.Run.KeptAmong(p.Cell, p.Index)
	for len(kept) > 0 {
		set := func(i int) []int { return p.Run.Cached(p.Cell, i).Set }
		best, most := 0, 0
		for _, e := range set(kept[0]) {
			hits := 0
			for _, i := range kept {
				if slices.Contains(set(i), e) {
					hits++
				}
			}
			if hits > most && !slices.Contains(p.Candidate.Set, e) {
				best, most = e, hits
			}
		}
		if len(y) == p.Head.Q || most == 0 {
			return slices.Sorted(slices.Values(y)), kept[0], true
		}
		y = append(y, best)
		kept = slices.DeleteFunc(kept, func(i int) bool { return slices.Contains(set(i), best) })
	}
	return nil, 0, false
}
