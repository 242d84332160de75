package player

import (
	"slices"
	"time"

	"repsets/core/trace"
	"repsets/ui/internal/stepper"
)

// Stride says which steps are shown.
type Stride int

// The strides. Every scene is a stop for all of them.
const (
	// Highlights plays quickly past cells that teach nothing new. By hand it goes step by step.
	Highlights Stride = iota
	EveryStep
	ByCell
	ByRow
)

func (s Stride) String() string {
	return [...]string{"highlights", "every step", "by cell", "by row"}[s]
}

// These are how long steps stay while playing.
const (
	glance = 220 * time.Millisecond  // Enough to see that something has happened.
	look   = 500 * time.Millisecond  // Enough to see what.
	read   = 1400 * time.Millisecond // Enough to read the bold sentence.
	study  = 3000 * time.Millisecond // Enough to read both sentences and find what they cite.
)

const (
	// mostFeatured bounds the cells that highlights walks through, and so the length of the show.
	mostFeatured = 4
	// mostGlanced is the most cells that are passed one at a time. A larger table is passed by rows, or several at once.
	mostGlanced = 70
	// mostSought is how many verdicts of a featured cell are played in search of a drop.
	mostSought = 24
	// sceneBudget is the time that all scenes share.
	sceneBudget = 20 * time.Second
)

// Drops is how many of a cell's candidates are dropped although they repeat no other.
func Drops(c trace.Cell) int { return c.Candidates - c.Kept - c.Duplicates }

// featured picks the cells that highlights walks through: the first that drops
// something, and then the first of each new kind. A kind is a row or, along a
// decomposition, a kind of node, whose gathering is news even without a drop.
func featured(o *trace.Outline) []int {
	var cells []int
	seenRows := map[int]bool{}
	gathered := map[trace.NodeKind]bool{trace.Leaf: true}
	pruned := map[trace.NodeKind]bool{}
	for i, c := range o.Cells {
		if len(o.Tree) == 0 {
			if Drops(c) > 0 && !seenRows[c.Row] && len(cells) < mostFeatured {
				seenRows[c.Row] = true
				cells = append(cells, i)
			}
			continue
		}
		kind := o.Tree[o.Rows[c.Row].Node].Kind
		if Drops(c) > 0 && !pruned[kind] || c.Candidates > 1 && !gathered[kind] {
			gathered[kind] = true
			pruned[kind] = Drops(c) > 0
			cells = append(cells, i)
		}
	}
	if len(cells) > 0 {
		return cells
	}
	// Where nothing is ever dropped, one cell still shows how the table grows.
	if first := slices.IndexFunc(o.Cells, func(c trace.Cell) bool { return c.Candidates > 1 }); first >= 0 {
		return []int{first}
	}
	return nil
}

// onward is how long the step on screen stays while playing, and the step that follows it.
func (p *Player) onward() (time.Duration, int) {
	switch {
	case p.Quiz.Answered(p.Step):
		return study, p.Run.Next(p.Step, p.stride)
	case p.stride != Highlights || p.Quiz.On:
		return stepper.Beat, p.Run.Next(p.Step, p.stride)
	case !p.InCell():
		o := &p.Run.Outline
		return min(read, sceneBudget/time.Duration(len(o.Scenes)+o.WayBack+1)), p.nextHighlight()
	}
	// A cell in which the user has pressed Play is walked through like a featured one.
	switch cell := p.Run.Outline.Cells[p.Cell]; {
	case p.Kind == Judge:
		return p.onwardFromVerdict()
	case p.Kind == Move:
		return read, p.Run.GatheredOf(p.Cell)
	case p.Kind == Gathered && Drops(cell) == 0:
		return read, p.Run.EndOf(p.Cell)
	case p.Kind != Store:
		return stepper.Beat, p.Step + 1
	case slices.Contains(p.Run.featured, p.Cell):
		return read, p.nextHighlight()
	case Drops(cell) > 0:
		return look, p.nextHighlight()
	}
	return glance, p.nextHighlight()
}

// hurrying reports whether Play is passing quickly over the cell on screen.
func (p *Player) hurrying() bool {
	return p.Playing() && p.stride == Highlights && !p.Quiz.On && !slices.Contains(p.Run.featured, p.Cell)
}

// onwardFromVerdict hurries to a cell's first drop, dwells on it, and after the second goes to the cell's end.
func (p *Player) onwardFromVerdict() (time.Duration, int) {
	drops := 0
	for i := max(p.Index-mostSought, 0); i <= p.Index; i++ {
		if c := p.Run.Cached(p.Cell, i); c != nil && c.Verdict == trace.Dropped {
			drops++
		}
	}
	isFirstCell := len(p.Run.featured) > 0 && p.Cell == p.Run.featured[0]
	switch dropped := p.Candidate.Verdict == trace.Dropped; {
	case dropped && drops == 1:
		return study, p.Step + 1
	case dropped:
		return read, p.Run.EndOf(p.Cell)
	case p.Index >= mostSought:
		return glance, p.Run.EndOf(p.Cell)
	case p.Index == 0 && isFirstCell:
		return stepper.Beat, p.Step + 1
	}
	return glance, p.Step + 1
}

// nextHighlight is the step after a cell or a scene: the next scene, the start of a featured cell, or the end of any other.
func (p *Player) nextHighlight() int {
	r := p.Run
	next := r.At(min(p.Step+1, r.Steps-1))
	if !next.InCell() || slices.Contains(r.featured, next.Cell) {
		return next.Step
	}
	cell := next.Cell
	for range len(r.Outline.Cells) / mostGlanced {
		following := r.At(min(r.EndOf(cell)+1, r.Steps-1))
		if !following.InCell() || slices.Contains(r.featured, following.Cell) {
			break
		}
		cell = following.Cell
	}
	return r.EndOf(cell)
}
