package view

import (
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/author"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/marking"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const (
	gap      = widget.Gap
	themeKey = "repsets.theme"
)

// shell is what all parts of the screen share: the application, and the few modes that belong to no desk.
type shell struct {
	u       *widget.UI
	app     *app.App
	lessons *lesson.Runner
	window  host.Window
	author  *author.Author
	class   *marking.Class
	exports *exports
	form    stepForm
	// vetter tries the task of the form before the lesson takes it.
	vetter *lesson.Judge
	// added is the draft as it was when a step was last added in the editor, which then scrolls to that.
	added *lesson.Lesson

	benches    map[*app.Desk]*workbench
	dialog     func() // It draws the open one.
	dialogID   string
	listing    bool // The Lessons tab shows one of its leaves, and no lesson.
	leaf       leaf
	presenting bool
	// windowed says that the browser has left full screen since it was last asked for it.
	windowed bool
	// editable says that the lecturer has unlocked the drawings while presenting.
	editable bool
	// controlled says that the lecturer wants the run's controls, which the clicker of a lesson makes needless.
	controlled bool
	// newcomer says that the page opened on its first example, and that no lesson has been begun.
	newcomer bool
	// themeChoice is "light", "dark", or empty to follow the system.
	themeChoice string
	light, dark *theme.Theme
	// pasted is what was typed into the dialog, kept in case it is refused.
	pasted string
	// typedName is what stands in the field for the student's name, or nil before that has been shown.
	typedName *string
	generator generator
	// dirty says that the state has changed since the last frame was built.
	dirty bool
}

// bench is the panes of the desk on screen.
func (s *shell) bench() *workbench {
	desk := s.app.Desk
	if s.benches[desk] == nil {
		kept := map[*app.Desk]*workbench{desk: newWorkbench(s, desk)}
		for _, other := range s.app.Desks() { // A lesson's desk is forgotten once it has been left.
			if other != desk && s.benches[other] != nil {
				kept[other] = s.benches[other]
			}
		}
		s.benches = kept
	}
	bench := s.benches[desk]
	bench.follow()
	bench.stage.Locked = s.presenting && !s.editable
	return bench
}

// open shows a dialog until it is closed.
func (s *shell) open(d widget.Dialog) {
	d.Close = s.close
	s.app.Desk.Stepper().Pause()
	s.u.Rewind("dialog/" + d.ID + "/body")
	s.dialog = func() { s.u.Dialog(d) }
	s.dialogID = d.ID
}

func (s *shell) close() {
	s.dialog = nil
	s.dialogID = ""
}

// showDesk clears away whatever hides the desk on screen.
func (s *shell) showDesk() {
	s.close()
	s.listing = false
}

// leaf is a page of the Lessons tab.
type leaf int

const (
	syllabusLeaf leaf = iota
	editorLeaf
	marksLeaf
)

// turnTo goes to a leaf of the Lessons tab.
func (s *shell) turnTo(to leaf) {
	s.close()
	s.stopPresenting()
	s.lessons.Leave()
	s.app.Desk.Stepper().Pause()
	s.listing, s.leaf = true, to
	if to == editorLeaf && s.author.Draft == nil {
		s.leaf = syllabusLeaf
	}
}

func (s *shell) listLessons() { s.turnTo(syllabusLeaf) }

// finishLesson goes back to the leaf from which the lesson was begun.
func (s *shell) finishLesson() {
	s.lessons.Next()
	s.turnTo(s.leaf)
}

func (s *shell) chooseTheme(choice string) {
	s.themeChoice = choice
	_ = s.app.Host.Local.Set(themeKey, choice) // Without storage, the choice lasts for this visit.
}

// say puts a paragraph of a dialog at the top of r.
func (s *shell) say(r *widget.Rect, id, text string) {
	s.u.CutText(r, id, text, theme.Body, s.u.Theme.Muted)
}

// notice shows the current notice at the top of r, and cuts it off.
func (s *shell) notice(r *widget.Rect) {
	u, n := s.u, s.app.Notices.Current()
	if n == nil {
		return
	}
	hue := u.Theme.Current
	if n.Error {
		hue = u.Theme.Dropped
	}
	var buttons widget.Bar
	if n.Action != "" {
		buttons = append(buttons, widget.Button{ID: "notice/action", Label: n.Action, Do: n.Do})
	}
	buttons = append(buttons, widget.Button{ID: "notice/dismiss", Name: "Dismiss", Label: "✕", Do: s.app.Notices.Dismiss})
	face, width := theme.Body, r.W-buttons.Width(u)-32
	if widget.Height(n.Text, face, width) > 60 {
		face = theme.Small
	}
	height := min(widget.Height(n.Text, face, width), max(r.H/3, 40))
	box := r.CutTop(max(height, u.Unit()) + 12)
	r.CutTop(gap)
	u.Card(box, 10, hue.Soft, hue.Ink)
	box = box.Inset(6, 6)
	side := box.CutRight(buttons.Width(u))
	text := widget.Rect{X: box.X + 8, Y: box.Centre().Y - height/2, W: width, H: height}
	u.Paragraph(text, n.Text, face, u.Theme.Ink)
	u.Note("notice", "alert", n.Text, text)
	buttons.Draw(u, side.Centre().Around(side.W, u.Unit()))
}
