package solve

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/problem/cds"
	"repsets/core/internal/problem/fvs"
	"repsets/core/internal/problem/hamilton"
	"repsets/core/internal/problem/steiner"
)

func widthProblems() []problem.Definition {
	return []problem.Definition{steiner.Definition(), hamilton.Cycle(), hamilton.Path(), fvs.Definition(), cds.Definition()}
}
