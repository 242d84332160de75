package solve_test

import (
	"context"
	"fmt"
	"log"

	"repsets/core/graph"
	"repsets/core/solve"
)

func ExampleSolve_cheapPath() {
	g := &graph.Graph{
		Labels: []string{"a", "b", "c", "d"},
		Edges: []graph.Edge{
			{U: 0, V: 1, W: 1 * graph.One}, {U: 1, V: 2, W: 5 * graph.One},
			{U: 2, V: 3, W: 2 * graph.One}, {U: 3, V: 0, W: 3 * graph.One},
		},
	}
	req := solve.Request{Problem: "cheap-path", Method: solve.Witness, K: 3, Graph: g}
	result, err := solve.Solve(context.Background(), req, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(*result.Vertices, result.Value)
	// Output: [c d a b] 6
}
