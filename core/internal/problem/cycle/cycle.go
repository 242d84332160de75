// Package cycle finds a cycle of exactly k vertices, or of at least k (Long
// Directed Cycle in the paper).
//
// Both grow paths from a start vertex u with the table of package path, and try
// to close each kept path of k vertices. A cycle of exactly k vertices is closed
// by one edge, so its paths need only leave room for each other's k vertices.
//
// A long cycle may have any number of vertices beyond the first k, far more than
// a representative family can answer for. Yet it is enough to answer for the next
// k. Take a shortest long cycle, and swap its first k vertices for a kept path
// that avoids those next k. If the path met the cycle further on, it would cut
// off a shorter cycle that still holds them, and so is still long. Hence it does
// not, and a breadth-first search from its end finds a way back to u.
//
// When no path from u closes, no shortest solution passes through u, and u is
// taken out of the graph.
package cycle

import (
	"errors"
	"fmt"
	"iter"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/path"
	"repsets/core/internal/prune"
	"repsets/internal/subset"
)

// Exact solves "cycle".
func Exact() problem.Solver {
	return solver(false)
}

// Long solves "long-cycle".
func Long() problem.Solver {
	return solver(true)
}

func solver(long bool) problem.Solver {
	return problem.Solver{
		Solve: func(run *problem.Run, req *problem.Request) (problem.Answer, error) {
			return solve(run, req, long), nil
		},
		Verify: func(req *problem.Request, a problem.Answer) error { return verify(req, a, long) },
	}
}

// instance is one request being solved.
type instance struct {
	run    *problem.Run
	graph  *graph.Graph
	k      int
	long   bool
	pruner *prune.Pruner
	*board
	table  *path.Program
	starts int // tried by the table so far
}

func solve(run *problem.Run, req *problem.Request, long bool) problem.Answer {
	g := req.Graph
	in := &instance{run: run, graph: g, k: req.K, long: long}
	if long && !g.Directed {
		in.k = max(in.k, 3) // An edge walked there and back is no cycle.
	}
	in.pruner = prune.New(run, prune.Config{Method: req.Method, Universe: g.N(), Collection: req.Collection, X: req.X, Seed: req.Seed, Steps: min(in.k, g.N())})
	in.begin()
	switch {
	case in.k > g.N():
		return in.tooFewVertices()
	case in.k == 2 && !g.Directed:
		return in.none("a cycle has at least 3", "An edge walked there and back is no cycle. Raise k, or make the graph directed.")
	case req.Method == problem.Auto:
		return in.auto()
	}
	in.board = newBoard(run, withinComponents(g, in.k), nil)
	in.showBoard(componentsRule(g, in.k))
	return in.byTable(subset.First(g.N()))
}

// byTable tries the starts in turn.
func (in *instance) byTable(starts []int) problem.Answer {
	rank := in.k
	if in.long {
		rank = max(in.k, min(2*in.k, in.left))
	}
	if in.left > 0 {
		p := min(in.k, rank/2)
		in.run.Must(in.pruner.WithinReach(p, rank-p, fmt.Sprintf("with k = %d", in.k)))
	}
	in.table = path.NewProgram(in.run, in.board.graph, in.pruner, rank)
	if in.left > 0 {
		in.table.Foresee(in.k, 2)
	}
	for i, u := range starts {
		if !in.has(u) {
			continue
		}
		in.run.Report(float64(i)/float64(len(starts)), "paths from "+in.graph.Labels[u])
		cycle := in.through(u)
		if cycle != nil {
			return in.found(cycle, in.sayPruning())
		}
		in.remove(u)
	}
	return in.exhausted()
}

// through looks for a cycle that begins with a kept path from u.
func (in *instance) through(u int) []int {
	in.starts++
	in.tell(u)
	row := in.table.Start([]int{u}, in.snapshot())
	for row.P < in.k && len(row.Ends) > 0 {
		row = in.table.Extend(row)
	}
	failed := 0
	for kept := range keptPaths(row) {
		back, closed := in.close(kept, in.clock)
		if closed {
			in.showClosing(u, row, failed, true)
			in.table.TraceBack(row, kept, closeLine)
			return append(subset.Convert[int](kept), back...)
		}
		failed++
	}
	in.showClosing(u, row, failed, false)
	return nil
}

// close gives the vertices by which a path of k vertices returns to its start, if it can on the board as it was at that time.
func (in *instance) close(kept []int32, time int) (back []int, closed bool) {
	if in.long {
		return in.wayBack(kept, time)
	}
	return nil, in.joins(int(kept[in.k-1]), int(kept[0]))
}

func keptPaths(row *path.Row) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		for _, paths := range row.Paths {
			for i := range paths.Len() {
				if !yield(paths.Set(i)) {
					return
				}
			}
		}
	}
}

func verify(req *problem.Request, a problem.Answer, long bool) error {
	g, length := req.Graph, len(a.Vertices)
	if length < req.K || length > req.K && !long || length < 3 && !g.Directed || a.Value != graph.Weight(length)*graph.One {
		return fmt.Errorf("the cycle has %d vertices and the value %v, where k is %d", length, a.Value, req.K)
	}
	next := make(map[int]int, length)
	for i, v := range a.Vertices {
		next[v] = a.Vertices[(i+1)%length]
	}
	if len(next) != length {
		return errors.New("the cycle repeats a vertex")
	}
	follows := func(u, v int) bool { after, on := next[u]; return on && after == v }
	edges := 0
	for _, e := range g.Edges {
		if follows(e.U, e.V) || !g.Directed && follows(e.V, e.U) {
			edges++
		}
	}
	if edges != length {
		return fmt.Errorf("the graph has %d of the cycle's %d edges", edges, length)
	}
	return nil
}
