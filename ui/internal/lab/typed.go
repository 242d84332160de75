package lab

import (
	"strings"

	"repsets/core/document"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// unparsed is text that the user typed over a value, and why it cannot be taken.
type unparsed struct{ over, text, why string }

// partSign stands between the three in the one text that the desk keeps for a field.
const partSign = "\x00"

// keep gives the desk such a text, so that it outlasts a reload.
func (d *draft) keep(id string, bad unparsed) {
	d.Desk.SetUnread(id, bad.over+partSign+bad.why+partSign+bad.text)
}

// unparsed is what the desk has kept for a field.
func (d *draft) unparsed(id string) (bad unparsed, ok bool) {
	parts := strings.SplitN(d.Desk.Unread(id), partSign, 3)
	if len(parts) < 3 {
		return unparsed{}, false
	}
	return unparsed{over: parts[0], why: parts[1], text: parts[2]}, true
}

// typing is a run of keystrokes in one field. Any other change to the document ends it.
type typing struct {
	id string
	// from is the document before the first keystroke, and made is the one after the last, which has this text.
	from, made *document.Document
	text       string
}

// parser gives the change that a text makes to the document from before the typing.
type parser func(from *document.Document, text string) (edit.Action, error)

// typed shows a value as text that is applied as it is typed. Text that parse
// refuses stays in the field, with the reason under it.
func (d *draft) typed(r widget.Rect, field widget.Field, parse parser) {
	u, id, value, shown := d.U, field.ID, field.Value, d.Desk.Doc
	if bad, ok := d.unparsed(id); ok && bad.over == value {
		field.Value = bad.text
		if field.Multiline {
			text := bad.why + " The run shows the last text that could be read."
			why := r.CutBottom(min(widget.Height(text, theme.Small, r.W)+4, r.H/2))
			u.Paragraph(why.Inset(0, 2), text, theme.Small, u.Theme.Dropped.Ink)
			u.Note(id+"/unparsed", "alert", text, why)
		}
	}
	field.Change = func(text string) {
		d.Desk.SetUnread(id, "")
		if text == value && d.Desk.Doc == shown {
			return
		}
		if err := d.apply(id, text, parse); err != nil {
			d.keep(id, unparsed{value, text, words.Sentence(err.Error())})
		}
	}
	field.Commit = func(string) {
		d.Desk.History.EndGesture()
		d.typing = nil
		if bad, ok := d.unparsed(id); ok && !field.Multiline {
			d.Desk.Notices.Post(app.Notice{Text: bad.why, Error: true})
		}
	}
	field.Draw(u, r)
}

// apply starts from the document as it was before the typing, so that half a name or half a row leaves no trace.
func (d *draft) apply(id, text string, parse parser) error {
	t := d.typing
	if t == nil || t.id != id || t.made != d.Desk.Doc {
		t = &typing{id: id, from: d.Desk.Doc}
	} else if t.text == text { // A field repeats its text when the focus leaves it.
		return nil
	}
	action, err := parse(t.from, text)
	if err != nil {
		return err
	}
	d.Desk.Do(action.From(t.from).During("typing " + id))
	t.made = d.Desk.Doc
	t.text = text
	d.typing = t
	return nil
}
