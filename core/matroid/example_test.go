package matroid_test

import (
	"context"
	"fmt"
	"log"

	"repsets/core/field"
	"repsets/core/matroid"
)

func ExampleRepresent() {
	m, err := matroid.Represent(context.Background(), 3, 0, matroid.Spec{Kind: matroid.KindUniform, Size: 8, Rank: 3})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Field(), m.Column(3), m.Independent([]int{0, 4, 7}))
	// Output: GF(11) [1 4 5] true
}

// A triangle with a tail has forests of three edges; its truncation has none.
func ExampleMatroid_Truncate() {
	m, err := matroid.Graphic(field.AtLeast(2), [][2]int{{0, 1}, {1, 2}, {2, 0}, {2, 3}})
	if err != nil {
		log.Fatal(err)
	}
	truncated, err := m.Truncate(context.Background(), 2, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Independent([]int{0, 1, 2}), m.Independent([]int{0, 1, 3}))
	fmt.Println(truncated.Field(), truncated.Independent([]int{0, 1}), truncated.Independent([]int{0, 1, 3}))
	// Output:
	// false true
	// GF(2^63) true false
}
