package player

import (
	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/remote"
)

// Trial is a Y that the user is trying on the current cell.
type Trial struct {
	// On says that clicks on the graph go to Y.
	On bool
	Y  trace.Y
	// Made says that there is a Y, which may be the empty one.
	Made bool
	// Shown says that the outcome, not the step, has the narration. Stepping within the cell keeps Y but clears this.
	Shown   bool
	Outcome *trace.Outcome
	Refusal string
	// Pending is the first end of an edge of Y that is being drawn by two clicks, if Drawing.
	Pending int
	Drawing bool

	// veiled hides the verdicts until a Y has been picked.
	veiled bool
	asked  int
}

// Empty reports whether Y has nothing in it.
func (t *Trial) Empty() bool { return len(t.Y.Elements)+len(t.Y.Edges)+len(t.Y.Parts) == 0 }

// Waiting reports whether the outcome of Y is still on its way.
func (t *Trial) Waiting() bool { return t.Made && t.Outcome == nil && t.Refusal == "" }

// CanTry reports whether the step on screen takes a Y, or a choice of what to keep. During Predict
// it takes neither, since both show the verdicts that Predict asks for.
func (p *Player) CanTry() bool { return p.Live() && p.InCell() && p.Head.Ask != "" && !p.Quiz.On }

// StartTrial begins a trial with no Y yet.
func (p *Player) StartTrial() {
	if p.CanTry() {
		p.interrupt()
		p.leaveCell()
		p.Trial.On = true
		p.Trial.Shown = true
	}
}

// StopTrying ends a trial, or the user's choice of what to keep.
func (p *Player) StopTrying() { p.leaveCell() }

// interrupt stops whatever the player is doing by itself, for something that the user has begun.
func (p *Player) interrupt() {
	p.Pause()
	p.Comparing = false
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
	edge := [2]int{u, v}
	if p.Head.Ask == trace.AskForest {
		edge = [2]int{min(u, v), max(u, v)}
	}
	p.Try(trace.Y{Edges: editor.Toggle(p.Trial.Y.Edges, edge)})
}

// TryVertex is a click on a vertex: an element of Y, or one end of an edge of it.
func (p *Player) TryVertex(v int) {
	switch t := &p.Trial; {
	case !p.CanTry():
	case p.Head.Ask == trace.AskVertices:
		p.TryElement(v)
	case !t.Drawing:
		t.On = true
		t.Shown = true
		t.Drawing = true
		t.Pending = v
	case t.Pending == v:
		t.Drawing = false
	default:
		p.TryEdge(t.Pending, v)
	}
}

// Try asks how the current cell stands up to y.
func (p *Player) Try(y trace.Y) {
	if !p.CanTry() {
		return
	}
	p.interrupt()
	p.leaveCell()
	asked := p.Trial.asked
	p.Trial = Trial{On: true, Shown: true, Made: true, Y: y, asked: asked}
	question := session.CellChallenge{Cell: p.Cell, Y: y}
	remote.Ask(p.Run.worker, session.Challenge, question, func(outcome *trace.Outcome, failure *session.Failure) {
		if p.Trial.asked != asked {
			return
		}
		p.Trial.Outcome = outcome
		if failure != nil {
			p.Trial.Refusal = failure.Cause
		}
	})
}
