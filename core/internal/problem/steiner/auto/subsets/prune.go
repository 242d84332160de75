package subsets

import (
	"cmp"
	"slices"

	"repsets/core/internal/problem/steiner/auto/bound"
	"repsets/core/internal/problem/steiner/auto/network"
)

// pruner recognises entries that are no part of a lightest tree.
type pruner struct {
	dual     *bound.Dual
	limit    int64
	slack    int64   // the most reduced cost that a tree under the limit has
	fromRoot []int64 // the least reduced cost of a path from the root

	distance []int64 // to the nearest terminal
	nearest  []set   // that terminal
	links    []link  // a lightest spanning tree of the terminals, shortest link first
	attach   map[set]attachment
}

// link is a path between two terminals.
type link struct {
	ends   set
	length int64
}

// attachment is what it costs to join a set to the terminals outside it.
type attachment struct {
	link   int64 // the shortest path from one of its terminals to one outside
	weight int64 // the lightest known tree through the set and one outside
}

func newPruner(meter *network.Meter, g *network.Net, dual *bound.Dual, limit int64) *pruner {
	p := &pruner{dual: dual, limit: limit, slack: dual.Slack(limit), nearest: make([]set, g.N()), attach: map[set]attachment{}}
	p.fromRoot, _ = g.Nearest(meter, []int{dual.Root}, dual.Reduced, network.FromSources)
	terminals := g.Terminals()
	distance, region := g.Nearest(meter, terminals, g.Weights(), network.FromSources)
	for v, t := range region {
		i, _ := slices.BinarySearch(terminals, t)
		p.nearest[v] = 1 << i
	}
	p.distance = distance

	length := func(e network.Edge) int64 { return distance[e.End[0]] + e.W + distance[e.End[1]] }
	between := slices.DeleteFunc(slices.Clone(g.Edges), func(e network.Edge) bool { return region[e.End[0]] == region[e.End[1]] })
	slices.SortFunc(between, func(e, f network.Edge) int { return cmp.Compare(length(e), length(f)) })
	joined := network.NewSets(g.N())
	for _, e := range between {
		if u, v := e.End[0], e.End[1]; joined.Union(region[u], region[v]) {
			p.links = append(p.links, link{p.nearest[u] | p.nearest[v], length(e)})
		}
	}
	return p
}

// tooHeavy reports whether every tree that holds e reaches the limit: it pays
// the reduced costs of e and of a path from the root to e's vertex.
func (p *pruner) tooHeavy(e entry) bool {
	return e.weight >= p.limit || e.reduced+p.fromRoot[e.v] > p.slack
}

// outdone reports whether e weighs more than some tree that joins its set to a
// terminal outside. The rest of a solution holds that terminal, so the lighter
// tree could take e's place.
func (p *pruner) outdone(e entry) bool {
	a, known := p.attach[e.s]
	if e.weight > a.weight && known {
		return true
	}
	if !known {
		leaves := slices.IndexFunc(p.links, func(l link) bool { return l.ends&e.s != 0 && l.ends&^e.s != 0 })
		a = attachment{p.links[leaves].length, network.Far}
	}
	onward := a.link
	if p.nearest[e.v]&e.s == 0 {
		onward = min(onward, p.distance[e.v])
	}
	if e.weight+onward < a.weight {
		p.attach[e.s] = attachment{a.link, e.weight + onward}
	}
	return false
}
