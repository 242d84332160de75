package sepcoll

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/field"
	"repsets/internal/subset"
)

// HashFamily is a k-perfect family of functions from 0 … n−1 to 0 … Values−1: on
// every set of k elements, one of them is injective.
type HashFamily struct {
	size, values int
	apply        func(function, e int) int
}

// Len is the number of functions.
func (h *HashFamily) Len() int { return h.size }

// Values is the size of their range.
func (h *HashFamily) Values() int { return h.values }

// Apply is the value of the given function at e.
func (h *HashFamily) Apply(function, e int) int { return h.apply(function, e) }

// Injective is the first function that is injective on set, or −1.
func (h *HashFamily) Injective(set []int) int {
	image := make([]int, len(set))
	for function := range h.size {
		for i, e := range set {
			image[i] = h.apply(function, e)
		}
		if slices.Sort(image); len(slices.Compact(image)) == len(set) {
			return function
		}
	}
	return -1
}

// mostListed is the most elements, over all k-sets, that PerfectHash lists.
const mostListed = 1 << 20

// PerfectHash builds a k-perfect family into the given number of values, which
// is at least k; the paper takes k². Where the k-sets can be listed, it picks a
// few functions greedily. Beyond that it needs more than k(k−1) values, and gives
// O((k² log n)²) functions by algebra. Neither way can fail to be perfect.
func PerfectHash(ctx context.Context, n, k, values int, seed uint64) (*HashFamily, error) {
	switch {
	case n < 0 || k < 0 || values < max(k, 1):
		return nil, fmt.Errorf("%d elements cannot be hashed so that any %d stay apart in %d values", n, k, values)
	case n <= values || k <= 1:
		return &HashFamily{1, values, func(_, e int) int { return e % values }}, nil
	case subset.Times(subset.Count(n, min(k, n)), int64(k)) <= mostListed:
		return greedyHash(ctx, n, k, values, seed)
	case k < 1<<10 && values > k*(k-1):
		return algebraicHash(n, k, values), nil
	}
	return nil, fmt.Errorf("the list of all sets of %d out of %d elements is %w; lower either, or hash into k² values", k, n, ErrTooLarge)
}

func greedyHash(ctx context.Context, n, k, values int, seed uint64) (*HashFamily, error) {
	random := rand.New(rand.NewPCG(seed, uint64(k)))
	var open, tables [][]int
	for set := range subset.All(n, k) {
		open = append(open, slices.Clone(set))
	}
	for len(open) > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var best []int
		most := 0
		for range min(max(1<<15/len(open), 2), 48) {
			table, spread := balancedTable(random, n, values, open[0]), 0
			for _, set := range open {
				if injective(table, set) {
					spread++
				}
			}
			if spread > most {
				best, most = table, spread
			}
		}
		tables = append(tables, best)
		open = slices.DeleteFunc(open, func(set []int) bool { return injective(best, set) })
	}
	return &HashFamily{len(tables), values, func(function, e int) int { return tables[function][e] }}, nil
}

// balancedTable deals out the values in turn, first to target and then at random.
func balancedTable(random *rand.Rand, n, values int, target []int) []int {
	others, table := complement(nil, n, target), make([]int, n)
	random.Shuffle(len(others), func(i, j int) { others[i], others[j] = others[j], others[i] })
	for turn, e := range slices.Concat(target, others) {
		table[e] = turn % values
	}
	return table
}

func injective(table, set []int) bool {
	for i, e := range set {
		for _, earlier := range set[:i] {
			if table[e] == table[earlier] {
				return false
			}
		}
	}
	return true
}

// algebraicHash works in two steps, modulo a prime.
//
// First an element's d digits are read as a polynomial, and evaluated at a point.
// Two elements agree at fewer than d points, so among C(k, 2)(d−1) + 1 points one
// keeps all k apart. Then the result is multiplied by some a ≠ 0 and reduced modulo
// values. That merges a given two for at most 2/values of the a, so some a merges
// none (Fredman, Komlós and Szemerédi).
func algebraicHash(n, k, values int) *HashFamily {
	prime, points := 1, 2
	for prime < points {
		prime = int(field.AtLeast(uint32(prime + 1)).Order())
		points = 1
		for rest := (n - 1) / prime; rest > 0; rest /= prime {
			points += k * (k - 1) / 2
		}
	}
	multipliers := prime - 1
	if prime <= values {
		multipliers = 1
	}
	return &HashFamily{points * multipliers, values, func(function, e int) int {
		point, value := function/multipliers, 0
		for term := 1; e > 0; e, term = e/prime, term*point%prime {
			value = (value + e%prime*term) % prime
		}
		return value * (function%multipliers + 1) % prime % values
	}}
}
