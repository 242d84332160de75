package cell

import (
	"math"

	"repsets/core/trace"
	"repsets/internal/subset"
)

// Recurrence is how a cell's candidates are made from kept sets.
type Recurrence struct {
	Kind    trace.Recurrence
	Sources []Source
	// Pairs, in a product, lists the pairs of sources whose sets are combined.
	Pairs [][2]int
	// Targets, in a transition, lists the indices in the trace of the cells that
	// are filled together, this one among them. Otherwise this one is the only target.
	Targets []int
	// Moves says what becomes of one kept set, or of a pair in a product. A move
	// needs no From. If it makes a candidate, its Made needs only the Index.
	Moves func(from []Held) []trace.Move
	// Count is the number of all moves. If it is 0, each set or pair has one.
	Count int
}

// Source is a family whose sets go into a recurrence.
type Source struct {
	// Cell is the index in the trace of the cell whose kept sets these are, or −1.
	Cell int
	// Gain says in a few words what the sets gain: "+ 5 to f".
	Gain string

	// A family that is no cell has a title and its Count sets.
	Title string
	Count int
	Piece func(k int) trace.Piece
}

// Held is a set of a source: the one in place Piece of the source Family.
type Held struct {
	trace.Place
	Set trace.Piece
}

const (
	// mostMoves keeps a gathering to about a megabyte, by listing fewer sets of each source.
	mostMoves = 4096
	// mostFamilies is the most sources whose sets are listed.
	mostFamilies = 256
)

func (c *opened) gathering() trace.Gathering {
	recurrence := c.Recurrence()
	g := trace.Gathering{Recurrence: recurrence.Kind, Sources: []trace.Family{}, Moves: []trace.Move{}}
	listed := recurrence.listed()
	for at, source := range recurrence.Sources {
		if at == mostFamilies {
			listed = 0
		}
		g.Sources = append(g.Sources, c.table.source(source, listed))
	}
	targets := c.targets(recurrence, &g)

	sets, total := recurrence.operands(g.Sources)
	for _, from := range sets {
		for _, move := range recurrence.Moves(from) {
			for _, held := range from {
				move.From = append(move.From, held.Place)
			}
			if move.Reason == "" {
				move.Made = targets[move.Target].piece(move.Made.Index)
			} else {
				move.Made.Index = -1
			}
			g.Moves = append(g.Moves, move)
		}
	}
	g.Omitted = max(recurrence.Count-len(g.Moves), total-len(sets))
	return g
}

// listed is how many sets of each source there is room for.
func (r Recurrence) listed() int {
	room := mostMoves / max(len(r.Sources), 1)
	if r.Kind == trace.Product {
		room = int(math.Sqrt(float64(mostMoves / max(len(r.Pairs), 1))))
	}
	return min(max(room, 1), trace.MaxPieces)
}

// source lists the first sets of a source.
func (t *Table) source(source Source, most int) trace.Family {
	family := trace.Family{Cell: -1, Title: source.Title, Count: source.Count, Pieces: []trace.Piece{}}
	if source.Cell >= 0 {
		from := t.open(source.Cell)
		family = from.family(from.kept, most)
	} else {
		for k := range min(source.Count, most) {
			piece := source.Piece(k)
			piece.Index = -1
			family.Pieces = append(family.Pieces, piece)
		}
	}
	family.Gain = source.Gain
	return family
}

// targets opens the cells that the moves lead to, and lists their candidates in g.
func (c *opened) targets(recurrence Recurrence, g *trace.Gathering) []*opened {
	indices := recurrence.Targets
	if indices == nil {
		indices = []int{c.index}
	}
	var targets []*opened
	for at, index := range indices {
		target := c
		listed := trace.MaxPieces
		if index == c.index {
			g.Own = at
		} else {
			target = c.table.open(index)
			listed = min(max(mostMoves/len(indices), 1), listed)
		}
		targets = append(targets, target)
		g.Targets = append(g.Targets, target.family(subset.First(len(target.Weights)), listed))
	}
	return targets
}

// operands lists each listed set, or in a product each pair of them. It also counts them with those that are not listed.
func (r Recurrence) operands(sources []trace.Family) (operands [][]Held, total int) {
	held := func(family, piece int) Held {
		return Held{trace.Place{Family: family, Piece: piece}, sources[family].Pieces[piece]}
	}
	if r.Kind != trace.Product {
		for family, source := range sources {
			total += source.Count
			for piece := range source.Pieces {
				operands = append(operands, []Held{held(family, piece)})
			}
		}
		return operands, total
	}
	for _, pair := range r.Pairs {
		left, right := sources[pair[0]], sources[pair[1]]
		total += left.Count * right.Count
		for i := range left.Pieces {
			for j := range right.Pieces {
				operands = append(operands, []Held{held(pair[0], i), held(pair[1], j)})
			}
		}
	}
	return operands, total
}
