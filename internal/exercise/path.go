package exercise

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// path is a sequence of vertices with the weight of its edges.
type path struct {
	vertices []int
	weight   int
}

func (p path) set() set  { return setOf(p.vertices...) }
func (p path) last() int { return p.vertices[len(p.vertices)-1] }

func (p path) String() string { return strings.Join(english.Names(p.vertices, graph.Name), "–") }

func (p path) written() string { return strings.Join(english.Names(p.vertices, graph.Name), " ") }

func (p path) mark(role trace.Role) trace.Mark {
	return trace.Mark{Role: role, Shape: trace.Walk(p.vertices, false), Legend: p.String()}
}

// cell shows the path in a table.
func (p path) cell() sheet.Cell {
	return text(p.String()).As(p.String()).Showing(p.mark(trace.RoleCurrent))
}

func setsOf(paths []path) []set {
	var sets []set
	for _, p := range paths {
		sets = append(sets, p.set())
	}
	return sets
}

// network is a small weighted graph in which paths are sought.
type network struct{ document.Drawing }

func (n network) figure(marks ...trace.Mark) *sheet.Figure {
	return &sheet.Figure{Drawing: n.Drawing, Weighted: !n.Directed, Marks: marks}
}

// pathThrough weighs a sequence of vertices. A step that is no edge weighs nothing.
func (n network) pathThrough(vertices ...int) path {
	p := path{vertices: vertices}
	for i := 1; i < len(vertices); i++ {
		if e := edgeBetween(&n.Graph, vertices[i-1], vertices[i]); e >= 0 {
			p.weight += weightOf(n.Edges[e])
		}
	}
	return p
}

// extend adds v to a path, and reports whether that gives a path again.
func (n network) extend(p path, v int) (longer path, ok bool) {
	longer = path{append(slices.Clip(p.vertices), v), p.weight}
	e := edgeBetween(&n.Graph, p.last(), v)
	if e < 0 {
		return longer, false
	}
	longer.weight += weightOf(n.Edges[e])
	return longer, !p.set().has(v)
}

// row holds a family of paths for each vertex in which they end, lightest first.
type row [][]path

func (n network) firstRow() row {
	var first row
	for v := range n.N() {
		first = append(first, []path{{vertices: []int{v}}})
	}
	return first
}

// nextRow extends every path, and keeps the lightest on each set of vertices.
func (n network) nextRow(before row) row {
	next := make(row, n.N())
	for v := range next {
		var candidates []path
		for _, p := range slices.Concat(before...) {
			if longer, ok := n.extend(p, v); ok {
				candidates = append(candidates, longer)
			}
		}
		slices.SortStableFunc(candidates, lighter)
		for _, p := range candidates {
			if !slices.Contains(setsOf(next[v]), p.set()) {
				next[v] = append(next[v], p)
			}
		}
	}
	return next
}

func (n network) thirdRow() row { return n.nextRow(n.nextRow(n.firstRow())) }

func lighter(a, b path) int { return cmp.Compare(a.weight, b.weight) }

// tied reports whether two paths of a sorted list weigh the same, which would leave their order open.
func tied(paths []path) bool {
	return len(slices.CompactFunc(slices.Clone(paths), func(a, b path) bool { return a.weight == b.weight })) < len(paths)
}

// pruned keeps in each cell the paths that are the first to avoid some q vertices.
func (n network) pruned(full row, q int) row {
	kept := make(row, len(full))
	for v, paths := range full {
		for _, i := range needed(n.N(), q, setsOf(paths)) {
			kept[v] = append(kept[v], paths[i])
		}
	}
	return kept
}

func cellName(p, v int) string { return fmt.Sprintf("D[%d, %s]", p, graph.Name(v)) }

// listOf is a table of paths with their weights.
func listOf(title string, paths []path) sheet.Table {
	table := headed(title, "path", "weight")
	for _, p := range paths {
		table.Add(p.cell(), figure(p.weight))
	}
	return table
}

// walked reads a blank as a sequence of vertices.
func (n network) walked(a sheet.Answer, id string) path {
	var vertices []int
	for _, name := range a.List(id) {
		if v := slices.Index(n.Labels, name); v >= 0 {
			vertices = append(vertices, v)
		}
	}
	return n.pathThrough(vertices...)
}

func (n network) walkBlank(a sheet.Answer, id, name string) sheet.Cell {
	mark := n.walked(a, id).mark(trace.RoleCurrent)
	mark.Legend = "yours"
	return blank(sheet.Walk, id, name, n.Labels...).Showing(mark)
}

// flaw says why a sequence of vertices is no path, or is nil if it is one.
func (n network) flaw(p path) *sheet.Remark {
	for i, v := range p.vertices {
		if i > 0 && edgeBetween(&n.Graph, p.vertices[i-1], v) < 0 {
			return n.gap(p, p.vertices[i-1], v)
		}
		if slices.Index(p.vertices, v) < i {
			return say(fmt.Sprintf("%v visits %s twice.", p, graph.Name(v)), "So it is not a path.").
				Showing(p.mark(trace.RoleCurrent), markSet(trace.RoleDropped, setOf(v), "twice"))
		}
	}
	return nil
}

func (n network) gap(p path, u, v int) *sheet.Remark {
	missing := trace.Mark{Role: trace.RoleDropped, Shape: trace.Shape{Edges: [][2]int{{u, v}}}, Legend: "not in the graph"}
	return say(fmt.Sprintf("No edge leads from %s to %s.", graph.Name(u), graph.Name(v)), fmt.Sprintf("So %v cannot be walked.", p)).
		Showing(p.mark(trace.RoleCurrent), missing)
}

// flawAs is flaw for a path that must have so many vertices.
func (n network) flawAs(p path, length int) *sheet.Remark {
	switch flaw := n.flaw(p); {
	case len(p.vertices) == 0:
		return say("No path has been drawn there yet.", "Click its vertices in the graph, one after another.")
	case flaw != nil:
		return flaw
	case len(p.vertices) != length:
		return say(fmt.Sprintf("%v has %s.", p, english.Counted(len(p.vertices), "vertex", "vertices")), fmt.Sprintf("The path must have %d.", length)).
			Showing(p.mark(trace.RoleCurrent))
	}
	return nil
}

// sum spells a path's weight out: "2 + 5 + 1 = 8".
func (n network) sum(p path) string {
	var terms []string
	for i := 1; i < len(p.vertices); i++ {
		terms = append(terms, fmt.Sprint(n.pathThrough(p.vertices[i-1:i+1]...).weight))
	}
	return fmt.Sprintf("%s = %d", strings.Join(terms, " + "), p.weight)
}

// startOf is the index of the listed path with which p begins, or −1.
func startOf(p path, listed []path) int {
	return slices.IndexFunc(listed, func(start path) bool { return slices.Equal(p.vertices[:len(start.vertices)], start.vertices) })
}
