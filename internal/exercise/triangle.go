package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// determinants shows each set against each Y. A Y of the wrong size has none.
func (f family) determinants(ys []set) sheet.Table {
	table := headed("det(A, Y)", slices.Concat([]string{"", "kept set"}, numbered("$Y_%d$", len(ys)))...)
	for i, s := range f.sets {
		line := []sheet.Cell{text(fmt.Sprintf("$A_%d$", i+1)), f.cell(i)}
		for j, y := range ys {
			entry := text("≠ 0").In(trace.RoleKept)
			switch {
			case y.size() != f.q:
				entry = text("·")
			case s.meets(y):
				entry = text("0")
			}
			entry.Room = "≠ 0"
			line = append(line, entry.As(idOf("det", i, j)))
		}
		table.Add(line...)
	}
	return table
}

// triangle asks for a witness for each kept set. Their determinants then form a triangle.
type triangle struct{ family }

func poseTriangle(r *rand.Rand) Exercise {
	e := triangle{keptFamily(r, 5, 4)}
	if len(e.sets) < 4 {
		return nil
	}
	return e
}

func (e triangle) Sheet(a sheet.Answer) sheet.Sheet {
	mine := sheet.Table{Title: "Your witnesses"}
	var ys []set
	for i := range e.sets {
		ys = append(ys, picked(a, idOf("y", i), e.n))
		y := yBlank(a, e.n, idOf("y", i), fmt.Sprint("Witness ", i+1))
		y.Marks = append(y.Marks, e.mark(trace.RoleCurrent, i))
		mine.Add(text(fmt.Sprintf("$Y_%d$", i+1)), y)
	}
	return sheet.Sheet{Ask: "Give each kept set a witness of 2 letters, against the sets above it.", Figure: elements(e.n), Tables: []sheet.Table{e.determinants(ys), mine}}
}

func (e triangle) Check(a sheet.Answer) *sheet.Remark {
	for i, s := range e.sets {
		if flaw := e.witnessFlaw(i, s, picked(a, idOf("y", i), e.n)); flaw != nil {
			return flaw.Lighting(idOf("y", i))
		}
	}
	return nil
}

func (e triangle) Hints() []string {
	return []string{
		"$Y_1$ only has to avoid $A_1$. $Y_2$ must avoid $A_2$ and meet $A_1$, and so on.",
		"Watch the table: column j needs ≠ 0 in line j, and 0 in every line above that.",
	}
}

func (e triangle) Solution() []sheet.Move {
	var moves []sheet.Move
	end := say("The table is a triangle: no 0 on its diagonal, and only 0 above it.", "Each kept set fits a Y that no earlier one fits.")
	for i, s := range e.sets {
		y := witnesses(e.n, e.q, e.sets[:i], s)[0]
		remark := say(fmt.Sprintf("%v is a witness for %v.", y, s), "It avoids that set, and meets each one above it.")
		moves = append(moves, write(idOf("y", i), y.written(), remark.Showing(e.mark(trace.RoleCurrent, i), markY(y))))
		end.Lighting(idOf("det", i, i))
	}
	return append(moves, sheet.Move{Remark: end})
}

// refute gives claims that some kept vectors are dependent, and asks for the witness that refutes each.
type refute struct {
	family
	ys []set
	// claims holds, for each claim, the indices of the sets in it.
	claims []set
}

func poseRefute(r *rand.Rand) Exercise {
	e := refute{family: keptFamily(r, 5, 5)}
	if len(e.sets) < 5 {
		return nil
	}
	for i, s := range e.sets {
		e.ys = append(e.ys, oneOf(r, witnesses(e.n, e.q, e.sets[:i], s)...))
	}
	var answers set
	for _, claim := range shuffled(r, slices.Concat(subsets(5, 2), subsets(5, 3), subsets(5, 4))) {
		refuting := slices.DeleteFunc([]int{0, 1, 2, 3, 4}, func(j int) bool { return e.surviving(claim, j).size() != 1 })
		if len(e.claims) < 3 && len(refuting) <= 2 && !answers.has(lastOf(claim)) && refuting[0] > 0 {
			e.claims = append(e.claims, claim)
			answers |= setOf(refuting...)
		}
	}
	if len(e.claims) < 3 {
		return nil
	}
	return e
}

func lastOf(s set) int { return slices.Max(s.elements()) }

// surviving is the sets of a claim whose determinant with witness j is not 0.
func (e refute) surviving(claim set, j int) set {
	for _, i := range claim.elements() {
		if e.sets[i].meets(e.ys[j]) {
			claim &^= setOf(i)
		}
	}
	return claim
}

// equation writes a claim. Its coefficients only have to differ from 0.
func equation(claim set) string {
	var terms []string
	for place, i := range claim.elements() {
		terms = append(terms, fmt.Sprintf("%sv_%d", []string{"2", "", "3", "5"}[place], i+1))
	}
	return "$" + strings.Join(terms, " + ") + " = 0$"
}

func (e refute) options() []string { return numbered("$Y_%d$", len(e.ys)) }

func (e refute) Sheet(sheet.Answer) sheet.Sheet {
	mine := headed("Claims about the vectors", "claim", "refuted by")
	for i, claim := range e.claims {
		mine.Add(text(equation(claim)), blank(sheet.One, idOf("claim", i), fmt.Sprint("Claim ", i+1), e.options()...))
	}
	return sheet.Sheet{Ask: "Refute each claim: choose a Y at which just one of its terms is not 0.", Tables: []sheet.Table{e.determinants(e.ys), mine}}
}

// try says what becomes of claim i at witness j.
func (e refute) try(i, j int) (refuted bool, remark *sheet.Remark) {
	claim := e.claims[i]
	left := e.surviving(claim, j)
	at := fmt.Sprintf("At $Y_%d$, ", j+1)
	switch left.size() {
	case 0:
		remark = say(at+"every term of "+equation(claim)+" gives 0.", "So the claim reads 0 = 0, which is true.")
	case 1:
		remark = say(at+fmt.Sprintf("only $A_%d$ has a determinant other than 0.", left.first()+1), "So "+equation(claim)+" cannot hold.")
	default:
		remark = say(at+fmt.Sprintf("%d terms of %s are not 0.", left.size(), equation(claim)), "They might cancel, so this Y proves nothing.")
	}
	for _, term := range claim.elements() {
		remark.Lighting(idOf("det", term, j))
	}
	return left.size() == 1, remark.Lighting(idOf("claim", i))
}

func (e refute) Check(a sheet.Answer) *sheet.Remark {
	for i, claim := range e.claims {
		j := slices.Index(e.options(), a[idOf("claim", i)])
		if j < 0 {
			return say(equation(claim)+" still stands.", "Choose a Y for it.").Lighting(idOf("claim", i))
		}
		if refuted, remark := e.try(i, j); !refuted {
			return remark
		}
	}
	return nil
}

func (e refute) Hints() []string {
	return []string{
		"Look only at the lines of the sets in the claim. Find a column in which just one of them is not 0.",
		"Everything above the diagonal is 0. So try the witness of the last set in the claim.",
	}
}

func (e refute) Solution() []sheet.Move {
	var moves []sheet.Move
	for i, claim := range e.claims {
		_, remark := e.try(i, lastOf(claim))
		moves = append(moves, write(idOf("claim", i), e.options()[lastOf(claim)], remark))
	}
	return append(moves, sheet.Move{Remark: say("The witness of a claim's last set always refutes it.", "So the vectors of the kept sets are linearly independent.")})
}
