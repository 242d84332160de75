package cell

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/ui/host"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	caseIndent = 20
	// scrollRoom is left beside the cases for a scroll bar.
	scrollRoom = 12
)

// caseLine is one case, with the names of the elements that Y has in it.
type caseLine struct {
	*trace.Case
	y      []string
	parent int
	height float64 // It is that of the text.
}

// proof is the lines of the cases on screen. There may be hundreds, so they are measured only once for each width.
type proof struct {
	root  *trace.Case
	width float64
	lines []caseLine
}

// flatten lists the cases in reading order.
func flatten(lines []caseLine, line caseLine) []caseLine {
	lines = append(lines, line)
	at := len(lines) - 1
	for i := range line.Branches {
		branch := &line.Branches[i]
		lines = flatten(lines, caseLine{Case: branch, y: append(slices.Clip(line.y), branch.Name), parent: at})
	}
	return lines
}

// cases draws the proof of a drop as a tree: each attempt at a Y that needs the candidate ends at a kept set that it misses.
func (c *Pane) cases(r widget.Rect) {
	root := c.P.Cases()
	if root.Failure != nil {
		c.Vacant(r, "cases", words.Sentence(root.Failure.Cause))
	}
	if root.Value == nil {
		return
	}
	if c.proof.root != root.Value {
		c.proof = proof{root: root.Value, lines: flatten(nil, caseLine{Case: root.Value, parent: -1})}
	}
	lines := c.proof.lines
	c.magnified(r, len(lines) <= 6, func(r widget.Rect) { c.caseTree(r, lines) })
}

func (c *Pane) caseTree(r widget.Rect, lines []caseLine) {
	u, p := c.U, c.P
	height := widget.Clamp(r.H/float64(len(lines)+2), 21, 32)
	u.Add(widget.Region{Node: host.Node{ID: "cases", Role: "tree", Name: "Cases"}, Rect: r, Passive: true})
	view := r
	c.measureCases(view.W - scrollRoom)
	u.Column(r, widget.Scroll{ID: "cases/" + strconv.Itoa(p.Step), Name: "Scroll the cases"}, func(r *widget.Rect) {
		supposition := fmt.Sprintf("Suppose that some Y needs %s. Then Y avoids it, and meets every %s kept so far.", p.Candidate.Label, p.Run.Outline.Noun)
		u.CutText(r, "cases/supposition", supposition, theme.Body, u.Theme.Ink)
		boxes := make([]widget.Rect, len(lines))
		for i, line := range lines {
			boxes[i] = r.CutTop(max(height, line.height+4))
			boxes[i].CutLeft(line.indent())
			if line.parent >= 0 && boxes[line.parent].Y < view.Bottom() && boxes[i].Bottom() > view.Y {
				above := boxes[line.parent]
				bend := widget.Point{X: above.X + 8, Y: boxes[i].Centre().Y}
				u.Stroke([]widget.Point{{X: bend.X, Y: above.Bottom() - 2}, bend, {X: boxes[i].X, Y: bend.Y}}, 1.25, 0, u.Theme.Edge)
			}
			if boxes[i].Y < view.Bottom() && boxes[i].Bottom() > view.Y {
				c.drawCase(boxes[i], line, i)
			}
		}
	})
}

func (line caseLine) indent() float64 { return float64(len(line.y)) * caseIndent }

func (c *Pane) measureCases(width float64) {
	if c.proof.width == width {
		return
	}
	c.proof.width = width
	for i, line := range c.proof.lines {
		room := width - line.indent() - theme.Strong.Width(c.assumption(line)) - 18
		c.proof.lines[i].height = widget.Height(c.conclusion(line), theme.Body, room)
	}
}

func (c *Pane) assumption(line caseLine) string {
	if len(line.y) == 0 {
		return "That Y"
	}
	return "Y has " + english.List(line.y, "and")
}

func (c *Pane) conclusion(line caseLine) string {
	kept := fmt.Sprintf("candidate %d, %s", line.Kept.Index+1, line.Kept.Label)
	link := ""
	if len(line.y) > 0 {
		link = "and "
	}
	var options []string
	for _, branch := range line.Branches {
		options = append(options, branch.Name)
	}
	switch {
	case line.Cut:
		return link + "must meet " + kept + ". The search went on, through too many cases to list."
	case len(options) > 0:
		return link + "must meet " + kept + ", so it has " + english.List(options, "or") + "."
	case len(line.y) == c.P.Head.Q:
		return "and has room for no more, yet misses " + kept + ". ✓"
	}
	return link + "cannot meet " + kept + ". ✓"
}

func (c *Pane) drawCase(r widget.Rect, line caseLine, number int) {
	u, t := c.U, c.U.Theme
	id, assumption, conclusion := "case/"+strconv.Itoa(number), c.assumption(line), c.conclusion(line)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Parent: "cases", Role: "treeitem", Name: assumption + " " + conclusion},
		Rect: r, Topic: widget.Topic{Kind: stage.CandidateTopic, Index: line.Kept.Index},
	})
	chip := r.CutLeft(theme.Strong.Width(assumption) + 12)
	u.Fill(chip.Centre().Around(chip.W, min(chip.H-2, 24)), 6, t.Y.Soft)
	u.Text(chip, assumption, theme.Strong, t.Y.Ink, widget.Centre)
	r.CutLeft(6)
	ink := t.Ink
	if len(line.Branches) == 0 && !line.Cut {
		ink = t.Kept.Ink
	}
	u.Paragraph(r.Centre().Around(r.W, widget.Height(conclusion, theme.Body, r.W)), conclusion, theme.Body, ink)
}
