package view

import (
	"slices"
	"sync"
	"time"

	"repsets/core/document"
	"repsets/ui/internal/app"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// recent is an entry of Recent drawings.
type recent struct {
	shelf.Slot
	// read decodes the drawing when its entry first comes into view.
	read func() (*document.Document, error)
}

func (s fileDialogs) showRecent() {
	const entryHeight = 68
	a := s.app
	a.Flush()
	var entries []recent
	for _, slot := range a.Shelf.Slots() {
		entries = append(entries, recent{slot, sync.OnceValues(func() (*document.Document, error) { return a.Shelf.Read(slot.Key) })})
	}
	s.open(widget.Dialog{ID: "recent", Title: "Recent drawings", Width: 620, Body: func(r *widget.Rect) {
		s.say(r, "recent/about", a.Shelf.Lifetime())
		for _, entry := range entries {
			s.recentEntry(r.CutTop(entryHeight), entry)
			r.CutTop(6)
		}
	}})
}

func (s fileDialogs) recentEntry(r widget.Rect, entry recent) {
	a, u := s.app, s.u
	saved := time.UnixMilli(entry.Saved).Format("2 Jan 15:04")
	if len(entry.Unread) > 0 {
		saved += " · unfinished text"
	}
	name := entry.Title + " · " + entry.Size + " · " + saved
	remove := r.CutRight(u.Unit() + 2)
	r.CutRight(6)
	paint := func(r widget.Rect, ink theme.Colour) {
		r = r.Inset(5, 5)
		picture := r.CutLeft(min(r.W/3.5, 92))
		r.CutLeft(10)
		u.Text(r.CutTop(22), entry.Title, theme.Strong, ink, widget.Left)
		u.Text(r.CutTop(18), entry.Size, theme.Small, ink, widget.Left)
		u.Text(r, saved, theme.Small.Shrink(saved, r.W, 10), ink, widget.Left)
		u.Fill(picture, 5, u.Theme.Well)
		if !u.Sees(picture) {
			return
		}
		if d, err := entry.read(); err == nil {
			thumbnail(u, picture.Inset(7, 7), d)
		}
	}
	widget.Button{ID: entry.Key, Name: name, On: entry.Key == a.Desk.Slot(), Paint: paint, Do: func() {
		s.showDesk()
		a.Reopen(entry.Key)
	}}.Draw(u, r)
	current := slices.ContainsFunc(a.Desks(), func(desk *app.Desk) bool { return desk.Slot() == entry.Key })
	widget.Button{ID: entry.Key + "/delete", Name: "Delete " + name, Label: "✕", Disabled: current, Do: func() {
		s.confirm("Delete "+entry.Title+"?", "This cannot be undone.", func() { a.Shelf.Delete(entry.Key) }, s.showRecent)
	}}.Draw(u, remove.Centre().Around(remove.W, u.Unit()))
}
