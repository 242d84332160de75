package path

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
)

// Program is the dynamic program over paths. Its cell D[p, v] holds paths of p
// vertices that end in v, and (rank − p)-represents all such paths.
type Program struct {
	// Weighted says whether the edges' weights count. Otherwise every path weighs 0.
	Weighted bool
	// Narration is how the trace speaks of the table.
	Narration Narration

	run     *problem.Run
	graph   *graph.Graph
	in, out graph.Adjacency
	pruner  *prune.Pruner
	rank    int
	// promising, if not nil, reports whether a path, with v added, can still be of use at that weight.
	promising func(path []int32, v int, weight graph.Weight) bool

	stages  map[int]*prune.Row // by p
	reached []bool
}

// Extend fills the row after prev, and records it in the trace.
func (d *Program) Extend(prev *Row) *Row {
	row := &Row{P: prev.P + 1, origin: prev.origin}
	stage := d.stage(row.P)
	d.recordRow(stage)
	ends := d.neighbours(prev)
	doing := fmt.Sprintf("paths of %d vertices", row.P)
	gather := func(b *prune.Batch, i int) {
		d.gather(b, prev, ends[i])
		d.report(b.Run(), prev.P, float64(i)/float64(len(ends)), doing)
	}
	for i, kept := range stage.Fill(len(ends), gather) {
		row.add(ends[i], kept, d.recordCell(stage, prev, ends[i]))
	}
	return row
}

// gather fills b with the candidates of D[p, v]: the paths of D[p−1, u] that
// avoid v, for each u with an edge to v, with v added.
func (d *Program) gather(b *prune.Batch, prev *Row, v int) {
	b.Reset(prev.P + 1)
	var room [usualDegree]source
	for _, from := range d.sources(b.Run(), room[:0], prev, v) {
		for i := range from.paths.Len() {
			path := from.paths.Set(i)
			weight := from.paths.Weight(i) + from.step
			if !slices.Contains(path, int32(v)) && (d.promising == nil || d.promising(path, v, weight)) {
				b.Add(weight, path, int32(v))
			}
		}
	}
}

// fill extends row as far as p vertices, and returns the last row that is not empty.
func (d *Program) fill(row *Row, p int) *Row {
	for row.P < p {
		next := d.Extend(row)
		if len(next.Ends) == 0 {
			break
		}
		row = next
	}
	return row
}

// NewProgram prepares for paths that are part of a solution of rank vertices. It takes O(n + m).
func NewProgram(run *problem.Run, g *graph.Graph, pruner *prune.Pruner, rank int) *Program {
	out := g.Out()
	in := out
	if g.Directed {
		in = g.In()
	}
	return newProgram(run, g, in, out, pruner, rank)
}

func newProgram(run *problem.Run, g *graph.Graph, in, out graph.Adjacency, pruner *prune.Pruner, rank int) *Program {
	return &Program{
		run: run, graph: g, in: in, out: out, pruner: pruner, rank: rank,
		stages: map[int]*prune.Row{}, reached: make([]bool, g.N()),
	}
}

func (d *Program) weight(arc graph.Arc) graph.Weight {
	if d.Weighted {
		return arc.W
	}
	return 0
}

// Foresee stops the run if its collection cannot prune some row up to the last. The paths of a cell
// have that many vertices in common. The middle row needs most, so a refusal is about that.
func (d *Program) Foresee(last, shared int) {
	middle := min((d.rank+shared+1)/2, last)
	d.pruner.Foresee(middle, d.rank-middle, shared)
	for p := 2; p <= last; p++ {
		d.pruner.Foresee(p, d.rank-p, shared)
	}
}

// stage prunes row p of every table: tables do not build on each other.
func (d *Program) stage(p int) *prune.Row {
	if d.stages[p] == nil {
		d.stages[p] = d.pruner.Row(p, d.rank-p)
	}
	return d.stages[p]
}

// report says that the rows up to p are done, and that part of the next.
func (d *Program) report(run *problem.Run, p int, part float64, doing string) {
	if !d.Narration.Quiet {
		run.Report((float64(p-1)+part)/float64(d.rank-1), doing)
	}
}
