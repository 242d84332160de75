// Package editor changes drawings, and remembers how to change them back.
package editor

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
)

// Board is a drawing that can be edited, with whatever else refers to its parts.
type Board struct {
	*document.Drawing
	// Parallel allows several edges between two vertices, as in a graphic matroid.
	Parallel bool
	// VertexGone and EdgeGone, if set, hear of each removal. Later indices have moved down by one.
	VertexGone, EdgeGone func(index int)
}

// Main is the board of a document's graph, which keeps its terminals, order and decomposition in step.
func Main(d *document.Document) Board {
	return Board{Drawing: &d.Graph, VertexGone: func(v int) {
		d.Terminals, d.Order = Without(d.Terminals, v), Without(d.Order, v)
		if d.Decomposition != nil {
			for i, bag := range d.Decomposition.Bags {
				d.Decomposition.Bags[i] = Without(bag, v)
			}
		}
	}}
}

// Without removes gone from a list of indices and moves the later ones down.
func Without(indices []int, gone int) []int {
	indices = slices.DeleteFunc(indices, func(i int) bool { return i == gone })
	for k, i := range indices {
		if i > gone {
			indices[k]--
		}
	}
	return indices
}

// Toggle adds x to the list, or removes it if it is there.
func Toggle[T comparable](list []T, x T) []T {
	if i := slices.Index(list, x); i >= 0 {
		return slices.Delete(slices.Clone(list), i, i+1)
	}
	return append(slices.Clip(list), x)
}

// Holds reports whether the list has every element of part.
func Holds(list, part []int) bool {
	return !slices.ContainsFunc(part, func(e int) bool { return !slices.Contains(list, e) })
}

// Avoids reports whether the list has no element of other.
func Avoids(list, other []int) bool {
	return !slices.ContainsFunc(other, func(e int) bool { return slices.Contains(list, e) })
}

// AddVertex adds a vertex under the first free name, and returns it. In a
// drawing whose labels are all numbers, that is a number too.
func (b Board) AddVertex(at graph.Point) int {
	taken, numbered := make(map[string]bool, b.N()), b.N() > 0
	for _, label := range b.Labels {
		taken[label] = true
		numbered = numbered && strings.Trim(label, "0123456789") == ""
	}
	for i := 0; ; i++ {
		name := graph.Name(i)
		if numbered {
			name = fmt.Sprint(i + 1)
		}
		if !taken[name] {
			b.Labels, b.Positions = append(b.Labels, name), append(b.Positions, at)
			return b.N() - 1
		}
	}
}

// Edge is the index of the edge from u to v, or −1.
func (b Board) Edge(u, v int) int {
	key := b.Key(u, v)
	return slices.IndexFunc(b.Edges, func(e graph.Edge) bool { return b.Key(e.U, e.V) == key })
}

// AddEdge joins u to v with weight 1.
func (b Board) AddEdge(u, v int) error {
	switch {
	case u == v:
		return errors.New("an edge needs two different ends")
	case !b.Parallel && b.Edge(u, v) >= 0:
		return fmt.Errorf("%q and %q are already joined", b.Labels[u], b.Labels[v])
	}
	b.Edges = append(b.Edges, graph.Edge{U: u, V: v, W: graph.One})
	return nil
}

// RemoveEdge removes edge i.
func (b Board) RemoveEdge(i int) {
	b.Edges = slices.Delete(b.Edges, i, i+1)
	if b.EdgeGone != nil {
		b.EdgeGone(i)
	}
}

// RemoveVertex removes v and its edges.
func (b Board) RemoveVertex(v int) {
	for i := len(b.Edges) - 1; i >= 0; i-- {
		e := &b.Edges[i]
		if e.U == v || e.V == v {
			b.RemoveEdge(i)
			continue
		}
		for _, end := range []*int{&e.U, &e.V} {
			if *end > v {
				*end--
			}
		}
	}
	b.Labels, b.Positions = slices.Delete(b.Labels, v, v+1), slices.Delete(b.Positions, v, v+1)
	if b.VertexGone != nil {
		b.VertexGone(v)
	}
}

// Rename gives v a new label.
func (b Board) Rename(v int, label string) error {
	label = strings.TrimSpace(label)
	switch other := slices.Index(b.Labels, label); {
	case label == "":
		return errors.New("a vertex needs a name")
	case other >= 0 && other != v:
		return fmt.Errorf("another vertex is already called %q", label)
	}
	b.Labels[v] = label
	return nil
}

// SetWeight gives edge i the weight that was typed, with a point or a comma.
func (b Board) SetWeight(i int, text string) (rounded bool, err error) {
	w, rounded, err := parseWeight(text)
	if err == nil {
		b.Edges[i].W = w
	}
	return rounded, err
}

func parseWeight(text string) (w graph.Weight, rounded bool, err error) {
	text = strings.ReplaceAll(strings.TrimSpace(text), "−", "-")
	if whole, fraction, ok := strings.Cut(text, ","); ok && len(fraction) != 3 { // 1,000 could be either
		text = whole + "." + fraction
	}
	return graph.ParseWeight(text)
}

// Reverse turns arc i round.
func (b Board) Reverse(i int) error {
	e := &b.Edges[i]
	if b.Edge(e.V, e.U) >= 0 {
		return errors.New("the opposite arc is already there")
	}
	e.U, e.V = e.V, e.U
	return nil
}

// FlipDirection makes an undirected graph directed, each edge running the way
// it was drawn, or the reverse. It returns how many opposite arcs were merged.
func (b Board) FlipDirection() (merged int) {
	b.Directed = !b.Directed
	_, merged = b.Simplify()
	return merged
}
