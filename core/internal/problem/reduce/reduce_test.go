package reduce_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"repsets/core/field"
	"repsets/core/graph"
	"repsets/core/internal/matroidtest"
	"repsets/core/internal/tracetest"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// cell is a traced run on a random family.
type cell struct {
	trace.Replay
	spec       matroid.Spec
	family     *solve.Family
	candidates []trace.Candidate
}

func randomCell(t *testing.T, random *rand.Rand, method solve.Method, spec matroid.Spec, p, q int) (c cell, ok bool) {
	t.Helper()
	c.spec, c.family = spec, &solve.Family{Q: q, Keep: []string{"min", "max"}[random.IntN(2)]}
	for set := range subset.All(spec.Len(), p) {
		for spec.Independent(set) && random.IntN(2) == 0 { // Some sets come twice.
			c.family.Sets = append(c.family.Sets, slices.Clone(set))
			c.family.Weights = append(c.family.Weights, graph.Weight(random.IntN(6)))
		}
	}
	req := solve.Request{Problem: "reduce", Method: method, Matroids: []matroid.Spec{spec}, Family: c.family, Seed: random.Uint64()}
	w := tracetest.Watch(t, req)
	if len(c.family.Sets) == 0 {
		return c, false
	}
	c.Replay = w.Replay(0)
	var replayed, kept [][]int
	for i := range c.family.Sets {
		if c.candidates = append(c.candidates, c.Candidate(i)); c.candidates[i].Verdict == trace.Kept {
			replayed = append(replayed, c.candidates[i].Set)
		}
	}
	for _, i := range *w.Result.Chosen {
		kept = append(kept, c.family.Sets[i])
	}
	if !slices.EqualFunc(replayed, kept, slices.Equal) {
		t.Fatalf("%s keeps %v, but %v when replayed", method, kept, replayed)
	}
	return c, true
}

// eachCell visits runs of the method in every kind of matroid that it takes.
func eachCell(t *testing.T, method solve.Method, visit func(c cell)) {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 120 {
		kind := matroid.KindUniform
		if method == solve.Linear || method == solve.None {
			kind = matroidtest.Kinds()[round%4]
		}
		spec, p, q := matroidtest.Random(random, kind, 3+random.IntN(6), []int64{2, 3, 101}[round%3]), random.IntN(5), random.IntN(4)
		if method == solve.Separating && round%40 == 0 { // A random collection.
			spec.Size, spec.Rank, p, q = 25, 5, 3, 2
		}
		if c, ok := randomCell(t, random, method, spec, p, q); ok {
			visit(c)
		}
	}
}

func meets(a, b []int) bool {
	return slices.ContainsFunc(a, func(e int) bool { return slices.Contains(b, e) })
}

func contains(a, b []int) bool {
	return !slices.ContainsFunc(b, func(e int) bool { return !slices.Contains(a, e) })
}

func TestAWitnessAvoidsItsSetAndMeetsTheEarlierOnes(t *testing.T) {
	eachCell(t, solve.Witness, func(c cell) {
		var kept [][]int
		for _, a := range c.candidates {
			if a.Verdict == trace.Duplicate && !slices.Equal(a.Set, c.candidates[a.Twin].Set) {
				t.Fatalf("%v is no twin of %v", a.Set, c.candidates[a.Twin].Set)
			}
			if a.Verdict != trace.Kept {
				continue
			}
			if len(a.Witness) > c.Head.Q || meets(a.Witness, a.Set) || slices.ContainsFunc(kept, func(k []int) bool { return !meets(k, a.Witness) }) {
				t.Fatalf("%v is no witness for %v after %v", a.Witness, a.Set, kept)
			}
			kept = append(kept, a.Set)
		}
	})
}

func TestASetOfTheCollectionGoesToItsFirstCandidate(t *testing.T) {
	eachCell(t, solve.Separating, func(c cell) {
		for i, a := range c.candidates {
			if a.Verdict == trace.Duplicate {
				continue
			}
			if a.Chi.Took > 0 != (a.Verdict == trace.Kept) || len(a.Chi.Columns) == 0 {
				t.Fatalf("%v is %s with %+v", a.Set, a.Verdict, a.Chi)
			}
			for _, column := range a.Chi.Columns {
				if column.TakenBy > i || !contains(column.Members, a.Set) || !contains(column.Members, c.candidates[column.TakenBy].Set) ||
					column.Index >= c.Head.Collections[column.Round].Size {
					t.Fatalf("%v has the column %+v", a.Set, column)
				}
			}
		}
	})
}

