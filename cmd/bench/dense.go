package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"repsets/core/graph"
)

// dense solves by auto graphs that are too wide for a decomposition: the rows of dense/expect.tsv, and more of their kind.
func dense(b *bench) {
	var runs []run
	end := b.table("graph", "problem", "value", "route", "s")
	solve := func(in instance) {
		title := in.name
		in.name += ", " + in.problem
		r := quickest(func() run { return b.solve(&in, "auto", limits{10 * time.Second, gigabyte}) })
		runs = append(runs, r)
		b.row(title, in.problem, in.want, r.result.Route, r.time())
	}
	for _, in := range b.denseRows() {
		solve(in)
	}
	tours := []string{"hamiltonian-cycle", "hamiltonian-path"}
	for _, size := range []struct {
		n, m     int
		directed bool
	}{{17, 136, false}, {30, 100, false}, {40, 200, false}, {50, 150, false}, {40, 200, true}} {
		g := graph.Random(size.n, size.m, size.directed, 1)
		g.RandomWeights(20, 1)
		in := instance{name: fmt.Sprintf("random, %d vertices and %d edges", size.n, size.m), file: b.writeGraph("graph", g)}
		problems := slices.Concat(tours, []string{"feedback-vertex-set", "connected-dominating-set"})
		if size.directed {
			in.name += ", directed"
			problems = tours
		}
		for _, in.problem = range problems {
			solve(in)
		}
	}
	board := b.writeGraph("graph", knightsMoves(8))
	solve(instance{name: "the knight's moves on 8×8", problem: tours[0], file: board, want: "64"})
	solve(instance{name: "the knight's moves on 8×8", problem: tours[1], file: board, want: "63"})
	end()
	b.allWithin("auto answers each wide graph", 1, runs)
}

// denseRows reads dense/expect.tsv, if there is a folder of public instances.
func (b *bench) denseRows() (all []instance) {
	if b.data == "" {
		return nil
	}
	folder := filepath.Join(b.data, "dense")
	text, err := os.ReadFile(filepath.Join(folder, "expect.tsv"))
	rows, errParse := parseTable(string(text), "file", "problem", "value")
	if err := cmp.Or(err, errParse); err != nil {
		b.fault("expect.tsv: %v", err)
	}
	for _, row := range rows {
		all = append(all, instance{name: row["file"], problem: row["problem"], file: filepath.Join(folder, row["file"]), want: row["value"]})
	}
	return all
}

func knightsMoves(side int) *graph.Graph {
	g := &graph.Graph{}
	for v := range side * side {
		g.Labels = append(g.Labels, graph.Name(v))
		for u := range v {
			across, down := v%side-u%side, v/side-u/side
			if across*across+down*down == 5 {
				g.Edges = append(g.Edges, graph.Edge{U: u, V: v, W: graph.One})
			}
		}
	}
	return g
}
