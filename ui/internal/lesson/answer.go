package lesson

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/app"
)

// verdict is what the judge has said of the answer to a step with a task.
type verdict struct {
	// Passed says that the step has nothing left to answer, and Remark what became of the last check.
	Passed bool
	Remark string
	// recalling says that the judge has been asked only to show an earlier check again.
	recalling bool
	// givenAway is the solution, once the clicker has shown it.
	givenAway string
}

// Answer is the number that has been typed, or the option that has been chosen.
func (r *Runner) Answer() string {
	if r.givenAway != "" {
		return r.givenAway
	}
	return r.Step().Task.chosen(&r.entry.Response)
}

// Worded is the answer in the words that it was given in. An option may have been reworded since.
func (r *Runner) Worded() string { return r.entry.Text }

// SetAnswer takes a number that has been typed, or an option that has been chosen.
func (r *Runner) SetAnswer(text string) {
	task, response := r.Step().Task, r.entry.Response
	if text == r.Answer() {
		return
	}
	response.Text = text
	response.Option = slices.Index(task.Options, text) + 1
	if task.Kind == Number && !task.Edits() {
		response.Document = r.freeInput()
	}
	r.respond(response)
}

// locked reports whether the answer can no longer change. A right answer stays as it is until the step is reset.
func (r *Runner) locked() bool { return r.Passed || r.recalling || r.Reviewing() || r.NeedsName() }

// respond is the one way in which the answer changes. What was said of the answer before no longer holds.
func (r *Runner) respond(response Response) {
	if r.locked() || response.equal(&r.entry.Response) {
		return
	}
	r.judge.cancel()
	r.verdict = verdict{}
	if r.Attempt != nil {
		r.Attempt.forgetVerdict()
	}
	r.entry.Response = response
	r.entry.Checked = false
	r.save()
}

// save writes the entry, and takes it back as every tab will read it.
func (r *Runner) save() {
	r.notebook.put(r.key, r.entry)
	r.load()
}

// load reads the entry of the step on screen.
func (r *Runner) load() {
	r.key = r.lesson.Keys()[r.Index]
	r.entry = entry{}
	if r.Step().Asks() && !r.NeedsName() {
		r.entry = r.notebook.entry(r.key)
	}
	input, err := r.inputOf(&r.entry.Response)
	if err != nil { // The judge names the fault.
		input = r.Step().document
	}
	r.input = input
}

// Follow shows the answer as another tab has left it.
func (r *Runner) Follow() {
	if r.Lesson() == nil || !r.Step().Asks() || r.NeedsName() {
		return
	}
	theirs := r.notebook.entry(r.key)
	if reflect.DeepEqual(theirs, r.entry) {
		return
	}
	otherInput := !bytes.Equal(theirs.Document, r.entry.Document) || !r.watch.showsRunOf(r.desk, r.input)
	if r.Step().Task != nil && otherInput {
		r.enter(true)
		return
	}
	r.load()
	r.recall(false)
}

// Reset sets the step up again without its answer, and offers to bring that back. An exercise stays the one that it is.
func (r *Runner) Reset() {
	r.load()
	cleared, answers, key := r.entry, r.notebook, r.key
	if r.Step().Asks() && !r.Reviewing() && !r.NeedsName() {
		r.entry = entry{Instance: cleared.Instance, Scored: cleared.Scored}
		r.save()
	}
	earlier := r.app.Notices.Current()
	r.enter(true)
	if cleared.Empty() {
		if earlier != nil { // It may be the offer to bring back what the reset before has cleared.
			r.app.Notices.Post(*earlier)
		}
		return
	}
	r.app.Notices.Post(app.Notice{Text: "Your answer has been cleared.", Action: "Bring it back", Do: func() {
		answers.put(key, cleared)
		r.app.Notices.Dismiss()
		r.Follow()
	}})
}

// free reports whether a task is judged on the input as the student has changed it. Homework is judged on the input that was set.
func (r *Runner) free() bool { return !r.lesson.Homework && !r.Reviewing() }

// inputOf is the document that a response is judged on.
func (r *Runner) inputOf(response *Response) (*document.Document, error) {
	step := r.Step()
	if !r.free() || len(response.Document) == 0 || step.Task == nil || step.Task.Kind == Answer {
		return step.Edited(response)
	}
	return document.Decode(response.Document)
}

// freeInput is the document on screen, for the response to a task that does not ask for an edit. It is nil unless a change counts.
func (r *Runner) freeInput() []byte {
	if !r.free() || r.watch.showsRunOf(r.desk, r.Step().document) {
		return nil
	}
	return encode(r.desk.Doc)
}

// Note takes what the student has done on the desk into the answer. The screen calls it after every change.
func (r *Runner) Note() {
	if r.Lesson() == nil || r.Step().Task == nil {
		return
	}
	switch {
	case r.Step().Task.Edits():
		r.noteEdit()
	case r.stage == ready:
		r.noteTool()
	}
}

func (r *Runner) noteEdit() {
	if r.locked() {
		return
	}
	if edited, ok := r.watch.edited(r.desk); ok {
		response := r.entry.Response
		response.Document = edited
		r.respond(response)
	}
}

