package cell

import (
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	tallyWidth = 48
	// The figure of a block has at least this size, and scrolls in less.
	leastBlockWidth, leastBlockHeight = 370, 214
)

// drawWithBlock is the line-up for a collection that has too many sets for columns. The figure of one block stands beside it or, in a narrow pane, over it.
func (l *lineup) drawWithBlock(r widget.Rect) {
	l.tools(&r, blockLegend(l.U))
	l.magnified(r, false, func(r widget.Rect) {
		counts := tallies{l, 2 * tallyWidth}
		var figure widget.Rect
		if r.W-l.lead() < leastBlockWidth+12 {
			figure = r.CutTop(min(leastBlockHeight+10, r.H*0.7))
		} else {
			if r.W-l.lead()-counts.width < leastBlockWidth+100 {
				counts.width = 0
			}
			figure = r.CutRight(r.W - l.lead() - counts.width - 6)
			figure.CutLeft(6)
		}
		l.drawWith(r, counts)
		scroll := widget.Scroll{ID: blockID, Content: widget.Point{X: min(leastBlockWidth, figure.W), Y: leastBlockHeight}}
		if figure.W < leastBlockWidth {
			scroll.Content.Y += 32 // The caption takes two more lines.
		}
		l.U.Scroll(figure, scroll, newBlockFigure(l).draw)
	})
}

// tallies is the evidence on each line beside that figure: how many sets contain the candidate, and how many of them it takes.
type tallies struct {
	*lineup
	width float64 // 0 if there is no room
}

func (s tallies) size() (width, head float64, footLines int) { return s.width, 18, 0 }
func (tallies) legend() []key                                { return nil }
func (tallies) back(widget.Rect)                             {}
func (tallies) front()                                       {}
func (tallies) foot(_, _ widget.Rect)                        {}

func (s tallies) head(lead, r widget.Rect) {
	u, face := s.U, font.Face{Size: 12}
	u.Text(lead.Inset(4, 0), "Candidates", face, u.Theme.Muted, widget.Left)
	u.Text(r.CutLeft(tallyWidth), "lies in", face, u.Theme.Muted, widget.Right)
	u.Text(r.Inset(3, 0), "takes", face, u.Theme.Muted, widget.Right)
}

func (s tallies) line(r widget.Rect, i int) {
	u, c := s.U, s.P.Run.Candidate(s.P.Cell, i)
	if c == nil || c.Chi == nil || i >= s.decided && !s.judging(i) {
		return
	}
	u.Text(r.CutLeft(tallyWidth), words.Short(c.Chi.Size), theme.Small, u.Theme.Ink, widget.Right)
	if i >= s.decided {
		return
	}
	ink := s.Hue(c.Verdict).Ink
	if s.judging(i) {
		ink = theme.Fade(ink, s.VerdictIn())
	}
	u.Text(r.Inset(3, 0), words.Short(c.Chi.Took), font.Face{Size: 13, Bold: true}, ink, widget.Right)
}
