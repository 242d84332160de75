package sieve

import (
	"math"
	"slices"
	"strconv"

	"repsets/core/trace"
)

// mostColumns is the most sets of one χ(A) that a trace shows.
const mostColumns = 32

// Describe implements [Explainer].
func (s *separating) Describe(head *trace.Head) {
	if s.inBlocks {
		head.Collections = []trace.Collection{s.product.blocks.describe()}
		head.Limit = strconv.Itoa(head.Collections[0].Size)
		return
	}
	smallest := math.MaxInt
	for _, r := range s.rounds[:s.count] {
		smallest = min(smallest, r.Len())
		head.Collections = append(head.Collections,
			trace.Collection{Size: r.Len(), X: r.Params().X, Verified: r.ErrorBound() == 0, ErrorBound: r.ErrorBound()})
	}
	head.Limit = strconv.Itoa(smallest) // Each kept set takes a set of its own in every round.
}

// Explain implements [Explainer].
func (s *separating) Explain(i int, index []int, c *trace.Candidate) {
	if s.inBlocks {
		c.Chi = s.product.evidence(i, index)
		return
	}
	at := s.verdictRound(i)
	r := s.rounds[at]
	chi := r.Chi(r.elements(s.family.Set(i)))
	c.Chi = &trace.Chi{Round: at, Size: len(chi)}
	var took, others []int
	for _, set := range chi {
		if r.takenBy[set] == i {
			took = append(took, set)
		} else {
			others = append(others, set)
		}
	}
	c.Chi.Took = len(took)
	if len(chi) > mostColumns {
		took = took[:min(len(took), max(mostColumns/4, mostColumns/2-len(others)))]
		chi = slices.Concat(took, others[:min(len(others), mostColumns/2-len(took))])
	}
	for _, set := range chi {
		c.Chi.Columns = append(c.Chi.Columns, s.column(at, set, index))
	}
}

// verdictRound is the round that dropped set i, or else the last.
func (s *separating) verdictRound(i int) int {
	for at, r := range s.rounds[:s.count] {
		if _, kept := slices.BinarySearch(r.kept, i); !kept {
			return at
		}
	}
	return s.count - 1
}

// Separate implements [Separator], in the round that gave set i its verdict.
func (s *separating) Separate(i int, y []int32, index []int) (avoiding int, separator *trace.Column) {
	if s.inBlocks {
		return s.product.separate(i, y, index)
	}
	if s.count == 0 {
		return 0, nil
	}
	at := 0
	if i >= 0 {
		at = s.verdictRound(i)
	}
	r := s.rounds[at]
	if slices.ContainsFunc(y, func(e int32) bool { return slices.Contains(r.common, e) }) {
		return 0, nil
	}
	if i >= 0 {
		if both := r.Separating(r.elements(s.family.Set(i)), r.elements(y)); len(both) > 0 {
			earliest := slices.MinFunc(both, func(a, b int) int { return r.takenBy[a] - r.takenBy[b] })
			separator = new(s.column(at, earliest, index))
		}
	}
	return len(r.ChiPrime(r.elements(y))), separator
}

// elements is the part of a set that the round's collection knows, in its terms.
func (r *round) elements(set []int32) (known []int) {
	for _, e := range set {
		if e := r.element(e); e >= 0 {
			known = append(known, e)
		}
	}
	return known
}

func (s *separating) column(at, set int, index []int) trace.Column {
	r := s.rounds[at]
	column := trace.Column{Round: at, Index: set, Members: []int{}, TakenBy: -1}
	if place := r.takenBy[set]; place >= 0 {
		column.TakenBy = index[place]
	}
	if r.whole {
		column.Members = r.Set(set)
		return column
	}
	for name, e := range r.names.global {
		if r.Has(set, name) || slices.Contains(r.common, e) {
			column.Members = append(column.Members, int(e))
		}
	}
	slices.Sort(column.Members)
	return column
}
