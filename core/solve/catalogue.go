package solve

import (
	"strings"

	"repsets/core/internal/problem"
	"repsets/core/internal/problem/blocks"
	"repsets/core/internal/problem/cds"
	"repsets/core/internal/problem/cycle"
	"repsets/core/internal/problem/equivalent"
	"repsets/core/internal/problem/fvs"
	"repsets/core/internal/problem/hamilton"
	"repsets/core/internal/problem/path"
	"repsets/core/internal/problem/reduce"
	"repsets/core/internal/problem/steiner"
	"repsets/core/internal/problem/subgraph"
	"repsets/core/internal/sieve"
)

// Problems lists every problem, in the order that a menu shows them.
func Problems() []Info {
	const (
		paths  = UsesGraph | UsesK
		copies = UsesGraph | UsesPattern
		bags   = UsesGraph | UsesDecomposition
		search = UsesMatroids | UsesK
	)
	uniform, linear := []Method{Auto, Witness, Separating, Linear, None}, []Method{Auto, Linear, None}
	either, undirected, directed := problem.EitherWay, problem.OnlyUndirected, problem.OnlyDirected
	entry := func(name, title, asks string, inputs problem.Input, direction problem.Direction, minK int, methods []Method) Info {
		return Info{Name: name, Title: title, Asks: asks, Inputs: inputs, Direction: direction, MinK: minK, Methods: methods}
	}
	growing := func(base float64, info Info) Info {
		info.Growth = base
		return info
	}
	return []Info{
		growing(2.619, entry("path", "k-Path", "a path of k edges", paths, either, 1, uniform)),
		growing(2.619, entry("cheap-path", "Cheapest k-Path", "the lightest path of k edges", paths|UsesWeights, either, 1, uniform)),
		growing(2.619, entry("cycle", "k-Cycle", "a cycle of exactly k vertices", paths, either, 2, uniform)),
		growing(6.75, entry("long-cycle", "Long Cycle", "a cycle of at least k vertices", paths, either, 2, uniform)),
		entry("tree", "k-Tree", "a copy of a given tree", copies|UsesBalance, either, 0, uniform),
		entry("subgraph", "Subgraph Isomorphism", "a copy of a given pattern", copies, either, 0, uniform),
		entry("equivalent-graph", "Minimum Equivalent Graph", "the lightest arc set with the same reachability", UsesGraph|UsesWeights, directed, 0, linear),
		entry("steiner-tree", "Steiner Tree", "the lightest tree through the terminals", bags|UsesWeights|UsesTerminals, undirected, 0, linear),
		entry("hamiltonian-cycle", "Hamiltonian Cycle", "the lightest cycle through all the vertices", bags|UsesWeights, either, 0, linear),
		entry("hamiltonian-path", "Hamiltonian Path", "the lightest path through all the vertices", bags|UsesWeights, either, 0, linear),
		entry("feedback-vertex-set", "Feedback Vertex Set", "the fewest vertices that meet every cycle", bags, undirected, 0, linear),
		entry("connected-dominating-set", "Connected Dominating Set", "the fewest connected vertices that are next to all others", bags, undirected, 0, linear),
		entry("matroid-intersection", "Matroid Intersection", "k elements independent in every matroid", search, either, 1, linear),
		entry("matroid-blocks", "Independent Blocks", "k blocks with an independent union", search|UsesBlocks, either, 1, linear),
		entry("reduce", "Representative Family", "a q-representative subfamily of a family of sets", UsesFamily|UsesMatroids, either, 0, uniform),
	}
}

// Methods lists every method, in the order that a menu shows them. [Info] says which of them a problem has.
func Methods() []MethodInfo {
	var infos []MethodInfo
	for _, method := range sieve.Methods() {
		infos = append(infos, method.MethodInfo)
	}
	return infos
}

// solvers is apart from Problems so that a program which only lists them, as the page does, is linked without their code.
func solvers() map[string]problem.Solver {
	return map[string]problem.Solver{
		"path":                     path.Any(),
		"cheap-path":               path.Cheapest(),
		"cycle":                    cycle.Exact(),
		"long-cycle":               cycle.Long(),
		"tree":                     subgraph.Tree(),
		"subgraph":                 subgraph.Any(),
		"equivalent-graph":         equivalent.Solver(),
		"steiner-tree":             steiner.Solver(),
		"hamiltonian-cycle":        hamilton.Cycle(),
		"hamiltonian-path":         hamilton.Path(),
		"feedback-vertex-set":      fvs.Solver(),
		"connected-dominating-set": cds.Solver(),
		"matroid-intersection":     blocks.Intersection(),
		"matroid-blocks":           blocks.Union(),
		"reduce":                   reduce.Solver(),
	}
}

// Lookup finds a problem by name. Its error lists the names there are.
func Lookup(name string) (Info, error) {
	var names []string
	for _, info := range Problems() {
		if info.Name == name {
			return info, nil
		}
		names = append(names, info.Name)
	}
	return Info{}, problem.Refuse("there is no problem %q; the problems are %s", name, list(names))
}

func list[S ~string](words []S) string {
	parts := make([]string, len(words))
	for i, w := range words {
		parts[i] = string(w)
	}
	return strings.Join(parts, ", ")
}
