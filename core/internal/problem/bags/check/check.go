// Package check has the small tools with which the connectivity problems verify
// their witnesses. The solvers use none of them.
package check

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
)

// Weigh adds up the weights of pairs that must be edges of g.
func Weigh(g *graph.Graph, pairs [][2]int) (total graph.Weight, err error) {
	weights := make(map[[2]int]graph.Weight, len(g.Edges))
	for _, e := range g.Edges {
		weights[g.Key(e.U, e.V)] = e.W
	}
	for _, p := range pairs {
		w, ok := weights[g.Key(p[0], p[1])]
		if !ok {
			return 0, fmt.Errorf("no edge joins vertices %d and %d", p[0], p[1])
		}
		total = total.Plus(w)
	}
	return total, nil
}

// Members says of each vertex of g whether it is listed. None may be listed twice.
func Members(g *graph.Graph, vertices []int) ([]bool, error) {
	member := make([]bool, g.N())
	for _, v := range vertices {
		if v < 0 || v >= g.N() || member[v] {
			return nil, fmt.Errorf("vertex %d is unknown or repeated", v)
		}
		member[v] = true
	}
	return member, nil
}

// Value compares what an answer claims with what its witness is worth.
func Value(a problem.Answer, worth graph.Weight) error {
	if a.Value != worth {
		return fmt.Errorf("the witness is worth %v, not %v", worth, a.Value)
	}
	return nil
}

// Parts is disjoint sets of vertices. Each holds its parent or, at a root, minus the size of its set.
type Parts []int

// NewParts makes n sets of one vertex.
func NewParts(n int) Parts {
	p := make(Parts, n)
	for v := range p {
		p[v] = -1
	}
	return p
}

func (p Parts) root(v int) int {
	for p[v] >= 0 {
		v = p[v]
	}
	return v
}

// Together reports whether u and v are in one set.
func (p Parts) Together(u, v int) bool { return p.root(u) == p.root(v) }

// Size is the size of v's set.
func (p Parts) Size(v int) int { return -p[p.root(v)] }

// Unite merges the sets of u and v, and reports whether they were different. It takes O(log n).
func (p Parts) Unite(u, v int) bool {
	u, v = p.root(u), p.root(v)
	if u == v {
		return false
	}
	if p[u] > p[v] {
		u, v = v, u
	}
	p[u], p[v] = p[u]+p[v], u
	return true
}
