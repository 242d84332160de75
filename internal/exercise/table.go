package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/exercise/sheet"
)

// atNode is one node of a run of Steiner Tree.
type atNode struct {
	*steiner
	node int
}

// sweep draws a graph that is taken apart from left to right.
func sweep(r *rand.Rand) *steiner {
	d := mesh(r, 4, 10+r.IntN(3))
	var order []int
	for column := range 4 {
		order = append(order, shuffled(r, []int{column, column + 4})...)
	}
	return newSteiner(d, setOf(r.Perm(d.N())[:5]...), order)
}

// spindle draws a graph with three vertices in a row, and one on either side that is joined to them.
func spindle(r *rand.Rand) *steiner {
	d := document.Drawing{Graph: graph.Graph{Labels: everything(6).letters()}, Positions: make([]graph.Point, 6)}
	v := r.Perm(6)
	for i, at := range [][2]float64{{1, -1}, {1, 1}, {0, 0}, {1, 0}, {2, 0}, {3, 0}} {
		d.Positions[v[i]] = graph.Point{X: at[0] * pitch, Y: at[1] * pitch}
	}
	missing := r.IntN(12) // Half of the graphs lack an edge of one side.
	for i, pair := range [][2]int{{0, 3}, {0, 4}, {1, 3}, {1, 4}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {4, 5}} {
		if i != missing || i >= 4 {
			join(&d, v[pair[0]], v[pair[1]], 1+r.IntN(6))
		}
	}
	return newSteiner(d, setOf(v[5])|setOf(shuffled(r, v[:5])[:3+r.IntN(2)]...), v)
}

// open reports whether the tree cannot be finished yet, and the bag has few enough entries for paper.
func (at atNode) open() bool {
	forgotten, _ := at.below(at.node)
	bag := at.bag(at.node)
	return forgotten != 0 && at.terminals&^forgotten&^bag != 0 && bag.meets(at.terminals) && len(at.lines()) <= 7
}

func (at atNode) lines() []grouping { return groupings(at.bag(at.node), at.terminals) }

// figure shows how far the run has come.
func (at atNode) figure() *sheet.Figure {
	forgotten, edges := at.below(at.node)
	bag := at.bag(at.node)
	future := markSet(trace.RoleFuture, everything(at.N())&^forgotten&^bag, "still to come")
	future.Shape.Edges = endsOf(&at.Graph, everything(len(at.Edges))&^edges)
	marks := []trace.Mark{future, markSet(trace.RolePast, forgotten, "forgotten"), markSet(trace.RoleBag, bag, "bag")}
	return &sheet.Figure{Drawing: at.Drawing, Weighted: true, Terminals: at.terminals.elements(), Marks: marks}
}

func (s *steiner) mark(role trace.Role, edges set, legend string) trace.Mark {
	return trace.Mark{Role: role, Shape: trace.Shape{Edges: endsOf(&s.Graph, edges)}, Legend: legend}
}

// sketch shows a grouping on a node's bag.
func (s *steiner) sketch(node int, g grouping) sheet.Cell {
	c := sheet.Cell{Kind: sheet.Forest, Text: g.String(), Edges: g.arches()}
	for _, v := range s.nodes[node].Bag {
		c.State = append(c.State, trace.Status{Vertex: v, Name: graph.Name(v), Open: g.used().has(v)})
	}
	return c
}

// step asks for the table of a node, given those of its children.
type step struct {
	atNode
	offers []offer
}

func poseIntroduce(r *rand.Rand) Exercise { return drawStep(r, sweep(r), treedec.Introduce) }
func poseEdge(r *rand.Rand) Exercise      { return drawStep(r, sweep(r), treedec.IntroduceEdge) }
func poseForget(r *rand.Rand) Exercise    { return drawStep(r, sweep(r), treedec.Forget) }
func poseJoin(r *rand.Rand) Exercise      { return drawStep(r, spindle(r), treedec.Join) }

func drawStep(r *rand.Rand, s *steiner, kind treedec.Kind) Exercise {
	if !connected(&s.Graph) {
		return nil
	}
	for _, node := range r.Perm(len(s.nodes)) {
		at := atNode{s, node}
		if s.nodes[node].Kind != kind || !at.open() {
			continue
		}
		if e := (step{at, s.offers(node)}); e.telling() {
			return e
		}
	}
	return nil
}

