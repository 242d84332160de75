package widget

import (
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
)

// Field is a real text field laid over the canvas.
type Field struct {
	ID, Name string
	Value    string
	// Commit hears the text on Enter or when the focus leaves; Change, if set, on every keystroke.
	Commit, Change func(text string)
	// Enter and Cancel, if set, hear Enter and Escape. A field with Enter keeps the focus on that key.
	Enter, Cancel func()
	// Tab, if set, replaces the browser's move of the focus. It is called after Commit, with 1, or −1 for Shift+Tab.
	Tab       func(by int)
	Multiline bool
	// Wraps breaks the long lines of a multiline field.
	Wraps    bool
	Centred  bool
	ReadOnly bool
	Min      float64
	// Begun says that Value has just been typed, and Marked is a faulty line, from 1.
	Begun  bool
	Marked int
}

// Width implements Control.
func (f Field) Width(*UI) float64 { return max(f.Min, 44) }

// Draw implements Control.
func (f Field) Draw(u *UI, r Rect) {
	content := host.Field{Value: f.Value, Size: theme.Body.Size, Multiline: f.Multiline, Wraps: f.Wraps, Centred: f.Centred, ReadOnly: f.ReadOnly, Begun: f.Begun, Marked: f.Marked}
	if u.Touch {
		content.Size = 16 // phones zoom in on anything smaller
	}
	if draft, ok := u.drafts[f.ID]; ok {
		content.Value = draft
	}
	u.paintField(r, content)
	u.Add(Region{
		Node: host.Node{ID: f.ID, Role: "textbox", Name: f.Name, TabStop: true, Field: content},
		Rect: r,
		Edit: f.edit,
		Key:  func(k Key) bool { return f.key(u, k) },
	})
}

func (f Field) edit(text string, done bool) {
	if f.Change != nil {
		f.Change(text)
	}
	if done && f.Commit != nil {
		f.Commit(text)
	}
}

func (f Field) key(u *UI, k Key) bool {
	switch {
	case k.Name == "Enter" && f.Enter != nil:
		f.Enter()
	case k.Name == "Escape" && f.Cancel != nil:
		delete(u.drafts, f.ID)
		f.Cancel()
	case k.Name == "Tab" && f.Tab != nil && !k.Ctrl:
		u.commit(f.ID)
		if k.Shift {
			f.Tab(-1)
		} else {
			f.Tab(1)
		}
	default:
		return false
	}
	return true
}

// paintField paints a likeness of the real field, which normally hides it. The likeness
// is seen while the real one is away: under a menu or a dialog, or scrolled partly out of view.
func (u *UI) paintField(r Rect, content host.Field) {
	u.Card(r, corner, u.Theme.Panel, u.Theme.Border)
	face, align := font.Face{Size: content.Size}, Left
	inside := r.Inset(7, 1)
	lineHeight := inside.H
	switch {
	case content.Multiline:
		inside, lineHeight = r.Inset(9, 7), host.FieldLine*face.Size
	case content.Centred:
		inside, align = r.Inset(1, 1), Centre
	}
	if content.Wraps {
		content.Value = strings.Join(face.Wrap(content.Value, inside.W), "\n")
	}
	for line := range strings.Lines(content.Value) {
		if inside.H < lineHeight {
			break
		}
		u.Text(inside.CutTop(lineHeight), beginning(line, face, inside.W), face, u.Theme.Ink, align)
	}
}

// beginning is as much of a line as fits the width. It reads no further, since a link can be very long.
func beginning(line string, face font.Face, width float64) string {
	line = strings.TrimRight(line, "\r\n")
	for i, r := range line {
		if r == '\t' {
			r = ' '
		}
		width -= face.Advance(r)
		if width < 0 {
			line = line[:i]
			break
		}
	}
	return strings.ReplaceAll(line, "\t", " ")
}

func (u *UI) edit(id, text string, done bool) {
	if done {
		delete(u.drafts, id)
	} else {
		u.drafts[id] = text
	}
	if r := u.find(id); r != nil && r.Edit != nil {
		r.Edit(text, done)
	}
}

// commit applies what has been typed in a field, if anything has.
func (u *UI) commit(id string) {
	if draft, ok := u.drafts[id]; ok {
		u.edit(id, draft, true)
	}
}

// CommitField applies what has been typed in the field that has the cursor.
func (u *UI) CommitField() { u.commit(u.focus) }

// keyInField takes the few keys that mean more to the page than to a text field.
func (u *UI) keyInField(r *Region, k Key, shortcut func(Key) bool) bool {
	oneLine := !r.Field.Multiline
	paging := k.Name == "PageUp" || k.Name == "PageDown"
	filing := strings.EqualFold(k.Name, "o") || strings.EqualFold(k.Name, "s")
	switch {
	case len(u.modal) > 0:
		return false
	case k.Name == "Escape", oneLine && k.Name == "Enter":
		delete(u.drafts, r.ID) // Enter has committed it already.
		u.focus, u.wantBlur = "", true
		return true
	case oneLine && paging && !k.Ctrl, filing && k.Ctrl:
		u.commit(r.ID)
		shortcut(k)
		return true
	}
	return false
}
