package solve

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/path"
)

func pathProblems() []problem.Definition {
	return []problem.Definition{path.Any(), path.Cheapest()}
}
