package method

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"repsets/core/solve"
	"repsets/core/trace"
)

// CollectionName is what the page calls a collection.
func CollectionName(c solve.Collection) string { return cmp.Or(string(c), "auto") }

// Union is one set from each of some parts of a block.
type Union struct {
	Names   []string // of those sets
	Members []int    // rising
}

// Name is "S4 ∪ T7".
func (u Union) Name() string { return strings.Join(u.Names, "\u00a0∪\u00a0") }

// PartSetName names a set by the letter of its part, and its number there.
func PartSetName(part int, set trace.PartSet) string {
	const letters = "STUVXZ"
	return letters[part%len(letters):][:1] + strconv.Itoa(set.Index+1)
}

// Unions writes out the product of the lists of a block's parts, from one up to another.
// Over all the parts, that is the order of the block's takers.
func Unions(block *trace.Block, from, to int) []Union {
	unions := []Union{{Members: block.Shared}}
	for part := from; part < to; part++ {
		var longer []Union
		for _, u := range unions {
			for _, set := range block.Parts[part].Sets {
				members := slices.Concat(u.Members, set.Members)
				slices.Sort(members)
				longer = append(longer, Union{append(slices.Clip(u.Names), PartSetName(part, set)), members})
			}
		}
		unions = longer
	}
	return unions
}

// UnionName names a set of the collection as the picture of χ does. It is empty for one that is not in that product.
func UnionName(chi *trace.Chi, set trace.Column) string {
	if chi.Block == nil {
		return ""
	}
	for _, u := range Unions(chi.Block, 0, len(chi.Block.Parts)) {
		if slices.Equal(u.Members, set.Members) {
			return u.Name()
		}
	}
	return ""
}
