// Package worksheet draws the sheet of any exercise, and lets the student fill its blanks.
package worksheet

import (
	"slices"

	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/font"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Work is a sheet as one frame shows it.
type Work struct {
	sheet.Sheet
	Answer sheet.Answer
	// Remark, if not nil, has all that it cites lit in Hue.
	Remark *sheet.Remark
	Hue    theme.Hue
	// Solved says that the answer is right, and stays in the figure.
	Solved bool
	// Write changes a blank. It is nil for a sheet that is only to be looked at.
	Write func(id, text string)
	// Enter hears that key in a blank that is typed.
	Enter func()
}

// Board is what lasts between frames of one exercise.
type Board struct {
	Work
	u      *widget.UI
	canvas *canvas.Canvas
	// active is the ID of the blank that was used last, which takes the clicks in the figure.
	active string
	// marks holds those of each cell that has been drawn, by the index of its topic.
	marks [][]trace.Mark
	// fields are drawn after the tables, since a text field cannot be magnified.
	fields []field
}

// New returns a board for a fresh exercise.
func New(u *widget.UI) *Board {
	u.Rewind(scrollID)
	return &Board{u: u, canvas: canvas.New("graph")}
}

const (
	scrollID = "sheet/scroll"
	// spacing sets tables and pictures apart.
	spacing = 22
)

var askFace = font.Face{Size: 17, Bold: true}

func (b *Board) begin(w Work) {
	b.Work = w
	b.marks = b.marks[:0]
	blanks := w.Blanks()
	if !slices.ContainsFunc(blanks, func(c sheet.Cell) bool { return c.ID == b.active }) {
		b.active = blanks[0].ID
	}
}

func (b *Board) ask(r *widget.Rect, face font.Face) {
	text := prose.Formulas(b.Ask)
	b.u.Note("lesson/ask", "paragraph", text.String(), text.Cut(b.u, r, face, b.u.Theme.Ink))
	r.CutTop(widget.Gap)
}

// Draw fills a wide r, with the pictures beside the tables.
func (b *Board) Draw(r widget.Rect, w Work) {
	b.begin(w)
	b.ask(&r, askFace)
	pictures := b.pictures()
	var side widget.Rect
	if len(pictures) > 0 || b.Figure == nil && len(b.Tables) == 1 { // A lone table leaves room for a plot, so that it does not jump.
		side = r.CutLeft(b.picturesWidth(r, len(pictures)))
		r.CutLeft(spacing)
	}
	page := b.largest(r)
	content := widget.Point{X: page.size.X * page.factor, Y: page.size.Y * page.factor}
	b.u.Scroll(r, widget.Scroll{ID: scrollID, Content: content}, func(room widget.Rect) {
		if side.Empty() {
			room.CutLeft((room.W - content.X) / 2)
		}
		if !b.Grows {
			room.CutTop((room.H - content.Y) / 2.5)
		}
		b.drawPage(page, widget.Point{X: room.X, Y: room.Y})
	})
	width := side.W / float64(max(len(pictures), 1))
	for _, draw := range pictures {
		draw(side.CutLeft(width))
	}
}

func (b *Board) picturesWidth(r widget.Rect, pictures int) float64 {
	const grownWidth = 790 // The tables of an exercise that grows may come to need so much.
	switch {
	case pictures > 1:
		return r.W * 0.62
	case b.Grows:
		return widget.Clamp(r.W-spacing-grownWidth, r.W*0.2, r.W*0.37)
	}
	return r.W * 0.37
}

// largest lays the tables out as large as fits r. An exercise whose answer opens further blanks is not enlarged.
// Under a mouse they may shrink a little rather than be scrolled.
func (b *Board) largest(r widget.Rect) page {
	for _, factor := range []float64{1.3, 1.2, 1.1, 1, 0.92, 0.85, 0.78} {
		p := b.layOut(r.W/factor, factor)
		allowed := factor == 1 || factor > 1 && !b.Grows && !p.wrapped || factor < 1 && !b.u.Touch
		if allowed && p.size.X*factor <= r.W && p.size.Y*factor <= r.H {
			return p
		}
	}
	return b.layOut(r.W, 1)
}

// Width is what Cut needs of a column that is so wide. It is more where a table cannot be made to fit.
func (b *Board) Width(width float64, w Work) float64 {
	b.begin(w)
	return max(width, b.layOut(width, 1).size.X)
}

// Cut draws the sheet at the top of a narrow column, and removes it from that.
func (b *Board) Cut(r *widget.Rect, w Work) {
	b.begin(w)
	b.ask(r, theme.Title)
	pictures := b.pictures()
	var rooms []widget.Rect
	for range pictures {
		rooms = append(rooms, r.CutTop(b.pictureHeight(r.W)))
		r.CutTop(widget.Gap)
	}
	page := b.layOut(r.W, 1)
	room := r.CutTop(page.size.Y)
	b.drawPage(page, widget.Point{X: room.X, Y: room.Y})
	for i, draw := range pictures {
		draw(rooms[i])
	}
}

// pictureHeight leaves a finger room between the vertices of a crowded figure.
func (b *Board) pictureHeight(width float64) float64 {
	if b.Figure != nil && b.Figure.N() > 8 {
		return 380
	}
	return min(width*0.62, 300)
}

func (b *Board) lit(id string) bool {
	return id != "" && b.Remark != nil && slices.Contains(b.Remark.Lit, id)
}

// hueOf is the colour of a role.
func (b *Board) hueOf(role trace.Role) theme.Hue {
	switch t := b.u.Theme; role {
	case trace.RoleY:
		return t.Y
	case trace.RoleKept:
		return t.Kept
	case trace.RoleDropped:
		return t.Dropped
	case trace.RoleFirst:
		return t.First
	default:
		return t.Current
	}
}
