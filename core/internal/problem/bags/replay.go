package bags

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"repsets/core/field"
	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// offer is a candidate as a replay remembers it.
type offer struct {
	entry
	cells, entries [2]int32 // where it came from, in each child
	verdict        trace.Verdict
	twin           int
}

// replayed is a cell that has been filled again.
type replayed struct {
	*solver
	*step
	view   View
	pasts  [2]trace.Shape // of the children
	open   []int          // the vertices that the forests lie on
	ground []int          // their slots
	offers []offer        // in the order they were judged

	// The vectors of all the sizes that occur lie side by side.
	sizes     []int
	offset    [slots]int
	dimension int
	minors    minors
	bases     [slots]field.BitBasis
	kept      [slots][]int
	residues  map[int]trace.Vector
}

func (s *solver) replay(st *step, recipes []recipe) trace.Replay {
	r := &replayed{solver: s, step: st, view: s.view(st.Node, recipes[0].To), residues: map[int]trace.Vector{}}
	r.view.Past, r.open = s.past(st.Node), r.view.With(Open)
	for side, c := range st.Children[:st.arity()] {
		r.pasts[side] = s.past(&s.Nodes[c])
	}
	for _, v := range r.open {
		r.ground = append(r.ground, s.slotNumber(v))
	}
	sv := s.newSieve()
	sv.witness = func(e entry, from recipe, i, j int) {
		r.offers = append(r.offers, offer{entry: e, cells: from.from, entries: [2]int32{int32(i), int32(j)}})
	}
	sv.gather(s.run, st, recipes)
	slices.SortStableFunc(r.offers, func(a, b offer) int {
		if a.weight != b.weight {
			return cmp.Compare(a.weight, b.weight)
		}
		return sv.forests.find(uint64(a.forest)) - sv.forests.find(uint64(b.forest)) // as the run had them
	})
	r.minors.coordinates = s.coords
	r.minors.on(r.ground)
	r.judge()

	replay := trace.Replay{Head: r.head(recipes), Candidate: r.candidate}
	if replay.Head.Ask != "" {
		replay.Challenge, replay.Audit = r.challenge, r.audit
	}
	return replay
}

// judge gives the verdicts of pruner.prune, with their evidence.
func (r *replayed) judge() {
	for p := range slots {
		if slices.ContainsFunc(r.offers, func(o offer) bool { return o.forest.edges() == p }) {
			r.sizes, r.offset[p] = append(r.sizes, p), r.dimension
			r.dimension += r.coords.dimension(len(r.open), p)
			r.bases[p].Reset(r.coords.dimension(len(r.open), p), true)
		}
	}
	first := make(map[partition]int)
	for i := range r.offers {
		o := &r.offers[i]
		r.run.Tick(20)
		if twin, seen := first[o.forest]; seen {
			o.verdict, o.twin = trace.Duplicate, twin
			continue
		}
		first[o.forest], o.verdict = i, trace.Kept
		if r.Method == problem.None {
			continue
		}
		p := o.forest.edges()
		if !r.bases[p].Add(r.minors.of(o.forest)) {
			o.verdict = trace.Dropped
			continue
		}
		residue, pivot := r.bases[p].Residue()
		r.residues[i] = trace.Vector{Residue: r.unpack(residue, p), Pivot: int64(r.offset[p] + pivot)}
		r.kept[p] = append(r.kept[p], i)
	}
}

// unpack puts the vector of a forest with p edges in its place among the coordinates on show.
func (r *replayed) unpack(vector []uint64, p int) []uint64 {
	shown := make([]uint64, min(r.dimension, trace.MaxCoordinates))
	for i := 0; i < r.coords.dimension(len(r.open), p) && r.offset[p]+i < len(shown); i++ {
		shown[r.offset[p]+i] = vector[i/64] >> (i % 64) & 1
	}
	return shown
}

func (r *replayed) head(recipes []recipe) trace.Head {
	_, title := r.Words.Cell(r.view)
	rank, largest := max(len(r.open)-1, 0), r.sizes[len(r.sizes)-1]
	head := trace.Head{
		Title: title, Note: r.note(), Method: string(r.Method), Promise: r.Goal.promise(),
		Say:        trace.Say{What: r.sayGathering(title, recipes), Why: r.Words.Why(r.site(recipes[0].To))},
		GatherLine: lineGather, JudgeLine: lineJudge,
		P: largest, Q: rank - largest, Bound: int64(r.dimension),
		Picture: r.picture(r.Node, r.view), Bag: r.open,
	}
	for _, o := range r.offers {
		for side := range r.arity() {
			head.Sources = append(head.Sources, r.from[side].traced[o.cells[side]])
		}
	}
	slices.Sort(head.Sources)
	head.Sources = slices.Clone(slices.Compact(head.Sources))
	if len(r.open) > 1 {
		head.Ask = trace.AskForest
	}
	if r.Method != problem.None {
		head.Space = r.space()
	}
	return head
}

// note is like "forests of 2 edges · at most C(3,2) = 3 stay".
func (r *replayed) note() string {
	low, high := r.sizes[0], r.sizes[len(r.sizes)-1]
	sizes, bound := prune.Counted(low, "edge", "edges"), fmt.Sprintf("C(%d,%d) = %d", max(len(r.open)-1, 0), low, r.dimension)
	if low < high {
		sizes, bound = fmt.Sprintf("%d to %d edges", low, high), fmt.Sprint(r.dimension)
	}
	if r.Method == problem.None {
		return fmt.Sprintf("forests of %s · only duplicates go", sizes)
	}
	return fmt.Sprintf("forests of %s · at most %s %s", sizes, bound, prune.Plural(r.dimension, "stays", "stay"))
}

