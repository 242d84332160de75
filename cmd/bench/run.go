package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/core/graphio"
)

// ending is how a run ended.
type ending int

const (
	crashed ending = iota
	answered
	refused
	outOfTime
	outOfMemory
	outOfReach // by the command's own estimate
)

// classify goes by the message too, since a Go panic has the exit code of a refusal.
func classify(p process) ending {
	explained := strings.HasPrefix(lastLine(p.Err), "repsets: ")
	switch {
	case p.Exit == 0:
		return answered
	case p.Killed, p.Exit == 3 && strings.Contains(p.Err, "time limit"):
		return outOfTime
	case p.Exit == 3 && strings.Contains(p.Err, "memory"), strings.Contains(p.Err, "out of memory"), strings.Contains(p.Err, "cannot allocate memory"):
		return outOfMemory
	case p.Exit == 3:
		return outOfReach
	case p.Exit == 2 && explained:
		return refused
	}
	return crashed
}

func lastLine(text string) string {
	text = strings.TrimSpace(text)
	return text[strings.LastIndexByte(text, '\n')+1:]
}

// run is one run of the command.
type run struct {
	process
	name   string
	caps   limits
	ending ending
	result result
}

// result is the part of the command's JSON that is read.
type result struct {
	Found bool
	Value graph.Weight
	Route string
	Stats struct {
		Candidates, Kept, Work int64
		LargestFamily          int `json:"largest_family"`
		Seconds                float64
	}
	Vertices json.RawMessage // a count from info, and a witness from solve
	Edges    json.RawMessage
}

// no is the value of a run that found nothing.
const no = "no"

// within reports whether the run answered in that many seconds, and in its memory.
func (r run) within(seconds float64) bool {
	return r.ending == answered && r.Seconds <= seconds && r.Peak <= r.caps.memory
}

// time is the run's time, or what stopped it.
func (r run) time() string {
	switch {
	case r.ending == outOfTime:
		return fmt.Sprintf("> %v", r.caps.time.Seconds())
	case r.ending == outOfMemory, r.Peak > r.caps.memory:
		return fmt.Sprintf("> %d GB", r.caps.memory/gigabyte)
	case r.ending == outOfReach:
		return "out of reach"
	case r.ending == crashed:
		return "CRASHED"
	}
	return fmt.Sprintf("%.3f", r.Seconds)
}

func (r run) megabytes() string {
	if r.Peak == 0 {
		return "?"
	}
	return strconv.FormatInt(r.Peak/megabyte, 10)
}

// start runs the command, and counts a crash as a fault.
func (b *bench) start(name string, caps limits, args ...string) run {
	p, err := watch(caps, append([]string{b.command}, args...)...)
	if err != nil {
		p = process{Exit: -1, Err: err.Error()}
	}
	r := run{process: p, name: name, caps: caps, ending: classify(p)}
	if r.ending == answered && slices.Contains(args, "--json") {
		if err := json.Unmarshal([]byte(p.Out), &r.result); err != nil {
			r.ending, r.Err = crashed, err.Error()
		}
	}
	if r.ending == crashed {
		b.fault("%s crashed with exit code %d: %.200q", name, r.Exit, r.Err)
	}
	return r
}

// accepted is start for an input that is valid.
func (b *bench) accepted(name string, caps limits, args ...string) run {
	r := b.start(name, caps, args...)
	if r.ending == refused {
		b.fault("%s was refused: %s", name, lastLine(r.Err))
		r.ending = crashed
	}
	return r
}

// instance is a problem with its input.
type instance struct {
	name, problem, file string
	flags               []string
	want                string // the value, where it is known beforehand
	atLeast             int    // if not 0, any value from here up is as right as any other
}

// value is what all right answers have in common.
func (in *instance) value(r run) string {
	switch {
	case !r.result.Found:
		return no
	case in.atLeast > 0 && r.result.Value >= graph.Weight(in.atLeast)*graph.One:
		return "≥" + strconv.Itoa(in.atLeast)
	}
	return r.result.Value.String()
}

func withK(k int) []string { return []string{"--k", strconv.Itoa(k)} }

// solve runs one method, and checks its value.
func (b *bench) solve(in *instance, method string, caps limits) run {
	args := []string{"solve", in.problem, in.file, "--method", method, "--json", "--timeout", caps.time.String(), "--memory", fmt.Sprintf("%dMB", caps.memory/megabyte)}
	r := b.accepted(in.name+" by "+method, caps, append(args, in.flags...)...)
	b.check(in, r)
	return r
}

// check compares a run's value with the known one, or else with the first that was found.
func (b *bench) check(in *instance, r run) {
	if r.ending == answered {
		if in.want = cmp.Or(in.want, in.value(r)); in.value(r) != in.want {
			b.fault("%s gave %s, not %s", r.name, in.value(r), in.want)
		}
	}
}

// quickest repeats a run of a few seconds, whose time a disturbance would spoil.
func quickest(once func() run) run {
	best := once()
	for spent, runs := best.Seconds, 1; best.ending == answered && runs < 3 && spent < 8; runs++ {
		r := once()
		if spent += r.Seconds; r.ending != answered || r.Seconds < best.Seconds {
			best = r
		}
	}
	return best
}

// write makes an input file, in place of any earlier one of that name.
func (b *bench) write(name string, content func(w io.Writer) error) string {
	path := filepath.Join(b.scratch, name)
	file, err := os.Create(path)
	if err == nil {
		w := bufio.NewWriter(file)
		err = cmp.Or(content(w), w.Flush(), file.Close())
	}
	if err != nil {
		b.fault("writing an input: %v", err)
	}
	return path
}

func (b *bench) writeGraph(name string, g *graph.Graph, terminals ...int) string {
	return b.write(name, func(w io.Writer) error {
		return graphio.Write(w, &graphio.File{Graph: g, Terminals: terminals}, "edges")
	})
}
