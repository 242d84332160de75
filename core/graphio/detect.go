package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"repsets/core/graph"
)

// fit is how strongly a text without a mark speaks for a reader. A reader may set it before it finds a fault.
type fit int

const (
	// possible is offered, but never taken without being asked for.
	possible fit = iota - 1
	// usual is that of a table.
	usual
	likely
	// sure rules a table out, even if the reader then finds a fault.
	sure
)

// errUnfit is a reader's way to say that the text is not of its kind at all.
var errUnfit = errors.New("the file is not in that format")

// attempt is what one reader has made of a text.
type attempt struct {
	reader
	*builder
	err error
}

func (r reader) try(text string, opt Options) attempt {
	b := newBuilder(r.format, opt)
	err := r.read(b, text)
	if err == nil {
		err = b.finish()
	}
	return attempt{r, b, err}
}

// choose reads a text in the format whose mark it bears. If it bears none, every reader that needs no mark tries all of it.
func choose(text string, opt Options) attempt {
	format, err := markOf(text)
	if format = cmp.Or(opt.Format, format); format != "" {
		return readerOf(format).try(text, opt)
	}
	if err != nil {
		return attempt{builder: newBuilder("", opt), err: err}
	}
	table := readerOf("edges").try(text, opt)
	attempts := []attempt{table}
	for _, r := range readers() {
		if r.unmarked && opt.Header == "" { // Only a table has a header to speak of.
			if a := r.try(text, opt); !errors.Is(a.err, errUnfit) {
				attempts = append(attempts, a)
			}
		}
	}
	best := strongest(attempts)
	// A table that comes to the same has the better claim to the name of an edge list.
	if best.err == nil && table.err == nil && is(best.format, "arrows", "counted") && sameGraph(&best.File, &table.File) {
		table.fit = best.fit
		best = table
	}
	for _, other := range attempts {
		if other.err == nil && other.builder != best.builder && (best.fit < sure || other.fit > usual) {
			best.mention(other)
		}
	}
	return best
}

// strongest is the reading that is taken, or the fault that is reported.
func strongest(attempts []attempt) attempt {
	rank := func(a attempt) int {
		switch {
		case a.fit == possible:
			return 0
		case a.err == nil && a.fit > usual:
			return 20 + int(a.fit)
		case a.fit == sure:
			return 20
		case a.err == nil:
			return 10
		}
		return 1 + int(a.fit)
	}
	return slices.MaxFunc(attempts, func(a, b attempt) int { return rank(a) - rank(b) })
}

// mention names another reading and its flag, unless that gives the same graph.
func (a *attempt) mention(other attempt) {
	format := other.format
	if format == "edges" {
		format = other.Format
	}
	switch title := readerOf(format).title; {
	case a.err != nil:
		a.err = fmt.Errorf("%w; if the file is %s, use --format %s", a.err, title, format)
		a.offerFormat(format)
	case !sameGraph(&a.File, &other.File):
		a.doubt(format)
	}
}

// sameGraph compares by labels, whatever the order of the vertices and edges.
func sameGraph(a, b *File) bool {
	g, h := a.Graph, b.Graph
	if g.Directed != h.Directed || g.N() != h.N() || len(g.Edges) != len(h.Edges) || len(a.Terminals) != len(b.Terminals) {
		return false
	}
	place := make(map[string]int, h.N())
	for v, label := range h.Labels {
		place[label] = v
	}
	image := make([]int, g.N())
	for v, label := range g.Labels {
		var known bool
		if image[v], known = place[label]; !known {
			return false
		}
	}
	weights := make(map[[2]int]graph.Weight, len(h.Edges))
	for _, e := range h.Edges {
		weights[h.Key(e.U, e.V)] = e.W
	}
	return !slices.ContainsFunc(g.Edges, func(e graph.Edge) bool {
		w, there := weights[h.Key(image[e.U], image[e.V])]
		return !there || w != e.W
	})
}

// sampled is how many lines tell what kind of text it is.
const sampled = 200

// mostLines reports whether more than half of the first lines pass a test. Comments do not count.
func mostLines(text string, test func(line string) bool) bool {
	seen, passed := 0, 0
	for l := (&lines{text: text}); seen < sampled && l.next(); {
		if l.comment() {
			continue
		}
		seen++
		if test(l.rest) {
			passed++
		}
	}
	return 2*passed > seen
}