func (r *replayed) site(state State) Site {
	site := Site{Kind: r.Kind, Vertex: r.Vertex, MarkU: state.Of(r.U), MarkV: state.Of(r.V)}
	if about := r.Graph.Names(r.about(r.Node)); len(about) > 0 {
		site.U, site.V = about[0], about[len(about)-1]
	}
	return site
}

func (r *replayed) sayGathering(title string, recipes []recipe) string {
	found := fmt.Sprintf("%s for %s.", prune.Counted(len(r.offers), "candidate", "candidates"), title)
	switch site := r.site(0); r.Kind {
	case treedec.Introduce:
		return fmt.Sprintf("Bring %s into the bag: %s", site.V, found)
	case treedec.IntroduceEdge:
		return fmt.Sprintf("Add the edge %s–%s: %s", site.U, site.V, found)
	case treedec.Forget:
		return fmt.Sprintf("Forget %s, whose edges have all been seen: %s", site.V, found)
	case treedec.Join:
		pairs := 0
		for _, from := range recipes {
			pairs += len(r.from[0].cells[from.from[0]].entries) * len(r.from[1].cells[from.from[1]].entries)
		}
		return fmt.Sprintf("Glue %s from the two branches: %s", prune.Counted(pairs, "pair", "pairs"), found)
	}
	return "Start a branch with an empty bag and the empty partial solution."
}

func (r *replayed) space() *trace.Space {
	space := &trace.Space{Field: "GF(2)", Binary: true, Dimension: int64(r.dimension), Rows: []string{}}
	for _, v := range r.open[min(1, len(r.open)):] {
		space.Rows = append(space.Rows, r.view.Name(v))
	}
	for _, p := range r.sizes {
		for set := uint(0); set < 1<<len(space.Rows) && len(space.Minors) < trace.MaxCoordinates; set++ {
			if bits.OnesCount(set) != p {
				continue
			}
			rows := []int{}
			for rest := set; rest != 0; rest &= rest - 1 {
				rows = append(rows, bits.TrailingZeros(rest))
			}
			space.Minors = append(space.Minors, rows)
		}
	}
	return space
}

func (r *replayed) candidate(i int) trace.Candidate {
	o := r.offers[i]
	c := trace.Candidate{Weight: r.shownWeight(o.weight), Verdict: o.verdict, Twin: o.twin}
	c.Label, c.Forest = r.drawForest(o.forest, r.open)
	c.Shape = r.Words.Shape(r.view, r.trail.elements(o.entry))
	for side, child := range r.Children[:r.arity()] {
		from := r.from[side].cells[o.cells[side]]
		e, view := from.entries[o.entries[side]], r.Plan.view(&r.Nodes[child], from.state)
		view.Past = r.pasts[side]
		parent := trace.Parent{Cell: r.from[side].traced[o.cells[side]], Shape: r.Words.Shape(view, r.trail.elements(e))}
		parent.Label, parent.Forest = r.drawForest(e.forest, view.With(Open))
		c.Parents = append(c.Parents, parent)
	}
	if o.verdict == trace.Duplicate {
		c.Remark = fmt.Sprintf("Row %d makes the same connections in the bag and weighs no more, and the rest of the graph sees only the bag.", o.twin+1)
	}
	if r.Method != problem.None {
		c.Vector = r.vector(i, c.Forest)
	}
	return c
}

// shownWeight adds the vertices of the bag that will be paid for when they are forgotten.
func (r *replayed) shownWeight(w graph.Weight) graph.Weight {
	if r.Words.Counted == nil {
		return w
	}
	return w + graph.Weight(len(r.view.With(*r.Words.Counted)))*graph.One
}

// drawForest gives a forest's label, like "ad | bc", and a path through each of its blocks.
func (p *Plan) drawForest(forest partition, open []int) (label string, edges [][2]int) {
	var blocks [slots][]int
	for _, v := range open {
		b := forest.block(p.slotNumber(v))
		blocks[b] = append(blocks[b], v)
	}
	var labels []string
	for _, v := range open {
		if block := blocks[forest.block(p.slotNumber(v))]; block[0] == v {
			labels = append(labels, list(p.Graph, block, glued(p.Graph, open)))
			edges = append(edges, trace.Walk(block, false).Edges...)
		}
	}
	if len(open) == 0 {
		return "∅", nil
	}
	return strings.Join(labels, " | "), edges
}

func (r *replayed) vector(i int, edges [][2]int) *trace.Vector {
	o := r.offers[i]
	p, minors := o.forest.edges(), r.minors.of(o.forest)
	vector := r.residues[i]
	vector.Minors = r.unpack(minors, p)
	for _, e := range edges {
		column := make([]uint64, len(r.open))
		column[slices.Index(r.open, e[0])], column[slices.Index(r.open, e[1])] = 1, 1
		vector.Columns = append(vector.Columns, column[1:])
	}
	// Later rows do not change the sum, since the kept vectors are independent.
	if o.verdict == trace.Dropped && !r.bases[p].Add(minors) {
		for _, k := range r.bases[p].Combination() {
			vector.Sum = append(vector.Sum, trace.Term{Candidate: r.kept[p][k], Coefficient: 1})
		}
	}
	return &vector
}
