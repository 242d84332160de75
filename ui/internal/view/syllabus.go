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
)

// syllabus is the Lessons tab outside a lesson: the course, and the skills to practise.
type syllabus struct{ *shell }

// card is something to begin.
type card struct {
	id, badge, title, summary, state string
	done                             bool
	begin                            func()
}

func (s syllabus) draw(r widget.Rect) {
	u, heading := s.u, font.Face{Size: 20, Bold: true}
	r = r.Centre().Around(min(r.W, 1240), r.H).Inset(4, 4)
	u.Column(r, widget.Scroll{ID: "lessons"}, func(r *widget.Rect) {
		u.Note("narration", "status", "Lessons. Choose one to begin.", r.CutTop(1))
		u.CutText(r, "lessons/title", "Learn representative families", heading, u.Theme.Ink)
		u.CutText(r, "lessons/about", "Take the lessons in order. You need graphs, dynamic programming and first-year linear algebra.", theme.Lead, u.Theme.Muted)
		s.cards(r, s.lessonCards(), 380)
		u.CutText(r, "lessons/practice", "Practise, with a new exercise each time", theme.Title, u.Theme.Ink)
		s.cards(r, s.skillCards(), 290)
		u.CutBar(r, widget.Bar{widget.Button{ID: "lessons/glossary", Label: "Glossary", Do: help(s).showGlossary}, widget.Button{ID: "lessons/open", Label: "Open a lesson file…", Do: s.app.Files.Pick}})
	})
}

func (s syllabus) lessonCards() []card {
	progress := s.lessons.All()
	var cards []card
	for i, l := range slices.Concat(lesson.BuiltIn(), s.lessons.Opened) {
		c := card{id: "lesson/" + strconv.Itoa(i), badge: strconv.Itoa(i + 1), title: l.Title, summary: l.Summary, begin: func() { s.lessons.Start(l) }}
		switch p := progress[l.ID]; {
		case p.Done:
			c.badge, c.state, c.done = "✓", "Finished", true
		case p.Step > 0 && p.Step < len(l.Steps):
			c.state = fmt.Sprintf("Go on at step %d of %d", p.Step+1, len(l.Steps))
		default:
			c.state = fmt.Sprintf("%d steps", len(l.Steps))
		}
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
			height = max(height, s.u.Measure(width-24, func(r *widget.Rect) { s.cardText(r, c) })+16)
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
