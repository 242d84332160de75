package sepcoll_test

import (
	"context"
	"fmt"
	"log"

	"repsets/core/sepcoll"
)

func Example() {
	ctx := context.Background()
	c, err := sepcoll.Greedy(ctx, sepcoll.Params{N: 6, P: 2, Q: 1})
	if err != nil {
		log.Fatal(err)
	}
	a, b := []int{0, 1}, []int{2}
	both := c.Separating(a, b)
	fmt.Println(c.Len(), "sets; χ(A) =", c.Chi(a), "and χ′(B) =", c.ChiPrime(b), "share", c.Set(both[0]))

	missed, err := c.Without(both...).Unseparated(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("without it:", missed.A, missed.B)
	// Output:
	// 9 sets; χ(A) = [0 3 6] and χ′(B) = [0 3 5] share [0 1 4 5]
	// without it: [0 1] [2]
}

// Constructions compose, as in the paper: hash, split, and hash again.
func ExampleHashed() {
	ctx := context.Background()
	construction := sepcoll.Hashed(sepcoll.Split(sepcoll.Hashed(sepcoll.Greedy, 0), 2), 0)
	c, err := construction(ctx, sepcoll.Params{N: 20, P: 2, Q: 1})
	if err != nil {
		log.Fatal(err)
	}
	missed, err := c.Unseparated(ctx)
	fmt.Println(c.Hash().Values(), "values; unseparated:", missed, err)
	// Output: 9 values; unseparated: <nil> <nil>
}
