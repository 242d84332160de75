package subgraph

import (
	"fmt"
	"slices"

	"repsets/core/internal/prune"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// origin is what a candidate was made from: a move, and a set of each table.
type origin struct{ move, left, right int32 }

func (st *stage) title() string {
	if st.gone < 0 {
		return "join at " + st.names(st.bag)
	}
	return "forget " + st.pattern.Labels[st.placed[st.gone]]
}

func (st *stage) recordRow() {
	if st.run.Trace.On() {
		st.run.Trace.Row(trace.Row{Label: st.title(), Node: st.node, Bound: st.row.Bound()})
	}
}

// bagAt is the image of the bag in the cell that a move reaches.
func (st *stage) bagAt(at int) embedding {
	e := embedding{of: st.bag}
	for _, place := range st.key {
		e.images = append(e.images, st.moves.at(at)[place])
	}
	return e
}

// recordCell adds to the trace the cell that the given moves have just filled.
func (st *stage) recordCell(t *table, from, to, candidates, kept int) {
	if !st.run.Trace.On() {
		return
	}
	cell := trace.Cell{Label: st.label(st.bagAt(from)), Candidates: candidates, Kept: kept}
	if index := st.run.Trace.Cell(cell, func() trace.Replay { return st.replay(from, to) }); kept > 0 {
		t.shown = append(t.shown, index)
	}
}

func (st *stage) replay(from, to int) trace.Replay {
	var origins []origin
	b, bag := prune.NewBatch(st.run, st.row.P), st.bagAt(from)
	st.gather(b, from, to, func(o origin) { origins = append(origins, o) })
	return st.row.Replay(b, prune.Story{
		Head: st.head(bag, origins), Noun: "partial copy", Reserved: subset.Convert[int](bag.images),
		Name: func(v int) string { return st.graph.Labels[v] },
		Describe: func(i int) trace.Candidate {
			own, m := embedding{st.forgotten, b.Set(i)}, move(st.moves.at(int(origins[i].move)))
			return trace.Candidate{
				Label: st.label(own), Shape: st.shape(own.and(bag)), Tags: st.tags(own.and(bag)),
				Parents: slices.Concat(st.parent(st.left, m.left(), origins[i].left), st.parent(st.right, m.right(), origins[i].right)),
			}
		},
	})
}

// parent is a kept set of an earlier table, unless that is the unit.
func (st *stage) parent(t *table, cell int, set int32) []trace.Parent {
	if t.shown == nil {
		return nil
	}
	own := embedding{t.forgotten, t.sets.Set(int(set))}
	return []trace.Parent{{Cell: t.shown[cell], Label: st.label(own), Shape: st.shape(own.and(embedding{t.bag, t.image(cell)}))}}
}

func (st *stage) head(bag embedding, origins []origin) trace.Head {
	head := trace.Head{Title: fmt.Sprintf("D[%s]", st.label(bag)), JudgeLine: judgeLine, Ask: trace.AskVertices}
	head.Picture.Pattern, head.Picture.Tags = st.marks(st.bag, st.forgotten), st.tags(bag)
	if len(bag.of) > 0 {
		head.Picture.Graph = []trace.Mark{{Role: trace.RoleBag, Shape: st.shape(bag), Legend: "the bag's image"}}
	}
	for _, o := range origins {
		m := move(st.moves.at(int(o.move)))
		if st.left.shown != nil && !slices.Contains(head.Sources, st.left.shown[m.left()]) {
			head.Sources = append(head.Sources, st.left.shown[m.left()])
		}
	}
	if st.gone >= 0 {
		head.GatherLine, head.Say = forgetLine, st.sayForget(bag, origins)
		return head
	}
	m := move(st.moves.at(int(origins[0].move)))
	head.Sources = append(head.Sources, st.right.shown[m.right()])
	head.GatherLine, head.Say = joinLine, st.sayJoin(bag, m, len(origins))
	head.Picture.Pattern = append(slices.DeleteFunc(head.Picture.Pattern, func(m trace.Mark) bool { return m.Role == trace.RolePast }),
		trace.Mark{Role: trace.RoleFirst, Shape: trace.Shape{Vertices: st.left.forgotten}, Legend: "forgotten on the left"},
		trace.Mark{Role: trace.RoleSecond, Shape: trace.Shape{Vertices: st.right.forgotten}, Legend: "forgotten on the right"})
	return head
}

// with names the cell's image of the bag, if the bag is not empty.
func (st *stage) with(bag embedding) string {
	if len(bag.of) == 0 {
		return ""
	}
	return ", with " + st.label(bag)
}

func (st *stage) sayForget(bag embedding, origins []origin) trace.Say {
	var images []int
	for _, o := range origins {
		images = append(images, int(st.moves.at(int(o.move))[st.gone]))
	}
	slices.Sort(images)
	name := st.pattern.Labels[st.placed[st.gone]]
	say := trace.Say{What: fmt.Sprintf("Forget %s%s: %s can be at %s, which gives %s.", name, st.with(bag), name,
		prune.Join(st.graph.Names(slices.Compact(images)), ", ", 6), prune.Counted(len(origins), "candidate", "candidates"))}
	say.Why = fmt.Sprintf("All of %s's edges are in place. Its image now matters only as a vertex that the %d still to come must avoid.", name, st.row.Q)
	if st.row.Q == 0 {
		say.Why = "The whole pattern is now placed, so one candidate is enough."
	}
	return say
}

func (st *stage) sayJoin(bag embedding, m move, disjoint int) trace.Say {
	left := st.left.starts[m.left()+1] - st.left.starts[m.left()]
	right := st.right.starts[m.right()+1] - st.right.starts[m.right()]
	return trace.Say{
		What: fmt.Sprintf("Join%s: of %d × %d = %s, %d %s disjoint.", st.with(bag), left, right,
			prune.Counted(int(left)*int(right), "pair", "pairs"), disjoint, prune.Plural(disjoint, "is", "are")),
		Why: fmt.Sprintf("That is the product •: a kept copy of %s beside a kept copy of %s, with no vertex used twice. Pruning comes next.",
			st.names(st.left.forgotten), st.names(st.right.forgotten)),
	}
}
