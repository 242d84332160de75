package blocks

import (
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// The least and the most work that the search does before the table takes over.
const (
	leastPatience = 1 << 20
	mostPatience  = 1 << 28
)

// auto searches for about as long as the table would take, and then fills the
// table. Two matroids need neither.
func (in *instance) auto() problem.Answer {
	if len(in.oracles) == 2 {
		return in.byAugmenting()
	}
	widest := in.dimension(max(in.k/2, 1))
	table := subset.Times(widest, widest, int64(len(in.blocks)), int64(len(in.blocks))) / 16
	s := search{instance: in, budget: min(max(table, leastPatience), mostPatience)}
	var answer problem.Answer
	switch found := s.extend(subset.First(len(in.blocks))); {
	case found:
		answer = in.found(s.chosen, "A short search found them, so no table was needed.")
	case s.budget >= 0:
		answer = in.none("every choice gets stuck", "There were few enough choices for a search to try them all, so no table was needed.", nil)
	default:
		in.run.Trace.Scene(func() trace.Scene {
			return trace.Scene{Title: "A search first", Say: trace.Say{
				What: "A short search found no solution, and could not try every choice.", Why: "The table takes over, and prunes by linear algebra.",
			}}
		})
		answer = in.byTable()
		answer.Route = "search, then dynamic program"
		return answer
	}
	answer.Route = "search"
	return answer
}

// search tries the sets of blocks in order, as far as its budget goes.
type search struct {
	*instance
	budget        int64
	chosen, union []int
}

// extend reports whether some of the options complete the blocks chosen so far.
// It follows the first that fits at once, and only when that fails does it strike
// out the others that do not fit, so an easy instance costs one pass.
func (s *search) extend(options []int) bool {
	missing := s.k - len(s.chosen)
	for sifted := false; missing > 0 && len(options) >= missing && s.budget >= 0; {
		b := options[0]
		options = options[1:]
		if !sifted && !s.fits(b) {
			continue
		}
		s.chosen = append(s.chosen, b)
		s.union = append(s.union, s.blocks[b]...)
		if s.extend(options) {
			return true
		}
		s.chosen = s.chosen[:len(s.chosen)-1]
		s.union = s.union[:len(s.union)-s.size]
		if !sifted {
			options = s.fitting(options)
			sifted = true
		}
	}
	return missing == 0
}

func (s *search) fitting(options []int) (fit []int) {
	for _, b := range options {
		if s.budget >= 0 && s.fits(b) {
			fit = append(fit, b)
		}
	}
	return fit
}

func (s *search) fits(b int) bool {
	for m := range s.oracles {
		s.budget -= int64(s.testCost(m, len(s.union)+s.size))
	}
	return s.independent(append(s.union, s.blocks[b]...))
}
