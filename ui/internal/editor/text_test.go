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

// Whatever is typed, following the names must leave a graph that can be saved.
func TestRandomKeysLeaveASoundGraph(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	const keys = "abcde  \n\"-1"
	for range 300 {
		g, ring := graph.Cycle(4)
		base := &document.Document{Graph: document.Drawing{Graph: *g, Positions: ring}, Terminals: []int{0, 2}}
		text := Format(g)
		names := NewNames(g, Parse(text, false))
		for range 30 {
			from := random.IntN(len(text) + 1)
			to := min(from+random.IntN(3), len(text))
			key := random.IntN(len(keys))
			text = text[:from] + keys[key:key+random.IntN(2)] + text[to:]
			typed, d := Parse(text, false), base.Clone()
			names.Follow(typed)
			Main(d).Relabel(names)
			Main(d).Retype(typed)
			if _, err := document.Encode(d); err != nil || typed.Fault == nil && d.Graph.N() != typed.Graph().N() {
				t.Fatalf("%q gives %+v: %v", text, d.Graph, err)
			}
		}
	}
}
