package equivalent

import (
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/cell/celltest"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/trace"
)

// fillTable traces the table of a complete digraph. Where a cell would keep several sets, it loses that many.
func fillTable(t *testing.T, lost int) *trace.Tracer {
	t.Helper()
	g := graph.Random(5, 20, true, 1)
	g.RandomWeights(50, 1)
	tracer := &trace.Tracer{}
	run := problem.NewRun(t.Context(), problem.Limits{Memory: 1 << 30}, tracer)
	in := &instance{run: run, graph: g, method: problem.Linear, weighted: true, table: cell.NewTable(run)}
	in.strong.Find(g.Out(), nil)
	p := in.parts()[0]
	for prev := p.firstRow(); len(prev.cells) > 0; {
		next := p.newRow(prev.size + 1)
		candidates := prune.NewBatch(run, next.size)
		for moves := range byCell(p.moves(prev)) {
			p.gather(candidates, prev, moves)
			kept := (&reducer{part: p}).reduce(candidates, moves[0].ends)
			if len(kept) > 1 {
				kept = kept[:len(kept)-lost]
			}
			p.store(next, prev, moves, candidates, kept)
		}
		prev = next
	}
	return tracer
}

func TestAnUnsoundDropIsCaught(t *testing.T) {
	for lost := range 2 {
		exposed := celltest.Exposed(t, fillTable(t, lost))
		if (exposed > 0) != (lost > 0) {
			t.Errorf("with %d sets lost from each cell, %d cells fail their audit", lost, exposed)
		}
	}
}
