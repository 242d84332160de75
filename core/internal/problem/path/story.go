package path

import (
	"cmp"
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// Telling is how a [Program] appears in the trace, where it has a column for
// each vertex. It may change between two rows.
type Telling struct {
	GatherLine, JudgeLine int
	Prefix                string       // of each row's label: "from a, "
	Marks                 []trace.Mark // under each cell's own
	Promise               string       // in place of the default
	Excuse                string       // why the best path may be missing, where there is a Ceiling
	Open                  bool         // a solution may go on past the rank's vertices
	Quiet                 bool         // reports no progress
}

// Label writes a path: "b–d–h–e", or "b→d→h" in a directed graph.
func Label(g *graph.Graph, path []int) string {
	if g.Directed {
		return prune.Join(g.Names(path), "→", 14)
	}
	return prune.Join(g.Names(path), "–", 14)
}

func (d *Program) recordRow(stage *prune.Row) {
	if d.run.Trace.On() {
		d.run.Trace.Row(trace.Row{Label: fmt.Sprintf("%sp = %d", d.Telling.Prefix, stage.P), Bound: stage.Bound()})
	}
}

// recordCell adds to the trace the cell that has just been pruned.
func (d *Program) recordCell(stage *prune.Row, prev *Row, v, kept int) int {
	if !d.run.Trace.On() {
		return -1
	}
	then := *d
	then.batch = nil
	return d.run.Trace.Cell(trace.Cell{Column: v, Candidates: d.batch.Len(), Kept: kept}, func() trace.Replay {
		b := prune.NewBatch(then.run, stage.P)
		then.gather(b, prev, v)
		return stage.Replay(b, then.story(b, prev, v))
	})
}

func (d *Program) story(b *prune.Batch, prev *Row, v int) prune.Story {
	return prune.Story{
		Head: d.head(b, prev, v), Noun: "path", Weighted: d.Weighted, Reserved: []int{v}, Excuse: d.Telling.Excuse,
		Name:     func(v int) string { return d.graph.Labels[v] },
		Describe: func(i int) trace.Candidate { return d.describe(subset.Convert[int](b.Set(i)), prev) },
		Best: func(y []int, standIn *trace.Candidate) *trace.Candidate {
			return d.bestAvoiding(prev.origin, prev.P+1, v, y, standIn)
		},
	}
}

func (d *Program) head(b *prune.Batch, prev *Row, v int) trace.Head {
	p, name := prev.P+1, d.graph.Labels[v]
	head := trace.Head{
		Title: fmt.Sprintf("D[%d, %s]", p, name), Promise: d.Telling.Promise, Ask: trace.AskVertices,
		GatherLine: d.Telling.GatherLine, JudgeLine: d.Telling.JudgeLine,
	}
	head.Picture.Graph = append(slices.Clone(d.Telling.Marks), trace.Mark{Role: trace.RoleAnchor, Shape: trace.Shape{Vertices: []int{v}}})
	var from []int
	for i := range b.Len() {
		if u := int(b.Set(i)[p-2]); i == 0 || u != from[len(from)-1] {
			from = append(from, u)
		}
	}
	slices.Sort(from)
	for _, u := range from {
		if at, _ := prev.Find(u); prev.Cells[at] >= 0 {
			head.Sources = append(head.Sources, prev.Cells[at])
		}
	}
	names := prune.Join(d.graph.Names(from), ", ", 6)
	head.Say.What = fmt.Sprintf("Extend the kept paths that end in %s to %s: %s.", names, name, prune.Counted(b.Len(), "candidate", "candidates"))
	if p == 2 {
		head.Say.What = fmt.Sprintf("Start with the %s into %s, from %s.", prune.Plural(b.Len(), "edge", fmt.Sprint(b.Len(), " edges")), name, names)
	}
	head.Say.Why = fmt.Sprintf("%s is for paths of %d vertices that end in %s. %s", head.Title, p, name, d.Telling.remaining(d.rank-p))
	return head
}

// remaining says what the rest of a solution asks of a cell's paths.
func (t Telling) remaining(q int) string {
	switch {
	case q == 0 && t.Open:
		return "They use every vertex in play, so one of them is enough."
	case q == 0:
		return "They are complete, so one of them is enough."
	case t.Open:
		return fmt.Sprintf("It must leave room for the next %s, however many follow.", prune.Plural(q, "vertex", fmt.Sprint(q, " vertices")))
	}
	return fmt.Sprintf("Each still needs %s, whichever %s out to be.",
		prune.Counted(q, "more vertex", "more vertices"), prune.Plural(q, "that turns", "they turn"))
}

func (d *Program) describe(path []int, prev *Row) trace.Candidate {
	c := trace.Candidate{Label: Label(d.graph, path), Shape: trace.Walk(path, false)}
	parent := path[: len(path)-1 : len(path)-1]
	if at, _ := prev.Find(parent[len(parent)-1]); prev.Cells[at] >= 0 {
		c.Parents = []trace.Parent{{Cell: prev.Cells[at], Label: Label(d.graph, parent), Shape: trace.Walk(parent, false)}}
	}
	return c
}

// bestAvoiding finds the lightest of all the paths of p vertices that end in v
// and avoid y, and are lighter than standIn. It owes nothing to the table: it
// solves the problem afresh and exactly, backwards from v in the graph without y.
func (d *Program) bestAvoiding(from *origin, p, v int, y []int, standIn *trace.Candidate) *trace.Candidate {
	run := *d.run // The same budget, but no trace, and statistics of its own.
	run.Trace = nil
	back := newProgram(&run, d.graph, d.out, d.in, prune.New(&run, prune.Config{Method: problem.Auto, Universe: d.graph.N()}), p)
	back.Weighted, back.Telling.Quiet = d.Weighted, true
	ceiling := cmp.Or(standIn, &trace.Candidate{Weight: graph.MaxWeight + 1}).Weight - 1
	isStart := func(u int) bool { _, found := slices.BinarySearch(from.starts, u); return found }
	back.Ceiling = func(size, u int) graph.Weight {
		if size == p && isStart(u) || size < p && from.within(u) {
			return ceiling
		}
		return -1
	}
	row := back.fill(back.Start([]int{v}, func(u int) bool { return !slices.Contains(y, u) }), p)
	if row.P < p {
		return nil
	}
	reversed, weight := row.lightest()
	path := subset.Convert[int](reversed)
	slices.Reverse(path)
	return &trace.Candidate{Label: Label(d.graph, path), Weight: weight, Set: path, Shape: trace.Walk(path, false)}
}
