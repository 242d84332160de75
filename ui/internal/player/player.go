// Package player walks through a run: which step is on screen, what is said of
// it, and what the user is trying out on it.
package player

import (
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/stepper"
)

// Player is the position in a run. Views read its fields, and change them only through its methods.
type Player struct {
	*stepper.Stepper
	// Run is nil before the first run, and after one that failed.
	Run *Run
	// Moment is the step on screen.
	Moment

	Trial  Trial
	Quiz   Quiz
	Choice Choice
	Closer Closer
	// Comparing says that the chart of the methods is open.
	Comparing bool
	// ChartsWork says that it shows their work against k, in place of their families' sizes.
	ChartsWork bool

	stride Stride
	next   *Run // It replaces Run once it has something to show.
	resume resume
	// opening is the mode that the next run opens in.
	opening string
	now     func() time.Time
}

// resume is where the next run opens: in the cell of that name if it has one, and otherwise at the bookmark.
type resume struct {
	mark Bookmark
	cell string
	at   Position
}

// New returns a player with no run.
func New(now func() time.Time) *Player {
	p := &Player{now: now}
	p.Stepper = stepper.New(course{p}, now)
	return p
}

// Load shows a new run as soon as the step that it opens on has been fetched.
func (p *Player) Load(solved *session.Solved, doc *document.Document, info solve.Info, worker *remote.Worker) {
	r := NewRun(solved, doc, info)
	r.fetcher = fetcher{worker: worker, arrived: p.arrived}
	r.featured = featured(&r.Outline)
	p.next = r
	p.arrived()
}

// arrived follows every answer of the worker.
func (p *Player) arrived() {
	r := p.next
	if r == nil {
		p.Sync()
		p.scoreEarlierGuesses()
		return
	}
	step, decided := p.Wanted()
	if !decided {
		step = p.resume.in(r)
	}
	step = min(step, r.Steps-1)
	m, ok := r.moment(step)
	if !ok {
		return
	}
	changed := p.Run == nil || p.Run.Doc != r.Doc
	if changed {
		p.Quiz.forgetGuesses()
	}
	p.Run = r
	p.next = nil
	p.Moment = m
	// An open question stays open, and another run's verdict has yet to be asked for.
	p.Hold(p.Quiz.On && (p.Held() && m.Kind == Judge || changed && p.worthAsking(m)))
	p.Open(step)
	mode := p.opening
	p.opening = ""
	p.Enter(mode)
}

func (to resume) in(r *Run) int {
	for cell := 0; to.cell != "" && cell < len(r.Outline.Cells); cell++ {
		if r.CellName(cell) != to.cell {
			continue
		}
		switch to.at.Kind {
		case Judge:
			return r.VerdictOf(cell, min(to.at.Index, r.Outline.Cells[cell].Candidates-1))
		case Store:
			return r.EndOf(cell)
		default:
			return r.GatheredOf(cell)
		}
	}
	return r.Find(to.mark)
}

// Loading reports whether a run is about to be shown.
func (p *Player) Loading() bool { return p.next != nil }

// Live reports whether there is a run, and it is that of the current document.
func (p *Player) Live() bool { return p.Run != nil && !p.Run.Stale }

// AtEnd reports whether the answer is on screen.
func (p *Player) AtEnd() bool { return p.Run != nil && p.Step == p.Run.Steps-1 && p.Scene != nil }

// Bookmark names the step that was last asked for.
func (p *Player) Bookmark() Bookmark {
	step, decided := p.Wanted()
	switch {
	case !decided:
		return p.resume.mark
	case p.Run == nil:
		return Bookmark{Step: step}
	}
	return p.Run.Bookmark(min(step, p.Run.Steps-1))
}

// Follow says that the run is being made again after an edit. The new one opens
// on the answer or in the same cell, if that is where this one is.
func (p *Player) Follow() {
	if p.next != nil {
		p.next.Stale = true
		p.next = nil
	}
	if !p.Live() {
		return
	}
	step, _ := p.Wanted()
	if step >= p.Run.Steps-1 {
		p.Expire(Bookmark{Step: stepper.Last})
		return
	}
	at := p.Run.At(step)
	p.Expire(Bookmark{})
	if at.InCell() {
		p.resume = resume{cell: p.Run.CellName(at.Cell), at: at}
	}
}

