package graphio

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
)

// codeReader makes a graph of a literal: a list of edges, a dict of neighbours, a matrix, or a call that has one of those.
type codeReader struct {
	b *builder
	// sense is what the call around the data says, and weights is Mathematica's list of them.
	sense   sense
	weights []value
}

func readLiteral(b *builder, text string) error {
	all, err := parseLiteral(withoutImports(text))
	if err != nil {
		return err
	}
	r := &codeReader{b: b}
	all.items = slices.DeleteFunc(all.items, func(v value) bool { return v.kind == aWord && is(v.text, "let", "var", "const") })
	switch {
	case len(all.items) == 0:
		return errUnfit
	case slices.ContainsFunc(all.items, isAddition):
		err = r.script(all.items)
	case isEdgePerLine(all.items) && b.opt.Format != "pairs":
		return r.tupleLines(all.items)
	case len(all.items) > 1 && every(all.items, value.isEntry): // Each line assigns to a name, such as V and E.
		err = r.record(all)
	case len(all.items) > 1 || all.items[0].text == "" && r.isEdge(all.items[0]) && !all.items[0].items[0].isList():
		err = r.list(all)
	default:
		err = r.data(all.items[0])
	}
	return cmp.Or(err, b.checkNotEmpty())
}

func (r *codeReader) data(v value) error {
	switch {
	case v.isEntry():
		return r.data(v.items[1])
	case !v.isList():
		return v.fault("%.40q is not a list, a dict or a matrix", v)
	case v.text != "":
		return r.call(v)
	case v.isDict() && isRecord(v):
		return r.record(v)
	case v.isDict():
		return r.dict(v)
	case len(v.items) == 2 && isVertexList(v.items[0], v.items[1]):
		return cmp.Or(r.vertices(v.items[0]), r.edges(v.items[1].items))
	}
	return r.list(v)
}

// isVertexList reports whether two lists are the vertices and the edges, as Sage and Mathematica take them.
func isVertexList(first, second value) bool {
	plain := func(v value) bool { return v.kind == aWord || v.kind == aString }
	return first.isList() && second.isList() && len(first.items) > 0 && every(first.items, plain) && len(second.items) > 0 && !slices.ContainsFunc(second.items, plain)
}

// call reads Graph(…), DiGraph(…), matrix(…) and their like.
func (r *codeReader) call(v value) error {
	switch name := v.text[strings.LastIndex(v.text, ".")+1:]; {
	case name == "DiGraph":
		r.sense, r.b.Graph.Directed = oneWay, true
	case name == "Graph" && v.kind == '(':
		r.sense = twoWay
	}
	if weights, ok := v.get("EdgeWeight"); ok {
		r.weights = weights.items
	}
	v.items = slices.DeleteFunc(v.items, func(item value) bool { return !item.isList() })
	if v.text = ""; len(v.items) == 1 {
		v = v.items[0]
	}
	return r.data(v)
}

func (r *codeReader) vertices(list value) error {
	for _, v := range list.items {
		if _, err := r.b.vertex(v.String()); err != nil {
			return atLine(int(v.line), err)
		}
	}
	return nil
}

func (r *codeReader) isEdge(v value) bool {
	if v.isDict() {
		_, ok := v.get("source", "from", "data")
		return ok
	}
	return v.kind == aPair && !v.isEntry() || v.isList() && (len(v.items) == 2 || len(v.items) == 3) && !slices.ContainsFunc(v.items, func(item value) bool { return item.kind == aPair })
}

