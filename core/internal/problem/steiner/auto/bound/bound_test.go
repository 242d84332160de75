package bound

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/internal/problem/steiner/auto/sample"
)

const ample = 1 << 40

// check fails unless d bounds the optimum, and spares a lightest tree when asked for one.
func check(t *testing.T, seed uint64, g *network.Net, d *Dual, optimum int64) (deleted int) {
	t.Helper()
	if d.Bound() > optimum || slices.Min(d.Reduced) < 0 {
		t.Fatalf("seed %d: bound %d for the optimum %d, least reduced cost %d", seed, d.Bound(), optimum, slices.Min(d.Reduced))
	}
	meter, marked := sample.Meter(), make([]bool, 2*g.M)
	deleted = d.Hopeless(meter, g, optimum+1, marked)
	h := g.Clone(meter)
	for e := range h.Edges {
		if marked[2*e] && marked[2*e+1] {
			h.Delete(e)
		}
	}
	if got := sample.Optimum(h); got != optimum || h.M != g.M-deleted {
		t.Fatalf("seed %d: deleting %d of a claimed %d edges turns the optimum %d into %d", seed, g.M-h.M, deleted, optimum, got)
	}
	return deleted
}

func TestAscent(t *testing.T) {
	edges, deleted := 0, 0
	for seed, g := range sample.Nets(300) {
		root, optimum := g.Terminals()[int(seed)%g.K], sample.Optimum(g)
		check(t, seed, g, Ascend(sample.Meter(), g, root, 100), optimum)
		edges, deleted = edges+g.M, deleted+check(t, seed, g, Ascend(sample.Meter(), g, root, ample), optimum)
	}
	if 3*deleted < edges {
		t.Errorf("only %d of %d edges were ruled out", deleted, edges)
	}
}

func TestRelaxationIsValidAndNearlyAlwaysTight(t *testing.T) {
	nets, tight := 0, 0
	for seed, g := range sample.Nets(200) {
		optimum := sample.Optimum(g)
		r := Relax(sample.Meter(), g, g.Terminals()[int(seed)%g.K], rand.New(rand.NewPCG(seed, 0)), 0)
		for round := range 30 {
			r.Improve(ample)
			if round%10 == 0 {
				d := r.Certify(ample)
				check(t, seed, g, d, optimum)
				d.Hopeless(sample.Meter(), g, optimum+1, r.Barred)
			}
		}
		d := r.Certify(ample)
		check(t, seed, g, d, optimum)
		if nets++; d.Bound() == optimum {
			tight++
		}
	}
	if 10*tight < 9*nets {
		t.Errorf("the bound was tight on only %d of %d nets", tight, nets)
	}
}

func TestCertifyTrustsNoPrice(t *testing.T) {
	for seed, g := range sample.Nets(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		r := Relax(sample.Meter(), g, g.Terminals()[0], random, ample)
		r.Improve(ample)
		for _, c := range r.cuts {
			c.y = []float64{c.y * 3, -1, 1e300, math.Inf(1), math.NaN(), c.y}[random.IntN(6)]
		}
		check(t, seed, g, r.Certify(ample), sample.Optimum(g))
	}
}
