package editor

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
)

func TestTextGivesItsGraphBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	names := []string{"a", "7", "1.5", "New York", "x-y", "a->b", `"q"`, "#1", "é", "(0, 1)", `back\`, "x # y", "a,b", "two\nlines"}
	for range 300 {
		g := graph.Random(2+random.IntN(8), 1+random.IntN(12), random.IntN(2) == 0, random.Uint64())
		g.RandomWeights(1+random.IntN(3), random.Uint64())
		for v, i := range random.Perm(len(names))[:g.N()] {
			g.Labels[v] = names[i]
		}
		_, ring := graph.Cycle(g.N())
		board := Board{Drawing: &document.Drawing{Graph: graph.Graph{Labels: g.Clone().Labels}, Positions: ring}}
		typed := Parse(Format(g), false)
		if board.Retype(typed); typed.Fault != nil || !reflect.DeepEqual(&board.Graph, g) {
			t.Fatalf("%s gives %v, %v", Format(g), board.Graph, typed.Fault)
		}
	}
}

func FuzzText(f *testing.F) {
	f.Add("a b 1\nb -> \"c d\": 2\nx-y-z, p <-> q\n# no\nlone")
	f.Fuzz(func(t *testing.T, text string) {
		g, ring := graph.Cycle(4)
		board := Board{Drawing: &document.Drawing{Graph: *g, Positions: ring}}
		board.Retype(Parse(text, false))
		if err := board.Validate(); err != nil || len(board.Positions) != board.N() {
			t.Fatalf("%q gives %+v: %v", text, board.Drawing, err)
		}
	})
}
