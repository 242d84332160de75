package lab

import (
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/subset"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/lights"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const namesID = "elements/names"

// mostInRing is the most elements that are legible in a circle.
const mostInRing = 30

// ring draws the elements of a uniform matroid, which has no other shape, in a circle.
func (m *Matroids) ring(r widget.Rect, names ground) {
	if len(names) > mostInRing || r.H < 120 {
		return
	}
	drawing := &document.Drawing{Graph: graph.Graph{Labels: names}}
	_, drawing.Positions = graph.Cycle(len(names))
	look, chips := canvas.NewLook(m.U.Theme, &drawing.Graph), m.chips(names)
	for e, c := range chips {
		for _, role := range c.roles {
			look.Add(trace.Mark{Role: role, Shape: trace.Shape{Vertices: []int{e}}})
		}
	}
	lit := lights.OnElements(m.Stage)
	look.Slide(trace.Shape{Vertices: lit.From}, trace.Shape{Vertices: lit.To})
	m.canvas.Show(m.U, r, canvas.Subject{
		Name: "Matroid", Drawing: drawing, Look: look, Progress: lights.Progress(m.Stage), Arrangement: m.Desk.Layouts.Version(),
		PickVertex: func(e int) { chips[e].do() },
	})
}

func (m *Matroids) chips(names ground) []chip {
	p, roles := m.P, lights.OnElements(m.Stage).Roles
	m.picked = slices.DeleteFunc(m.picked, func(e int) bool { return e >= len(names) })
	chips := make([]chip, len(names))
	for e, name := range names {
		c := chip{id: elementID("element", e), name: name, title: "element " + name, roles: roles[e], on: slices.Contains(p.Trial.Y.Elements, e), do: func() { p.TryElement(e) }}
		if !p.Trial.On && m.composes() {
			c.on = slices.Contains(m.picked, e)
			c.do = func() { m.picked = editor.Toggle(m.picked, e) }
			switch {
			case c.on:
				c.roles = []trace.Role{trace.RoleCurrent}
			case len(m.picked) > 0:
				c.roles = nil
			}
		}
		chips[e] = c
	}
	return chips
}

func (m *Matroids) chipBar(names ground) (bar widget.Bar) {
	for _, c := range m.chips(names) {
		bar = append(bar, c)
	}
	return bar
}

// composes reports whether the bench has sets or blocks that can be clicked together.
func (m *Matroids) composes() bool { return m.Desk.Info.Uses(solve.UsesFamily | solve.UsesBlocks) }

func (m *Matroids) elementsHeight(names ground, width float64) float64 {
	if m.renaming {
		return m.U.PillHeight() + 100
	}
	return m.U.PillHeight() + 4 + m.chipBar(names).Height(m.U, width)
}

func (m *Matroids) elements(r widget.Rect, names ground) {
	text := "Click some to make a set"
	switch {
	case m.renaming:
		text = "A name for each, in order"
	case m.P.Trial.On:
		text = "Click elements to make Y"
	case !m.composes():
		text = "Elements"
	}
	head := r.CutTop(m.U.PillHeight())
	r.CutTop(4)
	if !m.Locked {
		rename := widget.Pill{ID: "elements/rename", Name: "Rename the elements", Label: map[bool]string{false: "Rename", true: "Done"}[m.renaming], State: "pressed", On: m.renaming, Do: func() {
			if m.renaming = !m.renaming; m.renaming {
				m.U.Focus(namesID)
			}
		}}
		rename.Draw(m.U, head.CutRight(rename.Width(m.U)))
	}
	m.U.Text(head.Inset(2, 0), text, theme.Small.Shrink(text, head.W-4, 10), m.U.Theme.Muted, widget.Left)
	if m.renaming && !m.Locked {
		field := widget.Field{ID: namesID, Name: "Names of the elements", Value: strings.TrimSpace(names.format([][]int{subset.First(len(names))}, nil)), Multiline: true, Wraps: true}
		m.typed(r, field, func(from *document.Document, text string) (edit.Action, error) {
			renamed, err := groundOf(edit.Matroids(from)).parseNames(text)
			return edit.SetNames(renamed), err
		})
		return
	}
	bar := m.chipBar(names)
	m.U.Column(r, widget.Scroll{ID: "elements"}, func(r *widget.Rect) { bar.Draw(m.U, r.CutTop(bar.Height(m.U, r.W))) })
}
