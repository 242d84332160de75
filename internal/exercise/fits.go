package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// poseFits asks which paths of a cell fit which Ys. The first path fits one that no edge holds together.
func poseFits(r *rand.Rand) Exercise {
	n := network{mesh(r, 4, 11)}
	v := r.IntN(n.N())
	paths := n.thirdRow()[v]
	ys := shuffled(r, slices.DeleteFunc(subsets(n.N(), 2), func(y set) bool { return y.has(v) }))[:4]
	scattered := func(y set) bool { return edgeBetween(&n.Graph, y.elements()[0], y.elements()[1]) < 0 }
	if len(paths) != 3 || len(n.Around()[v]) < 2 || !slices.ContainsFunc(ys, func(y set) bool { return scattered(y) && !y.meets(paths[0].set()) }) {
		return nil
	}
	g := grid{
		page:  sheet.Sheet{Ask: "Tick each box where the path fits that Y.", Figure: &sheet.Figure{Drawing: n.Drawing}},
		title: cellName(3, v) + " against four Ys", kind: sheet.Tick, corner: "path",
		name: func(i, j int) string { return fmt.Sprintf("%v fits %v", paths[i], ys[j]) },
		hints: []string{
			"Compare the letters of the path with the letters of Y. You do not need the edges.",
			"Tick a box just when no letter occurs in both.",
		},
		end: say("Only the vertices decide which path fits which Y.", "That is why a cell can be pruned without looking at the rest of the graph."),
	}
	for _, p := range paths {
		g.rows = append(g.rows, p.cell())
	}
	for _, y := range ys {
		g.columns = append(g.columns, text(y.String()).In(trace.RoleY).Showing(markY(y)))
	}
	g.entry = func(i, j int) (bool, *sheet.Remark) {
		p, y := paths[i], ys[j]
		if shared := p.set() & y; shared != 0 {
			return false, say(fmt.Sprintf("%v does not fit %v.", p, y), fmt.Sprintf("Both hold %s, which the whole path would visit twice.", shared.list())).
				Showing(p.mark(trace.RoleDropped), markY(y))
		}
		why := "They share no vertex."
		if scattered(y) {
			why += fmt.Sprintf(" No edge joins %s, but fitting does not ask for one.", y.list())
		}
		return true, say(fmt.Sprintf("%v fits %v.", p, y), why).Showing(p.mark(trace.RoleKept), markY(y))
	}
	if !g.mixed() {
		return nil
	}
	return g
}
