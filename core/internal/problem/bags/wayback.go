package bags

import (
	"fmt"
	"slices"
	"sync"

	"repsets/core/trace"
)

// passage is a kept candidate that the solution passes through.
type passage struct {
	*recorded
	entry
	// place is its number among the candidates of its cell.
	place int
}

// recordWayBack follows the solution down the tree, through the nodes that took something.
func (s *solver) recordWayBack(solution Solution) {
	if !s.run.Trace.On() {
		return
	}
	total := len(solution.Taken)
	scenes := total
	if scenes > maxShownSingly {
		scenes = strides
	}
	passages := sync.OnceValue(s.takings)
	for i := 1; i <= scenes; i++ {
		s.run.Trace.Scene(func() trace.Scene { return s.wayBackScene(passages()[:total*i/scenes], total) })
	}
}

// takings lists, from the root down, the kept candidates in which the solution takes an edge or a vertex.
func (s *solver) takings() (takings []passage) {
	type wanted struct {
		*recorded
		forest partition
	}
	// The right child comes just before its parent, so a stack meets the nodes in falling order.
	stack := []wanted{{s.rows[len(s.rows)-1][0], apart}}
	for len(stack) > 0 {
		c := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		candidates := c.makeAgain()
		place := slices.IndexFunc(candidates, func(made candidate) bool { return made.forest == c.forest })
		made := candidates[place]
		if made.Take {
			takings = append(takings, passage{c.recorded, made.entry, place})
		}
		for side := range c.arity() {
			stack = append(stack, wanted{c.parent(made.recipe, side), made.forests[side]})
		}
	}
	return takings
}

func (p passage) footprint() trace.Footprint {
	view := p.lateView()()
	piece := p.draw(view, p.entry)
	piece.Index = p.place
	piece.Verdict = trace.Kept
	return trace.Footprint{Cell: p.index, Title: p.title(), Bag: view.With(Open), Piece: piece, Gain: p.gain(p.Node)}
}

func (s *solver) wayBackScene(passages []passage, total int) trace.Scene {
	scene := trace.Scene{Line: lineAnswer, Title: "Tracing the solution back", Facts: [][]string{{"node", "takes", "weight"}}}
	var found trace.Shape
	for i, p := range passages {
		taken := trace.Walk(s.about(p.Node), false)
		found.Vertices = append(found.Vertices, taken.Vertices...)
		found.Edges = append(found.Edges, taken.Edges...)
		scene.Nodes = append(scene.Nodes, p.Index)
		if i >= len(passages)-maxFacts {
			scene.Facts = append(scene.Facts, []string{s.label(p.Node), list(s.Graph, taken.Vertices, "–"), p.step.weight.String()})
		}
		if i >= len(passages)-trace.MaxPieces {
			scene.Trail = append(scene.Trail, p.footprint())
		}
	}
	slices.Sort(found.Vertices)
	found.Vertices = slices.Compact(found.Vertices)
	at := passages[len(passages)-1].Node
	scene.Picture.Graph = []trace.Mark{
		{Role: trace.RoleBag, Shape: trace.Shape{Vertices: at.Bag}, Legend: "bag"},
		{Role: trace.RoleKept, Shape: found, Legend: "solution so far"},
	}
	last := scene.Trail[len(scene.Trail)-1]
	scene.Say = explainStar(trace.Say{
		What: fmt.Sprintf("Back down the tree, the solution takes %s, at stop %d of %d.", last.Gain, len(passages), total),
		Why:  fmt.Sprintf("That made the kept forest %s, which remembers what it was made from.", weighed(last.Piece)),
	})
	return scene
}
