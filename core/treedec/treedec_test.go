package treedec

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
)

func build(n int, pairs ...[2]int) *graph.Graph {
	g := &graph.Graph{}
	for v := range n {
		g.Labels = append(g.Labels, graph.Name(v))
	}
	for _, p := range pairs {
		g.Edges = append(g.Edges, graph.Edge{U: p[0], V: p[1], W: graph.One})
	}
	g.Simplify()
	return g
}

func random(rng *rand.Rand, n, m int) *graph.Graph {
	pairs := make([][2]int, m)
	for i := range pairs {
		pairs[i] = [2]int{rng.IntN(n), rng.IntN(n)}
	}
	return build(n, pairs...)
}

func grid(rows, columns int) *graph.Graph {
	var pairs [][2]int
	for v := range rows * columns {
		if v%rows > 0 {
			pairs = append(pairs, [2]int{v - 1, v})
		}
		if v >= rows {
			pairs = append(pairs, [2]int{v - rows, v})
		}
	}
	return build(rows*columns, pairs...)
}

func eliminate(t *testing.T, g *graph.Graph, opt Options) *Elimination {
	t.Helper()
	e, err := Eliminate(t.Context(), g, opt)
	if err != nil {
		t.Fatal(err)
	}
	d := e.Decomposition()
	if err := d.Validate(g); err != nil || d.Width() != e.Width() {
		t.Fatalf("%+v: widths %d and %d, error %v", opt, d.Width(), e.Width(), err)
	}
	return e
}

// treewidth tries every order that starts with order[:fixed].
func treewidth(adj graph.Adjacency, order []int, fixed int) int {
	if fixed == len(order) {
		return follow(adj, order, 0).Width()
	}
	best := len(order)
	for i := fixed; i < len(order); i++ {
		order[fixed], order[i] = order[i], order[fixed]
		best = min(best, treewidth(adj, order, fixed+1))
		order[fixed], order[i] = order[i], order[fixed]
	}
	return best
}

func TestExactAgainstAllOrders(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 150 {
		n := 1 + rng.IntN(7)
		g, order, fixed := random(rng, n, rng.IntN(4*n)), rng.Perm(n), rng.IntN(2)
		// From a random order, so that the search has something to improve.
		s := &search{ctx: t.Context(), adj: g.Around(), first: order[:fixed]}
		s.offer(follow(s.adj, slices.Clone(order), 0), "given")
		s.exact()
		got := eliminate(t, g, Options{Heuristic: Exact, First: order[:fixed]}).Width()
		if want := treewidth(s.adj, order, fixed); got != want || s.best.Width() != want {
			t.Fatalf("%v: widths %d and %d, want %d", g.Edges, got, s.best.Width(), want)
		}
	}
}

func TestGreedyFollowsItsRule(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 100 {
		n, rule := 2+rng.IntN(25), []string{MinFill, MinDegree}[i%2]
		g, first := random(rng, n, 3*n), rng.Perm(n)[:rng.IntN(3)]
		e := eliminate(t, g, Options{Heuristic: rule, First: first, Effort: 5000, Seed: uint64(i)})
		if !slices.Equal(e.Order[:len(first)], first) {
			t.Fatalf("order %v does not start with %v", e.Order, first)
		}
		for done := len(first); done < n; done++ {
			rank := func(v int) int {
				rest := slices.DeleteFunc(slices.Clone(e.Order[done:]), func(u int) bool { return u == v })
				return naiveRank(g, slices.Concat(e.Order[:done], []int{v}), rest, rule)
			}
			if v := e.Order[done]; slices.ContainsFunc(e.Order[done:], func(u int) bool { return rank(u) < rank(v) }) {
				t.Fatalf("%s chose %d at step %d of %v", rule, v, done, e.Order)
			}
		}
	}
}

// naiveRank is the degree or the fill of the last of the eliminated vertices.
func naiveRank(g *graph.Graph, eliminated, rest []int, rule string) (rank int) {
	var adjacent [32][32]bool
	for _, e := range g.Edges {
		adjacent[e.U][e.V], adjacent[e.V][e.U] = true, true
	}
	for i, v := range eliminated {
		later := slices.DeleteFunc(slices.Concat(eliminated[i+1:], rest), func(u int) bool { return !adjacent[v][u] })
		rank = 0
		for j, a := range later {
			for _, b := range later[:j] {
				if !adjacent[a][b] {
					rank++
				}
				adjacent[a][b], adjacent[b][a] = true, true
			}
		}
		if rule == MinDegree {
			rank = len(later)
		}
	}
	return rank
}

func TestLocalSearchFindsTheWidthOfAGrid(t *testing.T) {
	g, opt := grid(7, 12), Options{Effort: 20_000_000, Seed: 3}
	e := eliminate(t, g, opt)
	if quick := eliminate(t, g, Options{}); e.Width() != 7 || quick.Width() <= 7 {
		t.Errorf("width %d after %d, want 7 after more", e.Width(), quick.Width())
	}
	if !reflect.DeepEqual(e, eliminate(t, g, opt)) {
		t.Error("the same seed gave another order")
	}
	if again := eliminate(t, g, Options{Start: e.Decomposition()}); again.Width() != 7 {
		t.Errorf("starting from width 7 gave %d", again.Width())
	}
}

