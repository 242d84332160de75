package layout

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

// maxPolished is the size of the largest component that is polished.
const maxPolished = 60

// What a drawing pays, on the scale of its stress.
const (
	crossingCost = 0.35
	crowdingCost = 40   // times the square of the room that is lacking
	wantedApart  = 0.7  // between two vertices
	wantedClear  = 0.36 // between a vertex and an edge
)

// polisher improves a drawing a vertex at a time.
type polisher struct {
	*stress
	at     []vec
	unit   float64 // the length that an edge aims for
	random *rand.Rand
}

// best tries several starts and keeps the cheapest drawing in which nothing touches.
func (s *stress) best(random *rand.Rand, share float64) []vec {
	n, m := len(s.vertices), len(s.edges)
	round := (n + 2*m) * (n + m) // the work of trying one move for each vertex
	budget := int(share * 3e7)
	var winner *polisher
	lowest := math.Inf(1)
	for start := range min(max(budget/(100*round), 1), 12) {
		p := &polisher{stress: s, at: s.classical(random), unit: 1, random: random}
		for v := range p.at[:n*min(start, 1)] {
			p.at[v] = anywhere(random).times(4)
		}
		s.majorise(p.at, 200)
		s.rescale(p.at)
		// Where an edge passes many vertices, all need more room.
		p.enlarge(max(1, float64(m)/float64(2*n)))
		if p.polish(min(60, budget/round)); p.total() < lowest {
			winner, lowest = p, p.total()
		}
	}
	for try := 0; try < 8 && 20*round <= budget && winner.lack() >= 1.25; try++ {
		winner.enlarge(1.2)
		winner.polish(min(60, budget/round/2))
	}
	if lack := winner.lack(); lack < 1.25 {
		scale(winner.at, lack)
		return winner.at
	}
	return s.circle(winner.at)
}

func (p *polisher) enlarge(by float64) {
	scale(p.at, by)
	p.unit *= by
}

// polish offers each vertex that many moves, ever shorter, and takes those that pay.
func (p *polisher) polish(moves int) {
	const perVisit = 4
	for visit, visits := 0, moves/perVisit; visit < visits; visit++ {
		left := float64(visits-visit) / float64(visits)
		for v := range p.at {
			cost, flawed := p.cost(v)
			for i := 0; i < perVisit && flawed; i++ {
				before, reach := p.at[v], float64(float64(left*left)*p.unit)+0.1
				p.at[v] = before.plus(anywhere(p.random).times(reach * [...]float64{4, 2, 1, 0.5}[i]))
				if moved, _ := p.cost(v); moved < cost {
					cost = moved
				} else {
					p.at[v] = before
				}
			}
		}
	}
}

// cost is what the drawing pays on account of v, and whether any of that is for more than stress.
func (p *polisher) cost(v int) (cost float64, flawed bool) {
	here, flaws := p.at[v], 0.0
	lacking := func(room, wanted float64) float64 { return float64(crowdingCost * (wanted - room) * (wanted - room)) }
	for i, t := range p.termsOf(v) {
		if d := float64(t.d); d > 0 {
			apart := here.minus(p.at[p.pivots[i]]).length()
			strain := apart/p.unit/d - 1
			cost, flaws = cost+float64(strain*strain), flaws+lacking(min(apart, wantedApart), wantedApart)
		}
	}
	for _, e := range p.edges {
		if int(e[0]) == v || int(e[1]) == v {
			continue
		}
		a, b := p.at[e[0]], p.at[e[1]]
		flaws += lacking(toSegment(here, a, b, wantedClear), wantedClear)
		for _, u := range p.around[v] {
			if u != e[0] && u != e[1] && crosses(here, p.at[u], a, b) {
				flaws += crossingCost / (p.unit * p.unit)
			}
		}
	}
	for _, u := range p.around[v] {
		for w, q := range p.at {
			if w != v && w != int(u) {
				flaws += lacking(toSegment(q, here, p.at[u], wantedClear), wantedClear)
			}
		}
	}
	return cost + flaws, flaws > 0
}

func (p *polisher) total() (sum float64) {
	for v := range p.at {
		cost, _ := p.cost(v)
		sum += cost
	}
	return sum
}

// lack is the factor by which the drawing would have to grow for nothing to touch.
func (p *polisher) lack() float64 {
	most := 1.0
	for v, here := range p.at {
		for _, q := range p.at[:v] {
			most = max(most, elbowRoom/here.minus(q).length())
		}
		for _, e := range p.edges {
			if int(e[0]) != v && int(e[1]) != v {
				most = max(most, clearance/toSegment(here, p.at[e[0]], p.at[e[1]], clearance))
			}
		}
	}
	return most
}

// circle is the drawing for a graph too dense for any other. It keeps the order
// in which the vertices lie around the centre of at.
func (s *stress) circle(at []vec) []vec {
	n, middle := len(at), centre(at)
	order := make([]int, n)
	for v := range order {
		order[v] = v
	}
	bearing := func(v int) float64 { d := at[v].minus(middle).unit(); return math.Copysign(1-d.x, d.y) }
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(bearing(u), bearing(v)) })
	// A turn of 2π/n, made by squaring a tiny one, since sines differ between machines.
	step := vec{1, 2 * math.Pi / float64(n<<16)}.unit()
	for range 16 {
		step = step.turn(step)
	}
	here := vec{float64(n) / (2 * math.Pi), 0}
	for _, v := range order {
		at[v], here = here, here.turn(step)
	}
	scale(at, (&polisher{stress: s, at: at}).lack())
	return at
}
