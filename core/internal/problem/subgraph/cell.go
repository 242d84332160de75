package subgraph

import (
	"fmt"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// operands is what a candidate was made from: a move, and a set of each table.
type operands struct{ move, left, right int32 }

func (st *stage) title() string {
	if st.gone < 0 {
		return "join at " + st.names(st.bag)
	}
	return "forget " + st.goneName()
}

func (st *stage) goneName() string { return st.pattern.Labels[st.placed[st.gone]] }

func (st *stage) recordRow() {
	if st.run.Trace.On() {
		st.run.Trace.Row(trace.Row{Label: st.title(), Node: st.node, Bound: st.row.Bound()})
	}
}

// recordCell adds to the trace the cell that the given moves have just filled, and returns its index.
func (st *stage) recordCell(from, to int) int {
	if !st.run.Trace.On() {
		return -1
	}
	bag := embedding{of: st.bag}
	for _, place := range st.key {
		bag.images = append(bag.images, st.moves.at(from)[place])
	}
	return st.row.Record(trace.Cell{Label: st.label(bag)},
		func(b *prune.Batch) { st.gather(b, from, to, nil) },
		func(c *prune.Candidates) prune.Story {
			s := &story{stage: st, candidates: c, image: bag, from: from, to: to}
			st.gather(prune.NewBatch(st.run, 0), from, to, func(o operands) { s.gathered = append(s.gathered, o) })
			return s.tell()
		})
}

// story tells of one cell.
type story struct {
	*stage
	candidates *prune.Candidates
	gathered   []operands
	image      embedding // of the bag
	from, to   int       // its moves
}

func (s *story) tell() prune.Story {
	return prune.Story{
		Cell: cell.Cell{
			Title: fmt.Sprintf("D[%s]", s.label(s.image)), Head: s.head, Noun: "partial copy",
			Describe: s.describe, Recurrence: s.recurrence, Origin: s.origin, Complete: s.complete,
		},
		Name:       func(v int) string { return s.graph.Labels[v] },
		OfVertices: true, Reserved: subset.Convert[int](s.image.images),
	}
}

// own is the images of the forgotten vertices in candidate i.
func (s *story) own(i int) embedding { return embedding{s.forgotten, s.candidates.Set(i)} }

// part is a kept set of an earlier table.
type part struct {
	*table
	cell int
	set  int32
}

// parts lists the kept sets that candidate i was made from. The unit has none.
func (s *story) parts(i int) []part {
	o := s.gathered[s.candidates.Gathered[i]]
	m := move(s.moves.at(int(o.move)))
	return slices.DeleteFunc([]part{{s.left, m.left(), o.left}, {s.right, m.right(), o.right}}, func(p part) bool { return p.shown == nil })
}

func (s *story) describe(i int) trace.Candidate {
	whole := s.own(i).and(s.image)
	c := trace.Candidate{Label: s.label(s.own(i)), Shape: s.shape(whole), Tags: s.tags(whole)}
	for _, p := range s.parts(i) {
		own := embedding{p.forgotten, p.sets.Set(int(p.set))}
		c.Parents = append(c.Parents, trace.Parent{Cell: p.shown[p.cell], Label: s.label(own), Shape: s.shape(own.and(embedding{p.bag, p.image(p.cell)}))})
	}
	return c
}

func (s *story) head() trace.Head {
	head := trace.Head{
		Meaning:   fmt.Sprintf("copies of %s%s", s.names(s.forgotten), s.with()),
		YMeaning:  fmt.Sprintf("the %s of %s, still to come", english.Plural(s.row.Q, "image", "images"), s.names(s.later(s.bag, s.forgotten))),
		JudgeLine: judgeLine,
	}
	if s.row.Q == 0 {
		head.YMeaning = "nothing, since the whole pattern is placed"
	}
	head.Picture = trace.Picture{Pattern: s.marks(s.bag, s.forgotten), Tags: s.tags(s.image)}
	if len(s.bag) > 0 {
		head.Picture.Graph = []trace.Mark{{Role: trace.RoleBag, Shape: s.shape(s.image), Legend: "the bag's image"}}
	}
	for i := range s.candidates.Len() {
		for _, p := range s.parts(i) {
			if !slices.Contains(head.Sources, p.shown[p.cell]) {
				head.Sources = append(head.Sources, p.shown[p.cell])
			}
		}
	}
	if s.gone >= 0 {
		head.GatherLine = forgetLine
		head.Say = s.sayForget()
		return head
	}
	head.GatherLine = joinLine
	head.Say = s.sayJoin()
	head.Picture.Pattern = append(slices.DeleteFunc(head.Picture.Pattern, func(m trace.Mark) bool { return m.Role == trace.RolePast }),
		trace.Mark{Role: trace.RoleFirst, Shape: trace.Shape{Vertices: s.left.forgotten}, Legend: "forgotten on the left"},
		trace.Mark{Role: trace.RoleSecond, Shape: trace.Shape{Vertices: s.right.forgotten}, Legend: "forgotten on the right"})
	return head
}

// with names the cell's image of the bag, if the bag is not empty.
func (s *story) with() string {
	if len(s.bag) == 0 {
		return ""
	}
	return ", with " + s.label(s.image)
}

func (s *story) sayForget() trace.Say {
	var images []int
	for _, o := range s.gathered {
		images = append(images, int(s.moves.at(int(o.move))[s.gone]))
	}
	slices.Sort(images)
	name := s.goneName()
	say := trace.Say{What: fmt.Sprintf("Forget %s%s: %s can be at %s, which gives %s.", name, s.with(), name,
		english.Join(s.graph.Names(slices.Compact(images)), ", "), english.Counted(len(s.gathered), "candidate", "candidates"))}
	say.Why = fmt.Sprintf("All of %s's edges are in place. Its image now matters only as a vertex that the %d still to come must avoid.", name, s.row.Q)
	if s.row.Q == 0 {
		say.Why = "The whole pattern is now placed, so one candidate is enough."
	}
	return say
}

func (s *story) sayJoin() trace.Say {
	m := move(s.moves.at(s.from))
	left, right, disjoint := s.left.size(m.left()), s.right.size(m.right()), len(s.gathered)
	return trace.Say{
		What: fmt.Sprintf("Join%s: of %d × %d = %s, %d %s disjoint.", s.with(), left, right,
			english.Counted(left*right, "pair", "pairs"), disjoint, english.Plural(disjoint, "is", "are")),
		Why: fmt.Sprintf("That is the product •: a kept copy of %s beside a kept copy of %s, with no vertex used twice. Pruning comes next.",
			s.names(s.left.forgotten), s.names(s.right.forgotten)),
	}
}
