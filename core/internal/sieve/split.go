package sieve

import (
	"math"
	"math/rand/v2"

	"repsets/core/internal/problem"
	"repsets/core/sepcoll"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// split is the paper's splitting lemma, done at random. Each block throws the elements
// into a few parts, and draws sets on each that take an element with probability x.
//
// Let S be x⁻ᵖ(1−x)^−q. With t parts, each has about the t-th root of S sets. A pair falls evenly into the
// parts with a chance that is only polynomially small, and then the block is likely to
// separate it. So polynomially many blocks do, and the collection has S sets up to that polynomial.
type split struct {
	p, q      int
	x         float64
	seed      uint64
	certainty int // It misses a given pair with probability at most 2^−certainty.

	parts, sets, blocks int
}

// mostParts is the fewest parts with which making the lists costs no more than the slowest row's χ.
const mostParts = 4

// spareSets is how many times more unions a block has than S. More would keep too many candidates, and fewer need too many blocks.
const spareSets = 4

// mostSplitSets is more sets in a part than any memory has room for the unions of.
const mostSplitSets = 1 << 15

// newSplit takes the number of parts that is estimated to cost least. With small p and q that is fewer than
// mostParts, since a list costs one word whether it has 6 sets or 60, and fewer parts need fewer blocks.
func newSplit(params sepcoll.Params, certainty int) *split {
	best := splitInto(mostParts, params, certainty)
	for parts := mostParts - 1; parts >= 2; parts-- {
		if s := splitInto(parts, params, certainty); s.blocks > 0 && s.work() <= best.work() {
			best = s
		}
	}
	return best
}

// splitInto works out the sizes. The blocks are not counted if the parts have mostSplitSets.
func splitInto(parts int, params sepcoll.Params, certainty int) *split {
	s := &split{p: params.P, q: params.Q, x: params.X, seed: params.Seed, certainty: certainty, parts: parts}
	wanted := spareSets * params.Formula().Size
	for s.sets < mostSplitSets && s.unions() < wanted {
		s.sets++
	}
	if s.sets < mostSplitSets {
		misses := 1 - s.chance()
		for failure := 1.0; failure > s.errorBound(); failure *= misses {
			s.blocks++
		}
	}
	return s
}

// unions is the number of sets in one block.
func (s *split) unions() float64 { return subset.Power(float64(s.sets), s.parts) }

func (s *split) errorBound() float64 { return math.Ldexp(1, -s.certainty) }

// chance is the probability that one block separates a given pair: the sum over all ways that the pair can fall into the parts.
// The conversions keep a product from being fused with a sum, so the result is the same on every platform.
func (s *split) chance() float64 {
	// within[a][b] is the chance for a elements of A and b of B, which all fall into the parts so far.
	var within [][]float64
	for parts := 1; parts <= s.parts; parts++ {
		next := make([][]float64, s.p+1)
		for a := range next {
			next[a] = make([]float64, s.q+1)
			for b := range next[a] {
				if parts == 1 {
					next[a][b] = s.chanceInPart(a, b)
					continue
				}
				for i, ofA := range binomial(a, parts) {
					for j, ofB := range binomial(b, parts) {
						next[a][b] += float64(ofA * ofB * s.chanceInPart(i, j) * within[a-i][b-j])
					}
				}
			}
		}
		within = next
	}
	return within[s.p][s.q]
}

// chanceInPart is the probability that one of a part's sets contains a given elements and avoids b others.
func (s *split) chanceInPart(a, b int) float64 {
	one := float64(subset.Power(s.x, a) * subset.Power(1-s.x, b))
	return 1 - subset.Power(1-one, s.sets)
}

// binomial gives the chance that just i of n elements fall into the last of so many parts, for each i.
func binomial(n, parts int) []float64 {
	chances := make([]float64, n+1)
	chances[0] = subset.Power(1-1/float64(parts), n)
	for i := 1; i <= n; i++ {
		chances[i] = chances[i-1] * float64(n-i+1) / float64(i*(parts-1))
	}
	return chances
}

// work is the mean number of words that one candidate costs.
func (s *split) work() float64 {
	words := float64((s.sets + 63) / 64)
	// An element narrows the rows of the product unless it falls into the last part.
	narrows := (1 + float64(s.x*float64(s.parts-1))) / float64(s.parts)
	rows := float64(subset.Power(float64(s.sets), s.parts-1) * subset.Power(narrows, s.p))
	chi := float64(s.unions() * subset.Power(s.x, s.p))
	return float64(s.blocks) * (float64(words*float64(s.p)) + min(float64(words*rows), chi))
}

func (s *split) describe() trace.Collection {
	return trace.Collection{
		Name: string(problem.SplitCollection), Blocks: s.blocks, Size: s.before(s.blocks),
		X: s.x, ErrorBound: s.errorBound(),
	}
}

func (s *split) before(index int) int { return index * int(s.unions()) }

// load draws the block anew. What becomes of an element depends on nothing but the seed, the block and that element.
func (s *split) load(b *block, index int, elements []int32) {
	b.sizes = b.sizes[:0]
	for range s.parts {
		b.sizes = append(b.sizes, s.sets)
	}
	b.reset(len(elements))
	threshold := uint64(math.Ldexp(s.x, 64))
	var source rand.PCG
	for name, e := range elements {
		key := scramble(scramble(s.seed) + uint64(index)<<32 + uint64(e))
		source.Seed(key, scramble(key))
		b.part[name] = int(source.Uint64() % uint64(s.parts))
		for w := range b.words {
			b.setsWith(name)[w] = subset.Toss(&source, threshold, 1<<min(s.sets-64*w, 64)-1)
		}
	}
}

// scramble makes unrelated seeds of numbers that are close together.
func scramble(x uint64) uint64 {
	x = (x ^ x>>31 + 1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>29) * 0xbf58476d1ce4e5b9
	return x ^ x>>32
}