// Expire says that a new run is on its way, and which of its steps to show.
func (p *Player) Expire(mark Bookmark) {
	for _, r := range []*Run{p.Run, p.next} {
		if r != nil {
			r.Stale = true
		}
	}
	p.next = nil
	p.resume = resume{mark: mark}
	p.Quiz.seeking = false
	p.Await()
	p.leaveCell()
}

// Suspend says that the worker is needed elsewhere. When the same run is loaded again, everything is as it was.
func (p *Player) Suspend() {
	if !p.Live() {
		p.next = nil
		return
	}
	trial, choice := p.Trial, p.Choice
	p.Expire(p.Bookmark())
	if !trial.Waiting() {
		p.Trial = trial
	}
	p.Choice = choice
}

// Clear leaves the player with no run.
func (p *Player) Clear() {
	p.Expire(p.Bookmark())
	p.Run = nil
	p.Moment = Moment{}
	p.Hold(false)
}

// Reset is Clear for a document that has nothing to do with the one before, so no mode or score carries over.
func (p *Player) Reset(mark Bookmark) {
	p.Clear()
	p.Expire(mark)
	p.opening = ""
	p.Quiz = Quiz{}
	p.Closer = Closer{}
	p.Comparing = false
	p.ChartsWork = false
}

// Stride is which steps are shown.
func (p *Player) Stride() Stride { return p.stride }

// SetStride changes that.
func (p *Player) SetStride(by Stride) { p.stride = by }

// GoToPhase ends whatever the user is trying, and plays the step with which a phase begins.
func (p *Player) GoToPhase(step int) {
	p.leaveCell()
	p.Visit(step)
}

// Compare opens or closes the chart of the methods.
func (p *Player) Compare(on bool) { p.Comparing = on }

// Decided is how many candidates of the current cell have their verdict on screen.
func (p *Player) Decided() int {
	switch {
	case p.Hides() || !p.InCell():
		return 0
	case p.Kind == Store || p.Trial.Shown:
		return p.Run.Outline.Cells[p.Cell].Candidates
	case p.Kind != Judge:
		return 0
	case p.Held():
		return p.Index
	}
	return p.Index + 1
}

// Hides reports whether all verdicts of the cell are held back.
func (p *Player) Hides() bool { return p.Choice.On || p.Trial.veiled && p.Trial.Shown }

func (p *Player) leaveCell() {
	p.Trial = Trial{asked: p.Trial.asked + 1}
	p.leaveStep()
}

func (p *Player) leaveStep() {
	p.Trial.Shown = false
	p.Choice = Choice{}
	p.Closer = Closer{GridWanted: p.Closer.GridWanted}
}

// course is a player as its stepper sees it.
type course struct{ *Player }

func (c course) Steps() int {
	if !c.Live() {
		return 0
	}
	return c.Run.Steps
}

func (c course) After(step int) int              { return c.Run.Next(step, c.stride) }
func (c course) Before(step int) int             { return c.Run.Previous(step, c.stride) }
func (c course) Onward(int) (time.Duration, int) { return c.onward() }

func (c course) Show(step int) (int, bool) {
	c.Quiz.seeking = c.Quiz.seeking && step == c.Quiz.sought
	m, ok := c.Run.moment(step)
	for ok && c.Quiz.seeking && !c.worthAsking(m) {
		step = c.seekQuestion(m)
		m, ok = c.Run.moment(step)
	}
	if ok {
		c.show(m)
		c.prefetch()
	}
	return step, ok
}

func (p *Player) show(m Moment) {
	if m.Step != p.Step {
		if !m.InCell() || !p.InCell() || m.Cell != p.Cell {
			p.leaveCell()
		}
		p.leaveStep()
		p.Quiz.Exhausted = false
	}
	if m.Step != p.Step || p.Quiz.seeking {
		p.Hold(p.Quiz.On && p.worthAsking(m))
	}
	p.Quiz.seeking = false
	p.Quiz.see(m)
	p.Moment = m
}

// mostPrefetched is the size of the largest cell that is filled again before it is asked for. A larger one would delay a jump.
const mostPrefetched = 2000

// prefetch asks for the step that is likely to be wanted next.
func (p *Player) prefetch() {
	step := p.Run.Next(p.Step, p.stride)
	if p.Playing() {
		_, step = p.onward()
	}
	next := p.Run.At(min(step, p.Run.Steps-1))
	if !next.InCell() || p.Run.Outline.Cells[next.Cell].Candidates < mostPrefetched {
		p.Run.moment(next.Step)
	}
}
