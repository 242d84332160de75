package path

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// Narration is how a [Program] appears in the trace, where it has a column for
// each vertex. It may change between two rows.
type Narration struct {
	GatherLine, JudgeLine int
	RowPrefix             string       // "from a: "
	Marks                 []trace.Mark // under each cell's own
	Promise               string       // in place of the default
	WhyMissing            string       // why the best path may be missing, where a bound rules some out
	Quiet                 bool         // reports no progress
	// Cycle, if not nil, says that a solution is a cycle, and not a path of rank vertices.
	Cycle *Cycle
}

// Cycle is how the paths of a table become cycles.
type Cycle struct {
	// Length is the number of vertices at which a path is closed.
	Length int
	// Long says that it may close through further vertices, even past the table's rank.
	Long bool
	// Close gives the vertices by which such a path returns to its start, if it can.
	Close func(path []int32) (back []int, closed bool)
}

// Label writes a path: "b–d–h–e", or "b→d→h" in a directed graph.
func Label(g *graph.Graph, path []int) string {
	return english.Join(g.Names(path), english.Link(g.Directed))
}

func (d *Program) recordRow(stage *prune.Row) {
	if d.run.Trace.On() {
		d.run.Trace.Row(trace.Row{Label: fmt.Sprintf("%sp = %d", d.Narration.RowPrefix, stage.P), Bound: stage.Bound()})
	}
}

// recordCell adds to the trace the cell that has just been pruned.
func (d *Program) recordCell(stage *prune.Row, prev *Row, v int) int {
	if !d.run.Trace.On() {
		return -1
	}
	then := *d
	return stage.Record(trace.Cell{Column: v},
		func(b *prune.Batch) { then.gather(b, prev, v) },
		func(c *prune.Candidates) prune.Story { return story{&then, c, prev, prev.P + 1, v}.tell() })
}

// TraceBack adds to the trace the way back from a kept path of a row.
func (d *Program) TraceBack(row *Row, path []int32, line int) {
	if d.run.Trace.On() {
		d.pruner.Table.WayBack(row.P-1, line, row.ref(path))
	}
}

// ref names a kept path of the row.
func (r *Row) ref(path []int32) cell.Ref {
	at, _ := r.find(int(path[len(path)-1]))
	return cell.Ref{Cell: r.cells[at], Place: r.Paths[at].Index(path)}
}

// story tells of the cell D[p, v].
type story struct {
	*Program
	candidates *prune.Candidates
	prev       *Row
	p, v       int
}

func (s story) tell() prune.Story {
	reserved := []int{s.v}
	if s.Narration.Cycle != nil {
		reserved = append(reserved, s.prev.origin.starts[0])
	}
	return prune.Story{
		Cell: cell.Cell{
			Title: s.title(s.p, s.v), Head: s.head, Noun: "path", Weighted: s.Weighted,
			Describe: s.describe, Recurrence: s.recurrence, Origin: s.origin,
			Complete: s.complete, Best: s.bestAvoiding, WhyMissing: s.Narration.WhyMissing,
		},
		Name: s.name, OfVertices: true, Reserved: reserved,
	}
}

func (s story) name(v int) string { return s.graph.Labels[v] }

func (s story) title(p, v int) string { return fmt.Sprintf("D[%d, %s]", p, s.name(v)) }

func (s story) path(i int) []int { return subset.Convert[int](s.candidates.Set(i)) }

func (s story) head() trace.Head {
	narration, name := s.Narration, s.name(s.v)
	head := trace.Head{
		Meaning: fmt.Sprintf("paths of %d vertices that end in %s", s.p, name), YMeaning: s.sayY(),
		Promise: narration.Promise, GatherLine: narration.GatherLine, JudgeLine: narration.JudgeLine,
	}
	if narration.Cycle != nil {
		head.Meaning = fmt.Sprintf("paths of %d vertices from %s to %s", s.p, s.name(s.prev.origin.starts[0]), name)
	}
	head.Picture.Graph = append(slices.Clone(narration.Marks), trace.Mark{Role: trace.RoleAnchor, Shape: trace.Shape{Vertices: []int{s.v}}})
	count := s.candidates.Len()
	var from []int
	for i := range count {
		from = append(from, int(s.candidates.Set(i)[s.p-2]))
	}
	slices.Sort(from)
	from = slices.Compact(from)
	for _, u := range from {
		if at, _ := s.prev.find(u); s.prev.cells[at] >= 0 {
			head.Sources = append(head.Sources, s.prev.cells[at])
		}
	}
	names := english.Join(s.graph.Names(from), ", ")
	head.Say.What = fmt.Sprintf("Extend the kept paths that end in %s to %s: %s.", names, name, english.Counted(count, "candidate", "candidates"))
	if s.p == 2 {
		head.Say.What = fmt.Sprintf("Start with %s into %s, from %s.", english.The(count, "edge", "edges"), name, names)
	}
	head.Say.Why = fmt.Sprintf("%s is for paths of %d vertices that end in %s. %s", s.title(s.p, s.v), s.p, name, s.sayRemaining())
	return head
}

func (s story) long() bool { return s.Narration.Cycle != nil && s.Narration.Cycle.Long }

// vertices writes "vertex" or "2 vertices", to follow "the next".
func vertices(n int) string { return english.Plural(n, "vertex", fmt.Sprint(n, " vertices")) }

func (s story) sayY() string {
	q := s.rank - s.p
	switch {
	case q == 0:
		return "nothing, since no vertex remains to be added"
	case s.long():
		return fmt.Sprintf("the next %s of the cycle", vertices(q))
	}
	return english.The(q, "vertex", "vertices") + " that the rest of the path may use"
}

// sayRemaining says what the rest of a solution asks of the cell's paths.
func (s story) sayRemaining() string {
	q := s.rank - s.p
	switch {
	case q == 0 && s.long():
		return "They use every vertex in play, so one of them is enough."
	case q == 0:
		return "They are complete, so one of them is enough."
	case s.long():
		return fmt.Sprintf("It must leave room for the next %s, however many follow.", vertices(q))
	}
	return fmt.Sprintf("Each still needs %s, whichever %s out to be.",
		english.Counted(q, "more vertex", "more vertices"), english.Plural(q, "that turns", "they turn"))
}

func (s story) describe(i int) trace.Candidate {
	path := s.path(i)
	c := trace.Candidate{Label: Label(s.graph, path), Shape: trace.Walk(path, false)}
	parent := slices.Clip(path[:s.p-1])
	if at, _ := s.prev.find(parent[s.p-2]); s.prev.cells[at] >= 0 {
		c.Parents = []trace.Parent{{Cell: s.prev.cells[at], Label: Label(s.graph, parent), Shape: trace.Walk(parent, false)}}
	}
	return c
}
