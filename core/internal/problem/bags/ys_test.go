package bags_test

import (
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem/bags/check"
	"repsets/core/solve"
	"repsets/core/trace"
)

// everyForest lists a forest for each partition of the vertices.
func everyForest(vertices []int) [][][2]int {
	if len(vertices) == 0 {
		return [][][2]int{nil}
	}
	var all [][][2]int
	for _, forest := range everyForest(vertices[1:]) {
		all = append(all, forest)
		for _, v := range vertices[1:] {
			// Each block is a path, and only its first vertex is entered by no edge.
			if !slices.ContainsFunc(forest, func(e [2]int) bool { return e[1] == v }) {
				all = append(all, append(slices.Clip(forest), [2]int{vertices[0], v}))
			}
		}
	}
	return all
}

// completes is the definition: the edges are, on those vertices, what a solution of the problem is.
func completes(problem string, vertices []int, edges [][2]int) bool {
	if len(vertices) == 0 {
		return true
	}
	parts := check.NewParts(slices.Max(vertices) + 1)
	degrees := map[int]int{}
	acyclic := true
	for _, e := range edges {
		acyclic = parts.Unite(e[0], e[1]) && acyclic
		degrees[e[0]]++
		degrees[e[1]]++
	}
	connected := parts.Size(vertices[0]) == len(vertices)
	switch problem {
	case steiner:
		return connected && acyclic
	case fvs:
		return acyclic
	case cds:
		return connected
	}
	return connected && !slices.ContainsFunc(vertices, func(v int) bool { return degrees[v] != 2 })
}

// checkEveryY tries every forest on the open vertices, and not only those that the cell lists.
func checkEveryY(t *testing.T, problem string, replay trace.Replay, candidates []trace.Candidate) {
	t.Helper()
	open := replay.Head.Bag
	unlisted := 0
	for _, y := range everyForest(open) {
		claims := replay.Fits(trace.Y{Edges: y})
		var fitting []trace.Candidate
		for i, c := range candidates {
			fits := completes(problem, open, slices.Concat(c.Forest, y))
			if fits != claims(i) {
				t.Fatalf("%s: %s with %v: fits is %v", problem, c.Label, y, !fits)
			}
			if fits {
				fitting = append(fitting, c)
			}
		}
		serves := func(c trace.Candidate) bool { return c.Verdict == trace.Kept && c.Weight == fitting[0].Weight }
		if len(fitting) > 0 && !slices.ContainsFunc(fitting, serves) {
			t.Fatalf("%s: nothing stands in for %s with %v", problem, fitting[0].Label, y)
		}
		tight := slices.ContainsFunc(candidates, func(c trace.Candidate) bool { return len(c.Forest)+len(y) == max(len(open)-1, 0) })
		if problem == cycle || problem == path {
			tight = pairsUp(open, y)
		}
		if tight {
			unlisted++
		}
	}
	for range replay.Ys {
		unlisted--
	}
	if unlisted != 0 {
		t.Fatalf("%s: %s lists %d Ys too few", problem, replay.Head.Title, unlisted)
	}
}

func pairsUp(vertices []int, edges [][2]int) bool {
	var ends []int
	for _, e := range edges {
		ends = append(ends, e[:]...)
	}
	slices.Sort(ends)
	return slices.Equal(ends, vertices)
}

// checkSwap makes sure that a swap shows two solutions, and that asking for its Y gives one with that Y again.
func checkSwap(t *testing.T, req solve.Request, replay trace.Replay, i int) (whole bool) {
	t.Helper()
	swap, err := replay.Swap(i, nil)
	if err != nil {
		t.Fatal(err)
	}
	if !swap.Whole {
		return false
	}
	checkSolution(t, req, swap.Rest, swap.Dropped.Shape, swap.Before)
	checkSolution(t, req, swap.Rest, swap.Kept.Shape, swap.After)
	again, err := replay.Swap(i, &swap.Y.Y)
	if err != nil || swap.After > swap.Before || swap.Kept.Verdict != trace.Kept || again.Y.Label != swap.Y.Label || again.Before != swap.Before {
		t.Fatalf("%s: the swap %+v becomes %+v, %v", req.Problem, swap, again, err)
	}
	return true
}

