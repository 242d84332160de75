// Package marking judges a class's hand-ins again, from their answers alone.
package marking

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"repsets/internal/english"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/words"
)

// State is how far an answer has been judged, and to what.
type State int

// The states.
const (
	Waiting State = iota
	Missing
	Wrong
	Right
)

func (s State) String() string {
	return [...]string{"not judged yet", "no answer", "wrong", "right"}[s]
}

// Mark is the judgement on one answer. Fault says why a wrong one is wrong.
type Mark struct {
	State State
	Fault string
}

// Paper is one student's hand-in, with a mark for each task.
type Paper struct {
	*lesson.HandIn
	File  string
	Marks []Mark
}

// Score counts the right answers.
func (p *Paper) Score() int {
	score := 0
	for _, m := range p.Marks {
		if m.State == Right {
			score++
		}
	}
	return score
}

// Skipped is a file that has not been marked, or not in full.
type Skipped struct{ File, Why string }

// file is a hand-in as it came.
type file struct {
	name   string
	handIn *lesson.HandIn
	err    error
}

// Class is the hand-ins for one lesson.
type Class struct {
	// Lesson is nil until it is known. Tasks has the indices of its steps that ask something.
	Lesson *lesson.Lesson
	Tasks  []int
	// Papers is in the order of the names.
	Papers  []*Paper
	Skipped []Skipped

	files []file
	keys  map[int]string
	now   func() time.Time
	// lastFile is when the latest came. Marking waits a moment for more, so that it can take each task for all at once.
	lastFile time.Time
	judge    *lesson.Judge
}

// New returns a class with no files, which asks the worker about tasks in a run.
func New(worker *remote.Worker, now func() time.Time) *Class {
	return &Class{now: now, judge: lesson.NewJudge(worker, now)}
}

// Clear forgets the files, but not the lesson.
func (c *Class) Clear() {
	c.files = nil
	c.Choose(c.Lesson)
}

// Choose marks all files against a lesson.
func (c *Class) Choose(l *lesson.Lesson) {
	c.judge.Stop()
	c.Lesson, c.Tasks, c.Papers, c.Skipped = l, nil, nil, nil
	if l != nil {
		c.keys = l.Keys()
		c.Tasks = slices.Sorted(maps.Keys(c.keys))
	}
	for _, f := range c.files {
		c.sort(f)
	}
}

// Guess marks the files against the lesson of the first whose lesson find knows.
func (c *Class) Guess(find func(id string) *lesson.Lesson) {
	for _, f := range c.files {
		if f.err == nil && find(f.handIn.Lesson) != nil {
			c.Choose(find(f.handIn.Lesson))
			return
		}
	}
	c.Choose(nil)
}

// Add takes a file. If no lesson has been chosen, find is asked for the one that the file belongs to.
func (c *Class) Add(name string, data []byte, find func(id string) *lesson.Lesson) {
	f := file{name: name}
	f.handIn, f.err = lesson.ParseHandIn(data)
	c.files = append(c.files, f)
	c.lastFile = c.now()
	if c.Lesson == nil && f.err == nil && find(f.handIn.Lesson) != nil {
		c.Guess(find)
		return
	}
	c.sort(f)
}

func (c *Class) skip(name, why string) { c.Skipped = append(c.Skipped, Skipped{name, why}) }

// sort makes a paper of a file, or says why not. Of two from one student, the one that was saved later counts.
func (c *Class) sort(f file) {
	switch {
	case f.err != nil:
		c.skip(f.name, f.err.Error())
		return
	case c.Lesson == nil:
		c.skip(f.name, fmt.Sprintf("it is for the lesson “%.60s”, which is not here; drop that lesson's file too", f.handIn.Title))
		return
	case f.handIn.Lesson != c.Lesson.ID:
		c.skip(f.name, fmt.Sprintf("it is for another lesson, “%.60s”", f.handIn.Title))
		return
	}
	paper := &Paper{HandIn: f.handIn, File: f.name, Marks: make([]Mark, len(c.Tasks))}
	at, twice := slices.BinarySearchFunc(c.Papers, lesson.Canonical(paper.Name), func(p *Paper, name string) int { return strings.Compare(lesson.Canonical(p.Name), name) })
	if !twice {
		c.Papers = slices.Insert(c.Papers, at, paper)
		return
	}
	if paper.Saved > c.Papers[at].Saved {
		paper, c.Papers[at] = c.Papers[at], paper
	}
	why := "it is a duplicate of " + c.Papers[at].File
	if paper.Saved < c.Papers[at].Saved {
		why = fmt.Sprintf("it is a duplicate: %s saved %s later, and that one counts", paper.Name, c.Papers[at].File)
	}
	c.skip(paper.File, why)
}

