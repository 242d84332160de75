package path

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
)

// Row is the cells D[P, ·] that are not empty.
type Row struct {
	P    int
	Ends []int // rising
	// Paths[i] is D[P, Ends[i]], lightest first. Each set lists its path's vertices in order.
	Paths []*prune.Batch

	cells  []int // The index of each in the trace, or −1.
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
		alone := prune.NewBatch(d.run, 1)
		alone.Grow(1)
		alone.Add(0, nil, int32(v))
		row.add(v, alone, -1)
	}
	return row
}

func (r *Row) add(v int, paths *prune.Batch, cell int) {
	if paths.Len() > 0 {
		r.Ends = append(r.Ends, v)
		r.Paths = append(r.Paths, paths)
		r.cells = append(r.cells, cell)
	}
}

// find gives v's place in Ends, if D[P, v] is not empty.
func (r *Row) find(v int) (at int, found bool) {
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
			path = paths.Set(0)
			weight = paths.Weight(0)
		}
	}
	return path, weight
}

// source is a cell D[p−1, u], and the weight of the edge from u.
type source struct {
	paths *prune.Batch
	step  graph.Weight
	// touch is read from the cell only to bring that into the cache.
	touch int64
}

// usualDegree is how many sources fit on the stack.
const usualDegree = 32

// sources appends the cells of prev that have an edge to v, and accounts for the work of reading them.
// In a large graph each is out of the cache, and a loop that does nothing else waits for them all at once.
func (d *Program) sources(run *problem.Run, all []source, prev *Row, v int) []source {
	for _, arc := range d.in[v] {
		if at, found := prev.find(arc.To); found {
			all = append(all, source{paths: prev.Paths[at], step: d.weight(arc)})
		}
	}
	work := 0
	for i, from := range all {
		last := from.paths.Len() - 1
		all[i].touch = int64(from.paths.Weight(0)) + int64(from.paths.Set(0)[0]+from.paths.Set(last / 2)[0]+from.paths.Set(last)[0])
		work += 1 + from.paths.Len()
	}
	run.Tick(work)
	return all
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
