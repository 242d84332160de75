// Package layout gives the vertices of a graph their places in a drawing.
//
// A drawing reads well when distances on the page match distances in the graph.
// The mismatch is called stress, and [Auto] lowers it by majorisation: each
// vertex in turn moves to a weighted mean of where the others would like it.
// A large graph listens to only a few pivots, which stand for the vertices
// around them. A small one is then polished, to keep vertices off edges and
// edges from crossing. Last, the components are packed side by side.
//
// Inside the package, an edge is 1 long.
package layout

import (
	"math"
	"math/rand/v2"
	"slices"
	"sort"

	"repsets/core/graph"
)

// Distances, in edges. A vertex is drawn with a radius of 0.17.
const (
	elbowRoom = 0.45 // the least between two vertices
	clearance = 0.23 // the least between a vertex and another's edge, in a small component
	margin    = 0.9  // between components
)

// Auto places the vertices of g, with edges about [graph.EdgeLength] long. No
// two vertices overlap, and in a graph of up to 50 none lies on an edge; a dense
// graph gets longer edges for that. The result depends only on g and the seed,
// and takes time nearly linear in the size of g.
func Auto(g *graph.Graph, seed uint64) []graph.Point {
	parts, random := components(g), rand.New(rand.NewPCG(seed, 0))
	for _, c := range parts {
		c.draw(random, float64(c.size())/float64(g.N()+len(g.Edges)))
	}
	pack(parts)
	points := make([]graph.Point, g.N())
	for _, c := range parts {
		for i, v := range c.vertices {
			points[v] = graph.Point{X: math.Round(c.at[i].x * graph.EdgeLength), Y: math.Round(c.at[i].y * graph.EdgeLength)}
		}
	}
	return points
}

// Normalise scales and moves a file's positions so that the median edge is
// [graph.EdgeLength] long, and nudges apart vertices that would overlap. Where
// positions are missing or say nothing (most of them the same), it gives Auto's.
func Normalise(g *graph.Graph, positions []graph.Point) []graph.Point {
	at := make([]vec, len(positions))
	for v, p := range positions {
		at[v] = vec{p.X, p.Y}
	}
	if len(at) != g.N() || slices.ContainsFunc(at, func(p vec) bool { return !(p.length() < 1e30) }) {
		return Auto(g, 0)
	}
	low, high := bounds(at)
	unit := high.minus(low).length() / math.Sqrt(float64(2*len(at)))
	if len(g.Edges) > 0 {
		lengths := make([]float64, len(g.Edges))
		for i, e := range g.Edges {
			lengths[i] = at[e.U].minus(at[e.V]).length()
		}
		unit = median(lengths)
	}
	if !(unit > 1e-30 && high.minus(low).length() < 1e9*unit) {
		return Auto(g, 0)
	}
	for v := range at {
		at[v] = at[v].minus(low).times(1 / unit)
	}
	separate(at, 0.36, rand.New(rand.NewPCG(0, 0)))
	points := make([]graph.Point, len(at))
	for v, p := range at {
		points[v] = graph.Point{X: math.Round(p.x * graph.EdgeLength), Y: math.Round(p.y * graph.EdgeLength)}
	}
	return points
}

func median(values []float64) float64 {
	sort.SliceStable(values, func(i, j int) bool { return values[i] < values[j] })
	return values[len(values)/2]
}

// component is a connected part of the graph, with its vertices numbered afresh.
type component struct {
	vertices []int
	around   [][]int32
	edges    [][2]int32
	at       []vec
}

func (c *component) size() int { return len(c.vertices) + len(c.edges) }

