// Package view puts the page together: the header, the panes that the size of
// the screen allows, and the dialogs. It turns the browser's events into frames.
package view

import (
	"fmt"
	"math"
	"runtime/debug"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/author"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/marking"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// mostMirroredInDrag is the largest drawing whose mirror follows a drag. That of a larger one catches up when the drag ends.
const mostMirroredInDrag = 100

// Screen is the application as it is shown. It decides when a frame is built, and when its mirror is published.
type Screen struct {
	*shell
	header header
	guide  guide
	trail  trail
	prompt storagePrompt

	viewport    host.Viewport
	now         func() time.Time
	frame       widget.Frame
	shown       moment // It is the one in frame.
	touched     bool   // A finger has been used.
	unseen      bool   // The frame has not been handed out.
	unpublished bool   // Nor has its mirror.
	broken      bool   // Building a frame has failed.
}

type moment struct {
	run  *player.Run
	step int
}

// New starts the application in a browser.
func New(h host.Host, now func() time.Time) *Screen {
	s := &Screen{shell: &shell{u: widget.New(), window: h.Window, dirty: true, light: theme.Light(), dark: theme.Dark()}, now: now}
	s.header.shell = s.shell
	s.guide.shell = s.shell
	h.Local = s.prompt.putOff(h.Local)
	s.themeChoice, _ = h.Local.Get(themeKey)
	if choice, ok := h.Address.Query("theme"); ok {
		s.themeChoice = choice
	}
	s.app = app.New(h, now, s.heard)
	s.u.Complain = func(text string) { s.app.Notices.Post(app.Notice{Text: text, Error: true}) }
	s.lessons = lesson.NewRunner(s.app, now, course{s.shell}.enterStep)
	s.author = author.New(s.app)
	s.class = marking.New(s.app.Spare(), now)
	s.vetter = lesson.NewJudge(s.app.Spare(), now)
	s.form.index = -1
	s.exports = &exports{shell: s.shell}
	s.newcomer = s.app.Fresh && !s.app.Embedded && len(s.lessons.All()) == 0
	s.app.Files.OnRetry(fileDialogs{s.shell}.askOptions)
	s.app.Files.OnChoice(fileDialogs{s.shell}.askReading)
	s.app.Files.OnDetails(fileDialogs{s.shell}.listNotices)
	s.app.Files.OfferFirst(s.takeFile)
	s.trail.begin(s.shell)
	s.restoreForm()
	h.Window.Listen(s.handle)
	return s
}

// Frame moves time on and returns what to draw. fresh is false while nothing has changed.
func (s *Screen) Frame() (frame widget.Frame, fresh bool) {
	s.u.Now = s.now()
	s.guard(func() {
		for _, changed := range []bool{s.window.Viewport() != s.viewport, s.u.Tick(), s.app.Tick(), s.lessons.Tick(), s.exports.tick(), s.class.Tick(), s.vetter.Tick()} {
			s.dirty = s.dirty || changed
		}
		s.trail.note()
		if !s.presenting {
			s.prompt.release()
		}
	})
	if s.dirty || s.frame.Animating {
		s.build()
	}
	if !s.u.Dragging() || s.app.Desk.Doc.Graph.N() < mostMirroredInDrag {
		s.publish()
	}
	fresh = s.unseen
	s.unseen = false
	return s.frame, fresh
}

func (s *Screen) moment() moment { return moment{s.app.Desk.Player.Run, s.app.Desk.Player.Step} }

// heard follows a worker's message. If that has brought another step, the mirror says so at once rather than at the next frame.
func (s *Screen) heard() {
	s.dirty = true
	if s.moment() != s.shown && s.exports.job == nil {
		s.u.Now = s.now()
		s.build()
		s.publish()
	}
}

func (s *Screen) build() {
	u, v, changed := s.u, s.window.Viewport(), s.dirty
	if changed && !u.Dragging() {
		s.guard(s.follow)
	}
	s.unpublished = s.unpublished || changed // A frame that only moves an animation on has the same mirror.
	s.viewport = v
	s.unseen = true
	s.shown = s.moment()
	s.suit(v)
	if s.broken || !s.guard(func() { s.frame = u.Build(v.W, v.H, changed, s.page) }) {
		s.broken = true
		s.frame = u.Build(v.W, v.H, true, s.brokenPage)
	}
	s.dirty = s.frame.Outdated
}

// follow brings what depends on another part of the state up to date.
func (s *Screen) follow() {
	s.lessons.Note()
	if s.listing && s.leaf == marksLeaf {
		marks{s.shell}.followLesson()
	}
}

// followOtherTabs takes in the answers and lessons that other tabs have stored.
func (s *Screen) followOtherTabs() {
	s.lessons.Follow()
	s.lessons.Opened.Refresh()
	if s.dialog == nil { // A dialog may be about a step of the draft as it was.
		s.author.Follow()
	}
}

// hide stores all that would otherwise go with the page.
func (s *Screen) hide() {
	s.u.CommitField()
	s.lessons.Note()
	s.keepForm()
	s.app.Hide()
}

// suit sets the toolkit up for the viewport.
func (s *Screen) suit(v host.Viewport) {
	u := s.u
	u.Theme = s.light
	if s.themeChoice == "dark" || s.themeChoice != "light" && v.Dark {
		u.Theme = s.dark
	}
	u.Still = v.ReducedMotion
	u.Touch = v.Touch || s.touched || v.W < 900 && !s.app.Embedded
	switch {
	case s.presenting:
		u.Zoom = widget.Clamp(min(v.W/presentedWidth, v.H/presentedHeight), 1, 4)
	case u.Touch:
		u.Zoom = 1
	default: // A large screen shows the same page, larger.
		u.Zoom = widget.Clamp(math.Floor(8*min(v.W/1400, v.H/780))/8, 1, 4)
	}
}

// page lays the whole screen out.
func (s *Screen) page() {
	r := s.u.Screen
	if !s.presenting && !s.app.Embedded {
		s.u.Section("header", s.header.draw)
		r.CutTop(s.header.height)
	}
	r = r.Inset(gap, gap)
	switch {
	case s.listing:
		s.notice(&r)
		[...]func(widget.Rect){syllabusLeaf: syllabus{s.shell}.draw, editorLeaf: lessonEditor{s.shell}.draw, marksLeaf: marks{s.shell}.draw}[s.leaf](r)
	case s.asksName():
		s.notice(&r)
		homework{s.shell}.askName(r)
	case s.lessons.Guided():
		s.notice(&r)
		s.guide.draw(r)
	default:
		s.bench().draw(r)
	}
	if s.dialog != nil {
		s.dialog()
	}
}

func (s *Screen) publish() {
	if s.unpublished {
		s.unpublished = false
		s.window.Publish(s.u.Mirror())
		s.window.Point(s.u.Cursor())
	}
}

// guard turns a fault into a notice, so that the user's work can still be saved.
func (s *Screen) guard(f func()) (ok bool) {
	defer func() {
		if reason := recover(); reason != nil {
			fmt.Printf("%v\n%s", reason, debug.Stack())
			s.app.Notices.Post(app.Notice{Text: fmt.Sprint("A fault in RepSets: ", reason), Error: true, Lasting: true, Action: "Save", Do: s.app.Desk.Save})
			s.dirty = true
		}
	}()
	f()
	return true
}

func (s *Screen) brokenPage() {
	r := s.u.Screen.Inset(16, 16)
	s.notice(&r)
	s.u.CutBar(&r, widget.Bar{widget.Button{ID: "recover", Label: "Go on with the first example", Do: func() {
		s.broken = false
		s.showDesk()
		s.app.ShowExample(app.FirstExample(edit.Graphs))
	}}})
}

// handle runs inside the browser's own event, which is the only time that it
// lets a page open a picker, write to the clipboard or go full screen.
func (s *Screen) handle(e host.Event) (used bool) {
	s.u.Now = s.now()
	// Files may come by the hundred, and none needs a frame of its own.
	if s.dirty && e.Kind != host.File { // The event must meet the regions of the state as it is.
		s.build()
	}
	s.guard(func() {
		used = s.dispatch(e)
		s.trail.note()
	})
	s.dirty = s.dirty || used
	if used && e.Kind != host.PointerMove && e.Kind != host.Wheel && e.Kind != host.File {
		s.build()
		if e.Kind != host.Focus { // The browser is in the middle of moving it.
			s.publish()
		}
	}
	return used
}

func (s *Screen) dispatch(e host.Event) bool {
	switch e.Kind {
	case host.File:
		s.app.Files.Receive(e)
	case host.Navigate:
		s.trail.navigate()
	case host.Return:
		s.trail.goBack()
	case host.Hide:
		s.hide()
		s.followOtherTabs() // The same event says that the page is back, and it may have slept through what others did.
	case host.Stored:
		s.followOtherTabs()
	case host.LeftFullscreen:
		s.leftFullScreen()
	case host.UpdateReady:
		s.app.Notices.Post(app.Notice{Text: "A new version of RepSets is ready.", Lasting: true, Action: "Reload", Do: s.app.Host.Address.Reload})
	case host.Resize:
	case host.PointerDown:
		s.app.Desk.History.EndGesture()
		s.bench().graph.canvas.Settle()
		s.bench().pattern.canvas.Settle()
		return s.u.Handle(e, nil)
	case host.PointerUp:
		s.touched = s.touched || e.Touch
		return s.u.Handle(e, nil)
	default:
		return s.u.Handle(e, shortcuts{s.shell}.press)
	}
	return true
}
