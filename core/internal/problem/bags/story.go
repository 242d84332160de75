package bags

import (
	"fmt"
	"strings"

	"repsets/core/internal/problem"
	"repsets/core/trace"
	"repsets/core/treedec"
	"repsets/internal/english"
)

// The lines of the pseudocode.
const (
	lineDecompose = 0
	lineGather    = 2
	lineJudge     = 4
	lineAnswer    = 5
)

func (s *solver) code() []string {
	judge := "    keep it if its vector is independent"
	if s.Method == problem.None {
		judge = "    keep it unless a kept one connects the same"
	}
	return []string{
		"decompose the graph, and make the tree nice", s.Words.Each,
		"  gather the forests from the node's children",
		"  for each forest, lightest first:", judge, s.Words.Last,
	}
}

// label says what a node does: "introduce c".
func (p *Plan) label(at *Node) string {
	switch at.Kind {
	case treedec.Introduce:
		return "introduce " + p.Graph.Labels[at.Vertex]
	case treedec.IntroduceEdge:
		return "edge " + list(p.Graph, p.about(at), english.Link(p.Graph.Directed))
	case treedec.Forget:
		return "forget " + p.Graph.Labels[at.Vertex]
	case treedec.Join:
		return "join"
	}
	return "leaf"
}

// gain says what a solution takes at a node: "the edge d–f (2)".
func (p *Plan) gain(at *Node) string {
	if at.Kind == treedec.Forget {
		return "the vertex " + p.Graph.Labels[at.Vertex]
	}
	return fmt.Sprintf("the %s (%v)", p.label(at), p.Graph.Edges[at.Edge].W)
}

// fits says what a forest does with a completion.
func (g Goal) fits() string {
	return [...]string{Tree: "makes a tree", Tour: "makes one cycle", Connected: "makes one component", Acyclic: "closes no cycle"}[g]
}

func (g Goal) promise() string {
	return fmt.Sprintf("So whatever %s with it does the same with one of those, which weighs no more.", g.fits())
}

func (g Goal) yMeaning() string {
	if g == Tour {
		return "the pairs of loose ends that the rest of the cycle connects"
	}
	return "the connections that the rest of a solution makes in the bag"
}

// sayMatrix says how a determinant's matrix is made. Shortened says that it lacks an edge of Y.
func (o *opened) sayMatrix(shortened bool) string {
	if len(o.open) < 2 {
		return "With fewer than two vertices there is nothing to connect: the matrix is empty, and its determinant is 1."
	}
	origin := fmt.Sprintf("Each edge has a column with a 1 at both its ends. The row of %s is left out, as it is the sum of the others.", o.names()[0])
	if shortened {
		origin += " So is the last edge of Y: a cycle less one edge is a tree."
	}
	if o.state.With(Open)&Star != 0 && o.Star {
		origin += starSentence
	}
	return origin
}

const starSentence = " The extra vertex ★ ties the path's two ends."

// explainStar says what ★ is, where a sentence has it.
func explainStar(say trace.Say) trace.Say {
	if strings.Contains(say.What+say.Why, "★") && !strings.Contains(say.Why, "extra vertex") {
		say.Why += starSentence
	}
	return say
}

// statuses says in words what a state says of each vertex.
func (p *Plan) statuses(v View) []trace.Status {
	statuses := make([]trace.Status, len(v.Bag))
	for i, u := range v.Bag {
		mark := p.Words.Marks[v.Marks[i]]
		statuses[i] = trace.Status{Vertex: u, Name: v.Name(u), Open: v.Marks[i]&Open != 0, Tag: mark.Tag, Words: mark.Words}
		if u == p.Graph.N() {
			statuses[i].Words = "the extra vertex that ties the path's two ends, " + mark.Words
		}
	}
	return statuses
}

// why is the problem's reason for the candidates of a state.
func (p *Plan) why(at *Node, state State) string {
	site := Site{Kind: at.Kind, Vertex: at.Vertex, MarkU: state.Of(at.U), MarkV: state.Of(at.V)}
	if about := p.Graph.Names(p.about(at)); len(about) > 0 {
		site.U, site.V = about[0], about[len(about)-1]
	}
	return p.Words.Why(site)
}

// sayGathering opens a cell.
func (c *recorded) sayGathering() trace.Say {
	found := fmt.Sprintf("%s with %s.", english.Counted(c.offered, "candidate", "candidates"), c.title())
	say := trace.Say{Why: c.why(c.Node, c.state)}
	switch c.Kind {
	case treedec.Leaf:
		say.What = "Start a branch with an empty bag and the empty partial solution."
	case treedec.Introduce:
		say.What = fmt.Sprintf("Bring %s into the bag: %s", c.Graph.Labels[c.Vertex], found)
	case treedec.IntroduceEdge:
		say.What = fmt.Sprintf("Add the %s: %s", c.label(c.Node), found)
	case treedec.Forget:
		say.What = fmt.Sprintf("Forget %s, whose edges have all been seen: %s", c.Graph.Labels[c.Vertex], found)
	case treedec.Join:
		say.What = fmt.Sprintf("Glue %s from the two branches: %s", english.Counted(c.pairs(), "pair", "pairs"), found)
	}
	return explainStar(say)
}

