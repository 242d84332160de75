package edit

import (
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/ui/internal/editor"
)

// onMatroid is an action that changes only matroid i of the bench.
func onMatroid(i int, change func(spec *matroid.Spec)) Action {
	return set(func(d *document.Document) { change(&Matroids(d).Specs[i]) })
}

// SetPrime changes the field of a matrix.
func SetPrime(i int, prime int64) Action {
	return onMatroid(i, func(spec *matroid.Spec) { spec.Prime = prime })
}

// SetClasses replaces the classes of a partition matroid.
func SetClasses(i int, classes [][]int, capacities []int) Action {
	return onMatroid(i, func(spec *matroid.Spec) {
		spec.Classes = classes
		spec.Capacities = capacities
	})
}

// SetMatrix replaces a matrix.
func SetMatrix(i int, rows [][]int64) Action {
	return set(func(d *document.Document) {
		Matroids(d).Specs[i].Rows = rows
		fitNames(Matroids(d))
	})
}

// Resize gives every uniform or partition matroid of the bench n elements.
func Resize(n int) Action {
	a := onFamily(func(d *document.Document) { resize(d, n) })
	a.tell = tellLostSets
	return a
}

// SetNames renames the elements of the bench.
func SetNames(names []string) Action {
	return set(func(d *document.Document) { Matroids(d).Names = names })
}

// Naming also gives the elements those names. A lone uniform matroid grows to have as many.
func (a Action) Naming(names []string) Action {
	change := a.change
	a.change = func(d *document.Document) error {
		if m := Matroids(d); IsLoneUniform(m) {
			m.Names = names
			m.Specs[0].Size = len(names)
		}
		return change(d)
	}
	return a.withRank()
}

// From makes the change to the Lab as an earlier document has it.
func (a Action) From(earlier *document.Document) Action {
	change := a.change
	a.change = func(d *document.Document) error {
		d.Lab = earlier.Clone().Lab
		return change(d)
	}
	return a
}

// SetKind replaces matroid i by one of another kind on the same elements.
func SetKind(i int, kind matroid.Kind) Action {
	return set(func(d *document.Document) {
		if m := Matroids(d); len(m.Specs) == 0 {
			m.Specs = []matroid.Spec{fresh(matroid.KindUniform, 6, 2)}
		}
		setKind(d, i, kind)
		if hasUniformFamily(d) {
			d.Lab.Families.Specs[0].Rank = neededRank(d)
			d.Lab.Families.OwnRank = false
		}
	}).refitting()
}

// AddMatroid adds a partition matroid on the same elements.
func AddMatroid() Action {
	return set(func(d *document.Document) {
		m := Matroids(d)
		m.Specs = append(m.Specs, fresh(matroid.KindPartition, max(GroundSize(m), 2), 2))
	})
}

// RemoveMatroid removes matroid i.
func RemoveMatroid(i int) Action {
	return set(func(d *document.Document) {
		m := Matroids(d)
		m.Specs = slices.Delete(m.Specs, i, i+1)
		if i < len(m.Positions) {
			m.Positions = slices.Delete(m.Positions, i, i+1)
		}
	})
}

// DrawMatroid changes the graph of a graphic matroid by the operations of its board.
func DrawMatroid(i int, change func(editor.Board) error) Action {
	return Action{tell: tellLostSets, change: func(d *document.Document) error {
		board := editor.Board{Drawing: DrawingOf(Matroids(d), i), Parallel: true, EdgeGone: func(e int) { forget(d, e) }}
		err := change(board)
		storeDrawing(Matroids(d), i, board.Drawing)
		return err
	}}
}

// MoveMatroid changes where the vertices of that graph are.
func MoveMatroid(i int, change func(positions []graph.Point)) Action {
	a := set(func(d *document.Document) {
		moved := DrawingOf(Matroids(d), i)
		change(moved.Positions)
		storeDrawing(Matroids(d), i, moved)
	})
	a.cosmetic = true
	return a
}
