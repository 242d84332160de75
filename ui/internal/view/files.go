package view

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strings"
	"time"

	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/export"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// fileDialogs is the File menu, and the dialogs that bring work in or hand it on.
type fileDialogs struct{ *shell }

func (s fileDialogs) menu() []widget.Item {
	a, files := s.app.Desk, s.app.Host.Files
	noGraph := a.Bench() != edit.Graphs || a.Doc.Graph.N() == 0
	picture := func(label string, save func(export.Figure)) widget.Item {
		return widget.Item{Label: label, Disabled: noGraph, Do: func() {
			if drawing, look, _ := s.bench().graph.visible(s.light); len(drawing.Positions) == drawing.N() {
				save(canvas.Figure(drawing, look, a.Info.Uses(solve.UsesWeights)))
			}
		}}
	}
	items := []widget.Item{
		{Label: "New graph", Do: gallery(s).newGraph},
		{Label: "Open…", Detail: "Ctrl+O", Do: s.app.Files.Pick},
		{Label: "Type or paste a graph…", Do: s.showPaste},
		{Label: "Recent drawings…", Do: s.showRecent},
		{Label: "Save", Detail: "Ctrl+S", Do: a.Save},
		{Label: "Export this step"},
		picture("PNG", func(f export.Figure) { files.SavePNG(a.FileName(".png"), export.SVG(f)) }),
		picture("SVG", func(f export.Figure) { files.Save(a.FileName(".svg"), "image/svg+xml", export.SVG(f)) }),
		picture("TikZ", func(f export.Figure) { files.Save(a.FileName(".tex"), "application/x-tex", export.TikZ(f)) }),
		{Label: "Table as CSV", Disabled: !a.Player.Live(), Do: func() { files.Save(a.FileName(".csv"), "text/csv", export.CSV(&a.Player.Run.Outline)) }},
		{Label: "Save the graph as"},
	}
	for _, format := range s.app.Files.Formats().Writable {
		items = append(items, widget.Item{Label: format.Title, Detail: format.Extension, Disabled: noGraph, Do: func() { a.SaveGraph(format.Name, format.Extension) }})
	}
	return items
}

// longLink is the length past which mail programs and chats start to cut links.
const longLink = 8000

func (s fileDialogs) showShare() {
	a, u := s.app.Desk, s.u
	link, status := a.Link(false), ""
	embed := `<iframe src="` + html.EscapeString(a.Link(true)) + `" width="960" height="540" allow="fullscreen" title="RepSets"></iframe>`
	copyText := func(text, what string) {
		a.Host.Files.Copy(text, func(ok bool) {
			s.dirty = true
			status = what + " is on the clipboard."
			if !ok {
				status = "The browser refused the clipboard. Select the text and copy it."
			}
		})
	}
	copyText(link, "The link")
	s.open(widget.Dialog{ID: "share", Title: "Share", Width: 620, Body: func(r *widget.Rect) {
		s.say(r, "share/about", "The link holds what is on screen and opens on this step. Nothing is sent to any server.")
		u.CutBar(r, widget.Bar{widget.Stretch{Control: widget.Field{ID: "share/link", Name: "Link", Value: link, ReadOnly: true}}, widget.Button{ID: "share/link/copy", Name: "Copy link", Label: "Copy", Primary: true, Do: func() { copyText(link, "The link") }}})
		if len(link) > longLink {
			s.say(r, "share/long", fmt.Sprintf("It has %s characters, which some programs cut short. A saved file is safer.", words.Number(len(link))))
		}
		if strings.HasPrefix(link, "file:") {
			s.say(r, "share/file", "It points at a file on this computer. Others can paste it into their own copy of RepSets.")
		}
		s.say(r, "share/embed", "For a slide or a course page:")
		u.CutBar(r, widget.Bar{widget.Stretch{Control: widget.Field{ID: "share/code", Name: "Embedding code", Value: embed, ReadOnly: true}}, widget.Button{ID: "share/code/copy", Name: "Copy embedding code", Label: "Copy", Do: func() { copyText(embed, "The code") }}})
		line := r.CutTop(widget.Height(status, theme.Body, r.W))
		u.Paragraph(line, status, theme.Body, u.Theme.Kept.Ink)
		u.Note("share/status", "log", status, line)
	}})
}

