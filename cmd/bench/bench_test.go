package main

import (
	"io"
	"math"
	"reflect"
	"strings"
	"testing"
	"time"

	"repsets/core/graph"
)

func near(got, want float64) bool { return math.Abs(got-want) < 1e-9 }

func TestGrowthPerUnit(t *testing.T) {
	var exact []point
	for _, k := range []float64{4, 5, 7, 12} {
		exact = append(exact, point{k, 0.003 * math.Pow(2.619, k)})
	}
	// Through the logarithms 0, 0, 2, 2 the least squares line has the slope 0.8.
	steps := []point{{1, 1}, {2, 1}, {3, 4}, {4, 4}}
	if got := growthPerUnit(exact); !near(got, 2.619) {
		t.Errorf("an exact curve gives %v", got)
	}
	if got := growthPerUnit(steps); !near(got, math.Pow(2, 0.8)) {
		t.Errorf("steps give %v", got)
	}
	if got := lastGrowth(append([]point{{1, 500}}, exact...)); got != "2.62×" {
		t.Errorf("the last runs give %s", got)
	}
	if got := lastGrowth(nil) + lastGrowth(exact[:1]); got != "––" {
		t.Errorf("too few runs give %s", got)
	}
}

func TestGeometricMean(t *testing.T) {
	if got := geometricMean([]float64{0.5, 2, 27}); !near(got, 3) || !math.IsNaN(geometricMean(nil)) {
		t.Errorf("got %v, and %v for no values", got, geometricMean(nil))
	}
}

const header = "suite\tproblem\tfile\tflags\tvalue\twidth\tpeer_s\trank_based_peer_s\n"

func TestParseCases(t *testing.T) {
	got, err := parseCases(header + "pace2018\tsteiner-tree\ta.gr\t\t12\t9\t0.5\t>10\r\n\nhubs\tcheap-path\tb.txt\t--k 7\t0.250\n")
	want := []publicCase{
		{
			instance: instance{name: "a.gr", problem: "steiner-tree", file: "a.gr", flags: []string{}, want: "12"},
			suite:    "pace2018", width: 9, peer: peerTime{0.5, false}, rankBased: peerTime{10, true},
		},
		{instance: instance{name: "b.txt --k 7", problem: "cheap-path", file: "b.txt", flags: []string{"--k", "7"}, want: "0.25"}, suite: "hubs"},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	for text, cause := range map[string]string{
		"suite\tfile\n":                    `no column "problem"`,
		header + strings.Repeat("x\t", 8):  "line 2: there are 9 cells",
		header + "s\tp\tf\t\tmany":         `f: weight "many"`,
		header + "s\tp\tf\t\t1\t2\t>never": `"never"`,
	} {
		if _, err := parseCases(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func took(seconds float64, e ending) run {
	return run{process: process{Seconds: seconds, Peak: megabyte}, name: "a run", caps: limits{10 * time.Second, gigabyte}, ending: e}
}

func TestARunThatStopsEarlyIsNoSpeedUp(t *testing.T) {
	got := speedUps([]publicCase{
		{rankBased: peerTime{seconds: 0.1}, run: took(0.001, answered)},
		{run: took(0.001, answered)},
		{rankBased: peerTime{10, true}, run: took(2, answered)},
		{rankBased: peerTime{seconds: 1}, run: took(0.01, outOfReach)},
	})
	if !reflect.DeepEqual(got, []float64{5, 0.1}) {
		t.Errorf("got %v", got)
	}
}

func TestClassify(t *testing.T) {
	for p, want := range map[process]ending{
		{}:                                      answered,
		{Exit: 2, Err: "notice: x\nrepsets: y"}: refused,
		{Exit: 2, Err: "panic: x\n\ngoroutine"}: crashed,
		{Exit: 1, Err: "repsets: a fault"}:      crashed,
		{Exit: -1}:                              crashed,
		{Exit: -1, Killed: true}:                outOfTime,
		{Exit: 3, Err: "its time limit"}:        outOfTime,
		{Exit: 3, Err: "its 64 MB of memory"}:   outOfMemory,
		{Exit: 2, Err: "error: out of memory"}:  outOfMemory,
		{Exit: 3, Err: "the width is 30"}:       outOfReach,
	} {
		if got := classify(p); got != want {
			t.Errorf("%+v gives %v, want %v", p, got, want)
		}
	}
}

func TestAMissedTargetIsNamedButIsNoFault(t *testing.T) {
	heavy := took(0.1, answered)
	heavy.Peak = 2 * gigabyte
	b := &bench{out: io.Discard}
	for _, other := range []run{took(0.5, answered), took(1.5, answered), took(0.1, outOfReach), heavy} {
		b.allWithin("each", 1, []run{took(0.2, answered), other})
	}
	want := []string{
		"met: each within 1 s and 1 GB: 2 of 2, at most 0.500 s and 1 MB",
		"**MISSED**: each within 1 s and 1 GB: 1 of 2; not a run (1.500)",
		"**MISSED**: each within 1 s and 1 GB: 1 of 2; not a run (out of reach)",
		"**MISSED**: each within 1 s and 1 GB: 1 of 2; not a run (> 1 GB)",
	}
	if !reflect.DeepEqual(b.targets, want) || b.faults != nil {
		t.Errorf("got %q and the faults %q", b.targets, b.faults)
	}
}

func TestValuesAreChecked(t *testing.T) {
	for _, c := range []struct {
		in     instance
		values []int // 0 for "no"
		faults int
	}{
		{instance{want: "7"}, []int{7, 8, 0}, 2},
		{instance{want: no}, []int{0, 7}, 1},
		{instance{}, []int{8, 8, 7}, 1},
		{instance{atLeast: 6}, []int{7, 19, 6, 5}, 1},
	} {
		b := &bench{}
		for _, value := range c.values {
			b.check(&c.in, run{ending: answered, result: result{Found: value > 0, Value: graph.Weight(value) * graph.One}})
		}
		if len(b.faults) != c.faults {
			t.Errorf("%v gives the faults %q", c.values, b.faults)
		}
	}
}

func TestChoose(t *testing.T) {
	for names, want := range map[string]int{"": len(suites()), "page": 0, "files page growth": 2} {
		if got, err := choose(strings.Fields(names)); err != nil || len(got) != want {
			t.Errorf("%q gives %d suites, %v", names, len(got), err)
		}
	}
	if _, err := choose([]string{"speed"}); err == nil {
		t.Error("an unknown suite was accepted")
	}
}
