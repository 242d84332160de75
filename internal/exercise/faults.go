package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// damaged takes two vertices out of the bags of a decomposition. It reports false unless that breaks both rules, but not too often.
func damaged(r *rand.Rand) (b bagged, removed []set, ok bool) {
	b, ok = triangles(r, 5)
	if !ok {
		return b, nil, false
	}
	spare := r.IntN(len(b.Edges))
	b.Edges = slices.Delete(b.Edges, spare, spare+1)
	removed = make([]set, len(b.bags))
	for _, i := range r.Perm(len(b.bags))[:2] {
		removed[i] = setOf(oneOf(r, b.bags[i].elements()...))
		b.bags[i] &^= removed[i]
	}
	var present set
	for _, bag := range b.bags {
		present |= bag
	}
	edges, vertices := b.faults()
	return b, removed, present == everything(b.N()) && connected(&b.Graph) && between(edges.size(), 1, 2) && vertices != 0
}

// faults asks for all that keeps a tree of bags from being a decomposition.
type faults struct{ bagged }

func poseFaults(r *rand.Rand) Exercise {
	b, _, ok := damaged(r)
	if !ok {
		return nil
	}
	if edges, _ := b.faults(); edges == setOf(0) || edges == setOf(len(b.Edges)-1) { // A guess starts at one end.
		return nil
	}
	return faults{b}
}

func (e faults) Sheet(sheet.Answer) sheet.Sheet {
	edges := sheet.Table{Title: "Edges that no bag holds"}
	edges.Add(blank(sheet.Some, "edges", "Edges in no bag", e.edgeNames()...))
	vertices := sheet.Table{Title: "Vertices whose bags are not connected"}
	vertices.Add(someOf(e.N(), "vertices", "Vertices with a gap"))
	return e.page("These bags are not a tree decomposition. Mark every edge and every vertex that breaks a rule.", edges, vertices)
}

func (e faults) Check(a sheet.Answer) *sheet.Remark {
	edges, vertices := e.faults()
	if wrong := edges ^ chosen(a, "edges", e.edgeNames()); wrong != 0 {
		return e.aboutEdge(wrong.first()).Lighting("edges")
	}
	if wrong := vertices ^ picked(a, "vertices", e.N()); wrong != 0 {
		return e.aboutVertex(wrong.first()).Lighting("vertices")
	}
	return nil
}

func (e faults) Hints() []string {
	edges, vertices := e.faults()
	return []string{
		"For each edge, look for a bag with both its letters. For each vertex, find its bags, and see whether the tree links them without a gap.",
		fmt.Sprintf("There are %s and %s to find.", english.Counted(edges.size(), "edge", "edges"), english.Counted(vertices.size(), "vertex", "vertices")),
	}
}

func (e faults) Solution() []sheet.Move {
	edges, vertices := e.faults()
	moves := []sheet.Move{{Remark: e.aboutEdge((^edges).first())}}
	for _, i := range edges.elements() {
		moves = append(moves, write("edges", written(edges&everything(i+1), e.edgeNames()), e.aboutEdge(i)))
	}
	busiest := slices.MaxFunc((everything(e.N()) &^ vertices).elements(), func(u, v int) int { return e.holders(setOf(u)).size() - e.holders(setOf(v)).size() })
	moves = append(moves, sheet.Move{Remark: e.aboutVertex(busiest)})
	for _, v := range vertices.elements() {
		moves = append(moves, write("vertices", (vertices&everything(v+1)).written(), e.aboutVertex(v)))
	}
	return append(moves, sheet.Move{Remark: say("Every other edge is in a bag, and every other vertex has connected bags.", "One fault of either kind is enough to spoil a decomposition.")})
}

// repair asks for vertices to add, so that a tree of bags becomes a decomposition of width 2.
type repair struct {
	bagged
	removed []set
}

func poseRepair(r *rand.Rand) Exercise {
	if b, removed, ok := damaged(r); ok && b.needsBoth(removed) {
		return repair{b, removed}
	}
	return nil
}

// needsBoth reports whether no single vertex mends the bags.
func (b bagged) needsBoth(removed []set) bool {
	for i := range removed {
		for v := range b.N() {
			one := make([]set, len(b.bags))
			one[i] = setOf(v)
			if edges, vertices := b.with(one).faults(); edges|vertices == 0 {
				return false
			}
		}
	}
	return true
}

func (e repair) mended(a sheet.Answer) bagged {
	var more []set
	for i := range e.bags {
		more = append(more, picked(a, idOf("add", i), e.N()))
	}
	return e.with(more)
}

func (e repair) Sheet(a sheet.Answer) sheet.Sheet {
	table := sheet.Table{Title: "Add to"}
	for i, name := range e.tree.Labels {
		table.Add(text(name), blank(sheet.Some, idOf("add", i), "Add to "+name, (everything(e.N())&^e.bags[i]).letters()...))
	}
	return e.mended(a).page("Add vertices to the bags until they are a tree decomposition of width 2.", table)
}

func (e repair) Check(a sheet.Answer) *sheet.Remark {
	mine := e.mended(a)
	for i, bag := range mine.bags {
		if name := e.tree.Labels[i]; bag.size() > 3 {
			return say(fmt.Sprintf("%s now holds %d vertices.", name, bag.size()), fmt.Sprintf("That makes the width at least %d.", bag.size()-1)).Lighting(name, idOf("add", i))
		}
	}
	return mine.flaw()
}

func (e repair) Hints() []string {
	return []string{
		"Width 2 allows 3 vertices in a bag, so only the two smaller bags have room.",
		"First fill the gap in a vertex's bags. Then see which edge is still in no bag.",
	}
}

func (e repair) Solution() []sheet.Move {
	moves := []sheet.Move{{Remark: e.flaw()}}
	so := make([]set, len(e.bags))
	for i, v := range e.removed {
		if v == 0 {
			continue
		}
		so[i] = v
		remark := say(fmt.Sprintf("Add %s to %s.", v.list(), e.tree.Labels[i]), "That bag has room for one more.")
		moves = append(moves, write(idOf("add", i), v.written(), remark.Lighting(e.tree.Labels[i])))
		if flaw := e.with(so).flaw(); flaw != nil {
			moves = append(moves, sheet.Move{Remark: flaw})
		}
	}
	return append(moves, sheet.Move{Remark: say("Now every edge is in a bag, and every vertex has connected bags.", "The largest bag has 3 vertices, so the width is 2.")})
}
