package equivalent

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

func members(mask uint64) (vertices []int) {
	for ; mask != 0; mask &= mask - 1 {
		vertices = append(vertices, bits.TrailingZeros64(mask))
	}
	return vertices
}

func (p *part) list(mask uint64, separator string) string {
	return english.Join(p.own.Names(members(mask)), separator)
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
		paths = append(paths, english.Join(p.own.Names(path), "→"))
	}
	return cmp.Or(strings.Join(paths, ", "), "∅")
}

func (p *part) shape(set []int32, at ends) trace.Shape {
	shape := trace.Shape{Edges: p.pairs(subset.Convert[int](set))}
	for _, v := range members(at.tails | at.heads) {
		shape.Vertices = append(shape.Vertices, p.vertices[v])
	}
	return shape
}

// pairs gives the ends that some of the part's arcs have in the whole graph.
func (p *part) pairs(arcs []int) (pairs [][2]int) {
	for _, i := range arcs {
		e := p.graph.Edges[p.edges[i]]
		pairs = append(pairs, [2]int{e.U, e.V})
	}
	return pairs
}

func (in *instance) pairNames(pairs [][2]int) []string {
	names := make([]string, len(pairs))
	for i, pair := range pairs {
		names[i] = in.graph.Labels[pair[0]] + "→" + in.graph.Labels[pair[1]]
	}
	return names
}

// weighed adds a weight to a name, where weights count.
func (in *instance) weighed(name string, weight graph.Weight) string {
	if in.weighted {
		return fmt.Sprintf("%s (%v)", name, weight)
	}
	return name
}

// gain writes "the arc b→c (2)".
func (p *part) gain(arc int32) string {
	return p.weighed("the arc "+arcName(p.own, int(arc)), p.own.Edges[arc].W)
}

func (p *part) rowLabel(size int) string {
	if p.own.N() < p.graph.N() {
		return fmt.Sprintf("root %s: %s", p.own.Labels[p.root], arcCount(size))
	}
	return english.Counted(size, "common arc", "common arcs")
}

func (o *opened) head() trace.Head {
	size := o.row.size
	head := trace.Head{
		Note:     fmt.Sprintf("%d in common, %d more in each branching", size, o.lacking()),
		Meaning:  fmt.Sprintf("sets of arcs for both branchings that leave %s and enter %s", o.list(o.tails, ", "), o.list(o.heads, ", ")),
		YMeaning: "the further arcs of the out-branching, and those of the in-branching",
		Method:   string(problem.None), GatherLine: gatherLine, JudgeLine: judgeLine, Ask: trace.AskArcs,
		P: size, Q: 2 * o.lacking(), Bound: o.bound(size), Picture: o.picture(),
		Limit:   fmt.Sprintf("C(%d, %d)² = %d", o.own.N()-1, size, o.bound(size)),
		Promise: "Nothing is dropped: no two candidates are the same set.",
	}
	if o.method != problem.None {
		head.Method = string(problem.Linear)
		head.Promise = "Whichever arcs complete this set to two branchings, they complete a kept set too, and one that costs no more."
	}
	var added []int
	for i := range o.batch.Len() {
		set := o.batch.Set(i)
		if arc := int(set[size-1]); !slices.Contains(added, arc) {
			added = append(added, arc)
			if size > 1 {
				head.Sources = append(head.Sources, int(o.source(set).index))
			}
		}
	}
	head.Say = o.sayGathering(english.List(o.pairNames(o.pairs(added)), "or"))
	return head
}

func (o *opened) sayGathering(added string) trace.Say {
	if o.row.size == 1 {
		return trace.Say{
			What: fmt.Sprintf("Start with the arc %s.", added),
			Why:  fmt.Sprintf("Any arc may be common to both branchings, unless it touches the root %s.", o.own.Labels[o.root]),
		}
	}
	return trace.Say{
		What: fmt.Sprintf("Add %s to the kept sets of %s: %s.", added, arcCount(o.prev.size), english.Counted(o.batch.Len(), "candidate", "candidates")),
		Why: fmt.Sprintf("Each leaves %s and enters %s. So matroids 3 and 4 see no difference, and only cycles can tell them apart.",
			o.list(o.tails, ", "), o.list(o.heads, ", ")),
	}
}

// sayMove tells what an arc makes of a kept set.
func (o *opened) sayMove(from trace.Piece, arc int32, move trace.Move) trace.Say {
	e := o.own.Edges[arc]
	set := o.weighed(from.Label, from.Weight)
	if move.Reason != "" {
		return trace.Say{
			What: fmt.Sprintf("%s cannot take %s: that closes a cycle.", set, o.gain(arc)),
			Why:  fmt.Sprintf("It leads from %s to %s already, and a branching has no cycle.", o.own.Labels[e.V], o.own.Labels[e.U]),
		}
	}
	return trace.Say{
		What: fmt.Sprintf("%s takes %s and becomes %s.", set, o.gain(arc), o.weighed(move.Made.Label, move.Made.Weight)),
		Why:  fmt.Sprintf("None of its arcs leaves %s or enters %s, and no cycle closes, so both branchings may still hold it.", o.own.Labels[e.U], o.own.Labels[e.V]),
	}
}

func (o *opened) nameY(y trace.Y) (label string, names []string) {
	out := o.pairNames(y.Parts[outwards].Edges)
	in := o.pairNames(y.Parts[inwards].Edges)
	return fmt.Sprintf("{%s | %s}", cmp.Or(english.Join(out, ", "), "∅"), cmp.Or(english.Join(in, ", "), "∅")), slices.Concat(out, in)
}

// hint tells what y lacks to complete the first candidate.
func (o *opened) hint(y trace.Y) string {
	if _, inGraph := o.arcsOf(y); !inGraph {
		return "This Y has arcs that the graph lacks. It serves only as a coordinate, with a 1 where both its halves make a tree."
	}
	label := o.label(o.set(0), o.ends)
	root := o.own.Labels[o.root]
	if missing := o.missed(0, y, outwards); missing != 0 {
		return fmt.Sprintf("With %s, the out-branching from %s misses %s. Add arcs that enter %s.", label, root, o.list(missing, ", "), o.list(missing&^o.heads, ", "))
	}
	missing := o.missed(0, y, inwards)
	return fmt.Sprintf("With %s, the in-branching to %s misses %s. Add arcs that leave %s.", label, root, o.list(missing, ", "), o.list(missing&^o.tails, ", "))
}
