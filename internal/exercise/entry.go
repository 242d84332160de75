package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// entry asks for the edges behind one entry of a table.
type entry struct {
	atNode
	best partial
}

func poseEntry(r *rand.Rand) Exercise {
	s := sweep(r)
	at := atNode{s, r.IntN(len(s.nodes))}
	forgotten, edges := s.below(at.node)
	if !connected(&s.Graph) || !at.open() || s.bag(at.node).size() != 3 || edges.size() < 6 || !forgotten.meets(s.terminals) {
		return nil
	}
	for _, best := range shuffled(r, s.table(at.node)) {
		if best.edges.size() >= 3 && best.used().size() == 3 && len(best.arches()) == 1 {
			return entry{at, best}
		}
	}
	return nil
}

func (e entry) edgeNames() []string {
	picture := e.figure()
	var names []string
	for i := range e.Edges {
		names = append(names, picture.EdgeName(i))
	}
	return names
}

func (e entry) mine(a sheet.Answer) set {
	_, edges := e.below(e.node)
	return chosen(a, "edges", e.edgeNames()) & edges
}

func (e entry) Sheet(a sheet.Answer) sheet.Sheet {
	_, edges := e.below(e.node)
	wanted := sheet.Table{Title: "The entry"}
	wanted.Add(e.sketch(e.node, e.best.grouping), text(e.best.String()))
	mine := sheet.Table{Title: "Your edges, of those so far"}
	mine.Add(blank(sheet.Some, "edges", "Your edges", edges.names(e.edgeNames())...).Showing(e.mark(trace.RoleCurrent, e.mine(a), "yours")))
	return sheet.Sheet{
		Ask:    "Pick the lightest edges that tie every forgotten terminal to the bag, and group the bag as this entry does.",
		Figure: e.figure(), Tables: []sheet.Table{wanted, mine},
	}
}

func (e entry) weigh(edges set) int {
	total := 0
	for _, i := range edges.elements() {
		total += weightOf(e.Edges[i])
	}
	return total
}

// flaw says why some edges are not a partial solution for the entry, or is nil if they are one.
func (e entry) flaw(edges set) *sheet.Remark {
	pairs, bag := endsOf(&e.Graph, edges), e.bag(e.node)
	forgotten, _ := e.below(e.node)
	yours := e.mark(trace.RoleCurrent, edges, "yours")
	if cycle := onCycles(&e.Graph, edges); cycle != 0 {
		return say("Your edges close a cycle.", "A tree has none.").Showing(yours, e.mark(trace.RoleDropped, cycle, "cycle"))
	}
	if lost := forgotten & e.terminals &^ reach(bag, pairs); lost != 0 {
		return say(fmt.Sprintf("The terminal %s is not tied to the bag.", graph.Name(lost.first())), "It has been forgotten, so no later edge can reach it.").
			Showing(yours, markSet(trace.RoleDropped, setOf(lost.first()), "cut off"))
	}
	for _, v := range bag.elements() {
		group := reach(setOf(v), pairs) & bag
		wrong := group ^ e.best.grouping[v]
		if wrong == 0 {
			continue
		}
		pair := setOf(v, wrong.first())
		remark := say(fmt.Sprintf("Your edges do not connect %s.", pair.list()), "In this entry they are in one group.")
		if group.contains(pair) {
			remark = say(fmt.Sprintf("Your edges connect %s.", pair.list()), "In this entry they are apart, so those edges belong to another.")
		}
		return remark.Showing(yours, markSet(trace.RoleDropped, pair, pair.list()))
	}
	return nil
}

func (e entry) Check(a sheet.Answer) *sheet.Remark {
	mine := e.mine(a)
	if flaw := e.flaw(mine); flaw != nil {
		return flaw
	}
	if e.weigh(mine) <= e.best.weight {
		return nil
	}
	better := e.improved(mine)
	return say(fmt.Sprintf("Yours weigh %d, but these weigh only %d.", e.weigh(mine), e.weigh(better)), "They group the bag in the same way. There may be lighter ones still.").
		Showing(e.mark(trace.RoleKept, better, "lighter"))
}

// improved is a partial solution for the entry that is lighter than some edges, but by as little as can be, so that it gives least away.
func (e entry) improved(mine set) set {
	_, allowed := e.below(e.node)
	better := e.best.edges
	for edges := allowed; edges != 0; edges = (edges - 1) & allowed {
		if between(e.weigh(edges), e.weigh(better)+1, e.weigh(mine)-1) && e.flaw(edges) == nil {
			better = edges
		}
	}
	return better
}

func (e entry) joined() set {
	groups := e.best.groups()
	return groups[slices.IndexFunc(groups, func(group set) bool { return group.size() > 1 })]
}

func (e entry) Hints() []string {
	return []string{
		fmt.Sprintf("%s must be connected, perhaps through forgotten vertices. The third vertex of the bag must not be connected to them.", e.joined().list()),
		"Every square among the forgotten vertices needs a way to the bag. A round one may be used on the way, but need not be.",
	}
}

func (e entry) Solution() []sheet.Move {
	var linking set
	for _, i := range e.best.edges.elements() {
		if !reach(setOf(e.joined().first()), endsOf(&e.Graph, e.best.edges&^setOf(i))).contains(e.joined()) {
			linking |= setOf(i)
		}
	}
	whole := e.mark(trace.RoleKept, e.best.edges, "its edges")
	link := say(fmt.Sprintf("Connect %s.", e.joined().list()), fmt.Sprintf("That costs %d.", e.weigh(linking))).Showing(e.mark(trace.RoleKept, linking, "its edges"))
	tie := say("See that every forgotten terminal is tied to the bag.", fmt.Sprintf("That costs %d more.", e.best.weight-e.weigh(linking))).Showing(whole)
	end := say(fmt.Sprintf("The entry %v has weight %d.", e.best.grouping, e.best.weight), "The table keeps only that number. What is still to come sees the groups, and not the edges.")
	return []sheet.Move{write("edges", written(linking, e.edgeNames()), link), write("edges", written(e.best.edges, e.edgeNames()), tie), {Remark: end}}
}
