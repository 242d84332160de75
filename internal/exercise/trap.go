package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// trap asks for the lightest whole path that starts in a given cell. The cell's lightest path does not start it.
type trap struct {
	network
	cell []path
	// wholes holds every way to add a vertex to a path of the cell, lightest first.
	wholes []path
}

func poseTrap(r *rand.Rand) Exercise {
	n := network{mesh(r, 3, 8)}
	for _, cell := range n.thirdRow() {
		if !between(len(cell), 3, 5) || tied(cell) {
			continue
		}
		e := trap{network: n, cell: cell}
		for _, start := range cell {
			for v := range n.N() {
				if whole, ok := n.extend(start, v); ok {
					e.wholes = append(e.wholes, whole)
				}
			}
		}
		slices.SortStableFunc(e.wholes, lighter)
		if len(e.wholes) >= 5 && e.bestFrom(0) > 0 && !tied(e.wholes[:2]) {
			return e
		}
	}
	return nil
}

// bestFrom is the index of the lightest whole path that begins with path i of the cell, or −1.
func (e trap) bestFrom(i int) int {
	return slices.IndexFunc(e.wholes, func(whole path) bool { return startOf(whole, e.cell) == i })
}

func (e trap) name() string { return cellName(3, e.cell[0].last()) }

func (e trap) Sheet(a sheet.Answer) sheet.Sheet {
	mine := sheet.Table{Title: "Your path"}
	mine.Add(e.walkBlank(a, "path", "Your path"))
	return sheet.Sheet{
		Ask:    fmt.Sprintf("Click 4 vertices in the graph to draw the lightest path that extends a path of %s.", e.name()),
		Figure: e.figure(),
		Tables: []sheet.Table{listOf(e.name(), e.cell), mine},
	}
}

func (e trap) Check(a sheet.Answer) *sheet.Remark {
	mine := e.walked(a, "path")
	if flaw := e.flawAs(mine, 4); flaw != nil {
		return flaw.Lighting("path")
	}
	if startOf(mine, e.cell) < 0 {
		start := e.pathThrough(mine.vertices[:3]...)
		return say(fmt.Sprintf("Your path begins with %v.", start), fmt.Sprintf("That is not in %s.", e.name())).Lighting("path").Showing(start.mark(trace.RoleDropped))
	}
	start, best := e.cell[startOf(mine, e.cell)], e.wholes[0]
	if ending := e.pathThrough(best.vertices[2:]...); mine.weight > best.weight && start.set().has(best.last()) {
		what := fmt.Sprintf("Yours weighs %d, but one that ends with the edge %v weighs only %d.", mine.weight, ending, best.weight)
		return say(what, fmt.Sprintf("%v has used up %s, so it cannot end like that.", start, graph.Name(best.last()))).
			Lighting(start.String()).Showing(start.mark(trace.RoleCurrent), ending.mark(trace.RoleKept))
	}
	for _, other := range slices.Backward(e.wholes) {
		if other.weight < mine.weight {
			return say(fmt.Sprintf("Yours weighs %d, but %v weighs only %d.", mine.weight, other, other.weight), "Its edges add up to "+e.sum(other)+".").
				Lighting(e.cell[startOf(other, e.cell)].String()).Showing(other.mark(trace.RoleKept))
		}
	}
	return nil
}

func (e trap) Hints() []string {
	return []string{
		"Take each path of the cell in turn, and find the lightest edge that can follow it.",
		fmt.Sprintf("%v is the lightest so far, but it has used a vertex that the cheapest ending needs.", e.cell[0]),
	}
}

func (e trap) Solution() []sheet.Move {
	var moves []sheet.Move
	for i, start := range e.cell {
		remark := say(fmt.Sprintf("%v cannot be extended.", start), "It has blocked every way on.").Showing(start.mark(trace.RoleDropped))
		if best := e.bestFrom(i); best >= 0 {
			whole := e.wholes[best]
			remark = say(fmt.Sprintf("The best way on from %v is %v.", start, whole), "That weighs "+e.sum(whole)+".").Showing(whole.mark(trace.RoleCurrent))
		}
		moves = append(moves, sheet.Move{Remark: remark.Lighting(start.String())})
	}
	best := e.wholes[0]
	end := say(fmt.Sprintf("%v is the lightest, with weight %d.", best, best.weight),
		fmt.Sprintf("A cell that kept only %v would have ended with %d.", e.cell[0], e.wholes[e.bestFrom(0)].weight))
	return append(moves, write("path", best.written(), end.Showing(best.mark(trace.RoleKept))))
}
