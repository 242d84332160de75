// Package view puts the page together: the header, the panes that the size of
// the screen allows, and the dialogs. It turns the browser's events into frames.
package view

import (
	"fmt"
	"math"
	"runtime/debug"
	"strings"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/lab"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const themeKey = "repsets.theme"

// Screen is the application as it is shown.
type Screen struct {
	u       *widget.UI
	app     *app.App
	panes   *panes.Panes
	lab     *lab.Lab
	lessons *lesson.Runner

	graph, pattern *canvas.Canvas
	pick           pickMode
	dialog         func()            // draws the open one
	chosen         map[string]string // the pane on top of each stack of tabs
	listing        bool              // the list of lessons is on screen
	presenting     bool
	lastBench      app.Bench // of the Lab's
	pasted         string    // into the dialog, kept in case it is refused
	generator      generator
	themeChoice    string // "light", "dark", or empty to follow the system
	touched        bool   // a finger was used last

	window       host.Window
	viewport     host.Viewport
	light, dark  *theme.Theme
	now          func() time.Time
	frame        widget.Frame
	headerHeight float64
	shown        moment // in frame
	dirty        bool   // the state has changed since frame was built
	unseen       bool   // frame has not been handed out
	unpublished  bool   // nor has its mirror
	broken       bool   // building a frame has failed
}

type moment struct {
	run  *player.Run
	step int
}

// New starts the application in a browser.
func New(h host.Host, now func() time.Time) *Screen {
	s := &Screen{
		u: widget.New(), window: h.Window, now: now, dirty: true, light: theme.Light(), dark: theme.Dark(),
		graph: canvas.New("graph"), pattern: canvas.New("pattern"), chosen: map[string]string{}, lastBench: app.Families,
	}
	s.graph.Rival, s.pattern.Rival = s.pattern, s.graph
	s.themeChoice, _ = h.Local.Get(themeKey)
	if choice, ok := h.Address.Query("theme"); ok {
		s.themeChoice = choice
	}
	s.app = app.New(h, now, s.heard)
	s.panes = panes.New(s.u, s.app)
	s.lab, s.lessons = lab.New(s.u, s.app, s.panes), lesson.NewRunner(s.app)
	s.lessons.Entered = s.enterLessonStep
	s.app.OnRetry(s.askFileOptions)
	h.Window.Listen(s.handle)
	return s
}

// Frame moves time on and returns what to draw. fresh is false while nothing has changed.
func (s *Screen) Frame() (frame widget.Frame, fresh bool) {
	s.u.Now = s.now()
	s.guard(func() {
		for _, changed := range []bool{s.window.Viewport() != s.viewport, s.u.Tick(), s.app.Tick(), s.lab.Tick(), s.lessons.Tick()} {
			s.dirty = s.dirty || changed
		}
	})
	if s.dirty || s.frame.Animating {
		s.build()
	}
	// The mirror of a large drawing catches up when the drag ends.
	if !s.u.Dragging() || s.app.Doc.Graph.N() < 100 {
		s.publish()
	}
	fresh, s.unseen = s.unseen, false
	return s.frame, fresh
}

// heard follows a worker's message. If that has brought another step, the mirror says so at once rather than at the next frame.
func (s *Screen) heard() {
	s.dirty = true
	if p := s.app.Player; p.Run != s.shown.run || p.Step != s.shown.step {
		s.u.Now = s.now()
		s.build()
		s.publish()
	}
}

func (s *Screen) build() {
	u, v, changed := s.u, s.window.Viewport(), s.dirty
	s.unpublished = s.unpublished || s.dirty // a frame that only moves an animation on has the same mirror
	s.viewport, s.dirty, s.unseen, s.shown = v, false, true, moment{s.app.Player.Run, s.app.Player.Step}
	if u.Theme = s.light; s.themeChoice == "dark" || s.themeChoice != "light" && v.Dark {
		u.Theme = s.dark
	}
	u.Still, u.Touch, u.Zoom = v.ReducedMotion, v.Touch || s.touched || v.W < 900 && !s.app.Embedded, 1
	if s.presenting {
		u.Zoom = widget.Clamp(min(v.W/940, v.H/540), 1, 4)
	} else if !u.Touch { // a large screen shows the same page, larger
		u.Zoom = widget.Clamp(math.Floor(8*min(v.W/1400, v.H/780))/8, 1, 4)
	}
	if s.broken || !s.guard(func() { s.frame = u.Build(v.W, v.H, changed, s.page) }) {
		s.broken = true
		s.frame = u.Build(v.W, v.H, true, s.brokenPage)
	}
	s.dirty = s.frame.Outdated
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
			s.app.Notice = &app.Notice{Text: fmt.Sprint("A fault in RepSets: ", reason), Error: true, Lasting: true, Action: "Save", Do: s.app.Save}
			s.dirty = true
		}
	}()
	f()
	return true
}

