package treedec

import "container/heap"

// boundWork is the most that a lower bound may take, in the units of Options.Effort.
const boundWork = 30_000_000

// lowerBound is a width that no decomposition goes below. Contracting an edge never raises the treewidth,
// and no graph has a treewidth below its least degree. So it contracts a vertex of the least degree
// into the neighbour with which it shares the fewest others, over and over, and notes the largest such degree.
func (s *search) lowerBound() (bound int) {
	f := newFilled(s, false)
	q := newQueue(len(s.adj))
	for v, degree := range f.degree {
		q.rank[v], q.tie[v] = int64(degree), uint32(v)
	}
	heap.Init(q)
	for limit := f.work + boundWork; q.Len() > bound && f.work < limit && s.ctx.Err() == nil; {
		v := q.heap[0]
		bound = max(bound, int(f.degree[v]))
		q.remove(v)
		for _, u := range f.contract(v) {
			q.update(u, int64(f.degree[u]))
		}
	}
	return bound
}

// contract merges v into one of its neighbours, and lists those.
func (f *filled) contract(v int32) []int32 {
	around := f.neighbours(v)
	into, fewest := int32(-1), len(around)
	for _, a := range around {
		shared := 0
		for _, b := range around {
			if a != b && f.edges.has(a, b) {
				shared++
			}
		}
		if shared < fewest {
			into, fewest = a, shared
		}
	}
	f.work += int64(len(around)*len(around)) * f.edges.work()
	f.gone[v] = true
	for _, u := range around {
		f.degree[u]--
		if u != into {
			f.connect(u, into)
		}
	}
	return around
}
