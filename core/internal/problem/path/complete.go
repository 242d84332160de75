package path

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// completionBudget is how many edges the search for the rest of a solution may try, which takes some milliseconds.
const completionBudget = 200_000

// completion is a depth-first search for the lightest way to finish one path.
type completion struct {
	story
	y      *trace.Y
	length int // at which a path is finished, or closed
	budget int

	found  bool
	rest   []int
	weight graph.Weight
}

// complete finds the rest of a solution that starts with candidate i.
func (s story) complete(i int, y *trace.Y) (cell.Rest, bool) {
	search := completion{story: s, y: y, length: s.rank, budget: completionBudget}
	cycle := s.Narration.Cycle
	if cycle != nil {
		search.length = cycle.Length
	}
	path := s.candidates.Set(i)
	search.extend(slices.Clone(path), 0)
	if !search.found {
		return cell.Rest{}, false
	}
	walk := append([]int{s.v}, search.rest...)
	if cycle != nil {
		walk = append(walk, int(path[0]))
	}
	rest := cell.Rest{Shape: trace.Shape{Vertices: search.rest, Edges: trace.Walk(walk, false).Edges}, Weight: search.weight}
	rest.Y.Elements = slices.Sorted(slices.Values(s.seen(search.rest)))
	if y != nil {
		rest.Y = *y
	}
	rest.Suits = func(j int) bool {
		return !slices.ContainsFunc(s.path(j), func(v int) bool { return slices.Contains(search.rest, v) })
	}
	return rest, true
}

// seen is the part of a solution's rest that the cell answers for. Only a long cycle has more.
func (s story) seen(rest []int) []int { return rest[:min(len(rest), s.rank-s.p)] }

func (c *completion) allows(v int) bool { return c.y == nil || slices.Contains(c.y.Elements, v) }

func (c *completion) extend(path []int32, weight graph.Weight) {
	if c.found && weight >= c.weight {
		return
	}
	if len(path) == c.length {
		c.finish(path, weight)
		return
	}
	for _, arc := range c.out[path[len(path)-1]] {
		c.budget--
		if c.budget > 0 && c.prev.origin.within(arc.To) && c.allows(arc.To) && !slices.Contains(path, int32(arc.To)) {
			c.extend(append(path, int32(arc.To)), weight+c.Program.weight(arc))
		}
	}
}

func (c *completion) finish(path []int32, weight graph.Weight) {
	rest := subset.Convert[int](path[c.p:])
	if cycle := c.Narration.Cycle; cycle != nil {
		if cycle.Long {
			c.budget -= len(c.graph.Edges)
		}
		back, closed := cycle.Close(path)
		rest = append(rest, back...)
		if !closed || slices.ContainsFunc(c.seen(rest), func(v int) bool { return !c.allows(v) }) {
			return
		}
	}
	c.found = true
	c.rest = rest
	c.weight = weight
}

// bestAvoiding finds the lightest of all the paths of p vertices that end in v
// and avoid y, and are lighter than standIn. It owes nothing to the table: it
// solves the problem afresh and exactly, backwards from v in the graph without y.
func (s story) bestAvoiding(y trace.Y, standIn *trace.Candidate) *trace.Candidate {
	run := *s.run // This has the same budget, but no trace, and statistics of its own.
	run.Trace = nil
	back := newProgram(&run, s.graph, s.out, s.in, prune.New(&run, prune.Config{Method: problem.Auto, Universe: s.graph.N()}), s.p)
	back.Weighted = s.Weighted
	back.Narration.Quiet = true
	back.promising = func(path []int32, u int, weight graph.Weight) bool {
		if standIn != nil && weight >= standIn.Weight {
			return false
		}
		if len(path)+1 < s.p {
			return s.prev.origin.within(u)
		}
		_, isStart := slices.BinarySearch(s.prev.origin.starts, u)
		return isStart
	}
	row := back.fill(back.Start([]int{s.v}, func(u int) bool { return !slices.Contains(y.Elements, u) }), s.p)
	if row.P < s.p {
		return nil
	}
	reversed, weight := row.lightest()
	path := subset.Convert[int](reversed)
	slices.Reverse(path)
	return &trace.Candidate{Label: Label(s.graph, path), Weight: weight, Set: path, Shape: trace.Walk(path, false)}
}
