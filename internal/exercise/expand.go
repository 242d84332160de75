package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// expand asks for the numbers by which a Y multiplies the minors of any set, and then for the determinants of three sets with it.
type expand struct {
	graphic
	sets []set
	y    set
}

func poseExpand(r *rand.Rand) Exercise {
	g, ok := randomGraphic(r)
	pairs := shuffled(r, g.pairs())
	e := expand{g, pairs[:3], pairs[3]}
	var fitting, cancelling int
	for _, a := range e.sets {
		fitting += bit(g.fits(a, e.y))
		cancelling += bit((g.vector(a) & e.factors()).size() == 2)
	}
	if !ok || fitting == 0 || cancelling == 0 || !between(e.factors().size(), 2, 4) {
		return nil
	}
	return e
}

// others is the rows that coordinate k leaves to Y.
func (e expand) others(k int) set { return everything(len(e.rows)) &^ e.coordinates()[k] }

// factors is the coordinates at which the minor of Y on the other rows is 1.
func (e expand) factors() set {
	var ones set
	for k := range e.coordinates() {
		ones |= set(bit(e.vector(e.y).has(slices.Index(e.coordinates(), e.others(k))))) << k
	}
	return ones
}

func (e expand) Sheet(sheet.Answer) sheet.Sheet {
	table := sheet.Table{Title: "Three vectors"}
	table.Add(slices.Concat(headings("rows"), e.coordinateHeads(), headings("det(A, Y)"))...)
	factors := []sheet.Cell{text("Y, on the\nother rows").In(trace.RoleY)}
	for k, rows := range e.coordinates() {
		factors = append(factors, blank(sheet.Bit, idOf("factor", k), "Factor for rows "+english.List(e.rowNames(rows), "and")).In(trace.RoleY))
	}
	table.Add(factors...)
	for i, a := range e.sets {
		line := []sheet.Cell{e.cell(a)}
		for k := range e.coordinates() {
			line = append(line, figure(bit(e.vector(a).has(k))).As(idOf("vector", i, k)))
		}
		table.Add(append(line, blank(sheet.Bit, idOf("det", i), "Determinant of "+e.name(a)).Showing(e.markOwn(a)))...)
	}
	picture := e.figure()
	picture.Marks = []trace.Mark{e.markY(e.y)}
	return sheet.Sheet{
		Ask:    "Write Y's minors on the other rows. Then multiply each vector by those, and add up.",
		Figure: picture, Tables: []sheet.Table{e.matrix("Y = "+e.name(e.y), e.y), table},
	}
}

func (e expand) aboutFactor(k int) *sheet.Remark {
	m := e.square(e.y, e.others(k))
	remark := say(fmt.Sprintf("Rows %s leave rows %s to Y.", english.List(e.rowNames(e.coordinates()[k]), "and"), english.List(e.rowNames(e.others(k)), "and")),
		fmt.Sprintf("Its minor there is %d·%d − %d·%d, which is %d modulo 2.", m[0], m[3], m[1], m[2], bit(e.factors().has(k))))
	for _, row := range e.others(k).elements() {
		for _, edge := range e.y.elements() {
			remark.Lighting(idOf("matrix", row, edge))
		}
	}
	return remark.Lighting(idOf("factor", k))
}

// aboutSum works a determinant out, and holds it against the graph.
func (e expand) aboutSum(i int) (one bool, remark *sheet.Remark) {
	one, remark = e.meeting(e.sets[i], e.y)
	var terms []string
	for _, k := range e.factors().elements() {
		terms = append(terms, fmt.Sprint(bit(e.vector(e.sets[i]).has(k))))
		remark.Lighting(idOf("vector", i, k))
	}
	remark.Why = "And indeed, " + remark.What + " " + remark.Why
	remark.What = fmt.Sprintf("Where Y has a 1, %s has %s = %d.", e.name(e.sets[i]), strings.Join(terms, " + "), (e.vector(e.sets[i])&e.factors()).size()%2)
	return one, remark.Lighting(idOf("det", i))
}

func (e expand) Check(a sheet.Answer) *sheet.Remark {
	for k := range e.coordinates() {
		if a.Is(idOf("factor", k)) != e.factors().has(k) {
			return e.aboutFactor(k)
		}
	}
	for i := range e.sets {
		if one, remark := e.aboutSum(i); one != a.Is(idOf("det", i)) {
			return remark
		}
	}
	return nil
}

func (e expand) Hints() []string {
	return []string{
		"Under “1, 2” goes the determinant of Y's two columns on rows 3 and 4, and so on.",
		"For det(A, Y), count the places where both A's line and Y's line have a 1. An even count gives 0, and an odd one 1.",
	}
}

func (e expand) Solution() []sheet.Move {
	var moves []sheet.Move
	for k := range e.coordinates() {
		moves = append(moves, write(idOf("factor", k), yesIf(e.factors().has(k)), e.aboutFactor(k)))
	}
	for i := range e.sets {
		one, remark := e.aboutSum(i)
		moves = append(moves, write(idOf("det", i), yesIf(one), remark))
	}
	return append(moves, sheet.Move{Remark: say("The same six numbers did for every set, and the sum is 1 just where the set fits Y.", "So det(A, Y) is linear in A's vector.")})
}
