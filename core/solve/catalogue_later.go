package solve

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/cycle"
)

func laterProblems() []problem.Definition {
	return []problem.Definition{cycle.Exact(), cycle.Long()}
}
