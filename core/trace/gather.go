package trace

import "repsets/core/graph"

// Piece is a partial solution without its evidence: enough to name it and to draw it.
type Piece struct {
	// Index is its place among the candidates of its own cell, or −1 if it has none.
	Index   int          `json:"index"`
	Label   string       `json:"label"`
	Weight  graph.Weight `json:"weight"`
	Verdict Verdict      `json:"verdict,omitempty"`
	Set     []int        `json:"set,omitempty"`
	Shape   Shape        `json:"shape"`
	Tags    []Tag        `json:"tags,omitempty"`
	Forest  [][2]int     `json:"forest,omitempty"`
}

// MaxPieces is the most sets that a Family lists.
const MaxPieces = 64

// Family is some sets of one cell, best first.
type Family struct {
	// Cell is −1 for sets that the table does not hold, such as single vertices or the given blocks.
	Cell  int    `json:"cell"`
	Title string `json:"title"` // "D[3, b]"
	// Gain says in a few words what the sets of a source gain on their way: "+ 5 to f".
	Gain string `json:"gain,omitempty"`
	// Bag and State are those of the cell's Head.
	Bag   []int    `json:"bag,omitempty"`
	State []Status `json:"state,omitempty"`
	// Pieces lists the first of the Count sets.
	Pieces []Piece `json:"pieces"`
	Count  int     `json:"count"`
}

// Status is what a cell's state says of one vertex of the bag.
type Status struct {
	Vertex int    `json:"vertex"`
	Name   string `json:"name"`           // its label, or ★ for the extra vertex
	Open   bool   `json:"open,omitempty"` // the forests lie on it
	Tag    string `json:"tag,omitempty"`  // a character or two to draw beside it
	Words  string `json:"words"`          // "in the tree"
}

// Recurrence is the way in which a cell's candidates are made.
type Recurrence string

// The recurrences.
const (
	// Extension adds something to each set of each source.
	Extension Recurrence = "extension"
	// Product combines each set of one source with each set of another.
	Product Recurrence = "product"
	// Transition leads a child's whole table to the whole table of its parent.
	Transition Recurrence = "transition"
)

// Gathering says where the candidates of a cell come from.
type Gathering struct {
	Recurrence Recurrence `json:"recurrence"`
	// Sources holds the kept sets of earlier cells.
	Sources []Family `json:"sources"`
	// Targets holds candidates, and Targets[Own] those of the cell that was asked
	// about. Only a Transition has others: the other cells of the same row.
	Targets []Family `json:"targets"`
	Own     int      `json:"own"`
	// Moves has every move of the listed sets, source by source and set by set.
	Moves []Move `json:"moves"`
	// Omitted counts the moves of the sets that are not listed.
	Omitted int `json:"omitted,omitempty"`
}

// Place names a piece of one of a Gathering's families.
type Place struct {
	Family int `json:"family"`
	Piece  int `json:"piece"`
}

// Move is what becomes of a kept set, or of a pair of them in a Product.
type Move struct {
	From []Place `json:"from"`
	// Target is an index into Targets, or −1 where the set has no cell to go to.
	Target int `json:"target"`
	// Made is the candidate. If the set is left behind, it is what the set would
	// have become, as far as that can be drawn, and its Index is −1.
	Made Piece `json:"made"`
	// Gained is the part of the graph that the move adds.
	Gained Shape `json:"gained"`
	// Reason says in two or three words why the set is left behind: "has f". It is empty otherwise.
	Reason string `json:"reason,omitempty"`
	Say    Say    `json:"say"`
}
