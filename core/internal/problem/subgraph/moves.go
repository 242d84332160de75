package subgraph

import (
	"fmt"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// source is a cell of an earlier table, or the unit.
func source(t *table, index int) cell.Source {
	if t.shown != nil {
		return cell.Source{Cell: t.shown[index]}
	}
	return cell.Source{Cell: -1, Title: "A leaf", Count: 1, Piece: func(int) trace.Piece { return trace.Piece{Label: "∅"} }}
}

func (s *story) recurrence() cell.Recurrence {
	if s.gone >= 0 {
		return s.forgetting()
	}
	m := move(s.moves.at(s.from))
	return cell.Recurrence{
		Kind: trace.Product, Sources: []cell.Source{source(s.left, m.left()), source(s.right, m.right())}, Pairs: [][2]int{{0, 1}},
		Moves: func(from []cell.Held) []trace.Move { return []trace.Move{s.join(from[0].Set, from[1].Set)} },
	}
}

// forgetting has a source for each image of the vertex that is forgotten. If that
// vertex was only just introduced, several of them are the same cell.
func (s *story) forgetting() cell.Recurrence {
	recurrence := cell.Recurrence{Kind: trace.Extension}
	gone := func(at int) embedding {
		return embedding{s.placed[s.gone : s.gone+1], s.moves.at(at)[s.gone : s.gone+1]}
	}
	for at := s.from; at < s.to; at++ {
		from := source(s.left, move(s.moves.at(at)).left())
		from.Gain = "+ " + s.label(gone(at))
		recurrence.Sources = append(recurrence.Sources, from)
	}
	recurrence.Moves = func(from []cell.Held) []trace.Move {
		return []trace.Move{s.forget(from[0].Set, gone(s.from+from[0].Family))}
	}
	return recurrence
}

// attempt is the move to the given images of the forgotten vertices. It is left behind if it uses a vertex twice.
func (s *story) attempt(images []int) trace.Move {
	own := embedding{s.forgotten, subset.Convert[int32](images)}
	whole := own.and(s.image)
	move := trace.Move{Made: trace.Piece{Index: s.candidates.Find(own.images), Label: s.label(own), Set: images, Shape: s.shape(whole), Tags: s.tags(whole)}}
	for at, v := range whole.images {
		if first := slices.Index(whole.images, v); first < at {
			name := s.graph.Labels[v]
			move.Reason = name + " twice"
			move.Say.What = fmt.Sprintf("%s is left behind: %s and %s would both be at %s.", move.Made.Label,
				s.pattern.Labels[whole.of[first]], s.pattern.Labels[whole.of[at]], name)
			move.Say.Why = "Each vertex of the pattern needs a vertex of its own in the graph."
			break
		}
	}
	return move
}

func (s *story) forget(before trace.Piece, gone embedding) trace.Move {
	move := s.attempt(append(slices.Clip(before.Set), int(gone.images[0])))
	move.Gained = s.around(gone, s.image)
	if move.Reason == "" {
		move.Say.What = fmt.Sprintf("%s takes %s and becomes %s.", before.Label, s.label(gone), move.Made.Label)
		move.Say.Why = fmt.Sprintf("%s leaves the bag, so its image becomes part of the set. Copies that differ in it now compete in one cell.", s.goneName())
	}
	return move
}

func (s *story) join(left, right trace.Piece) trace.Move {
	move := s.attempt(slices.Concat(left.Set, right.Set))
	if move.Reason == "" {
		move.Say.What = fmt.Sprintf("Put %s beside %s: they share no vertex.", left.Label, right.Label)
		move.Say.Why = "The two branches agree on the bag, and the pattern has no edge between their other vertices."
	}
	return move
}

// around is the part of the graph that some vertices cover, with their edges to others.
func (in *instance) around(some, others embedding) trace.Shape {
	shape := in.shape(some.and(others))
	shape.Vertices = shape.Vertices[:len(some.of)]
	shape.Edges = slices.DeleteFunc(shape.Edges, func(e [2]int) bool {
		return !slices.Contains(shape.Vertices, e[0]) && !slices.Contains(shape.Vertices, e[1])
	})
	return shape
}

// origin gives the answer the vertex that is forgotten here. In the last table it gets the bag's as well.
func (s *story) origin(i int) cell.Origin {
	var origin cell.Origin
	for _, p := range s.parts(i) {
		origin.From = append(origin.From, cell.Ref{Cell: p.shown[p.cell], Place: int(p.set - p.starts[p.cell])})
	}
	var gained embedding
	if own, last := s.own(i), len(s.forgotten)-1; s.gone >= 0 {
		gained = embedding{own.of[last:], own.images[last:]}
	}
	known := s.image
	if s.row.Q == 0 {
		gained = gained.and(s.image)
		known = embedding{}
	}
	if len(gained.of) > 0 {
		origin.Gain = fmt.Sprintf("the %s %s", english.Plural(len(gained.of), "image", "images"), s.label(gained))
		origin.Gained = s.around(gained, known)
		origin.Tags = s.tags(gained)
	}
	return origin
}

// complete searches for images of the vertices that are still to come, beside candidate i.
func (s *story) complete(i int, y *trace.Y) (rest cell.Rest, found bool) {
	fixed := s.own(i).and(s.image)
	p := s.newPlacer(s.searchOrder(fixed.of), leastPatience)
	copy(p.image, fixed.images)
	later := embedding{p.order[len(fixed.of):], p.image[len(fixed.of):]}
	p.extend(len(fixed.of), func() bool {
		found = y == nil || !slices.ContainsFunc(later.images, func(v int32) bool { return !slices.Contains(y.Elements, int(v)) })
		return !found
	})
	if !found {
		return cell.Rest{}, false
	}
	rest.Shape = s.around(later, s.image)
	rest.Y.Elements = slices.Sorted(slices.Values(rest.Shape.Vertices))
	return rest, true
}
