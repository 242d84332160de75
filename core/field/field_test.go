package field

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func fields(t *testing.T) []*Field {
	t.Helper()
	var all []*Field
	for _, size := range [][2]uint64{{2, 1}, {3, 1}, {211, 1}, {262139, 1}, {1<<32 - 5, 1}, {1<<61 - 1, 1}, {1<<63 - 25, 1}, {2, 4}, {3, 3}, {3, 39}} {
		f, err := Extension(size[0], int(size[1]))
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, f)
	}
	for _, n := range []uint32{2, 3, 101, 1 << 20, 1<<31 - 1, 3_037_000_000} {
		all = append(all, AtLeast(n).Large())
	}
	return all
}

func TestAxioms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, f := range fields(t) {
		for round := range 100 {
			a, b, c := random.Uint64N(f.order), random.Uint64N(f.order), random.Uint64N(f.order)
			if round == 0 {
				a, b, c = f.order-1, f.order-1, f.order-1
			}
			sum := []uint64{a, b, c, a, b}
			f.AddScaled(sum, []uint64{b, c, a, 0, 1}, c)
			for law, holds := range map[string]bool{
				"distributive": f.Mul(a, f.Add(b, c)) == f.Add(f.Mul(a, b), f.Mul(c, a)),
				"associative":  f.Mul(a, f.Mul(b, c)) == f.Mul(f.Mul(a, b), c),
				"negation":     f.Add(a, f.Neg(a)) == 0,
				"inverse":      a == 0 || f.Mul(a, f.Inv(a)) == 1,
				"AddScaled":    slices.Equal(sum, []uint64{f.Add(a, f.Mul(b, c)), f.Add(b, f.Mul(c, c)), f.Add(c, f.Mul(a, c)), a, f.Add(b, c)}),
				"prime field":  f.Mul(a%f.prime, b%f.prime) == bigProduct(a, b, f.prime),
			} {
				if !holds {
					t.Fatalf("%v: %s fails for %d, %d, %d", f, law, a, b, c)
				}
			}
		}
	}
}

func bigProduct(a, b, p uint64) uint64 {
	product := new(big.Int).Mul(new(big.Int).SetUint64(a), new(big.Int).SetUint64(b))
	return product.Mod(product, new(big.Int).SetUint64(p)).Uint64()
}

func TestSmallExtensionsHaveEveryInverse(t *testing.T) {
	for _, size := range [][2]int{{2, 2}, {2, 6}, {2, 12}, {3, 4}, {3, 6}, {5, 3}, {11, 2}} {
		f, _ := Extension(uint64(size[0]), size[1])
		for a := uint64(1); a < f.order; a++ {
			if f.Mul(a, f.Inv(a)) != 1 {
				t.Fatalf("%v: %d has no inverse", f, a)
			}
		}
	}
}

func TestBadFieldsAreRefused(t *testing.T) {
	for want, size := range map[string][2]uint64{
		"91 is not prime; the next prime is 97": {91, 1},
		"1 is not prime":                        {1, 1},
		"nor is any":                            {1<<63 - 1, 1},
		"above the limit":                       {1<<64 - 59, 1},
		"between 1 and 63":                      {2, 64},
	} {
		if _, err := Extension(size[0], int(size[1])); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("GF(%d^%d): got %v, want %q", size[0], size[1], err, want)
		}
	}
}

func TestBasisExplainsEveryVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	var basis Basis
	for _, f := range fields(t) {
		const dimension = 9
		basis.Reset(f, dimension, true)
		var kept [][]uint64
		var pivots []int
		for range 40 {
			v := make([]uint64, dimension)
			v[random.IntN(dimension)] = random.Uint64N(f.order)
			for _, earlier := range kept {
				f.AddScaled(v, earlier, random.Uint64N(f.order))
			}
			if basis.Add(v) {
				residue, pivot := basis.Residue()
				if residue[pivot] == 0 || slices.ContainsFunc(pivots, func(i int) bool { return residue[i] != 0 }) {
					t.Fatalf("%v: residue %v with pivot %d after pivots %v", f, residue, pivot, pivots)
				}
				kept, pivots = append(kept, v), append(pivots, pivot)
				continue
			}
			sum := make([]uint64, dimension)
			for i, c := range basis.Combination() {
				f.AddScaled(sum, kept[i], c)
			}
			if !slices.Equal(sum, v) {
				t.Fatalf("%v: the combination gives %v, want %v", f, sum, v)
			}
		}
	}
}

func TestIsPrimeAgreesWithMathBig(t *testing.T) {
	// Composites that pass for the first 1, 4, 7 and 9 primes, and the ends of the range.
	for _, start := range []uint64{0, 2047, 3215031751, 341550071728321, 3825123056546413051, 1<<32 - 1000, 1<<63 - 1000} {
		for n := start; n < start+2000; n++ {
			if want := new(big.Int).SetUint64(n).ProbablyPrime(0); isPrime(n) != want {
				t.Fatalf("isPrime(%d) should be %v", n, want)
			}
		}
	}
}

// For each degree, the largest prime needs the widest lanes.
func TestAddScaledAgreesWithMulAtEveryDegree(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for degree := 2; degree <= mostDigits; degree++ {
		p := uint64(math.Pow(2, 63/float64(degree)))
		for !isPrime(p) {
			p--
		}
		f, err := Extension(p, degree)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range []uint64{1, f.order - 1, random.Uint64N(f.order)} {
			src, dst := []uint64{f.order - 1, 1, 0, p}, []uint64{f.order - 1, 0, p, f.order - p}
			for range 20 {
				src, dst = append(src, random.Uint64N(f.order)), append(dst, random.Uint64N(f.order))
			}
			got := slices.Clone(dst)
			f.AddScaled(got, src, c)
			for i, x := range src {
				if want := f.Add(dst[i], f.Mul(c, x)); got[i] != want {
					t.Fatalf("%v: %d + %d × %d is %d, not %d", f, dst[i], c, x, want, got[i])
				}
			}
		}
	}
}
