package solve

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/path"
	"repsets/core/internal/problem/reduce"
)

func pathProblems() []problem.Definition {
	return []problem.Definition{path.Any(), path.Cheapest(), reduce.Definition()}
}
