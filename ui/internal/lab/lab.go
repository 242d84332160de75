// Package lab is the benches that have no graph problem around them: families
// in a matroid, searches in matroids, and separating collections.
package lab

import (
	"repsets/core/document"
	"repsets/ui/internal/app"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// Lab is what the benches remember between frames.
type Lab struct {
	// Canvas draws a graphic matroid.
	Canvas *canvas.Canvas

	u     *widget.UI
	app   *app.App
	panes *panes.Panes

	matroid  int   // the one being edited
	picked   []int // the elements of the set being clicked together
	unparsed map[string]unparsed
	applied  string // the text that was typed last
	watch    watch
}

// New returns the Lab of an application.
func New(u *widget.UI, a *app.App, p *panes.Panes) *Lab {
	return &Lab{u: u, app: a, panes: p, Canvas: canvas.New("matroid"), unparsed: map[string]unparsed{}}
}

// unparsed is text that the user typed over a value, and why it cannot be taken.
type unparsed struct{ over, text, why string }

// typed shows a value as text that is applied as it is typed. Text that parse
// refuses stays in the field, with the reason under it.
func (l *Lab) typed(r widget.Rect, name, value string, multiline bool, parse func(d *document.Document, text string) error) {
	u, field := l.u, widget.Field{Name: name, Value: value, Multiline: multiline}
	if bad, ok := l.unparsed[name]; ok && bad.over == value {
		field.Value = bad.text
		if multiline {
			why := r.CutBottom(min(widget.Height(bad.why, theme.Small, r.W)+4, r.H/2))
			u.Paragraph(why.Inset(0, 2), bad.why, theme.Small, u.Theme.Dropped.Ink)
			u.Note("unparsed/"+name, "alert", bad.why, why)
		}
	}
	field.Change = func(text string) {
		delete(l.unparsed, name)
		if err := parse(l.app.Doc.Clone(), text); err != nil {
			l.unparsed[name] = unparsed{value, text, words.Sentence(err.Error())}
		} else if text != value && text != l.applied {
			l.app.Adjust("typing "+name, func(d *document.Document) error { return parse(d, text) })
		}
		l.applied = text
	}
	field.Commit = func(string) {
		l.app.History.EndGesture()
		if bad, ok := l.unparsed[name]; ok && !multiline {
			l.app.Notice = &app.Notice{Text: bad.why, Error: true}
		}
	}
	field.Draw(u, r)
}

// hint puts a line of help at the top of r.
func (l *Lab) hint(r *widget.Rect, text string) {
	r.CutTop(l.u.Paragraph(widget.Rect{X: r.X + 2, Y: r.Y, W: r.W - 4, H: 36}, text, theme.Small, l.u.Theme.Muted) + 4)
}