// components lists each one's vertices in breadth-first order.
func components(g *graph.Graph) []*component {
	var parts []*component
	around, local, seenFrom := g.Around(), make([]int32, g.N()), make([]int, g.N())
	for root := range g.N() {
		if seenFrom[root] != 0 {
			continue
		}
		c := &component{vertices: []int{root}}
		seenFrom[root] = -1
		for i := 0; i < len(c.vertices); i++ {
			u := c.vertices[i]
			neighbours := make([]int32, 0, len(around[u]))
			for _, a := range around[u] {
				switch seenFrom[a.To] {
				case u + 1: // the opposite arc
					continue
				case 0:
					local[a.To], c.vertices = int32(len(c.vertices)), append(c.vertices, a.To)
				}
				seenFrom[a.To], neighbours = u+1, append(neighbours, local[a.To])
				if local[a.To] > int32(i) {
					c.edges = append(c.edges, [2]int32{int32(i), local[a.To]})
				}
			}
			c.around = append(c.around, neighbours)
		}
		parts = append(parts, c)
	}
	return parts
}

// draw places c, spending that share of the work that a whole graph may take.
func (c *component) draw(random *rand.Rand, share float64) {
	n := len(c.vertices)
	if n <= 2 {
		c.at = []vec{{0, 0}, {1, 0}}[:n]
		return
	}
	s := newStress(c, share)
	if n <= maxPolished && share > 0.002 {
		c.at = s.best(random, share)
	} else {
		c.at = s.classical(random)
		s.majorise(c.at, min(max(int(share*6e7)/s.cost(), 10), 150))
		c.rescale(c.at)
		makeRoom(c.at)
		separate(c.at, elbowRoom, random)
	}
	c.orient()
}

// rescale makes the median edge 1 long.
func (c *component) rescale(at []vec) {
	lengths := make([]float64, len(c.edges))
	for i, e := range c.edges {
		lengths[i] = at[e[0]].minus(at[e[1]]).length()
	}
	scale(at, 1/max(median(lengths), 0.1))
}

// orient turns c so that its edges run along the axes if they can, and otherwise so that it lies flat.
func (c *component) orient() {
	var square, spread vec // sums of fourth and second powers, as complex numbers
	for _, e := range c.edges {
		d := c.at[e[0]].minus(c.at[e[1]]).unit()
		square = square.plus(d.turn(d).turn(d.turn(d)))
	}
	if square.length() > 0.6*float64(len(c.edges)) {
		turn(c.at, square.root().root().mirror())
		if low, high := bounds(c.at); high.y-low.y > high.x-low.x+0.01 {
			turn(c.at, vec{0, 1})
		}
	} else {
		middle := centre(c.at)
		for _, p := range c.at {
			spread = spread.plus(p.minus(middle).turn(p.minus(middle)))
		}
		turn(c.at, spread.root().mirror())
	}
	// Reading starts at the top left, and so does the first vertex.
	first := c.at[0].minus(centre(c.at))
	for v, p := range c.at {
		c.at[v] = vec{p.x * math.Copysign(1, -first.x), p.y * math.Copysign(1, -first.y)}
	}
}

// pack sets the components on shelves, tallest first, in a shape of about 4 by 3.
func pack(parts []*component) {
	extent := func(c *component) vec {
		low, high := bounds(c.at)
		return high.minus(low).plus(vec{margin, margin})
	}
	type box struct {
		*component
		vec
	}
	boxes, area, width := make([]box, len(parts)), 0.0, 0.0
	for i, c := range parts {
		boxes[i] = box{c, extent(c)}
		area, width = area+float64(boxes[i].x*boxes[i].y), max(width, boxes[i].x)
	}
	sort.SliceStable(boxes, func(i, j int) bool { return boxes[i].y > boxes[j].y })
	width = max(width, math.Sqrt(1.8*area))
	corner, shelf := vec{}, 0.0
	for _, b := range boxes {
		if corner.x+b.x > width {
			corner, shelf = vec{0, corner.y + shelf}, 0
		}
		low, _ := bounds(b.at)
		for v := range b.at {
			b.at[v] = b.at[v].minus(low).plus(corner)
		}
		corner.x, shelf = corner.x+b.x, max(shelf, b.y)
	}
}
