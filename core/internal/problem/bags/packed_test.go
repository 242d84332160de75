package bags

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/cell/celltest"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// spanning is the rules of a lightest spanning tree, in which every vertex is open.
type spanning struct{}

func (spanning) Introduce(at *Node, s State, moves *Moves) { moves.Add(Move{To: s.Set(at.V, Open)}) }

func (spanning) Edge(_ *Node, s State, moves *Moves) {
	moves.Add(Move{To: s})
	moves.Add(Move{To: s, Take: true, Connect: true})
}

func (spanning) Forget(at *Node, s State, moves *Moves) {
	moves.Add(Move{To: s.Set(at.V, 0), Finish: at.Complete && at.Slots == 0})
}

func (spanning) Key(_ *Node, s State, _ int) State { return s }

func (spanning) Join(_ *Node, s, _ State) (Move, bool) { return Move{To: s}, true }

// spanningSolver is ready to trace a lightest spanning tree of a complete graph.
func spanningSolver(t *testing.T) (*solver, *trace.Tracer) {
	t.Helper()
	g, _ := graph.Complete(5)
	g.RandomWeights(50, 1)
	words := Words{
		Cell:    func(View) (string, string) { return "all", "all" },
		Meaning: func(View) string { return "forests" },
		Why:     func(Site) string { return "" },
		Shape:   func(v View, taken []int) trace.Shape { return EdgeShape(v.Graph, taken) },
	}
	bag := &treedec.Decomposition{Bags: [][]int{{0, 1, 2, 3, 4}}}
	plan := planGiven(Problem{Goal: Tree, Closed: func(int) int { return 0 }, Words: words}, g, bag)
	tracer := &trace.Tracer{}
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, tracer)
	return plan.newSolver(run, spanning{}, Options{Method: problem.Linear}), tracer
}

func TestAnUnsoundDropIsCaught(t *testing.T) {
	sound, tracer := spanningSolver(t)
	sound.solve()
	if cells := celltest.Exposed(t, tracer); cells != 0 {
		t.Fatalf("%d cells of a sound run fail their audit", cells)
	}

	// The run's vectors lose all but their first two coordinates.
	unsound, tracer := spanningSolver(t)
	short := *unsound.coords
	short.place = slices.Clone(short.place)
	for rows := range short.place {
		short.place[rows] %= 2
	}
	unsound.workers[0].reducer.minors.coordinates = &short
	unsound.solve()
	if celltest.Exposed(t, tracer) == 0 {
		t.Error("a run that drops too much passes every audit")
	}
}

// randomEntries makes forests of three edges on ten slots.
func randomEntries(n int, heaviest int64) []entry {
	random := rand.New(rand.NewPCG(uint64(n), 1))
	entries := make([]entry, n)
	for i := range entries {
		entries[i] = entry{forest: apart, weight: graph.Weight(random.Int64N(heaviest)), set: setID(i)}
		for range 3 {
			entries[i].forest = entries[i].forest.connect(random.IntN(10), random.IntN(10))
		}
	}
	return entries
}

func sortPlainly(entries []entry) {
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.weight, b.weight) })
}

func TestTheBucketSortIsStable(t *testing.T) {
	for _, n := range []int{0, fewEntries, fewEntries + 1, 3000} {
		for _, heaviest := range []int64{1, 7, 1 << 60} {
			got, want := randomEntries(n, heaviest), randomEntries(n, heaviest)
			new(sorter).lightestFirst(got)
			sortPlainly(want)
			if !slices.Equal(got, want) {
				t.Errorf("%d entries with weights below %d are sorted wrongly", n, heaviest)
			}
		}
	}
}

func BenchmarkSort(b *testing.B) {
	given := randomEntries(500, 1000*int64(graph.One))
	entries := slices.Clone(given)
	for name, sort := range map[string]func([]entry){"buckets": new(sorter).lightestFirst, "comparisons": sortPlainly} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				copy(entries, given)
				sort(entries)
			}
		})
	}
}

func BenchmarkIndex(b *testing.B) {
	entries := randomEntries(500, 1)
	b.Run("index", func(b *testing.B) {
		var x index
		for b.Loop() {
			x.reset(len(entries))
			for _, e := range entries {
				x.add(uint64(e.forest))
			}
		}
	})
	b.Run("map", func(b *testing.B) {
		numbers := map[partition]int{}
		for b.Loop() {
			clear(numbers)
			for _, e := range entries {
				if _, seen := numbers[e.forest]; !seen {
					numbers[e.forest] = len(numbers)
				}
			}
		}
	})
}

func BenchmarkGlue(b *testing.B) {
	entries := randomEntries(200, 1)
	var w worker
	b.Run("a cell at a time", func(b *testing.B) {
		for b.Loop() {
			for _, other := range entries {
				w.unite(entries, other.forest, false)
			}
		}
	})
	b.Run("a pair at a time", func(b *testing.B) {
		var st step
		for b.Loop() {
			for _, other := range entries {
				w.unions = w.unions[:0]
				for i, e := range entries {
					if glued, result := st.glue(e, other, 0, Move{}); result == goesOn {
						w.unions = append(w.unions, union{glued.forest, i})
					}
				}
			}
		}
	})
}
