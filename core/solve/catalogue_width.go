package solve

import "repsets/core/internal/problem"

func widthProblems() []problem.Definition { return nil }
