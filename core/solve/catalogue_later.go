package solve

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/blocks"
	"repsets/core/internal/problem/cycle"
	"repsets/core/internal/problem/equivalent"
	"repsets/core/internal/problem/subgraph"
)

func laterProblems() []problem.Definition {
	return []problem.Definition{
		cycle.Exact(), cycle.Long(), subgraph.Tree(), subgraph.Any(), equivalent.Definition(), blocks.Intersection(), blocks.Union(),
	}
}
