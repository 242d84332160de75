package bound

import (
	"math"
	"math/rand/v2"
	"slices"

	"repsets/core/internal/problem/steiner/auto/network"
)

// Relaxation converges on the best prices. They are the dual of the linear
// program that gives each arc a use x ≥ 0, asks that every cut be entered with a
// total use of 1, and minimises Σ weight·x. On sparse graphs its optimum is nearly
// always that of the Steiner tree, and its x is the tree.
//
// The program is solved by the proximal point method. Around a centre x̄, prices
// y make an arc's use
//
//	x = max(0, z),  z = x̄ − ρ·weight + Σ y over the cuts that the arc enters.
//
// Each cut in turn has its price set so that its arcs' use is 1, or to 0 if the
// use is higher even then. After a sweep the centre moves to x. Cuts that x
// leaves short are found by maximum flows, and cuts that stay free are forgotten.
//
// All this is in floating point and proves nothing: [Relaxation.Certify] does.
type Relaxation struct {
	// Barred marks the arcs that the caller has ruled out.
	Barred []bool

	g      *network.Net
	meter  *network.Meter
	random *rand.Rand
	root   int

	rho       float64
	centre, z []float64
	cuts      []*cut
	known     map[uint64]*cut // by the hash of their arcs
	flow      flow
}

type cut struct {
	arcs []int32 // that enter it
	y    float64 // ρ times its price
	idle int     // rounds for which y has been 0
	hash uint64
}

const (
	sweeps  = 12 // in a round
	maxIdle = 2  // rounds after which a free cut is forgotten
)

// Relax starts from the prices of a dual ascent that spends at most about budget.
// g must be compact and stay unchanged.
func Relax(meter *network.Meter, g *network.Net, root int, random *rand.Rand, budget int64) *Relaxation {
	arcs := 2 * len(g.Edges)
	r := &Relaxation{
		Barred: make([]bool, arcs), g: g, meter: meter, random: random, root: root,
		centre: make([]float64, arcs), z: make([]float64, arcs), known: map[uint64]*cut{}, flow: newFlow(g),
	}
	meter.Spend(10 * arcs)
	r.rho = 1 / float64(slices.Sorted(slices.Values(g.Weights()))[arcs/2])
	start := Dual{Root: root, Reduced: g.Weights()}
	start.ascend(meter, g, budget, func(arcs []int32, y int64) { r.cutOf(arcs).y = r.rho * float64(y) })
	return r
}

// Use is how much of arc a the program takes at present, from 0 to 1.
func (r *Relaxation) Use(a int) float64 { return min(1, r.centre[a]) }

// Improve runs one round. It stops looking for new cuts once it has spent budget.
func (r *Relaxation) Improve(budget int64) {
	r.refresh()
	r.separate(budget)
	size := 0
	for _, c := range r.cuts {
		size += 12 + len(c.arcs)
	}
	for range sweeps {
		// In a fixed order the sweeps can circle without converging.
		r.random.Shuffle(len(r.cuts), func(i, j int) { r.cuts[i], r.cuts[j] = r.cuts[j], r.cuts[i] })
		for _, c := range r.cuts {
			r.adjust(c)
		}
		for a, z := range r.z {
			x := positive(z)
			r.z[a] = z + x - r.centre[a]
			r.centre[a] = x
		}
		r.meter.Spend((size + len(r.z)) / 3)
	}
}

// refresh forgets idle cuts and barred arcs, and computes z anew.
func (r *Relaxation) refresh() {
	r.cuts = slices.DeleteFunc(r.cuts, func(c *cut) bool {
		c.idle++
		if c.y > 0 {
			c.idle = 0
		}
		if c.idle < maxIdle {
			return false
		}
		delete(r.known, c.hash)
		return true
	})
	for a := range r.z {
		// The conversion forbids a fused multiply-add, which only some platforms have.
		r.z[a] = r.centre[a] - float64(r.rho*float64(r.g.Edges[a>>1].W))
		if r.Barred[a] {
			r.z[a] = -math.MaxFloat32
		}
	}
	for _, c := range r.cuts {
		c.arcs = slices.DeleteFunc(c.arcs, func(a int32) bool { return r.Barred[a] })
		for _, a := range c.arcs {
			r.z[a] += c.y
		}
		r.meter.Spend(1 + len(c.arcs)/4)
	}
}

// cutOf returns the cut that these arcs enter, adding it if it is new.
// A clash of hashes only loses a cut, which weakens the bound and no more.
func (r *Relaxation) cutOf(arcs []int32) *cut {
	var hash uint64
	for _, a := range arcs {
		h := uint64(a+1) * 0x9e3779b97f4a7c15
		hash += (h ^ h>>31) * 0xbf58476d1ce4e5b9
	}
	r.meter.Spend(10 + len(arcs)/2)
	c := r.known[hash]
	if c == nil {
		c = &cut{arcs: slices.Clone(arcs), hash: hash}
		r.known[hash] = c
		r.cuts = append(r.cuts, c)
	}
	return c
}

// adjust moves c's price to where its arcs' use is 1, or to 0. The use is a
// convex, piecewise linear function of the price, so Newton's method ends.
func (r *Relaxation) adjust(c *cut) {
	z := r.z
	use := 0.0
	inUse := 0
	next := math.Inf(-1)
	for _, a := range c.arcs {
		if v := z[a]; v > 0 {
			use += v
			inUse++
		} else if v > next {
			next = v
		}
	}
	if use >= 1 && c.y == 0 || len(c.arcs) == 0 {
		return
	}
	step := 1 - next
	if inUse > 0 {
		step = (1 - use) / float64(inUse)
	}
	for overshot := step+next > 0; overshot; {
		use = 0
		inUse = 0
		for _, a := range c.arcs {
			if v := z[a]; v+step > 0 {
				use += v
				inUse++
			}
		}
		shorter := (1 - use) / float64(inUse)
		overshot = shorter < step
		if overshot {
			step = shorter
		}
	}
	step = max(step, -c.y)
	c.y += step
	for _, a := range c.arcs {
		z[a] += step
	}
}

// positive is max(z, 0), without the built-in's care for NaN.
func positive(z float64) float64 {
	if z > 0 {
		return z
	}
	return 0
}
