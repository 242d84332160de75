package view

import (
	"fmt"
	"html"
	"math"
	"strings"

	qr "github.com/piglig/go-qr"

	"repsets/ui/host"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// sharing is the dialogs that hand a link on.
type sharing struct{ *shell }

// longLink is the length past which mail programs and chats start to cut links.
const longLink = 2000

// showStep shares the desk on screen.
func (s sharing) showStep() {
	desk := s.app.Desk
	about := "The link holds what is on screen and opens on this step."
	switch desk.Player.Mode() {
	case player.Predicting:
		about = "The link holds what is on screen and opens on this step in Predict, which asks before it shows a verdict."
	case player.Choosing:
		about = "The link holds what is on screen and opens on this step in Be the pruner, with the verdicts hidden."
	case player.Trying:
		about = "The link holds what is on screen and opens on this step in Try Y, with the verdicts hidden."
	}
	embed := `<iframe src="` + html.EscapeString(desk.Link(true)) + `" width="960" height="540" allow="fullscreen" title="RepSets"></iframe>`
	s.show(desk.Link(false), about, embed)
}

func (s sharing) showLesson(l *lesson.Lesson) {
	link, err := s.lessonLink(l, 0)
	if err != nil {
		s.app.Notices.Complain("The lesson cannot be shared", err)
		return
	}
	s.show(link, "The link holds the whole lesson as it is now. After a change, share a new one.", "")
}

func (s sharing) lessonLink(l *lesson.Lesson, index int) (string, error) {
	fragment, err := lesson.Link(l, index)
	return s.app.Host.Address.Base() + "#" + fragment, err
}

func (s sharing) show(link, about, embed string) {
	u, status := s.u, ""
	copyText := func(text, what string) {
		s.app.Host.Files.Copy(text, func(ok bool) {
			s.dirty = true
			status = what + " is on the clipboard."
			if !ok {
				status = "The browser refused the clipboard. Select the text and copy it."
			}
		})
	}
	copyText(link, "The link")
	s.open(widget.Dialog{ID: "share", Title: "Share", Width: 620, Body: func(r *widget.Rect) {
		s.say(r, "share/about", about+" Nothing is sent to any server.")
		u.CutBar(r, widget.Bar{
			widget.Stretch{Control: widget.Field{ID: "share/link", Name: "Link", Value: link, ReadOnly: true}},
			widget.Button{ID: "share/link/copy", Name: "Copy link", Label: "Copy", Primary: true, Do: func() { copyText(link, "The link") }},
			widget.Button{ID: "share/qr", Label: "QR code", Do: func() { s.showCodeOf(link) }},
		})
		if len(link) >= longLink {
			s.say(r, "share/long", fmt.Sprintf("It has %s characters, which some programs cut short. A saved file is safer.", words.Number(len(link))))
		}
		s.warnOfFile(r, link)
		if embed != "" {
			s.say(r, "share/embed", "For a slide or a course page:")
			u.CutBar(r, widget.Bar{
				widget.Stretch{Control: widget.Field{ID: "share/code", Name: "Embedding code", Value: embed, ReadOnly: true}},
				widget.Button{ID: "share/code/copy", Name: "Copy embedding code", Label: "Copy", Do: func() { copyText(embed, "The code") }},
			})
		}
		line := r.CutTop(widget.Height(status, theme.Body, r.W))
		u.Paragraph(line, status, theme.Body, u.Theme.Kept.Ink)
		u.Note("share/status", "log", status, line)
	}})
}

func (s sharing) warnOfFile(r *widget.Rect, link string) {
	if strings.HasPrefix(link, "file:") {
		s.say(r, "share/file", "It points at a file on this computer. Others can paste it into their own copy of RepSets.")
	}
}

// showCode shows the link to what is on screen. That is the lesson's step if it asks something or shows a sheet, and otherwise the run.
func (s sharing) showCode() {
	l, index := s.lessons.Lesson(), s.lessons.Index
	if l == nil || !s.lessons.Guided() && s.lessons.Step().Task == nil {
		s.showCodeOf(s.app.Desk.Link(false))
		return
	}
	if !lesson.IsShipped(l) { // One step makes a code that can be read from further away.
		alone := *l
		alone.ID, alone.Homework, alone.Steps = fmt.Sprint(l.ID, "-step"), false, []lesson.Step{s.lessons.Step().Standalone()}
		l, index = &alone, 0
	}
	link, err := s.lessonLink(l, index)
	if err != nil {
		s.app.Notices.Complain("The step cannot be shared", err)
		return
	}
	s.showCodeOf(link)
}

func (s sharing) showCodeOf(link string) {
	code, err := qr.EncodeText(link, qr.Low)
	side := func() float64 { return min(s.u.Screen.H-s.u.Unit()-64, s.u.Screen.W-52) }
	s.open(widget.Dialog{ID: codeID, Title: "Open this on your own screen", Fleeting: true, Width: max(side()+36, 380), Body: func(r *widget.Rect) {
		if err != nil {
			s.say(r, "code/long", fmt.Sprintf("The link has %s characters, which is more than a QR code holds. Share it as text, or use a smaller input.", words.Number(len(link))))
			return
		}
		room := side() - s.u.Measure(r.W, func(r *widget.Rect) { s.warnOfFile(r, link) })
		s.drawCode(r.CutTop(room).Centre().Around(room, room), code, link)
		s.warnOfFile(r, link)
	}})
}

const codeID = "code"

// drawCode is black on white in either theme, since that is what a camera expects. Each module has whole pixels.
func (s sharing) drawCode(r widget.Rect, code *qr.QrCode, link string) {
	const quiet = 4 // The standard asks for a margin of so many modules.
	u, modules := s.u, code.Size()
	pitch := max(math.Floor(r.W*u.Zoom/float64(modules+2*quiet)), 1) / u.Zoom
	u.Fill(r, 0, theme.Colour{R: 255, G: 255, B: 255, A: 255})
	u.Add(widget.Region{Node: host.Node{ID: "code/picture", Role: "img", Name: "QR code", Hint: link}, Rect: r, Passive: true})
	r = r.Centre().Around(pitch*float64(modules), pitch*float64(modules))
	r.X, r.Y = math.Round(r.X*u.Zoom)/u.Zoom, math.Round(r.Y*u.Zoom)/u.Zoom
	for y := range modules {
		for x := 0; x < modules; x++ {
			start := x
			for x < modules && code.Module(x, y) {
				x++
			}
			u.Fill(widget.Rect{X: r.X + pitch*float64(start), Y: r.Y + pitch*float64(y), W: pitch * float64(x-start), H: pitch}, 0, theme.Colour{A: 255})
		}
	}
}
