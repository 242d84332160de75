package path

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/internal/subset"
)

// recurrence has a source for each cell D[p−1, u] with an edge from u to v.
func (s story) recurrence() cell.Recurrence {
	recurrence := cell.Recurrence{Kind: trace.Extension, Moves: s.moves}
	for _, arc := range s.in[s.v] {
		u := arc.To
		at, found := s.prev.find(u)
		if !found {
			continue
		}
		source := cell.Source{Cell: s.prev.cells[at], Gain: "+ " + s.name(s.v)}
		if s.Weighted {
			source.Gain = fmt.Sprintf("+ %v to %s", arc.W, s.name(s.v))
		}
		if s.prev.P == 1 {
			source.Title = s.title(1, u)
			source.Count = 1
			source.Piece = func(int) trace.Piece { return s.piece([]int{u}, 0) }
		}
		recurrence.Sources = append(recurrence.Sources, source)
	}
	return recurrence
}

func (s story) piece(path []int, weight graph.Weight) trace.Piece {
	return trace.Piece{Label: Label(s.graph, path), Weight: weight, Set: path, Shape: trace.Walk(path, false)}
}

// moves takes one kept path on to v.
func (s story) moves(from []cell.Held) []trace.Move {
	before := from[0].Set
	u := before.Set[s.p-2]
	made := s.piece(append(slices.Clip(before.Set), s.v), before.Weight+s.step(u))
	move := trace.Move{Made: made, Gained: trace.Shape{Vertices: []int{s.v}, Edges: [][2]int{{u, s.v}}}}
	move.Made.Index = s.candidates.Find(subset.Convert[int32](made.Set))
	switch name := s.name(s.v); {
	case slices.Contains(before.Set, s.v):
		move.Reason = "has " + name
		move.Say.What = fmt.Sprintf("%s already has %s, so it is left behind.", before.Label, name)
		move.Say.Why = "A path never visits a vertex twice."
	case move.Made.Index < 0:
		move.Reason = "cannot win"
		move.Say.What = fmt.Sprintf("%s cannot improve on the search, so it is left behind.", s.weighed(made))
		move.Say.Why = "Not even the best walk onwards, which may repeat vertices, would do."
	default:
		move.Say.What = fmt.Sprintf("%s takes %s and becomes %s.", s.weighed(before), s.sayEdge(u), s.weighed(made))
		move.Say.Why = fmt.Sprintf("A path that ends in %s came from a vertex with an edge to %s. Only the kept paths of those cells are needed.", name, name)
	}
	return []trace.Move{move}
}

// step is the weight of the edge from u to v.
func (s story) step(u int) graph.Weight {
	arc, _ := s.in.Find(s.v, u)
	return s.weight(arc)
}

// sayEdge writes "the edge d–f (2)".
func (s story) sayEdge(u int) string {
	edge := "the edge " + Label(s.graph, []int{u, s.v})
	if s.Weighted {
		return fmt.Sprintf("%s (%v)", edge, s.step(u))
	}
	return edge
}

func (s story) weighed(path trace.Piece) string { return cell.Weighed(path, s.Weighted) }

// origin gives candidate i's last edge, and for a path that closes a cycle the way back too.
func (s story) origin(i int) cell.Origin {
	path := s.candidates.Set(i)
	u := int(path[s.p-2])
	origin := cell.Origin{Gain: s.sayEdge(u)}
	if s.prev.P > 1 {
		origin.From = []cell.Ref{s.prev.ref(path[:s.p-1])}
	}
	gained := []int{u, s.v}
	if cycle := s.Narration.Cycle; cycle != nil && s.p == cycle.Length {
		back, _ := cycle.Close(path)
		gained = slices.Concat(gained, back, []int{int(path[0])})
		origin.Gain += " and the way back " + Label(s.graph, gained[1:])
	}
	origin.Gained = trace.Walk(gained, false)
	return origin
}
