package view

import (
	"fmt"
	"slices"

	"repsets/ui/internal/canvas"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/widget"
)

// A presentation is laid out on at least so many units, and then enlarged to fill the screen.
const presentedWidth, presentedHeight = 900, 560

func (s *shell) togglePresenting() {
	switch {
	case s.presenting:
		s.stopPresenting()
	case s.asksName(): // A lecturer who presents homework is not asked.
		s.present(s.lessons.Lesson(), s.lessons.Index)
	default:
		s.startPresenting()
	}
}

func (s *shell) startPresenting() {
	s.showDesk()
	s.presenting = true
	s.editable = false
	s.fillScreen()
}

func (s *shell) fillScreen() {
	s.windowed = false
	s.window.Fullscreen(true)
}

// leftFullScreen follows the browser, which takes Esc for itself there. That Esc may have been
// meant for the QR code, and the browser also leaves full screen for its own prompts. So the lecture goes on.
func (s *shell) leftFullScreen() {
	s.windowed = true
	if s.presenting && s.dialogID == codeID {
		s.close()
	}
}

func (s *shell) stopPresenting() {
	if s.presenting {
		s.presenting = false
		s.window.Fullscreen(false)
		gave := s.lessons.Lecturing()
		s.lessons.StopLecturing()
		if gave && s.asksName() { // The lecturer is not one of the students.
			s.turnTo(s.leaf)
		}
	}
}

// present gives a lesson from a step on.
func (s *shell) present(l *lesson.Lesson, index int) {
	if !s.presenting {
		s.startPresenting()
	}
	s.lessons.Give(l, index)
}

// presenter is what takes the header's place in a presentation.
type presenter struct{ *shell }

// bar draws the controls at the top of r, and under them the text of the lesson that is being given. It cuts both off.
func (p presenter) bar(r *widget.Rect, panes widget.Control) {
	settings := (&header{shell: p.shell}).settings(tight)
	p.cutBar(r, slices.Concat(settings, widget.Bar{panes, p.editToggle()}))
	if p.lessons.Lesson() != nil {
		p.lessonStrip(r)
	}
}

// cutBar draws the controls that every presentation has, after those of a desk.
func (p presenter) cutBar(r *widget.Rect, desk widget.Bar) {
	middle := widget.Bar{widget.Spring{}}
	if p.windowed {
		middle = append(middle, widget.Button{ID: "present/full", Label: "Full screen", Do: p.fillScreen})
	}
	p.u.CutBar(r, slices.Concat(p.lessonControls(), desk, middle, widget.Bar{
		widget.Button{ID: "examples", Label: "Examples", Do: gallery(p).show},
		widget.Button{ID: "present/code", Name: "Show the QR code", Label: "QR", Tip: "Let the room open this step", Do: sharing(p).showCode},
		widget.Button{ID: "present/stop", Name: "Stop presenting", Label: "✕", Tip: "Stop presenting (Esc)", Do: p.stopPresenting},
	}))
}

// editToggle lets the lecturer draw. Until it is pressed, no click changes a drawing.
func (p presenter) editToggle() widget.Control {
	toggle := widget.Toggle("present/edit", "Edit", p.editable, func() {
		p.editable = !p.editable
		p.bench().graph.canvas.Tool = canvas.Draw
	})
	toggle.Tip = "Allow changes to the drawing"
	return toggle
}

// lessonControls jumps to any step of the lesson, or after an excursion goes back to it.
func (p presenter) lessonControls() widget.Bar {
	run, l := p.lessons, p.lessons.Left()
	switch {
	case l == nil || run.Skill() != nil || run.Reviewing():
		return nil
	case run.Lesson() == nil:
		return widget.Bar{widget.Button{ID: "present/step", Name: "Back to the lesson", Label: "↩ Lesson", Primary: true, Do: run.Resume}}
	}
	button := widget.Button{ID: "present/step", Name: "Step of the lesson", Label: fmt.Sprintf("%d/%d ▾", run.Index+1, len(l.Steps)), Tip: fmt.Sprintf("%s · %d of %d", l.Title, run.Index+1, len(l.Steps))}
	items := func() []widget.Item { return p.stepItems(func(int) bool { return true }) }
	return widget.Bar{widget.Menu{Button: button, Items: items}}
}

// lessonStrip is the step's text, with its task beside it.
func (p presenter) lessonStrip(r *widget.Rect) {
	u, c := p.u, course(p)
	var check widget.Bar
	if p.lessons.Step().Task != nil && !p.lessons.Passed {
		controls := c.controls()
		check = controls[slices.IndexFunc(controls, func(one widget.Control) bool { return one == widget.Control(widget.Spring{}) })+1:]
	}
	body := func(r *widget.Rect) {
		p.lessonText(r, guideFace)
		c.task(r)
	}
	height := u.Measure(r.W-28-check.Width(u), body)
	if height <= 4 {
		return
	}
	box := r.CutTop(min(max(height, check.Height(u, r.W))+8, r.H*0.3))
	r.CutTop(gap - 2)
	u.Card(box, 10, u.Theme.Current.Soft, u.Theme.Current.Band)
	box = box.Inset(12, 4)
	side := box.CutRight(check.Width(u))
	box.CutRight(4)
	box.Y += 2
	u.Column(box, widget.Scroll{ID: lessonTextID, Name: "Lesson text"}, body)
	check.Draw(u, side.CutBottom(u.Unit()))
}