func checkSolution(t *testing.T, req solve.Request, rest, part trace.Shape, want graph.Weight) {
	t.Helper()
	g := req.Graph
	edges := slices.Concat(rest.Edges, part.Edges)
	vertices := slices.Compact(slices.Sorted(slices.Values(slices.Concat(rest.Vertices, part.Vertices))))
	weight, err := check.Weigh(g, edges)
	covered := slices.Clone(vertices)
	induced := 0
	for _, e := range g.Edges {
		hasU, hasV := slices.Contains(vertices, e.U), slices.Contains(vertices, e.V)
		if hasU || hasV {
			covered = append(covered, e.U, e.V)
		}
		if hasU && hasV {
			induced++
		}
	}
	valid := completes(req.Problem, vertices, edges)
	switch req.Problem {
	case steiner:
		valid = valid && (len(edges) == 0 || !slices.ContainsFunc(req.Terminals, func(v int) bool { return !slices.Contains(vertices, v) }))
	case cycle:
		valid = valid && len(vertices) == g.N()
	case path:
		valid = completes(steiner, vertices, edges) && len(vertices) == g.N() && !forks(edges)
	case fvs:
		valid = valid && induced == len(edges)
		weight = graph.Weight(g.N()-len(vertices)) * graph.One
	case cds:
		valid = valid && len(slices.Compact(slices.Sorted(slices.Values(covered)))) == g.N()
		weight = graph.Weight(len(vertices)) * graph.One
	}
	if err != nil || !valid || weight != want {
		t.Fatalf("%s on %v: %v with %v weighs %v, and is no solution of weight %v (%v)", req.Problem, g.Edges, part, rest, weight, want, err)
	}
}

func forks(edges [][2]int) bool {
	degrees := map[int]int{}
	for _, e := range edges {
		degrees[e[0]]++
		degrees[e[1]]++
		if max(degrees[e[0]], degrees[e[1]]) > 2 {
			return true
		}
	}
	return false
}

// checkMoves lists the reasons for which sets are left behind. A transition must show the child's whole table if that is small.
func checkMoves(t *testing.T, tracer *trace.Tracer, index int) (reasons []string) {
	t.Helper()
	outline := tracer.Outline()
	g := tracer.Replay(index).Gathering()
	for _, move := range g.Moves {
		checkSay(t, move.Say)
		if move.Reason != "" {
			reasons = append(reasons, move.Reason)
		}
	}
	if g.Recurrence != trace.Transition {
		return reasons
	}
	row := outline.Cells[index].Row
	var childSets, listed, cells int
	for _, cell := range outline.Cells {
		if outline.Tree[cell.Row].Parent == row {
			childSets += cell.Kept
		}
		if cell.Row == row {
			cells++
		}
	}
	for _, source := range g.Sources {
		listed += len(source.Pieces)
	}
	if childSets <= trace.MaxPieces && (listed != childSets || len(g.Targets) != cells) || (listed < childSets) != (g.Omitted > 0) {
		t.Fatalf("cell %d lists %d of %d sets and %d of %d cells, and omits %d moves", index, listed, childSets, len(g.Targets), cells, g.Omitted)
	}
	return reasons
}

// checkTrail follows the scenes of the way back, whose sets must be kept ones.
func checkTrail(t *testing.T, tracer *trace.Tracer, result *solve.Result) {
	t.Helper()
	outline := tracer.Outline()
	steps := 0
	for i, before := range outline.Scenes[:len(outline.Scenes)-1] {
		if before == 0 {
			continue
		}
		steps++
		trail := tracer.Describe(i).Trail
		last := trail[len(trail)-1]
		c := tracer.Replay(last.Cell).Candidate(last.Piece.Index)
		if len(trail) != steps || c.Verdict != trace.Kept || c.Label != last.Piece.Label || c.Weight != last.Piece.Weight || c.Weight > *result.Value {
			t.Fatalf("step %d of the way back has %+v, which is %+v", steps, last, c)
		}
	}
	if result.Found && result.Edges != nil && steps != len(*result.Edges) {
		t.Fatalf("the way back has %d steps for %d edges", steps, len(*result.Edges))
	}
}
