package player

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/ui/internal/words"
)

// Run is a finished run as the page knows it: the outline, and what has been fetched of the rest.
type Run struct {
	session.Solved
	*Timeline
	fetcher
	// Doc is the document that it was made from.
	Doc  *document.Document
	Info solve.Info

	featured []int
}

// NewRun returns a run that can name and count its steps, but fetch none.
func NewRun(solved *session.Solved, doc *document.Document, info solve.Info) *Run {
	r := &Run{Solved: *solved, Doc: doc, Info: info}
	r.Timeline = NewTimeline(&r.Outline)
	return r
}

// KeptAmong counts the kept ones among the first n candidates of a cell. ok is false if some of those are not at hand.
func (r *Run) KeptAmong(cell, n int) (kept int, ok bool) {
	for i := range n {
		c := r.Cached(cell, i)
		if c == nil {
			return kept, false
		}
		if c.Verdict == trace.Kept {
			kept++
		}
	}
	return kept, true
}

// Tally is what became of a run's candidates.
type Tally struct{ Candidates, Kept, Duplicates, Dropped int64 }

// Tally adds up the cells. ok is false if the outline does not have all that the run pruned.
func (r *Run) Tally() (t Tally, ok bool) {
	for _, c := range r.Outline.Cells {
		t.Candidates += int64(c.Candidates)
		t.Kept += int64(c.Kept)
		t.Duplicates += int64(c.Duplicates)
		t.Dropped += int64(Drops(c))
	}
	return t, t.Candidates > 0 && t.Candidates == r.Result.Stats.Candidates
}

// Vertex names a vertex of the graph. The one past the last is the extra root that some problems add.
func (r *Run) Vertex(v int) string {
	if v < 0 || v >= r.Doc.Graph.N() {
		return "★"
	}
	return r.Doc.Graph.Labels[v]
}

// Element names an element of the candidates' sets.
func (r *Run) Element(e int) string {
	switch ground := r.Outline.Ground; {
	case len(ground) == 0 && r.Info.Uses(solve.UsesGraph):
		return r.Vertex(e)
	case e >= 0 && e < len(ground):
		return ground[e]
	}
	return strconv.Itoa(e)
}

// Elements names several.
func (r *Run) Elements(set []int) []string {
	names := make([]string, len(set))
	for i, e := range set {
		names[i] = r.Element(e)
	}
	return names
}

// Ground is how many elements there are.
func (r *Run) Ground() int {
	if len(r.Outline.Ground) > 0 {
		return len(r.Outline.Ground)
	}
	return r.Doc.Graph.N()
}

// Describe names a piece, with its weight where weights count.
func (r *Run) Describe(piece *trace.Piece) string {
	if r.Outline.Weighted {
		return fmt.Sprintf("%s (weight %v)", piece.Label, piece.Weight)
	}
	return piece.Label
}

// DescribeY writes out a completion.
func (r *Run) DescribeY(y trace.Y, ask trace.Ask) string { return "Y = " + r.nameY(y, ask) }

func (r *Run) nameY(y trace.Y, ask trace.Ask) string {
	if len(y.Parts) > 0 {
		var parts []string
		for _, part := range y.Parts {
			parts = append(parts, r.nameY(part, ask))
		}
		return english.List(parts, "and")
	}
	link := english.Link(ask == trace.AskArcs)
	names := r.Elements(y.Elements)
	for _, e := range y.Edges {
		names = append(names, r.Vertex(e[0])+link+r.Vertex(e[1]))
	}
	return words.Set(names)
}

// CellName names a cell without fetching it.
func (r *Run) CellName(cell int) string {
	o := &r.Outline
	c := o.Cells[cell]
	name := c.Label
	if c.Column < len(o.Columns) {
		name = o.Columns[c.Column]
	}
	if name == "" {
		return o.Rows[c.Row].Label
	}
	return o.Rows[c.Row].Label + ", " + name
}

// NodeOf is the index of a cell's node in the decomposition, or −1 if the run has none.
func (r *Run) NodeOf(cell int) int {
	if len(r.Outline.Tree) == 0 {
		return -1
	}
	return r.Outline.Rows[r.Outline.Cells[cell].Row].Node
}

// RowOfNode is the row of a node of the decomposition, or −1.
func (r *Run) RowOfNode(node int) int {
	return slices.IndexFunc(r.Outline.Rows, func(row trace.Row) bool { return row.Node == node })
}

// BagNames names vertices of the decomposed graph, which may be the pattern.
func (r *Run) BagNames(vertices []int) []string {
	if r.Outline.OfPattern {
		return r.Doc.Pattern.Names(vertices)
	}
	return r.Doc.Graph.Names(vertices)
}

// NodeText says what a node does: "forget a".
func (r *Run) NodeText(node *trace.Node) string {
	return strings.TrimSpace(string(node.Kind) + " " + strings.Join(r.BagNames(node.About), english.Link(r.Doc.Graph.Directed)))
}

// NodeTitle is that for a heading.
func (r *Run) NodeTitle(node int) string { return words.Capital(r.NodeText(&r.Outline.Tree[node])) }

// PieceOf is a candidate without its evidence, or nil if there is no candidate.
func PieceOf(c *trace.Candidate, index int) *trace.Piece {
	if c == nil {
		return nil
	}
	return &trace.Piece{Index: index, Label: c.Label, Weight: c.Weight, Verdict: c.Verdict, Set: c.Set, Shape: c.Shape, Tags: c.Tags, Forest: c.Forest}
}
