package document

import (
	"slices"

	"repsets/core/treedec"
)

// Clone returns a copy that shares no memory with d.
func (d *Document) Clone() *Document {
	c := *d
	c.Graph, c.Pattern = d.Graph.clone(), d.Pattern.clone()
	c.Terminals, c.Order = slices.Clone(d.Terminals), slices.Clone(d.Order)
	if t := d.Decomposition; t != nil {
		c.Decomposition = &treedec.Decomposition{Bags: cloneLists(t.Bags), Edges: slices.Clone(t.Edges)}
	}
	c.Lab = d.Lab.clone()
	return &c
}

func (d Drawing) clone() Drawing { return Drawing{*d.Clone(), slices.Clone(d.Positions)} }

func (l Lab) clone() Lab {
	l.Families, l.Search, l.Blocks = l.Families.clone(), l.Search.clone(), cloneLists(l.Blocks)
	l.Family.Sets, l.Family.Weights = cloneLists(l.Family.Sets), slices.Clone(l.Family.Weights)
	c := &l.Collection
	c.A, c.B, c.Removed = slices.Clone(c.A), slices.Clone(c.B), slices.Clone(c.Removed)
	return l
}

func (m Matroids) clone() Matroids {
	specs := slices.Clone(m.Specs)
	for i := range specs {
		s := &specs[i]
		s.Classes, s.Capacities = cloneLists(s.Classes), slices.Clone(s.Capacities)
		s.Edges, s.Rows = slices.Clone(s.Edges), cloneLists(s.Rows)
	}
	return Matroids{specs, slices.Clone(m.Names), cloneLists(m.Positions), m.OwnRank}
}

func cloneLists[T any](lists [][]T) [][]T {
	lists = slices.Clone(lists)
	for i, list := range lists {
		lists[i] = slices.Clone(list)
	}
	return lists
}
