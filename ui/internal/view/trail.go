package view

import (
	"math/rand/v2"
	"slices"
	"strconv"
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
	// Draft says that the lesson is the user's own, and Review that a hand-in's answer is shown in place of the marks.
	Draft  bool       `json:"draft,omitempty"`
	Review bool       `json:"review,omitempty"`
	Bench  edit.Bench `json:"bench,omitempty"`
	// Visit names a document, but only during the Load of the page that it was opened in.
	Visit int    `json:"visit,omitempty"`
	Load  uint32 `json:"load,omitempty"`
}

// entry is what the browser's history holds. Moving to another step of a lesson changes the entry, and adds none.
type entry struct {
	place
	Step int `json:"step,omitempty"`
	// Exercise is the number of the practice's, and Student the name on homework.
	Exercise string `json:"exercise,omitempty"`
	Student  string `json:"student,omitempty"`
	// Given says that the lesson is being presented to a class.
	Given bool `json:"given,omitempty"`
}

// trail keeps the browser's history in step with the page.
type trail struct {
	*shell
	load   uint32
	marked entry
	draft  *lesson.Lesson // It is the last of the user's own that was on screen.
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
	case run.Reviewing():
		return entry{place: place{Listing: true, Leaf: marksLeaf, Review: true}}
	case run.Skill() != nil:
		return entry{place: place{Skill: run.Skill().ID}, Exercise: strconv.FormatUint(run.Attempt.Seed, 10)}
	default:
		// A lesson stays what it was opened as, even if another tab replaces it meanwhile.
		draft := slices.Contains(t.author.Lessons, l) || l == t.author.Draft || l == t.draft
		if draft {
			t.draft = l
		}
		return entry{place: place{Lesson: l.ID, Draft: draft}, Step: run.Index, Student: run.Student(), Given: run.Lecturing()}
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
		t.practise(skills[skill], was)
	case l != nil:
		t.resume(l, was)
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

func (t *trail) practise(skill exercise.Skill, was entry) {
	if number, err := strconv.ParseUint(was.Exercise, 10, 64); err == nil {
		t.lessons.PractiseNumber(skill, number)
		return
	}
	t.lessons.Practise(skill)
}

func (t *trail) resume(l *lesson.Lesson, was entry) {
	index := min(max(was.Step, 0), len(l.Steps)-1)
	if was.Given {
		t.windowed = t.windowed || !t.presenting // Only a click or a key may ask for full screen.
		t.presenting = true
		t.lessons.Give(l, index)
		return
	}
	t.lessons.StartAt(l, index)
	if l.Homework && was.Student != "" {
		t.lessons.SetName(was.Student)
	}
}
