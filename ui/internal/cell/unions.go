package cell

import (
	"fmt"
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

func blockLegend(u *widget.UI) []key {
	t := u.Theme
	return []key{
		{func(at widget.Point) { u.Fill(at.Around(13, 13), 3, t.Kept.Ink) }, "A takes it"},
		{func(at widget.Point) { u.Card(at.Around(13, 13), 3, t.Well, t.Edge) }, "#n took it first"},
		{func(at widget.Point) { u.Outline(at.Around(13, 13), 3, 2, t.Y.Ink) }, "avoids the Y shown"},
	}
}

// product draws the unions as a table, with the first half of the parts down its side and the others along its top.
func (f *blockFigure) product(r widget.Rect) {
	u, t, parts := f.U, f.U.Theme, len(f.block.Parts)
	f.stepTitle(&r, "3  Their product")
	note := "Each box is a union, and contains A."
	u.Paragraph(r.CutTop(widget.Height(note, font.Face{Size: 12}, r.W)), note, font.Face{Size: 12}, t.Muted)
	half := (parts + 1) / 2
	rows, columns := method.Unions(f.block, 0, half), method.Unions(f.block, half, parts)
	unions := method.Unions(f.block, 0, parts)
	shown := widget.Between(f.clock, 0.5, 0.7)
	label := func(r widget.Rect, union method.Union, hue theme.Hue) {
		text := strings.Join(union.Names, " ")
		u.Text(r, text, font.Face{Size: min(12, r.H), Bold: true}.Shrink(text, r.W, 6), theme.Fade(hue.Ink, shown), widget.Centre)
	}
	top := r.CutTop(18)
	side := r.CutLeft(28 * float64(half))
	width, height := min(r.W/float64(len(columns)), 54), min(r.H/float64(len(rows)), 40)
	for j, column := range columns {
		label(widget.Rect{X: r.X + float64(j)*width, Y: top.Y, W: width, H: top.H}, column, t.Series(half%2))
	}
	for i, row := range rows {
		label(side.CutTop(height), row, t.Series(0))
		line := r.CutTop(height)
		for j := range columns {
			at := i*len(columns) + j
			f.union(line.CutLeft(width), unions[at], f.block.Takers[at], shown)
		}
	}
}

// union draws one set of χ(A), and who takes it.
func (f *blockFigure) union(r widget.Rect, union method.Union, taker int, opacity float64) {
	u, t := f.U, f.U.Theme
	fill, border, ink := t.Well, t.Edge, t.Ink
	text, status := "#"+strconv.Itoa(taker+1), fmt.Sprintf("taken by candidate %d", taker+1)
	switch {
	case f.P.Asking():
		fill, ink = t.Panel, t.Muted
		text, status = "?", "does a kept candidate lie inside it?"
		taker = f.subject
	case taker != f.subject:
	case f.subject >= f.decided || f.clock < 0.75:
		fill, border, ink = t.Panel, t.Current.Ink, t.Current.Ink
		text, status = "free", "still free"
	default:
		fill, border, ink = t.Kept.Ink, t.Kept.Ink, t.OnInk
		text = "✓"
	}
	box := r.Inset(1.5, min(1.5, r.H/8))
	u.Card(box, 4, theme.Fade(fill, opacity), theme.Fade(border, opacity))
	if f.cites(union) {
		u.Outline(r, 5, 3, theme.Fade(t.Y.Ink, opacity))
	}
	u.Text(box, text, font.Face{Size: min(13, box.H), Bold: true}.Shrink(text, box.W-2, 6), theme.Fade(ink, opacity), widget.Centre)
	says := fmt.Sprintf("%s = %s: %s", union.Name(), f.whole(union.Members), status)
	u.Add(widget.Region{
		Node: host.Node{ID: "block/union/" + strings.Join(union.Names, ""), Role: "note", Text: says},
		Rect: r, Tip: says, Topic: widget.Topic{Kind: stage.CandidateTopic, Index: taker},
	})
}

// cites reports whether a union avoids the user's Y, or is the one that the narration names for its own.
func (f *blockFigure) cites(union method.Union) bool {
	if trial := &f.P.Trial; trial.Shown {
		return len(trial.Y.Elements) > 0 && editor.Avoids(union.Members, trial.Y.Elements)
	}
	return union.Name() == f.named
}
