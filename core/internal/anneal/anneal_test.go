package anneal

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/graph"
)

// eliminate gives the later neighbours of each vertex, by adding every fill edge.
func eliminate(g *graph.Graph, order []int) [][]int {
	adjacent := make(map[[2]int]bool)
	for _, e := range g.Edges {
		adjacent[g.Key(e.U, e.V)] = true
	}
	later := make([][]int, g.N())
	for i, v := range order {
		for _, u := range order[i+1:] {
			if adjacent[g.Key(u, v)] {
				for _, w := range later[v] {
					adjacent[g.Key(u, w)] = true
				}
				later[v] = append(later[v], u)
			}
		}
	}
	return later
}

// instance has a hub, and a model if weighted.
func instance(rng *rand.Rand, weighted bool) (*graph.Graph, Model) {
	const n = 40
	g, model := &graph.Graph{Labels: make([]string, n)}, Model{MaxWidth: n}
	for v := range n {
		g.Edges = append(g.Edges, graph.Edge{U: v, V: rng.IntN(n)}, graph.Edge{U: v, V: rng.IntN(n)}, graph.Edge{U: v})
		if weighted {
			model.Own, model.Shared = append(model.Own, Bit+rng.Int32N(Bit)), append(model.Shared, rng.Int32N(Bit))
		}
	}
	g.Simplify()
	return g, model
}

func TestRotationsKeepTheTreeTrue(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for i := range 20 {
		g, model := instance(rng, i%2 == 0)
		rotated := newTree(g.Around(), model, eliminate(g, rng.Perm(g.N())))
		before := slices.Clone(rotated.parent)
		for range 30 {
			rotated.sweep(rng, energies(rotated.score().top, 0, 0), 0, 1<<30)
		}
		fresh := newTree(g.Around(), model, eliminate(g, rotated.order()))
		if !slices.Equal(rotated.parent, fresh.parent) || !slices.Equal(rotated.cost, fresh.cost) || slices.Equal(rotated.parent, before) {
			t.Fatalf("after rotating, parents %v and costs %v, want %v and %v", rotated.parent, rotated.cost, fresh.parent, fresh.cost)
		}
	}
}

func TestImproveLowersTheCostWithinTheWidth(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	width := func(later [][]int) int {
		return len(slices.MaxFunc(later, func(a, b []int) int { return len(a) - len(b) }))
	}
	for i := range 10 {
		g, model := instance(rng, i%2 == 0)
		before := eliminate(g, rng.Perm(g.N()))
		model.MaxWidth = width(before)
		after := eliminate(g, Search{Graph: g.Around(), Model: model, Random: rng, Effort: 200_000}.Improve(t.Context(), before))
		if width(after) < 1 || width(after) > model.MaxWidth || !newTree(g.Around(), model, after).score().less(newTree(g.Around(), model, before).score()) {
			t.Fatalf("from width %d to %d is no improvement", width(before), width(after))
		}
	}
}
