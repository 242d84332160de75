package cycle

import (
	"math"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/components"
	"repsets/core/internal/problem"
)

// board is the part of the graph in which a cycle is still sought. Vertices only
// ever leave it, each at a time of its own, so a trace can look back at any moment.
type board struct {
	meter   *problem.Run
	graph   *graph.Graph
	in, out graph.Adjacency
	block   []int // of each edge, or nil; no cycle leaves its block

	clock     int   // removals so far
	until     []int // the last time at which each vertex is there
	left      int
	ins, outs []int // arcs from and to the vertices that are left

	searches int
	seen     []int // the last search to see each vertex
	from     []int
	reached  []int // by the last search, in order
	work     int   // arcs looked at
}

// withinComponents keeps the edges that lie inside a strong component of k or more vertices.
func withinComponents(g *graph.Graph, k int) *graph.Graph {
	var strong components.Strong
	strong.Find(g.Out(), nil)
	members := strong.Members()
	return keepEdges(g, func(_ int, e graph.Edge) bool {
		return strong.Of[e.U] == strong.Of[e.V] && len(members[strong.Of[e.U]]) >= k
	})
}

func keepEdges(g *graph.Graph, keep func(i int, e graph.Edge) bool) *graph.Graph {
	part := &graph.Graph{Directed: g.Directed, Labels: g.Labels}
	for i, e := range g.Edges {
		if keep(i, e) {
			part.Edges = append(part.Edges, e)
		}
	}
	return part
}

func newBoard(run *problem.Run, g *graph.Graph, block []int) *board {
	n := g.N()
	b := &board{
		meter: run, graph: g, in: g.In(), out: g.Out(), block: block, left: n, until: slices.Repeat([]int{math.MaxInt}, n),
		ins: make([]int, n), outs: make([]int, n), seen: make([]int, n), from: make([]int, n),
	}
	for v := range n {
		b.ins[v] = len(b.in[v])
		b.outs[v] = len(b.out[v])
	}
	for v := range n {
		if b.has(v) && b.deadEnd(v) {
			b.remove(v)
		}
	}
	return b
}

func (b *board) has(v int) bool { return b.until[v] >= b.clock }

// snapshot tells, at any later time, whether a vertex is on the board now.
func (b *board) snapshot() func(v int) bool {
	now := b.clock
	return func(v int) bool { return b.until[v] >= now }
}

// deadEnd reports whether v has too few edges left for a cycle to pass through it.
func (b *board) deadEnd(v int) bool {
	return b.ins[v] == 0 || b.outs[v] == 0 || !b.graph.Directed && b.outs[v] == 1
}

// remove takes u away, and with it the dead ends that this makes. All removals together take O(n + m).
func (b *board) remove(u int) {
	b.until[u] = b.clock
	b.clock++
	going := []int{u}
	lose := func(arcs []graph.Arc, degree []int) {
		for _, arc := range arcs {
			degree[arc.To]--
			if b.has(arc.To) && b.deadEnd(arc.To) {
				b.until[arc.To] = b.clock - 1
				going = append(going, arc.To)
			}
		}
	}
	for ; len(going) > 0; going = going[1:] {
		lose(b.out[going[0]], b.ins)
		lose(b.in[going[0]], b.outs)
		b.left--
	}
}

// joins reports whether an edge leads from v to u.
func (b *board) joins(v, u int) bool {
	arcs, other := b.out[v], u
	if len(b.in[u]) < len(arcs) {
		arcs = b.in[u]
		other = v
	}
	b.spend(len(arcs))
	return slices.ContainsFunc(arcs, func(arc graph.Arc) bool { return arc.To == other })
}

// wayBack searches breadth first from a path's end to its start, around the rest
// of the path, on the board as it was at the given time. It takes O(m).
func (b *board) wayBack(path []int32, time int) (back []int, closed bool) {
	start, end := int(path[0]), int(path[len(path)-1])
	b.searches++
	for _, v := range path {
		b.seen[v] = b.searches
	}
	block := b.blockInto(path)
	b.reached = append(b.reached[:0], end)
	for i := 0; i < len(b.reached); i++ {
		v := b.reached[i]
		b.spend(len(b.out[v]))
		for _, arc := range b.out[v] {
			switch {
			case arc.To == start:
				for ; v != end; v = b.from[v] {
					back = append(back, v)
				}
				slices.Reverse(back)
				return back, true
			case b.seen[arc.To] != b.searches && b.until[arc.To] >= time && (block < 0 || b.block[arc.Edge] == block):
				b.seen[arc.To] = b.searches
				b.from[arc.To] = v
				b.reached = append(b.reached, arc.To)
			}
		}
	}
	return nil, false
}

// blockInto is the block of a path's last edge, or −1 where blocks are not known.
func (b *board) blockInto(path []int32) int {
	if b.block == nil {
		return -1
	}
	end := int(path[len(path)-1])
	b.spend(len(b.in[end]))
	arc, _ := b.in.Find(end, int(path[len(path)-2]))
	return b.block[arc.Edge]
}

func (b *board) spend(work int) {
	b.work += work + 1
	b.meter.Tick(work/2 + 1)
}
