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
)

// catalogue is every problem, in the order that a menu shows them.
func catalogue() []problem.Definition {
	return []problem.Definition{
		path.Any(), path.Cheapest(),
		cycle.Exact(), cycle.Long(),
		subgraph.Tree(), subgraph.Any(),
		equivalent.Definition(),
		steiner.Definition(),
		hamilton.Cycle(), hamilton.Path(),
		fvs.Definition(),
		cds.Definition(),
		blocks.Intersection(), blocks.Union(),
		reduce.Definition(),
	}
}

// Problems lists every problem, in the order that a menu shows them.
func Problems() []Info {
	var infos []Info
	for _, def := range catalogue() {
		infos = append(infos, def.Info)
	}
	return infos
}

// Lookup finds a problem by name. Its error lists the names there are.
func Lookup(name string) (Info, error) {
	def, err := definition(name)
	return def.Info, err
}

func definition(name string) (problem.Definition, error) {
	var names []string
	for _, def := range catalogue() {
		if def.Name == name {
			return def, nil
		}
		names = append(names, def.Name)
	}
	return problem.Definition{}, problem.Refuse("there is no problem %q; the problems are %s", name, list(names))
}

func list[S ~string](words []S) string {
	parts := make([]string, len(words))
	for i, w := range words {
		parts[i] = string(w)
	}
	return strings.Join(parts, ", ")
}