// list reads a list of lists in the likeliest of the ways that fit it, and names the others.
func (r *codeReader) list(v value) error {
	b, n := r.b, len(v.items)
	square, zeroDiagonal := isSquare(v.items)
	indexed := areIndexLists(v.items)
	pairs := every(v.items, r.isEdge)
	tuples := pairs && n > 0 && v.items[0].kind == '('
	var formats []string
	for _, shape := range []struct {
		format string
		fits   bool
	}{{"matrix", square && (zeroDiagonal || n > 3)}, {"pairs", pairs}, {"lists", indexed && !tuples}, {"matrix", square && !tuples && n > 2}} {
		if shape.fits && !slices.Contains(formats, shape.format) {
			formats = append(formats, shape.format)
		}
	}
	switch asked := b.opt.Format; {
	case asked == "pairs", asked == "matrix" && square, asked == "lists" && indexed:
		formats = []string{asked}
	case asked == "matrix" || asked == "lists":
		return v.fault("the list is not %s", readerOf(asked).title)
	case len(formats) == 0:
		formats = []string{"pairs"} // Its reader names the item that is no edge.
	}
	b.Format = formats[0]
	for _, other := range formats[1:] {
		b.doubt(other)
	}
	switch b.Format {
	case "matrix":
		return r.matrix(v.items)
	case "lists":
		return r.indexLists(v.items)
	}
	return r.edges(v.items)
}

func entryOf(v value) string {
	switch text := v.number(); {
	case is(text, "true"):
		return "1"
	case is(text, "false") || strings.HasSuffix(text, ".inf"):
		return ""
	default:
		return text
	}
}

func isSquare(rows []value) (square, zeroDiagonal bool) {
	zeroDiagonal = true
	for i, row := range rows {
		if !row.isList() || len(row.items) != len(rows) || !every(row.items, func(v value) bool { return isAbsent(entryOf(v)) || isNumber(entryOf(v)) }) {
			return false, false
		}
		zeroDiagonal = zeroDiagonal && isAbsent(entryOf(row.items[i]))
	}
	return len(rows) > 1, zeroDiagonal
}

// areIndexLists reports whether row i could list the neighbours of vertex i, counted from 0.
func areIndexLists(rows []value) bool {
	named := make([]int, len(rows))
	for i, row := range rows {
		if row.kind != '[' || row.text != "" {
			return false
		}
		for _, item := range row.items {
			v, err := strconv.Atoi(item.text)
			if err != nil || v < 0 || v >= len(rows) || v == i || named[v] == i+1 {
				return false
			}
			named[v] = i + 1
		}
	}
	return len(rows) > 1
}

func (r *codeReader) matrix(rows []value) error {
	r.b.twice = true
	err := r.b.numbered(0, len(rows))
	for u, row := range rows {
		for v := 0; v < len(rows) && err == nil; v++ {
			if entry := entryOf(row.items[v]); !isAbsent(entry) {
				err = atLine(int(row.line), r.b.weighted(u, v, unstated, entry))
			}
		}
	}
	return r.fold(err, "the matrix is")
}

func (r *codeReader) indexLists(rows []value) error {
	r.b.twice = true
	err := r.b.numbered(0, len(rows))
	for u, row := range rows {
		for i := 0; i < len(row.items) && err == nil; i++ {
			v, _ := strconv.Atoi(row.items[i].text) // areIndexLists has read it.
			err = r.b.edge(u, v, unstated)
		}
	}
	return r.fold(err, "the lists are")
}

// fold settles the direction of a graph whose edges may be listed at both ends, unless err is set.
func (r *codeReader) fold(err error, what string) error {
	if err != nil || r.sense == oneWay {
		return err
	}
	if _, _, lopsided := r.b.unmatched(); !lopsided || r.sense == unstated {
		r.b.fold(what)
	}
	return nil
}

func (r *codeReader) edges(list []value) error {
	if r.weights != nil && len(r.weights) != len(list) {
		return errors.New("EdgeWeight has " + plural(len(r.weights), "number") + " for " + plural(len(list), "edge"))
	}
	for i, v := range list {
		var err error
		switch {
		case v.isDict() && len(v.items) > 0:
			err = r.element(v)
		case !r.isEdge(v):
			return v.fault("%.40s is not an edge such as (1, 2) or (1, 2, 5); and a matrix must be square", v)
		default:
			err = r.edge(v)
		}
		if err == nil && r.weights != nil && len(r.b.Graph.Edges) > 0 {
			err = r.b.weigh(r.b.lastEdge(), r.weights[i].number())
		}
		if err != nil {
			return atLine(int(v.line), err)
		}
	}
	return nil
}

