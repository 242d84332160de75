package path

import (
	"repsets/core/internal/problem"
	"repsets/core/internal/subset"
)

func (in instance) auto() problem.Answer {
	last := in.fill(in.Start(subset.First(in.graph.N()), nil), in.k+1)
	path, weight := last.lightest()
	answer := in.onlyShorter(subset.Convert[int](path))
	if last.P > in.k {
		answer = in.found(subset.Convert[int](path), weight, in.sayPruning())
	}
	answer.Route = "dynamic program"
	return answer
}
