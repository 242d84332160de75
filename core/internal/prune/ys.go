package prune

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// ys lists the sets of q elements that are not reserved. A smaller Y asks nothing
// new: it grows to q elements beside any set that it fits, and what fits that fits it.
func (s *sets) ys() cell.Ys {
	ys := cell.Ys{Fits: s.fits, Verb: "stays independent with", Count: -1, All: s.all, Near: s.near, Draw: s.draw, Check: s.check, Name: s.name, Hint: s.hint}
	if s.inMatroids() {
		return ys
	}
	ys.Verb = "avoids"
	ys.Element = s.story.Name
	if s.choices() < math.MaxInt64 {
		ys.Count = s.choices()
	}
	return ys
}

func (s *sets) inMatroids() bool { return len(s.pruner.config.Specs) > 0 }

// choices is the number of ways to choose q elements that are not reserved.
func (s *sets) choices() int64 {
	return subset.Count(s.pruner.config.Universe-len(s.story.Reserved), s.Q)
}

// fits is the definition: a set fits y if they are disjoint, and independent together in every matroid.
func (s *sets) fits(y trace.Y) func(i int) bool {
	return func(i int) bool {
		if !s.inMatroids() {
			return !slices.ContainsFunc(s.Set(i), func(e int32) bool { return slices.Contains(y.Elements, int(e)) })
		}
		return s.independent(s.set(i), y)
	}
}

// independent reports whether a set and y are disjoint, and independent together in every matroid.
func (s *sets) independent(set []int, y trace.Y) bool {
	if s.oracles == nil {
		for _, spec := range s.pruner.config.Specs {
			s.oracles = append(s.oracles, spec.Oracle())
		}
	}
	for m, oracle := range s.oracles {
		if !oracle(slices.Concat(set, part(y, m))) {
			return false
		}
	}
	return true
}

// part is the elements of y in matroid m.
func part(y trace.Y, m int) []int {
	if len(y.Parts) > 0 {
		return y.Parts[m].Elements
	}
	return y.Elements
}

// mostSifted is the most choices from which the dependent ones are left out.
// Among more, looking for the next independent one could take too long.
const mostSifted = 20_000

func (s *sets) all(yield func(trace.Y) bool) {
	sifted := s.inMatroids() && s.choices() <= mostSifted
	for y := range s.subsets(func(int) bool { return true }) {
		if sifted && !s.independent(nil, y) {
			continue
		}
		if !yield(y) {
			return
		}
	}
}

// near yields the Ys each of whose elements fits candidate i.
func (s *sets) near(i int) iter.Seq[trace.Y] {
	return s.subsets(func(e int) bool { return s.fits(trace.Y{Elements: []int{e}})(i) })
}

// subsets yields the sets of q allowed elements that are not reserved.
func (s *sets) subsets(allowed func(e int) bool) iter.Seq[trace.Y] {
	return func(yield func(trace.Y) bool) {
		ground := slices.DeleteFunc(subset.First(s.pruner.config.Universe), func(e int) bool {
			return slices.Contains(s.story.Reserved, e) || !allowed(e)
		})
		for places := range subset.All(len(ground), s.Q) {
			y := trace.Y{Elements: make([]int, s.Q)}
			for at, place := range places {
				y.Elements[at] = ground[place]
			}
			if !yield(y) {
				return
			}
		}
	}
}

// draw takes a random element of each rival that still fits, for as long as there is room.
func (s *sets) draw(i int, rivals []int, random *rand.Rand) trace.Y {
	var y []int
	for _, rival := range rivals {
		if len(y) == s.Q {
			break
		}
		if !s.fits(trace.Y{Elements: y})(rival) {
			continue
		}
		options := slices.DeleteFunc(s.set(rival), func(e int) bool { return !s.mayJoin(i, y, e) })
		if len(options) > 0 {
			y = append(y, options[random.IntN(len(options))])
		}
	}
	y = s.fill(i, y, random.IntN(max(s.pruner.config.Universe, 1)))
	if len(y) < s.Q {
		// In several matroids a greedy choice can get stuck, and so short a Y is no column.
		// A Y that overlaps the candidate fits it nowhere, which makes it a wrong guess.
		y = s.set(i)[:1]
	}
	return trace.Y{Elements: y}
}

