package wander

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/lesson"
)

const studentName = "Ann"

// task is a step of the homework: what the lecturer chooses for it, and what a student who knows the answer does.
type task struct {
	example string
	step    int
	title   string
	// right is the number of the right option.
	right string
	solve func(p *tab)
}

func pressing(names ...string) func(*tab) {
	return func(p *tab) {
		for _, name := range names {
			p.pressAny(name)
		}
	}
}

func tickAll(p *tab) {
	for _, n := range p.nodes(func(n host.Node) bool { return n.Role == "checkbox" && !n.On }) {
		p.click(n)
	}
}

func guessOn(p *tab) {
	for range 6 {
		p.pressAny("Next question")
		p.pressAny("Keep")
	}
}

func tasks() []task {
	const inCell = 3
	return []task{
		{"path-first", 0, "Choose an option", "1", pressing("this")},
		{"path-first", 0, "Choose an option", "2", pressing("that")},
		{"reduce-bollobas", inCell, "Be the pruner", "", tickAll},
		{"reduce-weighted", 0, "Predict verdicts", "", guessOn},
		{"path-first", 0, "Edit until there is none", "", pressing("Increase k", "Increase k", "Increase k", "Increase k", "Increase k")},
		{"reduce-bollobas", inCell, "Find a Y", "", pressing("element a")},
		{"reduce-bollobas", inCell, "Type how many are kept", "", func(p *tab) {
			if n, ok := p.named("Your answer"); ok {
				p.fill(n, "6")
			}
		}},
	}
}

// setHomework has a lecturer record the tasks and add an exercise. It returns the lecturer's tab, in the editor.
func setHomework(t rapid.TB) *tab {
	p := load(t, hosttest.New(1280, 1400)) // All steps of the editor are in view.
	p.press("File", "New lesson")
	for i, task := range tasks() {
		d := app.FindExample(task.example).Clone()
		d.Step = task.step
		p.Hash = document.Link(d)
		p.send(host.Event{Kind: host.Navigate})
		p.press("Add this step", "Task", task.title)
		p.fill(p.must("Text"), fmt.Sprint("task ", i))
		if task.right != "" {
			p.fill(p.must("Question"), "Which?")
			p.fill(p.must("Options, one on each line"), "this\nthat")
			p.fill(p.must("right option"), task.right)
		}
		p.press("Add")
	}
	p.press("Go to the lesson", "Add a practice exercise", "Join two tables")
	return p
}

// student does the homework, and remembers what the marks must be.
type student struct {
	visitor
	lecturer *tab
	link     string
	lesson   *lesson.Lesson
	// promised has, for a step, the marks that agree with what the page has last said or done there.
	promised map[int][]string
	// mayChange is the step at which a control has just been used, or −1.
	mayChange int
}

// handIn is the file that the student would save now. It is made in a copy of the browser, so that making it changes nothing.
func (s *student) handIn() string {
	s.send(host.Event{Kind: host.Hide})
	b := hosttest.New(1280, 720)
	b.Local = copyOf(s.Local)
	b.Hash = fmt.Sprint(s.link, ".", len(s.lesson.Steps))
	p := load(s.t, b)
	p.fill(p.must("Your name"), studentName)
	p.press("Begin")
	for !p.offers("Hand in…") {
		if !p.pressAny("Go on") {
			p.press("Continue")
		}
	}
	p.press("Hand in…")
	return p.download("Save the hand-in")
}

// marks is the line of the CSV for a hand-in, from the first step's mark to the last's.
func (p *tab) marks(handIn string) []string {
	p.pressAny("Mark hand-ins")
	p.pressAny("Clear")
	p.drop("ann.json", handIn)
	lines := strings.Fields(p.download("Export CSV"))
	fields := strings.Split(lines[len(lines)-1], ",")
	return fields[2 : len(fields)-2]
}

// note keeps the promises up to date after each move.
func (s *student) note(*rapid.T) {
	s.tellOtherTab()
	if !slices.Equal(s.promised[s.mayChange], []string{"1"}) { // Only a pass outlasts further work on its step.
		delete(s.promised, s.mayChange)
	}
	s.mayChange = -1
	if !strings.HasSuffix(s.text("lesson/title"), studentName) {
		return
	}
	switch s.verdict() {
	case "right":
		s.promised[s.step()] = []string{"1"}
	case "wrong":
		s.promised[s.step()] = []string{"0", ""}
	}
}