// telling reports whether the step shows all that its kind of node can do, on tables that fit a page.
func (e step) telling() bool {
	n := e.nodes[e.node]
	for _, child := range e.children() {
		if !between(len(e.table(child)), 2, 7) || e.changesFrom(child) < 2 {
			return false
		}
	}
	weights := map[int]bool{}
	contested := false
	for _, entry := range e.table(e.node) {
		weights[entry.weight] = true
		rivals := offersFor(e.offers, entry.grouping)
		contested = contested || rivals[0].weight < rivals[len(rivals)-1].weight
	}
	if n.Kind == treedec.Join && !slices.ContainsFunc(e.table(e.node), e.merges) {
		return false
	}
	loses := slices.ContainsFunc(e.offers, func(o offer) bool { return o.lost != "" })
	if n.Kind == treedec.Introduce {
		return len(weights) >= 2 && len(e.table(e.node)) >= 3 && !e.terminals.has(n.Vertex)
	}
	return len(weights) >= 3 && contested && loses && len(e.offers) <= 22
}

// merges reports whether an entry of a join is best made from arches of both sides.
func (e step) merges(entry partial) bool {
	from := offersFor(e.offers, entry.grouping)[0].from
	return len(e.table(e.children()[0])[from[0]].arches()) > 0 && len(e.table(e.children()[1])[from[1]].arches()) > 0
}

// changesFrom counts the entries that cannot be copied from a child's table.
func (e step) changesFrom(child int) int {
	changes := 0
	for _, entry := range e.table(e.node) {
		same := func(old partial) bool { return old.grouping == entry.grouping && old.weight == entry.weight }
		changes += bit(!slices.ContainsFunc(e.table(child), same))
	}
	return changes
}

func (e step) children() []int {
	children := e.nodes[e.node].Children
	return slices.DeleteFunc(children[:], func(child int) bool { return child < 0 })
}

func (e step) doing() string {
	switch n := e.nodes[e.node]; n.Kind {
	case treedec.Introduce:
		return "Introduce the vertex " + graph.Name(n.Vertex)
	case treedec.IntroduceEdge:
		return fmt.Sprintf("Introduce the edge %s, of weight %d", e.figure().EdgeName(n.Edge), weightOf(e.Edges[n.Edge]))
	case treedec.Forget:
		return "Forget " + graph.Name(n.Vertex)
	default:
		return "Join the two tables"
	}
}

func (e step) Sheet(sheet.Answer) sheet.Sheet {
	page := sheet.Sheet{Ask: e.doing() + ". Type each new weight, and leave an entry empty if nothing reaches it.", Figure: e.figure()}
	titles := []string{"Before"}
	if len(e.children()) == 2 {
		titles = []string{"Left", "Right"}
	}
	for side, child := range e.children() {
		table := headed(titles[side], "entry", "weight")
		for i, entry := range e.table(child) {
			table.Add(e.sketch(child, entry.grouping).As(idOf("old", side, i)).Showing(e.mark(trace.RoleCurrent, entry.edges, "its edges")), figure(entry.weight))
		}
		page.Tables = append(page.Tables, table)
	}
	mine := headed("After", "entry", "weight")
	for i, g := range e.lines() {
		mine.Add(e.sketch(e.node, g), blank(sheet.Number, idOf("new", i), "Weight of "+g.String()))
	}
	page.Tables = append(page.Tables, mine)
	return page
}

// origin says where an offer comes from, and lights that.
func (e step) origin(what string, o offer, role trace.Role) *sheet.Remark {
	old := e.table(e.children()[0])[o.from[0]]
	which := "old"
	if len(o.from) == 2 {
		which = "left"
	}
	remark := say(what, strings.TrimSpace(fmt.Sprintf("Take the %s entry %v, of weight %d, %s. %s", which, old.grouping, old.weight, o.how, o.lost)))
	for side, i := range o.from {
		remark.Lighting(idOf("old", side, i))
	}
	return remark.Showing(e.mark(role, o.edges, "its edges"))
}

