package view

import (
	"fmt"
	"slices"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/export"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/marking"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// marks is the leaf on which a lecturer drops a class's hand-ins, and sees them by student and task.
type marks struct{ *shell }

// open goes to the leaf, to mark against a lesson. With none, the first hand-in says which.
func (m marks) open(l *lesson.Lesson) {
	if l != nil && m.author.Find(l.ID) != nil { // The user may have made a file their own since.
		l = m.author.Find(l.ID)
	}
	if l != m.class.Lesson {
		m.class.Choose(l)
	}
	m.turnTo(marksLeaf)
}

// followLesson marks again if the lesson has been changed since it was chosen, here or in another tab.
func (m marks) followLesson() {
	l, known := m.class.Lesson, m.knownLessons()
	if l == nil || slices.Contains(known, l) {
		return
	}
	if i := slices.IndexFunc(known, func(other *lesson.Lesson) bool { return other.ID == l.ID }); i >= 0 {
		m.class.Choose(known[i])
	}
}

func (m marks) draw(r widget.Rect) {
	u, class := m.u, m.class
	r = r.Centre().Around(min(r.W, 1240), r.H).Inset(4, 4)
	u.CutText(&r, "marks/title", "Mark hand-ins", font.Face{Size: 20, Bold: true}, u.Theme.Ink)
	u.CutBar(&r, m.tools())
	status := m.status()
	u.Note("narration", "status", status, prose.Plain(status).Cut(u, &r, theme.Lead, u.Theme.Ink))
	r.CutTop(gap)
	if len(class.Skipped) > 0 {
		room := map[bool]float64{true: 0.3, false: 0.6}[len(class.Papers) > 0]
		m.skipped(r.CutTop(min(u.Measure(r.W-24, m.skippedLines)+12, r.H*room)))
		r.CutTop(gap)
	}
	if len(class.Papers) == 0 {
		u.DashedBox(r, 2, u.Theme.Edge)
		u.Text(r, "Drop the files here", theme.Headline, u.Theme.Muted, widget.Centre)
		return
	}
	u.Card(r, 10, u.Theme.Panel, u.Theme.Border)
	m.table(r.Inset(12, 8))
}

func (m marks) tools() widget.Bar {
	class, title := m.class, "the lesson that the files name"
	if class.Lesson != nil {
		title = theme.Body.Elide(class.Lesson.Title, 220)
	}
	lessons := widget.Menu{Button: widget.Button{ID: "marks/lesson", Name: "Lesson to mark", Label: title + " ▾"}, Items: func() (items []widget.Item) {
		items = append(items, widget.Item{Label: "The lesson that the files name", Checkable: true, On: class.Lesson == nil, Do: func() { class.Guess(m.findLesson) }})
		for _, l := range m.knownLessons() {
			if l.Homework {
				items = append(items, widget.Item{Label: l.Title, Detail: m.origin(l), Checkable: true, On: l == class.Lesson, Do: func() { class.Choose(l) }})
			}
		}
		return items
	}}
	saveCSV := func() {
		m.app.Host.Files.Save(app.FileName(class.Lesson.Title+" marks", ".csv"), "text/csv", export.CSV(class.Records()))
	}
	return widget.Bar{
		widget.Caption("For"), lessons,
		widget.Button{ID: "marks/add", Label: "Choose files…", Primary: len(class.Papers) == 0, Do: m.app.Files.Pick},
		widget.Button{ID: "marks/csv", Label: "Export CSV", Disabled: len(class.Papers) == 0 || class.Waiting() > 0, Do: saveCSV},
		widget.Button{ID: "marks/clear", Label: "Clear", Disabled: len(class.Papers)+len(class.Skipped) == 0, Do: class.Clear},
		widget.Spring{}, widget.Button{ID: "marks/leave", Label: "All lessons", Do: m.listLessons},
	}
}

// origin tells the user's own lesson from a copy of it that has come as a file or a link.
func (m marks) origin(l *lesson.Lesson) string {
	if slices.Contains(m.author.Lessons, l) {
		return "yours"
	}
	return "opened"
}

func (m marks) status() string {
	switch class := m.class; {
	case len(class.Papers)+len(class.Skipped) == 0:
		return "Drop a whole class's files at once. Every answer is judged again here. The files are neither sent nor stored, so after a reload drop them again."
	case class.Waiting() > 0:
		return fmt.Sprintf("Marking %s: %s to go.", words.Count(len(class.Papers), "hand-in"), words.Count(class.Waiting(), "answer"))
	default:
		warnings := strings.TrimSpace(class.Outdated() + " " + class.Reworded())
		return fmt.Sprintf("%s marked, and %s skipped. Click a mark to see that answer. %s", words.Count(len(class.Papers), "hand-in"), words.Count(len(class.Skipped), "file"), warnings)
	}
}

func (m marks) skipped(r widget.Rect) {
	m.u.Card(r, 10, m.u.Theme.Dropped.Soft, m.u.Theme.Dropped.Band)
	m.u.Column(r.Inset(12, 6), widget.Scroll{ID: "marks/skipped", Name: "Skipped files"}, m.skippedLines)
}

func (m marks) skippedLines(r *widget.Rect) {
	for i, file := range m.class.Skipped {
		text := file.File + " was skipped: " + file.Why + "."
		line := r.CutTop(widget.Height(text, theme.Body, r.W))
		m.u.Paragraph(line, text, theme.Body, m.u.Theme.Ink)
		m.u.Note(fmt.Sprint("marks/skipped/", i), "paragraph", text, line)
	}
}

const markWidth, scoreWidth = 72, 80

// table draws only the lines in view, under a head that stays.
func (m marks) table(r widget.Rect) {
	const id = "marks/table"
	u, class := m.u, m.class
	names, height := min(r.W*0.34, 260), u.Target(28)
	head := r.CutTop(40)
	size := widget.Point{X: names + scoreWidth + markWidth*float64(len(class.Tasks)), Y: height * float64(len(class.Papers))}
	u.Scroll(r, widget.Scroll{ID: id, Name: "Marks", Content: size}, func(content widget.Rect) {
		first, end := widget.Visible(content.Y, height, len(class.Papers), r.Y, r.Bottom())
		for i := first; i < end; i++ {
			m.line(i, widget.Rect{X: content.X, Y: content.Y + float64(i)*height, W: size.X, H: height}, names)
		}
	})
	u.Clip(head, func() {
		line := widget.Rect{X: head.X - u.Offset(id).X, Y: head.Y, W: size.X, H: head.H}
		u.Text(line.CutLeft(names), "Student", theme.Strong, u.Theme.Ink, widget.Left)
		u.Text(line.CutLeft(scoreWidth), "Right", theme.Strong, u.Theme.Ink, widget.Centre)
		for task := range class.Tasks {
			slot := line.CutLeft(markWidth)
			u.Text(slot.CutTop(20), class.Heading(task), theme.Strong, u.Theme.Ink, widget.Centre)
			u.Text(slot, fmt.Sprintf("%d right", class.RightAt(task)), theme.Tiny, u.Theme.Muted, widget.Centre)
		}
	})
}

func (m marks) line(i int, r widget.Rect, names float64) {
	u, class, paper := m.u, m.class, m.class.Papers[i]
	u.Fill(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: 1}, 0, u.Theme.Border)
	score := fmt.Sprintf("%d of %d", paper.Score(), len(class.Tasks))
	name := r.CutLeft(names)
	u.Text(name, paper.Name, theme.Body, u.Theme.Ink, widget.Left)
	u.Note(fmt.Sprint("marks/paper/", i), "paragraph", paper.Name+": "+score, name)
	u.Text(r.CutLeft(scoreWidth), score, theme.Body, u.Theme.Ink, widget.Centre)
	for task, mark := range paper.Marks {
		slot := r.CutLeft(markWidth)
		sign, hue := [...]string{marking.Waiting: "·", marking.Missing: "–", marking.Wrong: "✕", marking.Right: "✓"}[mark.State], theme.Hue{Ink: u.Theme.Muted}
		if mark.State >= marking.Wrong {
			hue = map[marking.State]theme.Hue{marking.Wrong: u.Theme.Dropped, marking.Right: u.Theme.Kept}[mark.State]
		}
		node := host.Node{
			ID: fmt.Sprint("marks/mark/", i, "/", task), Role: "button", Name: fmt.Sprintf("%s, %s: %v", paper.Name, class.Heading(task), mark.State),
			TabStop: true, Disabled: mark.State < marking.Wrong,
		}
		u.Fill(slot.Inset(4, 3), 6, hue.Soft)
		if u.Hovered(node.ID) && !node.Disabled {
			u.Outline(slot.Inset(4, 3), 6, 1.5, hue.Ink)
		}
		u.Text(slot, sign, theme.Strong, hue.Ink, widget.Centre)
		u.Add(widget.Region{Node: node, Rect: slot, Tip: prose.Formulas(mark.Fault).String(), Click: func() {
			m.lessons.Review(class.Lesson, class.Tasks[task], paper.HandIn, mark.Fault)
		}})
	}
}