func (s *student) touch(n host.Node) {
	s.mayChange = s.step()
	if n.ID == "lesson/reset" || s.step() < 0 { // A menu or a presentation may hide which step it is.
		for step, marks := range s.promised {
			if n.ID == "lesson/reset" && step == s.step() || s.step() < 0 && marks[0] != "1" {
				delete(s.promised, step)
			}
		}
	}
}

func (s *student) onStep(t *rapid.T) int {
	s.uncover()
	if s.step() < 0 || !strings.HasSuffix(s.text("lesson/title"), studentName) {
		s.pressAny("Stop presenting")
		s.Hash = fmt.Sprint(s.link, ".", 1+s.pick(t, len(s.lesson.Steps)))
		s.send(host.Event{Kind: host.Navigate})
		s.fill(s.must("Your name"), studentName)
		s.press("Begin")
	}
	return s.step()
}

func (s *student) solve(t *rapid.T) {
	step := s.onStep(t)
	s.mayChange = step
	if e := s.lesson.Steps[step].Exercise; e != nil {
		s.enterSolution(e.For(studentName))
	} else {
		tasks()[step].solve(s.tab)
	}
	s.pressAny("Check my answer")
}

func (s *student) goOn(t *rapid.T) {
	if s.onStep(t); !s.pressAny("Continue", "Go on") {
		s.press("Lesson back")
	}
}

func (s *student) clear(t *rapid.T) {
	step := s.onStep(t)
	if s.pressAny("Reset the step") {
		s.promised[step] = []string{""}
	}
}

// audit holds the marks to the promises.
func (s *student) audit(t *rapid.T) {
	marks := s.lecturer.marks(s.handIn())
	for step, allowed := range s.promised {
		if !slices.Contains(allowed, marks[step]) {
			t.Fatalf("step %d is marked %q, but by what the student was shown it must be one of %q", step+1, marks[step], allowed)
		}
	}
}

// rearrange has the lecturer move and delete steps, and holds that each remaining step keeps its mark.
func (s *student) rearrange(t *rapid.T) {
	p, handIn := s.lecturer, s.handIn()
	marks := p.marks(handIn)
	for range 3 {
		p.travel(-1)
		i := s.pick(t, len(marks)-1)
		if s.pick(t, 3) == 0 {
			p.press("Delete step " + strconv.Itoa(i+1))
			marks = slices.Delete(marks, i, i+1)
		} else {
			p.press(fmt.Sprintf("Move step %d down", i+1))
			marks[i], marks[i+1] = marks[i+1], marks[i]
		}
		if got := p.marks(handIn); !slices.Equal(got, marks) {
			t.Fatalf("after a change at step %d the marks are %q, want %q", i+1, got, marks)
		}
	}
}

var inHomework = regexp.MustCompile(inLesson.String() + `|^(element|candidate)`)

func TestHomework(t *testing.T) {
	editor := setHomework(t)
	link := editor.share("Share a link")
	l, _, err := lesson.FromLink(link)
	if err != nil || len(l.Steps) != len(tasks())+1 {
		t.Fatalf("the homework has not been recorded whole: %v", err)
	}
	rapid.Check(t, func(t *rapid.T) {
		editor.t = t
		s := &student{lecturer: editor.again(copyOf(editor.Local)), link: link, lesson: l, promised: map[int][]string{}, mayChange: -1}
		s.visitor = visitor{tab: arrive(t, ""), near: inHomework, touched: s.touch}
		s.onStep(t)
		actions := s.actions()
		for i := range 3 {
			actions[fmt.Sprint("solve ", i)] = s.solve
			actions[fmt.Sprint("go on ", i)] = s.goOn
		}
		actions["back and on"] = s.survives("going a step back and on again", s.backAndOn)
		actions["clear"] = s.clear
		actions["audit"] = s.audit
		actions[""] = s.note
		t.Repeat(actions)
		s.audit(t)
		s.rearrange(t)
	})
}
