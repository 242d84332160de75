package network

import "repsets/core/internal/problem"

// Meter counts work in the units of [problem.Run.Tick]. Every choice between
// techniques is made on this count, never on the clock, so a run repeats exactly.
type Meter struct {
	Run   *problem.Run
	Spent int64
}

// Spend accounts for work, and stops the run at its limits.
func (m *Meter) Spend(work int) {
	m.Spent += int64(work)
	m.Run.Tick(work)
}

// Reserve stops the run unless that many more bytes fit in its memory.
func (m *Meter) Reserve(bytes int) { m.Run.Reserve(int64(bytes)) }
