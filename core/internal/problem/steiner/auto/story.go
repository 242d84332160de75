package auto

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/steiner/auto/network"
	"repsets/core/trace"
	"repsets/internal/english"
)

// The lines of the pseudocode.
const (
	lineReduce = iota
	lineSplit
	lineBound
	lineProgram
	lineBranch
	lineAnswer
)

// maxScenes is how many steps that merely shrink the graph a trace shows.
const maxScenes = 12

// story records the steps of the outermost search as scenes on the input graph.
type story struct {
	tracer *trace.Tracer
	graph  *graph.Graph
	unit   graph.Weight
	scenes int
	edges  int          // that the net had in the last scene
	open   network.Tree // the input's edges that those stand for
}

// newStory returns nil for a run that nobody watches.
func newStory(run *problem.Run, req *problem.Request, unit graph.Weight, g *network.Net) *story {
	if !run.Trace.On() {
		return nil
	}
	run.Trace.Begin(trace.Heading{
		Code: []string{
			"fix or delete edges by exchange arguments",
			"solve the blocks between cut vertices apart",
			"delete edges that a lower bound rules out",
			"if narrow, or few terminals: dynamic program",
			"else try a vertex in the tree, then out of it",
			"answer ← the lightest tree found",
		},
		Table: "Shortcuts", Noun: "tree", Weighted: true, Note: "exact shortcuts",
	})
	return &story{tracer: run.Trace, graph: req.Graph, unit: unit, edges: g.M, open: g.Open()}
}

// shows adds a technique to the route, and reports whether to record the step.
func (s *search) shows(t technique) bool {
	s.note(t)
	return s.outermost && s.story != nil
}

// tellShrunk records what reductions or splitting have left of the net.
func (s *search) tellShrunk(t technique, g *network.Net) {
	if !s.shows(t) || g.M == s.story.edges || s.story.scenes >= maxScenes && g.K > 1 {
		return
	}
	left := fmt.Sprintf("%s and %s", english.Counted(g.N(), "vertex", "vertices"), english.Counted(g.M, "edge", "edges"))
	if g.K == 1 {
		left = "nothing to decide"
	}
	if t == splitting {
		s.story.add(g, s.best, lineSplit, trace.Say{
			What: "Solving the smaller blocks on their own leaves " + left + ".",
			Why:  "What a tree does on one side of a cut vertex has no bearing on the other side.",
		})
		return
	}
	s.story.add(g, s.best, lineReduce, trace.Say{
		What: "Fixing and deleting edges leaves " + left + ".",
		Why:  "An edge goes if a detour does as well, and is fixed if it is plainly the best way out of a terminal. A chain counts as one edge.",
	})
}

// tellBound records a lower bound on g's trees, after it has deleted what it can.
func (s *search) tellBound(t technique, g *network.Net, lower int64) {
	settled := lower >= s.limit(g)
	if !s.shows(t) || !settled && s.story.scenes >= maxScenes {
		return
	}
	best := s.story.weight(s.best.W)
	say := trace.Say{
		What: fmt.Sprintf("A lower bound proves that no tree is lighter than the one found, of weight %v.", best),
		Why:  fmt.Sprintf("Every tree must cross each cut between terminals. The %v puts prices on the cuts, and they add up to the bound.", t),
	}
	if !settled {
		say.What = fmt.Sprintf("A tree of weight %v is found, and a lower bound rules out %s.", best, english.Counted(s.story.edges-g.M, "edge", "edges"))
		say.Why = fmt.Sprintf("The %v shows that a lighter tree weighs at least %v, and that none can afford those edges.", t, s.story.weight(g.Paid.W+lower))
	}
	s.story.add(g, s.best, lineBound, say)
}

// tellExhausted records that reductions have left no room for a lighter tree.
func (s *search) tellExhausted() {
	if !s.shows(reductions) || s.best.W >= network.Far {
		return
	}
	say := trace.Say{
		What: fmt.Sprintf("What is left holds no tree lighter than the one found, of weight %v.", s.story.weight(s.best.W)),
		Why:  "Either the edges that a lighter tree could afford do not connect the terminals, or those it must use weigh too much already.",
	}
	s.story.tracer.Scene(func() trace.Scene { return trace.Scene{Say: say, Line: lineBound} })
}

func (s *search) tellBranching(g *network.Net) {
	if s.shows(branching) {
		s.story.add(g, s.best, lineBranch, trace.Say{
			What: fmt.Sprintf("No shortcut shrinks the last %s, so the search branches.", english.Counted(g.M, "edge", "edges")),
			Why:  "A doubtful vertex is tried in the tree and then out of it, with every shortcut again on both sides.",
		})
	}
}

func (s *search) tellSubsets(g *network.Net) {
	if s.shows(terminalSets) {
		s.story.add(g, s.best, lineProgram, trace.Say{
			What: fmt.Sprintf("A dynamic program over the subsets of the last %d terminals finishes.", g.K),
			Why:  "It finds the lightest tree from each vertex to each subset, out of those for smaller subsets.",
		})
	}
}

func (s *search) tellWidth(g *network.Net, width int) {
	if !s.guessing {
		s.route.width = max(s.route.width, width)
	}
	if s.shows(decomposition) {
		s.story.add(g, s.best, lineProgram, trace.Say{
			What: fmt.Sprintf("What is left has width %d, and the dynamic program over its bags finishes.", width),
			Why:  "It is the program of the method Linear, which keeps a representative family of forests in each bag.",
		})
	}
}

func (st *story) weight(w int64) graph.Weight { return graph.Weight(w) * st.unit }

// add records a scene that shows what has become of the input's edges in g.
func (st *story) add(g *network.Net, best network.Tree, line int, say trace.Say) {
	before := st.open
	open := g.Open()
	paid := g.Paid
	facts := [][]string{
		{"Left to solve", ""},
		{"vertices", strconv.Itoa(g.N())},
		{"edges", strconv.Itoa(g.M)},
		{"terminals", strconv.Itoa(g.K)},
		{"weight fixed", st.weight(paid.W).String()},
	}
	fixed := "fixed"
	if best.W < network.Far {
		fixed = "fixed, were there a lighter tree"
		facts = append(facts, []string{"lightest tree found", st.weight(best.W).String()})
	}
	st.scenes++
	st.edges = g.M
	st.open = open
	st.tracer.Scene(func() trace.Scene {
		return trace.Scene{Say: say, Line: line, Title: "Shortcuts", Facts: facts, Picture: st.picture(before, open, paid, fixed)}
	})
}

// picture marks the input's edges that are fixed, that have just gone, and that went earlier.
func (st *story) picture(before, open, paid network.Tree, legend string) trace.Picture {
	const earlier, justNow, fixed, undecided = 0, 1, 2, 3
	fate := make([]int, len(st.graph.Edges))
	for i, edges := range []network.Tree{before, paid, open} {
		for _, e := range edges.Inputs() {
			fate[e] = justNow + i
		}
	}
	marks := []trace.Mark{
		earlier: {Role: trace.RoleFuture, Legend: "deleted earlier"},
		justNow: {Role: trace.RoleDropped, Legend: "deleted"},
		fixed:   {Role: trace.RoleKept, Legend: legend},
	}
	for i, e := range st.graph.Edges {
		if fate[i] != undecided {
			marks[fate[i]].Shape.Edges = append(marks[fate[i]].Shape.Edges, [2]int{e.U, e.V})
		}
	}
	return trace.Picture{Graph: slices.DeleteFunc(marks, func(m trace.Mark) bool { return m.Shape.Edges == nil })}
}
