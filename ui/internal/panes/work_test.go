package panes

import (
	"math"
	"slices"
	"testing"
)

func TestGrowthIsTakenJustBelowThePeak(t *testing.T) {
	for want, values := range map[float64][]float64{2: {1, 50, 100, 200, 400, 90}, 3: {2, 6}, 0: {7, 5}} {
		if got := growth(values); math.Abs(got-want) > 1e-9 {
			t.Errorf("%v grows by %v, not %v", values, got, want)
		}
	}
	if got := slope([]float64{1, 8, 3}, 2, 4); !slices.Equal(got, []float64{4, 8, 16, 32}) {
		t.Errorf("the slope is %v", got)
	}
}