func TestLargeGraphs(t *testing.T) {
	const n = 100_000
	var hubs [][2]int
	for v := 2; v < n; v++ {
		hubs = append(hubs, [2]int{0, v}, [2]int{1, v})
	}
	for want, g := range map[int]*graph.Graph{1: grid(1, n), 2: build(n, hubs...)} {
		e := eliminate(t, g, Options{})
		if e.Width() != want {
			t.Errorf("width %d, want %d", e.Width(), want)
		}
		checkNice(t, g, e.Decomposition())
	}
}

func TestHopelessOrderEndsInOneBag(t *testing.T) {
	var star [][2]int
	for v := 1; v < 30_000; v++ {
		star = append(star, [2]int{0, v})
	}
	if d := eliminate(t, build(30_000, star...), Options{First: []int{0, 7}}).Decomposition(); len(d.Bags) != 1 {
		t.Errorf("%d bags, want 1", len(d.Bags))
	}
}

func TestNice(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	for range 300 {
		n := 1 + rng.IntN(14)
		g := random(rng, n, rng.IntN(3*n))
		checkNice(t, g, eliminate(t, g, Options{First: rng.Perm(n)}).Decomposition())
	}
}

func checkNice(t *testing.T, g *graph.Graph, d *Decomposition) {
	t.Helper()
	nodes, asTree := d.Nice(g), &Decomposition{}
	introduced, forgotten := make([]int, len(g.Edges)), make([]int, g.N())
	var stack []int
	for i, node := range nodes {
		asTree.Bags = append(asTree.Bags, node.Bag)
		var below []int
		for _, c := range slices.Backward(node.Children[:]) {
			if c < 0 {
				continue
			}
			if stack[len(stack)-1] != c || node.Kind == Join && !slices.Equal(nodes[c].Bag, node.Bag) {
				t.Fatalf("node %d does not follow from its child %d", i, c)
			}
			stack, below, asTree.Edges = stack[:len(stack)-1], nodes[c].Bag, append(asTree.Edges, [2]int{c, i})
		}
		stack = append(stack, i)
		bag := node.Bag
		switch node.Kind {
		case Introduce:
			below = slices.Concat(below, []int{node.Vertex})
		case Forget:
			bag = slices.Concat(bag, []int{node.Vertex})
			forgotten[node.Vertex]++
		case IntroduceEdge:
			if e := g.Edges[node.Edge]; slices.Contains(bag, e.U) && slices.Contains(bag, e.V) {
				introduced[node.Edge]++
			}
		}
		if !slices.Equal(slices.Sorted(slices.Values(bag)), slices.Sorted(slices.Values(below))) {
			t.Fatalf("node %+v has the wrong bag", node)
		}
	}
	if slices.ContainsFunc(slices.Concat(introduced, forgotten), func(c int) bool { return c != 1 }) {
		t.Fatalf("edges introduced %v times, vertices forgotten %v times", introduced, forgotten)
	}
	if err := asTree.Validate(g); err != nil || asTree.Width() > d.Width() {
		t.Fatalf("nice width %d from %d, error %v", asTree.Width(), d.Width(), err)
	}
}

func TestValidateNamesTheCondition(t *testing.T) {
	g, line := grid(1, 4), [][2]int{{0, 1}, {1, 2}}
	for want, d := range map[string]Decomposition{
		`vertex "a" is in no bag`:              {},
		`vertex "d" is in no bag`:              {[][]int{{0, 1}, {1, 2}, {2}}, line},
		`edge between "b" and "c"`:             {[][]int{{0, 1}, {2}, {2, 3}}, line},
		`in bags 1 and 3, but not in bag 2`:    {[][]int{{0, 1}, {1, 2}, {0, 2, 3}}, line},
		`no path leads from bag 1 to bag 3`:    {[][]int{{0, 1}, {1, 2}, {2, 3}}, line[:1]},
		`close a cycle`:                        {[][]int{{0, 1}, {1, 2}, {2, 3}}, [][2]int{{0, 1}, {1, 2}, {2, 0}}},
		`joins bags 2 and 3, but there are 2`:  {[][]int{{0, 1}, {1, 2, 3}}, line},
		`bag 2 holds a vertex that the graph `: {[][]int{{0, 1}, {4}}, line[:1]},
		`bag 1 holds "b" twice`:                {[][]int{{0, 1, 1, 2, 3}}, nil},
	} {
		if err := d.Validate(g); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for want, opt := range map[string]Options{
		"up to 20 vertices, not 25": {Heuristic: Exact},
		`no heuristic "best"`:       {Heuristic: "best"},
		`names "b" twice`:           {First: []int{1, 1}},
		"names vertex 25":           {First: []int{25}},
		"is in no bag":              {Start: &Decomposition{}},
	} {
		if _, err := Decompose(t.Context(), grid(5, 5), opt); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Decompose(ctx, grid(4, 4), Options{Effort: Thorough}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after cancelling", err)
	}
}