func (s *Screen) brokenPage() {
	r := s.u.Screen.Inset(16, 16)
	s.notice(&r)
	s.u.CutBar(&r, widget.Bar{widget.Button{Label: "Go on with the first example", Do: func() {
		s.broken, s.dialog = false, nil
		s.app.ShowExample(app.FirstExample(app.Graphs))
	}}})
}

// handle runs inside the browser's own event, which is the only time that it
// lets a page open a picker, write to the clipboard or go full screen.
func (s *Screen) handle(e host.Event) (used bool) {
	s.u.Now = s.now()
	if s.dirty { // the event must meet the regions of the state as it is
		s.build()
	}
	s.guard(func() { used = s.dispatch(e) })
	if s.dirty = s.dirty || used; used && e.Kind != host.PointerMove && e.Kind != host.Wheel {
		s.build()
		if e.Kind != host.Focus { // the browser is in the middle of moving it
			s.publish()
		}
	}
	return used
}

func (s *Screen) dispatch(e host.Event) bool {
	switch e.Kind {
	case host.File:
		s.dialog, s.listing = nil, false
		s.app.Receive(e)
	case host.Navigate:
		s.listing = false
		s.app.Navigate()
	case host.Hide:
		s.app.Flush()
	case host.LeftFullscreen:
		s.presenting = false
	case host.UpdateReady:
		s.app.Notice = &app.Notice{Text: "A new version of RepSets is ready.", Lasting: true, Action: "Reload", Do: s.app.Host.Address.Reload}
	case host.Resize:
	case host.PointerDown:
		s.app.History.EndGesture()
		return s.u.Handle(e, nil)
	case host.PointerUp:
		s.touched = s.touched || e.Touch
		return s.u.Handle(e, nil)
	default:
		return s.u.Handle(e, s.shortcut)
	}
	return true
}

func (s *Screen) shortcut(k widget.Key) bool {
	a, p, name := s.app, s.app.Player, strings.ToLower(k.Name)
	do := map[string]func(){"?": s.showKeys, "f": s.togglePresenting}[name]
	switch {
	case k.Ctrl:
		if do = map[string]func(){"z": a.Undo, "y": a.Redo, "s": a.Save, "o": func() { a.Pick(false) }}[name]; name == "z" && k.Shift {
			do = a.Redo
		}
	case do != nil || s.listing:
	case p.Quiz.Asking && (name == "k" || name == "d"):
		do = func() { p.Predict(name == "k") }
	case s.graph.Shortcut(k) || s.pattern.Shortcut(k) || s.lab.Canvas.Shortcut(k):
		return true
	case name == "escape":
		do = s.escape
	default:
		return s.show().Key(k)
	}
	if do != nil {
		do()
	}
	return do != nil
}

// escape leaves the innermost mode.
func (s *Screen) escape() {
	switch p := s.app.Player; {
	case p.Trial.On:
		p.ToggleTrial()
	case p.Pruner.On:
		p.TogglePruner()
	case s.pick != pickNothing:
		s.pick = pickNothing
	case s.app.Notice != nil:
		s.app.Notice = nil
	case s.presenting:
		s.togglePresenting()
	}
}

func (s *Screen) togglePresenting() {
	s.presenting, s.listing = !s.presenting, false
	s.window.Fullscreen(s.presenting)
}
