package problem

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/metrics"
	"sync"
	"time"

	"repsets/core/trace"
)

// Stats counts the work of a run.
type Stats struct {
	Candidates    int64   `json:"candidates"`
	Kept          int64   `json:"kept"` // summed over all cells
	LargestFamily int     `json:"largest_family"`
	Seconds       float64 `json:"seconds"`
	// Work counts the operations on words and field elements that pruning families of sets
	// has taken. It is the same on every machine, and with any number of workers.
	Work int64 `json:"work,omitempty"`
}

// Limits is what a run may spend, and whom it tells how far it is.
type Limits struct {
	Memory   int64 // bytes of heap
	Workers  int   // goroutines that may compute at once
	Advice   string
	Progress func(done float64, doing string)
	Warn     func(warning string) // may be nil
	// Improved hears of the solutions that are offered, at most ten times a second. It may be nil.
	Improved func(Answer)
}

// Run is the surroundings of one solve: its tracer, its counts and its limits.
//
// When a limit is reached, [Run.Tick] and [Run.Reserve] unwind the stack to the
// nearest [Guard], so that a recurrence need not pass errors along. A Run
// belongs to one goroutine; [Run.Parallel] gives each other one its own.
type Run struct {
	Trace *trace.Tracer // nil when nobody watches
	Stats Stats
	// Width is the largest of any decomposition whose tables the run has filled. It is nil if there was none.
	Width *int
	Limits

	ctx      context.Context
	baseline int64 // the live heap before the run, as the last collection found it
	work     int
	reported time.Time
	// offered makes the best solution, if Improved has yet to hear of it.
	offered func() Answer
	heard   time.Time
}

// pollEvery is the work between two looks at the clock and the heap: about a millisecond's.
const pollEvery = 1 << 17

// NewRun starts a run.
func NewRun(ctx context.Context, limits Limits, tracer *trace.Tracer) *Run {
	limits.Workers = max(limits.Workers, 1)
	return &Run{Trace: tracer, Limits: limits, ctx: ctx, baseline: readMetric("/gc/heap/live:bytes"), reported: time.Now(), heard: time.Now()}
}

// Context is the run's context, for library calls that take one.
func (r *Run) Context() context.Context { return r.ctx }

// Finish frees the run from its context, so that cells can be replayed after that has ended.
func (r *Run) Finish() {
	r.ctx = context.WithoutCancel(r.ctx)
	r.Progress = nil
	r.offered = nil
}

// Count adds a filled cell to the statistics.
func (r *Run) Count(candidates, kept int) {
	r.Stats.Candidates += int64(candidates)
	r.Stats.Kept += int64(kept)
	r.Stats.LargestFamily = max(r.Stats.LargestFamily, kept)
}

// UseWidth notes that tables are about to be filled over a decomposition of that width.
func (r *Run) UseWidth(width int) {
	if r.Width == nil || width > *r.Width {
		r.Width = &width
	}
}

// Spend adds to the counted work.
func (r *Run) Spend(work int) { r.Stats.Work += int64(work) }

// Report says how much of the run is done, from 0 to 1. It is cheap enough to call once a cell.
func (r *Run) Report(done float64, doing string) {
	if r.Progress != nil && time.Since(r.reported) > 100*time.Millisecond {
		r.reported = time.Now()
		r.Progress(done, doing)
	}
}

// Offer says that a solution has been found which is better than those before, but not known to be optimal.
// Most are soon outdone, so answer is called later or never, and must not read anything that the run goes on to change.
func (r *Run) Offer(answer func() Answer) {
	if r.Improved != nil {
		r.offered = answer
	}
}

// HandOver lets Improved hear of the last offer now.
func (r *Run) HandOver() {
	if answer := r.offered; answer != nil {
		r.offered = nil
		r.Improved(answer())
		r.heard = time.Now()
	}
}

// Tick accounts for work, in units of some ten nanoseconds, and stops the run at a limit.
func (r *Run) Tick(work int) {
	r.work += work
	if r.work >= pollEvery {
		r.poll()
	}
}

func (r *Run) poll() {
	r.work = 0
	err := r.ctx.Err()
	// In WebAssembly no timer fires while we compute, so the deadline is read directly.
	if deadline, ok := r.ctx.Deadline(); ok && time.Now().After(deadline) {
		err = context.DeadlineExceeded
	}
	r.Must(err)
	r.fit(0)
	if r.offered != nil && time.Since(r.heard) > 100*time.Millisecond {
		r.HandOver()
	}
}

// Reserve stops the run unless that many more bytes fit in its budget. Call it
// before an allocation that could be large.
func (r *Run) Reserve(bytes int64) {
	if bytes < 1<<20 {
		r.Tick(int(bytes >> 5))
		return
	}
	r.fit(bytes)
}

func (r *Run) fit(bytes int64) {
	if bytes <= r.Memory-(heapInUse()-r.baseline) {
		return
	}
	runtime.GC()
	// The margin keeps a run that hovers just under its budget from collecting at every poll.
	if bytes > r.Memory-r.Memory/8-(heapInUse()-r.baseline) {
		r.Must(&LimitError{fmt.Sprintf("the run needs more than its %d MB of memory; %s", r.Memory>>20, r.Advice)})
	}
}

// Must stops the run with err, unless that is nil.
func (r *Run) Must(err error) {
	if errors.Is(err, context.DeadlineExceeded) {
		err = &LimitError{"the run reached its time limit; " + r.Advice}
	}
	if err != nil {
		panic(stop{err})
	}
}

type stop struct{ err error }

// Guard calls f and returns the error that stopped it, if one did.
func Guard(f func()) (err error) {
	defer func() {
		switch reason := recover().(type) {
		case nil:
		case stop:
			err = reason.err
		default:
			panic(reason)
		}
	}()
	f()
	return nil
}

// Parallel calls job once for each of the run's workers, at the same time and
// each with an untraced Run of its own, and adds up their statistics. If one
// stops at a limit, so do the others and then r.
func (r *Run) Parallel(job func(worker int, own *Run)) {
	ctx, cancel := context.WithCancelCause(r.ctx)
	defer cancel(nil)
	runs := make([]*Run, r.Workers)
	var group sync.WaitGroup
	for w := range runs {
		runs[w] = &Run{Limits: Limits{Memory: r.Memory, Workers: 1, Advice: r.Advice}, ctx: ctx, baseline: r.baseline}
		if w == 0 {
			runs[w].Progress = r.Progress
		}
		group.Go(func() {
			if err := Guard(func() { job(w, runs[w]) }); err != nil {
				cancel(err)
			}
		})
	}
	group.Wait()
	for _, own := range runs {
		r.Stats.Candidates += own.Stats.Candidates
		r.Stats.Kept += own.Stats.Kept
		r.Stats.Work += own.Stats.Work
		r.Stats.LargestFamily = max(r.Stats.LargestFamily, own.Stats.LargestFamily)
	}
	r.Must(context.Cause(ctx))
}

func heapInUse() int64 { return readMetric("/memory/classes/heap/objects:bytes") }

func readMetric(name string) int64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
