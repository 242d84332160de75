package prune

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/internal/sieve"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// Story is what only the problem knows about a cell of sets.
type Story struct {
	// Cell needs no Weights, Key, Kept, Ys or Judge. Its Describe need not give the
	// Set, and its Head needs no Method, P, Q, Bound, Limit or Note.
	cell.Cell
	// Name is the label of an element.
	Name func(e int) string
	// OfVertices says that the elements are the vertices of the graph.
	OfVertices bool
	// Reserved lists the elements that every partial solution of the cell uses, so that no Y may.
	Reserved []int
}

// Candidates is a cell's candidates in the order of judging.
type Candidates struct {
	*Batch
	// Gathered gives the index that each had when it was gathered.
	Gathered []int
	numbers  map[string]int
}

// Find is the number of the candidate that has just these elements in this order, or −1.
func (c *Candidates) Find(set []int32) int {
	if c.numbers == nil {
		c.numbers = map[string]int{}
		for i := range c.Len() {
			c.numbers[spell(c.Set(i))] = i
		}
	}
	if i, found := c.numbers[spell(set)]; found {
		return i
	}
	return -1
}

// spell makes a map's key of a list of elements.
func spell(set []int32) string {
	key := make([]byte, 0, 2*len(set))
	for _, e := range set {
		key = binary.AppendUvarint(key, uint64(e))
	}
	return string(key)
}

// setKey is the same for a set in whatever order its elements come.
func setKey(set []int32) string {
	sorted := slices.Clone(set)
	slices.Sort(sorted)
	return spell(sorted)
}

// Record adds to the trace the cell that has just been pruned, and returns its
// index there, or −1. place has its Column or Label. Whenever the cell is opened,
// gather must fill a batch as it did for Prune, and tell is given the result.
func (r *Row) Record(place trace.Cell, gather func(b *Batch), tell func(c *Candidates) Story) int {
	pr := r.pruner
	if !pr.run.Trace.On() {
		return -1
	}
	place.Candidates = len(pr.sorter.sorted)
	place.Duplicates = place.Candidates - len(pr.sorter.distinct)
	place.Kept = len(pr.kept)
	kept := subset.Convert[int32](pr.kept)
	slices.Sort(kept)
	return pr.Table.Record(place, func() *cell.Cell {
		b := NewBatch(pr.run, r.P)
		gather(b)
		candidates := pr.order(b)
		s := &sets{Row: r, Candidates: candidates, story: tell(candidates)}
		return s.describe(kept)
	})
}

// order sorts a batch as [Row.Prune] does, but by the plainest means.
func (pr *Pruner) order(b *Batch) *Candidates {
	var sorted []entry
	for _, i := range cell.Order(b.weights, pr.config.Heaviest) {
		sorted = append(sorted, entry{key: b.Weight(i), index: int32(i)})
	}
	if pr.shuffles() {
		shuffleTies(sorted)
	}
	gathered := make([]int, len(sorted))
	for at, e := range sorted {
		gathered[at] = int(e.index)
	}
	return &Candidates{Batch: b.Pick(gathered), Gathered: gathered}
}

// sets is a cell of sets that has been opened.
type sets struct {
	*Row
	*Candidates
	story   Story
	oracles []func(set []int) bool // made when first needed
}

// describe completes the problem's story. kept lists, rising, the gathered indices that the run kept.
func (s *sets) describe(kept []int32) *cell.Cell {
	c := s.story.Cell
	c.Head = s.head
	c.Heaviest = s.pruner.config.Heaviest
	c.Weights = s.weights
	c.Ys = s.ys()
	c.Describe = func(i int) trace.Candidate {
		candidate := s.story.Describe(i)
		candidate.Set = s.set(i)
		return candidate
	}
	c.Key = func(i int) string { return setKey(s.Set(i)) }
	c.Kept = func(i int) bool {
		_, found := slices.BinarySearch(kept, int32(s.Gathered[i]))
		return found
	}
	if s.pruner.sieve != nil {
		c.Judge = s.judge
	}
	return &c
}

func (s *sets) set(i int) []int { return subset.Convert[int](s.Set(i)) }

// shared lists the reserved elements that are part of the sets.
func (s *sets) shared() []int {
	return slices.DeleteFunc(s.set(0), func(e int) bool { return !slices.Contains(s.story.Reserved, e) })
}

func (s *sets) head() trace.Head {
	head, method := s.story.Head(), s.pruner.Method
	head.Method = string(cmp.Or(method.Shown, method.Name))
	head.P, head.Q = s.P, s.Q
	head.Note = cmp.Or(head.Note, fmt.Sprintf("p = %d, q = %d", s.P, s.Q))
	head.Ask = trace.AskElements
	if s.story.OfVertices {
		head.Ask = trace.AskVertices
	}
	// No Y holds a shared element, so the bound is that for the sets without them.
	p := s.P - len(s.shared())
	head.Bound = s.boundFor(p)
	head.Limit = english.Binomial(p+s.Q, p)
	if matroids := len(s.pruner.config.Specs); matroids > 1 {
		head.Limit = fmt.Sprintf("C(%d, %d)%s = %d", p+s.Q, p, english.Superscript(matroids), head.Bound)
	}
	return head
}

func (s *sets) judge() cell.Judge {
	pr := s.pruner
	if pr.Method.Algebraic {
		return cell.Linear(pr.run, s.vectors())
	}
	return &sifting{sets: s, sieve: pr.Method.New(pr.setting, true).(sieve.Explainer)}
}

// sifting is a sieve as the judge of a cell. The sieve knows only the candidates that are not duplicates, each by its place among those.
type sifting struct {
	*sets
	sieve    sieve.Explainer
	distinct []int
}

// Sift implements [cell.Judge].
func (s *sifting) Sift(distinct []int) []int {
	s.distinct = distinct
	kept := s.sieve.Sift(sieve.Family{P: s.P, Elements: s.elements, Order: subset.Convert[int32](distinct)}, s.Stage, nil)
	for at, place := range kept {
		kept[at] = distinct[place]
	}
	return kept
}

// Describe implements [cell.Judge].
func (s *sifting) Describe(head *trace.Head) { s.sieve.Describe(head) }

// Explain implements [cell.Judge].
func (s *sifting) Explain(i int, c *trace.Candidate) {
	place, distinct := slices.BinarySearch(s.distinct, i)
	if !distinct {
		return
	}
	s.sieve.Explain(place, s.distinct, c)
	if c.Witness != nil {
		// A search may need fewer than q elements. With more, the witness is a column of the cell's matrix.
		c.Witness = s.fill(i, c.Witness, 0)
	}
}

// Separate implements [cell.Separator].
func (s *sifting) Separate(i int, y trace.Y) (avoiding int, between *trace.Column) {
	separator, ok := s.sieve.(sieve.Separator)
	if !ok {
		return 0, nil
	}
	return separator.Separate(slices.Index(s.distinct, i), subset.Convert[int32](y.Elements), s.distinct)
}
