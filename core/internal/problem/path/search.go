package path

import (
	"cmp"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

// record is the lightest path of k edges found so far, by any means.
type record struct {
	path   []int // nil if there is none yet
	weight graph.Weight
	// limit is the most that a path may weigh and still beat the record. All
	// weights are multiples of grain, so that is a whole grain less.
	limit, grain graph.Weight
	// improved, if not nil, hears of each new record.
	improved func(path []int, weight graph.Weight)
}

func newRecord(d *Program, k int) *record {
	var heaviest graph.Weight
	for _, e := range d.graph.Edges {
		heaviest = max(heaviest, d.weight(graph.Arc{W: e.W}))
	}
	grain := graph.One
	if heaviest > 0 {
		grain = problem.Grain(d.graph)
	}
	limit := min(graph.Weight(subset.Times(int64(k), int64(heaviest))), graph.MaxWeight)
	return &record{limit: limit, grain: grain}
}

// offer makes path the record, if it beats that.
func (r *record) offer(path []int, weight graph.Weight) {
	if weight > r.limit {
		return
	}
	r.path = slices.Clone(path)
	r.weight = weight
	r.limit = weight - r.grain
	if r.improved != nil {
		r.improved(r.path, weight)
	}
}

// weigh adds up the edges of a path.
func (d *Program) weigh(path []int) (weight graph.Weight) {
	for i := 1; i < len(path); i++ {
		arc, _ := d.out.Find(path[i-1], path[i])
		weight += d.weight(arc)
	}
	return weight
}

// search is branch and bound over paths of k edges: depth first, and the lowest bound first.
type search struct {
	*walks
	best  *record
	path  []int
	used  []bool // by path
	stack []move
	tried int // partial paths
}

// move is a way of extending the current path's first p−1 vertices.
type move struct {
	p, v        int
	cost, bound graph.Weight // the cost includes tolls
}

func newSearch(bounds *walks, best *record) *search {
	s := &search{walks: bounds, best: best, used: make([]bool, len(bounds.toll)), stack: make([]move, 0, len(bounds.toll))}
	for v, toll := range s.toll {
		s.push(move{p: 1, v: v, cost: toll}, -1)
	}
	sortMoves(s.stack)
	return s
}

// explore goes on for about the given work, and reports whether it has ruled out
// all paths that would beat the record.
func (s *search) explore(work int) (finished bool) {
	for len(s.stack) > 0 && s.best.limit >= 0 {
		if work <= 0 {
			return false
		}
		m := s.stack[len(s.stack)-1]
		s.stack = s.stack[:len(s.stack)-1]
		if m.bound <= s.best.limit {
			spent := s.play(m)
			s.run.Tick(spent)
			work -= spent
		}
	}
	return true
}

// play takes the path back to where m begins, extends it, and stacks the moves that follow.
func (s *search) play(m move) (work int) {
	for _, v := range s.path[m.p-1:] {
		s.used[v] = false
	}
	s.path = append(s.path[:m.p-1], m.v)
	s.used[m.v] = true
	s.tried++
	if m.p > s.k {
		s.best.offer(s.path, m.cost-s.paid(s.path))
		return s.k
	}
	siblings := len(s.stack)
	for _, arc := range s.out[m.v] {
		if !s.used[arc.To] {
			s.push(move{p: m.p + 1, v: arc.To, cost: m.cost.Plus(s.weight(arc) + s.toll[arc.To])}, m.v)
		}
	}
	sortMoves(s.stack[siblings:])
	return 8 + len(s.out[m.v])
}

func (s *search) paid(path []int) (tolls graph.Weight) {
	for _, v := range path {
		tolls += s.toll[v]
	}
	return tolls
}

func (s *search) push(m move, before int) {
	m.bound = s.bound(m.cost, m.p, before, m.v)
	if m.bound <= s.best.limit {
		s.stack = append(s.stack, m)
	}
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

// dive is the paper's depth-first shortcut: it visits each vertex once, in O(n + m),
// and returns the first branch of the search tree that has k edges, or nil.
func dive(out graph.Adjacency, k int) []int {
	visited, untried := make([]bool, len(out)), slices.Clone(out)
	var path []int
	for root := range out {
		if !visited[root] {
			visited[root] = true
			path = append(path, root)
		}
		for len(path) > 0 && len(path) <= k {
			v := path[len(path)-1]
			if len(untried[v]) == 0 {
				path = path[:len(path)-1]
				continue
			}
			if next := untried[v][0].To; !visited[next] {
				visited[next] = true
				path = append(path, next)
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
		visited[root] = true
		queue = append(queue[:0], root)
		for i := 0; i < len(queue); i++ {
			for _, arcs := range [][]graph.Arc{in[queue[i]], out[queue[i]]} {
				for _, arc := range arcs {
					if !visited[arc.To] {
						visited[arc.To] = true
						queue = append(queue, arc.To)
					}
				}
			}
		}
		largest = max(largest, len(queue))
	}
	return largest
}