// action names a move at a node that is no join.
func (p *Plan) action(at *Node, move Move) string {
	switch {
	case at.Kind == treedec.Introduce:
		return fmt.Sprintf("Bring in %s, %s", p.Graph.Labels[at.Vertex], p.Words.Marks[move.To.Of(at.V)].Words)
	case at.Kind == treedec.Forget && move.Connect:
		return "End the path at " + p.Graph.Labels[at.Vertex]
	case at.Kind == treedec.Forget:
		return "Forget " + p.Graph.Labels[at.Vertex]
	case move.Take:
		return "Take " + p.gain(at)
	case p.Words.Counted != nil: // A solution of vertices has no say about edges.
		return "Add the " + p.label(at)
	}
	return fmt.Sprintf("Leave the %s out", p.label(at))
}

// weighed is a forest with its weight: "ab | c (4)".
func weighed(p trace.Piece) string { return fmt.Sprintf("%s (%v)", p.Label, p.Weight) }

// obstacle is why a set is left behind: in two or three words, and as a clause with its reason.
type obstacle struct {
	reason string
	trace.Say
}

// refusedBy words a refusal of the rules.
func (p *Plan) refusedBy(fault Fault, culprit string) obstacle {
	say := p.Words.Faults[fault]
	return obstacle{fmt.Sprintf(string(fault), culprit), trace.Say{What: fmt.Sprintf(say.What, culprit), Why: fmt.Sprintf(say.Why, culprit)}}
}

// stoppedBy words a fate. It gives no reason for a set that goes on.
func (p *Plan) stoppedBy(at *Node, result fate) obstacle {
	var reason, why string
	switch {
	case result == closesCycle && p.Goal == Tour:
		reason = "closes a cycle"
		why = "That cycle would miss some vertices, and no later edge could open it again."
	case result == closesCycle:
		reason = "closes a cycle"
		why = "It connects two vertices that are connected already, and a solution has no cycle."
	case result == fallsApart:
		reason = "closes several cycles"
		why = "Every vertex would have degree 2, but a solution is one cycle through them all."
	case result == cutsOff:
		v := p.Graph.Labels[at.Vertex]
		reason = fmt.Sprintf("cuts %s off", v)
		why = fmt.Sprintf("Nothing connects %s to the rest of the bag, and once it is forgotten no edge can reach it.", v)
	}
	return obstacle{reason, trace.Say{What: "that " + reason, Why: why}}
}

// sayMove tells what a move makes of a set.
func (p *Plan) sayMove(at *Node, move Move, from, made trace.Piece, stop obstacle) trace.Say {
	action := p.action(at, move)
	say := trace.Say{Why: p.why(at, move.To)}
	switch {
	case stop.reason != "":
		say = trace.Say{What: fmt.Sprintf("%s? In %s, %s.", action, weighed(from), stop.What), Why: stop.Why}
	case move.Finish:
		say.What = fmt.Sprintf("%s: %s becomes a whole solution, of weight %v.", action, weighed(from), made.Weight)
	case weighed(from) == weighed(made):
		say.What = fmt.Sprintf("%s: %s passes on as it is.", action, weighed(from))
	default:
		say.What = fmt.Sprintf("%s: %s becomes %s, of weight %v.", action, weighed(from), made.Label, made.Weight)
	}
	return explainStar(say)
}

// sayGlue tells what a join makes of a pair.
func (p *Plan) sayGlue(at *Node, move Move, left, right, made trace.Piece, stop obstacle) trace.Say {
	action := fmt.Sprintf("Glue %s to %s", weighed(left), weighed(right))
	say := trace.Say{Why: p.why(at, move.To)}
	switch {
	case stop.reason != "":
		say = trace.Say{What: fmt.Sprintf("%s: %s.", action, stop.What), Why: stop.Why}
	case move.Finish:
		say.What = fmt.Sprintf("%s: a whole solution, of weight %v.", action, made.Weight)
	default:
		say.What = fmt.Sprintf("%s: %s, of weight %v.", action, made.Label, made.Weight)
	}
	return explainStar(say)
}

// Answer wraps a solution up, with the last scene. The caller adds the witness.
func (p *Plan) Answer(run *problem.Run, req *problem.Request, solution Solution, say trace.Say, marks ...trace.Mark) problem.Answer {
	a := problem.Answer{Found: solution.Found, Value: solution.Weight, Scene: trace.Scene{Say: say, Line: lineAnswer}}
	if req.Method == problem.Auto {
		a.Route = p.route()
	}
	if at := solution.emptyAt; at != nil {
		a.Scene.Nodes = []int{at.Index}
		a.Scene.Say.Why = fmt.Sprintf("No partial solution gets past the node “%s”, and pruning never drops the last one that could be completed.", p.label(at))
	}
	if run.Trace != nil {
		a.Scene.Picture.Graph = marks
	}
	return a
}

func (p *Plan) route() string { return fmt.Sprintf("dynamic program at width %d", p.UsedWidth()) }