// mayJoin reports whether y, with e added, is a Y that candidate i fits.
func (s *sets) mayJoin(i int, y []int, e int) bool {
	if slices.Contains(y, e) || slices.Contains(s.story.Reserved, e) {
		return false
	}
	return s.fits(trace.Y{Elements: append(slices.Clip(y), e)})(i)
}

// fill adds elements to a Y that candidate i fits until it has q, and sorts it. It tries them in turn from the given one.
func (s *sets) fill(i int, y []int, from int) []int {
	y = append([]int{}, y...)
	n := s.pruner.config.Universe
	for step := 0; step < n && len(y) < s.Q; step++ {
		if e := (from + step) % n; s.mayJoin(i, y, e) {
			y = append(y, e)
		}
	}
	slices.Sort(y)
	return y
}

func (s *sets) check(given trace.Y) (trace.Y, error) {
	if len(given.Parts) == 0 {
		elements, err := s.checkElements(given.Elements)
		return trace.Y{Elements: elements}, err
	}
	if matroids := len(s.pruner.config.Specs); len(given.Parts) != matroids {
		return trace.Y{}, problem.Refuse("Y has %s, but needs one for each matroid, or none", english.Counted(len(given.Parts), "part", "parts"))
	}
	var parts [][]int
	for _, part := range given.Parts {
		elements, err := s.checkElements(part.Elements)
		if err != nil {
			return trace.Y{}, err
		}
		parts = append(parts, elements)
	}
	return inParts(parts), nil
}

// inParts is the Y with the given elements in each matroid. It has no parts if they are all the same.
func inParts(parts [][]int) trace.Y {
	if !slices.ContainsFunc(parts, func(part []int) bool { return !slices.Equal(part, parts[0]) }) {
		return trace.Y{Elements: parts[0]}
	}
	var y trace.Y
	for _, part := range parts {
		y.Parts = append(y.Parts, trace.Y{Elements: part})
	}
	return y
}

func (s *sets) checkElements(given []int) ([]int, error) {
	y := slices.Compact(slices.Sorted(slices.Values(given)))
	title, universe := s.story.Title, s.pruner.config.Universe
	one, many := "element", "elements"
	if s.story.OfVertices {
		one, many = "vertex", "vertices"
	}
	for _, e := range y {
		if e < 0 || e >= universe {
			return nil, problem.Refuse("Y holds %s %d, but there are %d, numbered from 0", one, e, universe)
		}
		if slices.Contains(s.story.Reserved, e) {
			return nil, problem.Refuse("every %s of %s uses %s, so Y cannot: pick other %s", s.story.Noun, title, s.story.Name(e), many)
		}
	}
	switch {
	case len(y) > 0 && s.Q == 0:
		return nil, problem.Refuse("q is 0 in %s: nothing remains to be added, so Y must be empty", title)
	case len(y) > s.Q:
		return nil, problem.Refuse("Y has %s, but %s answers only for up to q = %d: take %d away", english.Counted(len(y), one, many), title, s.Q, len(y)-s.Q)
	}
	return y, nil
}

func (s *sets) name(y trace.Y) (label string, names []string) {
	if len(y.Parts) == 0 {
		return english.Braces(y.Elements, s.story.Name), english.Names(y.Elements, s.story.Name)
	}
	var labels []string
	for m, part := range y.Parts {
		labels = append(labels, english.Braces(part.Elements, s.story.Name)+" in "+MatroidName(m))
		names = append(names, english.Names(part.Elements, s.story.Name)...)
	}
	return english.Join(labels, ", "), names
}

func (s *sets) hint(y trace.Y) string {
	if s.independent(nil, y) {
		return ""
	}
	return "Y is dependent by itself. To fit, a set must share no element with Y, and the two together must be independent."
}
