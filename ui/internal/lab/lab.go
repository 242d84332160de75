// Package lab is the benches that have no graph problem around them: families
// in a matroid, searches in matroids, and separating collections.
package lab

import (
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// Lab is the panes of one desk in the Lab.
type Lab struct {
	Matroids    *Matroids
	Lists       Lists
	Collections Collections
}

// draft is what the user has begun on a desk, and not made part of its document yet.
type draft struct {
	*stage.Stage
	// picked is the elements of the set that is being clicked together.
	picked []int
	// typing is nil while no text is being typed.
	typing *typing
	// renaming shows the names in a field.
	renaming bool
}

// New returns the panes for a stage.
func New(s *stage.Stage) *Lab {
	d := &draft{Stage: s}
	return &Lab{&Matroids{draft: d, canvas: canvas.New("matroid")}, Lists{d}, Collections{s}}
}

// Forget drops what was begun on the document before.
func (l *Lab) Forget() {
	l.Matroids.current = 0
	*l.Lists.draft = draft{Stage: l.Lists.Stage}
}

// Shortcut applies a key to the selection in a graphic matroid, and reports whether it did.
func (l *Lab) Shortcut(k widget.Key) bool { return l.Matroids.canvas.Shortcut(k) }

// hint puts a line of help at the top of r.
func (d *draft) hint(r *widget.Rect, text string) {
	room := widget.Rect{X: r.X + 2, Y: r.Y, W: r.W - 4, H: 54}
	r.CutTop(d.U.Paragraph(room, text, theme.Small, d.U.Theme.Muted) + 4)
}
