package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"repsets/core/graph"
)

var (
	errManyVertices = errors.New("the graph is past the limit of 200,000 vertices")
	errManyEdges    = errors.New("the graph is past the limit of 2,000,000 edges")
)

func withinLimits(vertices, edges int) error {
	switch {
	case vertices > graph.MaxVertices:
		return errManyVertices
	case edges > graph.MaxEdges:
		return errManyEdges
	}
	return nil
}

// sense is what a file says about the direction of an edge.
type sense uint8

const (
	unstated sense = iota
	twoWay
	oneWay
)

func senseOf(directed bool) sense {
	if directed {
		return oneWay
	}
	return twoWay
}

// builder collects what a reader finds, and holds every reader to the limits.
// Until finish, a vertex's label is the identifier by which edges refer to it.
type builder struct {
	File
	// given is the user's options, and opt those with what the file itself has settled.
	opt, given Options
	fit        fit
	others     []Reading
	index      index
	details    []detail // of each vertex
	senses     []sense  // of each edge
	// keepIDs prefers identifiers to names, unless they are mere serial numbers.
	keepIDs bool
	// twice says that each edge may be listed both ways, until the reader folds them.
	twice bool

	weighed, rounded int
	spares           []spare
	// unused names the first other attributes that are numbers. chosen says that the one which the options name was there.
	unused []string
	chosen bool
	// taken is the spare that was tried for the weights.
	taken string
}

func newBuilder(format string, opt Options) *builder {
	return &builder{opt: opt, given: opt, File: File{Graph: &graph.Graph{Edges: []graph.Edge{}}, Format: format}}
}

// detail is what a file may say of a vertex besides its identifier.
type detail struct {
	name       string
	at         graph.Point
	hasX, hasY bool
	terminal   bool
	awaited    int // the line of an edge that named it, until it is declared
}

func (b *builder) notice(format string, args ...any) {
	b.Notices = append(b.Notices, fmt.Sprintf(format, args...))
}

// vertex finds the vertex with that identifier, adding it if it is new.
func (b *builder) vertex(id string) (int, error) {
	if v, ok := b.index.find(id); ok {
		return v, nil
	}
	v := b.Graph.N()
	if v == graph.MaxVertices {
		return 0, errManyVertices
	}
	id = strings.Clone(id) // or the graph would keep the whole file alive
	b.index.add(id, v)
	b.Graph.Labels, b.details = append(roomy(b.Graph.Labels, graph.MaxVertices), id), append(roomy(b.details, graph.MaxVertices), detail{})
	return v, nil
}

// declare adds a vertex that must be new.
func (b *builder) declare(id string) (int, error) {
	v, ok := b.index.find(id)
	if !ok {
		return b.vertex(id)
	}
	if b.details[v].awaited == 0 {
		return 0, fmt.Errorf("two vertices have the id %.40q", id)
	}
	b.details[v].awaited = 0
	return v, nil
}

// refer adds an edge whose ends must be declared, before it or after.
func (b *builder) refer(source, target string, s sense, line int) error {
	known := b.Graph.N()
	err := b.join(source, target, s)
	for v := known; v < b.Graph.N(); v++ {
		b.details[v].awaited = line
	}
	return err
}

// checkNotEmpty is for a reader that passes over what it does not know.
func (b *builder) checkNotEmpty() error {
	if b.Graph.N() == 0 {
		return fmt.Errorf("the file was read as %s, but no vertex was found in it", readerOf(b.Format).title)
	}
	return nil
}

func (b *builder) checkDeclared() error {
	for v, d := range b.details {
		if d.awaited > 0 {
			return fmt.Errorf("line %d: an edge ends at %.40q, which is not among the nodes", d.awaited, b.Graph.Labels[v])
		}
	}
	return nil
}

// numbered adds n vertices, labelled from first upwards.
func (b *builder) numbered(first, n int) error {
	if b.Graph.N()+n > graph.MaxVertices {
		return errManyVertices
	}
	b.Graph.Labels, b.details = slices.Grow(b.Graph.Labels, n), append(b.details, make([]detail, n)...)
	for i := range n {
		b.Graph.Labels = append(b.Graph.Labels, strconv.Itoa(first+i))
	}
	return nil
}

// edge adds an edge of weight 1.
func (b *builder) edge(u, v int, s sense) error {
	most := graph.MaxEdges
	if b.twice {
		most *= 2
	}
	if len(b.Graph.Edges) == most {
		return errManyEdges
	}
	b.Graph.Edges = append(roomy(b.Graph.Edges, most), graph.Edge{U: u, V: v, W: graph.One})
	b.senses = append(roomy(b.senses, most), s)
	return nil
}

