package bound

import "repsets/core/internal/problem/steiner/auto/network"

const (
	shortfall = 0.004 // the least by which a cut worth adding is short of 1
	nested    = 10    // the most cuts for one terminal in a round
)

// flow is a flow towards one terminal, with the arcs' uses as capacities.
type flow struct {
	on      []float64 // on[a] = −on[a^1]
	touched []int     // arcs that have carried some
	source  []bool

	search  int   // counts the searches
	seen    []int // equals search at the vertices that the last one reached
	reached []int // lists them
	onward  []int // the arc by which each goes on to the terminal
	cut     []int32
}

func newFlow(g *network.Net) flow {
	return flow{
		on: make([]float64, 2*len(g.Edges)), source: make([]bool, g.N()),
		seen: make([]int, g.N()), onward: make([]int, g.N()),
	}
}

// separate adds cuts that the uses leave short. A terminal that has been served
// becomes a source for the later ones, which keeps their searches local.
func (r *Relaxation) separate(budget int64) {
	f := &r.flow
	stop := r.meter.Spent + budget
	clear(f.source)
	f.source[r.root] = true
	terminals := r.g.Terminals()
	r.random.Shuffle(len(terminals), func(i, j int) { terminals[i], terminals[j] = terminals[j], terminals[i] })
	for _, t := range terminals {
		if t != r.root && r.meter.Spent < stop {
			r.serve(t)
		}
		f.source[t] = true
		for _, a := range f.touched {
			f.on[a], f.on[a^1] = 0, 0
		}
		f.touched = f.touched[:0]
	}
}

// serve sends a unit of flow to t, along wide paths first. Where a short cut
// blocks it, pricing that cut at once opens the cheapest way on.
func (r *Relaxation) serve(t int) {
	for sent, width, added := 0.0, 0.25, 0; sent < 1-shortfall && width > shortfall/2 && added < nested; {
		if s, found := r.seek(t, width); found {
			sent += r.augment(s, t)
		} else if arcs, use := r.frontier(); use < 1-shortfall {
			r.adjust(r.cutOf(arcs))
			added++
		} else {
			width /= 4
		}
	}
}

func (r *Relaxation) room(a int) float64 { return positive(r.z[a]) - r.flow.on[a] }

// seek searches back from t for a source, along arcs with more room than width.
func (r *Relaxation) seek(t int, width float64) (source int, found bool) {
	f := &r.flow
	f.search++
	f.seen[t] = f.search
	f.reached = append(f.reached[:0], t)
	work := 0
	for i := 0; i < len(f.reached) && !found; i++ {
		arcs := r.g.Adj[f.reached[i]]
		work += len(arcs)
		for _, a := range arcs {
			if f.seen[a.To] != f.search && r.room(a.ID^1) > width {
				f.seen[a.To] = f.search
				f.onward[a.To] = a.ID ^ 1
				f.reached = append(f.reached, a.To)
				if f.source[a.To] {
					source = a.To
					found = true
					break
				}
			}
		}
	}
	r.meter.Spend(1 + work/2)
	return source, found
}

// augment fills the path that seek found, and returns how much it sent.
func (r *Relaxation) augment(source, t int) float64 {
	f := &r.flow
	amount := 1.0
	for v := source; v != t; v = r.g.Head(f.onward[v]) {
		amount = min(amount, r.room(f.onward[v]))
	}
	for v := source; v != t; v = r.g.Head(f.onward[v]) {
		a := f.onward[v]
		f.on[a] += amount
		f.on[a^1] -= amount
		f.touched = append(f.touched, a)
	}
	return amount
}

// frontier gives the arcs that enter what a failed search reached, and their total use.
func (r *Relaxation) frontier() (arcs []int32, use float64) {
	f := &r.flow
	f.cut = f.cut[:0]
	work := 0
	for _, v := range f.reached {
		work += len(r.g.Adj[v])
		for _, a := range r.g.Adj[v] {
			if in := a.ID ^ 1; f.seen[a.To] != f.search && !r.Barred[in] {
				f.cut = append(f.cut, int32(in))
				use += positive(r.z[in])
			}
		}
	}
	r.meter.Spend(1 + work/3)
	return f.cut, use
}