func TestLinearEvidenceIsTrueAsShown(t *testing.T) {
	eachCell(t, solve.Linear, func(c cell) {
		space := c.Head.Space
		f := tracetest.Field(t, space)
		var kept field.Basis
		kept.Reset(f, len(space.Minors), false)
		for i, a := range c.candidates {
			if a.Verdict == trace.Duplicate {
				continue
			}
			checkMinors(t, f, space, a)
			rest := slices.Clone(a.Vector.Minors)
			for _, term := range a.Vector.Sum {
				if term.Candidate >= i || c.candidates[term.Candidate].Verdict != trace.Kept {
					t.Fatalf("candidate %d is made of %+v", i, term)
				}
				f.AddScaled(rest, c.candidates[term.Candidate].Vector.Minors, f.Neg(term.Coefficient))
			}
			if a.Verdict == trace.Dropped && slices.Max(rest) != 0 {
				t.Fatalf("%v less its combination is %v", a.Set, rest)
			}
			if a.Verdict == trace.Kept {
				f.AddScaled(rest, a.Vector.Residue, f.Neg(1))
				pivot := slices.IndexFunc(a.Vector.Residue, func(x uint64) bool { return x != 0 })
				if kept.Add(rest) || !kept.Add(a.Vector.Minors) || int64(pivot) != a.Vector.Pivot {
					t.Fatalf("%v has the wrong residue in %+v", a.Set, a.Vector)
				}
			}
		}
	})
}

func checkMinors(t *testing.T, f *field.Field, space *trace.Space, a trace.Candidate) {
	t.Helper()
	for j, e := range a.Set {
		if !slices.Equal(a.Vector.Columns[j], space.Matrix[e]) {
			t.Fatalf("column %d of %v is not the matrix's", j, a.Set)
		}
	}
	for at, rows := range space.Minors {
		if want := tracetest.Minor(f, a.Vector.Columns, rows); a.Vector.Minors[at] != want {
			t.Fatalf("over %v the minor of %v at %v is %d, not %d", f, a.Vector.Columns, rows, want, a.Vector.Minors[at])
		}
	}
}

// best is the weight of the first of the given candidates that fits y, or −1.
func (c cell) best(among, y []int) graph.Weight {
	for _, i := range among {
		if c.spec.Independent(slices.Concat(c.candidates[i].Set, y)) {
			return c.candidates[i].Weight
		}
	}
	return -1
}

func (c cell) eachY(visit func(y []int)) {
	for size := range c.Head.Q + 1 {
		for y := range subset.All(c.spec.Len(), size) {
			visit(y)
		}
	}
}

func TestEveryChallengeHasAStandIn(t *testing.T) {
	for _, method := range []solve.Method{solve.Witness, solve.Separating, solve.Linear, solve.None} {
		eachCell(t, method, func(c cell) {
			c.eachY(func(y []int) {
				want := c.best(subset.First(len(c.candidates)), y)
				o, err := c.Challenge(trace.Y{Elements: y})
				if err != nil || (o.Best == nil) != (want < 0) {
					t.Fatalf("%s, Y = %v: %+v, %v", method, y, o, err)
				}
				if want >= 0 && (o.Best.Weight != want || o.StandIn.Verdict != trace.Kept || c.best([]int{o.Index}, y) != want) {
					t.Fatalf("%s, Y = %v: %+v, want weight %v", method, y, o, want)
				}
				if want >= 0 && method == solve.Separating && (o.Avoiding == 0 || !contains(o.Separator.Members, o.Best.Set) || meets(o.Separator.Members, y)) {
					t.Fatalf("%+v does not separate %v from %v", o.Separator, o.Best.Set, y)
				}
			})
		})
	}
}

func TestAnAuditAgreesWithTryingEveryY(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, method := range []solve.Method{solve.Witness, solve.Linear, solve.None} {
		eachCell(t, method, func(c cell) {
			all := subset.First(len(c.candidates))
			keep := slices.DeleteFunc(slices.Clone(all), func(int) bool { return random.IntN(4) == 0 })
			want := true
			c.eachY(func(y []int) { want = want && c.best(keep, y) == c.best(all, y) })
			audit, err := c.Audit(keep)
			if err != nil || audit.Representative != want {
				t.Fatalf("%s, %+v, keeping %v: %+v, %v", method, c.family, keep, audit, err)
			}
			y := audit.Y.Elements
			if !want && (len(y) > c.Head.Q || c.best([]int{audit.Victim}, y) < 0 || c.best(keep, y) == c.candidates[audit.Victim].Weight) {
				t.Fatalf("%s, %+v: %+v does not defeat %v", method, c.family, audit, keep)
			}
		})
	}
}

