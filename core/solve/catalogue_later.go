package solve

import "repsets/core/internal/problem"

func laterProblems() []problem.Definition { return nil }
