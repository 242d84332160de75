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

// dependent asks for the kept vectors that add up to a candidate's, and for the one of them that serves a Y.
type dependent struct {
	graphic
	kept         []set
	candidate, y set
	// terms holds the indices of the kept sets in the sum.
	terms set
}

func poseDependent(r *rand.Rand) Exercise {
	if g, ok := randomGraphic(r); ok {
		return drawDependent(r, g)
	}
	return nil
}

func poseForestSum(r *rand.Rand) Exercise { return drawDependent(r, bagGraphic()) }

func drawDependent(r *rand.Rand, g graphic) Exercise {
	pairs := shuffled(r, g.pairs())
	e := dependent{graphic: g, kept: pairs[:4], candidate: pairs[4], y: pairs[5]}
	if !g.fits(e.candidate, e.y) {
		return nil
	}
	for terms := set(1); terms <= everything(len(e.kept)); terms++ {
		switch e.sum(terms) {
		case 0:
			return nil
		case g.vector(e.candidate):
			e.terms = terms
		}
	}
	if !between(e.terms.size(), 2, 3) || e.server() == 0 {
		return nil
	}
	return e
}

func (e dependent) sum(terms set) set {
	var total set
	for _, i := range terms.elements() {
		total ^= e.vector(e.kept[i])
	}
	return total
}

// server is the first term of the sum that fits Y.
func (e dependent) server() int {
	terms := e.terms.elements()
	return terms[slices.IndexFunc(terms, func(i int) bool { return e.fits(e.kept[i], e.y) })]
}

func (e dependent) options() []string { return numbered("$A_%d$", len(e.kept)) }

func (e dependent) Sheet(a sheet.Answer) sheet.Sheet {
	table := sheet.Table{Title: "Four kept sets and a heavier candidate"}
	table.Add(slices.Concat(headings("", "set"), e.coordinateHeads(), headings("add"))...)
	names := append(e.options(), "A")
	for i, s := range append(slices.Clip(e.kept), e.candidate) {
		line := []sheet.Cell{text(names[i]), e.cell(s)}
		for k := range e.coordinates() {
			line = append(line, figure(bit(e.vector(s).has(k))).As(idOf("vector", i, k)))
		}
		if i < len(e.kept) {
			line = append(line, blank(sheet.Tick, idOf("add", i), "Add "+e.name(s)))
		}
		table.Add(line...)
	}
	marks := []trace.Mark{e.markY(e.y)}
	if i := slices.Index(e.options(), a["server"]); i >= 0 {
		marks = append(marks, e.markOwn(e.kept[i]))
	}
	mine := sheet.Table{}
	mine.Add(text("A fits Y = "+e.name(e.y)+". So does").Showing(e.markOwn(e.candidate), e.markY(e.y)), blank(sheet.One, "server", "Set that fits Y", e.options()...).Showing(marks...))
	return sheet.Sheet{
		Ask:    "Tick the kept vectors that add up to A's, modulo 2. Then choose one of those sets that fits Y.",
		Figure: e.figure(), Tables: []sheet.Table{table, mine},
	}
}

// column adds up coordinate k of some kept vectors, and lights it.
func (e dependent) column(terms set, k int) (sum string, lit []string) {
	var bits []string
	for _, i := range terms.elements() {
		bits = append(bits, fmt.Sprint(bit(e.vector(e.kept[i]).has(k))))
		lit = append(lit, idOf("vector", i, k))
	}
	total := fmt.Sprint(bit(e.sum(terms).has(k)))
	if len(bits) > 1 {
		total = strings.Join(bits, " + ") + " = " + total
	}
	return total, append(lit, idOf("vector", len(e.kept), k))
}

func (e dependent) Check(a sheet.Answer) *sheet.Remark {
	var terms set
	for i := range e.kept {
		terms |= set(bit(a.Is(idOf("add", i)))) << i
	}
	if wrong := e.sum(terms) ^ e.vector(e.candidate); wrong != 0 {
		k := wrong.first()
		sum, lit := e.column(terms, k)
		return say(fmt.Sprintf("In the %s coordinate, your sum is %s.", english.Ordinal(k), sum), fmt.Sprintf("But A has %d there.", bit(e.vector(e.candidate).has(k)))).Lighting(lit...)
	}
	server := slices.Index(e.options(), a["server"])
	if server < 0 {
		return say("The sum is right, but nothing stands in for A yet.", "Choose the set that fits Y.").Lighting("server").Showing(e.markOwn(e.candidate), e.markY(e.y))
	}
	switch fits, reason := e.meeting(e.kept[server], e.y); {
	case !fits:
		return reason.Lighting("server")
	case !terms.has(server):
		reason.Why = reason.What + " But that is luck, since the sum promises only one of its own terms."
		reason.What = e.options()[server] + " is not in your sum."
		return reason.Lighting("server")
	}
	return nil
}

func (e dependent) Hints() []string {
	return []string{
		"Add bit by bit, with 1 + 1 = 0. A coordinate in which only one kept vector has a 1 tells you at once whether that one is needed.",
		fmt.Sprintf("The sum has %d terms. Then trace each of them together with Y, and look for a cycle.", e.terms.size()),
	}
}

func (e dependent) Solution() []sheet.Move {
	terms := strings.Join(e.terms.names(e.options()), " + ")
	var moves []sheet.Move
	for k := range e.coordinates() {
		sum, lit := e.column(e.terms, k)
		remark := say("Try "+terms+".", fmt.Sprintf("In the %s coordinate that gives %s, as in A.", english.Ordinal(k), sum))
		moves = append(moves, sheet.Move{Remark: remark.Lighting(lit...), Writes: sheet.Answer{}})
	}
	for _, i := range e.terms.elements() {
		moves[0].Writes[idOf("add", i)] = sheet.Yes
	}
	_, own := e.meeting(e.candidate, e.y)
	own.Why = "So det(A, Y) = 1. That is the sum of the terms' determinants with Y, and those cannot all be 0."
	_, served := e.meeting(e.kept[e.server()], e.y)
	end := say("Whichever Y comes, if A fits it then so does a term of the sum.", "Those came earlier and weigh no more, so A can go.")
	return append(moves, sheet.Move{Remark: own}, write("server", e.options()[e.server()], served), sheet.Move{Remark: end})
}

func (e dependent) Run() Run { return e.runOn(append(slices.Clip(e.kept), e.candidate)...) }
