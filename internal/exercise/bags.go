package exercise

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// bagged is a graph with a tree of bags, which need not be a decomposition of it.
type bagged struct {
	document.Drawing
	tree document.Drawing
	bags []set
}

// triangles glues so many triangles along their sides, and makes each a bag. It reports false if two overlap.
func triangles(r *rand.Rand, count int) (bagged, bool) {
	letters := r.Perm(count + 2)
	// The vertices lie on a lattice of equilateral triangles, in coordinates along two of its sides.
	spots := map[int][2]int{letters[0]: {0, 0}, letters[1]: {1, 0}, letters[2]: {0, 1}}
	used := map[[2]int]bool{{0, 0}: true, {1, 0}: true, {0, 1}: true}
	b := bagged{bags: []set{setOf(letters[:3]...)}}
	for _, v := range letters[3:] {
		parent := r.IntN(len(b.bags))
		corners := shuffled(r, b.bags[parent].elements())
		left, right, opposite := spots[corners[0]], spots[corners[1]], spots[corners[2]]
		spots[v] = [2]int{left[0] + right[0] - opposite[0], left[1] + right[1] - opposite[1]}
		if used[spots[v]] {
			return b, false
		}
		used[spots[v]] = true
		join(&b.tree, parent, len(b.bags), 1)
		b.bags = append(b.bags, setOf(corners[0], corners[1], v))
	}
	b.Labels = everything(len(letters)).letters()
	for v := range letters {
		x, y := float64(spots[v][0]), float64(spots[v][1])
		b.Positions = append(b.Positions, graph.Point{X: (x + y/2) * pitch, Y: math.Round(y * pitch * math.Sqrt(3) / 2)})
	}
	for _, pair := range subsets(b.N(), 2) {
		if b.holders(pair) != 0 {
			join(&b.Drawing, pair.first(), lastOf(pair), 1)
		}
	}
	b.tree.Labels = numbered("B%d", count)
	for _, bag := range b.bags {
		var centre graph.Point
		for _, v := range bag.elements() {
			centre.X += b.Positions[v].X / 3
			centre.Y += b.Positions[v].Y / 3
		}
		b.tree.Positions = append(b.tree.Positions, centre)
	}
	return b, true
}

// with is the same graph and tree with more in some bags.
func (b bagged) with(more []set) bagged {
	b.bags = slices.Clone(b.bags)
	for i := range more {
		b.bags[i] |= more[i]
	}
	return b
}

// holders is the indices of the bags that hold all of some vertices.
func (b bagged) holders(vertices set) set {
	var holders set
	for i, bag := range b.bags {
		holders |= set(bit(bag.contains(vertices))) << i
	}
	return holders
}

func (b bagged) bagNames(bags set) []string { return bags.names(b.tree.Labels) }

func (b bagged) bagList(bags set) string { return english.List(b.bagNames(bags), "and") }

// spanned is the smallest connected part of the tree that has some bags.
func (b bagged) spanned(bags set) set {
	span := bags
	all := endsOf(&b.tree.Graph, everything(len(b.tree.Edges)))
	for i := range b.bags {
		without := slices.DeleteFunc(slices.Clone(all), func(e [2]int) bool { return slices.Contains(e[:], i) })
		if bags != 0 && !reach(setOf(bags.first()), without).contains(bags) {
			span |= setOf(i)
		}
	}
	return span
}

// gaps is the bags that lack v although they lie between two that hold it.
func (b bagged) gaps(v int) set { return b.spanned(b.holders(setOf(v))) &^ b.holders(setOf(v)) }

func (b bagged) ends(edge int) set { return setOf(b.Edges[edge].U, b.Edges[edge].V) }

func (b bagged) edgeNames() []string {
	var names []string
	for i := range b.Edges {
		names = append(names, strings.Join(b.ends(i).letters(), "–"))
	}
	return names
}

// faults gives the edges that no bag holds, and the vertices whose bags are not connected.
func (b bagged) faults() (edges, vertices set) {
	for i := range b.Edges {
		edges |= set(bit(b.holders(b.ends(i)) == 0)) << i
	}
	for v := range b.N() {
		vertices |= set(bit(b.gaps(v) != 0)) << v
	}
	return edges, vertices
}

// aboutEdge says which bag holds an edge, or that none does.
func (b bagged) aboutEdge(i int) *sheet.Remark {
	name, ends := b.edgeNames()[i], b.ends(i)
	mark := trace.Mark{Role: trace.RoleKept, Shape: trace.Walk(ends.elements(), false), Legend: name}
	if holders := b.holders(ends); holders != 0 {
		bag := b.tree.Labels[holders.first()]
		return say(fmt.Sprintf("%s holds both ends of %s.", bag, name), "So that edge is covered.").Lighting(bag).Showing(mark)
	}
	mark.Role = trace.RoleDropped
	u, v := setOf(ends.first()), setOf(lastOf(ends))
	why := fmt.Sprintf("%s is only in %s, and %s only in %s.", u.list(), b.bagList(b.holders(u)), v.list(), b.bagList(b.holders(v)))
	return say(fmt.Sprintf("No bag holds both ends of %s.", name), why).Lighting(b.bagNames(b.holders(u) | b.holders(v))...).Showing(mark)
}

// aboutVertex says whether the bags of a vertex are connected.
func (b bagged) aboutVertex(v int) *sheet.Remark {
	name, holders := graph.Name(v), b.holders(setOf(v))
	remark := say(fmt.Sprintf("The bags with %s are connected.", name), fmt.Sprintf("It is in %s, with no gap.", b.bagList(holders)))
	role := trace.RoleKept
	if gaps := b.gaps(v); gaps != 0 {
		remark = say(fmt.Sprintf("The bags with %s are not connected.", name), fmt.Sprintf("It is in %s, but not in %s between them.", b.bagList(holders), b.bagList(gaps)))
		role = trace.RoleDropped
	}
	return remark.Lighting(b.bagNames(holders)...).Showing(markSet(role, setOf(v), name))
}

// flaw says why the bags are no decomposition, or is nil if they are one.
func (b bagged) flaw() *sheet.Remark {
	d := treedec.Decomposition{Edges: endsOf(&b.tree.Graph, everything(len(b.tree.Edges)))}
	for _, bag := range b.bags {
		d.Bags = append(d.Bags, bag.elements())
	}
	err := d.Validate(&b.Graph)
	switch edges, vertices := b.faults(); {
	case err == nil:
		return nil
	case edges != 0:
		return b.aboutEdge(edges.first())
	case vertices != 0:
		return b.aboutVertex(vertices.first())
	}
	return say("This is no tree decomposition.", err.Error())
}

// page shows the graph and the tree.
func (b bagged) page(ask string, tables ...sheet.Table) sheet.Sheet {
	tree := &sheet.Tree{Drawing: b.tree}
	for _, bag := range b.bags {
		tree.Contents = append(tree.Contents, bag.written())
	}
	return sheet.Sheet{Ask: ask, Figure: &sheet.Figure{Drawing: b.Drawing}, Tree: tree, Tables: tables}
}
