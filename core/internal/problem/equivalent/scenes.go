package equivalent

import (
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/subset"
)

// inWhole gives the numbers that the part's arcs have in the whole graph.
func (p *part) inWhole(arcs []int) []int {
	whole := make([]int, len(arcs))
	for at, i := range arcs {
		whole[at] = p.edges[i]
	}
	return whole
}

func (p *part) mark(role trace.Role, legend string, arcs []int) []trace.Mark {
	return p.markArcs(role, legend, p.inWhole(arcs))
}

// picture shows some kinds of mark, and tags the root. As far as there is room, it
// also marks the root and dims the other components.
func (p *part) picture(kinds ...[]trace.Mark) trace.Picture {
	root := p.vertices[p.root]
	if len(kinds) < trace.MaxHighlights {
		kinds = append(kinds, []trace.Mark{{Role: trace.RoleStart, Shape: trace.Shape{Vertices: []int{root}}, Legend: "the root"}})
	}
	if len(kinds) < trace.MaxHighlights {
		kinds = slices.Insert(kinds, 0, p.dimmed())
	}
	return trace.Picture{Graph: slices.Concat(kinds...), Tags: []trace.Tag{{Vertex: root, Text: "root"}}}
}

// dimmed marks the vertices outside the part, if there are any.
func (p *part) dimmed() []trace.Mark {
	if p.own.N() == p.graph.N() {
		return nil
	}
	return []trace.Mark{{Role: trace.RoleFuture, Shape: trace.Shape{Vertices: others(p.graph.N(), p.vertices)}}}
}

func (p *part) name() string {
	return english.Braces(subset.First(p.own.N()), func(v int) string { return p.own.Labels[v] })
}

// showWayBack traces the common arcs of each part's best completion back to the first row.
func (in *instance) showWayBack() {
	var ends []cell.Ref
	cells := 0
	for _, c := range in.winners {
		ends = append(ends, c.origin)
		cells += len(c.common)
	}
	in.table.WayBack(cells, completeLine, ends...)
}

// showMatroids says what the table is for. The first component also shows its matroids one by one.
func (p *part) showMatroids() {
	if p.own.N() == 2 {
		return // Every arc touches the root, so the table is empty.
	}
	root := p.own.Labels[p.root]
	p.run.Trace.Scene(func() trace.Scene {
		return trace.Scene{
			Title: "Four matroids", Line: componentLine, Picture: p.picture(),
			Say: trace.Say{
				What: fmt.Sprintf("%s needs a tree of paths out of %s, and one into %s.", p.name(), root, root),
				Why:  "These are its out-branching and in-branching. An arc that serves in both is paid for once, so the table looks for common arcs.",
			},
			Facts: [][]string{
				{"matroid", "for the", "a set of arcs is independent if"},
				{"1 graphic", "out-branching", "it has no cycle"},
				{"2 graphic", "in-branching", "it has no cycle"},
				{"3 partition", "out-branching", "no two enter one vertex, none enters " + root},
				{"4 partition", "in-branching", "no two leave one vertex, none leaves " + root},
			},
		}
	})
	if !p.explained {
		p.explained = true
		p.run.Trace.Scene(p.graphicScene)
		p.run.Trace.Scene(func() trace.Scene { return p.partitionScene(3, "enters", "out", p.own.In()) })
		p.run.Trace.Scene(func() trace.Scene { return p.partitionScene(4, "leaves", "in", p.own.Out()) })
	}
}

// graphicScene shows a spanning tree, and an arc that would close a cycle with it.
func (p *part) graphicScene() trace.Scene {
	around := p.own.Around()
	seen := make([]bool, p.own.N())
	seen[p.root] = true
	var tree []int
	for queue := []int{p.root}; len(queue) > 0; queue = queue[1:] {
		for _, a := range around[queue[0]] {
			if !seen[a.To] {
				seen[a.To] = true
				queue = append(queue, a.To)
				tree = append(tree, a.Edge)
			}
		}
	}
	extra := slices.DeleteFunc(subset.First(len(p.own.Edges)), func(i int) bool { return slices.Contains(tree, i) })[:1]
	return trace.Scene{
		Title: "Matroids 1 and 2: graphic", Line: componentLine,
		Picture: p.picture(p.mark(trace.RoleCurrent, "independent", tree), p.mark(trace.RoleDropped, "would close a cycle", extra)),
		Say: trace.Say{
			What: "Matroids 1 and 2: neither branching may have a cycle, whichever way its arcs run.",
			Why:  fmt.Sprintf("A matroid is such a rule for which sets are independent. These %s obey it, and with %s they would not.", arcCount(len(tree)), arcName(p.own, extra[0])),
		},
		Facts: [][]string{{"arcs", "independent"}, {arcNames(p.own, tree), "✓"}, {"those and " + arcName(p.own, extra[0]), "✕"}},
	}
}

