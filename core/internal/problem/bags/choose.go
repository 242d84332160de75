package bags

import (
	"fmt"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/treedec"
)

// origin is where a plan's decomposition came from.
type origin struct {
	width int
	name  string
	// Just one of given and elimination is set.
	given       *treedec.Decomposition
	elimination *treedec.Elimination
	// byHand counts the vertices of the order that the user chose.
	byHand int
}

const fromTheFile = "from the file"

// Width is the width of the decomposition that the plan was made from.
func (p *Plan) Width() int { return p.origin.width }

// UsedWidth is the width of the plan's own nodes. It is less than [Plan.Width] where
// a given decomposition has vertices in its largest bags that no edge or join needs there.
func (p *Plan) UsedWidth() int {
	width := 0
	for i := range p.Nodes {
		width = max(width, len(p.Nodes[i].Bag)-1)
	}
	return width
}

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
	s, err := begin(run, p, req)
	if err != nil {
		return nil, err
	}
	if req.Method != problem.Auto && run.Warn != nil {
		s.warn()
	}
	return s.finish()
}

// warn says, before the long part of a run, that the width may be too much for it.
func (s *searcher) warn() {
	switch {
	case s.best == nil && s.narrowest != nil:
		s.run.Warn(fmt.Sprintf("the first decomposition has width %d, and this method takes up to %d; a narrower one may not exist", s.width(), s.problem.MaxWidth()))
	case s.best != nil && s.best.Work > heavyWork:
		s.run.Warn(fmt.Sprintf("the first decomposition has width %d, at which this method may take minutes or run out of memory", s.width()))
	}
}

// heavyWork is the estimate from which a run is likely to keep somebody waiting.
const heavyWork = 1 << 28

// begin takes a first look at the decompositions that a request allows.
func begin(run *problem.Run, p Problem, req *problem.Request) (*searcher, error) {
	if err := Check(req); err != nil {
		return nil, err
	}
	opt := treedec.Options{Heuristic: req.Heuristic, First: req.Order, Seed: req.Seed}
	if given := req.Decomposition; given != nil {
		opt = treedec.Options{Start: given, Seed: req.Seed}
		if req.Method != problem.Auto || Watched(run, req) {
			return &searcher{run: run, problem: p, graph: req.Graph, opt: opt, best: planGiven(p, req.Graph, given)}, nil
		}
	}
	s, err := newSearcher(run, p, req.Graph, opt)
	if err != nil {
		return nil, problem.Refuse("%v", err).Offer(ownDecomposition())
	}
	return s, nil
}

// finish gives the plan after a thorough search, or says why there is none.
func (s *searcher) finish() (*Plan, error) {
	s.improve(treedec.Thorough)
	switch {
	case s.best != nil:
		return s.best, nil
	case s.narrowest == nil:
		return nil, s.tooWide("the given decomposition has", "; leave it out, and a narrower one may be found")
	case len(s.opt.First) > 0:
		return nil, s.tooWide("the elimination order has", "; try another order")
	}
	return nil, s.tooWide("the best decomposition found has", "; "+s.run.Advice)
}

// A larger graph than this has too many nodes for anybody to step through.
const (
	mostWatchedVertices = 30
	mostWatchedEdges    = 60
)

// Watched reports whether Auto should forgo its shortcuts, because somebody is
// there to watch the dynamic program and the graph is small enough to follow.
func Watched(run *problem.Run, req *problem.Request) bool {
	return run.Trace.On() && req.Graph.N() <= mostWatchedVertices && len(req.Graph.Edges) <= mostWatchedEdges
}

func (s *searcher) tooWide(what, advice string) error {
	return &problem.LimitError{Cause: fmt.Sprintf("%s width %d, and the dynamic program takes up to width %d%s", what, s.width(), s.problem.MaxWidth(), advice)}
}

func planGiven(p Problem, g *graph.Graph, d *treedec.Decomposition) *Plan {
	if d.Width() > p.MaxWidth() {
		return nil
	}
	plan := NewPlan(p, g, d.Nice(g))
	plan.origin = origin{width: d.Width(), name: fromTheFile, given: d}
	return plan
}

func planFound(p Problem, g *graph.Graph, e *treedec.Elimination, byHand int) *Plan {
	if e.Width() > p.MaxWidth() {
		return nil
	}
	plan := NewPlan(p, g, e.Nice(g))
	plan.origin = origin{width: e.Width(), name: e.By, elimination: e, byHand: byHand}
	switch {
	case byHand > 0:
		plan.origin.name = "your order"
	case e.By == "given":
		plan.origin.name = fromTheFile
	}
	return plan
}
