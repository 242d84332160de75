package equivalent

import (
	"fmt"

	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

// mostVertices is the most that the bits of [ends] can tell apart.
const mostVertices = 64

// withinReach is false where the table is sure to outgrow the run's memory. Every
// subset of a set of common arcs has a cell of its own, so one large set proves that.
func (p *part) withinReach() bool {
	if p.own.N() > mostVertices {
		return false
	}
	var taken ends
	size := 0
	pathOf := subset.First(p.own.N())
	for _, e := range p.own.Edges {
		if e.U == p.root || e.V == p.root || taken.tails>>e.U&1 != 0 || taken.heads>>e.V&1 != 0 || pathOf[e.U] == pathOf[e.V] {
			continue
		}
		size++
		taken = taken.with(e.U, e.V)
		joined := pathOf[e.V]
		for v := range pathOf {
			if pathOf[v] == joined {
				pathOf[v] = pathOf[e.U]
			}
		}
	}
	// A cell takes 32 bytes, and its one set 8 for its weight and 4 for each arc.
	bytesPerCell := 32 + 8 + 4*(size/2)
	return subset.Times(subset.Count(size, size/2), 2*int64(bytesPerCell)) <= p.run.Memory // Two rows are held at once.
}

func (p *part) tooLarge() error {
	return &problem.LimitError{Cause: fmt.Sprintf("the strong component of %q has %d vertices, and its table would not fit in %d MB of memory; %s",
		p.own.Labels[0], p.own.N(), p.run.Memory>>20, p.run.Advice)}
}
