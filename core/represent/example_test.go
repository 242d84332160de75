package represent_test

import (
	"context"
	"fmt"
	"log"

	"repsets/core/field"
	"repsets/core/matroid"
	"repsets/core/represent"
)

// Whichever one element is ruled out, one of three pairs is the lightest that is left.
func ExampleWitness() {
	family := represent.Family{
		Sets:    [][]int{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {2, 3}},
		Weights: []int64{1, 2, 3, 4, 5},
	}
	result, err := represent.Witness(context.Background(), family, 1, represent.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(family.Pick(result.Kept))
	// Output: {[[0 1] [0 2] [1 2]] [1 2 4]}
}

func ExampleSeparating() {
	var pairs represent.Family
	for a := range 10 {
		for b := range a {
			pairs.Sets = append(pairs.Sets, []int{b, a})
		}
	}
	result, err := represent.Separating(context.Background(), pairs, 1, represent.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(result.Kept), "of", len(pairs.Sets), "with error bound", result.ErrorBound)
	// Output: 5 of 45 with error bound 0
}

// Of the edges of K₄, the heaviest spanning tree's complete every forest of two edges best.
func ExampleLinear() {
	k4, err := matroid.Graphic(field.AtLeast(2), [][2]int{{0, 1}, {0, 2}, {1, 2}, {0, 3}, {1, 3}, {2, 3}})
	if err != nil {
		log.Fatal(err)
	}
	edges := represent.Family{Sets: [][]int{{0}, {1}, {2}, {3}, {4}, {5}}, Weights: []int64{9, 8, 7, 3, 2, 1}}
	result, err := represent.Linear(context.Background(), k4, edges, 2, represent.Options{Max: true})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Kept)
	// Output: [0 1 3]
}

func ExampleProduct() {
	a := represent.Family{Sets: [][]int{{0}, {1}}, Weights: []int64{1, 5}}
	b := represent.Family{Sets: [][]int{{0}, {1}, {2}}, Weights: []int64{10, 20, 30}}
	product, err := represent.Product(context.Background(), nil, a, b, represent.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(product)
	// Output: {[[0 1] [0 2] [1 2]] [15 31 35]}
}
