package graphio

import (
	"io"
	"testing"

	"repsets/core/graph"
)

// fuzz checks that whatever the reader accepts is a sound graph.
func fuzz(f *testing.F, format string, seeds []readCase) {
	for _, c := range seeds {
		f.Add([]byte(c.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Read(data, Options{Format: format})
		if err != nil || file.Graph.N() > 1000 {
			return
		}
		if err := Write(io.Discard, file, "json"); err != nil {
			t.Fatalf("%q is read, but %v", data, err)
		}
	})
}

func FuzzDetect(f *testing.F)   { fuzz(f, "", allCases()) }
func FuzzTable(f *testing.F)    { fuzz(f, "", tableCases()) }
func FuzzMatrix(f *testing.F)   { fuzz(f, "matrix", tableCases()) }
func FuzzDIMACS(f *testing.F)   { fuzz(f, "dimacs", numberedCases()) }
func FuzzSTP(f *testing.F)      { fuzz(f, "stp", numberedCases()) }
func FuzzHCP(f *testing.F)      { fuzz(f, "hcp", numberedCases()) }
func FuzzGraph6(f *testing.F)   { fuzz(f, "graph6", numberedCases()) }
func FuzzNodeLink(f *testing.F) { fuzz(f, "json", nestedCases()) }
func FuzzDOT(f *testing.F)      { fuzz(f, "dot", nestedCases()) }
func FuzzGML(f *testing.F)      { fuzz(f, "gml", nestedCases()) }
func FuzzGraphML(f *testing.F)  { fuzz(f, "graphml", nestedCases()) }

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
