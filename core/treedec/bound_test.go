package treedec

import (
	"context"
	"math/rand/v2"
	"testing"

	"repsets/internal/subset"
)

func TestTheLowerBoundNeverPassesTheTreewidth(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	met := 0
	for range 150 {
		n := 1 + rng.IntN(7)
		adj := random(rng, n, rng.IntN(5*n)).Around()
		bound, want := (&search{ctx: t.Context(), adj: adj}).lowerBound(), treewidth(adj, subset.First(n), 0)
		if bound > want {
			t.Fatalf("%v has the treewidth %d, and the bound is %d", adj, want, bound)
		}
		if bound == want {
			met++
		}
	}
	if met < 140 {
		t.Errorf("the bound is met only %d times", met)
	}
}

// counting is a context that counts how often it is asked, which a search does all the time.
type counting struct {
	context.Context //nolint:containedctx // It is a context itself.
	asked           int
}

func (c *counting) Err() error {
	c.asked++
	return nil
}

func TestASearchForTheWidthEndsWhenTheBoundMeetsIt(t *testing.T) {
	var pairs [][2]int
	for v := range 60 {
		for u := max(v-5, 0); u < v; u++ {
			pairs = append(pairs, [2]int{u, v})
		}
	}
	ctx := &counting{Context: t.Context()}
	e, err := Eliminate(ctx, build(60, pairs...), Options{Effort: Thorough, WidthOnly: true})
	if err != nil || e.Width() != 5 || ctx.asked > 100 {
		t.Errorf("got %+v and %v, after %d looks at the context", e, err, ctx.asked)
	}
}

func TestASearchForTheWidthGivesItsBestWhenItIsStopped(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := grid(12, 12)
	d, err := Decompose(ctx, g, Options{Effort: Thorough, WidthOnly: true})
	if err != nil || d.Validate(g) != nil {
		t.Errorf("got %+v, %v", d, err)
	}
}
