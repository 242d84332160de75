package sepcoll

import (
	"context"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"

	"repsets/internal/subset"
)

// The reach of [Greedy].
const (
	MaxGreedyElements = 64
	MaxGreedyPairs    = 1 << 20
)

// Greedy lists all the pairs, and while one is not separated, adds the best of a
// few random sets that separate it. Besides A, each set takes the share x of the
// n−p−q elements outside the pair. Sets that later ones make needless are left
// out, and the result is verified by [Collection.Unseparated].
//
// It takes O(Pairs × Len), and stands in for the paper's search of all families.
func Greedy(ctx context.Context, params Params) (*Collection, error) {
	return unlessTrivial(ctx, params, func(p Params) (*Collection, error) {
		if p.N > MaxGreedyElements || p.Pairs() > min(MaxGreedyPairs, p.Memory/64) {
			return nil, fmt.Errorf("%.3g pairs over %d elements is %w a list for the greedy construction; lower n, p or q",
				float64(p.Pairs()), p.N, ErrTooLarge)
		}
		picks, err := cover(ctx, p)
		if err != nil {
			return nil, err
		}
		return verified(ctx, p, dropNeedless(picks))
	})
}

// maskPair is a pair, as A and A ∪ B.
type maskPair struct{ a, both uint64 }

func (m maskPair) separatedBy(set uint64) bool { return set&m.both == m.a }

// pick is a set of the cover, with the pairs that it answers for; it was made for the first.
type pick struct {
	set   uint64
	pairs []maskPair
}

func cover(ctx context.Context, p Params) ([]pick, error) {
	random := rand.New(rand.NewPCG(p.Seed, uint64(p.P)<<32|uint64(p.Q)))
	open := allPairs(p)
	share := uint64(p.X * float64((p.N-p.P-p.Q)<<16))
	var picks []pick
	for owed := uint64(1 << 15); len(open) > 0; owed %= 1 << 16 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		owed += share // Rounding is carried over, so the sizes average out at x.
		next := pick{pairs: []maskPair{open[random.IntN(len(open))]}}
		next.set = bestSet(random, p.N, int(owed>>16), next.pairs[0], open)
		open = slices.DeleteFunc(open, func(pair maskPair) bool {
			if pair.separatedBy(next.set) {
				next.pairs = append(next.pairs, pair)
				return true
			}
			return false
		})
		picks = append(picks, next)
	}
	return picks, nil
}

func allPairs(p Params) []maskPair {
	pairs := make([]maskPair, 0, p.Pairs())
	var others []int
	for a := range subset.All(p.N, p.P) {
		others = complement(others[:0], p.N, a)
		var mask uint64
		for _, e := range a {
			mask |= 1 << e
		}
		for places := range subset.All(len(others), p.Q) {
			both := mask
			for _, place := range places {
				both |= 1 << others[place]
			}
			pairs = append(pairs, maskPair{mask, both})
		}
	}
	return pairs
}

// bestSet tries sets that separate target and have extra more elements, and
// returns the one that separates the most open pairs. The fewer those are, the
// more the choice matters and the more sets it can afford to try.
func bestSet(random *rand.Rand, n, extra int, target maskPair, open []maskPair) (best uint64) {
	others, most := complement(nil, n, elements(target.both)), 0
	for range min(max(1<<15/len(open), 2), 48) {
		set, separated := target.a, 0
		for i := range extra {
			j := i + random.IntN(len(others)-i)
			others[i], others[j] = others[j], others[i]
			set |= 1 << others[i]
		}
		for _, pair := range open {
			if pair.separatedBy(set) {
				separated++
			}
		}
		if separated > most {
			best, most = set, separated
		}
	}
	return best
}

// dropNeedless hands each set's pairs over to other sets, and drops it if none is left.
func dropNeedless(picks []pick) []pick {
	for i := 0; i < len(picks); i++ {
		heirs := make([]int, 0, 16)
		for _, pair := range picks[i].pairs {
			heir := len(picks) - 1
			for heir >= 0 && (heir == i || !pair.separatedBy(picks[heir].set)) {
				heir--
			}
			if heir < 0 {
				break
			}
			heirs = append(heirs, heir)
		}
		if len(heirs) < len(picks[i].pairs) {
			continue
		}
		for j, heir := range heirs {
			picks[heir].pairs = append(picks[heir].pairs, picks[i].pairs[j])
		}
		picks = slices.Delete(picks, i, i+1)
		i--
	}
	return picks
}

func verified(ctx context.Context, p Params, picks []pick) (*Collection, error) {
	c := newCollection(p, len(picks))
	for i, pick := range picks {
		for _, e := range elements(pick.set) {
			c.insert(i, e)
		}
		target := pick.pairs[0]
		c.origins = append(c.origins, Origin{For: &Pair{elements(target.a), elements(target.both &^ target.a)}})
	}
	missed, err := c.Unseparated(ctx)
	if err != nil {
		return nil, err
	}
	if missed != nil {
		return nil, fmt.Errorf("a fault in RepSets: the greedy collection does not separate %v from %v", missed.A, missed.B)
	}
	return c, nil
}

func elements(mask uint64) (set []int) {
	for ; mask != 0; mask &= mask - 1 {
		set = append(set, bits.TrailingZeros64(mask))
	}
	return set
}
