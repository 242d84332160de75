package view

import (
	"cmp"
	"strings"

	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/widget"
)

// fileDialogs is the File menu, and the dialogs that bring work in or hand it on.
type fileDialogs struct{ *shell }

func (s fileDialogs) menu() []widget.Item {
	a := s.app.Desk
	noGraph := a.Bench() != edit.Graphs || a.Doc.Graph.N() == 0
	items := []widget.Item{
		{Label: "New graph", Do: gallery(s).newGraph},
		{Label: "New lesson", Do: s.newLesson},
		{Label: "Open…", Detail: "Ctrl+O", Do: s.app.Files.Pick},
		{Label: "Type or paste a graph…", Do: s.showPaste},
		{Label: "Recent drawings…", Do: s.showRecent},
		{Label: "Save", Detail: "Ctrl+S", Do: a.Save},
		{Label: "Rename…", Detail: a.Title(), Do: s.showRename},
		{Label: "Export pictures and slides…", Disabled: a.Stepper().Steps() == 0, Do: s.exports.show},
		{Label: "Table as CSV", Disabled: !a.Player.Live() || a.Bench() == edit.Collections, Do: func() { s.exports.begin(tableJob(a)) }},
		{Label: "Save the graph as"},
	}
	for _, format := range s.app.Files.Formats().Writable {
		items = append(items, widget.Item{Label: format.Title, Detail: format.Extension, Disabled: noGraph, Do: func() { a.SaveGraph(format.Name, format.Extension) }})
	}
	return items
}

// mostTitle is the longest name that a drawing or a lesson can be given.
const mostTitle = 120

func shortened(text string, most int) string {
	letters := []rune(strings.TrimSpace(text))
	return string(letters[:min(len(letters), most)])
}

func (s fileDialogs) showRename() {
	desk := s.app.Desk
	title := desk.Doc.Title
	rename := func() {
		desk.Rename(shortened(title, mostTitle))
		s.close()
	}
	s.u.Focus("rename/title")
	s.open(widget.Dialog{ID: "rename", Title: "Rename", Width: 480, Body: func(r *widget.Rect) {
		s.say(r, "rename/about", "The name is used in Recent drawings, in links and for saved files.")
		field := widget.Field{ID: "rename/title", Name: "Name", Value: title, Change: func(text string) { title = text }, Enter: rename}
		s.u.CutBar(r, widget.Bar{widget.Stretch{Control: field}, widget.Button{ID: "rename/done", Label: "Rename", Primary: true, Do: rename}})
	}})
}

func (s fileDialogs) confirm(title, text string, do, after func()) {
	s.open(widget.Dialog{ID: "confirm", Title: title, Width: 440, Body: func(r *widget.Rect) {
		s.say(r, "confirm", text)
		s.u.CutBar(r, widget.Bar{widget.Spring{}, widget.Button{ID: "confirm/no", Label: "Keep it", Do: after}, widget.Button{ID: "confirm/yes", Label: "Delete", Primary: true, Do: func() {
			do()
			after()
		}}})
	}})
}

const pasteID = "paste/text"

func (s fileDialogs) showPaste() {
	desk := s.app.Home()
	s.pasted = cmp.Or(desk.Unread(pasteID), s.pasted)
	change := func(text string) {
		s.pasted = text
		desk.SetUnread(pasteID, text)
	}
	s.u.Focus(pasteID)
	s.open(widget.Dialog{ID: "paste", Title: "Type or paste a graph", Width: 560, Body: func(r *widget.Rect) {
		s.say(r, "paste/about", "An edge on each line, as “a b 2.5” or “a -> b”. Adjacency lists, a matrix, contest input, or a list or dict from your program will do too.")
		widget.Field{ID: pasteID, Name: "Graph text", Value: s.pasted, Multiline: true, Change: change}.Draw(s.u, r.CutTop(200))
		r.CutTop(gap)
		s.u.CutBar(r, widget.Bar{widget.Spring{}, widget.Button{ID: "paste/open", Label: "Open", Primary: true, Do: func() {
			s.showDesk()
			s.app.Files.Open(app.Incoming{Name: "The typed text", Data: []byte(s.pasted), Taken: func() { desk.SetUnread(pasteID, "") }})
		}}})
	}})
}
