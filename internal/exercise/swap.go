package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// swap follows a whole path through two rows. In each its beginning has been dropped, and a kept path takes over.
type swap struct {
	network
	whole path
	// kept holds the cells of rows 3 and 4 through which the whole path goes.
	kept [2][]path
}

// swapLength is the number of vertices in a whole path, and swapRow the first of the two rows.
const swapLength, swapRow = 5, 3

func poseSwap(r *rand.Rand) Exercise {
	e := swap{network: network{mesh(r, 4, 13)}}
	full := e.thirdRow()
	third := e.pruned(full, 2)
	fourth := e.pruned(e.nextRow(third), 1)
	starts := slices.Concat(full...)
	for _, i := range r.Perm(len(starts)) {
		for _, rest := range e.Edges {
			for _, ends := range [][]int{{rest.U, rest.V}, {rest.V, rest.U}} {
				e.whole = e.pathThrough(slices.Concat(starts[i].vertices, ends)...)
				e.kept = [2][]path{third[starts[i].last()], fourth[ends[0]]}
				if e.telling() {
					return e
				}
			}
		}
	}
	return nil
}

// telling reports whether both swaps are needed, whichever is made first, and the lightest path is not good for both.
func (e swap) telling() bool {
	if _, ok := e.extend(e.pathThrough(e.whole.vertices[:3]...), e.whole.vertices[3]); !ok || e.whole.set().size() < swapLength {
		return false
	}
	if startOf(e.whole, e.kept[0]) >= 0 || len(e.kept[0]) > 4 || len(e.kept[1]) < 2 {
		return false
	}
	firsts := e.swapped(0, e.whole)
	for _, first := range firsts {
		if startOf(first, e.kept[1]) >= 0 {
			return false
		}
	}
	return startOf(firsts[0], e.kept[0]) > 0
}

// y is what follows the path's beginning in row swapRow + stage.
func (e swap) y(stage int) set { return setOf(e.whole.vertices[swapRow+stage:]...) }

// swapped lists the whole paths that a kept beginning gives, and that weigh no more than before.
func (e swap) swapped(stage int, before path) []path {
	var wholes []path
	for _, start := range e.kept[stage] {
		whole := e.pathThrough(slices.Concat(start.vertices, before.vertices[swapRow+stage:])...)
		if !start.set().meets(e.y(stage)) && whole.weight <= before.weight {
			wholes = append(wholes, whole)
		}
	}
	return wholes
}

func (e swap) name(stage int) string {
	return cellName(swapRow+stage, e.whole.vertices[swapRow+stage-1])
}

func (e swap) Sheet(a sheet.Answer) sheet.Sheet {
	mine := sheet.Table{}
	for stage := range 2 {
		in := fmt.Sprint("in row ", swapRow+stage)
		y := yBlank(a, e.N(), idOf("y", stage), "Y "+in)
		y.Marks = append(y.Marks, e.whole.mark(trace.RoleFirst))
		mine.Add(text("Y "+in), y)
		mine.Add(text("whole path, swapped "+in), e.walkBlank(a, idOf("path", stage), "Path swapped "+in))
	}
	return sheet.Sheet{
		Ask:    fmt.Sprintf("Rescue %v (weight %d): in each row, pick Y and draw the whole path with a kept beginning.", e.whole, e.whole.weight),
		Figure: e.figure(),
		Tables: []sheet.Table{listOf("Kept in "+e.name(0), e.kept[0]), listOf("Kept in "+e.name(1), e.kept[1]), mine},
	}
}

func (e swap) Check(a sheet.Answer) *sheet.Remark {
	before := e.whole
	for stage := range 2 {
		if y := picked(a, idOf("y", stage), e.N()); y != e.y(stage) {
			start := e.pathThrough(before.vertices[:swapRow+stage]...)
			return say(fmt.Sprintf("In row %d, Y is not %v.", swapRow+stage, y), fmt.Sprintf("That row holds the beginning %v of %v, and Y is all that is left.", start, before)).
				Lighting(idOf("y", stage)).Showing(before.mark(trace.RoleFirst), markSet(trace.RoleCurrent, start.set(), "its beginning"), markY(y))
		}
		after := e.walked(a, idOf("path", stage))
		if fault := e.checkSwap(stage, before, after); fault != nil {
			return fault.Lighting(idOf("path", stage))
		}
		before = after
	}
	return nil
}

func (e swap) checkSwap(stage int, before, after path) *sheet.Remark {
	if flaw := e.flawAs(after, swapLength); flaw != nil {
		return flaw
	}
	p := swapRow + stage
	start, rest := e.pathThrough(after.vertices[:p]...), e.pathThrough(before.vertices[p-1:]...)
	switch {
	case !slices.Equal(after.vertices[p-1:], rest.vertices):
		return say(fmt.Sprintf("%v does not end in %v.", after, rest), "A swap changes the beginning, and leaves the rest in place.").
			Showing(after.mark(trace.RoleCurrent), rest.mark(trace.RoleFirst))
	case startOf(after, e.kept[stage]) < 0:
		return say(fmt.Sprintf("%v is not kept in %s.", start, e.name(stage)), fmt.Sprintf("So the table never builds %v.", after)).Showing(start.mark(trace.RoleDropped))
	case after.weight > before.weight:
		return say(fmt.Sprintf("%v weighs %d, which is more than the %d before.", after, after.weight, before.weight), "Another kept path fits Y and loses nothing.").
			Showing(after.mark(trace.RoleDropped))
	}
	return nil
}

func (e swap) Hints() []string {
	return []string{
		"In row 3, Y is the last two vertices of the path. In row 4 it is only the last one.",
		fmt.Sprintf("Find a path kept in %s that fits %v, and let the old ending follow it. Then do the same with %s.", e.name(0), e.y(0), e.name(1)),
	}
}

func (e swap) Solution() []sheet.Move {
	var moves []sheet.Move
	before := e.whole
	for stage := range 2 {
		y, after := e.y(stage), e.swapped(stage, before)[0]
		lost, start := e.pathThrough(before.vertices[:swapRow+stage]...), e.kept[stage][startOf(after, e.kept[stage])]
		gone := say(fmt.Sprintf("%v is not kept in %s.", lost, e.name(stage)), fmt.Sprintf("The rest of %v is Y = %v.", before, y))
		saved := say(fmt.Sprintf("The kept %v fits that Y, and weighs %d against %d.", start, start.weight, lost.weight), fmt.Sprintf("Swapping it in gives %v, of weight %d.", after, after.weight))
		moves = append(moves,
			write(idOf("y", stage), y.written(), gone.Showing(lost.mark(trace.RoleDropped), markY(y))),
			write(idOf("path", stage), after.written(), saved.Lighting(start.String()).Showing(after.mark(trace.RoleKept), markY(y))))
		before = after
	}
	end := say(fmt.Sprintf("%v was lost, with weight %d, but the table still builds %v, with weight %d.", e.whole, e.whole.weight, before, before.weight), "Each row may swap the beginning, and no swap adds weight.")
	return append(moves, sheet.Move{Remark: end.Showing(before.mark(trace.RoleKept))})
}
