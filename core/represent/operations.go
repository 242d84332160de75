package represent

import (
	"context"
	"encoding/binary"
	"math"
	"slices"

	"repsets/core/internal/problem"
	"repsets/core/matroid"
	"repsets/internal/english"
)

// Pick is the subfamily with the given indices, such as a [Result]'s. It shares f's sets.
func (f Family) Pick(indices []int) Family {
	var picked Family
	for _, i := range indices {
		picked.Sets = append(picked.Sets, f.Sets[i])
		if len(f.Weights) > 0 {
			picked.Weights = append(picked.Weights, f.Weights[i])
		}
	}
	return picked
}

// Product is a • b: the unions of a set of a and a set of b that are disjoint
// and, unless m is nil, independent together in m. Their weights add up.
//
// Like the other operations, it lists each set once, with its elements rising,
// at the least weight it comes up with (the greatest, under opt.Max). It takes
// O(|a| × |b|) unions.
func Product(ctx context.Context, m *matroid.Matroid, a, b Family, opt Options) (Family, error) {
	return combine(ctx, a, b, opt, func(union []int, disjoint bool) bool {
		return disjoint && (m == nil || m.Independent(union))
	})
}

// Compose is a ∘ b: the unions of a set of a and a set of b, disjoint or not.
// Their weights add up.
func Compose(ctx context.Context, a, b Family, opt Options) (Family, error) {
	return combine(ctx, a, b, opt, func([]int, bool) bool { return true })
}

// Plus is a + x: each set of a with the elements of x added, at the same weight.
func Plus(ctx context.Context, a Family, x []int, opt Options) (Family, error) {
	return Compose(ctx, a, Family{Sets: [][]int{x}}, opt)
}

// Union is a ∪ b: the sets of both.
func Union(ctx context.Context, a, b Family, opt Options) (Family, error) {
	return collect(ctx, a, b, opt, func(c *collector) {
		for _, f := range []Family{a, b} {
			for i, set := range f.Sets {
				c.add(c.union(set, nil), f.weight(i))
			}
		}
	})
}

func combine(ctx context.Context, a, b Family, opt Options, allowed func(union []int, disjoint bool) bool) (Family, error) {
	return collect(ctx, a, b, opt, func(c *collector) {
		for i, left := range a.Sets {
			for j, right := range b.Sets {
				union := c.union(left, right)
				if !allowed(union, len(union) == len(left)+len(right)) {
					continue
				}
				if a.weight(i) > math.MaxInt64-b.weight(j) {
					c.run.Must(problem.Refuse("the weights of the %s set of one family and the %s of the other add up to more than 2⁶³", english.Ordinal(i), english.Ordinal(j)))
				}
				c.add(union, a.weight(i)+b.weight(j))
			}
		}
	})
}

func (f Family) weight(i int) int64 {
	if len(f.Weights) == 0 {
		return 0
	}
	return f.Weights[i]
}

// collector builds a family without repeats.
type collector struct {
	Family
	run     *problem.Run
	max     bool
	index   map[string]int
	key     []byte
	scratch []int
}

// collect checks the weights of the operands a and b, and returns what fill adds.
func collect(ctx context.Context, a, b Family, opt Options, fill func(c *collector)) (Family, error) {
	for _, f := range []Family{a, b} {
		if len(f.Weights) > 0 && (len(f.Weights) != len(f.Sets) || slices.Min(f.Weights) < 0) {
			return Family{}, problem.Refuse("a family of %d sets needs as many weights of 0 or more, or none", len(f.Sets))
		}
	}
	c := collector{max: opt.Max, index: map[string]int{}}
	err := within(ctx, opt.Memory, "reduce the families first", func(run *problem.Run) {
		c.run = run
		fill(&c)
	})
	if err != nil {
		return Family{}, err
	}
	if len(a.Weights)+len(b.Weights) == 0 {
		c.Weights = nil
	}
	return c.Family, nil
}

// union lists the elements of both sets, rising, in memory that the next call reuses.
func (c *collector) union(left, right []int) []int {
	c.run.Tick(4 + 4*(len(left)+len(right)))
	c.scratch = append(append(c.scratch[:0], left...), right...)
	slices.Sort(c.scratch)
	return slices.Compact(c.scratch)
}

func (c *collector) add(set []int, weight int64) {
	c.key = c.key[:0]
	for _, e := range set {
		c.key = binary.AppendVarint(c.key, int64(e))
	}
	switch i, seen := c.index[string(c.key)]; {
	case !seen:
		c.index[string(c.key)] = len(c.Sets)
		c.Sets = append(c.Sets, append([]int{}, set...))
		c.Weights = append(c.Weights, weight)
	case c.max:
		c.Weights[i] = max(c.Weights[i], weight)
	default:
		c.Weights[i] = min(c.Weights[i], weight)
	}
}
