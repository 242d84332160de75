package bags

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// origin is where a plan's decomposition came from.
type origin struct {
	width       int
	name        string
	given       *treedec.Decomposition // or else
	elimination *treedec.Elimination
	byHand      int // how many vertices of the order the user chose
}

// Width is the width of the decomposition that the plan was made from.
func (p *Plan) Width() int { return p.origin.width }

// Note says what decomposition the plan follows: "width 3 · min-fill".
func (p *Plan) Note() string { return fmt.Sprintf("width %d · %s", p.origin.width, p.origin.name) }

func ownDecomposition() problem.Fix {
	return problem.Fix{Label: "Find a decomposition", OwnDecomposition: true}
}

// Check refuses a request whose decomposition is not one of its graph.
func Check(req *problem.Request) error {
	if req.Decomposition == nil {
		return nil
	}
	if err := req.Decomposition.Validate(req.Graph); err != nil {
		return problem.Refuse("the decomposition does not fit the graph: %v", err).Offer(ownDecomposition())
	}
	return nil
}

// Choose plans for the decomposition that a request gives or asks for. Auto may
// improve on a given one, unless that is small enough to be watched.
func Choose(run *problem.Run, p Problem, req *problem.Request) (*Plan, error) {
	if err := Check(req); err != nil {
		return nil, err
	}
	g, given := req.Graph, req.Decomposition
	opt := treedec.Options{Heuristic: req.Heuristic, First: req.Order, Seed: req.Seed}
	if given != nil {
		opt = treedec.Options{Start: given, Seed: req.Seed}
	}
	if given != nil && (req.Method != problem.Auto || Watched(run, req)) {
		plan := planGiven(p, g, given)
		if plan == nil {
			return nil, p.tooWide("the given decomposition has", given.Width(), "; leave it out, and a narrower one may be found")
		}
		return plan, nil
	}
	plan, width, err := Search(run, p, g, opt, treedec.Thorough)
	switch {
	case err != nil:
		return nil, problem.Refuse("%v", err).Offer(ownDecomposition())
	case plan == nil && len(opt.First) > 0:
		return nil, p.tooWide("the elimination order has", width, "; try another order")
	case plan == nil:
		return nil, p.tooWide("the best decomposition found has", width, "; use a sparser graph, or give a narrower decomposition")
	}
	return plan, nil
}

// Watched reports whether Auto should forgo its shortcuts, because somebody is
// there to watch the dynamic program and the graph is small enough to follow.
func Watched(run *problem.Run, req *problem.Request) bool {
	return run.Trace.On() && req.Graph.N() <= 30 && len(req.Graph.Edges) <= 60
}

func (p Problem) tooWide(what string, width int, advice string) error {
	return &problem.LimitError{Cause: fmt.Sprintf("%s width %d, and this problem can be solved up to width %d%s", what, width, p.MaxWidth(), advice)}
}

func planGiven(p Problem, g *graph.Graph, d *treedec.Decomposition) *Plan {
	if d.Width() > p.MaxWidth() {
		return nil
	}
	plan := NewPlan(p, g, d.Nice(g))
	plan.origin = origin{width: d.Width(), name: "from the file", given: d}
	return plan
}

func planFound(p Problem, g *graph.Graph, e *treedec.Elimination, byHand int) *Plan {
	if e.Width() > p.MaxWidth() {
		return nil
	}
	plan := NewPlan(p, g, e.Nice(g))
	plan.origin = origin{width: e.Width(), name: e.By, elimination: e, byHand: byHand}
	if byHand > 0 {
		plan.origin.name = "your order"
	}
	return plan
}

// Search looks for a decomposition of g for as long as that is cheap beside the
// run that would follow, and for at most the given effort. It gives the plan with
// the least Work and its width; or nil, and the least width that it found.
func Search(run *problem.Run, p Problem, g *graph.Graph, opt treedec.Options, most int64) (best *Plan, width int, err error) {
	if opt.Start != nil && opt.Start.Validate(g) == nil {
		best = planGiven(p, g, opt.Start)
	}
	size := int64(g.N() + len(g.Edges))
	run.Reserve(400 * size)
	for spent := int64(0); ; opt.Seed++ {
		run.Report(0, "looking for a narrow decomposition")
		e, err := treedec.Eliminate(run.Context(), g, opt)
		run.Tick(1 << 20) // stops the run if err is its context's
		if err != nil {
			return nil, 0, err
		}
		if plan := planFound(p, g, e, len(opt.First)); plan != nil && (best == nil || plan.Work < best.Work) {
			best = plan
		}
		spent += opt.Effort
		opt.Effort = max(3*opt.Effort, 1000*size)
		var worth int64
		switch {
		case best != nil:
			worth = min(most, best.Work/2)
		case e.Width() > p.MaxWidth()*3/2:
			worth = 0
		default:
			worth = min(most, treedec.Thorough/4)
		}
		if spent+opt.Effort > worth || g.N()-len(opt.First) <= treedec.MaxExact && spent > 0 {
			if best != nil {
				return best, best.Width(), nil
			}
			return nil, e.Width(), nil
		}
		if opt.Heuristic == "" && len(opt.First) == 0 && g.N() > treedec.MaxExact {
			opt.Start = e.Decomposition()
		}
	}
}
