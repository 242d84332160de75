package bound

import "repsets/core/internal/problem/steiner/auto/network"

// Ascend prices the cuts of a compact net by Wong's dual ascent. It gives up,
// with prices that are valid but low, once it has spent budget.
//
// The vertices that reach a terminal along arcs of reduced cost 0 form a cut,
// unless the root is among them. Its price can rise until one more arc falls to
// 0. Cuts with few arcs go first, since they use up the least.
func Ascend(meter *network.Meter, g *network.Net, root int, budget int64) *Dual {
	d := &Dual{Root: root, Reduced: g.Weights()}
	d.ascend(meter, g, budget, nil)
	return d
}

// ascend raises d further, and tells priced, if not nil, of each new cut.
func (d *Dual) ascend(meter *network.Meter, g *network.Net, budget int64, priced func(arcs []int32, y int64)) {
	s := ascent{Dual: d, g: g, meter: meter, inside: make([]int, g.N()), active: make([]bool, g.N())}
	var queue network.Heap
	for _, t := range g.Terminals() {
		s.active[t] = true
		if t != d.Root {
			queue.Push(int64(len(g.Adj[t])), t)
		}
	}
	for stop := meter.Spent + budget; len(queue) > 0 && meter.Spent < stop; {
		_, t := queue.Pop()
		s.turn++
		s.terminal = t
		s.cut = s.cut[:0]
		s.active[t] = s.absorb(t)
		for s.active[t] {
			least := s.tidy()
			size := int64(len(s.cut))
			if meter.Spent > stop || len(queue) > 0 && outgrows(size, queue.Least()) {
				queue.Push(size, t)
				break
			}
			s.price = least
			s.active[t] = s.raise(priced)
		}
	}
}

// outgrows reports whether a cut should make way for a smaller one. It may be a
// quarter larger, because a cut that is taken up again has to be found afresh.
func outgrows(size, smallest int64) bool { return 4*size > 5*smallest }

type ascent struct {
	*Dual
	g     *network.Net
	meter *network.Meter
	// active marks the root, and the terminals that no other active one reaches at no cost.
	active []bool

	terminal int     // whose cut is growing
	turn     int     // how many cuts have been taken up
	inside   []int   // equals turn at the vertices of the cut
	cut      []int32 // the arcs that enter it
	price    int64
	stack    []int
}

// absorb adds to the cut v and all that reaches v at no cost. It reports false
// on meeting another active terminal, whose own cut is then the better one to raise.
func (s *ascent) absorb(v int) bool {
	s.inside[v] = s.turn
	s.stack = append(s.stack[:0], v)
	work := 0
	defer func() { s.meter.Spend(1 + work/3) }()
	for i := 0; i < len(s.stack); i++ {
		u := s.stack[i]
		if s.active[u] && u != s.terminal {
			return false
		}
		work += len(s.g.Adj[u])
		for _, a := range s.g.Adj[u] {
			switch in := a.ID ^ 1; {
			case s.inside[a.To] == s.turn:
			case s.Reduced[in] == 0:
				s.inside[a.To] = s.turn
				s.stack = append(s.stack, a.To)
			default:
				s.cut = append(s.cut, int32(in))
			}
		}
	}
	return true
}

// tidy drops the arcs that now lie inside the cut, and returns the least reduced cost of the rest.
func (s *ascent) tidy() int64 {
	s.meter.Spend(1 + len(s.cut)/2)
	least := network.Far
	entering := s.cut[:0]
	for _, a := range s.cut {
		if s.inside[s.g.Tail(int(a))] != s.turn {
			least = min(least, s.Reduced[a])
			entering = append(entering, a)
		}
	}
	s.cut = entering
	return least
}

// raise prices the cut and grows it along the arcs that fall to 0, as absorb does.
func (s *ascent) raise(priced func(arcs []int32, y int64)) bool {
	s.Value += s.price
	if priced != nil {
		priced(s.cut, s.price)
	}
	for _, a := range s.cut {
		s.Reduced[a] -= s.price
	}
	for _, a := range s.cut {
		if s.Reduced[a] != 0 {
			continue
		}
		if v := s.g.Tail(int(a)); s.inside[v] != s.turn && !s.absorb(v) {
			return false
		}
	}
	return true
}
