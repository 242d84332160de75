package app

import (
	"cmp"
	"slices"
	"strconv"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/internal/shelf"
)

// Bench says which part of a document is on screen.
type Bench int

// The benches. All but the first are in the Lab.
const (
	Graphs Bench = iota
	Families
	Collections
	Search
	benchCount
)

// parameters is what a bench was last set to, which the document holds only for the one on screen.
type parameters struct {
	problem string
	method  solve.Method
	k       int
}

// BenchOf is the bench that a document shows.
func BenchOf(d *document.Document) Bench {
	if d.Lab.Collection.Open {
		return Collections
	}
	return benchFor(d.Problem)
}

func benchFor(problem string) Bench {
	info, _ := solve.Lookup(problem)
	return benchWith(info)
}

func benchWith(info solve.Info) Bench {
	switch {
	case info.Uses(solve.UsesFamily):
		return Families
	case info.Uses(solve.UsesMatroids):
		return Search
	}
	return Graphs
}

// Bench is the one on screen.
func (a *App) Bench() Bench {
	if a.Doc != nil && a.Doc.Lab.Collection.Open {
		return Collections
	}
	return benchWith(a.Info)
}

// Matroids is the matroids that a document's problem reads.
func Matroids(d *document.Document) *document.Matroids {
	if benchFor(d.Problem) == Families {
		return &d.Lab.Families
	}
	return &d.Lab.Search
}

// copyBench gives one document another's input for a bench.
func copyBench(to, from *document.Document, bench Bench) {
	switch bench {
	case Graphs:
		to.Graph, to.Pattern, to.Terminals = from.Graph, from.Pattern, from.Terminals
		to.Decomposition, to.Order, to.Heuristic = from.Decomposition, from.Order, from.Heuristic
	case Families:
		to.Lab.Families, to.Lab.Family = from.Lab.Families, from.Lab.Family
	case Search:
		to.Lab.Search, to.Lab.Blocks = from.Lab.Search, from.Lab.Blocks
	default:
		open := to.Lab.Collection.Open
		to.Lab.Collection = from.Lab.Collection
		to.Lab.Collection.Open = open
	}
}

func benchIsBare(d *document.Document, bench Bench) bool {
	return [...]int{d.Graph.N(), len(d.Lab.Families.Specs), d.Lab.Collection.N, len(d.Lab.Search.Specs)}[bench] == 0
}

// Show goes to a bench as it was left. One that has never been used starts from an example.
func (a *App) Show(bench Bench) {
	if bench == a.Bench() {
		return
	}
	d := a.Doc.Clone()
	a.enter(d, bench)
	a.Notice = nil
	a.adopt(d, shelf.Replaced)
}

func (a *App) enter(d *document.Document, bench Bench) {
	a.benches[benchFor(d.Problem)] = parameters{d.Problem, d.Method, d.K}
	first := FirstExample(bench)
	d.Lab.Collection.Open, d.Note = bench == Collections, ""
	if benchIsBare(d, bench) {
		copyBench(d, first, bench)
		d.Note, a.benches[bench] = first.Note, parameters{}
	}
	if bench != Collections {
		p := cmp.Or(a.benches[bench], parameters{first.Problem, first.Method, first.K})
		d.Problem, d.Method, d.K = p.problem, p.method, p.k
	}
	a.Arrangements++
}

// SetProblem asks another question of the same input, going to its bench if need be.
func (a *App) SetProblem(name string) {
	a.Set(func(d *document.Document) {
		if bench := benchFor(name); bench != BenchOf(d) {
			a.enter(d, bench)
		}
		setProblem(d, name)
	})
}

// setProblem also fills in what the new problem needs and the document lacks.
func setProblem(d *document.Document, name string) {
	info, err := solve.Lookup(name)
	if d.Problem = name; err != nil {
		return
	}
	if !slices.Contains(info.Methods, d.Method) {
		d.Method = info.Methods[1]
	}
	if info.Uses(solve.UsesK) && d.K < max(info.MinK, 1) {
		d.K = max(info.MinK, 3)
	}
	if info.Uses(solve.UsesPattern) && d.Pattern.N() == 0 {
		d.Pattern = AsPattern(graph.Star(4))
	}
	if specs := d.Lab.Search.Specs; info.Uses(solve.UsesBlocks) && len(d.Lab.Blocks) == 0 && len(specs) > 0 {
		for e := 0; e+1 < specs[0].Len(); e += 2 {
			d.Lab.Blocks = append(d.Lab.Blocks, []int{e, e + 1})
		}
	}
}

// AsPattern numbers a shape's vertices, so that they are not taken for the graph's.
func AsPattern(g *graph.Graph, positions []graph.Point) document.Drawing {
	for v := range g.Labels {
		g.Labels[v] = strconv.Itoa(v + 1)
	}
	return document.Drawing{Graph: *g, Positions: positions}
}
