package path

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
)

// Program is the dynamic program over paths. Its cell D[p, v] holds paths of p
// vertices that end in v, and (Rank − p)-represents all such paths.
type Program struct {
	// Weighted says whether the edges' weights count. Otherwise every path weighs 0.
	Weighted bool
	// Ceiling, if not nil, is the most that a path of D[p, v] may weigh and still be of use.
	Ceiling func(p, v int) graph.Weight
	// Telling is how the trace speaks of the table.
	Telling Telling

	run     *problem.Run
	graph   *graph.Graph
	in, out graph.Adjacency
	pruner  *prune.Pruner
	rank    int
	stages  map[int]*prune.Row // by p
	batch   *prune.Batch
	reached []bool
	// admit, if not nil, is a finer test than Ceiling, of a path with v added.
	admit func(path []int32, v int, weight graph.Weight) bool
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
		stages: map[int]*prune.Row{}, batch: prune.NewBatch(run, 0), reached: make([]bool, g.N()),
	}
}

// Row is the cells D[P, ·] that are not empty.
type Row struct {
	P    int
	Ends []int // rising
	// Paths[i] is D[P, Ends[i]], lightest first. Each set lists its path's vertices in order.
	Paths []*prune.Batch
	// Cells[i] is that cell's index in the trace, or −1.
	Cells []int

	origin *origin
}

// origin is where a table's paths may start and run.
type origin struct {
	starts []int
	within func(v int) bool
}

// Start makes the row p = 1 of a table whose paths begin at the given vertices,
// which are rising. Unless within is nil, they go on only through vertices that
// it allows; a trace calls it later, so its answers must not change.
func (d *Program) Start(starts []int, within func(v int) bool) *Row {
	if within == nil {
		within = func(int) bool { return true }
	}
	row := &Row{P: 1, origin: &origin{starts, within}}
	for _, v := range starts {
		d.batch.Reset(1)
		d.batch.Add(0, nil, int32(v))
		row.add(v, d.batch.Pick([]int{0}), -1)
	}
	return row
}

// Extend fills the row after prev, and records it in the trace.
func (d *Program) Extend(prev *Row) *Row {
	row, stage := &Row{P: prev.P + 1, origin: prev.origin}, d.stage(prev.P+1)
	d.recordRow(stage)
	ends, doing := d.neighbours(prev), fmt.Sprintf("paths of %d vertices", row.P)
	for i, v := range ends {
		if d.gather(d.batch, prev, v); d.batch.Len() == 0 {
			continue
		}
		kept := d.batch.Pick(stage.Prune(d.batch))
		row.add(v, kept, d.recordCell(stage, prev, v, kept.Len()))
		if !d.Telling.Quiet {
			d.run.Report((float64(prev.P-1)+float64(i)/float64(len(ends)))/float64(d.rank-1), doing)
		}
	}
	return row
}

// gather fills b with the candidates of D[p, v]: the paths of D[p−1, u] that
// avoid v, for each u with an edge to v, with v added.
func (d *Program) gather(b *prune.Batch, prev *Row, v int) {
	b.Reset(prev.P + 1)
	ceiling := graph.MaxWeight
	if d.Ceiling != nil {
		ceiling = d.Ceiling(prev.P+1, v)
	}
	var room [32]source
	for _, from := range d.sources(room[:0], prev, v) {
		paths, step := from.paths, from.step
		for i := 0; i < paths.Len() && paths.Weight(i).Plus(step) <= ceiling; i++ {
			path, weight := paths.Set(i), paths.Weight(i)+step
			if !slices.Contains(path, int32(v)) && (d.admit == nil || d.admit(path, v, weight)) {
				b.Add(weight, path, int32(v))
			}
		}
		d.run.Tick(1 + paths.Len())
	}
}

// source is a cell D[p−1, u], and the weight of the edge from u.
type source struct {
	paths *prune.Batch
	step  graph.Weight
	// touch is read from the cell only to bring that into the cache.
	touch int64
}

// sources appends the cells of prev that have an edge to v. In a large graph each
// is out of the cache, and a loop that does nothing else waits for them all at once.
func (d *Program) sources(all []source, prev *Row, v int) []source {
	for _, arc := range d.in[v] {
		if at, found := prev.Find(arc.To); found {
			all = append(all, source{paths: prev.Paths[at], step: d.weight(arc)})
		}
	}
	for i, from := range all {
		last := from.paths.Len() - 1
		all[i].touch = int64(from.paths.Weight(0)) + int64(from.paths.Set(0)[0]+from.paths.Set(last / 2)[0]+from.paths.Set(last)[0])
	}
	return all
}

func (d *Program) weight(arc graph.Arc) graph.Weight {
	if d.Weighted {
		return arc.W
	}
	return 0
}

// stage prunes row p of every table: tables do not build on each other.
func (d *Program) stage(p int) *prune.Row {
	if d.stages[p] == nil {
		d.stages[p] = d.pruner.Row(p, d.rank-p)
	}
	return d.stages[p]
}

// neighbours lists, rising, the vertices to which a path of row can go on.
func (d *Program) neighbours(row *Row) []int {
	var next []int
	for _, u := range row.Ends {
		for _, arc := range d.out[u] {
			if !d.reached[arc.To] && row.origin.within(arc.To) {
				d.reached[arc.To] = true
				next = append(next, arc.To)
			}
		}
	}
	for _, v := range next {
		d.reached[v] = false
	}
	slices.Sort(next)
	return next
}

func (r *Row) add(v int, paths *prune.Batch, cell int) {
	if paths.Len() > 0 {
		r.Ends, r.Paths, r.Cells = append(r.Ends, v), append(r.Paths, paths), append(r.Cells, cell)
	}
}

// Find gives v's place in Ends, if D[P, v] is not empty.
func (r *Row) Find(v int) (at int, found bool) {
	if len(r.Ends) == 0 {
		return 0, false
	}
	// The place is v less the empty cells before it, and mostly there are few of those.
	empty := r.Ends[len(r.Ends)-1] + 1 - len(r.Ends)
	from := min(max(v-empty, 0), len(r.Ends))
	at, found = slices.BinarySearch(r.Ends[from:min(v+1, len(r.Ends))], v)
	return from + at, found
}

// lightest is the lightest path of the row.
func (r *Row) lightest() (path []int32, weight graph.Weight) {
	for _, paths := range r.Paths {
		if path == nil || paths.Weight(0) < weight {
			path, weight = paths.Set(0), paths.Weight(0)
		}
	}
	return path, weight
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