func (r *codeReader) edge(v value) error {
	s := r.sense
	switch v.text {
	case "->", "→", `\[DirectedEdge]`, "\uf3d5", "DirectedEdge":
		s = oneWay
	case "":
	default:
		s = twoWay
	}
	if err := r.b.join(v.items[0].String(), v.items[1].String(), s); err != nil || len(v.items) == 2 {
		return err
	}
	return r.describe(v.items[2])
}

// describe takes a weight, or a dict of attributes, for the last edge.
func (r *codeReader) describe(v value) (err error) {
	if !v.isDict() {
		return r.b.weigh(r.b.lastEdge(), v.number())
	}
	for _, item := range v.items {
		if item.isEntry() && err == nil {
			err = r.b.describeEdge(r.b.lastEdge(), item.items[0].String(), item.items[1].number())
		}
	}
	return err
}

// dict reads {a: [b, c]}, {a: [(b, 3)]}, {a: {b: 3}}, {a: {b: {"weight": 3}}} and {(a, b): 3}.
func (r *codeReader) dict(v value) error {
	if i := slices.IndexFunc(v.items, func(item value) bool { return !item.isEntry() }); i >= 0 {
		return v.items[i].fault("%.40s has no value after it", v.items[i])
	}
	if every(v.items, func(e value) bool { return r.isEdge(e.items[0]) && !e.items[1].isList() }) {
		r.b.Format = "pairs"
		for i, e := range v.items {
			v.items[i] = value{items: append(e.items[0].items[:2:2], e.items[1]), line: e.line, kind: '('}
		}
		return r.edges(v.items)
	}
	r.b.Format, r.b.twice = "lists", true
	for _, e := range v.items {
		if _, err := r.b.vertex(e.items[0].String()); err != nil {
			return atLine(int(e.line), err)
		}
	}
	for _, e := range v.items {
		if err := r.neighbours(e.items[0], e.items[1]); err != nil {
			return atLine(int(e.line), err)
		}
	}
	return r.fold(nil, "the lists are")
}

func (r *codeReader) neighbours(head, list value) error {
	if list.text != "" && list.isList() && len(list.items) == 1 { // It is set([…]).
		list = list.items[0]
	}
	if !list.isList() {
		return errors.New("the neighbours of " + strconv.Quote(head.String()) + " must stand in brackets")
	}
	u, err := r.b.vertex(head.String())
	for i := 0; i < len(list.items) && err == nil; i++ {
		item := list.items[i]
		weighted := item.isEntry() || item.isList() && len(item.items) == 2 && (!head.isList() || item.items[0].isList())
		name := item
		if weighted {
			name = item.items[0]
		}
		var v int
		if v, err = r.b.vertex(name.String()); err == nil {
			err = r.b.edge(u, v, unstated)
		}
		if weighted && err == nil {
			err = r.describe(item.items[1])
		}
	}
	return err
}

// isEdgePerLine recognises NetworkX's edge list of a grid, in which each name is a tuple: "(0, 0) (0, 1) {}".
func isEdgePerLine(items []value) bool {
	lines := 0
	for ; len(items) > 0; lines++ {
		n := lineLength(items)
		if n < 2 || n > 3 || items[0].kind != '(' || items[1].kind != '(' || n == 3 && items[2].kind == '(' {
			return false
		}
		if items = items[n:]; n == 3 {
			lines++ // One line is enough to tell.
		}
	}
	return lines > 1
}

func lineLength(items []value) int {
	if n := slices.IndexFunc(items, func(v value) bool { return v.line != items[0].line }); n >= 0 {
		return n
	}
	return len(items)
}

func (r *codeReader) tupleLines(items []value) error {
	if r.b.Format = "edges"; every(items, r.isEdge) {
		r.b.doubt("pairs")
	}
	for len(items) > 0 {
		n := lineLength(items)
		if err := r.edge(value{items: items[:n]}); err != nil {
			return atLine(int(items[0].line), err)
		}
		items = items[n:]
	}
	return nil
}
