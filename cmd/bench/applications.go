package main

import (
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/goccy/go-json"

	"repsets/cmd/bench/internal/inputs"
	"repsets/core/graph"
	"repsets/core/matroid"
)

// application is a problem with a target, and a list of inputs that are made one at a time.
type application struct {
	problem, size string
	methods       []string // the first is held to the target
	inputs        []sample
}

type sample struct {
	name string
	make func(seed uint64) instance
}

func applications(b *bench) {
	caps := limits{10 * time.Second, 2 * gigabyte}
	b.say("The slowest of %d seeds, in seconds. The methods must agree, and a \"no\" is one by construction.", seeds)
	defer b.table("problem", "input", "values", "witness", "linear", "auto", "most MB")()
	for _, a := range b.applicationList() {
		var held []run
		for _, s := range a.inputs {
			runs, values, largest := map[string][]run{}, "", run{}
			for seed := range uint64(seeds) {
				in := s.make(seed)
				in.name, in.problem = fmt.Sprintf("%s, %s, seed %d", a.problem, s.name, seed), a.problem
				for _, method := range a.methods {
					r := b.solve(&in, method, caps)
					if runs[method] = append(runs[method], r); r.Peak > largest.Peak {
						largest = r
					}
				}
				values += " " + in.want
			}
			cells := []string{a.problem, s.name, values[1:], "", "", "", largest.megabytes()}
			for i, method := range []string{"witness", "linear", "auto"} {
				if runs[method] != nil {
					cells[3+i] = slowest(runs[method]).time()
				}
			}
			b.row(cells...)
			held = append(held, runs[a.methods[0]]...)
		}
		b.allWithin(fmt.Sprintf("%s by %s, %s,", a.problem, a.methods[0], a.size), 10, held)
	}
}

func (b *bench) applicationList() []application {
	sets, matroids := []string{"witness", "linear", "auto"}, []string{"linear", "auto"}
	return []application{
		{"long-cycle", "k = 6 on 200 vertices and 600 arcs", sets, b.cycleSamples()},
		{"equivalent-graph", "12 vertices and 30 arcs", matroids, b.strongSamples()},
		{"tree", "10 vertices in 200 vertices and 600 edges", sets, b.treeSamples()},
		{"subgraph", "7 vertices of treewidth 2 in 200 vertices and 600 edges", sets, b.subgraphSamples()},
		{"matroid-intersection", "three matroids on 40 elements with k = 4", matroids, b.matroidSamples()},
	}
}

func (b *bench) cycleSamples() []sample {
	return []sample{
		{"random", func(seed uint64) instance {
			return instance{file: b.writeGraph("graph", graph.Random(200, 600, true, seed)), flags: withK(6), atLeast: 6}
		}},
		{"strong, with cycles of 5 only", func(seed uint64) instance {
			return instance{file: b.writeGraph("graph", inputs.Layered(200, 600, 4, seed)), flags: withK(6), want: no}
		}},
	}
}

func (b *bench) strongSamples() []sample {
	return []sample{
		{"unweighted, Hamiltonian", func(seed uint64) instance {
			return instance{file: b.writeGraph("graph", inputs.Strong(12, 30, seed)), want: "12"}
		}},
		{"weighted", func(seed uint64) instance {
			g := inputs.Strong(12, 30, seed)
			g.RandomWeights(20, seed)
			return instance{file: b.writeGraph("graph", g)}
		}},
	}
}

func (b *bench) embedding(pattern, host *graph.Graph, want string) instance {
	return instance{file: b.writeGraph("graph", host), flags: []string{"--pattern", b.writeGraph("pattern", pattern)}, want: want}
}

func (b *bench) treeSamples() []sample {
	path, _ := graph.Path(10)
	return []sample{
		{"a random tree", func(seed uint64) instance {
			return b.embedding(graph.Tree(10, seed), graph.Random(200, 600, false, seed), "")
		}},
		{"a path, where 4 vertices meet all edges", func(seed uint64) instance {
			return b.embedding(path, inputs.Bipartite(4, 196, 600, seed), no)
		}},
	}
}

func (b *bench) subgraphSamples() []sample {
	cycle, _ := graph.Cycle(7)
	return []sample{
		{"a cycle", func(seed uint64) instance { return b.embedding(cycle, graph.Random(200, 600, false, seed), "") }},
		{"a cycle, in a bipartite graph", func(seed uint64) instance {
			return b.embedding(cycle, inputs.Bipartite(100, 100, 600, seed), no)
		}},
		{"a 2-tree less three edges", func(seed uint64) instance {
			return b.embedding(inputs.TwoTree(7, 8, seed), graph.Random(200, 600, false, seed), "")
		}},
	}
}

func (b *bench) matroidSamples() []sample {
	intersection := func(specs []matroid.Spec, want string) instance {
		return instance{flags: withK(4), want: want, file: b.write("matroids", func(w io.Writer) error {
			return json.NewEncoder(w).Encode(map[string][]matroid.Spec{"matroids": specs})
		})}
	}
	samples := []sample{
		{"partitions", func(seed uint64) instance { return intersection(inputs.Partitions(3, 40, 8, false, seed), "") }},
		{"partitions, blocked", func(seed uint64) instance { return intersection(inputs.Partitions(3, 40, 8, true, seed), no) }},
	}
	for _, prime := range []int64{2, 3, 101} {
		samples = append(samples, sample{"matrices modulo " + strconv.FormatInt(prime, 10), func(seed uint64) instance {
			return intersection(inputs.Matrices(3, 40, 8, prime, seed), "")
		}})
	}
	return samples
}
