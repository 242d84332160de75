package layout

import (
	"math"
	"math/rand/v2"
	"slices"
)

// stress is Σ w·(|p − q| − d)² over the edges and over the pairs of a vertex and
// a pivot, where d is their distance in the graph. In a small component every
// vertex is a pivot.
type stress struct {
	*component
	pivots []int32
	terms  []term // vertex v and pivot i at v·len(pivots) + i
}

type term struct{ d, w float32 }

func newStress(c *component, share float64) *stress {
	n := len(c.vertices)
	k := min(n, max(int(share*4e6)/c.size(), 12))
	if k < n {
		k = min(k, 200)
	}
	s := &stress{component: c, terms: make([]term, n*k)}
	// Each pivot is the vertex furthest from those before it.
	nearest, region := slices.Repeat([]int32{math.MaxInt32}, n), make([]int32, n)
	distance, queue := make([]int32, n), make([]int32, 0, n)
	for i, pivot := 0, int32(n-1); i < k; i++ {
		s.pivots = append(s.pivots, pivot)
		c.search(pivot, distance, queue)
		for v, d := range distance {
			if s.terms[v*k+i].d = float32(d); d < nearest[v] {
				nearest[v], region[v] = d, int32(i)
			}
		}
		pivot = int32(slices.Index(nearest, slices.Max(nearest)))
	}
	s.weigh(nearest, region)
	return s
}

// search fills distance by breadth-first search.
func (c *component) search(from int32, distance, queue []int32) {
	for v := range distance {
		distance[v] = -1
	}
	distance[from], queue = 0, append(queue, from)
	for i := 0; i < len(queue); i++ {
		for _, v := range c.around[queue[i]] {
			if distance[v] < 0 {
				distance[v], queue = distance[queue[i]]+1, append(queue, v)
			}
		}
	}
}

// weigh gives a pivot at distance d the weight 1/d² for each vertex that it
// stands for: those of its region that are within d/2 of it.
func (s *stress) weigh(nearest, region []int32) {
	within := make([][]float32, len(s.pivots))
	for v, d := range nearest {
		counts := &within[region[v]]
		*counts = append(*counts, make([]float32, max(int(d)+1-len(*counts), 0))...)
		(*counts)[d]++
	}
	for _, counts := range within {
		for d := 1; d < len(counts); d++ {
			counts[d] += counts[d-1]
		}
	}
	for i := range s.terms {
		if t, counts := &s.terms[i], within[i%len(s.pivots)]; t.d > 1 {
			t.w = counts[min(int(t.d)/2, len(counts)-1)] / (t.d * t.d)
		}
	}
}

func (s *stress) termsOf(v int) []term { return s.terms[v*len(s.pivots):][:len(s.pivots)] }

// cost is the work of one round of majorisation.
func (s *stress) cost() int { return len(s.terms) + 2*len(s.edges) }

// majorise lowers the stress, until it settles or for that many rounds.
func (s *stress) majorise(at []vec, rounds int) {
	for moved := 1.0; rounds > 0 && moved > 1e-7; rounds-- {
		moved = 0
		for v, p := range at {
			// Each q would like v at the distance d, in the direction that v has now.
			wish := func(q vec, d float64) vec { return q.plus(p.minus(q).times(d / (p.minus(q).length() + 1e-9))) }
			sum, total := vec{}, float64(len(s.around[v]))
			for _, u := range s.around[v] {
				sum = sum.plus(wish(at[u], 1))
			}
			for i, t := range s.termsOf(v) {
				sum, total = sum.plus(wish(at[s.pivots[i]], float64(t.d)).times(float64(t.w))), total+float64(t.w)
			}
			step := sum.times(1 / total).minus(p)
			at[v], moved = p.plus(step.times(1.5)), max(moved, step.dot(step)) // overshooting converges sooner
		}
	}
}

// classical is a first drawing: the two main axes of the squared distances to
// some of the pivots, as in classical scaling.
func (s *stress) classical(random *rand.Rand) []vec {
	n, k := len(s.vertices), min(len(s.pivots), 30)
	centred, means := make([]float64, n*k), make([]float64, k)
	for v := range n {
		row, mean := centred[v*k:][:k], 0.0
		for i, t := range s.termsOf(v)[:k] {
			row[i] = float64(float64(t.d) * float64(t.d))
			mean += row[i] / float64(k)
		}
		for i := range row {
			row[i] -= mean
			means[i] += row[i] / float64(n)
		}
	}
	gram := make([]float64, k*k)
	for v := range n {
		row := centred[v*k:][:k]
		for i := range row {
			row[i] -= means[i]
		}
		for i, a := range row {
			for j, b := range row {
				gram[i*k+j] += float64(a * b)
			}
		}
	}
	at := multiply(centred, mainAxes(gram, k, random))
	s.fit(at)
	for v := range at {
		at[v] = at[v].plus(anywhere(random).times(0.2)) // twins would otherwise never part
	}
	return at
}

// multiply applies a matrix, stored by rows, to the x and the y of columns.
func multiply(matrix []float64, columns []vec) []vec {
	product := make([]vec, len(matrix)/len(columns))
	for row := range product {
		for i, c := range columns {
			product[row] = product[row].plus(c.times(matrix[row*len(columns)+i]))
		}
	}
	return product
}

// mainAxes finds two leading eigenvectors of a k × k matrix by power iteration.
func mainAxes(matrix []float64, k int, random *rand.Rand) []vec {
	axes := make([]vec, k)
	for i := range axes {
		axes[i] = anywhere(random)
	}
	for range 2 * k {
		axes = multiply(matrix, axes)
		var first, second vec // inner products of the x and the y with each
		for _, a := range axes {
			first = first.plus(a.times(a.x))
		}
		for i := range axes {
			axes[i].y -= float64(axes[i].x * (first.y / (first.x + 1e-30)))
			second = second.plus(axes[i].times(axes[i].y))
		}
		for i, a := range axes {
			axes[i] = vec{a.x / (math.Sqrt(first.x) + 1e-30), a.y / (math.Sqrt(second.y) + 1e-30)}
		}
	}
	return axes
}

// fit scales a drawing so that its distances to the first pivot add up to those in the graph.
func (s *stress) fit(at []vec) {
	drawn, wanted := 1e-30, 0.0
	for v, p := range at {
		drawn, wanted = drawn+p.minus(at[s.pivots[0]]).length(), wanted+float64(s.termsOf(v)[0].d)
	}
	scale(at, wanted/drawn)
}
