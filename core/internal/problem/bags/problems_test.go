package bags_test

import (
	"errors"
	"math/bits"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem/bags/check"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/core/treedec"
)

const (
	steiner = "steiner-tree"
	cycle   = "hamiltonian-cycle"
	path    = "hamiltonian-path"
	fvs     = "feedback-vertex-set"
	cds     = "connected-dominating-set"

	none graph.Weight = -1 // the value of a "no"
)

func problems() []string { return []string{steiner, cycle, path, fvs, cds} }

// build makes a graph whose weights are whole and below heaviest, zero included.
func build(rng *rand.Rand, n, heaviest int, pairs [][2]int) *graph.Graph {
	g := &graph.Graph{}
	for v := range n {
		g.Labels = append(g.Labels, graph.Name(v))
	}
	for _, p := range pairs {
		g.Edges = append(g.Edges, graph.Edge{U: p[0], V: p[1], W: graph.Weight(rng.IntN(heaviest)) * graph.One})
	}
	g.Simplify()
	return g
}

func random(rng *rand.Rand, n, m int) *graph.Graph {
	pairs := make([][2]int, m)
	for i := range pairs {
		pairs[i] = [2]int{rng.IntN(n), rng.IntN(n)}
	}
	return build(rng, n, []int{2, 4, 50}[rng.IntN(3)], pairs)
}

func grid(rng *rand.Rand, rows, columns int) *graph.Graph {
	var pairs [][2]int
	for v := range rows * columns {
		if v%rows > 0 {
			pairs = append(pairs, [2]int{v - 1, v})
		}
		if v >= rows {
			pairs = append(pairs, [2]int{v - rows, v})
		}
	}
	return build(rng, rows*columns, 20, pairs)
}

func request(rng *rand.Rand, name string, g *graph.Graph) solve.Request {
	return solve.Request{Problem: name, Graph: g, Terminals: rng.Perm(g.N())[:1+rng.IntN(g.N())]}
}

func run(t *testing.T, req solve.Request, method solve.Method, opt solve.Options) *solve.Result {
	t.Helper()
	req.Method = method
	result, err := solve.Solve(t.Context(), req, opt)
	if err != nil {
		t.Fatalf("%s by %s on %v: %v", req.Problem, method, req.Graph.Edges, err)
	}
	return result
}

func value(r *solve.Result) graph.Weight {
	if !r.Found {
		return none
	}
	return *r.Value
}

func lower(best, w graph.Weight) graph.Weight {
	if best == none || w != none && w < best {
		return w
	}
	return best
}

// bySubsets tries every set of vertices.
func bySubsets(req solve.Request) graph.Weight {
	g, best := req.Graph, none
	edges := slices.SortedFunc(slices.Values(g.Edges), func(a, b graph.Edge) int { return int((a.W - b.W) / graph.One) })
	var terminals uint
	for _, v := range req.Terminals {
		terminals |= 1 << v
	}
	for set := range uint(1) << g.N() {
		parts, size, covered := check.NewParts(g.N()), bits.OnesCount(set), set
		inside, spanning, weight := 0, 0, graph.Weight(0)
		for _, e := range edges {
			covered |= set>>e.U&1<<e.V | set>>e.V&1<<e.U
			if set>>e.U&(set>>e.V)&1 == 1 {
				if inside++; parts.Unite(e.U, e.V) {
					spanning, weight = spanning+1, weight+e.W
				}
			}
		}
		switch {
		case req.Problem == steiner && spanning == size-1 && terminals&^set == 0:
			best = lower(best, weight)
		case req.Problem == fvs && spanning == inside:
			best = lower(best, graph.Weight(g.N()-size)*graph.One)
		case req.Problem == cds && spanning == size-1 && covered == 1<<g.N()-1:
			best = lower(best, graph.Weight(size)*graph.One)
		}
	}
	return best
}

// byWalks tries every simple path.
func byWalks(req solve.Request) graph.Weight {
	g, around, best := req.Graph, req.Graph.Out(), none
	var walk func(start, v int, seen uint, weight graph.Weight)
	walk = func(start, v int, seen uint, weight graph.Weight) {
		if seen == 1<<g.N()-1 {
			if back, closes := around.Find(v, start); req.Problem == path {
				best = lower(best, weight)
			} else if closes && (g.N() > 2 || g.Directed) {
				best = lower(best, weight+back.W)
			}
		}
		for _, a := range around[v] {
			if seen>>a.To&1 == 0 {
				walk(start, a.To, seen|1<<a.To, weight+a.W)
			}
		}
	}
	for v := range g.N() {
		walk(v, v, 1<<v, 0)
	}
	return best
}

func TestAgainstBruteForce(t *testing.T) {
	for _, name := range problems() {
		rng := rand.New(rand.NewPCG(1, 1))
		for i := range 250 {
			n := 1 + rng.IntN(9)
			req, bruteForce := request(rng, name, random(rng, n, rng.IntN(4*n))), bySubsets
			if name == cycle || name == path {
				bruteForce = byWalks
			}
			want := bruteForce(req)
			switch i % 3 {
			case 1:
				req.Order = rng.Perm(n)[:rng.IntN(n+1)]
			case 2:
				req.Decomposition, _ = treedec.Decompose(t.Context(), req.Graph, treedec.Options{First: rng.Perm(n)})
			}
			for _, method := range []solve.Method{solve.Auto, solve.Linear, solve.None} {
				if got := value(run(t, req, method, solve.Options{})); got != want {
					t.Fatalf("%s by %s on %+v gives %v, want %v", name, method, req, got, want)
				}
			}
		}
	}
}

