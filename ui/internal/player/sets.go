package player

import (
	"slices"

	"repsets/core/session"
	"repsets/core/trace"
)

// Subtractions is how many kept rows the verdict on screen takes away from its candidate's.
func (p *Player) Subtractions() int {
	if p.grid == nil {
		return 0
	}
	return len(p.grid.Elimination)
}

// Separator is the set of the collection that contains the best candidate for the user's Y and avoids that Y, or nil.
func (p *Player) Separator() *trace.Column {
	if p.Trial.Outcome == nil {
		return nil
	}
	return p.Trial.Outcome.Separator
}

// Round is the index of the separating collection that the step on screen is about.
func (p *Player) Round() int {
	if set := p.Separator(); set != nil {
		return set.Round
	}
	if c := p.Run.Cached(p.Cell, p.Focus()); c != nil && c.Chi != nil {
		return c.Chi.Round
	}
	return 0
}

// Sets lists the sets of that collection that are at hand, the ones that matter
// most first: the separator, those of the focus, and those of the candidates around it.
func (p *Player) Sets() []trace.Column {
	var sets []trace.Column
	seen := map[int]bool{}
	add := func(columns ...trace.Column) {
		for _, set := range columns {
			if set.Round == p.Round() && !seen[set.Index] {
				seen[set.Index] = true
				sets = append(sets, set)
			}
		}
	}
	if set := p.Separator(); set != nil {
		add(*set)
	}
	first := p.Focus() / session.PageSize * session.PageSize
	candidates := []int{p.Focus()}
	for i := range session.PageSize {
		candidates = append(candidates, first+i)
	}
	for _, i := range slices.Compact(candidates) {
		if c := p.Run.Cached(p.Cell, i); c != nil && c.Chi != nil {
			add(c.Chi.Columns...)
		}
	}
	return sets
}
