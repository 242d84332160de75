package sieve

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/internal/problem"
	"repsets/core/sepcoll"
	"repsets/internal/subset"
)

// splitOfRow is the collection for the row of p vertices, in a dynamic program for solutions of k.
func splitOfRow(k, p int) *split {
	c := &Collections{Universe: 200, Steps: k, Shelf: &Shelf{}}
	return c.sizedSplit(draw{p: p, q: k - p})
}

// counted sifts random sets, and gives the mean work for one and the mean size of its χ.
func counted(t *testing.T, s *split) (work, chi float64) {
	t.Helper()
	const sets = 60
	random := rand.New(rand.NewPCG(1, 1))
	family := Family{P: s.p}
	for i := range int32(sets) {
		family.Elements = append(family.Elements, subset.Convert[int32](random.Perm(sets)[:s.p])...)
		family.Order = append(family.Order, i)
	}
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
	sieve := product{meter: run, explain: true}
	sieve.sift(family, s, nil, nil)
	for _, tally := range sieve.tallies {
		chi += float64(tally.size) / sets
	}
	return float64(run.Stats.Work) / sets, chi
}

func TestListingChiCostsItsShortListsAndItsOwnSize(t *testing.T) {
	for _, row := range [][2]int{{4, 2}, {9, 2}, {9, 5}, {9, 8}, {14, 8}, {18, 11}} {
		s := splitOfRow(row[0], row[1])
		work, chi := counted(t, s)
		lists := float64(s.blocks * (s.p + 1) * (s.sets + 63) / 64)
		expected := float64(s.describe().Size) * math.Pow(s.x, float64(s.p))
		if work > lists+chi || math.Abs(chi/expected-1) > 0.25 {
			t.Errorf("k = %d, p = %d: the work is %.0f, the lists take %.0f, and |χ| is %.0f where %.0f is expected", row[0], row[1], work, lists, chi, expected)
		}
	}
}

// A row has at most about as many candidates in a cell as its collection has sets, for each edge into the cell.
// Up to 20 vertices the work for one is counted. Beyond that it is the estimate, which the counts must bear out.
func TestTheWorstRowStaysWithinAPolynomialOfThePapersBound(t *testing.T) {
	for _, bound := range []struct {
		problem string
		base    float64
		rank    int // p+q, in multiples of k
		ks      []int
	}{{"path", 2.619, 1, []int{8, 12, 16, 20, 32, 48}}, {"long cycle", 6.75, 2, []int{4, 8, 16, 24}}} {
		for _, k := range bound.ks {
			rank := bound.rank * k
			allowed := 40 * math.Pow(float64(rank), 3) * math.Pow(bound.base, float64(k))
			for p := 1; p <= min(k, rank-1); p++ {
				s := splitOfRow(rank, p)
				work := s.work()
				if rank <= 20 {
					work, _ = counted(t, s)
				}
				if work > 2*s.work() || s.blocks == 0 || work*s.unions()*float64(s.blocks) > allowed {
					t.Errorf("%s, k = %d, p = %d: %+v costs %.3g a candidate, by estimate %.3g", bound.problem, k, p, s, work, s.work())
				}
			}
		}
	}
}

// The error bound rests on this chance.
func TestABlockSeparatesAPairAsOftenAsItsChanceSays(t *testing.T) {
	const trials = 20_000
	for parts := 2; parts <= mostParts; parts++ {
		s := splitInto(parts, sepcoll.Params{N: 7, P: 3, Q: 4, X: 0.3, Seed: 5}, 30)
		var b block
		separated := 0
		for index := range trials {
			s.load(&b, index, []int32{0, 1, 2, 3, 4, 5, 6})
			if separates(&b, 3) {
				separated++
			}
		}
		rate := float64(separated) / trials
		if math.Abs(rate-s.chance()) > 0.012 || math.Pow(1-rate-0.012, float64(s.blocks)) > 0x1p-30 {
			t.Errorf("with %d parts, %.3f of the blocks separate a pair; %+v counts on %.3f", parts, rate, s, s.chance())
		}
	}
}

// separates reports whether some union of the block contains its first p elements, and none of the others.
func separates(b *block, p int) bool {
	for part, size := range b.sizes {
		found := false
		for set := range size {
			fits := true
			for e := range b.part {
				fits = fits && (b.part[e] != part || b.has(e, set) == (e < p))
			}
			found = found || fits
		}
		if !found {
			return false
		}
	}
	return true
}

func TestAHashedCollectionSeparatesEveryPair(t *testing.T) {
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, nil)
	for _, params := range []sepcoll.Params{{N: 12, P: 1, Q: 1}, {N: 14, P: 2, Q: 1}, {N: 18, P: 2, Q: 2}, {N: 9, P: 3, Q: 2}, {N: 8, P: 2, Q: 5}, {N: 9, P: 7, Q: 2}} {
		h := newHashed(run, params, 1<<30)
		var b block
		for a := range subset.All(params.N, params.P) {
			for others := range subset.All(params.N, params.Q) {
				pair := subset.Convert[int32](slices.Concat(a, others))
				separated := !distinct(pair)
				for index := 0; index < h.describe().Blocks && !separated; index++ {
					h.load(&b, index, pair)
					separated = separates(&b, params.P)
				}
				if !separated {
					t.Fatalf("with %+v, nothing separates %v from %v", params, a, others)
				}
			}
		}
	}
}

func distinct(elements []int32) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(elements)))) == len(elements)
}
