package graph

import (
	"math"
	"math/rand/v2"
)

// The generators label vertices by [Name], give every edge the weight 1, take a
// negative size for 0, and take time linear in what they make. Those whose
// graph has a natural drawing return that too.

// EdgeLength is the length of an edge in a drawing that was not made by hand.
const EdgeLength = 110

func edgeless(n int) *Graph {
	g := &Graph{Labels: make([]string, max(n, 0))}
	for v := range g.Labels {
		g.Labels[v] = Name(v)
	}
	return g
}

func (g *Graph) join(u, v int) { g.Edges = append(g.Edges, Edge{u, v, One}) }

// Grid has rows × columns vertices, numbered row by row.
func Grid(rows, columns int) (*Graph, []Point) {
	g := edgeless(max(rows, 0) * max(columns, 0))
	at := make([]Point, g.N())
	for v := range at {
		row, column := v/columns, v%columns
		at[v] = Point{float64(column * EdgeLength), float64(row * EdgeLength)}
		if column+1 < columns {
			g.join(v, v+1)
		}
		if row+1 < rows {
			g.join(v, v+columns)
		}
	}
	return g, at
}

// Path joins n vertices in order.
func Path(n int) (*Graph, []Point) { return Grid(1, n) }

// Cycle joins n vertices in a ring. With fewer than 3 it is a path.
func Cycle(n int) (*Graph, []Point) {
	g, at := Path(n)
	if n < 3 {
		return g, at
	}
	g.join(n-1, 0)
	return g, polygon(n, EdgeLength/(2*math.Sin(math.Pi/float64(n))))
}

// Star joins vertex 0 to each of the n − 1 others.
func Star(n int) (*Graph, []Point) {
	if n < 3 {
		return Path(n)
	}
	g := edgeless(n)
	for v := 1; v < n; v++ {
		g.join(0, v)
	}
	return g, append([]Point{{}}, polygon(n-1, max(EdgeLength, 10*float64(n)))...)
}

// Complete joins every two of n vertices.
func Complete(n int) (*Graph, []Point) {
	if n < 3 {
		return Path(n)
	}
	g := edgeless(n)
	for u := range n {
		for v := u + 1; v < n; v++ {
			g.join(u, v)
		}
	}
	// On sides of length s, the chord that skips a vertex passes it at s·sin(π/n).
	sine := math.Sin(math.Pi / float64(n))
	return g, polygon(n, max(EdgeLength, 28/sine)/(2*sine))
}

// polygon gives n points on a circle, clockwise from the top.
func polygon(n int, radius float64) []Point {
	at := make([]Point, n)
	for v := range at {
		sin, cos := math.Sincos(2 * math.Pi * float64(v) / float64(n))
		at[v] = Point{math.Round(radius * sin), 0 - math.Round(radius*cos)}
	}
	return at
}

// Tree joins each of n vertices, but the first, to a random earlier one.
func Tree(n int, seed uint64) *Graph {
	g, random := edgeless(n), rand.New(rand.NewPCG(seed, 1))
	for v := 1; v < n; v++ {
		g.join(random.IntN(v), v)
	}
	return g
}

// Random chooses uniformly among the graphs with n vertices and m edges, or as many edges as fit.
func Random(n, m int, directed bool, seed uint64) *Graph {
	g, random := edgeless(n), rand.New(rand.NewPCG(seed, 2))
	g.Directed = directed
	size := int64(g.N())
	pairs := size * (size - 1)
	if !directed {
		pairs /= 2
	}
	// Floyd's sampling. Pair i joins vertex i mod n to the one 1 + ⌊i/n⌋ further round.
	chosen := map[int64]bool{}
	for last := pairs - min(int64(max(m, 0)), pairs); last < pairs; last++ {
		i := random.Int64N(last + 1)
		if chosen[i] {
			i = last
		}
		chosen[i] = true
		ends := g.Key(int(i%size), int((i+1+i/size)%size))
		g.join(ends[0], ends[1])
	}
	return g
}

// RandomWeights gives each edge a whole weight from 1 to most.
func (g *Graph) RandomWeights(most int, seed uint64) {
	random := rand.New(rand.NewPCG(seed, 3))
	for i := range g.Edges {
		g.Edges[i].W = Weight(1+random.Int64N(min(max(int64(most), 1), int64(MaxWeight/One)))) * One
	}
}
