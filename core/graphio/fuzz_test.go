package graphio

import (
	"io"
	"testing"

	"repsets/core/graph"
)

// fuzz checks that whatever those readers accept is a sound graph.
func fuzz(f *testing.F, seeds []readCase, formats ...string) {
	for _, c := range seeds {
		f.Add([]byte(c.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, format := range formats {
			file, err := Read(data, Options{Format: format})
			if err != nil || file.Graph.N() > 1000 {
				continue
			}
			if err := Write(io.Discard, file, "json"); err != nil {
				t.Fatalf("%q is read as %q, but %v", data, format, err)
			}
		}
	})
}

func FuzzEveryReader(f *testing.F) { fuzz(f, allCases(), append(Readable(), "")...) }
func FuzzDetect(f *testing.F)      { fuzz(f, allCases(), "") }
func FuzzTables(f *testing.F)      { fuzz(f, tableCases(), "edges", "csv", "matrix", "markdown") }
func FuzzNumbered(f *testing.F)    { fuzz(f, numberedCases(), "dimacs", "stp", "hcp", "graph6") }
func FuzzNested(f *testing.F)      { fuzz(f, nestedCases(), "json", "dot", "gml", "graphml") }
func FuzzTyped(f *testing.F)       { fuzz(f, typedCases(), "lists", "arrows", "counted", "code", "mermaid") }
func FuzzSaved(f *testing.F) {
	fuzz(f, savedCases(), "metis", "tgf", "sif", "mtx", "pajek", "gexf", "sparse6", "tsp")
}

func FuzzDecomposition(f *testing.F) {
	f.Add([]byte("c hello\ns td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"))
	g, _ := graph.Path(3)
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := ReadDecomposition(data, g)
		if err != nil {
			return
		}
		if err := Write(io.Discard, &File{Graph: g, Decomposition: d}, "gr"); err != nil {
			t.Fatalf("%q is read, but %v", data, err)
		}
	})
}
