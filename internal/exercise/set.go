package exercise

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
	"repsets/internal/subset"
)

// set has a bit for each of its elements. Unless other names are given, those are a, b, c and so on.
type set uint32

func setOf(elements ...int) set {
	var s set
	for _, e := range elements {
		s |= 1 << e
	}
	return s
}

func (s set) has(e int) bool      { return s>>e&1 == 1 }
func (s set) size() int           { return bits.OnesCount32(uint32(s)) }
func (s set) first() int          { return bits.TrailingZeros32(uint32(s)) }
func (s set) meets(t set) bool    { return s&t != 0 }
func (s set) contains(t set) bool { return s&t == t }

func (s set) elements() []int {
	var list []int
	for rest := s; rest != 0; rest &= rest - 1 {
		list = append(list, rest.first())
	}
	return list
}

// names picks its elements from a list of all names.
func (s set) names(all []string) []string {
	return english.Names(s.elements(), func(e int) string { return all[e] })
}

func (s set) letters() []string { return english.Names(s.elements(), graph.Name) }

// String writes {a, b}.
func (s set) String() string { return english.Braces(s.elements(), graph.Name) }

// word writes ab, which fits on a button.
func (s set) word() string { return strings.Join(s.letters(), "") }

// list writes "a and b".
func (s set) list() string { return english.List(s.letters(), "and") }

// written is the set as a blank holds it.
func (s set) written() string { return strings.Join(s.letters(), " ") }

// everything is the set of the first n elements.
func everything(n int) set { return 1<<n - 1 }

// subsets lists those with k of the first n elements, in alphabetical order.
func subsets(n, k int) []set {
	var all []set
	for elements := range subset.All(n, k) {
		all = append(all, setOf(elements...))
	}
	return all
}

// chosen reads a blank as a set of options.
func chosen(a sheet.Answer, id string, options []string) set {
	var s set
	for _, name := range a.List(id) {
		if e := slices.Index(options, name); e >= 0 {
			s |= setOf(e)
		}
	}
	return s
}

// picked reads a blank as a set of the first n letters.
func picked(a sheet.Answer, id string, n int) set { return chosen(a, id, everything(n).letters()) }

// avoiding is the index of the first of the sets that shares no element with y, or −1.
func avoiding(sets []set, y set) int {
	return slices.IndexFunc(sets, func(s set) bool { return !s.meets(y) })
}

// witnesses lists the Ys with q of the n elements that avoid a and meet all the earlier sets.
func witnesses(n, q int, earlier []set, a set) []set {
	return slices.DeleteFunc(subsets(n, q), func(y set) bool { return y.meets(a) || avoiding(earlier, y) >= 0 })
}

// needed lists the indices of the sets that are the first to avoid some Y.
func needed(n, q int, sets []set) []int {
	var kept []int
	for _, y := range subsets(n, q) {
		if i := avoiding(sets, y); i >= 0 && !slices.Contains(kept, i) {
			kept = append(kept, i)
		}
	}
	slices.Sort(kept)
	return kept
}

func shuffled[T comparable](r *rand.Rand, items []T) []T {
	mixed := slices.Clone(items)
	r.Shuffle(len(mixed), func(i, j int) { mixed[i], mixed[j] = mixed[j], mixed[i] })
	return mixed
}

func oneOf[T comparable](r *rand.Rand, items ...T) T { return items[r.IntN(len(items))] }

func between(n, least, most int) bool { return least <= n && n <= most }

// written is a set of options as a blank holds it.
func written(s set, options []string) string { return strings.Join(s.names(options), " ") }

// words writes each of the sets as a word.
func words(sets []set) []string {
	var all []string
	for _, s := range sets {
		all = append(all, s.word())
	}
	return all
}
