package lab

import (
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// unparsed is text that the user typed over a value, and why it cannot be taken.
type unparsed struct{ over, text, why string }

// typed shows a value as text that is applied as it is typed. Text that parse
// refuses stays in the field, with the reason under it.
func (d *draft) typed(r widget.Rect, field widget.Field, parse func(text string) (edit.Action, error)) {
	u, id, value := d.U, field.ID, field.Value
	if bad, ok := d.unparsed[id]; ok && bad.over == value {
		field.Value = bad.text
		if field.Multiline {
			why := r.CutBottom(min(widget.Height(bad.why, theme.Small, r.W)+4, r.H/2))
			u.Paragraph(why.Inset(0, 2), bad.why, theme.Small, u.Theme.Dropped.Ink)
			u.Note(id+"/unparsed", "alert", bad.why, why)
		}
	}
	field.Change = func(text string) {
		delete(d.unparsed, id)
		switch action, err := parse(text); {
		case err != nil:
			d.unparsed[id] = unparsed{value, text, words.Sentence(err.Error())}
		case text != value && text != d.applied:
			d.Desk.Do(action.During("typing " + id))
		}
		d.applied = text
	}
	field.Commit = func(string) {
		d.Desk.History.EndGesture()
		d.before = nil
		if bad, ok := d.unparsed[id]; ok && !field.Multiline {
			d.Desk.Notices.Post(app.Notice{Text: bad.why, Error: true})
		}
	}
	field.Draw(u, r)
}
