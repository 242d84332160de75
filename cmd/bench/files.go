package main

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"time"

	"repsets/cmd/bench/internal/inputs"
	"repsets/core/graph"
	"repsets/core/graphio"
)

// oversized is a file that must be refused, and words that the refusal must have.
type oversized struct {
	name, cause string
	content     func(w io.Writer) error
}

func text(parts ...string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(parts, ""))
		return err
	}
}

func oversizedFiles() []oversized {
	const vertices, edges, depth = "200,000 vertices", "2,000,000", "100 deep"
	all := []oversized{
		{"dimacs, a header that claims more vertices", vertices, text("p edge 4000000000 1\ne 1 2\n")},
		{"gr, a header that claims more edges", edges, text("p tw 5 2000001\n1 2\n")},
		{"stp, a header that claims more vertices", vertices, text("33D32945\nSECTION Graph\nNodes 200001\nEND\n")},
		{"hcp, a header that claims more vertices", vertices, text("TYPE : HCP\nDIMENSION : 900000\nEDGE_DATA_SECTION\n")},
		{"json, nested 101 deep", depth, text(`{"nodes":`, strings.Repeat("[", 101), strings.Repeat("]", 101), "}")},
		{"gml, nested 101 deep", depth, text("graph [", strings.Repeat(" a [", 101))},
		{"edges, a byte too long", "64 MB", func(w io.Writer) error { return text(strings.Repeat("a b\n", graphio.MaxBytes/4), "\n")(w) }},
		{"matrix, 4,800 rows with the last edge too many", edges, func(w io.Writer) error { return inputs.Matrix(w, 4800, graph.MaxEdges+1) }},
	}
	for _, f := range inputs.Formats() {
		if f.Counted {
			continue
		}
		all = append(all,
			oversized{f.Name + ", an edge too many", edges, func(w io.Writer) error { return f.Dense(w, graph.MaxEdges+1) }},
			oversized{f.Name + ", a vertex too many at the end", vertices, func(w io.Writer) error {
				return f.Write(w, graph.MaxVertices, f.MostEdges-1, true)
			}})
	}
	return all
}

func files(b *bench) {
	caps := limits{20 * time.Second, 4 * gigabyte}
	b.refusals(caps)
	b.readings(caps)
}

func (b *bench) refusals(caps limits) {
	defer b.table("file past a limit", "its MB", "s to refuse", "MB")()
	var late []string
	all, longest := oversizedFiles(), 0.0
	for _, f := range all {
		path := b.write("large", f.content)
		r := b.start(f.name, caps, "info", path)
		if r.ending == answered || r.ending == refused && !strings.Contains(r.Err, f.cause) {
			b.fault("%s was not refused for the limit of %s: %s", f.name, f.cause, lastLine(r.Err))
		}
		if longest = max(longest, r.Seconds); r.ending != refused || r.Seconds > 1 {
			late = append(late, fmt.Sprintf("; not %s (%s)", f.name, r.time()))
		}
		b.row(f.name, inMegabytes(bytesOf(path)), r.time(), r.megabytes())
	}
	b.target(late == nil, "a file past a limit is refused within 1 s", "%d of %d, in at most %.3f s%s", len(all)-len(late), len(all), longest, strings.Join(late, ""))
}

func (b *bench) readings(caps limits) {
	b.say("Reading a file near the limits, with 200,000 vertices, beside one with a tenth of its vertices and edges.")
	defer b.table("format", "edges", "its MB", "s", "s for a tenth", "time", "MB")()
	met, figures := true, []string{}
	for _, f := range inputs.Formats() {
		small, smallSize := b.reading(f, graph.MaxVertices/10, f.MostEdges/10, caps)
		large, size := b.reading(f, graph.MaxVertices, f.MostEdges, caps)
		seconds, _ := ratios(small, large)
		tenfold := 10 * seconds * float64(smallSize) / float64(size) // The larger file has longer numbers too.
		met, figures = met && tenfold <= mostGrowth, append(figures, f.Name+" "+factor(tenfold))
		b.row(f.Name, strconv.Itoa(f.MostEdges), inMegabytes(size), large.time(), small.time(), factor(seconds), large.megabytes())
	}
	b.target(met, fmt.Sprintf("reading is linear, with 10× the bytes in at most %d× the time", mostGrowth), "%s", strings.Join(figures, ", "))
}

func (b *bench) reading(f inputs.Format, n, m int, caps limits) (r run, bytes int64) {
	path := b.write("large", func(w io.Writer) error { return f.Write(w, n, m, false) })
	r = quickest(func() run { return b.accepted("reading "+f.Name, caps, "info", path, "--json") })
	if r.ending == answered && (string(r.result.Vertices) != strconv.Itoa(n) || string(r.result.Edges) != strconv.Itoa(m)) {
		b.fault("%s gave %s vertices and %s edges, not %d and %d", r.name, r.result.Vertices, r.result.Edges, n, m)
	}
	return r, bytesOf(path)
}

func bytesOf(path string) int64 {
	info, err := os.Stat(path)
	if err != nil {
		return 0
	}
	return info.Size()
}

func inMegabytes(bytes int64) string { return fmt.Sprintf("%.1f", float64(bytes)/megabyte) }
