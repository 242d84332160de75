package graphio

import (
	"flag"
	"io"
	"strings"
	"testing"

	"repsets/core/graph"
)

var fuzzed = flag.String("format", "", "the one format that FuzzRead reads its inputs in, or \"detect\"")

// FuzzRead checks that whatever a reader accepts is a sound graph.
func FuzzRead(f *testing.F) {
	formats := append(Readable(), "")
	if *fuzzed != "" {
		formats = []string{strings.TrimPrefix(*fuzzed, "detect")}
	}
	for _, c := range allCases() {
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
