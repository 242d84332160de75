package solve

import (
	"context"
	"errors"
	"math/bits"
	"strings"
	"testing"
	"time"

	"repsets/core/graph"
)

func TestEveryProblemHasItsSolver(t *testing.T) {
	all := solvers()
	for _, info := range Problems() {
		if s := all[info.Name]; s.Solve == nil || s.Verify == nil {
			t.Errorf("%s has no solver", info.Name)
		}
	}
	if len(all) != len(Problems()) {
		t.Errorf("there are %d solvers for %d problems", len(all), len(Problems()))
	}
}

func TestRefusals(t *testing.T) {
	ring, _ := graph.Cycle(4)
	heavy := ring.Clone()
	for i := range heavy.Edges {
		heavy.Edges[i].W = graph.MaxWeight / 2
	}
	for says, req := range map[string]Request{
		"no problem":       {Problem: "colouring"},
		"no method":        {Problem: "steiner-tree", Method: Witness, Graph: ring},
		"graph is empty":   {Problem: "path", K: 1, Graph: &graph.Graph{}},
		"pattern is empty": {Problem: "tree", Graph: ring},
		"needs k ≥ 2":      {Problem: "cycle", K: 1, Graph: ring},
		"needs a directed": {Problem: "equivalent-graph", Graph: ring},
		"terminal 4":       {Problem: "steiner-tree", Graph: ring, Terminals: []int{4}},
		"x is 1":           {Problem: "path", K: 1, X: 1, Graph: ring},
		"would overflow":   {Problem: "cheap-path", K: 3, Graph: heavy},
		"is a loop":        {Problem: "path", K: 1, Graph: &graph.Graph{Labels: []string{"a"}, Edges: []graph.Edge{{}}}},
	} {
		_, err := Solve(context.Background(), req, Options{})
		if refusal, ok := errors.AsType[*InputError](err); !ok || !strings.Contains(refusal.Cause, says) {
			t.Errorf("want a refusal that says %q, got %v", says, err)
		}
	}
	if result, err := Solve(context.Background(), Request{Problem: "cheap-path", K: 2, Graph: heavy}, Options{}); err != nil || *result.Value != graph.MaxWeight {
		t.Errorf("a path of just the largest weight gives %+v, %v", result, err)
	}
}

func TestAWidthBeyondReachIsSaidEarly(t *testing.T) {
	const dimension = 8
	cube, _ := graph.Path(1 << dimension)
	req := Request{Problem: "steiner-tree", Graph: &graph.Graph{Labels: cube.Labels}}
	for v := range cube.N() {
		for bit := 1; bit < cube.N(); bit *= 2 {
			if v&bit == 0 {
				req.Graph.Edges = append(req.Graph.Edges, graph.Edge{U: v, V: v | bit, W: graph.One})
			}
		}
		if bits.OnesCount(uint(v))%2 == 0 {
			req.Terminals = append(req.Terminals, v)
		}
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	said := ""
	_, err := Solve(ctx, req, Options{Warn: func(warning string) { said = warning; cancel() }})
	if !strings.Contains(said, "has width") || !errors.Is(err, context.Canceled) {
		t.Errorf("auto warned %q and ended with %v", said, err)
	}
	req.Method = Linear
	if _, err := Solve(context.Background(), req, Options{}); err == nil || !strings.Contains(err.Error(), "has width") {
		t.Errorf("linear ended with %v", err)
	}
}

func TestLimitsSayWhatToLower(t *testing.T) {
	req := Request{Problem: "cheap-path", Method: None, K: 20, Graph: graph.Random(60, 600, false, 1)}
	expired, cancel := context.WithDeadline(context.Background(), time.Unix(0, 0))
	defer cancel()
	for says, ctx := range map[string]context.Context{"8 MB of memory; lower k": context.Background(), "time limit; lower k": expired} {
		_, err := Solve(ctx, req, Options{Memory: 8 << 20})
		if limit, ok := errors.AsType[*LimitError](err); !ok || !strings.Contains(limit.Cause, says) {
			t.Errorf("want a limit that says %q, got %v", says, err)
		}
	}
}
