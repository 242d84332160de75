package player

import (
	"time"

	"repsets/core/session"
	"repsets/core/trace"
)

// Lens is a closer look at part of the step on screen.
type Lens int

// The lenses.
const (
	NoLens    Lens = iota
	MoveLens       // One set on its way, which is move Closer.Index.
	SwapLens       // A drop, played as a swap in a whole solution.
	CasesLens      // A drop, proved by cases.
	GridLens       // The grid, where the step would show the cases.
	EntryLens      // The entry of candidate Closer.Index at Closer.Y, as a determinant.
	SetLens        // Set Closer.Index of the separating collection.
)

// Closer is what the user has opened on the step on screen. The next step closes it.
type Closer struct {
	Lens  Lens
	Index int
	Y     *trace.Y
	// Since is when it was opened, which starts its animation.
	Since time.Time
	// GridWanted asks for the grid under a method that has a picture of its own. It lasts from step to step.
	GridWanted bool
}

// Look opens a lens, or with NoLens closes the one that is open.
func (p *Player) Look(lens Lens, index int) {
	p.Pause()
	p.Closer = Closer{Lens: lens, Index: index, Since: p.now(), GridWanted: p.Closer.GridWanted}
}

// OpenEntry shows where an entry of the grid comes from.
func (p *Player) OpenEntry(candidate int, y trace.Y) {
	p.Look(EntryLens, candidate)
	p.Closer.Y = &y
}

// WantGrid chooses between the grid and the method's own picture.
func (p *Player) WantGrid(wanted bool) { p.Closer.GridWanted = wanted }

// Entry is the entry that is open.
func (p *Player) Entry() Fetched[trace.Entry] {
	return explain(&p.Run.fetcher, &p.Run.entries, session.Entry, p.Cell, p.Closer.Index, p.Closer.Y)
}

// Discarding reports whether the step on screen openly drops a candidate, as a duplicate or otherwise.
func (p *Player) Discarding() bool {
	return p.Live() && p.Kind == Judge && p.Candidate.Verdict != trace.Kept && !p.Asking() && !p.Hides()
}

// PlaySwap plays the drop on screen as a swap, for the user's Y if the candidate fits that.
func (p *Player) PlaySwap() {
	if !p.Discarding() {
		return
	}
	var y *trace.Y
	if example := p.Example(); example.Column != nil {
		y = &example.Column.Y
	}
	p.Trial.Shown = false
	p.Look(SwapLens, p.Index)
	p.Closer.Y = y
}

// Swap is the swap that is being played. Its Value is nil if none is.
func (p *Player) Swap() Fetched[trace.Swap] {
	if p.Closer.Lens != SwapLens {
		return Fetched[trace.Swap]{}
	}
	return explain(&p.Run.fetcher, &p.Run.swaps, session.Swap, p.Cell, p.Closer.Index, p.Closer.Y)
}

// HasCases reports whether the step on screen is a drop that can be proved by cases.
func (p *Player) HasCases() bool {
	return p.Discarding() && p.Candidate.Verdict == trace.Dropped && p.Head.Q > 0 && p.Method().ByCases
}

// ShowsCases reports whether that proof is open. It opens by itself where the grid cannot hold all the Ys that the candidate fits.
func (p *Player) ShowsCases() bool {
	if !p.HasCases() || p.Trial.Shown {
		return false
	}
	return p.Closer.Lens == CasesLens || p.Closer.Lens == NoLens && p.grid.Scope == trace.SomeY
}

// Cases is that proof.
func (p *Player) Cases() Fetched[trace.Case] {
	return explain(&p.Run.fetcher, &p.Run.cases, session.Cases, p.Cell, p.Index, nil)
}

// Travelling is the one move that the step on screen is about, or −1.
func (p *Player) Travelling() int {
	switch {
	case !p.Gathering():
		return -1
	case p.Closer.Lens == MoveLens:
		return p.Closer.Index
	case p.Kind == Move && p.Index < len(p.Singles):
		return p.Singles[p.Index]
	}
	return -1
}
