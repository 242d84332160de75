package main

import (
	"fmt"
	"strconv"
	"time"

	"repsets/cmd/bench/internal/inputs"
	"repsets/core/graph"
)

// kind is a sort of input with a target.
type kind struct {
	name, problem string
	flags         []string
	method        string
	seconds       float64
	make          func(seed uint64) *graph.Graph
	// The value is known, or comes from a second method, or else from the same graph in another order.
	want, second string
}

func kinds() []kind {
	random := func(seed uint64) *graph.Graph { return inputs.Weighted(200, 800, seed) }
	network := func(seed uint64) *graph.Graph { return inputs.Network(4400, 14300, seed) }
	hubs := func(h, n int) func(uint64) *graph.Graph {
		return func(seed uint64) *graph.Graph { return inputs.Hubs(h, n, seed) }
	}
	narrow := func(n, width int) func(uint64) *graph.Graph {
		return func(seed uint64) *graph.Graph { return inputs.Narrow(n, width, seed) }
	}
	ring := func(seed uint64) *graph.Graph { return inputs.Shuffled(inputs.Band(300, 8, 450, seed), seed) }
	return []kind{
		{"200 vertices, 800 edges, k = 11", "cheap-path", withK(11), "witness", 1, random, "", "auto"},
		{"a network like yeast's, k = 7", "cheap-path", withK(7), "auto", 1, network, "", "witness"},
		{"a network like yeast's, k = 21", "cheap-path", withK(21), "auto", 1, network, "", ""},
		{"4 hubs, k = 9", "cheap-path", withK(9), "auto", 1, hubs(4, 200), "", "witness"},
		{"5 hubs, k = 11", "cheap-path", withK(11), "auto", 1, hubs(5, 100), "", "witness"},
		{"300 vertices, width ≤ 8", "hamiltonian-cycle", nil, "auto", 1, ring, "300", ""},
		{"150 vertices, width ≤ 9", "feedback-vertex-set", nil, "auto", 1, narrow(150, 9), "", "linear"},
		{"2,000 vertices, width ≤ 6", "steiner-tree", nil, "auto", 10, narrow(2000, 6), "", "linear"},
		{"2,000 vertices, width ≤ 9", "steiner-tree", nil, "auto", 10, narrow(2000, 9), "", ""},
	}
}

const seeds = 3

// generated holds inputs that nothing was tuned on to the targets of the public ones.
func generated(b *bench) {
	caps := limits{10 * time.Second, 4 * gigabyte}
	b.say("The slowest of %d seeds.", seeds)
	defer b.table("problem", "input", "method", "s", "MB", "checked against")()
	for _, k := range kinds() {
		var runs []run
		checked, against := 0, ""
		for seed := range uint64(seeds) {
			g := k.make(seed)
			in := &instance{name: fmt.Sprintf("%s, %s, seed %d", k.problem, k.name, seed), problem: k.problem, flags: k.flags, want: k.want}
			in.file = b.writeFor(k.problem, g)
			r := b.solve(in, k.method, caps)
			switch runs = append(runs, r); {
			case r.ending != answered:
			case k.want != "":
				against = "the planted value"
			case k.second != "":
				against, r = k.second, b.solve(in, k.second, caps)
			default:
				in.file = b.writeFor(k.problem, inputs.Shuffled(g, seed+seeds))
				against, r = "a shuffled copy", b.solve(in, k.method, caps)
			}
			if r.ending == answered {
				checked++
			}
		}
		if checked < seeds {
			against += " (" + strconv.Itoa(checked) + " seeds)"
		}
		b.row(k.problem, k.name, k.method, slowest(runs).time(), slowest(runs).megabytes(), against)
		b.allWithin(fmt.Sprintf("%s by %s, generated, %s,", k.problem, k.method, k.name), k.seconds, runs)
	}
}

// writeFor writes g with terminals, if the problem reads them.
func (b *bench) writeFor(problem string, g *graph.Graph) string {
	name := "graph" + strconv.Itoa(g.N())
	if problem == "steiner-tree" {
		return b.writeGraph(name, g, inputs.Terminals(g)...)
	}
	return b.writeGraph(name, g)
}
