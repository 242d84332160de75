package equivalent

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/internal/subset"
	"repsets/core/trace"
)

// recordCell adds to the trace the cell that the moves have just filled, and before the first cell its row.
func (p *part) recordCell(prev *row, moves []move, first bool, candidates, kept int) int {
	if !p.run.Trace.On() {
		return -1
	}
	if first {
		label := prune.Counted(prev.size+1, "common arc", "common arcs")
		if p.own.N() < p.graph.N() {
			label = fmt.Sprintf("root %s: i = %d", p.own.Labels[p.root], prev.size+1)
		}
		p.run.Trace.Row(trace.Row{Label: label, Bound: p.bound(prev.size + 1)})
	}
	return p.run.Trace.Cell(trace.Cell{Label: p.endsName(moves[0].ends), Candidates: candidates, Kept: kept}, func() trace.Replay {
		c := &replay{sieve: sieve{part: p, explain: true}, ends: moves[0].ends, prev: prev, moves: moves, batch: prune.NewBatch(p.run, 0)}
		p.gather(c.batch, prev, moves)
		c.stays = c.prune(c.batch, c.ends)
		return trace.Replay{Head: c.head(), Candidate: c.candidate, Challenge: c.challenge, Audit: c.audit}
	})
}

// bound is the dimension of the two graphic matroids' vectors for sets of that many arcs.
func (p *part) bound(size int) int64 {
	return subset.Times(subset.Count(p.own.N()-1, size), subset.Count(p.own.N()-1, size))
}

func members(mask uint64) (vertices []int) {
	for ; mask != 0; mask &= mask - 1 {
		vertices = append(vertices, bits.TrailingZeros64(mask))
	}
	return vertices
}

func (p *part) list(mask uint64, separator string) string {
	return prune.Join(p.own.Names(members(mask)), separator, 8)
}

func (p *part) endsName(at ends) string {
	return p.list(at.tails, " ") + " → " + p.list(at.heads, " ")
}

// label writes a set as its paths: "a→b→c, d→e".
func (p *part) label(set []int32, at ends) string {
	var paths []string
	for _, v := range members(at.tails &^ at.heads) {
		path := []int{v}
		for at.tails>>v&1 != 0 {
			v = p.after(v, set, at.tails)
			path = append(path, v)
		}
		paths = append(paths, prune.Join(p.own.Names(path), "→", 10))
	}
	return strings.Join(paths, ", ")
}

func (p *part) shape(set []int32, at ends) trace.Shape {
	shape := p.mark("", "", subset.Convert[int](set))[0].Shape
	for _, v := range members(at.tails | at.heads) {
		shape.Vertices = append(shape.Vertices, p.vertices[v])
	}
	return shape
}

// replay is a cell filled again. Its candidates are numbered by their place in order.
type replay struct {
	sieve
	ends
	prev  *row
	moves []move
	batch *prune.Batch
	stays []int // indices into batch
}

func (c *replay) set(place int) []int32 { return c.batch.Set(c.order[place]) }

func (c *replay) isKept(place int) bool {
	return len(c.stays) == len(c.order) || slices.Contains(c.stays, c.order[place])
}

// source is the cell from which a set came.
func (c *replay) source(set []int32) cell {
	at := slices.IndexFunc(c.moves, func(m move) bool { return m.arc == set[len(set)-1] })
	return c.prev.cells[c.moves[at].cell]
}

func (c *replay) head() trace.Head {
	size := c.prev.size + 1
	rest := c.own.N() - 1 - size
	head := trace.Head{
		Title: "D[" + c.endsName(c.ends) + "]", Note: fmt.Sprintf("%d in common, %d more in each branching", size, rest),
		Method: string(problem.None), GatherLine: gatherLine, JudgeLine: judgeLine, Ask: trace.AskArcs,
		P: size, Q: 2 * rest, Bound: c.bound(size), Picture: c.picture(),
		Promise: "Nothing is dropped: no two candidates are the same set.",
	}
	if c.method != problem.None {
		head.Method, head.Space = string(problem.Linear), c.space()
		head.Promise = "Whichever arcs complete this set to two branchings, they complete a kept set too, and one that costs no more."
	}
	var added []int
	for i := range c.batch.Len() {
		set := c.batch.Set(i)
		if arc := int(set[size-1]); !slices.Contains(added, arc) {
			if added = append(added, arc); size > 1 {
				head.Sources = append(head.Sources, int(c.source(set).shown))
			}
		}
	}
	head.Say = trace.Say{
		What: fmt.Sprintf("Add %s to the kept sets of %s: %s.", strings.ReplaceAll(arcNames(c.own, added), ", ", " or "), arcCount(size-1),
			prune.Counted(c.batch.Len(), "candidate", "candidates")),
		Why: fmt.Sprintf("Each leaves %s and enters %s. So matroids 3 and 4 see no difference, and only cycles can tell them apart.", c.list(c.tails, ", "), c.list(c.heads, ", ")),
	}
	if size == 1 {
		head.Say = trace.Say{
			What: fmt.Sprintf("Start with the arc %s.", arcNames(c.own, added)),
			Why:  fmt.Sprintf("Any arc may be common to both branchings, unless it touches the root %s.", c.own.Labels[c.root]),
		}
	}
	return head
}

// space has a row for each vertex that the sets touch, and again for the second graphic matroid.
func (c *replay) space() *trace.Space {
	touched := members(c.tails | c.heads)
	space := &trace.Space{Field: "GF(2)", Binary: true, Dimension: int64(c.dimension()), Rows: c.own.Names(touched)}
	for _, v := range touched {
		space.Rows = append(space.Rows, c.own.Labels[v]+"′")
	}
	rows := func(pick uint64, offset int) (left []int) {
		for r, v := range touched {
			if pick>>v&1 == 0 {
				left = append(left, offset+r)
			}
		}
		return left
	}
	for a, second := range c.axes {
		for _, first := range c.axes[:a+1] {
			if len(space.Minors) == trace.MaxCoordinates {
				return space
			}
			space.Minors = append(space.Minors, slices.Concat(rows(first, 0), rows(second, len(touched))))
		}
	}
	return space
}

func (c *replay) candidate(place int) trace.Candidate {
	set := c.set(place)
	candidate := trace.Candidate{
		Label: c.label(set, c.ends), Weight: c.batch.Weight(c.order[place]), Set: c.inWhole(subset.Convert[int](set)),
		Shape: c.shape(set, c.ends), Verdict: trace.Dropped,
	}
	if c.isKept(place) {
		candidate.Verdict = trace.Kept
	}
	if parent, source := set[:len(set)-1], c.source(set); len(parent) > 0 {
		candidate.Parents = []trace.Parent{{Cell: int(source.shown), Label: c.label(parent, source.ends), Shape: c.shape(parent, source.ends)}}
	}
	if c.evidence != nil {
		candidate.Vector = new(c.evidence[place])
		touched := members(c.tails | c.heads)
		for _, i := range set {
			column := make([]uint64, len(touched))
			column[slices.Index(touched, c.own.Edges[i].U)], column[slices.Index(touched, c.own.Edges[i].V)] = 1, 1
			candidate.Vector.Columns = append(candidate.Vector.Columns, slices.Repeat(column, 2))
		}
	}
	return candidate
}
