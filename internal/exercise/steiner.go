package exercise

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/treedec"
	"repsets/internal/english"
)

// grouping is how a partial solution meets a bag. Each vertex that it uses has the set of those
// that it is connected to, itself included, and the others have the empty set.
type grouping [8]set

func (g grouping) used() set {
	var used set
	for _, group := range g {
		used |= group
	}
	return used
}

// uniting makes one group of some vertices and all that they are connected to.
func (g grouping) uniting(vertices set) grouping {
	for _, v := range vertices.elements() {
		vertices |= g[v]
	}
	for _, v := range vertices.elements() {
		g[v] = vertices
	}
	return g
}

func (g grouping) without(v int) grouping {
	for u := range g {
		g[u] &^= setOf(v)
	}
	g[v] = 0
	return g
}

func (g grouping) groups() []set {
	var groups []set
	for v, group := range g {
		if group != 0 && group.first() == v {
			groups = append(groups, group)
		}
	}
	return groups
}

// arches chains the vertices of each group.
func (g grouping) arches() [][2]int {
	var arches [][2]int
	for _, group := range g.groups() {
		vertices := group.elements()
		for i := 1; i < len(vertices); i++ {
			arches = append(arches, [2]int{vertices[i-1], vertices[i]})
		}
	}
	return arches
}

// String writes the groups: {a, b} {c}.
func (g grouping) String() string {
	var names []string
	for _, group := range g.groups() {
		names = append(names, group.String())
	}
	return cmp.Or(strings.Join(names, " "), "nothing")
}

// groupings lists the ways to meet a bag that use all its terminals.
func groupings(bag, terminals set) []grouping {
	all := []grouping{{}}
	for _, v := range bag.elements() {
		var more []grouping
		for _, g := range all {
			if !terminals.has(v) {
				more = append(more, g)
			}
			for _, group := range append([]set{0}, g.groups()...) {
				more = append(more, g.uniting(group|setOf(v)))
			}
		}
		all = more
	}
	slices.SortStableFunc(all, func(a, b grouping) int {
		return cmp.Or(cmp.Compare(a.used().size(), b.used().size()), cmp.Compare(len(a.arches()), len(b.arches())))
	})
	return all
}

// partial is a partial solution of Steiner Tree.
type partial struct {
	grouping
	weight int
	edges  set
}

// offer is what a node makes of one entry of its child, or at a join of one from each.
type offer struct {
	partial
	// from holds the index of the entry in each child's table.
	from []int
	// how says what the node has done, and lost says why that leads nowhere, if it does.
	how, lost string
}

// steiner is an instance with a nice decomposition, and the table of each node.
type steiner struct {
	document.Drawing
	terminals set
	order     []int
	nodes     []treedec.Node
	tables    [][]partial
}

func newSteiner(d document.Drawing, terminals set, order []int) *steiner {
	s := &steiner{Drawing: d, terminals: terminals, order: order}
	s.nodes = (&treedec.Elimination{Order: order}).Nice(&d.Graph)
	return s
}

func (s *steiner) bag(node int) set { return setOf(s.nodes[node].Bag...) }

// table is the lightest offer for each grouping that has one. It is worked out when it is first needed.
func (s *steiner) table(node int) []partial {
	for len(s.tables) <= node {
		var table []partial
		offers := s.offers(len(s.tables))
		for _, g := range groupings(s.bag(len(s.tables)), s.terminals) {
			if best := offersFor(offers, g); len(best) > 0 {
				table = append(table, best[0].partial)
			}
		}
		s.tables = append(s.tables, table)
	}
	return s.tables[node]
}

// offersFor picks those that reach a grouping, lightest first.
func offersFor(offers []offer, g grouping) []offer {
	var reaching []offer
	for _, o := range offers {
		if o.lost == "" && o.grouping == g {
			reaching = append(reaching, o)
		}
	}
	slices.SortStableFunc(reaching, func(a, b offer) int { return cmp.Compare(a.weight, b.weight) })
	return reaching
}

// offers is the recurrence.
func (s *steiner) offers(node int) []offer {
	n := s.nodes[node]
	if n.Kind == treedec.Leaf {
		return []offer{{}}
	}
	var offers []offer
	for i, old := range s.table(n.Children[0]) {
		same := offer{partial: old, from: []int{i}}
		switch n.Kind {
		case treedec.Introduce:
			offers = append(offers, s.introduce(same, n.Vertex)...)
		case treedec.IntroduceEdge:
			offers = append(offers, s.addEdge(same, n.Edge)...)
		case treedec.Forget:
			offers = append(offers, forget(same, n.Vertex))
		default:
			offers = append(offers, glue(same, s.table(n.Children[1]))...)
		}
	}
	return offers
}

func (s *steiner) introduce(old offer, v int) []offer {
	with, without := old, old
	with.grouping = old.uniting(setOf(v))
	with.how = fmt.Sprintf("and let the vertex %s stand alone", graph.Name(v))
	without.how = fmt.Sprintf("and leave the vertex %s unused", graph.Name(v))
	if s.terminals.has(v) {
		return []offer{with}
	}
	return []offer{without, with}
}

func (s *steiner) addEdge(old offer, i int) []offer {
	e := s.Edges[i]
	ends := setOf(e.U, e.V)
	with, without := old, old
	without.how = "without the edge"
	with.how = fmt.Sprintf("plus the edge, for %d more", weightOf(e))
	with.partial = partial{old.uniting(ends), old.weight + weightOf(e), old.edges | setOf(i)}
	switch {
	case !old.used().contains(ends):
		return []offer{without}
	case old.grouping[e.U].has(e.V):
		with.lost = fmt.Sprintf("%s are connected already, so the edge would close a cycle.", ends.list())
	}
	return []offer{without, with}
}

func forget(old offer, v int) offer {
	made := old
	made.grouping = old.without(v)
	made.how = fmt.Sprintf("and strike out the vertex %s", graph.Name(v))
	if old.grouping[v] == setOf(v) {
		made.lost = fmt.Sprintf("%s is connected to nothing else in the bag, and no edge can reach it later.", graph.Name(v))
	}
	return made
}

func glue(left offer, rights []partial) []offer {
	var offers []offer
	for j, right := range rights {
		if right.used() != left.used() {
			continue
		}
		made := offer{partial: partial{left.grouping, left.weight + right.weight, left.edges | right.edges}, from: []int{left.from[0], j}}
		made.how = fmt.Sprintf("with the right entry %v, of weight %d", right.grouping, right.weight)
		for _, arch := range right.arches() {
			if made.grouping[arch[0]].has(arch[1]) {
				made.lost = fmt.Sprintf("That connects %s twice, which closes a cycle.", english.List(setOf(arch[:]...).letters(), "and"))
			}
			made.grouping = made.uniting(setOf(arch[:]...))
		}
		offers = append(offers, made)
	}
	return offers
}

// below gives the vertices that have been forgotten at or under a node, and the edges that have been introduced.
func (s *steiner) below(node int) (forgotten, edges set) {
	if node < 0 {
		return 0, 0
	}
	n := s.nodes[node]
	for _, child := range n.Children {
		vertices, more := s.below(child)
		forgotten |= vertices
		edges |= more
	}
	switch n.Kind {
	case treedec.Forget:
		forgotten |= setOf(n.Vertex)
	case treedec.IntroduceEdge:
		edges |= setOf(n.Edge)
	default:
	}
	return forgotten, edges
}
