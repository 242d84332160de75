package sepcoll

import (
	"context"
	"fmt"
	"math/bits"
	"slices"

	"repsets/internal/subset"
)

// Measures is the size and the degrees of a collection.
type Measures struct {
	Size        float64
	Degree      float64 // the largest |χ(A)|, for A of p elements
	DegreePrime float64 // the largest |χ′(B)|, for B of q elements
}

// mostSteps bounds an exhaustive pass, in operations on words.
const mostSteps = 1 << 31

// Unseparated checks the definition on every pair, and returns the first that no
// set separates, or nil. It takes O(Pairs × Len/64), and refuses with
// [ErrTooLarge] where that is billions.
func (c *Collection) Unseparated(ctx context.Context) (*Pair, error) {
	var missed *Pair
	err := c.eachPair(ctx, c.params.P, c.params.Q, func(pair Pair, sets []uint64) bool {
		if first(sets) < 0 {
			missed = &Pair{slices.Clone(pair.A), slices.Clone(pair.B)}
		}
		return missed == nil
	})
	return missed, err
}

// Gains tells for each set how many pairs it is the first to separate. In a
// separating collection they add up to Pairs. It costs as much as [Collection.Unseparated].
func (c *Collection) Gains(ctx context.Context) ([]int64, error) {
	gains := make([]int64, c.size)
	err := c.eachPair(ctx, c.params.P, c.params.Q, func(_ Pair, sets []uint64) bool {
		if i := first(sets); i >= 0 {
			gains[i]++
		}
		return true
	})
	return gains, err
}

// Measure finds the size and the degrees, to set beside [Params.Formula], by
// trying every A and every B.
func (c *Collection) Measure(ctx context.Context) (Measures, error) {
	m := Measures{Size: count(c.live)}
	largest := func(into *float64) func(Pair, []uint64) bool {
		return func(_ Pair, sets []uint64) bool { *into = max(*into, count(sets)); return true }
	}
	if err := c.eachPair(ctx, c.params.P, 0, largest(&m.Degree)); err != nil {
		return Measures{}, err
	}
	if err := c.eachPair(ctx, 0, c.params.Q, largest(&m.DegreePrime)); err != nil {
		return Measures{}, err
	}
	return m, nil
}

func first(sets []uint64) int {
	for w, word := range sets {
		if word != 0 {
			return 64*w + bits.TrailingZeros64(word)
		}
	}
	return -1
}

func count(sets []uint64) float64 {
	ones := 0
	for _, word := range sets {
		ones += bits.OnesCount64(word)
	}
	return float64(ones)
}

// eachPair visits every A of p elements and B of q others, with the bitset
// χ(A) ∩ χ′(B), until visit returns false.
func (c *Collection) eachPair(ctx context.Context, p, q int, visit func(pair Pair, sets []uint64) bool) error {
	n := c.params.N
	pairs := Params{N: n, P: p, Q: q}.Pairs()
	if subset.Times(pairs, int64(len(c.live)+p+q+1)) > mostSteps {
		return fmt.Errorf("%d sets against %.3g pairs is %w a check; lower n, p or q", c.size, float64(pairs), ErrTooLarge)
	}
	chi, both := c.newChain(c.live, p, containing), c.newChain(nil, q, avoiding)
	others, b, visits := make([]int, 0, n), make([]int, q), 0
	for a := range subset.All(n, p) {
		both.restart(chi.follow(a))
		if q > 0 {
			others = complement(others[:0], n, a)
		}
		for places := range subset.All(n-p, q) {
			if visits++; visits%1024 == 1 && ctx.Err() != nil {
				return ctx.Err()
			}
			for i, place := range places {
				b[i] = others[place]
			}
			if !visit(Pair{a, b}, both.follow(b)) {
				return nil
			}
		}
	}
	return nil
}

// complement appends the elements below n that the rising set lacks.
func complement(others []int, n int, set []int) []int {
	for e := range n {
		if len(set) > 0 && set[0] == e {
			set = set[1:]
		} else {
			others = append(others, e)
		}
	}
	return others
}

// chain narrows a bitset of sets by a list of elements, and reuses the work for
// as much of the list as was the same the last time.
type chain struct {
	*Collection
	side     side
	elements []int
	levels   [][]uint64 // levels[i] is narrowed by elements[:i]
}

func (c *Collection) newChain(start []uint64, length int, s side) *chain {
	levels := [][]uint64{start}
	for range length {
		levels = append(levels, make([]uint64, len(c.live)))
	}
	return &chain{Collection: c, side: s, levels: levels}
}

func (c *chain) restart(start []uint64) { c.levels[0], c.elements = start, c.elements[:0] }

func (c *chain) follow(elements []int) []uint64 {
	same := 0
	for same < len(c.elements) && c.elements[same] == elements[same] {
		same++
	}
	c.elements = append(c.elements[:same], elements[same:]...)
	for i := same; i < len(elements); i++ {
		narrow(c.levels[i+1], c.levels[i], c.Incidence(elements[i]), c.side)
	}
	return c.levels[len(elements)]
}
