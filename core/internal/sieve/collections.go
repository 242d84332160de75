package sieve

import (
	"cmp"
	"math"
	"math/bits"
	"sync"
	"sync/atomic"

	"repsets/core/internal/problem"
	"repsets/core/sepcoll"
)

// Failure is the most that random collections add to the error bound of a run.
const Failure = 1.0 / (1 << failureBits)

const failureBits = 30

// The most pairs (A, B) for which a collection is built greedily and verified.
const (
	mostPairsOfUniverse = 100_000 // over the whole universe, once for a run
	mostPairsOfFamily   = 2_000   // over the elements of one family
)

// mostBytesCached bounds the random collections that are kept for stages other than the current one.
const mostBytesCached = 32 << 20

// mostCertainty is where 2^−certainty leaves the range of a float64. No collection with such a q fits in memory.
const mostCertainty = 1000

// Collections builds and keeps the separating collections of a run.
type Collections struct {
	Meter    Meter
	Name     problem.Collection
	Advice   string // what else to change if a collection does not fit
	Universe int
	X        float64 // 0 for the default
	Seed     uint64
	Steps    int   // the most sievings that one solution passes through
	EveryY   bool  // the bound on failure is for all Y at once, not for a given one
	Memory   int64 // the most that one collection may take
	*Shelf
}

// Shelf is what the workers of a run share. Its zero value is empty.
type Shelf struct {
	byChance atomic.Bool

	lock     sync.Mutex
	verified map[[3]int]*sepcoll.Collection // by n, p and q
	random   map[draw]*sepcoll.Collection
	split    map[draw]*split
	hashed   map[draw]*hashed
	bytes    int
	stage    int
}

// DroppedByChance reports whether a collection that may be wrong has dropped a set.
func (s *Shelf) DroppedByChance() bool { return s.byChance.Load() }

// draw names a random collection. Those of different stages or rounds are independent.
type draw struct{ stage, round, p, q int }

// listable reports whether a verified collection is cheap enough.
func listable(n, p, q int, most int64) bool {
	params := sepcoll.Params{N: n, P: p, Q: q}
	return p == 0 || min(q, n-p) == 0 || n <= sepcoll.MaxGreedyElements && params.Pairs() <= most
}

func (c *Collections) greedy(n, p, q int) *sepcoll.Collection {
	c.lock.Lock()
	defer c.lock.Unlock()
	key := [3]int{n, p, q}
	if c.verified == nil {
		c.verified = map[[3]int]*sepcoll.Collection{}
	}
	if c.verified[key] == nil {
		built, err := sepcoll.Greedy(c.Meter.Context(), sepcoll.Params{N: n, P: p, Q: q, X: c.X, Seed: c.Seed})
		c.Meter.Must(err)
		c.verified[key] = built
	}
	return c.verified[key]
}

// drawn is a random collection over at least n elements. It may be thrown away
// and drawn again, over more elements, without a change to the earlier ones.
func (c *Collections) drawn(d draw, n int) *sepcoll.Collection {
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.random == nil || d.stage != c.stage && c.bytes > mostBytesCached {
		c.random = map[draw]*sepcoll.Collection{}
		c.bytes = 0
	}
	c.stage = d.stage
	if old := c.random[d]; old != nil && old.Params().N >= n {
		return old
	}
	params := c.paramsOf(d, max(min(n+n/2, c.Universe), n, d.p+d.q))
	certainty := c.certainty(d)
	bytes := int64(min(float64(params.N+8)*randomSize(params, certainty)/8, 1<<62))
	c.Meter.Reserve(bytes)
	if certainty > mostCertainty {
		c.Meter.Reserve(math.MaxInt64)
	}
	built, err := sepcoll.Random(math.Ldexp(1, -certainty))(c.Meter.Context(), params)
	c.Meter.Must(err)
	c.random[d] = built
	c.bytes += int(bytes)
	return built
}

// paramsOf asks for a collection over n elements: a small one for a lone family, and otherwise one that makes a fast dynamic program.
func (c *Collections) paramsOf(d draw, n int) sepcoll.Params {
	usual := float64(d.p) / float64(max(d.p+d.q, 1))
	if c.Steps > 1 {
		usual = float64(d.p) / float64(max(d.p+2*d.q, 1))
	}
	if d.q == 0 {
		usual = 0
	}
	return sepcoll.Params{
		N: n, P: d.p, Q: d.q, X: cmp.Or(c.X, usual), Memory: c.Memory,
		Seed: c.Seed ^ uint64(d.stage<<8|d.round+1)*0x9e3779b97f4a7c15,
	}
}

// certainty is the c for which a draw may miss a pair with probability 2^−c.
func (c *Collections) certainty(d draw) int {
	// Round r may fail with 2^−(r+1) of its step's share, so all rounds together stay within it.
	certainty := failureBits + bits.Len(uint(max(c.Steps, 1)-1)) + d.round + 1
	if c.EveryY {
		certainty += d.q * bits.Len(uint(c.Universe))
	}
	return certainty
}

// randomSize is the number of sets in a random collection.
func randomSize(params sepcoll.Params, certainty int) float64 {
	return float64(certainty) * math.Ln2 * params.Formula().Size
}