// Outdated says how many papers answer a task that the lesson no longer has. It is empty if none does.
func (c *Class) Outdated() string {
	current, count := slices.Collect(maps.Values(c.keys)), 0
	for _, p := range c.Papers {
		if slices.ContainsFunc(slices.Collect(maps.Keys(p.Answers)), func(key string) bool { return !slices.Contains(current, key) }) {
			count++
		}
	}
	if count == 0 {
		return ""
	}
	return fmt.Sprintf("In %s, some answers are to tasks that have since been changed or deleted. Those answers do not count.", words.Count(count, "hand-in"))
}

// Reworded names the steps at which some chosen option is known only by its place. It is empty if there are none.
func (c *Class) Reworded() string {
	var steps []string
	for _, index := range c.Tasks {
		task := c.Lesson.Steps[index].Task
		byPlace := func(p *Paper) bool { return task.MatchesByPlace(new(p.Answers[c.keys[index]])) }
		if task != nil && slices.ContainsFunc(c.Papers, byPlace) {
			steps = append(steps, strconv.Itoa(index+1))
		}
	}
	if len(steps) == 0 {
		return ""
	}
	where := english.Plural(len(steps), "step ", "steps ") + english.List(steps, "and")
	return "At " + where + ", a chosen option has since been reworded or removed. It counts as the option that now has its place, so look at those marks."
}

// Waiting counts the answers that have not been judged.
func (c *Class) Waiting() int {
	count := 0
	for _, p := range c.Papers {
		for _, m := range p.Marks {
			if m.State == Waiting {
				count++
			}
		}
	}
	return count
}

const (
	// lull is how long marking waits for a further file.
	lull = 100 * time.Millisecond
	// slice is how long it may keep the page from drawing.
	slice = 150 * time.Millisecond
)

// Tick judges some answers, and reports whether there was anything to do.
func (c *Class) Tick() bool {
	start := c.now()
	worked := c.judge.Tick()
	if c.judge.Busy() || start.Sub(c.lastFile) < lull {
		return worked
	}
	for task, index := range c.Tasks {
		step := &c.Lesson.Steps[index]
		for _, p := range c.Papers {
			if p.Marks[task].State != Waiting {
				continue
			}
			if c.now().Sub(start) > slice {
				return true
			}
			worked = true
			switch response, mark := p.Answers[c.keys[index]], &p.Marks[task]; {
			case response.Empty():
				mark.State = Missing
			case step.Exercise != nil:
				*mark = markOf(step.Exercise.For(p.Name).Fault(response.Sheet))
			default:
				c.judge.Mark(step, response, func(fault string) { *mark = markOf(fault) })
			}
		}
		if c.judge.Busy() {
			return true
		}
	}
	return worked
}

func markOf(fault string) Mark {
	if fault == "" {
		return Mark{State: Right}
	}
	return Mark{Wrong, fault}
}

// RightAt counts the students who have a task right.
func (c *Class) RightAt(task int) int {
	count := 0
	for _, p := range c.Papers {
		if p.Marks[task].State == Right {
			count++
		}
	}
	return count
}

// Heading names a task.
func (c *Class) Heading(task int) string { return "Step " + strconv.Itoa(c.Tasks[task]+1) }

// Records is the table, for a spreadsheet. A right answer is 1, a wrong one 0, and a missing one empty.
func (c *Class) Records() [][]string {
	header := []string{"name", "file"}
	for task := range c.Tasks {
		header = append(header, strings.ToLower(c.Heading(task)))
	}
	records := [][]string{append(header, "right", "of")}
	for _, p := range c.Papers {
		record := []string{asText(p.Name), p.File}
		for _, m := range p.Marks {
			record = append(record, map[State]string{Right: "1", Wrong: "0"}[m.State])
		}
		records = append(records, append(record, strconv.Itoa(p.Score()), strconv.Itoa(len(c.Tasks))))
	}
	return records
}

// asText keeps a spreadsheet from reading a name such as 007 or 1-2 as a number or a date.
func asText(name string) string {
	if name = strings.TrimSpace(name); strings.ContainsAny(name[:min(1, len(name))], "0123456789.") {
		return "'" + name
	}
	return name
}
