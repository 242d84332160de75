package edit

import (
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/internal/editor"
)

// SetK changes the problem's parameter.
func SetK(k int) Action { return set(func(d *document.Document) { d.K = k }) }

// SetMethod changes how the run prunes.
func SetMethod(m solve.Method) Action { return set(func(d *document.Document) { d.Method = m }) }

// SetDensity changes the x of the run's separating collections. With 0 the problem chooses.
func SetDensity(x float64) Action { return set(func(d *document.Document) { d.X = x }).During("x") }

// UseCollection changes the kind of separating collection that prunes.
func UseCollection(c solve.Collection) Action {
	return set(func(d *document.Document) { d.Collection = c })
}

// SetBalance changes the c of the separators that cut the pattern. With 0 it gets its narrowest decomposition.
func SetBalance(c int) Action { return set(func(d *document.Document) { d.Balance = c }) }

// SetProblem asks another question of the same input, and fills in what that needs and the document lacks.
func SetProblem(name string) Action { return set(func(d *document.Document) { Pose(d, name) }) }

// usualK is small enough for any graph that is drawn by hand, and large enough for something to be pruned.
const usualK = 3

// Pose is SetProblem for a document that nobody holds yet.
func Pose(d *document.Document, name string) {
	d.Problem = name
	info, err := solve.Lookup(name)
	if err != nil {
		return
	}
	if !slices.Contains(info.Methods, d.Method) {
		d.Method = teachingMethod(info)
	}
	if info.Uses(solve.UsesK) && d.K < max(info.MinK, 1) {
		d.K = max(info.MinK, usualK)
	}
	supplyInput(d, info)
}

// supplyInput gives a document the pattern or the blocks that a problem needs, if it has none.
func supplyInput(d *document.Document, info solve.Info) {
	if info.Uses(solve.UsesPattern) && d.Pattern.N() == 0 {
		d.Pattern = AsPattern(graph.Star(4))
	}
	if specs := d.Lab.Search.Specs; info.Uses(solve.UsesBlocks) && len(d.Lab.Blocks) == 0 && len(specs) > 0 {
		for e := 0; e+1 < specs[0].Len(); e += 2 {
			d.Lab.Blocks = append(d.Lab.Blocks, []int{e, e + 1})
		}
	}
}

// teachingMethod is the one that a problem lists after Auto.
func teachingMethod(info solve.Info) solve.Method { return info.Methods[1] }

// ApplyFix makes the change that a refusal offered.
func ApplyFix(fix *solve.Fix) Action {
	return set(func(d *document.Document) {
		if fix.Problem != "" {
			Pose(d, fix.Problem)
		}
		if fix.Method != "" {
			d.Method = fix.Method
		}
		if fix.K != 0 {
			d.K = fix.K
		}
		if fix.FlipDirection {
			editor.Main(d).FlipDirection()
		}
		if fix.OwnDecomposition {
			d.Decomposition = nil
			d.Order = nil
		}
		if m := Matroids(d); fix.Matroids != nil {
			m.Specs = fix.Matroids
			m.Positions = nil
		}
		if fix.Blocks != nil {
			d.Lab.Blocks = fix.Blocks
		}
	})
}
