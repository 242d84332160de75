package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// exchange has a long cycle whose first k vertices have been dropped, and a kept path
// that avoids the next k. That avoids the whole cycle, or else meets it further on.
type exchange struct {
	network
	cycle []int
	kept  []path
	// good is the middle vertex of the path that avoids the next k.
	good int
}

const exchangeK = 3

func poseDetour(r *rand.Rand) Exercise   { return drawExchange(r, false) }
func poseShortcut(r *rand.Rand) Exercise { return drawExchange(r, true) }

func drawExchange(r *rand.Rand, meeting bool) Exercise {
	length := 3*exchangeK + bit(meeting)*r.IntN(2) // No vertex is then called k.
	circle := ring(length).Positions
	e := exchange{network: network{ring(length + bit(!meeting))}}
	e.Directed = true
	order := r.Perm(e.N())
	e.cycle = order[:length]
	for i, v := range e.cycle {
		e.Positions[v] = circle[i]
		join(&e.Drawing, v, e.cycle[(i+1)%length], 1)
	}
	first, last := e.cycle[0], e.cycle[exchangeK-1]
	// Where the path meets the cycle, it must leave no other short cycle of k vertices, which would refute the claim by luck.
	e.good = e.cycle[length-1]
	middles := []int{e.good}
	if !meeting {
		e.good = order[length]
		middles = shuffled(r, []int{e.good, e.cycle[exchangeK+1]})
		e.Positions[e.good] = graph.Point{X: 1.6 * circle[1].X, Y: 1.6 * circle[1].Y}
	}
	for _, middle := range middles {
		join(&e.Drawing, first, middle, 1)
		join(&e.Drawing, middle, last, 1)
		e.kept = append(e.kept, e.pathThrough(first, middle, last))
	}
	return e
}

func (e exchange) next() set { return setOf(e.cycle[exchangeK : 2*exchangeK]...) }

// meets reports whether the good path comes back to the cycle.
func (e exchange) meets() bool { return slices.Contains(e.cycle, e.good) }

func (e exchange) start() path { return e.pathThrough(e.cycle[:exchangeK]...) }

func arrows(vertices []int) string { return strings.Join(english.Names(vertices, graph.Name), "→") }

func markCycle(role trace.Role, vertices []int, legend string) trace.Mark {
	return trace.Mark{Role: role, Shape: trace.Walk(vertices, true), Legend: legend}
}

func (e exchange) Sheet(a sheet.Answer) sheet.Sheet {
	given := sheet.Table{Title: fmt.Sprintf("Some of a cell's paths, for k = %d", exchangeK)}
	given.Add(text("dropped").In(trace.RoleDropped), text(arrows(e.start().vertices)).Showing(e.start().mark(trace.RoleDropped)))
	for _, p := range e.kept {
		given.Add(text("kept").In(trace.RoleKept), text(arrows(p.vertices)).As(p.String()).Showing(p.mark(trace.RoleKept)))
	}
	mine := sheet.Table{}
	mine.Add(text("Y, the next k"), yBlank(a, e.N(), "y", "Y"))
	mine.Add(text("your cycle"), e.walkBlank(a, "cycle", "Your cycle"))
	ask := "Pick Y on the shaded cycle. Then draw a cycle through Y that uses a kept path in place of the dropped one."
	if e.meets() {
		ask = "Pick Y on the shaded cycle. Then draw a shorter cycle that still holds all of Y."
	}
	shade := trace.Mark{Role: trace.RoleFirst, Shape: trace.Shape{Edges: trace.Walk(e.cycle, true).Edges}, Legend: "the cycle"}
	return sheet.Sheet{Ask: ask, Figure: e.figure(shade), Tables: []sheet.Table{given, mine}}
}

