package edit

import (
	"repsets/core/document"
	"repsets/core/graph"
)

// onFamily is an action that may change p, q or the number of elements, and takes a rank that follows them along.
func onFamily(change func(d *document.Document)) Action { return set(change).withRank() }

// SetQ changes the size of the Ys that the family must answer for.
func SetQ(q int) Action { return onFamily(func(d *document.Document) { d.Lab.Family.Q = q }) }

// SetBest says whether the lightest sets are best ("min") or the heaviest ("max").
func SetBest(keep string) Action { return set(func(d *document.Document) { d.Lab.Family.Keep = keep }) }

// SetFamily replaces the sets and their weights.
func SetFamily(sets [][]int, weights []graph.Weight) Action {
	return onFamily(func(d *document.Document) {
		d.Lab.Family.Sets = sets
		d.Lab.Family.Weights = weights
	})
}

// AddSet adds a set, with the weight 1 if the family has weights.
func AddSet(elements []int) Action {
	return onFamily(func(d *document.Document) {
		f := &d.Lab.Family
		f.Sets = append(f.Sets, elements)
		if len(f.Weights) > 0 {
			f.Weights = append(f.Weights, graph.One)
		}
	})
}

// GenerateFamily replaces the family by up to most independent sets of p elements.
func GenerateFamily(p, most int) Action {
	return onFamily(func(d *document.Document) {
		d.Seed++
		d.Lab.Family.Sets, d.Lab.Family.Weights = generate(d.Lab.Families.Specs[0], p, most, d.Seed)
	})
}

// Bollobas replaces the bench by the tight example for sets of p elements.
func Bollobas(p int) Action { return set(func(d *document.Document) { bollobas(d, p) }) }

// DropDependentSets removes the sets that the matroid does not allow.
func DropDependentSets() Action {
	return set(func(d *document.Document) { keepSets(&d.Lab.Family, d.Lab.Families.Specs[0].Oracle()) })
}

// SetBlocks replaces the blocks.
func SetBlocks(blocks [][]int) Action {
	return set(func(d *document.Document) { d.Lab.Blocks = blocks })
}

// AddBlock adds one.
func AddBlock(elements []int) Action {
	return set(func(d *document.Document) { d.Lab.Blocks = append(d.Lab.Blocks, elements) })
}
