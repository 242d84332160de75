package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"repsets/core/document"
	"repsets/core/graphio"
	"repsets/core/solve"
	"repsets/core/trace"
)

func runReduce(c *console, f *flags, args []string) error {
	return runSolve(c, f, []string{"reduce", args[0]})
}

func runSolve(c *console, f *flags, args []string) error {
	name, path := "", args[len(args)-1]
	if len(args) == 2 {
		name = args[0]
		if _, err := solve.Lookup(name); err != nil {
			return err
		}
	} else if _, err := solve.Lookup(path); err == nil {
		return refuse("the FILE is missing: repsets solve %s FILE", path)
	}
	opened, err := c.open(path, f.read)
	if err != nil {
		return err
	}
	info, err := chooseProblem(opened, name, path)
	if err != nil {
		return err
	}
	if err := c.override(opened.Document, info, f); err != nil {
		return err
	}
	result, err := c.solve(opened.Document.Request(), f)
	if result == nil {
		return err
	}
	return errors.Join(err, c.printResult(result, info, f.json))
}

// chooseProblem makes the named problem, or else the file's own, that of the document.
func chooseProblem(opened *document.Opened, name, path string) (solve.Info, error) {
	d := opened.Document
	if name == "" && d.Problem == "" {
		return solve.Info{}, refuse(`%s names no problem: use repsets solve PROBLEM FILE; "repsets help" lists the problems`, fileName(path))
	}
	own := d.Problem
	if name != "" && name != own {
		d.Problem, d.Method = name, "" // the document's method was chosen for its own problem
	}
	info, err := solve.Lookup(d.Problem)
	switch {
	case err != nil:
		return info, err
	case opened.Kind == document.KindGraph && !info.Uses(solve.UsesGraph):
		return info, refuse(`%s holds a graph, but %s reads JSON with a "matroid" or "matroids"`, fileName(path), info.Name)
	case opened.Kind == document.KindMatroids && own != info.Name:
		return info, refuse("%s is an input for %s, not for %s", fileName(path), own, info.Name)
	}
	return info, nil
}

// override lets the flags have the last word.
func (c *console) override(d *document.Document, info solve.Info, f *flags) error {
	c.dropUnused(info, f)
	if f.given["k"] {
		d.K = f.k
	} else if info.Uses(solve.UsesK) && d.K == 0 {
		return refuse("%s needs --k: it finds %s", info.Name, info.Asks)
	}
	if f.given["method"] {
		d.Method = solve.Method(f.method)
	}
	if f.given["collection"] {
		c.chooseCollection(d, info, f)
	}
	if f.given["balanced"] {
		d.Balance = f.balanced
	}
	if f.given["x"] {
		d.X = f.x
	}
	if f.given["seed"] {
		d.Seed = f.seed
	}
	if f.given["pattern"] {
		pattern, err := c.openGraph(f.pattern, graphio.Options{Directed: f.read.Directed, Undirected: f.read.Undirected})
		if err != nil {
			return err
		}
		d.Pattern = pattern.Graph
	} else if info.Uses(solve.UsesPattern) && d.Pattern.N() == 0 {
		return refuse("%s needs --pattern FILE: the graph to look for", info.Name)
	}
	if info.Uses(solve.UsesTerminals) && !f.given["terminals"] && len(d.Terminals) == 0 {
		return refuse("%s needs --terminals a,b: the file marks none", info.Name)
	}
	return c.attach(d, f)
}

// chooseCollection takes the method that has collections, unless another is named.
func (c *console) chooseCollection(d *document.Document, info solve.Info, f *flags) {
	d.Collection = solve.Collection(f.collection)
	if !f.given["method"] && slices.Contains(info.Methods, solve.Separating) {
		d.Method = solve.Separating
	}
	if d.Method != solve.Separating {
		c.notice("only the method separating has a use for --collection")
	}
}

// dropUnused forgets, with a notice, the flags that the problem does not read.
func (c *console) dropUnused(info solve.Info, f *flags) {
	used := map[string]bool{
		"k":         info.Uses(solve.UsesK),
		"pattern":   info.Uses(solve.UsesPattern),
		"terminals": info.Uses(solve.UsesTerminals),
		"balanced":  info.Uses(solve.UsesBalance),
		"td":        info.Uses(solve.UsesDecomposition),
	}
	for _, name := range []string{"k", "pattern", "terminals", "td", "balanced"} {
		if f.given[name] && !used[name] {
			c.notice("%s has no use for --%s", info.Name, name)
			delete(f.given, name)
		}
	}
}

// solve gives both a result and an error for a run that was stopped after it had found some solution.
func (c *console) solve(req solve.Request, f *flags) (*solve.Result, error) {
	opt := solve.Options{Memory: f.memory, Workers: runtime.GOMAXPROCS(0)}
	if f.given["trace"] {
		opt.Tracer = &trace.Tracer{}
	}
	shown := false
	opt.Warn = func(warning string) {
		if shown {
			fmt.Fprint(c.err, clearLine)
		}
		c.notice("%s", warning)
	}
	if c.interactive {
		opt.Progress = func(done float64, doing string) {
			shown = true
			fmt.Fprintf(c.err, "%s%3.0f%% %.70s", clearLine, 100*done, printable(doing))
		}
	}
	var best *solve.Result
	opt.Best = func(better *solve.Result, _ trace.Picture) { best = better }
	c.limitHeap(f.memory)
	ctx, cancel := f.context()
	defer cancel()
	result, err := solve.Solve(ctx, req, opt)
	if shown {
		fmt.Fprint(c.err, clearLine)
	}
	switch {
	case errors.Is(err, context.Canceled):
		return best, &solve.LimitError{Cause: "the run was interrupted"}
	case err != nil:
		return best, err
	case opt.Tracer != nil:
		if err := c.saveTrace(ctx, f.trace, opt.Tracer, req); err != nil {
			return nil, err
		}
	}
	return result, nil
}

const clearLine = "\r\x1b[K"
