package field_test

import (
	"fmt"

	"repsets/core/field"
)

func ExampleBasis() {
	var basis field.Basis
	basis.Reset(field.AtLeast(7), 3, true)
	fmt.Println(basis.Add([]uint64{1, 2, 0}), basis.Add([]uint64{0, 1, 1}))
	fmt.Println(basis.Add([]uint64{2, 0, 3}), basis.Combination())
	// Output:
	// true true
	// false [2 3]
}

func ExampleField_Large() {
	fmt.Println(field.AtLeast(2).Large(), field.AtLeast(100).Large())
	// Output: GF(2^63) GF(101^8)
}
