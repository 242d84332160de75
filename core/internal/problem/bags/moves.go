package bags

import (
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// mover says what becomes of the kept sets of a node's children.
type mover struct {
	*opened
	// sources and targets are the cells that the sets leave and enter, as the trace numbers them.
	sources, targets row
	// Cells are opened only once a move needs them.
	cells map[*recorded]*opened
	// places finds a target's candidate by what it was made from.
	places map[descent]int
}

func (o *opened) recurrence() cell.Recurrence {
	m := &mover{opened: o, cells: map[*recorded]*opened{}, places: map[descent]int{}}
	var recurrence cell.Recurrence
	switch o.Kind {
	case treedec.Leaf:
		return cell.Recurrence{Kind: trace.Transition}
	case treedec.Join:
		recurrence = m.product()
	default:
		recurrence = m.transition()
	}
	for _, source := range m.sources {
		recurrence.Sources = append(recurrence.Sources, cell.Source{Cell: source.index})
	}
	return recurrence
}

func (m *mover) openOnce(c *recorded) *opened {
	if m.cells[c] == nil {
		m.cells[c] = c.open()
		if c.Node == m.Node {
			for i, made := range m.cells[c].candidates {
				m.places[made.descent] = i
			}
		}
	}
	return m.cells[c]
}

// entry is the partial solution behind a set of a source.
func (m *mover) entry(held cell.Held) entry {
	source := m.openOnce(m.sources[held.Family])
	return source.stored(source.candidates[held.Set.Index].forest)
}

// arrival draws the candidate that a cell has made by a descent.
func (m *mover) arrival(target *recorded, e entry, d descent) trace.Piece {
	piece := m.draw(m.openOnce(target).whole(), e)
	piece.Index = m.places[d]
	return piece
}

// product pairs cells of the left child with cells of the right, one pair for each recipe.
func (m *mover) product() cell.Recurrence {
	recurrence := cell.Recurrence{Kind: trace.Product}
	families := map[*recorded]int{}
	recipes := map[[2]int]recipe{}
	for _, r := range m.recipes {
		var pair [2]int
		for side := range pair {
			parent := m.parent(r, side)
			if _, listed := families[parent]; !listed {
				families[parent] = len(m.sources)
				m.sources = append(m.sources, parent)
			}
			pair[side] = families[parent]
		}
		recipes[pair] = r
		recurrence.Pairs = append(recurrence.Pairs, pair)
	}
	recurrence.Moves = func(from []cell.Held) []trace.Move {
		return []trace.Move{m.glued(recipes[[2]int{from[0].Family, from[1].Family}], from[0], from[1])}
	}
	return recurrence
}

func (m *mover) glued(r recipe, left, right cell.Held) trace.Move {
	a, b := m.entry(left), m.entry(right)
	e, result := m.apply(r, a, b)
	stop := m.stoppedBy(m.Node, result)
	move := trace.Move{Reason: stop.reason}
	if result == goesOn {
		move.Made = m.arrival(m.recorded, e, descent{r, [2]partition{a.forest, b.forest}})
	} else {
		move.Made = m.draw(m.whole(), e)
		move.Made.Label = left.Set.Label + " + " + right.Set.Label
		move.Made.Forest = slices.Concat(left.Set.Forest, right.Set.Forest)
	}
	move.Say = m.sayGlue(m.Node, r.Move, left.Set, right.Set, move.Made, stop)
	return move
}

// transition leads the child's table to this one. Where the child has too many
// sets to list, it takes just the cells from which this cell is reached.
func (m *mover) transition() cell.Recurrence {
	recurrence := cell.Recurrence{Kind: trace.Transition, Moves: m.movesOf}
	reached := map[State]bool{}
	for _, source := range m.rows[m.Children[0]].inOrder() {
		moves := m.explained(source)
		recurrence.Count += len(source.entries) * (len(moves.allowed) + len(moves.refused))
		feeds := slices.ContainsFunc(m.recipes, func(r recipe) bool { return m.parent(r, 0) == source })
		if !feeds && m.from[0].entries > trace.MaxPieces {
			continue
		}
		m.sources = append(m.sources, source)
		for _, move := range moves.allowed {
			reached[move.To] = true
		}
	}
	for _, target := range m.rows[m.Index].inOrder() {
		if reached[target.state] && target.index >= 0 {
			m.targets = append(m.targets, target)
			recurrence.Targets = append(recurrence.Targets, target.index)
		}
	}
	return recurrence
}

func (m *mover) explained(source *recorded) Moves {
	moves := Moves{explain: true}
	moves.list(m.rules, m.Node, source.state)
	return moves
}

// movesOf lists the moves of one set: those that the rules allow, and then those that they refuse.
func (m *mover) movesOf(from []cell.Held) (list []trace.Move) {
	source := m.sources[from[0].Family]
	set := from[0].Set
	before := m.entry(from[0])
	moves := m.explained(source)
	for _, move := range moves.allowed {
		r := recipe{move, [2]int32{int32(slices.Index(m.rows[source.Index], source))}}
		target := slices.IndexFunc(m.targets, func(c *recorded) bool { return c.state == move.To })
		e, result := m.apply(r, before, entry{})
		switch {
		case result != goesOn:
			list = append(list, m.stopped(move, set, target, m.stoppedBy(m.Node, result)))
		case target >= 0: // Otherwise the trace was full before it came to that cell.
			made := m.arrival(m.targets[target], e, descent{r, [2]partition{before.forest}})
			list = append(list, trace.Move{Target: target, Made: made, Gained: m.gained(move), Say: m.sayMove(m.Node, move, set, made, obstacle{})})
		}
	}
	for _, r := range moves.refused {
		list = append(list, m.stopped(r.Move, set, -1, m.refusedBy(r.fault, m.nameOf(source, r.culprit))))
	}
	return list
}

func (m *mover) gained(move Move) trace.Shape {
	if m.Kind == treedec.Introduce || m.Kind == treedec.IntroduceEdge && move.Connect {
		return trace.Walk(m.about(m.Node), false)
	}
	return trace.Shape{}
}

// stopped is the move of a set that is left behind. It is drawn with the edge that it would have gained.
func (m *mover) stopped(move Move, set trace.Piece, target int, stop obstacle) trace.Move {
	gained := m.gained(move)
	made := set
	made.Verdict = ""
	made.Forest = slices.Concat(set.Forest, gained.Edges)
	made.Shape.Edges = slices.Concat(set.Shape.Edges, gained.Edges)
	if move.Take && m.Kind == treedec.IntroduceEdge {
		made.Weight += m.weight
	}
	return trace.Move{Target: target, Made: made, Gained: gained, Reason: stop.reason, Say: m.sayMove(m.Node, move, set, made, stop)}
}

// nameOf names the vertex that has a slot in the bag of a source or of this node.
func (m *mover) nameOf(source *recorded, slot Slots) string {
	vertices := slices.Concat(m.bag(source.Node), m.Bag)
	at := slices.IndexFunc(vertices, func(v int) bool { return m.slotNumber(v) == slot.first() })
	return name(m.Graph, vertices[at])
}
