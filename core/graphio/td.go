package graphio

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
	"repsets/core/treedec"
)

// IsDecomposition reports whether data is a PACE .td file.
func IsDecomposition(data []byte) bool {
	text, _, err := textfile.Decode(data, "")
	return err == nil && isTD(firstLine(text))
}

func isTD(line string) bool {
	l := &lines{rest: line}
	return is(l.word(), "s") && is(l.word(), "td") && isDigits(l.word()) && isDigits(l.word())
}

// ReadDecomposition reads a PACE .td file that belongs to g. Its vertex i is the
// one labelled i if g's labels are 1 … n, and otherwise g's i-th. It checks the
// form and the header; package treedec checks that the bags decompose g.
func ReadDecomposition(data []byte, g *graph.Graph) (*treedec.Decomposition, error) {
	text, _, err := textfile.Decode(data, "")
	if err != nil {
		return nil, err
	}
	r := &tdReader{lines: &lines{text: text}, vertices: g.N()}
	for r.next() {
		r.line()
	}
	d, err := r.finish()
	if err != nil {
		return nil, err
	}
	vertex := make([]int, g.N())
	for v, number := range numbering(g) {
		vertex[number-1] = v
	}
	for _, bag := range d.Bags {
		for i, v := range bag {
			bag[i] = vertex[v]
		}
		slices.Sort(bag)
	}
	return d, nil
}

// numbering gives each vertex its number, from 1, in a format that has no labels.
func numbering(g *graph.Graph) []int {
	numbers := make([]int, g.N())
	for v, label := range g.Labels {
		i, err := strconv.Atoi(label)
		if err != nil || i < 1 || i > g.N() || label != strconv.Itoa(i) {
			for v := range numbers {
				numbers[v] = v + 1
			}
			break
		}
		numbers[v] = i
	}
	return numbers
}

var errManyBags = errors.New("a decomposition is past the limit of 2,000,000 bags")

type tdReader struct {
	*lines
	treedec.Decomposition
	vertices, header, largest int
}

func (r *tdReader) line() {
	keyword := ""
	if !r.numeric() {
		keyword = r.word()
	}
	switch {
	case is(keyword, "c") || isComment(keyword):
	case is(keyword, "s") && r.header > 0:
		r.fail("a second header; the first is on line %d", r.header)
	case is(keyword, "s") && is(r.word(), "td"):
		r.headerLine()
	case r.header == 0:
		r.fail(`the header "s td BAGS LARGEST VERTICES" must come first`)
	case is(keyword, "b"):
		r.bagLine()
	case keyword != "":
		r.fail("a line of a decomposition cannot start with %.40q", keyword)
	case len(r.Edges) >= len(r.Bags)-1:
		r.fail("one edge too many for a tree of %s", plural(len(r.Bags), "bag"))
	default:
		r.Edges = append(r.Edges, [2]int{r.index("bag", len(r.Bags)), r.index("bag", len(r.Bags))})
		r.end()
	}
}

func (r *tdReader) headerLine() {
	r.header = r.number
	r.Bags = make([][]int, r.count("bags", graph.MaxEdges, errManyBags))
	r.largest = r.vertexCount()
	if n := r.vertexCount(); n != r.vertices {
		r.fail("the decomposition is for a graph of %d vertices, but this one has %d", n, r.vertices)
	}
	r.end()
}

func (r *tdReader) bagLine() {
	i, bag := r.index("bag", len(r.Bags)), []int{}
	for r.err == nil && r.rest != "" && !r.comment() {
		if bag = append(bag, r.index("vertex", r.vertices)); len(bag) > r.largest {
			r.fail("bag %d is larger than the %d that the header gives for the largest", i+1, r.largest)
		}
	}
	slices.Sort(bag)
	switch {
	case r.err != nil:
	case r.Bags[i] != nil:
		r.fail("bag %d is listed twice", i+1)
	case len(slices.Compact(bag)) < len(bag):
		r.fail("bag %d lists a vertex twice", i+1)
	default:
		r.Bags[i] = bag
	}
}

func (r *tdReader) finish() (*treedec.Decomposition, error) {
	switch missing := slices.IndexFunc(r.Bags, func(bag []int) bool { return bag == nil }); {
	case r.err != nil:
		return nil, r.err
	case r.header == 0:
		return nil, errors.New(`the decomposition has no header "s td BAGS LARGEST VERTICES"`)
	case missing >= 0:
		return nil, fmt.Errorf("line %d: the header promises %s, but bag %d is missing", r.header, plural(len(r.Bags), "bag"), missing+1)
	case r.Width()+1 != r.largest:
		return nil, fmt.Errorf("line %d: the header says that the largest bag has %d vertices, but it has %d", r.header, r.largest, r.Width()+1)
	}
	return new(r.Decomposition), nil
}

// WriteDecomposition writes d as a PACE .td file, numbering g's vertices as [ReadDecomposition] does.
func WriteDecomposition(w io.Writer, d *treedec.Decomposition, g *graph.Graph) error {
	out, numbers := bufio.NewWriter(w), numbering(g)
	writeTD(out, d, numbers)
	writeLabels(out, "c", g, numbers)
	return out.Flush()
}

func writeTD(w *bufio.Writer, d *treedec.Decomposition, numbers []int) {
	fmt.Fprintf(w, "s td %d %d %d\n", len(d.Bags), d.Width()+1, len(numbers))
	for i, bag := range d.Bags {
		fmt.Fprintf(w, "b %d", i+1)
		for _, v := range bag {
			fmt.Fprintf(w, " %d", numbers[v])
		}
		fmt.Fprintln(w)
	}
	for _, e := range d.Edges {
		// PACE wants the bag with the smaller number first.
		fmt.Fprintf(w, "%d %d\n", min(e[0], e[1])+1, max(e[0], e[1])+1)
	}
}

// writeLabels keeps, in comments, the labels that differ from their vertices' numbers.
func writeLabels(w *bufio.Writer, comment string, g *graph.Graph, numbers []int) {
	for v, label := range g.Labels {
		if label != strconv.Itoa(numbers[v]) {
			fmt.Fprintf(w, "%s label %d %q\n", comment, numbers[v], label)
		}
	}
}
