package graphio

import (
	"fmt"
	"slices"
	"strings"

	"repsets/core/graph"
)

// offer notes another way to read the file.
func (b *builder) offer(title string, change func(opt *Options)) {
	opt := b.given
	change(&opt)
	if opt != b.given && !slices.ContainsFunc(b.others, func(r Reading) bool { return r.Options == opt }) {
		b.others = append(b.others, Reading{strings.Clone(title), opt})
	}
}

func (b *builder) offerFormat(format string) {
	b.offer("as "+readerOf(format).title, func(opt *Options) { opt.Format = format })
}

func (b *builder) offerHeader(header string) {
	b.offer(map[string]string{"yes": "with the first row as a header", "no": "with the first row as data"}[header], func(opt *Options) { opt.Header = header })
}

// doubt says that the file could as well be in another format.
func (b *builder) doubt(format string) {
	b.notice("it was read as %s, but could be %s; --format %s reads it so", readerOf(b.Format).title, readerOf(format).title, format)
	b.offerFormat(format)
}

// guessDirection says why the graph was taken to be directed or not, unless the user has settled that.
func (b *builder) guessDirection(directed bool, why string) {
	switch {
	case b.opt.Directed || b.opt.Undirected:
	case directed:
		b.notice("%s, so the graph is directed; --undirected changes that", why)
		b.offer("as undirected", func(opt *Options) { opt.Undirected = true })
	default:
		b.notice("%s, so the graph is undirected; --directed changes that", why)
		b.offer("as directed", func(opt *Options) { opt.Directed = true })
	}
}

// unmatched finds an arc that has no opposite of the same weight, and reports whether there is one.
func (b *builder) unmatched() (u, v int, found bool) {
	g := graph.Graph{Directed: true, Labels: b.Graph.Labels, Edges: b.Graph.Edges}
	weight := make([]graph.Weight, g.N()) // one more than that of the arc from v
	in := g.In()
	for v, arcs := range g.Out() {
		for _, a := range arcs {
			weight[a.To] = a.W + 1
		}
		if i := slices.IndexFunc(in[v], func(a graph.Arc) bool { return weight[a.To] != a.W+1 }); i >= 0 {
			return in[v][i].To, v, true
		}
		for _, a := range arcs {
			weight[a.To] = 0
		}
	}
	return 0, 0, false
}

// fold keeps one arc of each pair if every arc has its opposite, and otherwise makes the graph directed.
// what names the table or the lists that the arcs came from.
func (b *builder) fold(what string) {
	g := b.Graph
	if g.Directed = true; b.opt.Directed {
		return
	}
	if u, v, found := b.unmatched(); found {
		b.guessDirection(true, fmt.Sprintf("%s not symmetric (see %.40q and %.40q)", what, g.Labels[u], g.Labels[v]))
		return
	}
	b.halve()
}

// halve turns pairs of opposite arcs into edges.
func (b *builder) halve() {
	g := b.Graph
	bare := len(g.Edges) - b.weighed
	g.Directed = false
	g.Edges = slices.DeleteFunc(g.Edges, func(e graph.Edge) bool { return e.U > e.V })
	b.senses = b.senses[:len(g.Edges)]
	clear(b.senses)
	if b.weighed > 0 {
		b.weighed = len(g.Edges) - bare/2
	}
}
