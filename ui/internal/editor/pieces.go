package editor

import (
	"math"
	"math/rand/v2"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
)

// Excerpt copies some vertices, given in order, with the edges among them.
func Excerpt(d *document.Drawing, vertices []int) *document.Drawing {
	piece := &document.Drawing{Graph: graph.Graph{Directed: d.Directed, Labels: d.Names(vertices), Edges: []graph.Edge{}}}
	for _, v := range vertices {
		piece.Positions = append(piece.Positions, d.Positions[v])
	}
	for _, e := range d.Edges {
		u, hasU := slices.BinarySearch(vertices, e.U)
		if v, hasV := slices.BinarySearch(vertices, e.V); hasU && hasV {
			piece.Edges = append(piece.Edges, graph.Edge{U: u, V: v, W: e.W})
		}
	}
	return piece
}

// Paste adds a piece, and returns its vertices. They keep their names where those are free, and their places unless
// the drawing is in the way, in which case they go to the right of it.
func (b Board) Paste(piece *document.Drawing) (added []int) {
	left, right, crowded := math.Inf(1), math.Inf(-1), false
	for _, p := range piece.Positions {
		left = min(left, p.X)
		crowded = crowded || clearance(b.Positions, p) < graph.EdgeLength/2
	}
	for _, p := range b.Positions {
		right = max(right, p.X)
	}
	first := b.N()
	for i, p := range piece.Positions {
		if crowded {
			p.X += right - left + graph.EdgeLength
		}
		added = append(added, b.AddVertex(p))
		_ = b.Rename(first+i, piece.Labels[i]) // If the name is taken, it keeps the fresh one.
	}
	for _, e := range piece.Edges {
		b.Edges = append(b.Edges, graph.Edge{U: first + e.U, V: first + e.V, W: e.W})
	}
	b.Simplify() // Opposite arcs may have come to an undirected drawing.
	return added
}

// clearance is the distance from p to the nearest of the points.
func clearance(points []graph.Point, p graph.Point) float64 {
	nearest := math.Inf(1)
	for _, q := range points {
		nearest = min(nearest, math.Hypot(p.X-q.X, p.Y-q.Y))
	}
	return nearest
}

// RandomWeightsAmong gives a weight of one digit to each edge between two of the vertices.
func (b Board) RandomWeightsAmong(vertices []int, seed uint64) {
	random := rand.New(rand.NewPCG(seed, 0))
	for i, e := range b.Edges {
		if slices.Contains(vertices, e.U) && slices.Contains(vertices, e.V) {
			b.Edges[i].W = graph.Weight(1+random.IntN(9)) * graph.One
		}
	}
}

// place finds a spot for a new vertex v: near those of its neighbours that come before it, and clear of all that is drawn.
func (b Board) place(v int) graph.Point {
	const directions = 16
	placed := b.Positions[:v]
	var anchors, obstacles []graph.Point
	for _, e := range b.Edges {
		switch low, high := min(e.U, e.V), max(e.U, e.V); {
		case high == v:
			anchors = append(anchors, placed[low])
		case high < v && len(b.Edges) <= mostAvoided:
			obstacles = append(obstacles, between(placed[low], placed[high], 1.0/3), between(placed[low], placed[high], 2.0/3))
		}
	}
	if len(anchors) == 0 {
		anchors = placed[v-1:]
	}
	best, least := anchors[0], math.Inf(1)
	for ring := 1.0; ring <= 3; ring++ {
		for i := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / directions)
			p := graph.Point{X: math.Round(anchors[0].X + ring*graph.EdgeLength*cos), Y: math.Round(anchors[0].Y + ring*graph.EdgeLength*sin)}
			cost := 20 * max(0.9*graph.EdgeLength-min(clearance(placed, p), 1.6*clearance(obstacles, p)), 0)
			for _, anchor := range anchors[:min(len(anchors), 4)] {
				hidden := max(graph.EdgeLength/3-clearance(placed, between(anchor, p, 0.5)), 0) // The edge would run through a vertex.
				cost += math.Hypot(p.X-anchor.X, p.Y-anchor.Y) + 20*hidden
			}
			if cost < least {
				best, least = p, cost
			}
		}
	}
	return best
}

// mostAvoided is the most edges that a new vertex keeps clear of.
const mostAvoided = 200

func between(a, b graph.Point, t float64) graph.Point {
	return graph.Point{X: a.X + t*(b.X-a.X), Y: a.Y + t*(b.Y-a.Y)}
}
