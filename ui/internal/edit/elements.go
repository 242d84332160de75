package edit

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/stat/combin"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/internal/english"
	"repsets/internal/subset"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/words"
)

// GroundSize is the number of elements of the largest of the matroids.
func GroundSize(m *document.Matroids) int {
	n := 0
	for _, spec := range m.Specs {
		n = max(n, spec.Len())
	}
	return n
}

// fresh is a matroid of a kind on n elements to start editing from.
func fresh(kind matroid.Kind, n int, prime int64) matroid.Spec {
	spec := matroid.Spec{Kind: kind}
	switch kind {
	case matroid.KindUniform:
		spec.Size, spec.Rank = n, min(n, 4)
	case matroid.KindPartition:
		for class := range slices.Chunk(subset.First(n), max(n/4, 2)) {
			spec.Classes, spec.Capacities = append(spec.Classes, slices.Clone(class)), append(spec.Capacities, 1)
		}
	case matroid.KindGraphic:
		vertices := int(math.Sqrt(2*float64(n))) + 2
		for gap := 1; len(spec.Edges) < n; gap++ { // a ring first, then ever longer chords
			for v := 0; v+gap < vertices && len(spec.Edges) < n; v++ {
				spec.Edges = append(spec.Edges, [2]int{v, v + gap})
			}
		}
	default:
		spec.Prime, spec.Rows = prime, make([][]int64, 4)
		for e := range n {
			for row := range spec.Rows { // the columns count in binary
				spec.Rows[row] = append(spec.Rows[row], int64((e%15+1)>>row&1))
			}
		}
	}
	return spec
}

// setKind replaces matroid i by one of another kind on the same elements.
func setKind(d *document.Document, i int, kind matroid.Kind) {
	m, prime := Matroids(d), int64(2)
	for _, spec := range m.Specs {
		prime = max(prime, spec.Prime)
	}
	m.Specs[i] = fresh(kind, max(GroundSize(m), 2), prime)
	if i < len(m.Positions) {
		m.Positions[i] = nil
	}
	if kind != matroid.KindUniform && (d.Method == solve.Witness || d.Method == solve.Separating) {
		d.Method = solve.Linear
	}
	fitNames(m)
}

// fitNames gives every element a name, once some have.
func fitNames(m *document.Matroids) {
	if len(m.Names) == 0 {
		return
	}
	n := GroundSize(m)
	for i := 0; len(m.Names) < n; i++ {
		if !slices.Contains(m.Names, graph.Name(i)) {
			m.Names = append(m.Names, graph.Name(i))
		}
	}
	m.Names = m.Names[:n]
}

// keepSets drops the sets of the family that keep refuses.
func keepSets(f *solve.Family, keep func(set []int) bool) {
	for i, set := range slices.Backward(f.Sets) {
		if keep(set) {
			continue
		}
		f.Sets = slices.Delete(f.Sets, i, i+1)
		if len(f.Weights) > 0 {
			f.Weights = slices.Delete(f.Weights, i, i+1)
		}
	}
}

// forget takes an element out of everything but the matroid that has just lost it.
func forget(d *document.Document, e int) {
	m, lists := Matroids(d), &d.Lab.Blocks
	if len(m.Specs) > 1 && d.Problem != "matroid-blocks" {
		return // the other matroids still have it; the run says that they differ
	}
	if e < len(m.Names) {
		m.Names = slices.Delete(m.Names, e, e+1)
	}
	if BenchOf(d) == Families {
		keepSets(&d.Lab.Family, func(set []int) bool { return !slices.Contains(set, e) })
		lists = &d.Lab.Family.Sets
	}
	*lists = slices.DeleteFunc(*lists, func(list []int) bool { return slices.Contains(list, e) })
	for i, list := range *lists {
		(*lists)[i] = editor.Without(list, e)
	}
}

// tellLostSets says how many sets or blocks went with the elements that were removed.
func tellLostSets(before, after *document.Document) string {
	lost, noun := len(before.Lab.Blocks)-len(after.Lab.Blocks), "block"
	if BenchOf(after) == Families {
		lost, noun = len(before.Lab.Family.Sets)-len(after.Lab.Family.Sets), "set"
	}
	if lost == 0 {
		return ""
	}
	return fmt.Sprintf("%s held a removed element, and went with it. Undo brings %s back.", words.Count(lost, noun), english.Plural(lost, "it", "them"))
}