// unreached says why nothing gives a grouping.
func (e step) unreached(g grouping) *sheet.Remark {
	what := fmt.Sprintf("Nothing reaches %v.", g)
	for _, o := range e.offers {
		if o.grouping == g {
			return e.origin(what, o, trace.RoleDropped)
		}
	}
	if n := e.nodes[e.node]; n.Kind == treedec.Introduce && g[n.Vertex].size() > 1 {
		v := graph.Name(n.Vertex)
		return say(what, fmt.Sprintf("It connects %s to %s, but all the edges of %s are still to come.", v, (g[n.Vertex]&^setOf(n.Vertex)).list(), v)).
			Showing(markSet(trace.RoleDropped, setOf(n.Vertex), "no edges yet"))
	}
	_, edges := e.below(e.node)
	return say(what, "The edges so far cannot make just those groups and also reach every forgotten terminal.").Showing(e.mark(trace.RoleFirst, edges, "the edges so far"))
}

func (e step) checkLine(a sheet.Answer, id string, g grouping) *sheet.Remark {
	rivals := offersFor(e.offers, g)
	weight, typed := wholeNumber(a, id)
	empty := strings.Trim(a[id], " -–—∞") == ""
	switch {
	case !typed && !empty:
		return say(fmt.Sprintf("The weight of %v is not a whole number.", g), "Type one, or leave the entry empty.")
	case len(rivals) == 0 && empty, len(rivals) > 0 && typed && weight == rivals[0].weight:
		return nil
	case len(rivals) == 0:
		return e.unreached(g)
	case empty:
		return e.origin(fmt.Sprintf("%v can be reached.", g), rivals[len(rivals)-1], trace.RoleKept)
	case weight > rivals[0].weight:
		return e.origin(fmt.Sprintf("%v can be had for less than %d.", g, weight), rivals[0], trace.RoleKept)
	}
	for _, o := range e.offers {
		if o.grouping == g && o.weight == weight {
			return e.origin(fmt.Sprintf("The way to %v with weight %d is no good.", g, weight), o, trace.RoleDropped)
		}
	}
	return e.origin(fmt.Sprintf("Even the lightest way to %v weighs more than %d.", g, weight), rivals[0], trace.RoleKept)
}

func (e step) Check(a sheet.Answer) *sheet.Remark {
	for i, g := range e.lines() {
		if fault := e.checkLine(a, idOf("new", i), g); fault != nil {
			return fault.Lighting(idOf("new", i))
		}
	}
	return nil
}

func (e step) Hints() []string {
	const least = "Where several ways reach the same entry, write the lightest."
	switch e.nodes[e.node].Kind {
	case treedec.Introduce:
		return []string{"The new vertex has no edges yet, so no weight changes.", "It is in a group of its own or, unless it is a terminal, unused. An entry with an arch to it stays empty."}
	case treedec.IntroduceEdge:
		return []string{"Each old entry goes on as it is. If it uses both ends, and they are in different groups, it may also pay for the edge and merge them.", least}
	case treedec.Forget:
		return []string{"Strike the vertex out of each old entry. If it was used but alone in its group, that entry is lost, since here a terminal is still to come.", least}
	default:
		return []string{"Pair each left entry with each right one that uses the same vertices. Lay their arches together, and add the weights.", "Skip a pair that closes a cycle. " + least}
	}
}

func (e step) Solution() []sheet.Move {
	var moves []sheet.Move
	if i := slices.IndexFunc(e.offers, func(o offer) bool { return o.lost != "" }); i >= 0 {
		moves = append(moves, sheet.Move{Remark: e.origin("Some ways lead nowhere.", e.offers[i], trace.RoleDropped)})
	}
	for i, g := range e.lines() {
		rivals := offersFor(e.offers, g)
		if len(rivals) == 0 {
			moves = append(moves, write(idOf("new", i), "", e.unreached(g)))
			continue
		}
		what := fmt.Sprintf("%v gets %d.", g, rivals[0].weight)
		if len(rivals) > 1 {
			what = fmt.Sprintf("%v gets %d, the least of %d ways.", g, rivals[0].weight, len(rivals))
		}
		moves = append(moves, write(idOf("new", i), strconv.Itoa(rivals[0].weight), e.origin(what, rivals[0], trace.RoleKept)))
	}
	end := say(fmt.Sprintf("The new table has %d entries.", len(e.table(e.node))), "It was filled without a look at any forgotten vertex.")
	return append(moves, sheet.Move{Remark: end})
}

func (at atNode) Run() Run {
	d := &document.Document{Problem: "steiner-tree", Method: solve.None, Graph: at.Drawing, Terminals: at.terminals.elements(), Order: at.order}
	return Run{Document: d, Node: at.node}
}
