package view

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/internal/exercise"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// syllabus is the Lessons tab outside a lesson: the course, and the skills to practise.
type syllabus struct{ *shell }

// card is something to begin.
type card struct {
	id, badge, title, summary, state string
	done                             bool
	begin                            func()
	// remove, if set, takes it off the list.
	remove func()
}

func (s syllabus) draw(r widget.Rect) {
	u, heading := s.u, font.Face{Size: 20, Bold: true}
	r = r.Centre().Around(min(r.W, 1240), r.H).Inset(4, 4)
	u.Column(r, widget.Scroll{ID: "lessons"}, func(r *widget.Rect) {
		u.Note("narration", "status", "Lessons. Choose one to begin.", r.CutTop(1))
		s.heading(r, heading)
		s.own(r)
		u.CutText(r, "lessons/about", "Take the lessons in order. You need graphs, dynamic programming and first-year linear algebra.", theme.Lead, u.Theme.Muted)
		s.cards(r, s.lessonCards(), 380)
		u.CutText(r, "lessons/practice", "Practise, with as many new exercises as you like", theme.Title, u.Theme.Ink)
		s.cards(r, s.skillCards(), 290)
	})
}

// heading has what a lecturer comes here for, beside the title if there is room.
func (s syllabus) heading(r *widget.Rect, face font.Face) {
	const title = "Learn representative families"
	tools := widget.Bar{
		widget.Button{ID: "lessons/lecture", Label: "Give the lecture", Tip: "Present the built-in lecture of 90 minutes, by clicker alone", Do: func() { s.present(lesson.Lecture(), 0) }},
		widget.Menu{Button: widget.Button{ID: "lessons/new", Label: "New lesson ▾", Name: "New lesson"}, Items: s.starts},
		widget.Button{ID: "lessons/marks", Label: "Mark hand-ins", Do: func() { marks(s).open(s.class.Lesson) }},
		widget.Button{ID: "lessons/open", Label: "Open a lesson file…", Do: s.app.Files.Pick},
		widget.Button{ID: "lessons/glossary", Label: "Glossary", Do: help(s).showGlossary},
	}
	if tools.Width(s.u)+face.Width(title)+gap > r.W {
		s.u.CutText(r, "lessons/title", title, face, s.u.Theme.Ink)
		s.u.CutBar(r, tools)
		return
	}
	line := r.CutTop(s.u.Unit())
	r.CutTop(4)
	tools.Draw(s.u, line.CutRight(tools.Width(s.u)))
	s.u.Note("lessons/title", "paragraph", title, s.u.Text(line, title, face, s.u.Theme.Ink, widget.Left))
}

// starts lists what a new lesson can start from.
func (s syllabus) starts() []widget.Item {
	items := []widget.Item{{Label: "An empty lesson", Do: s.newLesson}, {Label: "A copy of"}}
	for _, l := range slices.Concat([]*lesson.Lesson{lesson.Lecture()}, s.lessons.Opened.Lessons, lesson.BuiltIn()) {
		items = append(items, widget.Item{Label: l.Title, Do: func() {
			s.author.Copy(l)
			s.turnTo(editorLeaf)
		}})
	}
	return items
}

// own lists the lessons that the user has written, and those that were opened.
func (s syllabus) own(r *widget.Rect) {
	var drafts, opened []card
	for i, l := range s.author.Lessons {
		drafts = append(drafts, card{id: fmt.Sprint("draft/", i), title: l.Title, state: words.Count(len(l.Steps), "step") + " · edit, present or share", begin: func() {
			s.author.Open(l)
			s.turnTo(editorLeaf)
		}})
	}
	for i, l := range s.lessons.Opened.Lessons {
		c := s.lessonCard(fmt.Sprint("opened/", i), l)
		c.remove = func() { s.lessons.Opened.Delete(l.ID) }
		opened = append(opened, c)
	}
	for i, part := range [][]card{drafts, opened} {
		if len(part) > 0 {
			s.u.CutText(r, fmt.Sprint("lessons/own/", i), []string{"Your lessons", "From files and links"}[i], theme.Title, s.u.Theme.Ink)
			s.cards(r, part, 380)
		}
	}
	if n := len(s.author.Unreadable) + len(s.lessons.Opened.Unreadable); n > 0 {
		s.say(r, "lessons/unreadable", fmt.Sprintf("This browser has %s that this version of RepSets cannot open, and leaves untouched.", words.Count(n, "lesson")))
	}
}

