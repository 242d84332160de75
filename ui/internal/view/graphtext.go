package view

import (
	"bytes"
	"errors"
	"fmt"
	"hash/fnv"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const graphTextID = "graph/text"

// graphText is the graph as an edge list that can be edited.
type graphText struct {
	on bool
	// text is what the field has, and typed what that says.
	text  string
	typed *editor.Typed
	// doc is the document that text was last held against, and written its graph as text.
	doc     *document.Document
	written string
	// base is the document from before the typing that is under way, or nil.
	base *document.Document
	// names follows the vertices of base through that typing.
	names *editor.Names
}

// newGraphText starts on a desk's document. It is open if it was before, or if the desk has text for it that was not taken.
func newGraphText(desk *app.Desk, on bool) graphText {
	return graphText{on: on || desk.Unread(graphTextID) != ""}
}

func (g *graphPane) toggleText() {
	if g.text.on = !g.text.on; g.text.on {
		g.u.Focus(graphTextID)
	}
	g.canvas.Fit()
}

// followDrawing writes the text again if the graph has changed by other means. Lines that were not taken stay at its end.
func (g *graphPane) followDrawing() {
	t, d := &g.text, g.desk.Doc
	if t.doc == d {
		return
	}
	t.doc, t.base = d, nil
	written := editor.Format(&d.Graph.Graph)
	if written == t.written && t.typed != nil {
		return
	}
	t.written = written
	text := written
	switch mark, unread, _ := strings.Cut(g.desk.Unread(graphTextID), "\n"); {
	case t.typed != nil:
		text += t.typed.Rest
	case mark == checksum(written):
		text = unread
	default: // If there is unread text, the graph has changed since, while the text was out of sight.
		text += editor.Parse(unread, d.Graph.Directed).Rest
	}
	t.read(text, d.Graph.Directed)
	g.keepUnread()
}

// read puts a text in the field, and reports whether its graph is small enough to be taken.
func (t *graphText) read(text string, directed bool) bool {
	t.text = text
	t.typed = editor.Parse(text, directed)
	drawable := session.Drawable(t.typed.Graph())
	if !drawable {
		t.typed.Line = 0
		t.typed.Fault = errors.New("that is too large to draw, so open it with File → Type or paste a graph")
	}
	return drawable
}

// keepUnread gives the desk the whole text if the graph lacks any of it, after a line that tells which graph it goes with.
func (g *graphPane) keepUnread() {
	t, unread := &g.text, ""
	if t.typed.Fault != nil || t.typed.Rest != "" {
		unread = checksum(t.written) + "\n" + t.text
	}
	g.desk.SetUnread(graphTextID, unread)
}

func checksum(text string) string {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return strconv.FormatUint(hash.Sum64(), 36)
}

func (g *graphPane) retype(text string) {
	t := &g.text
	if text == t.text {
		return
	}
	if t.base == nil {
		t.base = g.desk.Doc
		t.names = editor.NewNames(&t.base.Graph.Graph, t.typed)
	}
	same := 0
	for same < min(len(text), len(t.text)) && text[same] == t.text[same] {
		same++
	}
	gesture := fmt.Sprint("typing line ", strings.Count(text[:same], "\n")) // Each line is undone on its own.
	defer g.keepUnread()
	if !t.read(text, t.base.Graph.Directed) {
		return
	}
	before := g.desk.Doc.Graph.N()
	t.names.Follow(t.typed)
	g.desk.Do(edit.Retype(t.base, t.names, t.typed).During(gesture))
	t.doc, t.written = g.desk.Doc, editor.Format(&g.desk.Doc.Graph.Graph)
	if t.doc.Graph.N() > before {
		g.canvas.Fit()
	}
}

// cutText draws the text beside the drawing, or in a narrow pane under it, and removes its room from r.
func (g *graphPane) cutText(pane *widget.Rect) {
	u, t := g.u, &g.text
	var r widget.Rect
	if pane.W >= 440 {
		r = pane.CutRight(widget.Clamp(pane.W*0.33, 170, 320))
		pane.CutRight(gap + 6)
	} else {
		r = pane.CutBottom(pane.H * 0.45)
	}
	g.followDrawing()
	note, role, ink := "An edge on each line: a b 3. A name alone is a vertex.", "paragraph", u.Theme.Muted
	if fault := t.typed.Fault; fault != nil {
		note, role, ink = fmt.Sprintf("Line %d: %v.", t.typed.Line, fault), "alert", u.Theme.Dropped.Ink
		if t.typed.Line == 0 {
			note = words.Sentence(fault.Error())
		}
	}
	line := r.CutBottom(min(max(widget.Height(note, theme.Small, r.W), widget.Height("\n", theme.Small, r.W))+4, r.H/2))
	u.Paragraph(line.Moved(widget.Point{Y: 3}), note, theme.Small, ink)
	u.Note("graph/text/note", role, note, line)
	widget.Field{ID: graphTextID, Name: "Graph as text", Value: t.text, Multiline: true, Marked: t.typed.Line, Change: g.retype, Commit: g.endTyping}.Draw(u, r)
}

// endTyping hears that the cursor has left the text. A rename that is half done can still be finished afterwards.
func (g *graphPane) endTyping(string) {
	if t := &g.text; t.base != nil && !t.names.Midway() {
		t.base = nil
	}
	g.desk.History.EndGesture()
}

// copiedNote marks a document on the clipboard as a piece to be pasted into a drawing. Anywhere else it opens as itself.
const copiedNote = "These vertices were copied from another drawing."

func (g *graphPane) copyPiece(piece *document.Drawing) {
	d := g.desk.Doc
	data, err := document.Encode(&document.Document{Version: document.Version, Note: copiedNote, Problem: d.Problem, Method: d.Method, K: d.K, Graph: *piece})
	if err != nil {
		g.app.Notices.Complain("Nothing was copied", err)
		return
	}
	g.app.Host.Files.Copy(string(data), func(ok bool) {
		g.dirty = true
		g.app.Notices.Tell(map[bool]string{
			true: "Copied " + words.Count(piece.N(), "vertex") + ". Ctrl+V pastes.", false: "The browser refused the clipboard. Duplicate works without it.",
		}[ok])
	})
}

// pastePiece reports whether data was such a piece, and the graph has taken it.
func (g *graphPane) pastePiece(data []byte) bool {
	if len(data) > 1<<20 || !bytes.Contains(data, []byte(copiedNote)) {
		return false
	}
	d, err := document.Decode(data)
	return err == nil && d.Note == copiedNote && len(d.Graph.Positions) == d.Graph.N() && g.canvas.Paste(&d.Graph)
}
