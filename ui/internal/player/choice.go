package player

import (
	"slices"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/remote"
)

// Choice is Be the pruner: the user's own choice of what to keep in the current cell.
type Choice struct {
	On   bool
	Keep []int
	// Audit judges Keep once it has been checked, unless there is a Refusal.
	Audit   *trace.Audit
	Refusal string
}

// StartChoice hides the cell's verdicts and lets the user choose.
func (p *Player) StartChoice() {
	if p.CanTry() {
		p.interrupt()
		p.leaveCell()
		p.Choice.On = true
	}
}

// Choose puts a candidate into the user's choice or takes it out.
func (p *Player) Choose(i int) {
	keep := editor.Toggle(p.Choice.Keep, i)
	p.Choice = Choice{On: true, Keep: slices.Sorted(slices.Values(keep))}
}

// Check has the choice judged.
func (p *Player) Check() {
	if !p.CanTry() {
		return
	}
	run := p.Run
	asked := session.CellChoice{Cell: p.Cell, Keep: p.Choice.Keep}
	remote.Ask(run.worker, session.Audit, asked, func(audit *trace.Audit, failure *session.Failure) {
		if p.Run != run || !p.Choice.On || p.Cell != asked.Cell || !slices.Equal(p.Choice.Keep, asked.Keep) {
			return
		}
		p.Choice.Audit = audit
		if failure != nil {
			p.Choice.Refusal = failure.Cause
		}
	})
}
