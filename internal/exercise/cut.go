package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// passage is the bags that a vertex u would have to enter, to reach the nearest bag with w.
func (b bagged) passage(u, w int) set {
	ofU, ofW := b.holders(setOf(u)), b.holders(setOf(w))
	var best set
	for _, i := range ofW.elements() {
		if more := b.spanned(ofU|setOf(i)) &^ ofU; best == 0 || more.size() < best.size() {
			best = more
		}
	}
	return best
}

// distant lists the pairs of vertices that have a bag between them which holds neither.
func (b bagged) distant() []set {
	return slices.DeleteFunc(subsets(b.N(), 2), func(pair set) bool {
		return b.holders(pair) != 0 || b.passage(pair.first(), lastOf(pair)).size() < 2
	})
}

// cut asks for separators of a graph that is hidden, so that only its decomposition can tell.
type cut struct {
	bagged
	pairs []set
}

func poseCut(r *rand.Rand) Exercise {
	b, ok := triangles(r, 6)
	if !ok || len(b.distant()) < 2 {
		return nil
	}
	e := cut{b, shuffled(r, b.distant())[:2]}
	for _, removed := range subsets(e.N(), 2) {
		cuts := func(pair set) bool { return !removed.meets(pair) && e.detour(pair, removed) == nil }
		if cuts(e.pairs[0]) && cuts(e.pairs[1]) { // One answer would do for both.
			return nil
		}
	}
	return e
}

// detour is a shortest path between the pair that avoids some vertices, or nil.
func (e cut) detour(pair, removed set) []int {
	queue := [][]int{{pair.first()}}
	seen := removed | setOf(pair.first())
	around := e.Around()
	for ; len(queue) > 0; queue = queue[1:] {
		walk := queue[0]
		for _, arc := range around[walk[len(walk)-1]] {
			longer := append(slices.Clip(walk), arc.To)
			if arc.To == lastOf(pair) {
				return longer
			}
			if !seen.has(arc.To) {
				seen |= setOf(arc.To)
				queue = append(queue, longer)
			}
		}
	}
	return nil
}

// separator is what two neighbouring bags between the pair have in common, and those bags.
func (e cut) separator(pair set) (shared, bags set) {
	passage := e.passage(pair.first(), lastOf(pair))
	for _, link := range e.tree.Edges {
		if bags = setOf(link.U, link.V); passage.contains(bags) {
			return e.bags[link.U] & e.bags[link.V], bags
		}
	}
	return 0, 0
}

func (e cut) marks(pair, removed set) []trace.Mark {
	return []trace.Mark{markSet(trace.RoleAnchor, pair, pair.list()), markSet(trace.RoleDropped, removed, "removed")}
}

func (e cut) Sheet(a sheet.Answer) sheet.Sheet {
	table := headed("", "to cut", "remove")
	for i, pair := range e.pairs {
		name := graph.Name(pair.first()) + " from " + graph.Name(lastOf(pair))
		id := idOf("remove", i)
		others := (everything(e.N()) &^ pair).letters()
		table.Add(text(name), blank(sheet.Some, id, "To cut "+name, others...).Showing(e.marks(pair, picked(a, id, e.N()))...))
	}
	page := e.page("The edges are hidden. From the bags alone, pick 2 vertices whose removal cuts each pair apart.", table)
	page.Figure = elements(e.N())
	return page
}

func (e cut) Check(a sheet.Answer) *sheet.Remark {
	for i, pair := range e.pairs {
		id := idOf("remove", i)
		removed := picked(a, id, e.N()) &^ pair
		if removed.size() > 2 {
			return say(fmt.Sprintf("You remove %d vertices.", removed.size()), "2 are enough.").Lighting(id).Showing(e.marks(pair, removed)...)
		}
		if walk := e.detour(pair, removed); walk != nil {
			remark := say(fmt.Sprintf("The hidden graph still has the path %v.", path{vertices: walk}), "Each of its edges lies in a lit bag.")
			for step := 1; step < len(walk); step++ {
				remark.Lighting(e.tree.Labels[e.holders(setOf(walk[step-1], walk[step])).first()])
			}
			return remark.Lighting(id).Showing(path{vertices: walk}.mark(trace.RoleCurrent), e.marks(pair, removed)[1])
		}
	}
	return nil
}

func (e cut) Hints() []string {
	return []string{
		"Find the bags of the two vertices, and the way between them in the tree.",
		"Take two neighbouring bags on that way. Only the vertices in both of them occur on both sides.",
	}
}

