package panes

import (
	"math"
	"strings"

	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// contents shows beside a filled cell what it holds. It lets the pointer through, so it never gets in the way of a click.
func (t *Table) contents(anchor widget.Rect, cell int) {
	u, family := t.U, t.P.Run.Contents(cell).Value
	if family == nil {
		return
	}
	sketch := t.Sketch(family.State)
	size := widget.Point{X: 90, Y: 25}
	if sketch.Drawn() {
		size.Y = stage.SketchHeight + 3
	}
	var names []string
	for i := range family.Pieces {
		size.X = max(size.X, t.TileWidth(t.Tile(&family.Pieces[i], sketch))+8)
		names = append(names, t.P.Run.Describe(&family.Pieces[i]))
	}
	room := widget.Rect{X: 8, Y: anchor.Bottom() + 6, W: u.Screen.W - 16, H: u.Screen.H - anchor.Bottom() - 14}
	const padding, title = 10, 24
	down := widget.Clamp(int((room.H-title-2*padding)/size.Y), 1, 8)
	across := min(int(math.Ceil(float64(len(names))/float64(down))), max(int((room.W-2*padding)/size.X), 1))
	shown := min(len(names), across*down)
	heading := family.Title + " holds " + words.Count(family.Count, t.P.Run.Outline.Noun)
	if shown < family.Count {
		heading += "; the best " + words.Number(shown)
	}
	box := widget.Rect{W: max(float64(across)*size.X, theme.Strong.Width(heading)) + 2*padding, H: float64(min(down, shown))*size.Y + title + 2*padding}
	box.X, box.Y = anchor.Centre().X-box.W/2, room.Y
	box = box.Within(room)
	u.Fill(box.Inset(-3, -2).Moved(widget.Point{Y: 3}), 13, theme.Colour{A: 28})
	u.Card(box, 10, u.Theme.Panel, u.Theme.Edge)
	u.Note("contents", "tooltip", heading+": "+strings.Join(names[:shown], ", "), box)
	box = box.Inset(padding, padding)
	u.Text(box.CutTop(title), heading, theme.Strong, u.Theme.Ink, widget.Left)
	for i := range shown {
		slot := widget.Rect{X: box.X + float64(i/down)*size.X, Y: box.Y + float64(i%down)*size.Y, W: size.X - 4, H: size.Y - 3}
		t.DrawTile(slot, t.Tile(&family.Pieces[i], sketch).Tinted(u.Theme.Kept))
	}
}
