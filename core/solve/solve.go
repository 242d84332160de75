// Package solve is the catalogue of problems: a [Request] goes in, and a
// [Result] whose witness has been checked comes out.
package solve

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"repsets/core/internal/problem"
	"repsets/core/trace"
)

// DefaultMemory is the budget of a run that names none.
const DefaultMemory = 4 << 30

// Options says how a request is run. It never changes the value found.
type Options struct {
	Memory  int64 // bytes; DefaultMemory if 0
	Workers int   // cores that the run may use; 1 if 0
	// Tracer, if not nil, records the run.
	Tracer *trace.Tracer
	// Progress, if not nil, hears at most ten times a second how much is done, from 0 to 1.
	Progress func(done float64, doing string)
	// Warn, if not nil, hears why a run that goes on may take long, or never finish.
	Warn func(warning string)
	// Best, if not nil, hears of ever better solutions that are not proved optimal: at most ten times
	// a second, and of the best of all before Solve fails. In a traced run each comes with its picture.
	Best func(*Result, trace.Picture)
}

// Solve answers the request. It fails with an [*InputError] for a bad request,
// a [*LimitError] at ctx's deadline or the memory budget, and ctx's error when
// that is cancelled. "No" is an answer, not an error.
func Solve(ctx context.Context, req Request, opt Options) (*Result, error) {
	return solveWith(ctx, solvers()[req.Problem], req, opt)
}

// solveWith checks the request, runs the solver within its limits, and has the answer verified.
func solveWith(ctx context.Context, solver problem.Solver, req Request, opt Options) (*Result, error) {
	start := time.Now()
	info, err := Lookup(req.Problem)
	if err != nil {
		return nil, err
	}
	req.Method = cmp.Or(req.Method, Auto)
	if err := check(info, &req); err != nil {
		return nil, err
	}
	run := problem.NewRun(ctx, problem.Limits{
		Memory:   cmp.Or(opt.Memory, DefaultMemory),
		Workers:  opt.Workers,
		Advice:   advice(info, req.Method),
		Progress: opt.Progress,
		Warn:     opt.Warn,
	}, opt.Tracer)
	defer run.Finish()
	result := func(answer problem.Answer) *Result {
		run.Stats.Seconds = time.Since(start).Round(time.Microsecond).Seconds()
		return newResult(&req, answer, run)
	}
	var best problem.Answer
	tell := func() { opt.Best(result(best).unproved(), best.Scene.Picture) }
	if opt.Best != nil {
		run.Improved = func(answer problem.Answer) {
			if solver.Verify(&req, answer) == nil {
				best = answer
				tell()
			}
		}
	}

	var answer problem.Answer
	if err := problem.Guard(func() {
		var err error
		answer, err = solver.Solve(run, &req)
		run.Must(err)
	}); err != nil {
		run.HandOver()
		if best.Found {
			tell() // This time it has the statistics of the whole run.
		}
		return nil, err
	}
	if answer.Found {
		if err := solver.Verify(&req, answer); err != nil {
			return nil, fmt.Errorf("a fault in RepSets: the answer to %s failed its check: %w", info.Title, err)
		}
	}
	opt.Tracer.End(answer.Scene)
	return result(answer), nil
}

// Guard calls f, which replays part of a trace, and returns the [*LimitError]
// that stopped it, if one did. A replay draws on the budget of its run.
func Guard(f func()) error { return problem.Guard(f) }

// advice says what to lower when a run reaches a limit.
func advice(info Info, method Method) string {
	lower := "use a smaller graph"
	switch {
	case info.Uses(UsesK):
		lower = "lower k"
	case info.Uses(UsesPattern):
		lower = "use a smaller pattern"
	case info.Uses(UsesDecomposition):
		lower = "use a graph or decomposition of lower width"
	case info.Uses(UsesFamily):
		lower = "lower q or the size of the sets"
	}
	if method != Auto {
		return lower + ", or choose the method Auto"
	}
	return lower
}