// roomy quadruples a full list, up to most entries. Left to append, which grows
// long lists by a quarter, copying takes more time than parsing does.
func roomy[T any](list []T, most int) []T {
	if len(list) < cap(list) || len(list) >= most {
		return list
	}
	return append(make([]T, 0, min(4*len(list), most)), list...)
}

// join adds an edge between two identifiers, and the vertices that are new.
func (b *builder) join(source, target string, s sense) error {
	u, errU := b.vertex(source)
	v, errV := b.vertex(target)
	if err := cmp.Or(errU, errV); err != nil {
		return err
	}
	return b.edge(u, v, s)
}

func (b *builder) lastEdge() int { return len(b.Graph.Edges) - 1 }

// describeVertex takes note of an attribute of vertex v.
func (b *builder) describeVertex(v int, name, text string) {
	d := &b.details[v]
	switch text = strings.TrimSpace(text); {
	case is(name, "label"), is(name, "name") && d.name == "":
		d.name = cmp.Or(strings.Clone(strings.Join(strings.Fields(text), " ")), d.name)
	case is(name, "x"):
		d.at.X, d.hasX = coordinate(text)
	case is(name, "y"):
		d.at.Y, d.hasY = coordinate(text)
	case is(name, "terminal"):
		d.terminal = is(text, "true", "1", "yes")
	}
}

func coordinate(text string) (float64, bool) {
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && math.Abs(x) < 1e15
}

// flip turns over the positions of a format whose y grows upwards.
func (b *builder) flip() {
	for v := range b.details {
		b.details[v].at.Y = 0 - b.details[v].at.Y
	}
}

func (b *builder) finish() error {
	if err := cmp.Or(b.settleWeights(), b.settleDirection()); err != nil {
		return err
	}
	loops, parallel := b.Graph.Simplify()
	if loops > 0 {
		b.notice("dropped %s", plural(loops, "loop"))
	}
	if parallel > 0 {
		b.notice("merged %s, keeping the lightest", plural(parallel, "parallel edge"))
	}
	if parallel > 0 && parallel < len(b.Graph.Edges) && !b.Graph.Directed && is(b.Format, "edges", "csv", "tsv") {
		b.guessDirection(false, "only some edges are listed twice, and the file names no direction")
	}
	b.settleNames()
	b.settleDetails()
	return withinLimits(b.Graph.N(), len(b.Graph.Edges))
}

// settleDirection makes two arcs of each undirected edge in a directed graph.
func (b *builder) settleDirection() error {
	g := b.Graph
	if g.Directed = !b.opt.Undirected && (g.Directed || b.opt.Directed || slices.Contains(b.senses, oneWay)); !g.Directed {
		return nil
	}
	listed := len(g.Edges)
	for i, e := range g.Edges {
		if b.senses[i] == twoWay && e.U != e.V {
			if err := b.edge(e.V, e.U, oneWay); err != nil {
				return err
			}
			g.Edges[b.lastEdge()].W = e.W
		}
	}
	if len(g.Edges) > listed {
		b.notice("the graph is directed, so %s became two opposite arcs each", plural(len(g.Edges)-listed, "undirected edge"))
	}
	return nil
}

// settleNames labels each vertex by its name, and tells namesakes apart by their identifiers.
func (b *builder) settleNames() {
	ids := b.Graph.Labels
	serial := func(id string) bool { return isDigits(strings.TrimLeft(id, "NnodevV_")) }
	if !slices.ContainsFunc(b.details, func(d detail) bool { return d.name != "" }) ||
		b.keepIDs && slices.ContainsFunc(ids, func(id string) bool { return !serial(id) }) {
		return
	}
	uses := make(map[string]int, len(ids))
	for v, d := range b.details {
		uses[cmp.Or(d.name, ids[v])]++
	}
	renamed, example := 0, ""
	for v, d := range b.details {
		if d.name == "" {
			continue
		}
		if uses[d.name] > 1 {
			for uses[d.name] > 0 {
				d.name += " (" + ids[v] + ")"
			}
			uses[d.name], renamed, example = 1, renamed+1, d.name
		}
		ids[v] = d.name
	}
	if renamed > 0 {
		b.notice("added the id to %s that would have been the same, as in %.60q", plural(renamed, "label"), example)
	}
}

func (b *builder) settleDetails() {
	for v, d := range b.details {
		if d.terminal {
			b.Terminals = append(b.Terminals, v)
		}
		if d.hasX && d.hasY {
			b.Positions = append(b.Positions, d.at)
		}
	}
	if placed := len(b.Positions); placed > 0 && placed < b.Graph.N() {
		b.notice("ignored the positions, since only %d of the %d vertices have one", placed, b.Graph.N())
		b.Positions = nil
	}
}
