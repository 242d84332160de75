package session

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"repsets/core/document"
	"repsets/core/sepcoll"
)

// The questions of the Lab's bench for separating collections.
const (
	Build Op[Bench, Built]    = "build"
	Sweep Op[Bench, []Sample] = "sweep"
)

// MaxUniverse is the largest n that the bench takes.
const MaxUniverse = 24

// The constructions, by the names that a document gives them. The first is the default.
const (
	Verified    = ""
	Random      = "random"
	Hashed      = "hashed"
	Split       = "split"
	Lopsided    = "lopsided"
	AllSets     = "all-sets"
	Complements = "all-complements"
)

const (
	mostListed  = 1000
	benchMemory = 64 << 20
)

// Bench is the bench's settings.
type Bench struct {
	document.Collection
	Seed uint64 `json:"seed"`
}

// Built is a collection, less the sets that were removed by hand.
type Built struct {
	Size       int     `json:"size"`
	X          float64 `json:"x"`
	Pairs      int64   `json:"pairs"`
	ErrorBound float64 `json:"error_bound"` // of the construction
	// Sets is the first thousand, and then the first few others that separate A from B.
	Sets []BuiltSet `json:"sets"`
	// Hash lists the value of each element under each hash function that Sets uses.
	Hash      [][]int `json:"hash,omitempty"`
	Functions int     `json:"functions,omitempty"`
	Values    int     `json:"values,omitempty"`

	Chi, ChiPrime, Both int // |χ(A)|, |χ′(B)| and their intersection
	// Checked says that every pair was tried, and Unseparated is one that failed.
	Checked     bool          `json:"checked"`
	Unseparated *sepcoll.Pair `json:"unseparated,omitempty"`
}

// BuiltSet is a set with its origin.
type BuiltSet struct {
	Index    int           `json:"index"`
	Members  []int         `json:"members"`
	Gain     int64         `json:"gain"` // the pairs that it is the first to separate, if Checked
	For      *sepcoll.Pair `json:"for,omitempty"`
	Function int           `json:"function,omitempty"`
	Inner    []int         `json:"inner,omitempty"` // the hash values whose preimage it is
	Parts    []Interval    `json:"parts,omitempty"`
}

// Interval is a part of a split universe, with its share of p and of q.
type Interval struct{ From, To, P, Q int }

// Sample is a collection's measures at one x. Measured is zero where it was too large to build.
type Sample struct {
	X                 float64
	Measured, Formula sepcoll.Measures
}

// built is the collection that was built last, since picking A and B does not change it.
type built struct {
	key        string
	collection *sepcoll.Collection
	gains      []int64
}

func (b Bench) build(x float64) (*sepcoll.Collection, error) {
	if b.N > MaxUniverse {
		return nil, fmt.Errorf("n is %d, but the bench shows at most %d elements", b.N, MaxUniverse)
	}
	k := b.P + b.Q
	construct := map[string]sepcoll.Construction{
		Verified: sepcoll.Greedy, Random: sepcoll.Random(1.0 / (1 << 30)), Lopsided: sepcoll.Lopsided,
		AllSets: sepcoll.AllSets, Complements: sepcoll.AllComplements, Split: sepcoll.Split(sepcoll.Greedy, max(b.S, 1)),
		// On so small a universe, the paper's k² values would seldom be a reduction.
		Hashed: sepcoll.Hashed(sepcoll.Greedy, max(min(k*k, b.N/2+1), k)),
	}[b.Construction]
	if construct == nil {
		return nil, fmt.Errorf("there is no construction %q", b.Construction)
	}
	return construct(context.Background(), b.params(x))
}

func (b Bench) params(x float64) sepcoll.Params {
	return sepcoll.Params{N: b.N, P: b.P, Q: b.Q, X: x, Seed: b.Seed, Memory: benchMemory}
}

func (s *Session) serveCollections() {
	serve(s, Build, s.buildCollection)
	serve(s, Sweep, sweep)
}

func (s *Session) buildCollection(b Bench) (Built, error) {
	ctx := context.Background()
	if key := fmt.Sprint(b.N, b.P, b.Q, b.X, b.S, b.Seed, b.Construction); key != s.built.key {
		c, err := b.build(b.X)
		if err != nil {
			return Built{}, err
		}
		gains, _ := c.Gains(ctx) // none, where there are too many pairs
		s.built = built{key, c, gains}
	}
	whole := s.built.collection
	c := whole.Without(b.Removed...)
	both := c.Separating(b.A, b.B)
	out := Built{
		Size: c.Len(), X: c.Params().X, Pairs: c.Params().Pairs(), ErrorBound: whole.ErrorBound(),
		Chi: len(c.Chi(b.A)), ChiPrime: len(c.ChiPrime(b.B)), Both: len(both),
	}
	var err error
	if out.Unseparated, err = c.Unseparated(ctx); err != nil && !errors.Is(err, sepcoll.ErrTooLarge) {
		return Built{}, err
	}
	out.Checked = err == nil
	for i := range min(c.Len(), mostListed) {
		s.built.list(&out, i)
	}
	later, _ := slices.BinarySearch(both, mostListed)
	for _, i := range both[later:min(later+20, len(both))] {
		s.built.list(&out, i)
	}
	return out, nil
}

func (b *built) list(out *Built, i int) {
	c := b.collection
	origin := c.Origin(i)
	set := BuiltSet{Index: i, Members: c.Set(i), For: origin.For}
	if i < len(b.gains) {
		set.Gain = b.gains[i]
	}
	if h := c.Hash(); h != nil {
		set.Function, set.Inner = origin.Function, origin.Parts[0].Inner.Set(origin.Parts[0].Set)
		out.Functions, out.Values = h.Len(), h.Values()
		for f := len(out.Hash); f <= origin.Function; f++ {
			values := make([]int, c.Params().N)
			for e := range values {
				values[e] = h.Apply(f, e)
			}
			out.Hash = append(out.Hash, values)
		}
	} else {
		for _, part := range origin.Parts {
			set.Parts = append(set.Parts, Interval{part.From, part.To, part.Inner.Params().P, part.Inner.Params().Q})
		}
	}
	out.Sets = append(out.Sets, set)
}

// sweep measures the construction at x = 0.05, 0.10, … 0.95.
func sweep(b Bench) ([]Sample, error) {
	samples := make([]Sample, 19)
	for i := range samples {
		s := &samples[i]
		s.X = float64(i+1) / 20
		s.Formula = b.params(s.X).Formula()
		if b.params(s.X).Pairs() > 100_000 || b.Construction == Random && s.Formula.Size > 20_000 {
			continue // nineteen of these would keep the plot waiting
		}
		if c, err := b.build(s.X); err == nil {
			s.Measured, _ = c.Measure(context.Background()) // a gap in the plot, where it is too large
		}
	}
	return samples, nil
}
