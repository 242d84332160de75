package solve

import "repsets/core/internal/problem"

func pathProblems() []problem.Definition { return nil }
