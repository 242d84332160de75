package marking

import (
	"slices"
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/player"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/words"
)

// patience is how long one answer may take, since a student's own input can be of any size.
const patience = 10 * time.Second

// question is an answer that waits for its mark.
type question struct {
	response lesson.Response
	mark     *Mark
}

// oracle judges the answers to a task in a run, one after another, by asking a worker for the evidence.
type oracle struct {
	worker *remote.Worker
	now    func() time.Time
	// heard says that a mark has been given since the class last looked.
	heard bool

	step  *lesson.Step
	queue []question
	since time.Time
	// loaded is the evidence of the document that the worker holds.
	loaded lesson.Evidence
	pages  map[session.PageRef]*session.Page
}

func (o *oracle) stop() {
	o.worker.Stop()
	o.queue, o.loaded = nil, lesson.Evidence{}
}

// busy reports whether answers are being judged. It gives up on one that takes too long.
func (o *oracle) busy() bool {
	if len(o.queue) > 0 && o.now().Sub(o.since) > patience {
		first := o.queue[0]
		o.stop()
		*first.mark = markOf("It takes too long to judge.")
		o.heard = true
	}
	return len(o.queue) > 0
}

func (o *oracle) judge(step *lesson.Step, questions []question) {
	o.step, o.queue = step, questions
	o.next()
}

func (o *oracle) next() {
	if len(o.queue) == 0 {
		return
	}
	o.since = o.now()
	response := o.queue[0].response
	switch d, err := o.step.Edited(&response); {
	case err != nil:
		o.answer(words.Sentence(err.Error()))
	case d == o.loaded.Doc || o.step.Task.Kind == lesson.Choice:
		o.gather(response)
	default:
		o.load(d, func() { o.gather(response) })
	}
}

func (o *oracle) answer(fault string) {
	*o.queue[0].mark = markOf(fault)
	o.queue, o.heard = o.queue[1:], true
	o.next()
}

// ask puts a question to the worker. A refusal is the answer's fault.
func ask[In, Out any](o *oracle, op session.Op[In, Out], in In, done func(*Out)) {
	remote.Ask(o.worker, op, in, func(out *Out, failure *session.Failure) {
		if failure != nil {
			o.answer(words.Sentence(failure.Cause))
			return
		}
		done(out)
	})
}

func (o *oracle) load(d *document.Document, done func()) {
	o.loaded, o.pages = lesson.Evidence{}, map[session.PageRef]*session.Page{}
	if edit.BenchOf(d) == edit.Collections {
		ask(o, session.Build, session.Bench{Collection: d.Lab.Collection, Seed: d.Seed}, func(built *session.Built) {
			o.loaded = lesson.Evidence{Doc: d, Built: &app.Built{Built: *built, Of: d.Lab.Collection}}
			done()
		})
		return
	}
	ask(o, session.Solve, d.Request(), func(solved *session.Solved) {
		info, _ := solve.Lookup(d.Problem) // The run has succeeded.
		o.loaded = lesson.Evidence{Doc: d, Run: player.NewRun(solved, d, info)}
		done()
	})
}

// gather asks what the loaded run makes of a response, and then has it judged.
func (o *oracle) gather(response lesson.Response) {
	e := o.loaded
	e.Response, e.Place = response, -1
	if e.Run != nil {
		e.Place = o.step.CellIn(e.Run)
	}
	judge := func() { o.answer(o.step.Task.Fault(&e)) }
	switch kind := o.step.Task.Kind; {
	case e.Run == nil:
		judge()
	case kind == "dodge" && e.Y != nil:
		ask(o, session.Challenge, session.CellChallenge{Cell: e.Cell, Y: *e.Y}, func(outcome *trace.Outcome) {
			e.Outcome = outcome
			judge()
		})
	case kind == "prune":
		ask(o, session.Audit, session.CellChoice{Cell: e.Cell, Keep: e.Keep}, func(audit *trace.Audit) {
			e.Audit = audit
			judge()
		})
	case kind == "predict":
		o.count(&e, 0, judge)
	default:
		judge()
	}
}

// count adds up the right guesses from an index on. Only the first guess at each candidate counts.
func (o *oracle) count(e *lesson.Evidence, from int, done func()) {
	const mostGuesses = 1000
	for i := from; i < min(len(e.Guesses), mostGuesses); i++ {
		g := e.Guesses[i]
		ref := session.PageRef{Cell: g.Cell, Number: g.Candidate / session.PageSize}
		page := o.pages[ref]
		if page == nil {
			ask(o, session.Turn, ref, func(page *session.Page) {
				o.pages[ref] = page
				o.count(e, i, done)
			})
			return
		}
		at := g.Candidate % session.PageSize
		again := slices.ContainsFunc(e.Guesses[:i], func(old player.Guess) bool { return old.Cell == g.Cell && old.Candidate == g.Candidate })
		if !again && at >= 0 && at < len(page.Candidates) && g.Keep == (page.Candidates[at].Verdict == trace.Kept) {
			e.Predicted++
		}
	}
	done()
}
