package solve_test

import (
	"fmt"
	"math/bits"
	"os"
	"slices"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
)

// noted is an example with its run.
type noted struct {
	*document.Document
	result *solve.Result
	cells  []notedCell
}

type notedCell struct {
	trace.Head
	// distinct lists the candidates that are no duplicates, and all lists every one.
	distinct, all []trace.Candidate
	kept          int
}

func runExample(t *testing.T, name string) noted {
	t.Helper()
	data, err := os.ReadFile("../../assets/examples/" + name + ".json")
	if err != nil {
		t.Fatal(err)
	}
	var n noted
	if n.Document, err = document.Decode(data); err != nil {
		t.Fatal(err)
	}
	var tracer trace.Tracer
	if n.result, err = solve.Solve(t.Context(), n.Request(), solve.Options{Tracer: &tracer}); err != nil {
		t.Fatal(err)
	}
	for i, counts := range tracer.Outline().Cells {
		replay := tracer.Replay(i)
		c := notedCell{Head: replay.Head, kept: counts.Kept}
		for k := range counts.Candidates {
			c.all = append(c.all, replay.Candidate(k))
			if c.all[k].Verdict != trace.Duplicate {
				c.distinct = append(c.distinct, c.all[k])
			}
		}
		n.cells = append(n.cells, c)
	}
	return n
}

// keeps reports whether a cell with that in its title keeps so many of so many distinct candidates.
func (n noted) keeps(title string, kept, of int) bool {
	return slices.ContainsFunc(n.cells, func(c notedCell) bool {
		return strings.Contains(c.Title, title) && c.kept == kept && len(c.distinct) == of
	})
}

// dropsASumOfTwoLighter reports whether some vector is dropped as the sum of two that weigh strictly less.
func (n noted) dropsASumOfTwoLighter() bool {
	for _, c := range n.cells {
		for _, dropped := range c.distinct {
			if sum := dropped.Vector.Sum; len(sum) == 2 && max(c.all[sum[0].Candidate].Weight, c.all[sum[1].Candidate].Weight) < dropped.Weight {
				return true
			}
		}
	}
	return false
}

// greedy is the weight that a table reaches if each cell keeps only its lightest path.
func (n noted) greedy() graph.Weight {
	type path struct {
		visited uint
		weight  graph.Weight
	}
	row := map[int]path{}
	for v := range n.Graph.N() {
		row[v] = path{visited: 1 << v}
	}
	for range n.K {
		next := map[int]path{}
		for v, arcs := range n.Graph.Around() {
			for _, arc := range arcs {
				from, filled := row[arc.To]
				longer := path{from.visited | 1<<v, from.weight + n.Graph.Edges[arc.Edge].W}
				if best, found := next[v]; filled && longer.visited != from.visited && (!found || longer.weight < best.weight) {
					next[v] = longer
				}
			}
		}
		row = next
	}
	least := graph.MaxWeight
	for _, p := range row {
		least = min(least, p.weight)
	}
	return least
}

// fewestDominating is the size of a smallest dominating set, connected or not.
func (n noted) fewestDominating() int {
	fewest := n.Graph.N()
	for chosen := range uint(1) << n.Graph.N() {
		reached := chosen
		for _, e := range n.Graph.Edges {
			reached |= chosen>>e.U&1<<e.V | chosen>>e.V&1<<e.U
		}
		if bits.OnesCount(reached) == n.Graph.N() {
			fewest = min(fewest, bits.OnesCount(chosen))
		}
	}
	return fewest
}

func TestWhatTheNotesOfTheExamplesClaim(t *testing.T) {
	for _, c := range []struct {
		example, claim string
		holds          func(n noted) bool
	}{
		{"cheap-path-greedy-trap", "gives weight 20; a few dearer paths, kept in reserve, give 10", func(n noted) bool {
			return n.greedy() == 20*graph.One && *n.result.Value == 10*graph.One
		}},
		{"cheap-path-downhill", "runs dry one row before a path of 5 edges", func(n noted) bool {
			return !n.result.Found && n.K == 5 && n.cells[len(n.cells)-1].P == 5
		}},
		{"cheap-path-linear", "modulo 7", func(n noted) bool { return n.cells[0].Space.Field == "GF(7)" }},
		{"path-two-hubs", "no path gets past 4 edges", func(n noted) bool { return n.cells[len(n.cells)-1].P == 5 }},
		{"connected-dominating-set-ring", "Two vertices dominate this ring of six, but a connected set needs four", func(n noted) bool {
			return n.fewestDominating() == 2 && n.Graph.N() == 6 && len(*n.result.Vertices) == 4
		}},
		{"cycle-cube-first", "Six paths lead from a to the far corner g, and five", func(n noted) bool { return n.keeps("4, g", 5, 6) }},
		{"long-cycle-far", "which has 9", func(n noted) bool { return len(*n.result.Vertices) == 9 }},
		{"subgraph-bow-tie", "five of the six choices", func(n noted) bool { return n.keeps("", 5, 6) }},
		{"equivalent-graph-weighted", "eight cheap arcs", func(n noted) bool { return len(*n.result.Edges) == 8 }},
		{"equivalent-graph-detours-first", "Three sets of arcs leave b, c, e, g and enter c, d, f, g", func(n noted) bool { return n.keeps("b c e g → c d f g", 2, 3) }},
		{"feedback-vertex-set-first", "of three ways to connect two of three vertices only two are kept", noted.dropsOneOfThreeArches},
		{"hamiltonian-cycle-first", "the two lightest stand in for the third", func(n noted) bool { return n.keeps("", 2, 3) && n.dropsASumOfTwoLighter() }},
		{"steiner-tree-first", "the sum of two lighter ones", noted.dropsASumOfTwoLighter},
		{"reduce-bollobas", "all C(4, 2) = 6 stay, and the three heavier pairs go", func(n noted) bool { return fmt.Sprint(*n.result.Chosen) == "[0 1 2 3 4 5]" }},
		{"reduce-matrix", "three minors, so the first three pairs with independent vectors", func(n noted) bool {
			return n.cells[0].Space.Dimension == 3 && n.cells[0].kept == 3
		}},
	} {
		n := runExample(t, c.example)
		if !strings.Contains(n.Note, c.claim) {
			t.Errorf("%s no longer says %q", c.example, c.claim)
		}
		if !c.holds(n) {
			t.Errorf("%s says %q, and that is false", c.example, c.claim)
		}
	}
}

// dropsOneOfThreeArches reports whether a cell has three forests of one edge on three vertices, and keeps two.
func (n noted) dropsOneOfThreeArches() bool {
	return slices.ContainsFunc(n.cells, func(c notedCell) bool {
		verdicts := map[trace.Verdict]int{}
		for _, candidate := range c.distinct {
			if len(candidate.Forest) == 1 {
				verdicts[candidate.Verdict]++
			}
		}
		return len(c.Bag) == 3 && verdicts[trace.Kept] == 2 && verdicts[trace.Dropped] == 1
	})
}
