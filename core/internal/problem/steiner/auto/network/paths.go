package network

// Heap is a priority queue of integers, least key first. An item whose key
// falls is pushed again, and the caller skips the stale copy. container/heap
// would box every item.
type Heap []entry

type entry struct {
	key  int64
	item int
}

// Push adds an item in O(log n).
func (h *Heap) Push(key int64, item int) {
	s := append(*h, entry{})
	i := len(s) - 1
	for ; i > 0 && s[(i-1)/2].key > key; i = (i - 1) / 2 {
		s[i] = s[(i-1)/2]
	}
	s[i], *h = entry{key, item}, s
}

// Least is the least key. The heap must not be empty.
func (h *Heap) Least() int64 { return (*h)[0].key }

// Pop removes an item of least key in O(log n).
func (h *Heap) Pop() (key int64, item int) {
	s := *h
	top := s[0]
	last := s[len(s)-1]
	n := len(s) - 1
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && s[child+1].key < s[child].key {
			child++
		}
		if s[child].key >= last.key {
			break
		}
		s[i] = s[child]
		i = child
	}
	s[i], *h = last, s[:n]
	return top.key, top.item
}

// Direction says which way paths run.
type Direction int

// The directions.
const (
	FromSources Direction = iota
	ToSources
)

// Nearest gives each vertex its distance from or to the nearest source, or
// [Far], and that source. Arc a has length[a] ≤ Far. It takes O(m log n).
func (g *Net) Nearest(meter *Meter, sources []int, length []int64, way Direction) (distance []int64, source []int) {
	meter.Spend(4*g.N() + g.M)
	distance = make([]int64, g.N())
	source = make([]int, g.N())
	for v := range distance {
		distance[v] = Far
	}
	var heap Heap
	for _, s := range sources {
		distance[s] = 0
		source[s] = s
		heap.Push(0, s)
	}
	for len(heap) > 0 {
		d, u := heap.Pop()
		if d > distance[u] {
			continue
		}
		for _, a := range g.Adj[u] {
			if via := d + length[a.ID^int(way)]; via < distance[a.To] {
				distance[a.To] = via
				source[a.To] = source[u]
				heap.Push(via, a.To)
			}
		}
	}
	return distance, source
}

// Sets is a partition of 0 … n−1 whose classes can be merged.
type Sets []int

// NewSets puts each of n elements in a class of its own.
func NewSets(n int) Sets {
	s := make(Sets, n)
	for i := range s {
		s[i] = i
	}
	return s
}

// Find names the class of v, in amortised O(log n).
func (s Sets) Find(v int) int {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// Union merges the classes of u and v, and reports whether they were two.
func (s Sets) Union(u, v int) bool {
	u = s.Find(u)
	v = s.Find(v)
	s[u] = v
	return u != v
}
