package edit

import (
	"slices"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/treedec"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/words"
)

// Part is one of a document's two drawings.
type Part int

// The parts.
const (
	TheGraph   Part = iota // What the problem is about.
	ThePattern             // What is looked for in it.
)

// Of finds the part in a document.
func (p Part) Of(d *document.Document) *document.Drawing {
	if p == ThePattern {
		return &d.Pattern
	}
	return &d.Graph
}

func (p Part) board(d *document.Document) editor.Board {
	if p == ThePattern {
		return editor.Board{Drawing: &d.Pattern}
	}
	return editor.Main(d)
}

// Draw changes a drawing by the operations of its board.
func Draw(part Part, change func(editor.Board) error) Action {
	return Action{change: func(d *document.Document) error { return change(part.board(d)) }}
}

// Retype makes the graph what has been typed. It starts from base, the document as it was when the typing began,
// so that a vertex which is gone for a keystroke comes back as it was. names has followed the vertices of base up to typed.
func Retype(base *document.Document, names *editor.Names, typed *editor.Typed) Action {
	a := set(func(d *document.Document) {
		fresh := base.Clone()
		board := editor.Main(fresh)
		board.Relabel(names)
		board.Retype(typed)
		d.Graph, d.Terminals, d.Order, d.Decomposition = fresh.Graph, fresh.Terminals, fresh.Order, fresh.Decomposition
	})
	a.tell = func(_, after *document.Document) string {
		var sentences []string
		if gone := missing(base.Terminals, names, after.Terminals, &after.Graph); gone != "" {
			sentences = append(sentences, "The terminals have lost "+gone+", which the text no longer has.")
		}
		if gone := missing(base.Order, names, after.Order, &after.Graph); gone != "" {
			sentences = append(sentences, "Your elimination order has lost "+gone+", which the text no longer has.")
		}
		return strings.Join(sentences, " ")
	}
	return a
}

// mostNamed is the most vertices that a notice lists by name.
const mostNamed = 6

// missing words the vertices of the list before that are not in the list after, whose indices are those of g. It is empty if there are none.
func missing(before []int, names *editor.Names, after []int, g *document.Drawing) string {
	kept := map[string]bool{}
	for _, v := range after {
		kept[g.Labels[v]] = true
	}
	var gone []string
	for _, v := range before {
		if !kept[names.Of(v)] {
			gone = append(gone, names.Of(v))
		}
	}
	if len(gone) > mostNamed {
		return words.Count(len(gone), "vertex")
	}
	return strings.Join(gone, ", ")
}

// MoveVertices changes where the vertices of a drawing are.
func MoveVertices(part Part, change func(positions []graph.Point)) Action {
	a := set(func(d *document.Document) { change(part.Of(d).Positions) })
	a.cosmetic = true
	return a
}

// LayOut gives every vertex of a drawing a new position.
func LayOut(part Part, positions []graph.Point) Action {
	return MoveVertices(part, func(old []graph.Point) { copy(old, positions) }).refitting()
}

// FlipDirection makes an undirected drawing directed, or the reverse.
func FlipDirection(part Part) Action {
	a := set(func(d *document.Document) { part.board(d).FlipDirection() })
	a.tell = func(before, after *document.Document) string {
		merged := len(part.Of(before).Edges) - len(part.Of(after).Edges)
		if merged == 0 {
			return ""
		}
		return "Merged " + words.Count(merged, "pair of opposite arcs") + ", each into the lighter of the two."
	}
	return a
}

// RandomWeights gives the graph's edges new weights of one digit.
func RandomWeights() Action {
	return set(func(d *document.Document) {
		d.Seed++
		d.Graph.RandomWeights(9, d.Seed)
	})
}

// RemoveWeights gives every edge the weight 1.
func RemoveWeights() Action { return set(func(d *document.Document) { d.Graph.RandomWeights(1, 0) }) }

// ToggleTerminal makes a vertex a terminal, or an ordinary one again.
func ToggleTerminal(v int) Action {
	return set(func(d *document.Document) { d.Terminals = editor.Toggle(d.Terminals, v) })
}

// SetPattern replaces the pattern.
func SetPattern(pattern document.Drawing) Action {
	return set(func(d *document.Document) { d.Pattern = pattern }).refitting()
}

// AsPattern numbers a shape's vertices, so that they are not taken for the graph's.
func AsPattern(g *graph.Graph, positions []graph.Point) document.Drawing {
	for v := range g.Labels {
		g.Labels[v] = strconv.Itoa(v + 1)
	}
	return document.Drawing{Graph: *g, Positions: positions}
}

// Eliminate puts v next in the user's order, or takes the order back to before v.
func Eliminate(v int) Action {
	return set(func(d *document.Document) {
		if i := slices.Index(d.Order, v); i >= 0 {
			d.Order = d.Order[:i]
		} else {
			d.Order = append(d.Order, v)
		}
		d.Decomposition = nil
		// Auto might not show the eliminations at all.
		if info, err := solve.Lookup(d.Problem); err == nil && d.Method == solve.Auto {
			d.Method = teachingMethod(info)
		}
	})
}

// SetHeuristic leaves the decomposition to a heuristic, or with no name to the best of them.
func SetHeuristic(name string) Action {
	return set(func(d *document.Document) {
		d.Heuristic = name
		d.Order = nil
		d.Decomposition = nil
	})
}

// SetDecomposition makes the run follow the given bags.
func SetDecomposition(bags *treedec.Decomposition) Action {
	return set(func(d *document.Document) {
		d.Decomposition = bags
		d.Order = nil
	})
}
