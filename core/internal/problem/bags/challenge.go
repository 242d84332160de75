package bags

import (
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// completion is a Y: connections that the rest of a solution makes among the open vertices.
type completion struct {
	forest  partition
	cyclic  bool // Y has a cycle of its own
	pairsUp bool // Y has one edge at each open vertex
}

// fits reports whether y completes a forest, as the goal understands that.
func (r *replayed) fits(forest partition, y completion) bool {
	r.run.Tick(3)
	union, acyclic := forest.glue(y.forest)
	acyclic = acyclic && !y.cyclic
	connected := union.edges() == len(r.open)-1
	switch r.Goal {
	case Tour:
		return connected && y.pairsUp
	case Connected:
		return connected
	case Acyclic:
		return acyclic
	}
	return connected && acyclic
}

func (r *replayed) completion(edges [][2]int) (completion, error) {
	y, touched := completion{forest: apart}, Slots(0)
	for _, e := range edges {
		if e[0] == e[1] || !slices.Contains(r.open, e[0]) || !slices.Contains(r.open, e[1]) {
			return y, problem.Refuse("each edge of Y must join two of %s, where this cell's forests lie", r.view.Set(Open))
		}
		u, v := r.slotNumber(e[0]), r.slotNumber(e[1])
		forest, fresh := y.forest.link(u, v)
		y.forest, y.cyclic = forest, y.cyclic || !fresh
		touched |= 1<<u | 1<<v
	}
	y.pairsUp = touched.Len() == len(r.open) && 2*len(edges) == len(r.open)
	return y, nil
}

// challenge sets the best candidate that y completes beside the best kept one.
// Of equally good ones it shows one that was dropped.
func (r *replayed) challenge(given trace.Y) (trace.Outcome, error) {
	y, err := r.completion(given.Edges)
	if err != nil {
		return trace.Outcome{}, err
	}
	named := "the empty Y"
	if len(given.Edges) > 0 {
		named = "Y = {" + edgeNames(r.Graph, given.Edges, 5) + "}"
	}
	kept := slices.IndexFunc(r.offers, func(o offer) bool { return o.verdict == trace.Kept && r.fits(o.forest, y) })
	if kept < 0 {
		return trace.Outcome{Index: -1, Say: trace.Say{
			What: fmt.Sprintf("No candidate, kept or not, %s with %s.", r.Goal.fits(), named),
			Why:  r.hint(y),
		}}, nil
	}
	best := slices.IndexFunc(r.offers, func(o offer) bool {
		return o.verdict == trace.Dropped && o.weight <= r.offers[kept].weight && r.fits(o.forest, y)
	})
	outcome := trace.Outcome{Index: kept, StandIn: new(r.candidate(kept))}
	outcome.Best = outcome.StandIn
	outcome.Say.Why = "It was kept. Whichever Y you draw, no dropped forest does better than the kept ones."
	if best >= 0 {
		outcome.Best = new(r.candidate(best))
		outcome.Say.Why = fmt.Sprintf("It was dropped, and nothing is lost: Y also completes the kept %s, at the same weight.", outcome.StandIn.Label)
	}
	outcome.Say.What = fmt.Sprintf("The best forest that %s with %s is %s (weight %v).", r.Goal.fits(), named, outcome.Best.Label, outcome.Best.Weight)
	return outcome, nil
}

// hint says why y completes nothing.
func (r *replayed) hint(y completion) string {
	switch {
	case r.Goal == Tour && !y.pairsUp:
		return "The rest of a cycle is paths between the loose ends, so draw exactly one edge at each vertex."
	case y.cyclic && r.Goal != Connected:
		return "Y has a cycle of its own, so it is the rest of no solution."
	}
	return "This Y completes nothing here, so no kept forest has to answer for it."
}

// maxAudited is the most open vertices on which every Y is tried: there are 115,975 on ten.
const maxAudited = 10

// audit says whether the candidates keep represent all the cell's candidates.
func (r *replayed) audit(keep []int) (trace.Audit, error) {
	keep = slices.Compact(slices.Sorted(slices.Values(keep)))
	for _, i := range keep {
		if i < 0 || i >= len(r.offers) {
			return trace.Audit{}, problem.Refuse("there is no candidate %d: the cell has %d, numbered from 0", i, len(r.offers))
		}
	}
	victims := r.outsideSpan(keep)
	if len(victims) > 0 && len(r.open) > maxAudited {
		return trace.Audit{}, problem.Refuse("a choice can be checked on up to %d vertices, and this cell's forests lie on %d", maxAudited, len(r.open))
	}
	for _, victim := range victims {
		for forest := range r.eachForest {
			_, edges := r.drawForest(forest, r.open)
			y, _ := r.completion(edges)
			covers := func(i int) bool {
				return r.offers[i].weight <= r.offers[victim].weight && r.fits(r.offers[i].forest, y)
			}
			if covers(victim) && !slices.ContainsFunc(keep, covers) {
				return trace.Audit{Y: trace.Y{Edges: edges}, Victim: victim}, nil
			}
		}
	}
	return trace.Audit{Representative: true}, nil
}

// outsideSpan lists the candidates whose vectors are not sums of those of chosen
// ones that are as light. Only they can lack a stand-in.
func (r *replayed) outsideSpan(keep []int) (victims []int) {
	var bases [slots]field.BitBasis
	for _, p := range r.sizes {
		bases[p].Reset(r.coords.dimension(len(r.open), p), false)
	}
	add := func(o offer) bool { return bases[o.forest.edges()].Add(r.minors.of(o.forest)) }
	for i, o := range r.offers {
		for ; len(keep) > 0 && r.offers[keep[0]].weight <= o.weight; keep = keep[1:] {
			add(r.offers[keep[0]])
		}
		// A victim joins the span: if it proves to have stand-ins, so have its sums.
		if add(o) {
			victims = append(victims, i)
		}
	}
	return victims
}

// eachForest yields one forest for each partition of the open vertices.
func (r *replayed) eachForest(yield func(partition) bool) {
	var place func(forest partition, i int, firsts []int) bool
	place = func(forest partition, i int, firsts []int) bool {
		if i == len(r.ground) {
			r.run.Tick(100)
			return yield(forest)
		}
		if !place(forest, i+1, append(slices.Clip(firsts), r.ground[i])) {
			return false
		}
		for _, slot := range firsts {
			if linked, _ := forest.link(slot, r.ground[i]); !place(linked, i+1, firsts) {
				return false
			}
		}
		return true
	}
	place(apart, 0, nil)
}
