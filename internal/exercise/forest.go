package exercise

import (
	"fmt"
	"math/rand/v2"

	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// poseForest asks for the vectors of two forests on a bag, given the Y of each coordinate.
func poseForest(r *rand.Rand) Exercise {
	g := bagGraphic()
	forests := shuffled(r, g.pairs())[:2]
	var stars []set
	for _, rows := range g.coordinates() {
		stars = append(stars, g.star(rows))
	}
	e := g.fitting(forests, stars)
	if g.vector(forests[0]).size() < 3 || g.vector(forests[1]).size() < 2 || !e.mixed() {
		return nil
	}
	e.page.Ask = "Write each forest's vector: 1 where it makes a tree with that Y, and 0 where it does not."
	e.title, e.corner, e.kind, e.columns = "The six Ys made of two edges at the vertex a", "forest", sheet.Bit, g.coordinateHeads()
	e.hints = []string{
		"Draw the forest and Y together. Four edges on five vertices are a tree unless they repeat an edge or close a cycle.",
		"The forest leaves three pieces. Y must tie a to one vertex in each of the two pieces without a.",
	}
	e.end = say("Six Ys have given each forest a vector of six bits.", "No determinant had to be worked out.")
	return e
}

// meaning asks for the Y that each coordinate of a forest's vector stands for, and for its bit.
type meaning struct {
	graphic
	forest set
	// order is that in which the coordinates are asked for, so that no pattern gives their Ys away.
	order []int
}

func poseMeaning(r *rand.Rand) Exercise {
	e := meaning{graphic: bagGraphic(), order: r.Perm(6)}
	e.forest = oneOf(r, e.pairs()...)
	if e.vector(e.forest).size() < 2 {
		return nil
	}
	return e
}

func (e meaning) spokes() []string { return e.edgeNames[:len(e.rows)] }

func (e meaning) rowsText(rows set) string { return "rows " + english.List(e.rowNames(rows), "and") }

func (e meaning) Sheet(a sheet.Answer) sheet.Sheet {
	table := headed("The vector of "+e.name(e.forest), "minor on", "asks about this Y", "bit")
	for _, k := range e.order {
		name := e.rowsText(e.coordinates()[k])
		y := e.markY(chosen(a, idOf("y", k), e.spokes()))
		table.Add(text(name), blank(sheet.Some, idOf("y", k), "Y for "+name, e.spokes()...).In(y.Role).Showing(y), blank(sheet.Bit, idOf("bit", k), "Bit for "+name).Showing(y))
	}
	picture := e.figure()
	picture.Marks = append(picture.Marks, e.markOwn(e.forest))
	return sheet.Sheet{Ask: "For each coordinate, pick the two edges of its Y, and set its bit.", Figure: picture, Tables: []sheet.Table{e.matrix("Part of the matrix", everything(len(e.rows))|e.forest), table}}
}

// asking says which minor the determinant with a Y of two spokes comes to.
func (e meaning) asking(y set) *sheet.Remark {
	remark := say(fmt.Sprintf("Y = %s asks for the minor on %s.", e.name(y), e.rowsText(e.star(y))),
		fmt.Sprintf("Its two columns have their only 1s in %s. Expanding the determinant along them strikes those rows out.", e.rowsText(y))).Showing(e.markY(y))
	for _, spoke := range y.elements() {
		remark.Lighting(idOf("matrix", spoke, spoke))
	}
	return remark
}

func (e meaning) Check(a sheet.Answer) *sheet.Remark {
	for _, k := range e.order {
		rows := e.coordinates()[k]
		y := chosen(a, idOf("y", k), e.spokes())
		if y.size() != 2 {
			return say(fmt.Sprintf("The forest and that Y have %d edges together.", 2+y.size()), "A tree on five vertices has 4.").Lighting(idOf("y", k)).Showing(e.markY(y))
		}
		if y != e.star(rows) {
			return e.asking(y).Lighting(idOf("y", k))
		}
		if fits, reason := e.meeting(e.forest, y); fits != a.Is(idOf("bit", k)) {
			return reason.Lighting(idOf("bit", k))
		}
	}
	return nil
}

func (e meaning) Hints() []string {
	return []string{
		"The column of the edge a–b has a single 1, in row b. In a determinant it uses that row up, and leaves the others to the forest.",
		"So Y joins a to the two vertices that are not rows of the minor. The bit is 1 if that makes a tree.",
	}
}

func (e meaning) Solution() []sheet.Move {
	var moves []sheet.Move
	for _, k := range e.order {
		y := e.star(e.coordinates()[k])
		fits, reason := e.meeting(e.forest, y)
		moves = append(moves, write(idOf("y", k), written(y, e.spokes()), e.asking(y)), write(idOf("bit", k), yesIf(fits), reason))
	}
	return append(moves, sheet.Move{Remark: say("Each coordinate asks whether some edges at the vertex a make the forest a tree.", "The answer for any other Y is the sum of some of these, modulo 2.")})
}

func (e meaning) Run() Run { return e.runOn(e.forest) }