// Brute force does not reach these, so the program that drops only duplicates is the judge.
func TestPruningAndShortcutsLoseNothing(t *testing.T) {
	for _, name := range problems() {
		rng := rand.New(rand.NewPCG(2, 2))
		var pruned, unpruned int64
		for range 20 {
			rows := 4 + rng.IntN(3)
			g := grid(rng, rows, 8+rng.IntN(3))
			for range rng.IntN(8) {
				i := rng.IntN(len(g.Edges))
				g.Edges = slices.Delete(g.Edges, i, i+1)
			}
			req := request(rng, name, g)
			plain, linear := run(t, req, solve.None, solve.Options{}), run(t, req, solve.Linear, solve.Options{})
			auto, both := run(t, req, solve.Auto, solve.Options{}), run(t, req, solve.Auto, solve.Options{Workers: 2})
			if want := value(plain); value(linear) != want || value(auto) != want || value(both) != want {
				t.Fatalf("%s on %+v: linear %v, auto %v and %v, want %v", name, req, value(linear), value(auto), value(both), want)
			}
			pruned, unpruned = pruned+linear.Stats.Kept, unpruned+plain.Stats.Kept
		}
		if pruned >= unpruned {
			t.Errorf("%s keeps %d with pruning and %d without", name, pruned, unpruned)
		}
	}
}

func TestWorkersDoNotChangeTheWitness(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	req := request(rng, cds, grid(rng, 7, 9))
	one, two := run(t, req, solve.Auto, solve.Options{}), run(t, req, solve.Auto, solve.Options{Workers: 2})
	if one.Stats.Seconds, two.Stats.Seconds = 0, 0; !reflect.DeepEqual(one, two) {
		t.Errorf("one worker gives %+v, and two %+v", one, two)
	}
}

// A ladder has one Hamiltonian cycle, its rim, and its other optima are as easy to count.
func TestLongDecomposition(t *testing.T) {
	const rungs = 50_000
	g := grid(rand.New(rand.NewPCG(4, 4)), 2, rungs)
	for i := range g.Edges {
		g.Edges[i].W = graph.One
	}
	d := &treedec.Decomposition{}
	for v := range 2*rungs - 2 {
		d.Bags = append(d.Bags, []int{v, v + 1, v + 2})
		if v > 0 {
			d.Edges = append(d.Edges, [2]int{v - 1, v})
		}
	}
	for name, want := range map[string]graph.Weight{steiner: rungs, cycle: 2 * rungs, path: 2*rungs - 1, fvs: rungs / 2, cds: rungs} {
		req, opt := solve.Request{Problem: name, Graph: g, Terminals: []int{0, 2*rungs - 1}, Decomposition: d}, solve.Options{}
		if name == cycle {
			opt.Tracer = &trace.Tracer{}
		}
		if got := value(run(t, req, solve.Linear, opt)); got != want*graph.One {
			t.Errorf("%s gives %v, want %d", name, got, want)
		}
		// The trace was cut short, and what it holds must have outlived the tidying of the trail.
		if opt.Tracer != nil {
			last := opt.Tracer.Replay(trace.MaxCells - 1).Candidate(0)
			if !opt.Tracer.Outline().Cut || graph.Weight(len(last.Shape.Edges))*graph.One != last.Weight {
				t.Errorf("the last cell's candidate weighs %v and has %d edges", last.Weight, len(last.Shape.Edges))
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	square, complete := grid(rng, 2, 2), random(rng, 19, 3000)
	wide := &treedec.Decomposition{Bags: [][]int{rng.Perm(18)}}
	for _, c := range []struct {
		req        solve.Request
		want       string
		limit, fix bool
	}{
		{solve.Request{Graph: square, Decomposition: &treedec.Decomposition{Bags: [][]int{{0, 1, 2}}}}, `"d" is in no bag`, false, true},
		{solve.Request{Graph: square, Order: []int{0, 0}}, `names "a" twice`, false, true},
		{solve.Request{Graph: square, Heuristic: "quick"}, `no heuristic "quick"`, false, true},
		{solve.Request{Graph: complete}, "found has width 18", true, false},
		{solve.Request{Graph: grid(rng, 2, 9), Decomposition: wide}, "given decomposition has width 17", true, false},
	} {
		for _, name := range problems() {
			c.req.Problem, c.req.Method, c.req.Terminals = name, solve.Linear, []int{0}
			_, err := solve.Solve(t.Context(), c.req, solve.Options{})
			_, limit := errors.AsType[*solve.LimitError](err)
			input, _ := errors.AsType[*solve.InputError](err)
			fix := input != nil && input.Fix != nil && input.Fix.OwnDecomposition
			if err == nil || !strings.Contains(err.Error(), c.want) || limit != c.limit || fix != c.fix {
				t.Errorf("%s: got %#v, want %q", name, err, c.want)
			}
		}
	}
	if _, err := solve.Solve(t.Context(), solve.Request{Problem: steiner, Graph: square}, solve.Options{}); err == nil || !strings.Contains(err.Error(), "mark") {
		t.Errorf("without terminals: %v", err)
	}
	for _, name := range []string{steiner, fvs, cds} {
		req := solve.Request{Problem: name, Graph: &graph.Graph{Directed: true, Labels: []string{"a"}}, Terminals: []int{0}}
		if _, err := solve.Solve(t.Context(), req, solve.Options{}); err == nil || !strings.Contains(err.Error(), "undirected") {
			t.Errorf("%s on a directed graph: %v", name, err)
		}
	}
	runtime.GC() // the budget counts from the heap at the start
	_, err := solve.Solve(t.Context(), solve.Request{Problem: cds, Method: solve.None, Graph: random(rng, 16, 3000)}, solve.Options{Memory: 8 << 20})
	if _, limit := errors.AsType[*solve.LimitError](err); !limit || !strings.Contains(err.Error(), "the width is 15") {
		t.Errorf("past the memory budget: %v", err)
	}
}
