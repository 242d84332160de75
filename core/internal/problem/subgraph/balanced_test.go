package subgraph

import (
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/treedec"
)

func TestSeparatorsAreFewAndLeaveSmallPiecesThatTouchTwoAtMost(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		k, c := 1+random.IntN(60), 1+random.IntN(8)
		tree := graph.Tree(k, random.Uint64())
		s := newSeparator(tree, c)
		w := s.vertices()
		if len(w) > 2*c || len(w)+len(slices.Concat(s.pieces()...)) != k {
			t.Fatalf("c = %d cuts %v into %v and %v", c, tree.Edges, w, s.pieces())
		}
		around := tree.Around()
		for _, piece := range s.pieces() {
			var outside []int
			for _, v := range piece {
				for _, arc := range around[v] {
					if !slices.Contains(piece, arc.To) {
						outside = append(outside, arc.To)
					}
				}
			}
			if len(piece)*c >= k || len(outside) > 2 || slices.ContainsFunc(outside, func(v int) bool { return !slices.Contains(w, v) }) {
				t.Fatalf("c = %d cuts %v at %v, and the piece %v touches %v", c, tree.Edges, w, piece, outside)
			}
		}
	}
}

func TestOneSideOfEveryJoinIsSmallerThanAPiece(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 500 {
		k, c := 1+random.IntN(60), 1+random.IntN(8)
		tree := graph.Tree(k, random.Uint64())
		nodes := newSeparator(tree, c).nice()
		forgotten := make([]int, len(nodes))
		for i, node := range nodes {
			switch left, right := node.Children[0], node.Children[1]; node.Kind {
			case treedec.Join:
				forgotten[i] = forgotten[left] + forgotten[right]
				if min(forgotten[left], forgotten[right])*c >= k || !slices.Equal(nodes[left].Bag, nodes[right].Bag) {
					t.Fatalf("with c = %d, %v has a join of %+v and %+v", c, tree.Edges, nodes[left], nodes[right])
				}
			case treedec.Forget:
				forgotten[i] = forgotten[left] + 1
			case treedec.Introduce:
				forgotten[i] = forgotten[left]
			default:
			}
		}
		for _, e := range tree.Edges {
			if !slices.ContainsFunc(nodes, func(node treedec.Node) bool { return slices.Contains(node.Bag, e.U) && slices.Contains(node.Bag, e.V) }) {
				t.Fatalf("with c = %d, no bag has %v of %v", c, e, tree.Edges)
			}
		}
		if forgotten[len(nodes)-1] != k {
			t.Fatalf("with c = %d, %d vertices of %v are forgotten", c, forgotten[len(nodes)-1], tree.Edges)
		}
	}
}
