// Package panes draws a run: its table, tree, candidates, pseudocode, narration
// and controls. A pane is a function of the player's step. None knows a problem
// by name; what it shows follows from what the trace holds.
package panes

import (
	"time"

	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// The things that light up in every pane when they are pointed at in one.
const (
	cellTopic      = "cell"
	candidateTopic = "candidate"
	nodeTopic      = "node"
	minorTopic     = "minor"
)

// A step comes in over growTime, and its verdict follows.
const (
	growTime    = 200 * time.Millisecond
	verdictTime = 140 * time.Millisecond
)

// Panes holds the little that the panes remember between frames.
type Panes struct {
	// Comparing shows the chart in place of the candidates.
	Comparing bool

	u       *widget.UI
	app     *app.App
	p       *player.Player
	listed  listed
	tree    treeView
	minor   int // the coordinate that was last tapped, or −1
	standIn int // the row that the narration names as a stand-in, or −1
}

// New returns the panes of an application.
func New(u *widget.UI, a *app.App) *Panes { return &Panes{u: u, app: a, p: a.Player, minor: -1} }

// Growth runs from 0 to 1 while the step on screen comes in.
func (s *Panes) Growth() float64 {
	if !s.p.Animated {
		return 1
	}
	return s.u.Ease(s.p.Since, time.Duration(float64(growTime)/max(s.p.Speed/2, 1)))
}

// verdictIn runs from 0 to 1 after that.
func (s *Panes) verdictIn() float64 {
	if !s.p.Animated || s.p.Speed > 4 {
		return 1
	}
	return s.u.Ease(s.p.Since.Add(time.Duration(float64(growTime)/max(s.p.Speed/2, 1))), verdictTime)
}

// hue is the colour of a verdict.
func (s *Panes) hue(v trace.Verdict) theme.Hue {
	if v == trace.Kept {
		return s.u.Theme.Kept
	}
	return s.u.Theme.Dropped
}

// node is the node of the decomposition that the current cell belongs to, or nil.
func (s *Panes) node() *trace.Node {
	if o := &s.p.Run.Outline; s.p.InCell() && len(o.Tree) > 0 {
		return &o.Tree[o.Rows[o.Cells[s.p.Cell].Row].Node]
	}
	return nil
}

// vacant fills a pane that has nothing to show with a line that says why.
func (s *Panes) vacant(r widget.Rect, id, text string) {
	if s.p.Run == nil {
		text = "This fills in once there is a run."
	}
	r = r.Inset(2, 2)
	s.u.Paragraph(r, text, theme.Body, s.u.Theme.Muted)
	s.u.Note(id+"/vacant", "paragraph", text, r)
}

// jump goes to a step and stops there.
func (s *Panes) jump(step int) {
	s.p.Playing = false
	s.p.Seek(step)
}
