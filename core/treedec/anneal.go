package treedec

import (
	"math/bits"
	"slices"
)

// The local search is simulated annealing on the elimination tree. Its one move
// is a rotation: a vertex v and its parent w change places in the order. Then v
// gets the bag that w had, w gets a new one, and no other bag changes, so a
// move costs about as much as reading a few bags.

const (
	maxAnnealed = 120 // wider orders are left as they are
	maxChildren = 200 // a vertex with more stays where it is
	stages      = 16  // temperatures in one cooling
	energyUnit  = 64  // a rise of this much is accepted half of the time
)

// anneal cools the best order again and again, each time more slowly, until the effort is spent.
func (s *search) anneal(effort int64) {
	if !s.within(effort) || s.score.width > maxAnnealed {
		return
	}
	n := int64(len(s.adj))
	edges := newFilled(s, false).edges
	for round, length := 0, 2000*n; s.within(effort); round++ {
		if left := effort - s.work; left < 2*length {
			length = left
		}
		t := newRotor(s, &edges)
		for stage := range stages {
			t.setTemperature(s.score.width, stage, round)
			for end := s.work + length/stages + 1; s.work < end && s.ctx.Err() == nil; {
				t.sweep(end)
				if scoreOf(t.later).less(s.score) && (stage == stages-1 && s.work >= end || t.width() < s.score.width) {
					s.offer(follow(s.adj, t.order(), 0), "local search")
					s.work += 20 * n
				}
			}
		}
		length += length / 2
		if round >= 24 { // a small graph has long since settled
			return
		}
	}
}

// rotor is an elimination tree that can be rotated.
type rotor struct {
	*search
	edges    *pairSet
	parent   []int32 // −1 at a root
	children [][]int32
	later    [][]int32 // in no order

	energy []int64 // of a vertex, by the number of its later neighbours
	next   int32   // where the sweep goes on
	mark   []uint64
	stamp  uint64
	spare  []int32
}

func newRotor(s *search, edges *pairSet) *rotor {
	n := len(s.adj)
	t := &rotor{
		search: s, edges: edges, parent: slices.Repeat([]int32{-1}, n),
		children: make([][]int32, n), later: make([][]int32, n), mark: make([]uint64, n),
	}
	for v, later := range s.best.Later {
		t.later[v] = make([]int32, len(later))
		for i, u := range later {
			t.later[v][i] = int32(u)
		}
		if len(later) > 0 {
			t.parent[v] = int32(later[0])
			t.children[later[0]] = append(t.children[later[0]], int32(v))
		}
	}
	s.work += 20 * int64(n)
	return t
}

// setTemperature makes a bag's energy grow with its size, and steeply near the width to beat.
func (t *rotor) setTemperature(width, stage, round int) {
	cold := int64(energyUnit) << (round % 3) / 4
	for range stage {
		cold += cold / 4
	}
	t.energy = make([]int64, width+4)
	for size := range t.energy {
		t.energy[size] = cold*int64(size)/4 + cold<<3>>min(width+3-size, 62)
	}
}

// sweep offers each vertex a rotation, unless the work reaches end first.
func (t *rotor) sweep(end int64) {
	for range t.parent {
		if t.next++; int(t.next) == len(t.parent) {
			t.next = 0
		}
		if t.work++; t.work >= end {
			return
		}
		v := t.next
		w := t.parent[v]
		if w < 0 || len(t.children[v])+len(t.children[w]) > maxChildren {
			continue
		}
		r := t.rng.Uint64()
		if r&3 == 0 { // or a sweep would undo its own free moves
			continue
		}
		if later := t.lowered(v, w); len(later) < len(t.energy) && t.energy[len(later)]-t.energy[len(t.later[v])] <= allowance(r) {
			t.rotate(v, w, later)
		}
	}
}

// allowance turns a uniform r into about −log₂(r / 2⁶⁴) energy units, without floating point.
func allowance(r uint64) int64 {
	zeros := bits.LeadingZeros64(r)
	return int64(zeros)*energyUnit + int64(r>>2%energyUnit)
}

// lowered gives the later neighbours that w would have just before its child v.
func (t *rotor) lowered(v, w int32) []int32 {
	t.stamp++
	read := len(t.later[w])
	for _, c := range t.children[w] {
		if c != v {
			read += t.markLater(c)
		}
	}
	for _, c := range t.children[v] {
		if read += 2; slices.Contains(t.later[c], w) {
			read += t.markLater(c)
		}
	}
	hub := len(t.adj[w]) > 24
	if !hub {
		for _, a := range t.adj[w] {
			t.mark[a.To] = t.stamp
		}
	}
	t.spare = append(t.spare[:0], v)
	for _, u := range t.later[w] {
		if t.mark[u] == t.stamp || hub && t.edges.has(u, w) {
			t.spare = append(t.spare, u)
		}
	}
	t.work += int64(8 + read/4)
	return t.spare
}

func (t *rotor) markLater(v int32) int {
	for _, u := range t.later[v] {
		t.mark[u] = t.stamp
	}
	return len(t.later[v])
}

// rotate puts v above its parent w. The children of v that touch w go with w.
func (t *rotor) rotate(v, w int32, lowered []int32) {
	above := t.parent[w]
	if above >= 0 {
		t.children[above][slices.Index(t.children[above], w)] = v
	}
	t.parent[v], t.parent[w] = above, v
	i := slices.Index(t.children[w], v)
	t.children[w] = slices.Delete(t.children[w], i, i+1)
	staying := t.children[v][:0]
	for _, c := range t.children[v] {
		if slices.Contains(t.later[c], w) {
			t.parent[c], t.children[w] = w, append(t.children[w], c)
		} else {
			staying = append(staying, c)
		}
	}
	t.children[v] = append(staying, w)
	t.later[v], t.later[w], t.spare = t.later[w], lowered, t.later[v]
	t.work += 5
}

func (t *rotor) width() int { return scoreOf(t.later).width }

// order lists the vertices, children before parents.
func (t *rotor) order() []int {
	order := make([]int, 0, len(t.parent))
	for v, p := range t.parent {
		if p < 0 {
			order = append(order, v)
		}
	}
	for i := 0; i < len(order); i++ {
		for _, c := range t.children[order[i]] {
			order = append(order, int(c))
		}
	}
	slices.Reverse(order)
	return order
}
