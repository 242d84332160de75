package path

import (
	"cmp"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/subset"
)

// search is branch and bound over paths of k edges.
type search struct {
	*walks
	best       []int // the lightest path so far, or nil
	bestWeight graph.Weight
	// limit is the most that a path may weigh and still be news. All weights are
	// multiples of grain, so that is a whole grain below the best.
	limit, grain graph.Weight
	tried        int // partial paths
}

// move is a way of extending the current path's first p−1 vertices.
type move struct {
	p, v        int
	cost, bound graph.Weight // the cost includes tolls
}

func newSearch(d *Program, k int) *search {
	s := &search{walks: newWalks(d, k)}
	var heaviest graph.Weight
	for _, e := range d.graph.Edges {
		w := d.weight(graph.Arc{W: e.W})
		for heaviest = max(heaviest, w); w != 0; {
			s.grain, w = w, s.grain%w
		}
	}
	s.grain = cmp.Or(s.grain, graph.One)
	s.limit = min(graph.Weight(subset.Times(int64(k), int64(heaviest))), graph.MaxWeight)
	return s
}

// offer makes path the best, if it is news.
func (s *search) offer(path []int) {
	var weight graph.Weight
	for i := 1; i < len(path); i++ {
		arc, _ := s.out.Find(path[i-1], path[i])
		weight += s.weight(arc)
	}
	if weight <= s.limit {
		s.best, s.bestWeight, s.limit = slices.Clone(path), weight, weight-s.grain
	}
}

// explore tries paths depth first, the lowest bound first, for about the given
// work. It reports whether it has ruled out all that are lighter than the best.
func (s *search) explore(work int) (finished bool) {
	var path []int
	var stack []move
	used := make([]bool, s.graph.N())
	for v, toll := range s.toll {
		stack = s.push(stack, move{p: 1, v: v, cost: toll}, -1)
	}
	sortMoves(stack)
	for len(stack) > 0 && s.limit >= 0 {
		m := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; m.bound > s.limit {
			continue
		}
		spent := 8 + len(s.out[m.v])
		if work -= spent; work < 0 {
			return false
		}
		s.run.Tick(spent)
		for _, v := range path[m.p-1:] {
			used[v] = false
		}
		path, used[m.v] = append(path[:m.p-1], m.v), true
		if s.tried++; m.p > s.k {
			s.offer(path)
			work -= s.k
			continue
		}
		siblings := len(stack)
		for _, arc := range s.out[m.v] {
			if !used[arc.To] {
				stack = s.push(stack, move{p: m.p + 1, v: arc.To, cost: m.cost.Plus(s.weight(arc) + s.toll[arc.To])}, m.v)
			}
		}
		sortMoves(stack[siblings:])
	}
	return true
}

func (s *search) push(stack []move, m move, before int) []move {
	if m.bound = s.bound(m.cost, m.p, before, m.v); m.bound > s.limit {
		return stack
	}
	return append(stack, m)
}

// sortMoves puts the most promising last.
func sortMoves(moves []move) {
	slices.SortFunc(moves, func(a, b move) int {
		if a.bound != b.bound {
			return cmp.Compare(b.bound, a.bound)
		}
		return b.v - a.v
	})
}

// promising reports whether path, with v added and then of the given weight, could be the start of news.
func (s *search) promising(path []int32, v int, weight graph.Weight) bool {
	cost := weight + s.toll[v]
	for _, u := range path {
		cost += s.toll[u]
	}
	return s.bound(cost, len(path)+1, int(path[len(path)-1]), v) <= s.limit
}

// dive is the paper's depth-first shortcut: it visits each vertex once, in O(n + m),
// and returns the first branch of the search tree that has k edges, or nil.
func dive(out graph.Adjacency, k int) []int {
	visited, untried := make([]bool, len(out)), slices.Clone(out)
	var path []int
	for root := range out {
		if !visited[root] {
			visited[root], path = true, append(path, root)
		}
		for len(path) > 0 && len(path) <= k {
			v := path[len(path)-1]
			if len(untried[v]) == 0 {
				path = path[:len(path)-1]
				continue
			}
			if next := untried[v][0].To; !visited[next] {
				visited[next], path = true, append(path, next)
			}
			untried[v] = untried[v][1:]
		}
		if len(path) > k {
			return path
		}
	}
	return nil
}

// largestComponent counts the vertices of the largest component, whichever way the edges run.
func largestComponent(in, out graph.Adjacency) (largest int) {
	visited := make([]bool, len(out))
	var queue []int
	for root := range out {
		if visited[root] {
			continue
		}
		visited[root], queue = true, append(queue[:0], root)
		for i := 0; i < len(queue); i++ {
			for _, arcs := range [][]graph.Arc{in[queue[i]], out[queue[i]]} {
				for _, arc := range arcs {
					if !visited[arc.To] {
						visited[arc.To], queue = true, append(queue, arc.To)
					}
				}
			}
		}
		largest = max(largest, len(queue))
	}
	return largest
}
