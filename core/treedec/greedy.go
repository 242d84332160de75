package treedec

import (
	"container/heap"
	"slices"
)

// A pass gives up on a graph that has cost it so much work or so many fill
// edges, and so much more for each vertex. That is ample for any order worth following.
const (
	passWork, passWorkEach = 40_000_000, 1000
	passFill, passFillEach = 500_000, 20
)

// greedy makes one pass that always eliminates the vertex that the rule likes
// best. Ties go to the first vertex, or to a random one in a restart.
func (s *search) greedy(rule string, restart bool) {
	n := len(s.adj)
	f := newFilled(s, rule == MinFill)
	q := newQueue(n)
	rank := func(v int32) int64 {
		if rule == MinFill {
			return f.fill(v)
		}
		return int64(f.degree[v])
	}
	for v := range int32(n) {
		q.rank[v], q.tie[v] = rank(v), uint32(v)
		if restart {
			q.tie[v] = s.rng.Uint32()
		}
	}
	heap.Init(q)

	limit, mostEdges := f.work+passWork+passWorkEach*int64(n), f.edges.count+passFill+passFillEach*n
	order := make([]int, 0, n)
	for q.Len() > 0 && f.work < limit && f.edges.count < mostEdges && (len(order)%64 != 0 || s.ctx.Err() == nil) {
		v := q.heap[0]
		if len(order) < len(s.first) {
			v = int32(s.first[len(order)])
		}
		d := int64(f.degree[v])
		if s.best != nil && d > int64(s.score.width) {
			s.work += f.work
			return
		}
		if d*d/2 > min(limit-f.work, int64(mostEdges)) {
			break
		}
		q.remove(v)
		order = append(order, int(v))
		for _, u := range f.eliminate(v) {
			q.update(u, rank(u))
		}
	}
	s.work += f.work
	clique := q.Len()
	for _, v := range s.first[min(len(order), len(s.first)):] {
		q.remove(int32(v))
		order = append(order, v)
	}
	for _, v := range q.heap {
		order = append(order, int(v))
	}
	s.offer(follow(s.adj, order, clique), rule)
}

// filled is the graph as elimination leaves it.
type filled struct {
	around [][]int32 // may still list eliminated vertices
	degree []int32
	gone   []bool
	edges  pairSet
	// triangles counts the edges among each vertex's neighbours. It is nil where fill is not asked for.
	triangles []int64

	touched   []int32
	isTouched []bool
	work      int64
}

func newFilled(s *search, withFill bool) *filled {
	n, arcs := len(s.adj), 0
	for _, list := range s.adj {
		arcs += len(list)
	}
	f := &filled{
		around: make([][]int32, n), degree: make([]int32, n), gone: make([]bool, n),
		isTouched: make([]bool, n), edges: newPairSet(arcs), work: 30 * int64(n),
	}
	if withFill {
		f.triangles = make([]int64, n)
	}
	room := make([]int32, 2*arcs)
	for v, list := range s.adj {
		f.around[v], room = room[:0:2*len(list)], room[2*len(list):]
	}
	for v, list := range s.adj {
		for _, a := range list {
			if v < a.To {
				f.connect(int32(v), int32(a.To))
			}
		}
	}
	f.settle()
	return f
}

// fill is the number of pairs of v's neighbours that are not adjacent.
func (f *filled) fill(v int32) int64 {
	d := int64(f.degree[v])
	return d*(d-1)/2 - f.triangles[v]
}

func (f *filled) neighbours(v int32) []int32 {
	if len(f.around[v]) > int(f.degree[v]) {
		f.around[v] = slices.DeleteFunc(f.around[v], func(u int32) bool { return f.gone[u] })
	}
	return f.around[v]
}

// connect adds an edge unless it is there, in time linear in the smaller degree.
func (f *filled) connect(a, b int32) {
	f.work += f.edges.work()
	if !f.edges.add(a, b) {
		return
	}
	if f.degree[a] > f.degree[b] {
		a, b = b, a
	}
	if f.triangles != nil {
		f.work += int64(f.degree[a]) * f.edges.work()
		for _, c := range f.neighbours(a) {
			if f.edges.has(b, c) {
				f.triangles[a]++
				f.triangles[b]++
				f.triangles[c]++
				f.touch(c)
			}
		}
	}
	f.around[a], f.around[b] = append(f.around[a], b), append(f.around[b], a)
	f.degree[a]++
	f.degree[b]++
	f.work += 4
}

// eliminate takes v away, and lists the vertices whose degree or fill may have changed.
func (f *filled) eliminate(v int32) []int32 {
	later := f.neighbours(v)
	for i, a := range later {
		for _, b := range later[:i] {
			f.connect(a, b)
		}
	}
	f.gone[v] = true
	for _, u := range later {
		f.degree[u]--
		if f.triangles != nil {
			f.triangles[u] -= int64(len(later) - 1)
		}
		f.touch(u)
	}
	return f.settle()
}

func (f *filled) touch(v int32) {
	if !f.isTouched[v] {
		f.isTouched[v] = true
		f.touched = append(f.touched, v)
	}
}

// settle gives the remaining vertices touched since the last call.
func (f *filled) settle() []int32 {
	for _, v := range f.touched {
		f.isTouched[v] = false
	}
	f.work += 4 * int64(len(f.touched))
	touched := slices.DeleteFunc(f.touched, func(v int32) bool { return f.gone[v] })
	f.touched = f.touched[:0]
	return touched
}

// queue is a heap of vertices by rank and then by tie.
type queue struct {
	heap, place []int32
	rank        []int64
	tie         []uint32
}

func newQueue(n int) *queue {
	q := &queue{heap: make([]int32, n), rank: make([]int64, n), tie: make([]uint32, n)}
	for v := range q.heap {
		q.heap[v] = int32(v)
	}
	q.place = slices.Clone(q.heap)
	return q
}

func (q *queue) update(v int32, rank int64) {
	if q.rank[v] != rank {
		q.rank[v] = rank
		heap.Fix(q, int(q.place[v]))
	}
}

func (q *queue) remove(v int32) { heap.Remove(q, int(q.place[v])) }

func (q *queue) Len() int { return len(q.heap) }

func (q *queue) Less(i, j int) bool {
	u, v := q.heap[i], q.heap[j]
	return q.rank[u] < q.rank[v] || q.rank[u] == q.rank[v] && q.tie[u] < q.tie[v]
}

func (q *queue) Swap(i, j int) {
	q.heap[i], q.heap[j] = q.heap[j], q.heap[i]
	q.place[q.heap[i]], q.place[q.heap[j]] = int32(i), int32(j)
}

func (q *queue) Push(any) { panic("treedec: a queue only shrinks") }

func (q *queue) Pop() any {
	q.heap = q.heap[:len(q.heap)-1]
	return nil
}
