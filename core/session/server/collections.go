package server

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"repsets/core/sepcoll"
	"repsets/core/session"
)

const (
	mostListed  = 1000
	benchMemory = 64 << 20
)

// built is the collection that was built last, since picking A and B does not change it.
type built struct {
	key        string
	collection *sepcoll.Collection
	gains      []int64
}

func build(b session.Bench, x float64) (*sepcoll.Collection, error) {
	if b.N > session.MaxUniverse {
		return nil, fmt.Errorf("n is %d, but the bench shows at most %d elements", b.N, session.MaxUniverse)
	}
	k := b.P + b.Q
	construct := map[string]sepcoll.Construction{
		session.Verified: sepcoll.Greedy, session.Random: sepcoll.Random(1.0 / (1 << 30)), session.Lopsided: sepcoll.Lopsided,
		session.AllSets: sepcoll.AllSets, session.Complements: sepcoll.AllComplements, session.Split: sepcoll.Split(sepcoll.Greedy, max(b.S, 1)),
		// On so small a universe, the paper's k² values would seldom be a reduction.
		session.Hashed: sepcoll.Hashed(sepcoll.Greedy, max(min(k*k, b.N/2+1), k)),
	}[b.Construction]
	if construct == nil {
		return nil, fmt.Errorf("there is no construction %q", b.Construction)
	}
	return construct(context.Background(), params(b, x))
}

func params(b session.Bench, x float64) sepcoll.Params {
	return sepcoll.Params{N: b.N, P: b.P, Q: b.Q, X: x, Seed: b.Seed, Memory: benchMemory}
}

func (s *Server) serveCollections() {
	serve(s, session.Build, s.buildCollection)
	serve(s, session.Sweep, sweep)
}

func (s *Server) buildCollection(b session.Bench) (session.Built, error) {
	ctx := context.Background()
	if key := fmt.Sprint(b.N, b.P, b.Q, b.X, b.S, b.Seed, b.Construction); key != s.built.key {
		c, err := build(b, b.X)
		if err != nil {
			return session.Built{}, err
		}
		gains, _ := c.Gains(ctx) // none, where there are too many pairs
		s.built = built{key, c, gains}
	}
	whole := s.built.collection
	c := whole.Without(b.Removed...)
	both := c.Separating(b.A, b.B)
	out := session.Built{
		Size: c.Len(), X: c.Params().X, Pairs: c.Params().Pairs(), ErrorBound: whole.ErrorBound(),
		Chi: len(c.Chi(b.A)), ChiPrime: len(c.ChiPrime(b.B)), Both: len(both),
	}
	var err error
	if out.Unseparated, err = c.Unseparated(ctx); err != nil && !errors.Is(err, sepcoll.ErrTooLarge) {
		return session.Built{}, err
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

func (b *built) list(out *session.Built, i int) {
	c := b.collection
	origin := c.Origin(i)
	set := session.BuiltSet{Index: i, Members: c.Set(i), For: origin.For}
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
			set.Parts = append(set.Parts, session.Interval{From: part.From, To: part.To, P: part.Inner.Params().P, Q: part.Inner.Params().Q})
		}
	}
	out.Sets = append(out.Sets, set)
}

// sweep measures the construction at x = 0.05, 0.10, … 0.95.
func sweep(b session.Bench) ([]session.Sample, error) {
	samples := make([]session.Sample, 19)
	for i := range samples {
		s := &samples[i]
		s.X = float64(i+1) / 20
		s.Formula = params(b, s.X).Formula()
		if params(b, s.X).Pairs() > 100_000 || b.Construction == session.Random && s.Formula.Size > 20_000 {
			continue // nineteen of these would keep the plot waiting
		}
		if c, err := build(b, s.X); err == nil {
			s.Measured, _ = c.Measure(context.Background()) // a gap in the plot, where it is too large
		}
	}
	return samples, nil
}
