package sieve

import (
	"slices"

	"repsets/core/trace"
)

// tally is what the blocks so far have come to for one set.
type tally struct {
	size, took int
	// shown is the block that makes the best picture, which has that many points.
	shown, points int
}

// note adds the block to the tally of set i, whose lists have just been taken.
func (s *product) note(i, index, took int) {
	t, b := &s.tallies[i], &s.block
	size := b.count(s.chi)
	t.size += size
	t.took += took
	if size == 0 {
		return
	}
	// A keep is shown where it takes something. Beyond that, lists of a few sets read best, each narrowed by part of A.
	points := 1
	if took > 0 {
		points += 1000
	}
	for part := range b.sizes {
		if slices.ContainsFunc(s.set(i), func(e int32) bool { return b.part[e] == part }) {
			points += 2
		}
		if length := ones(b.listOf(s.chi, part)); length >= 2 && length <= trace.MaxListed {
			points += 3
		}
	}
	if took < size {
		points++
	}
	if points > t.points {
		t.shown = index
		t.points = points
	}
}

// union is one set of a block: a set of each part.
type union []int

func (b *block) holds(l lists, u union) bool {
	for part, set := range u {
		if b.listOf(l, part)[set/64]>>(set%64)&1 == 0 {
			return false
		}
	}
	return true
}

// number is a union's place in its block.
func (b *block) number(u union) (n int) {
	for part, set := range u {
		n = n*b.sizes[part] + set
	}
	return n
}

// listed gives the numbers in each list.
func (b *block) listed(l lists) [][]int {
	sets := make([][]int, len(b.sizes))
	for part := range sets {
		sets[part] = appendOnes(nil, b.listOf(l, part), 0)
	}
	return sets
}

// unionsOf writes out a product, with the last part turning fastest.
func unionsOf(sets [][]int) []union {
	unions := []union{nil}
	for _, list := range sets {
		var longer []union
		for _, u := range unions {
			for _, set := range list {
				longer = append(longer, append(slices.Clip(u), set))
			}
		}
		unions = longer
	}
	return unions
}

// takers finds the place of the first set that lies in each of some unions, which all contain set i.
func (s *product) takers(i int, unions []union) []int {
	takers := slices.Repeat([]int{i}, len(unions))
	for earlier := i - 1; earlier >= 0; earlier-- {
		if !s.keeps[earlier] {
			continue
		}
		l := s.listsOf(earlier)
		if s.block.count(l) == 0 {
			continue
		}
		s.meter.Tick(len(unions))
		for at, u := range unions {
			if s.block.holds(l, u) {
				takers[at] = earlier
			}
		}
	}
	return takers
}

// evidence shows χ of set i in one block.
func (s *product) evidence(i int, index []int) *trace.Chi {
	t := s.tallies[i]
	chi := &trace.Chi{Size: t.size, Took: t.took}
	if t.size == 0 {
		return chi
	}
	s.load(t.shown)
	sets := s.block.listed(s.listsOf(i))
	chi.Block = s.picture(i, t.shown, sets)
	s.shorten(i, sets)
	for part, list := range sets {
		for _, set := range list {
			chi.Block.Parts[part].Sets = append(chi.Block.Parts[part].Sets, trace.PartSet{Index: set, Members: s.membersOf(part, set)})
		}
	}
	unions := unionsOf(sets)
	for at, taker := range s.takers(i, unions) {
		chi.Block.Takers = append(chi.Block.Takers, index[taker])
		if at < mostColumns/2 || taker == i && len(chi.Columns) < mostColumns {
			chi.Columns = append(chi.Columns, s.column(t.shown, unions[at], index[taker]))
		}
	}
	return chi
}

// picture says how set i falls into the parts of the block.
func (s *product) picture(i, index int, sets [][]int) *trace.Block {
	b := &s.block
	picture := &trace.Block{Index: index, Function: b.function, Shared: s.elementsWhere(func(name int) bool { return name < len(s.common) })}
	for part, size := range b.sizes {
		p := trace.Part{Size: size, Listed: len(sets[part])}
		p.Elements = s.elementsWhere(func(name int) bool { return b.part[name] == part && slices.Contains(s.set(i), int32(name)) })
		if len(b.cuts) > 0 {
			p.From, p.To = b.cuts[part], b.cuts[part+1]
			for _, e := range p.Elements {
				p.Values = append(p.Values, b.values[s.names.find(int32(e))])
			}
		}
		picture.Parts = append(picture.Parts, p)
	}
	return picture
}

// shorten cuts each list to what a trace shows, but keeps a union that set i takes, if there is one.
func (s *product) shorten(i int, sets [][]int) {
	if !slices.ContainsFunc(sets, func(list []int) bool { return len(list) > trace.MaxListed }) {
		return
	}
	unions := unionsOf(sets)
	own := unions[max(slices.Index(s.takers(i, unions), i), 0)]
	for part, list := range sets {
		if len(list) > trace.MaxListed {
			list[trace.MaxListed-1] = max(list[trace.MaxListed-1], own[part])
			sets[part] = list[:trace.MaxListed]
		}
	}
}

// elementsWhere lists, rising, the family's elements whose names pass a test.
func (s *product) elementsWhere(test func(name int) bool) []int {
	elements := []int{}
	for name, e := range s.names.global {
		if test(name) {
			elements = append(elements, int(e))
		}
	}
	slices.Sort(elements)
	return elements
}

// has reports whether an element lies in the set of its part with that number.
func (b *block) has(name, set int) bool { return b.setsWith(name)[set/64]>>(set%64)&1 == 1 }

func (s *product) membersOf(part, set int) []int {
	return s.elementsWhere(func(name int) bool {
		return name >= len(s.common) && s.block.part[name] == part && s.block.has(name, set)
	})
}

// column is a union of the block that is loaded, which has that index.
func (s *product) column(index int, u union, taker int) trace.Column {
	b := &s.block
	return trace.Column{
		Index: s.blocks.before(index) + b.number(u), TakenBy: taker,
		Members: s.elementsWhere(func(name int) bool { return name < len(s.common) || b.has(name, u[b.part[name]]) }),
	}
}

// separate is [Separator.Separate].
func (s *product) separate(i int, y []int32, index []int) (avoiding int, separator *trace.Column) {
	if slices.ContainsFunc(y, func(e int32) bool { return slices.Contains(s.common, e) }) {
		return 0, nil
	}
	b := &s.block
	for at := range s.blocks.describe().Blocks {
		s.load(at)
		l := slices.Clone(s.every)
		for _, e := range y {
			if name := int(s.names.find(e)); name >= 0 {
				for w, word := range b.setsWith(name) {
					b.listOf(l, b.part[name])[w] &^= word
				}
			}
		}
		avoiding += b.count(l)
		if i < 0 || separator != nil {
			continue
		}
		b.containing(l, s.set(i))
		if b.count(l) > 0 {
			var first union
			for _, list := range b.listed(l) {
				first = append(first, list[0])
			}
			separator = new(s.column(at, first, index[s.takers(i, []union{first})[0]]))
		}
	}
	return avoiding, separator
}
