package components

import (
	"slices"
	"testing"

	"repsets/core/graph"
)

// reaches searches from u without passing through the vertex avoided.
func reaches(out graph.Adjacency, u, v, avoided int) bool {
	seen := []int{u}
	for i := 0; i < len(seen); i++ {
		for _, arc := range out[seen[i]] {
			if arc.To != avoided && !slices.Contains(seen, arc.To) {
				seen = append(seen, arc.To)
			}
		}
	}
	return slices.Contains(seen, v)
}

func TestStrongComponentsAreMutualReachability(t *testing.T) {
	var s Strong
	for seed := range uint64(200) {
		n := 1 + int(seed%10)
		out := graph.Random(n, int(seed)%(2*n+1), true, seed).Out()
		s.Find(out, nil)
		for u := range n {
			for v := range n {
				there, back := reaches(out, u, v, -1), reaches(out, v, u, -1)
				if (s.Of[u] == s.Of[v]) != (there && back) || there && s.Of[u] < s.Of[v] {
					t.Fatalf("%v has the components %v, which misplace %d and %d", out, s.Of, u, v)
				}
			}
		}
	}
}

func TestTwoEdgesShareABlockUnlessAVertexSeparatesThem(t *testing.T) {
	for seed := range uint64(200) {
		n := 2 + int(seed%9)
		g := graph.Random(n, int(seed)%(2*n), seed%2 == 0, seed)
		of, sizes := Blocks(g)
		for i, a := range g.Edges {
			var ends []int
			for j, b := range g.Edges {
				together := true
				for cut := range n {
					other := func(e graph.Edge) int { return map[bool]int{true: e.V, false: e.U}[e.U == cut] }
					together = together && reaches(g.Around(), other(a), other(b), cut)
				}
				if together != (of[i] == of[j]) {
					t.Fatalf("%v has the blocks %v, which misplace edges %d and %d", g, of, i, j)
				}
				if together {
					ends = append(ends, b.U, b.V)
				}
			}
			if want := len(slices.Compact(slices.Sorted(slices.Values(ends)))); sizes[of[i]] != want {
				t.Fatalf("in %v, the block of edge %d has %d vertices, not %d", g, i, want, sizes[of[i]])
			}
		}
	}
}

func TestALongCycleNeedsNoDeepRecursion(t *testing.T) {
	g, _ := graph.Cycle(graph.MaxVertices)
	var s Strong
	s.Find(g.Out(), nil)
	if _, sizes := Blocks(g); s.Count != 1 || !slices.Equal(sizes, []int{g.N()}) {
		t.Errorf("got %d components, and blocks of %v vertices", s.Count, sizes)
	}
}
