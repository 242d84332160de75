package view

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/goccy/go-json"

	"repsets/internal/exercise"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lesson"
)

// place is where the page is, as far as the browser's Back and Forward care.
type place struct {
	Listing bool   `json:"listing,omitempty"`
	Leaf    leaf   `json:"leaf,omitempty"`
	Lesson  string `json:"lesson,omitempty"`
	Skill   string `json:"skill,omitempty"`
	// Draft says that the lesson is the user's own.
	Draft bool       `json:"draft,omitempty"`
	Bench edit.Bench `json:"bench,omitempty"`
	// Visit names a document, but only during the Load of the page that it was opened in.
	Visit int    `json:"visit,omitempty"`
	Load  uint32 `json:"load,omitempty"`
}

// entry is what the browser's history holds. Moving to another step of a lesson changes the entry, and adds none.
type entry struct {
	place
	Step int `json:"step,omitempty"`
}

// trail keeps the browser's history in step with the page.
type trail struct {
	*shell
	load   uint32
	marked entry
}

// begin opens the lesson in the address, or after a reload goes back into the lesson or leaf that was on screen.
func (t *trail) begin(s *shell) {
	t.shell, t.load = s, rand.Uint32()
	if was, ok := t.read(); !t.followLink() && ok && (was.Listing || was.Lesson+was.Skill != "") {
		t.goTo(was)
	}
	t.mark(false)
}

func (t *trail) read() (was entry, ok bool) {
	ok = !t.app.Embedded && json.Unmarshal([]byte(t.app.Host.Address.Marked()), &was) == nil
	return was, ok && was.Leaf >= 0 && was.Leaf <= marksLeaf && was.Bench >= 0 && was.Bench < edit.BenchCount
}

func (t *trail) here() entry {
	run := t.lessons
	switch l := run.Lesson(); {
	case t.listing:
		return entry{place: place{Listing: true, Leaf: t.leaf}}
	case l == nil:
		return entry{place: place{Bench: t.app.Desk.Bench(), Visit: t.app.Desk.Visit, Load: t.load}}
	case run.Skill() != nil:
		return entry{place: place{Skill: run.Skill().ID}}
	default:
		return entry{place{Lesson: l.ID, Draft: slices.Contains(t.author.Lessons, l) || l == t.author.Draft}, run.Index}
	}
}

// note adds an entry if the page has gone to another place.
func (t *trail) note() {
	if here := t.here(); here != t.marked {
		t.mark(here.place != t.marked.place)
	}
}

func (t *trail) mark(anew bool) {
	t.marked = t.here()
	if text, err := json.Marshal(&t.marked); err == nil && !t.app.Embedded { // The history of an embed is that of the page around it.
		t.app.Host.Address.Mark(string(text), anew)
	}
}

// navigate follows a change of the address. The browser has made an entry for that already.
func (t *trail) navigate() {
	if t.app.Host.Address.Fragment() == "" {
		return
	}
	t.showDesk()
	if !t.followLink() {
		t.app.Navigate()
	}
	t.mark(false)
}

// followLink opens the lesson in the address, and reports whether there was one.
func (t *trail) followLink() bool {
	address := t.app.Host.Address
	if !strings.HasPrefix(address.Fragment(), app.LessonLink) {
		return false
	}
	l, index, err := lesson.FromLink(address.Fragment())
	if t.takeLesson("The link", l, index, err) && !t.app.Embedded {
		address.ClearFragment()
	}
	return true
}

// goBack follows Back or Forward.
func (t *trail) goBack() {
	if was, ok := t.read(); ok {
		t.goTo(was)
		t.mark(false)
	}
}

func (t *trail) goTo(was entry) {
	l := t.findLesson(was.Lesson)
	if opened := t.lessons.Opened.Find(was.Lesson); opened != nil && !was.Draft {
		l = opened
	}
	skills := exercise.Skills()
	switch skill := slices.IndexFunc(skills, func(s exercise.Skill) bool { return s.ID == was.Skill }); {
	case was.Listing:
		t.turnTo(was.Leaf)
	case skill >= 0:
		t.lessons.Practise(skills[skill])
	case l != nil:
		t.lessons.StartAt(l, min(max(was.Step, 0), len(l.Steps)-1))
	case was.Lesson != "":
		t.listLessons()
	case was.Load == t.load:
		t.showDesk()
		t.app.Return(was.Bench, was.Visit)
	default:
		t.showDesk()
		t.app.Show(was.Bench)
	}
}
