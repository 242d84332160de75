package app

import (
	"fmt"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/ui/internal/remote"
)

// Built is a separating collection, and the settings that it was built from.
type Built struct {
	session.Built
	Of document.Collection
}

func (a *App) bench() session.Bench {
	return session.Bench{Collection: a.Doc.Lab.Collection, Seed: a.Doc.Seed}
}

func (a *App) build() {
	bench := a.bench()
	remote.Ask(a.Solver.worker, session.Build, bench, func(built *session.Built, failure *session.Failure) {
		if a.finished(failure) {
			a.Built = &Built{*built, bench.Collection}
		}
	})
}

type sweep struct {
	worker  *remote.Worker
	key     string
	samples []session.Sample
}

// Sweep is the size and degree of the bench's construction at each x. It is nil until they have been measured.
func (a *App) Sweep() []session.Sample {
	s, b := &a.sweep, a.bench()
	if key := fmt.Sprint(b.N, b.P, b.Q, b.S, b.Seed, b.Construction); key != s.key {
		if s.key, s.samples = key, nil; s.worker.Busy() {
			s.worker.Stop()
		}
		remote.Ask(s.worker, session.Sweep, b, func(samples *[]session.Sample, failure *session.Failure) {
			if failure == nil {
				s.samples = *samples
			}
		})
	}
	return s.samples
}