// noteTool follows Try Y, Be the pruner or Predict. Putting the tool away changes no answer, and taking it up again shows the answer.
func (r *Runner) noteTool() {
	p, kind := r.desk.Player, r.Step().Task.Kind
	shown, on := readTool(kind, p)
	judged := r.watch.showsRunOf(r.desk, r.input)
	on = on && (judged || r.free()) && !r.strayed()
	takenUp := on && !r.watch.toolOn
	r.watch.toolOn = on
	switch {
	case !on:
		shown = Response{}
	case takenUp && shown.Empty():
		if judged {
			writeTool(kind, p, &r.entry.Response)
		}
		shown, _ = readTool(kind, p)
	case !shown.equal(&r.watch.tool):
		response := shown
		response.Document = r.freeInput()
		r.respond(response)
	}
	r.watch.tool = shown
}

// strayed reports whether the task is about one cell, and another is on screen.
func (r *Runner) strayed() bool {
	p := r.desk.Player
	if kind := r.Step().Task.Kind; kind != Dodge && kind != Prune || !p.Live() {
		return false
	}
	cell := r.Step().cellIn(p.Run)
	return cell >= 0 && (!p.InCell() || p.Cell != cell)
}

// Aside is what to tell the student beside the verdict: that the screen shows something other than what counts, or else how to go on.
func (r *Runner) Aside() string {
	task, desk := r.Step().Task, r.desk
	switch {
	case r.Reviewing() || r.stage != ready || task.Kind == Choice:
	case r.Passed && task.Edits() && r.givenAway == "" && !r.watch.showsRunOf(desk, r.input):
		return "That verdict is for your input as it was checked, which stays your answer. ↺ starts again."
	case r.Passed:
	case task.Kind == Answer && desk.Doc.Problem != r.input.Problem:
		info, _ := solve.Lookup(r.input.Problem) // Only its title is wanted.
		return "This task is about " + info.Title + ", so your input is judged for that problem."
	case !r.free() && !r.watch.showsRunOf(desk, r.input):
		return "You have changed the input in a way that does not count for this task. Undo takes that back."
	case r.strayed():
		return "This task is about the cell " + desk.Player.Run.CellName(r.Step().cellIn(desk.Player.Run)) + ". What you try elsewhere does not count."
	}
	switch {
	case r.Remark != "" || r.judge.Busy():
	case r.entry.Misses > 0 && task.Hint != "":
		return "Hint: " + task.Hint
	case task.Kind == Predict:
		return fmt.Sprintf("Get %d right, and then press Check.", max(task.Count, 1))
	}
	return ""
}

// Check has the student's answer judged.
func (r *Runner) Check() {
	if r.locked() {
		return
	}
	if r.Attempt != nil {
		r.checkSheet()
		return
	}
	task, response := r.Step().Task, r.entry.Response
	switch {
	case task.Edits(): // The input counts as the answer even if it is unchanged.
		response.Document = encode(r.desk.Doc)
	case task.Kind == Number:
		response.Document = r.freeInput()
	}
	r.respond(response)
	r.showChecked()
	r.entry.Checked = true
	r.save()
	r.askJudge(func() {
		if !r.Passed {
			r.entry.Misses++
			r.save()
		}
	})
}

// showChecked brings back a Y or a choice that has been put away, since the verdict will speak of it, and lights what defeats a choice.
func (r *Runner) showChecked() {
	kind := r.Step().Task.Kind
	switch {
	case kind != Dodge && kind != Prune:
	case !r.watch.toolOn && r.watch.showsRunOf(r.desk, r.input):
		r.stage = awaitingRun
	case r.desk.Player.Choice.On && !r.entry.Empty():
		r.desk.Player.Check()
	}
}

// askJudge gets the verdict on the entry, and then calls heard.
func (r *Runner) askJudge(heard func()) {
	step := r.Step()
	r.judge.cancel()
	r.verdict = verdict{}
	r.judge.check(step, r.entry.Response, r.inputOf, func(fault string) {
		r.report(step.Task, fault)
		heard()
	})
}

func (r *Runner) report(task *Task, fault string) {
	r.verdict = verdict{Passed: true, Remark: strings.TrimSpace("Right. " + task.Then)}
	if fault != "" {
		r.verdict = verdict{Remark: strings.TrimSpace("Not yet. " + fault + " " + task.Hint)}
	}
}

// recallVerdict judges again what the student has checked before.
func (r *Runner) recallVerdict(task *Task) {
	switch {
	case r.Reviewing():
		r.report(task, *r.reviewed)
	case r.entry.Checked:
		r.askJudge(func() {})
		r.recalling = r.judge.Busy()
	}
}

// warnOfLoss tells the student, once, that the browser keeps no answers.
func (r *Runner) warnOfLoss() {
	if r.warned || r.entry.Empty() {
		return
	}
	r.warned = true
	text := "This browser does not keep your answers, so they last only until you close or reload the page."
	if r.Student() != "" {
		text = "This browser does not keep your answers. Save your hand-in before you close the page."
	}
	r.app.Notices.Post(app.Notice{Text: text, Error: true, Lasting: true})
}