// resize gives every uniform or partition matroid of the bench n elements.
func resize(d *document.Document, n int) {
	m := Matroids(d)
	for e := GroundSize(m) - 1; e >= n; e-- {
		forget(d, e)
	}
	for i := range m.Specs {
		switch spec := &m.Specs[i]; spec.Kind {
		case matroid.KindUniform:
			spec.Size, spec.Rank = n, min(spec.Rank, n)
		case matroid.KindPartition:
			for e := spec.Len(); e < n; e++ {
				spec.Classes, spec.Capacities = append(spec.Classes, []int{e}), append(spec.Capacities, 1)
			}
			for c := len(spec.Classes) - 1; c >= 0; c-- {
				spec.Classes[c] = slices.DeleteFunc(spec.Classes[c], func(e int) bool { return e >= n })
				if len(spec.Classes[c]) == 0 {
					spec.Classes, spec.Capacities = slices.Delete(spec.Classes, c, c+1), slices.Delete(spec.Capacities, c, c+1)
				}
			}
		default:
		}
	}
	fitNames(m)
}

// DrawingOf is graphic matroid i as a graph. One that has never been drawn gets its vertices on a circle.
func DrawingOf(m *document.Matroids, i int) *document.Drawing {
	d, n := &document.Drawing{}, 0
	for _, e := range m.Specs[i].Edges {
		d.Edges, n = append(d.Edges, graph.Edge{U: e[0], V: e[1], W: graph.One}), max(n, e[0]+1, e[1]+1)
	}
	if i < len(m.Positions) && len(m.Positions[i]) >= n {
		d.Positions = m.Positions[i]
	} else {
		_, d.Positions = graph.Cycle(n)
	}
	// Vertices get letters, unless the elements have them.
	lettered := slices.ContainsFunc(m.Names, func(name string) bool { return len(name) == 1 })
	for v := range d.Positions {
		d.Labels = append(d.Labels, graph.Name(v))
		if lettered {
			d.Labels[v] = strconv.Itoa(v + 1)
		}
	}
	return d
}

func storeDrawing(m *document.Matroids, i int, d *document.Drawing) {
	for len(m.Positions) <= i {
		m.Positions = append(m.Positions, nil)
	}
	m.Positions[i], m.Specs[i].Edges = d.Positions, nil
	for _, e := range d.Edges {
		m.Specs[i].Edges = append(m.Specs[i].Edges, [2]int{e.U, e.V})
	}
	fitNames(m)
}

// generate lists up to most independent sets of p elements: all of them if
// there are no more, and otherwise a seeded sample. Weights are from 1 to 9.
func generate(spec matroid.Spec, p, most int, seed uint64) (sets [][]int, weights []graph.Weight) {
	rng, independent, n := rand.New(rand.NewPCG(seed, 1)), spec.Oracle(), spec.Len()
	for try := 0; try < 200*most && len(sets) < most && p <= n; try++ {
		set := make([]int, 0, p)
		for len(set) < p {
			if e := rng.IntN(n); !slices.Contains(set, e) {
				set = append(set, e)
			}
		}
		slices.Sort(set)
		if i, known := slices.BinarySearchFunc(sets, set, slices.Compare); !known && independent(set) {
			sets, weights = slices.Insert(sets, i, set), append(weights, graph.Weight(1+rng.IntN(9))*graph.One)
		}
	}
	return sets, weights
}

// bollobas is the tight example: all p-sets of p + q elements, of which none can go.
func bollobas(d *document.Document, p int) {
	n := p + d.Lab.Family.Q
	d.Lab.Families = document.Matroids{Specs: []matroid.Spec{{Kind: matroid.KindUniform, Size: n, Rank: n}}, Names: []string{"a"}}
	fitNames(&d.Lab.Families)
	d.Lab.Family.Sets, d.Lab.Family.Weights = combin.Combinations(n, p), nil
}