func (p *part) partitionScene(number int, verb, way string, classes graph.Adjacency) trace.Scene {
	root := p.own.Labels[p.root]
	scene := trace.Scene{Title: fmt.Sprintf("Matroid %d: partition", number), Line: componentLine, Facts: [][]string{{"vertex", "at most", "of the arcs"}}}
	var marks, barred []trace.Mark
	for v, class := range classes {
		arcs := make([]int, len(class))
		for i, a := range class {
			arcs[i] = a.Edge
		}
		if v == p.root {
			barred = p.mark(trace.RoleDropped, verb+" the root", arcs)
			scene.Facts = append(scene.Facts, []string{root, "0", arcNames(p.own, arcs)})
			continue
		}
		group := p.mark(trace.RoleGroup, "", arcs)[0]
		group.Shape.Vertices = []int{p.vertices[v]}
		marks = append(marks, group)
		scene.Facts = append(scene.Facts, []string{p.own.Labels[v], "1", arcNames(p.own, arcs)})
	}
	scene.Picture = p.picture(marks, barred)
	scene.Say = trace.Say{
		What: fmt.Sprintf("Matroid %d: the %s-branching %s each vertex once, and never %s %s.", number, way, verb, verb, root),
		Why:  fmt.Sprintf("So it takes one arc of each tint. Any %s that obey this and have no cycle are an %s-branching.", arcCount(p.own.N()-1), way),
	}
	return scene
}

// showCompletion shows the best kept set with its out-branching, its in-branching, and both.
func (p *part) showCompletion(f *finisher) {
	if !p.run.Trace.On() {
		return
	}
	if len(f.improvements) == 0 {
		p.run.Trace.Scene(func() trace.Scene {
			return trace.Scene{
				Title: "Completing the kept sets", Line: completeLine, Picture: p.picture(p.mark(trace.RoleKept, "the best", f.best.arcs)),
				Say: trace.Say{What: "No kept set completes to anything better than the search found.", Why: "So the search's arcs are the best there are."},
			}
		})
		return
	}
	c := f.improvements[len(f.improvements)-1]
	if len(c.common) > 0 {
		p.winners = append(p.winners, c)
	}
	root := p.own.Labels[p.root]
	own := func(branching []int) []int {
		return slices.DeleteFunc(slices.Clone(branching), func(i int) bool { return slices.Contains(c.common, i) })
	}
	common := p.mark(trace.RoleKept, "common arcs", c.common)
	out := p.mark(trace.RoleFirst, "out-branching", own(c.out))
	in := p.mark(trace.RoleSecond, "in-branching", own(c.in))
	show := func(what, why string, marks ...[]trace.Mark) {
		p.run.Trace.Scene(func() trace.Scene {
			return trace.Scene{Title: "Completing the kept sets", Line: completeLine, Facts: f.facts(), Picture: p.picture(marks...), Say: trace.Say{What: what, Why: why}}
		})
	}
	if p.own.N() == 2 {
		show(fmt.Sprintf("%s needs both its arcs.", p.name()), fmt.Sprintf("One is the out-branching from %s, and the other the in-branching.", root), out, in)
		return
	}
	best := fmt.Sprintf("Of all the kept sets, {%s} completes best.", arcNames(p.own, c.common))
	if len(c.common) == 0 {
		best = "No kept set completes better than the empty one."
	}
	show(best, "Each kept set is completed to the two lightest branchings that hold it, by Edmonds' algorithm. Hopeless sets are skipped.", common)
	show(fmt.Sprintf("The out-branching adds %s.", arcNames(p.own, own(c.out))), fmt.Sprintf("With these and the common arcs, %s reaches every vertex.", root), out, common)
	show(fmt.Sprintf("The in-branching adds %s.", arcNames(p.own, own(c.in))), fmt.Sprintf("With these and the common arcs, every vertex reaches %s.", root), in, common)
	show(fmt.Sprintf("Together they keep %s strong with %s.", p.name(), p.size(len(f.best.arcs), f.best.weight)),
		fmt.Sprintf("Any vertex gets to any other by way of %s.", root), out, in, common)
}

// facts lists the sets whose completions were the best so far.
func (f *finisher) facts() [][]string {
	facts := [][]string{{"common arcs, best so far", "arcs in all"}}
	if f.weighted {
		facts[0][1] = "weight in all"
	}
	for _, c := range f.improvements[max(len(f.improvements)-mostFacts, 0):] {
		facts = append(facts, []string{arcNames(f.own, c.common), c.weight.String()})
	}
	return facts
}

func (p *part) showSearch(best solution, nodes int, settled bool) {
	p.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "Branch and bound", Line: componentLine}
		scene.Picture.Graph = slices.Concat(p.dimmed(), p.mark(trace.RoleKept, "the best found", best.arcs))
		scene.Say.What = fmt.Sprintf("A search keeps %s strong with %s.", p.name(), p.size(len(best.arcs), best.weight))
		scene.Say.Why = fmt.Sprintf("Lower bounds ruled out anything better after %s, so no table was needed.", english.Counted(nodes, "branch", "branches"))
		if !settled {
			scene.Say.Why = fmt.Sprintf("After %d branches it could not rule out something better, so the table takes over.", nodes)
		}
		return scene
	})
}
