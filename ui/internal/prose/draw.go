package prose

import (
	"math"
	"strings"

	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Block is a text broken into lines.
type Block struct {
	Text Text
	// W is the width of its longest line.
	W, H   float64
	pieces []piece
}

// piece is part of a span that lies on one line.
type piece struct {
	span int
	text string
	face font.Face
	box  widget.Rect
}

// unbreakable keeps a short formula on one line, even where it is not marked as one.
var unbreakable = strings.NewReplacer(" = ", "\u00a0=\u00a0", " + ", "\u00a0+\u00a0", " − ", "\u00a0−\u00a0")

// words splits the text into what must stay on one line. The boxes of each word start at 0.
func (t Text) words(face font.Face) [][]piece {
	words := [][]piece{nil}
	for i, span := range t {
		own := font.Face{Size: math.Round(face.Size * (1 - span.shrink)), Bold: face.Bold || span.Bold}
		for text := range strings.SplitAfterSeq(strings.ReplaceAll(unbreakable.Replace(span.Text), "\n", "\n "), " ") {
			word := words[len(words)-1]
			p := piece{i, text, own, widget.Rect{X: widthOf(word), Y: -span.rise * face.Size, W: own.Width(text), H: face.Line()}}
			if span.shrink > 0 { // Smaller type is centred in its box, but should stand on the line.
				p.box.Y += 0.36 * span.shrink * face.Size
			}
			if span.under && len(word) > 0 {
				stack(&word[len(word)-1], &p, span.centred)
			}
			words[len(words)-1] = append(word, p)
			if strings.HasSuffix(text, " ") {
				words = append(words, nil)
			}
		}
	}
	return words
}

func stack(upper, lower *piece, centred bool) {
	lower.box.X = upper.box.X
	if centred {
		lower.box.X += max(upper.box.W-lower.box.W, 0) / 2
		upper.box.X += max(lower.box.W-upper.box.W, 0) / 2
	}
}

func widthOf(word []piece) float64 {
	width := 0.0
	for _, p := range word {
		width = max(width, p.box.Right())
	}
	return width
}

// Set breaks the text into lines of a width.
func (t Text) Set(face font.Face, width float64) Block {
	b := Block{Text: t}
	var pen widget.Point
	for _, word := range t.words(face) {
		if len(word) == 0 {
			continue
		}
		last := word[len(word)-1]
		inked := widthOf(word) - last.box.W + last.face.Width(strings.TrimRight(last.text, " \n"))
		if pen.X > 0 && pen.X+inked > width {
			pen = widget.Point{Y: pen.Y + face.Line()}
		}
		for _, p := range word {
			p.box = p.box.Moved(pen)
			b.add(p)
		}
		b.W = max(b.W, pen.X+inked)
		b.H = pen.Y + face.Line()
		pen.X += widthOf(word)
		if strings.HasSuffix(last.text, "\n ") {
			pen = widget.Point{Y: b.H}
		}
	}
	return b
}

// add joins a piece to the one before where it can, so that a line is drawn in few parts.
func (b *Block) add(p piece) {
	if last := len(b.pieces) - 1; last >= 0 && b.pieces[last].span == p.span && b.pieces[last].box.Y == p.box.Y {
		b.pieces[last].text += p.text
		b.pieces[last].box.W += p.box.W
		return
	}
	b.pieces = append(b.pieces, p)
}

// Line sets the text without breaking it, except at its own line ends.
func (t Text) Line(face font.Face) Block { return t.Set(face, math.Inf(1)) }

// Draw paints the block from a corner.
func (b Block) Draw(u *widget.UI, corner widget.Point, ink theme.Colour) {
	for _, p := range b.pieces {
		u.Text(p.box.Moved(corner), strings.TrimRight(p.text, " \n"), p.face, ink, widget.Left)
	}
}

// Terms calls visit with the index and the box of each part of a term, for a block that is drawn from that corner.
func (b Block) Terms(corner widget.Point, visit func(span int, box widget.Rect)) {
	for _, p := range b.pieces {
		if b.Text[p.span].Term != "" && strings.TrimSpace(p.text) != "" {
			p.box.W = p.face.Width(strings.TrimRight(p.text, " "))
			visit(p.span, p.box.Moved(corner))
		}
	}
}

// Cut draws the text at the top of r, removes its room from r, and returns that.
func (t Text) Cut(u *widget.UI, r *widget.Rect, face font.Face, ink theme.Colour) widget.Rect {
	b := t.Set(face, r.W)
	box := r.CutTop(b.H)
	b.Draw(u, widget.Point{X: box.X, Y: box.Y}, ink)
	return box
}
