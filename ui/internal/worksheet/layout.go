package worksheet

import (
	"slices"

	"repsets/internal/exercise/sheet"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// page is the tables of a sheet, laid out before they are magnified by factor.
type page struct {
	tables []placed
	size   widget.Point
	factor float64
	// wrapped says that some options had to go on a second line.
	wrapped bool
}

// placed is a table with its corner, and the sizes of its columns and rows.
type placed struct {
	sheet.Table
	corner          widget.Point
	widths, heights []float64
	wrapped         bool
}

const (
	titleHeight = 24
	// padding lies around each cell, and chipGap between two options.
	padding, chipGap = 3, 3
	memberPitch      = 26
	fieldWidth       = 68
	// roomy is the width of a screen on which a blank for a set stays on one line.
	roomy = 600
)

func sum(sizes []float64) float64 {
	total := 0.0
	for _, size := range sizes {
		total += size
	}
	return total
}

func (t placed) size() widget.Point {
	size := widget.Point{X: max(sum(t.widths), prose.Formulas(t.Title).Line(theme.Strong).W), Y: sum(t.heights)}
	if t.Title != "" {
		size.Y += titleHeight
	}
	return size
}

// layOut sets the tables side by side, and starts a new line where the width runs out.
func (b *Board) layOut(width, factor float64) page {
	p := page{factor: factor}
	var pen widget.Point
	for _, table := range b.Tables {
		t := b.measure(table, width)
		if pen.X > 0 && pen.X+t.size().X > width {
			pen = widget.Point{Y: p.size.Y + spacing/2}
		}
		t.corner = pen
		p.tables = append(p.tables, t)
		p.size = widget.Point{X: max(p.size.X, pen.X+t.size().X), Y: max(p.size.Y, pen.Y+t.size().Y)}
		p.wrapped = p.wrapped || t.wrapped
		pen.X += t.size().X + spacing
	}
	return p
}

// measure gives each column the width of its widest cell. If that is too much, options and texts go on several lines.
func (b *Board) measure(table sheet.Table, width float64) placed {
	t := placed{Table: table}
	var least []float64
	for _, row := range table.Rows {
		for j, c := range row {
			if j == len(t.widths) {
				t.widths, least = append(t.widths, 0), append(least, 0)
			}
			t.widths[j] = max(t.widths[j], b.cellSize(c, 1e6).X)
			least[j] = max(least[j], b.cellSize(c, 0).X)
		}
	}
	if excess, slack := sum(t.widths)-width, sum(t.widths)-sum(least); excess > 0 && slack > 0 {
		t.wrapped = true
		for j := range t.widths {
			t.widths[j] -= (t.widths[j] - least[j]) * min(excess/slack, 1)
		}
	}
	for _, row := range table.Rows {
		height := 0.0
		for j, c := range row {
			height = max(height, b.cellSize(c, t.widths[j]).Y)
		}
		t.heights = append(t.heights, height)
	}
	return t
}

// chip is the side of something to press.
func (b *Board) chip() float64 { return b.u.Target(30) }

func (b *Board) chipWidth(c sheet.Cell) float64 {
	width := b.chip()
	for _, option := range c.Options {
		width = max(width, prose.Formulas(option).Line(theme.Lead).W+14)
	}
	return width
}

// across is how many options of a cell go on one line of that width.
func (b *Board) across(c sheet.Cell, width float64) int {
	fitting := int((width - 2*padding + chipGap + 0.01) / (b.chipWidth(c) + chipGap))
	return widget.Clamp(fitting, min(2, len(c.Options)), len(c.Options))
}

func (b *Board) textOf(c sheet.Cell, width float64) prose.Block {
	face := theme.Lead
	if c.Kind == sheet.Heading {
		face = theme.Small
	}
	return prose.Formulas(unbreakableSets(c.Text)).Set(face, width-4*padding+0.01)
}

// unbreakableSets keeps what is in braces or brackets on one line.
func unbreakableSets(text string) string {
	runes := []rune(text)
	depth := 0
	for i, r := range runes {
		depth += map[rune]int{'{': 1, '[': 1, '}': -1, ']': -1}[r]
		if r == ' ' && depth > 0 {
			runes[i] = '\u00a0'
		}
	}
	return string(runes)
}

// cellSize is the room that a cell takes, if it tries to be no wider than width.
func (b *Board) cellSize(c sheet.Cell, width float64) widget.Point {
	size := widget.Point{X: b.chip(), Y: b.chip()}
	switch c.Kind {
	case sheet.Text, sheet.Heading:
		text := b.textOf(c, width)
		size = widget.Point{X: max(max(text.W, prose.Plain(c.Room).Line(theme.Lead).W)+2*padding, 22), Y: text.H}
	case sheet.Members:
		size = widget.Point{X: float64(len(c.Options)) * b.memberPitch(), Y: 24}
	case sheet.Forest:
		size = widget.Point{X: stage.NewSketch(b.u, c.State).Width(c.Text) + 2*padding, Y: stage.SketchHeight}
	case sheet.Number:
		size.X = fieldWidth
	case sheet.Walk:
		size.X = widget.Clamp(width-2*padding, 170, 270)
	case sheet.One, sheet.Some:
		across := b.across(c, width)
		lines := (len(c.Options) + across - 1) / across
		size = widget.Point{X: float64(across)*(b.chipWidth(c)+chipGap) - chipGap, Y: float64(lines)*(b.chip()+chipGap) - chipGap}
	default:
	}
	return size.Add(widget.Point{X: 2 * padding, Y: 2 * padding})
}

// memberPitch lines the letters of a set up with those of a blank for one, where a table has both.
func (b *Board) memberPitch() float64 {
	for _, table := range b.Tables {
		cells := slices.Concat(table.Rows...)
		hasKind := func(kind sheet.Kind) bool {
			return slices.ContainsFunc(cells, func(c sheet.Cell) bool { return c.Kind == kind })
		}
		if hasKind(sheet.Members) && (hasKind(sheet.Some) || hasKind(sheet.One)) && b.u.Screen.W >= roomy {
			return b.chip() + chipGap
		}
	}
	return memberPitch
}
