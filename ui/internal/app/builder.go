package app

import (
	"fmt"
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/stepper"
)

// Built is a separating collection, and the settings that it was built from.
type Built struct {
	session.Built
	Of document.Collection
}

// Topic says what the narration of the bench for collections is about.
type Topic int

// The topics.
const (
	AboutWhole Topic = iota
	AboutPair
	AboutSet
)

// Builder is the state of the bench for collections. Its steps are one for each set, and a last with them all.
type Builder struct {
	*stepper.Stepper
	// Built is nil until there is a collection.
	Built *Built
	About Topic

	desk   *Desk
	step   int
	picked int // The set that was clicked in the finished collection, or −1.
	sweep  sweep
}

type sweep struct {
	key     string
	samples []session.Sample
}

func newBuilder(desk *Desk) *Builder {
	b := &Builder{desk: desk, picked: -1}
	b.Stepper = stepper.New(building{b}, desk.now)
	return b
}

func (b *Builder) bench() session.Bench {
	return session.Bench{Collection: b.desk.Doc.Lab.Collection, Seed: b.desk.Doc.Seed}
}

// construction is the same for two benches that give the same sets at the same x.
func construction(bench session.Bench) string {
	return fmt.Sprint(bench.N, bench.P, bench.Q, bench.S, bench.Seed, bench.Construction)
}

func (b *Builder) build() {
	bench := b.bench()
	remote.Ask(b.desk.runner, session.Build, bench, func(built *session.Built, failure *session.Failure) {
		if !b.desk.Solver.finished(failure) {
			return
		}
		old := b.Built
		b.Built = &Built{*built, bench.Collection}
		rebuilt := old == nil || old.Of.X != bench.X || len(old.Sets) != len(built.Sets) ||
			construction(session.Bench{Collection: old.Of, Seed: bench.Seed}) != construction(bench)
		if rebuilt {
			b.step = -1
			b.Seek(stepper.Last)
		}
	})
}

func (b *Builder) clear() { b.Built = nil }

// Present is how many of the sets are there at the step on screen.
func (b *Builder) Present() int { return min(b.step+1, len(b.Built.Sets)) }

// Current is the index of the set that is being added or was clicked, or −1.
func (b *Builder) Current() int {
	switch {
	case b.Built == nil:
		return -1
	case b.step < len(b.Built.Sets):
		return b.step
	}
	return b.picked
}

// Pick shows the finished collection, and talks about one of its sets.
func (b *Builder) Pick(set int) {
	b.Seek(stepper.Last)
	b.picked = set
	b.About = AboutSet
}

// Change edits the bench, and has the narration turn to what the edit is about.
func (b *Builder) Change(action edit.Action, about Topic) {
	b.Pause()
	b.About = about
	b.desk.Do(action)
}

// Sweep is the size and degree of the bench's construction at each x. It is nil until they have been measured.
func (b *Builder) Sweep() []session.Sample {
	bench, worker := b.bench(), b.desk.sweeper
	key := construction(bench)
	// Another desk may have stopped the worker before it answered.
	if key == b.sweep.key && (b.sweep.samples != nil || worker.Busy()) {
		return b.sweep.samples
	}
	if worker.Busy() {
		worker.Stop()
	}
	b.sweep = sweep{key: key}
	remote.Ask(worker, session.Sweep, bench, func(samples *[]session.Sample, failure *session.Failure) {
		b.sweep.samples = []session.Sample{}
		if failure == nil {
			b.sweep.samples = append(b.sweep.samples, *samples...)
		}
	})
	return nil
}

// building is a builder as its stepper sees it.
type building struct{ *Builder }

func (b building) Steps() int {
	if b.Built == nil {
		return 0
	}
	return len(b.Built.Sets) + 1
}

func (building) After(step int) int                   { return step + 1 }
func (building) Before(step int) int                  { return step - 1 }
func (building) Onward(step int) (time.Duration, int) { return stepper.Beat, step + 1 }

func (b building) Show(step int) (int, bool) {
	if step == b.step {
		return step, true
	}
	b.step = step
	b.picked = -1
	b.About = AboutSet
	if step == len(b.Built.Sets) {
		b.About = AboutWhole
	}
	return step, true
}