func (e exchange) Check(a sheet.Answer) *sheet.Remark {
	if y := picked(a, "y", e.N()); y != e.next() {
		why := fmt.Sprintf("Follow the shaded cycle on from %s, for %d vertices.", graph.Name(e.start().last()), exchangeK)
		return say(fmt.Sprintf("%v is not what follows %s.", y, arrows(e.start().vertices)), why).Lighting("y").Showing(e.start().mark(trace.RoleDropped), markY(y))
	}
	if fault := e.checkCycle(e.walked(a, "cycle")); fault != nil {
		return fault.Lighting("cycle")
	}
	return nil
}

func (e exchange) checkCycle(mine path) *sheet.Remark {
	if len(mine.vertices) < 2 {
		return say("No cycle has been drawn yet.", "Click the box for it, and then its vertices in the graph, one after another.")
	}
	if mine.last() == mine.vertices[0] { // The first vertex may be clicked again to close the cycle.
		mine.vertices = mine.vertices[:len(mine.vertices)-1]
	}
	if flaw := e.flaw(mine); flaw != nil {
		return flaw
	}
	drawn := markCycle(trace.RoleCurrent, mine.vertices, "yours")
	switch missed := e.next() &^ mine.set(); {
	case edgeBetween(&e.Graph, mine.last(), mine.vertices[0]) < 0:
		gap := e.gap(mine, mine.last(), mine.vertices[0])
		gap.Why = "So your cycle does not close."
		return gap
	case missed != 0:
		return say(fmt.Sprintf("Your cycle leaves out %s.", missed.list()), fmt.Sprintf("In another graph, such a cycle could have fewer than %d vertices. One that holds all of Y never has.", exchangeK)).Showing(drawn, markY(e.next()))
	case mine.set().has(e.cycle[1]):
		return say("That is the shaded cycle itself.", fmt.Sprintf("It needs %s, which the table no longer has.", arrows(e.start().vertices))).Showing(drawn, e.start().mark(trace.RoleDropped))
	}
	return nil
}

func (e exchange) Hints() []string {
	second := "Start with that path, and then follow the shaded cycle."
	if e.meets() {
		second = "That path meets the cycle beyond Y. Follow the cycle through Y up to that vertex, and go on along the path."
	}
	return []string{"Y is the three vertices that come after the dropped path. Find a kept path that fits it.", second}
}

func (e exchange) Solution() []sheet.Move {
	good := e.pathThrough(e.cycle[0], e.good, e.start().last())
	mine := slices.Concat(good.vertices, e.cycle[exchangeK:])
	drawn := say("It avoids the rest of the cycle too, so it can be swapped in.", fmt.Sprintf("The new cycle has %d vertices, as before.", len(mine)))
	end := say("A kept path that avoids the whole way back closes a cycle that is as long.", "But it was only promised to avoid Y.")
	if e.meets() {
		mine = e.cycle[exchangeK-1 : slices.Index(e.cycle, e.good)+1]
		drawn = say(fmt.Sprintf("It meets the cycle at %s, beyond Y. Cut across there.", graph.Name(e.good)), fmt.Sprintf("That leaves %d of the %d vertices.", len(mine), len(e.cycle)))
		end = say("The new cycle is shorter, and through Y it still has at least k vertices.", "So the shaded one was not the shortest such cycle.")
	}
	marks := []trace.Mark{markCycle(trace.RoleKept, mine, "the new cycle"), markY(e.next())}
	y := say(fmt.Sprintf("The next %d vertices are Y = %v.", exchangeK, e.next()), "The dropped path fits this Y, so some kept path does.")
	fitting := say(fmt.Sprintf("%s is a kept path that fits Y.", arrows(good.vertices)), "It has the same two ends as the dropped one.")
	return []sheet.Move{
		write("y", e.next().written(), y.Showing(e.start().mark(trace.RoleDropped), markY(e.next()))),
		{Remark: fitting.Lighting(good.String()).Showing(good.mark(trace.RoleKept), markY(e.next()))},
		write("cycle", path{vertices: mine}.written(), drawn.Showing(marks...)),
		{Remark: end.Showing(marks...)},
	}
}