func (s syllabus) lessonCard(id string, l *lesson.Lesson) card {
	c := card{id: id, title: l.Title, summary: l.Summary, state: words.Count(len(l.Steps), "step"), begin: func() { s.lessons.Start(l) }}
	switch p := s.lessons.All()[l.ID]; {
	case p.Done:
		c.state, c.done = "Finished", true
	case p.Step > 0 && p.Step < len(l.Steps):
		c.state = fmt.Sprintf("Go on at step %d of %d", p.Step+1, len(l.Steps))
	}
	return c
}

func (s syllabus) lessonCards() []card {
	var cards []card
	for i, l := range lesson.BuiltIn() {
		c := s.lessonCard(fmt.Sprint("lesson/", i), l)
		c.badge = map[bool]string{false: strconv.Itoa(i + 1), true: "✓"}[c.done]
		cards = append(cards, c)
	}
	return cards
}

func (s syllabus) skillCards() []card {
	scores := s.lessons.Scores()
	var cards []card
	for _, skill := range exercise.Skills() {
		number := 1 + slices.IndexFunc(lesson.BuiltIn(), func(l *lesson.Lesson) bool { return l.ID == skill.Lesson })
		state := fmt.Sprintf("After lesson %d · %s", number, scoreText(scores[skill.ID]))
		cards = append(cards, card{id: "skill/" + skill.ID, title: skill.Title, state: state, begin: func() { s.lessons.Practise(skill) }})
	}
	return cards
}

func scoreText(score lesson.Score) string {
	if score.Tried == 0 {
		return "none tried yet"
	}
	return fmt.Sprintf("%d of %d right", score.Right, score.Tried)
}

// cards lays some out in as many columns as have the least width.
func (s syllabus) cards(r *widget.Rect, cards []card, least float64) {
	across := max(int(r.W/least), 1)
	width := (r.W+gap)/float64(across) - gap
	for row := range slices.Chunk(cards, across) {
		height := 0.0
		for _, c := range row {
			height = max(height, s.u.Measure(width-24-map[bool]float64{true: s.u.Target(30)}[c.remove != nil], func(r *widget.Rect) { s.cardText(r, c) })+16)
		}
		line := r.CutTop(height)
		for _, c := range row {
			s.card(line.CutLeft(width), c)
			line.CutLeft(gap)
		}
		r.CutTop(gap)
	}
	r.CutTop(gap / 2)
}

func (s syllabus) hueOf(c card) theme.Hue {
	if c.done {
		return s.u.Theme.Kept
	}
	return s.u.Theme.Current
}

const badgeWidth = 44

func (s syllabus) card(r widget.Rect, c card) {
	u, hue := s.u, s.hueOf(c)
	border := u.Theme.Border
	if u.Hovered(c.id) {
		border = hue.Ink
	}
	u.Card(r, 10, u.Theme.Panel, border)
	if c.remove != nil {
		cross := widget.Icon{ID: c.id + "/remove", Name: "Remove " + c.title, Label: "✕", Tip: "Take it off this list", Do: c.remove}
		cross.Draw(u, r.CutRight(u.Target(30)))
	}
	u.Add(widget.Region{Node: host.Node{ID: c.id, Role: "button", Name: c.title, Hint: c.state + ". " + c.summary, TabStop: true}, Rect: r, Click: c.begin})
	r = r.Inset(12, 8)
	if c.badge != "" {
		at := widget.Point{X: r.X + 16, Y: r.Centre().Y}
		u.Disc(at, 17, hue.Soft)
		u.Label(at, c.badge, theme.Title, hue.Ink)
	}
	s.cardText(&r, c)
}

func (s syllabus) cardText(r *widget.Rect, c card) {
	u := s.u
	if c.badge != "" {
		r.CutLeft(badgeWidth)
	}
	r.CutTop(u.Paragraph(*r, c.title, font.Face{Size: 15, Bold: true}, u.Theme.Ink))
	if c.summary != "" {
		r.CutTop(u.Paragraph(*r, c.summary, theme.Small, u.Theme.Muted))
	}
	u.Text(r.CutTop(18), c.state, theme.Small, s.hueOf(c).Ink, widget.Left)
}
