package graphio

import (
	"errors"
	"math"
	"strings"
)

// stpReader reads SteinLib's sections, which PACE 2018 took over and gave one for a decomposition.
type stpReader struct {
	*lines
	b                 *builder
	hasNodes          bool
	edges, terminals  tally
	decomposition     *tdReader
	skippedAttributes bool
}

// tally sets what a header claims beside what follows it.
type tally struct{ line, claimed, found int }

func (t tally) check(noun string) error {
	if t.line == 0 {
		return nil
	}
	return promised(t.line, noun, t.claimed, t.found)
}

func readSTP(b *builder, text string) error {
	r := &stpReader{lines: &lines{text: text}, b: b}
	for r.next() {
		switch word := r.word(); {
		case is(word, "section"):
			r.section(strings.ToLower(r.word()))
		case is(word, "eof"):
			r.text = ""
		case !is(word, "33D32945", "c") && !isComment(word):
			r.fail("%.40q is outside any SECTION", word)
		}
	}
	if r.err == nil && !r.hasNodes {
		return errors.New(`the file has no SECTION Graph with a line "Nodes"`)
	}
	r.checkTotals()
	if r.skippedAttributes {
		b.notice("ignored the prizes and roots among the terminals")
	}
	return r.err
}

func (r *stpReader) checkTotals() {
	for _, err := range []error{r.edges.check("edge"), r.terminals.check("terminal")} {
		if r.err == nil {
			r.err = err
		}
	}
	if r.err == nil && r.decomposition != nil {
		r.b.Decomposition, r.err = r.decomposition.finish()
	}
}

func (r *stpReader) section(name string) {
	start := r.number
	for r.next() {
		switch word, _ := cutWord(r.rest); {
		case is(word, "end"):
			return
		case r.comment():
			r.word()
			r.label(r.b)
		case name == "graph":
			r.graphLine()
		case name == "terminals":
			r.terminalLine()
		case name == "coordinates":
			r.coordinateLine()
		case name == "tree":
			if r.decomposition == nil {
				r.decomposition = &tdReader{lines: r.lines, vertices: r.b.Graph.N()}
			}
			r.decomposition.line()
		}
	}
	r.fail("the file ends inside the SECTION of line %d, which has no END", start)
}

func (r *stpReader) graphLine() {
	switch word := r.word(); {
	case is(word, "nodes") && !r.hasNodes:
		r.check(r.b.numbered(1, r.vertexCount()))
		r.hasNodes = true
	case is(word, "edges", "arcs"):
		r.edges.line, r.edges.claimed = r.number, r.edges.claimed+r.edgeCount()
		r.b.Graph.Directed = r.b.Graph.Directed || is(word, "arcs")
	case is(word, "e", "a") && !r.hasNodes:
		r.fail(`an edge comes before the line "Nodes"`)
	case is(word, "e", "a"):
		r.edgeLine(senseOf(is(word, "a")))
		r.edges.found++
	case !is(word, "c"):
		r.fail("a line of SECTION Graph cannot start with %.40q here", word)
	}
}

// edgeLine also takes an arc with a second cost, which is that of the way back.
func (r *stpReader) edgeLine(s sense) {
	if s != oneWay || len(strings.Fields(r.rest)) != 4 {
		r.edge(r.b, s)
		return
	}
	u, v := r.index("vertex", r.b.Graph.N()), r.index("vertex", r.b.Graph.N())
	if there, back := r.word(), r.word(); there == back {
		r.check(r.b.weighted(u, v, twoWay, there))
	} else {
		r.check(r.b.weighted(u, v, oneWay, there))
		r.check(r.b.weighted(v, u, oneWay, back))
	}
}

func (r *stpReader) terminalLine() {
	switch word := r.word(); {
	case is(word, "terminals"):
		r.terminals.line, r.terminals.claimed = r.number, r.count("terminals", math.MaxInt32, errManyVertices)
	case is(word, "t", "tp"):
		if v := r.index("terminal", r.b.Graph.N()); r.err == nil {
			r.b.details[v].terminal = true
		}
		r.terminals.found++
		r.skippedAttributes = r.skippedAttributes || is(word, "tp")
	case is(word, "root", "rootp"):
		r.skippedAttributes = true
	case !is(word, "c"):
		r.fail("a line of SECTION Terminals cannot start with %.40q", word)
	}
}

func (r *stpReader) coordinateLine() {
	if !is(r.word(), "dd") {
		return
	}
	if v := r.index("vertex", r.b.Graph.N()); r.err == nil {
		r.b.describeVertex(v, "x", r.word())
		r.b.describeVertex(v, "y", r.word())
	}
}