func (e cut) Solution() []sheet.Move {
	var moves []sheet.Move
	for i, pair := range e.pairs {
		shared, bags := e.separator(pair)
		remark := say(fmt.Sprintf("The link between %s parts the bags of %s.", e.bagList(bags), pair.list()),
			fmt.Sprintf("Only %s are in bags on both sides of it, and every edge lies on one side.", shared.list()))
		moves = append(moves, write(idOf("remove", i), shared.written(), remark.Lighting(e.bagNames(bags)...).Showing(e.marks(pair, shared)...)))
	}
	end := say("The bags alone show where the graph can be cut.", "A path from one side of a bag to the other must pass through it.")
	edges := trace.Mark{Role: trace.RoleFill, Shape: trace.Shape{Edges: endsOf(&e.Graph, everything(len(e.Edges)))}, Legend: "the hidden edges"}
	return append(moves, sheet.Move{Remark: end.Showing(edges)})
}

// bridge adds an edge across a bag, and asks what that does to the decomposition.
type bridge struct {
	bagged
	u, w int
}

func poseBridge(r *rand.Rand) Exercise {
	b, ok := triangles(r, 6)
	if !ok || len(b.distant()) == 0 {
		return nil
	}
	ends := shuffled(r, oneOf(r, b.distant()...).elements())
	join(&b.Drawing, slices.Min(ends), slices.Max(ends), 1)
	if b.passage(ends[0], ends[1])|b.holders(setOf(ends[0])) == everything(len(b.bags)) { // Ticking every bag would do.
		return nil
	}
	return bridge{b, ends[0], ends[1]}
}

func (e bridge) mended(bags set) bagged {
	more := make([]set, len(e.bags))
	for _, i := range bags.elements() {
		more[i] = setOf(e.u)
	}
	return e.with(more)
}

func (e bridge) mine(a sheet.Answer) set {
	return chosen(a, "bags", e.tree.Labels) &^ e.holders(setOf(e.u))
}

func (e bridge) Sheet(a sheet.Answer) sheet.Sheet {
	u, last := graph.Name(e.u), len(e.Edges)-1
	table := sheet.Table{Title: "Add " + u + " to"}
	table.Add(blank(sheet.Some, "bags", "Add "+u+" to", e.bagNames(everything(len(e.bags))&^e.holders(setOf(e.u)))...))
	page := e.mended(e.mine(a)).page(fmt.Sprintf("The edge %s is new. Add %s to as few bags as make this a tree decomposition again.", e.edgeNames()[last], u), table)
	page.Figure.Edges = e.Edges[:last] // An edge that is only a mark bends around the vertices on its way.
	page.Figure.Marks = []trace.Mark{{Role: trace.RoleFill, Shape: trace.Shape{Edges: [][2]int{{e.u, e.w}}}, Legend: "the new edge"}}
	return page
}

func (e bridge) Check(a sheet.Answer) *sheet.Remark {
	mine := e.mine(a)
	if flaw := e.mended(mine).flaw(); flaw != nil {
		return flaw
	}
	for _, i := range mine.elements() {
		if name := e.tree.Labels[i]; e.mended(mine&^setOf(i)).flaw() == nil {
			return say(fmt.Sprintf("%s does not need %s.", name, graph.Name(e.u)), "Without it, the new edge is still in a bag, and no gap opens.").Lighting(name)
		}
	}
	return nil
}

func (e bridge) Hints() []string {
	u, w := graph.Name(e.u), graph.Name(e.w)
	return []string{
		fmt.Sprintf("Some bag must hold both %s and %s. Take the bag with %s that is nearest to those with %s.", u, w, w, u),
		fmt.Sprintf("The bags with %s must stay connected, so every bag on the way needs it too.", u),
	}
}

func (e bridge) Solution() []sheet.Move {
	u, passage := graph.Name(e.u), e.passage(e.u, e.w)
	meeting := passage & e.holders(setOf(e.w))
	crossed := passage &^ meeting
	covered := say(fmt.Sprintf("Add %s to %s, the nearest bag with %s.", u, e.bagList(meeting), graph.Name(e.w)), "Now a bag holds the new edge.")
	linked := say(fmt.Sprintf("So add %s to %s too.", u, e.bagList(crossed)), "That closes the gap.")
	end := say(fmt.Sprintf("The new edge has forced one of its ends into %s, %s on its way.", e.bagList(crossed), english.Plural(crossed.size(), "the bag", "the bags")),
		"So no edge runs from one side of a bag to the other unless the bag holds one of its ends.")
	return []sheet.Move{
		{Remark: e.flaw()},
		write("bags", written(meeting, e.tree.Labels), covered.Lighting(e.bagNames(meeting)...)),
		{Remark: e.mended(meeting).flaw()},
		write("bags", written(passage, e.tree.Labels), linked.Lighting(e.bagNames(crossed)...)),
		{Remark: end.Lighting(e.bagNames(crossed)...)},
	}
}