func TestBadInputIsRefusedWithItsCause(t *testing.T) {
	triangle := matroid.Spec{Kind: matroid.KindGraphic, Edges: [][2]int{{0, 1}, {1, 2}, {2, 0}}}
	request := func(family solve.Family) solve.Request {
		return solve.Request{Problem: "reduce", Matroids: []matroid.Spec{triangle}, Names: []string{"x", "y", "z"}, Family: &family}
	}
	byWitness, composite := request(solve.Family{}), request(solve.Family{})
	byWitness.Method, composite.Matroids = solve.Witness, []matroid.Spec{{Kind: matroid.KindLinear, Prime: 4}}
	for want, req := range map[string]solve.Request{
		"the 2nd set, {z}, has 1 element, but the 1st has 2": request(solve.Family{Sets: [][]int{{0, 1}, {2}}}),
		"the 1st set, {x, y, z}, is dependent":               request(solve.Family{Sets: [][]int{{0, 1, 2}}}),
		"the 2nd set, {x}, has 1 element":                    request(solve.Family{Sets: [][]int{{0, 1, 2}, {0}}}),
		"the 1st set holds element y twice":                  request(solve.Family{Sets: [][]int{{1, 1}}}),
		"the 1st set holds element 3":                        request(solve.Family{Sets: [][]int{{3}}}),
		"2 weights for 1 set":                                request(solve.Family{Sets: [][]int{{0}}, Weights: []graph.Weight{1, 2}}),
		"q is -1":                                            request(solve.Family{Q: -1}),
		`keep is "best"`:                                     request(solve.Family{Keep: "best"}),
		"the modulus 4 is not prime":                         composite,
		"needs a uniform matroid":                            byWitness,
		"needs a family":                                     {Problem: "reduce"},
	} {
		_, err := solve.Solve(t.Context(), req, solve.Options{})
		if refusal := new(solve.InputError); !errors.As(err, &refusal) || !strings.Contains(refusal.Cause, want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestOverlongVectorsAreRefusedBeforeAnyMatrixIsBuilt(t *testing.T) {
	line, _ := graph.Path(20_000) // Its matrix is past matroid.MaxEntries, which has another message.
	spec, numbers := matroid.Spec{Kind: matroid.KindGraphic}, make([]int, 80)
	for _, e := range line.Edges {
		spec.Edges = append(spec.Edges, [2]int{e.U, e.V})
	}
	for i := range numbers {
		numbers[i] = i
	}
	req := solve.Request{Problem: "reduce", Matroids: []matroid.Spec{spec}, Family: &solve.Family{Sets: [][]int{numbers[:40], numbers[40:]}, Q: 40}}
	_, err := solve.Solve(t.Context(), req, solve.Options{})
	if limit := new(solve.LimitError); !errors.As(err, &limit) || !strings.Contains(limit.Cause, "C(48, 40) coordinates") {
		t.Errorf("got %v", err)
	}
	// A low rank shortens the vectors, and so do elements that the sets share.
	for rank, sets := range map[int][][]int{41: req.Family.Sets, 80: {numbers[:40], numbers[1:41]}} {
		req.Method, req.Matroids[0], req.Family.Sets = solve.Linear, matroid.Spec{Kind: matroid.KindUniform, Size: 80, Rank: rank}, sets
		if result, err := solve.Solve(t.Context(), req, solve.Options{}); err != nil || len(*result.Chosen) != 2 {
			t.Errorf("rank %d: got %v, %v", rank, result, err)
		}
	}
}

func TestVeryLargeSetsThatDifferInOneElement(t *testing.T) {
	family := &solve.Family{Q: 2}
	for own := range 6 {
		set := []int{own}
		for e := range 300 {
			set = append(set, 6+(e+own)%300)
		}
		family.Sets = append(family.Sets, set)
	}
	for _, method := range []solve.Method{solve.Witness, solve.Linear} {
		req := solve.Request{Problem: "reduce", Method: method, Matroids: []matroid.Spec{{Kind: matroid.KindUniform, Size: 306, Rank: 306}}, Family: family}
		if result, err := solve.Solve(t.Context(), req, solve.Options{}); err != nil || len(*result.Chosen) != 3 {
			t.Errorf("%s: got %v, %v; want q + 1 sets", method, result, err)
		}
	}
}

// The watch tries every Y. The universes lie on both sides of (p+q)², from which elements are hashed.
func TestEveryCollectionKeepsARepresentativeFamily(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	drops := map[solve.Collection]int{}
	for range 24 {
		p, q := 1+random.IntN(3), 1+random.IntN(2)
		n := p + q + random.IntN(18)
		req := solve.Request{Problem: "reduce", Method: solve.Separating, Seed: random.Uint64(), Family: &solve.Family{Q: q}}
		req.Matroids = []matroid.Spec{{Kind: matroid.KindUniform, Size: n, Rank: p + q}}
		for range 40 {
			req.Family.Sets = append(req.Family.Sets, random.Perm(n)[:p])
			req.Family.Weights = append(req.Family.Weights, graph.Weight(random.IntN(30)))
		}
		for _, req.Collection = range tracetest.Collections() {
			drops[req.Collection] += tracetest.Watch(t, req).Drops
		}
	}
	for collection, count := range drops {
		if count == 0 {
			t.Errorf("%s dropped nothing", collection)
		}
	}
}
