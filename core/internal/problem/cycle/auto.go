package cycle

import (
	"cmp"
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/components"
	"repsets/core/internal/problem"
	"repsets/internal/subset"
)

// patience is how many arcs a search from one start may look at before the start is left to the table.
const patience = 1 << 16

// auto cuts the graph down, tries every path from each start for a while, and
// fills the table only for the starts that have too many.
func (in *instance) auto() problem.Answer {
	g := withinComponents(in.graph, in.k)
	if !in.long {
		g = withinPeriod(g, in.k)
	}
	block, sizes := components.Blocks(g)
	g = keepEdges(g, func(i int, _ graph.Edge) bool { return sizes[block[i]] >= in.k })
	in.board = newBoard(in.run, g, slices.DeleteFunc(block, func(b int) bool { return sizes[b] < in.k }))
	in.showBoard(autoRule(in.long))
	if in.left == 0 {
		return routed(in.exhausted(), "components")
	}
	if cycle := in.byBackArc(); cycle != nil {
		return routed(in.found(cycle, "One depth-first walk met a vertex of its own path again, so no table was needed."), "depth-first search")
	}
	cycle, hard := in.bySearch()
	switch {
	case cycle != nil:
		return routed(in.found(cycle, "A short search through the paths found it, so no table was needed."), "search")
	case len(hard) == 0:
		return routed(in.none("no path closes into one", fmt.Sprintf("There were few enough paths of %d vertices to try them all, so no table was needed.", in.k)), "search")
	}
	in.showHardStarts(hard)
	return routed(in.byTable(hard), "search, then dynamic program")
}

func routed(a problem.Answer, route string) problem.Answer {
	a.Route = route
	return a
}

// withinPeriod drops each strong component in which all cycles' lengths have a
// factor that k lacks, as in a bipartite graph when k is odd. No edge of g joins two components.
func withinPeriod(g *graph.Graph, k int) *graph.Graph {
	out := g.Out()
	level, possible := make([]int, g.N()), make([]bool, g.N())
	for root := range out {
		if level[root] != 0 {
			continue
		}
		level[root] = 1
		period, queue := 0, []int{root}
		for i := 0; i < len(queue); i++ {
			for _, arc := range out[queue[i]] {
				if level[arc.To] == 0 {
					level[arc.To] = level[queue[i]] + 1
					queue = append(queue, arc.To)
				}
				for gap := level[queue[i]] + 1 - level[arc.To]; gap != 0; {
					period, gap = gap, period%gap
				}
			}
		}
		for _, v := range queue {
			possible[v] = period > 0 && k%period == 0
		}
	}
	return keepEdges(g, func(_ int, e graph.Edge) bool { return possible[e.U] })
}

// byBackArc walks the board depth first once, and returns the first cycle of the
// right length that an arc back into the walk's own path closes. It takes O(n + m).
func (in *instance) byBackArc() []int {
	const done = -1
	depth, next := make([]int, in.graph.N()), make([]int, in.graph.N())
	for root := range depth {
		if depth[root] != 0 || !in.has(root) {
			continue
		}
		depth[root] = 1
		for walk := []int{root}; len(walk) > 0; {
			v := walk[len(walk)-1]
			if next[v] == len(in.out[v]) {
				depth[v] = done
				walk = walk[:len(walk)-1]
				continue
			}
			w := in.out[v][next[v]].To
			next[v]++
			switch length := depth[v] - depth[w] + 1; {
			case depth[w] == done || !in.has(w):
			case depth[w] == 0:
				depth[w] = depth[v] + 1
				walk = append(walk, w)
			case length == in.k || length > in.k && in.long:
				return walk[depth[w]-1:]
			}
		}
	}
	return nil
}

// bySearch settles the starts that have few paths, and lists the rest. It
// begins with the highest degrees, since their removal helps most.
func (in *instance) bySearch() (cycle, hard []int) {
	starts := subset.First(in.graph.N())
	slices.SortStableFunc(starts, func(u, v int) int { return cmp.Compare(in.ins[v]+in.outs[v], in.ins[u]+in.outs[u]) })
	s := search{instance: in, home: make([]int, len(starts)), onPath: make([]bool, len(starts))}
	for i, u := range starts {
		if !in.has(u) {
			continue
		}
		in.run.Report(float64(i)/float64(len(starts)), "searching")
		switch cycle, settled := s.from(u); {
		case cycle != nil:
			return cycle, nil
		case settled:
			in.remove(u)
		default:
			hard = append(hard, u)
		}
	}
	return nil, slices.DeleteFunc(hard, func(u int) bool { return !in.has(u) })
}

// search tries all the paths of k vertices from a start.
type search struct {
	*instance
	home   []int // one more than the number of arcs back to the start; 0 beyond k/2
	near   []int // the vertices whose home is not 0
	onPath []bool
	path   []int32
	next   []int // the arc to try at each vertex of path
}

// from is settled if it has tried every path from u.
func (s *search) from(u int) (cycle []int, settled bool) {
	if !s.long {
		s.measure(u)
	}
	for len(s.path) > 0 {
		s.pop()
	}
	s.push(u)
	for limit := s.work + patience + len(s.near); len(s.path) > 0; {
		top := len(s.path) - 1
		arcs := s.out[s.path[top]]
		s.spend(0)
		switch {
		case s.work > limit:
			return nil, false
		case len(s.path) == s.k:
			back, closed := s.close(s.path, s.clock)
			if closed {
				return append(subset.Convert[int](s.path), back...), true
			}
			s.pop()
		case s.next[top] == len(arcs):
			s.pop()
		default:
			v := arcs[s.next[top]].To
			s.next[top]++
			if s.has(v) && !s.onPath[v] && s.canReturn(v, len(s.path)+1) {
				s.push(v)
			}
		}
	}
	return nil, true
}

func (s *search) push(v int) {
	s.path = append(s.path, int32(v))
	s.next = append(s.next, 0)
	s.onPath[v] = true
}

func (s *search) pop() {
	top := len(s.path) - 1
	s.onPath[s.path[top]] = false
	s.path = s.path[:top]
	s.next = s.next[:top]
}

// measure finds the vertices from which k/2 arcs or fewer lead to u.
func (s *search) measure(u int) {
	for _, v := range s.near {
		s.home[v] = 0
	}
	s.near = append(s.near[:0], u)
	s.home[u] = 1
	for i := 0; i < len(s.near) && s.home[s.near[i]] <= s.k/2; i++ {
		v := s.near[i]
		s.spend(len(s.in[v]))
		for _, arc := range s.in[v] {
			if s.has(arc.To) && s.home[arc.To] == 0 {
				s.home[arc.To] = s.home[v] + 1
				s.near = append(s.near, arc.To)
			}
		}
	}
}

// canReturn reports whether v is close enough to the start to be the cycle's p-th vertex.
func (s *search) canReturn(v, p int) bool {
	arcsLeft := s.k - p + 1
	return s.long || arcsLeft > s.k/2 || s.home[v] != 0 && s.home[v]-1 <= arcsLeft
}
