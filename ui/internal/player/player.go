// Package player walks through a run: which step is on screen, what is said of
// it, and what the user is trying out on it.
package player

import (
	"cmp"
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/remote"
)

// Last stands for the last step of any run.
const Last = 1 << 50

// beat is how long a step stays at speed 1.
const beat = 1100 * time.Millisecond

// Player is the position in a run.
type Player struct {
	Run *Run // nil before the first run, and after one that failed
	// Moment is the step on screen. It trails Step while that is being fetched.
	Moment
	Since    time.Time // when it came on screen
	Animated bool      // it follows directly on the one before

	Playing bool
	Speed   float64
	Stride  Stride

	Trial  Trial
	Quiz   Quiz
	Pruner Pruner

	want int
	next *Run // replaces Run once it has something to show
	// The cell and candidate to look for in the next run, if cell is not empty.
	resume struct {
		cell  string
		index int
	}
	now func() time.Time
}

// New returns a player with no run.
func New(now func() time.Time) *Player { return &Player{Speed: 1, now: now} }

// Load shows a new run as soon as the step that was last asked for has been fetched.
func (p *Player) Load(solved *session.Solved, doc *document.Document, info solve.Info, worker *remote.Worker) {
	r := &Run{
		Solved: *solved, Doc: doc, Info: info, worker: worker, arrived: p.sync,
		pages: map[session.PageRef]*session.Page{}, scenes: map[int]*trace.Scene{},
	}
	r.Timeline = NewTimeline(&r.Outline)
	for i := 0; p.resume.cell != "" && i < len(r.Outline.Cells); i++ {
		if r.CellName(i) == p.resume.cell {
			p.want, p.resume.cell = r.StepOf(i, min(p.resume.index, r.Outline.Cells[i].Candidates-1)), ""
		}
	}
	p.next, p.resume.cell = r, ""
	p.sync()
}

// Loading reports whether a run is about to be shown.
func (p *Player) Loading() bool { return p.next != nil }

// Follow says that the run is being made again after an edit. The new one opens
// on the answer or in the same cell, if that is where this one is.
func (p *Player) Follow() {
	r := cmp.Or(p.next, p.Run)
	if r == nil || r.Stale {
		return
	}
	if p.want >= r.Steps-1 {
		p.Expire(Last)
		return
	}
	at := r.At(p.want)
	if p.Expire(0); at.InCell() {
		p.resume.cell, p.resume.index = r.CellName(at.Cell), at.Index
	}
}

// Expire says that a new run is on its way, and which of its steps to show.
func (p *Player) Expire(step int) {
	if p.Run != nil {
		p.Run.Stale = true
	}
	p.next = nil
	p.want, p.resume.cell, p.Playing, p.Quiz.Asking, p.Quiz.seeking = step, "", false, false, false
	p.leaveCell()
}

// Clear leaves the player with no run.
func (p *Player) Clear() {
	p.Expire(p.want)
	p.Run, p.Moment = nil, Moment{}
}

// Live reports whether there is a run, and it is that of the current document.
func (p *Player) Live() bool { return p.Run != nil && !p.Run.Stale }

// Settled reports whether the step on screen is the one that was asked for.
func (p *Player) Settled() bool { return p.Live() && p.Step == p.want }

// Wanted is the step that was last asked for.
func (p *Player) Wanted() int { return p.want }

// AtEnd reports whether the answer is on screen.
func (p *Player) AtEnd() bool { return p.Run != nil && p.Step == p.Run.Steps-1 }

// Seek goes to a step. While a run is being made, that applies once it is there.
func (p *Player) Seek(step int) {
	p.want, p.resume.cell, p.Quiz.seeking, p.Quiz.forward = max(step, 0), "", false, false
	p.sync()
}

// Next goes forward by the stride. At an open question it gives the verdict away instead.
func (p *Player) Next() {
	switch {
	case !p.Live():
		p.want = min(p.want+1, Last)
	case p.Quiz.Asking:
		p.Quiz.Asking, p.Since = false, p.now()
	default:
		p.want, p.Quiz.forward = p.Run.Next(p.want, p.Stride), true
		p.sync()
	}
}

// Previous goes back by the stride.
func (p *Player) Previous() {
	if p.Live() {
		p.Seek(p.Run.Previous(p.want, p.Stride))
	}
}

// TogglePlay plays or pauses. Playing from the end starts again.
func (p *Player) TogglePlay() {
	if p.Playing = !p.Playing; !p.Playing || !p.Live() || p.Quiz.Asking {
		return
	}
	if p.AtEnd() {
		p.Seek(0)
	}
	p.Next()
}

// Tick plays on, and reports whether anything has changed.
func (p *Player) Tick() bool {
	if !p.Playing || !p.Settled() || p.Quiz.Asking {
		return false
	}
	stay := time.Duration(float64(beat) / p.Speed)
	if p.Quiz.Answered(p.Step) {
		stay = 3 * beat // time to read why
	}
	switch {
	case p.AtEnd():
		p.Playing = false
	case p.now().Sub(p.Since) >= stay:
		p.Next()
	default:
		return false
	}
	return true
}

// sync brings the screen to the wanted step if that is at hand, and fetches it if not.
func (p *Player) sync() {
	if r := p.next; r != nil {
		if _, ok := r.moment(min(p.want, r.Steps-1)); !ok && r.Broken == nil {
			return
		}
		p.Run, p.next, p.Moment, p.Since, p.Quiz.answers = r, nil, Moment{Position: r.At(0)}, p.now(), nil
	}
	for p.Live() {
		p.want = min(p.want, p.Run.Steps-1)
		m, ok := p.Run.moment(p.want)
		if !ok {
			return
		}
		if p.Quiz.seeking && !p.worthAsking(m) {
			p.seekQuestion(m)
			continue
		}
		p.show(m)
		if next := p.Run.At(p.Run.Next(p.want, p.Stride)); !next.InCell() || p.Run.Outline.Cells[next.Cell].Candidates < 2000 {
			p.Run.moment(next.Step) // so that it is there when it is wanted
		}
		return
	}
}

func (p *Player) show(m Moment) {
	if m.Step != p.Step {
		if !m.InCell() || !p.InCell() || m.Cell != p.Cell {
			p.leaveCell()
		}
		p.Animated, p.Since, p.Quiz.Asking = m.Step == p.Step+1, p.now(), false
		p.Trial.Shown, p.Pruner, p.Quiz.Exhausted = false, Pruner{}, false
	}
	if p.Quiz.On && (p.Quiz.forward || p.Quiz.seeking) {
		p.Quiz.Asking = p.worthAsking(m)
	}
	p.Moment, p.Quiz.forward, p.Quiz.seeking = m, false, false
}

func (p *Player) leaveCell() { p.Trial, p.Pruner = Trial{asked: p.Trial.asked + 1}, Pruner{} }

// Decided is how many candidates of the current cell have their verdict on screen.
func (p *Player) Decided() int {
	switch {
	case p.Pruner.On:
		return 0
	case p.Quiz.Asking:
		return p.Index
	}
	return p.Index + 1
}