func (s fileDialogs) showRecent() {
	a, u := s.app, s.u
	a.Flush()
	slots := a.Shelf.Slots()
	s.open(widget.Dialog{ID: "recent", Title: "Recent drawings", Width: 620, Body: func(r *widget.Rect) {
		s.say(r, "recent/about", a.Shelf.Lifetime())
		for _, slot := range slots {
			label := fmt.Sprintf("%s · %s · %s", slot.Title, slot.Size, time.UnixMilli(slot.Saved).Format("2 Jan 15:04"))
			row := r.CutTop(u.Unit())
			current := slices.ContainsFunc(a.Desks(), func(desk *app.Desk) bool { return desk.Slot() == slot.Key })
			r.CutTop(6)
			remove := row.CutRight(u.Unit() + 2)
			row.CutRight(6)
			widget.Button{ID: slot.Key, Label: label, On: slot.Key == a.Desk.Slot(), Do: func() {
				s.showDesk()
				a.Reopen(slot.Key)
			}}.Draw(u, row)
			widget.Button{ID: slot.Key + "/delete", Name: "Delete " + label, Label: "✕", Disabled: current, Do: func() {
				s.confirm("Delete "+slot.Title+"?", "This cannot be undone.", func() { a.Shelf.Delete(slot.Key) }, s.showRecent)
			}}.Draw(u, remove)
		}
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

func (s fileDialogs) showPaste() {
	s.u.Focus("paste/text")
	s.open(widget.Dialog{ID: "paste", Title: "Type or paste a graph", Width: 560, Body: func(r *widget.Rect) {
		s.say(r, "paste/about", "An edge on each line, as “a b” or “a b 2.5”. Any other format that RepSets reads will do too.")
		widget.Field{ID: "paste/text", Name: "Graph text", Value: s.pasted, Multiline: true, Change: func(text string) { s.pasted = text }}.Draw(s.u, r.CutTop(200))
		r.CutTop(gap)
		s.u.CutBar(r, widget.Bar{widget.Spring{}, widget.Button{ID: "paste/open", Label: "Open", Primary: true, Do: func() {
			s.showDesk()
			s.app.Files.Open(app.Incoming{Name: "The typed text", Data: []byte(s.pasted)})
		}}})
	}})
}

// askOptions lets the user settle what a file leaves open, and reads it again.
func (s fileDialogs) askOptions(f app.Incoming) {
	u, opt := s.u, &f.Options
	setting := func(r *widget.Rect, id, name string, value *string, choices ...string) {
		row := r.CutTop(u.Unit())
		r.CutTop(6)
		u.Text(row.CutLeft(row.W/2), name, theme.Body, u.Theme.Ink, widget.Left)
		widget.Menu{Button: widget.Button{ID: "options/" + id, Name: name, Label: cmp.Or(*value, "by content") + " ▾"}, Items: func() (items []widget.Item) {
			for _, choice := range append([]string{""}, choices...) {
				items = append(items, widget.Item{Label: cmp.Or(choice, "by content"), Checkable: true, On: choice == *value, Do: func() { *value = choice }})
			}
			return items
		}}.Draw(u, row)
	}
	s.open(widget.Dialog{ID: "options", Title: "How to read " + f.Name, Width: 440, Body: func(r *widget.Rect) {
		setting(r, "format", "Format", &opt.Format, s.app.Files.Formats().Readable...)
		setting(r, "encoding", "Encoding", &opt.Encoding, "utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1250", "windows-1251", "macintosh")
		setting(r, "header", "Header row", &opt.Header, "yes", "no")
		setting(r, "decimal", "Decimal mark", &opt.Decimal, ".", ",")
		u.CutBar(r, widget.Bar{widget.Toggle("options/directed", "Directed", opt.Directed, func() { opt.Directed = !opt.Directed }), widget.Spring{},
			widget.Button{ID: "options/open", Label: "Open", Primary: true, Do: func() {
				s.showDesk()
				s.app.Files.Open(f)
			}}})
	}})
}
