package lesson

import (
	"errors"
	"iter"
	"time"

	"repsets/core/session"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/words"
)

// patience is how long one inquiry may take, since a student's own input can be of any size.
const patience = 10 * time.Second

var errAbandoned = errors.New("it takes too long to judge")

// inquiry is a job that has to ask a worker several questions before it can say what is wrong.
type inquiry struct {
	// findFault returns an empty text if nothing is wrong. An error from the worker counts as the fault.
	findFault func() (string, error)
	done      func(fault string)
}

// inquiries runs such jobs one after another. Each is a coroutine, which [ask] suspends until the
// worker has answered. So a job reads from top to bottom, and yet the page never waits for it.
type inquiries struct {
	worker *remote.Worker
	now    func() time.Time
	queue  []inquiry

	// These belong to the first job of the queue. They are nil until that has begun.
	resume  func() (struct{}, bool)
	abandon func()
	suspend func(struct{}) bool
	begun   time.Time
	fault   string
}

func (q *inquiries) add(findFault func() (string, error), done func(fault string)) {
	q.queue = append(q.queue, inquiry{findFault, done})
	if len(q.queue) == 1 {
		q.advance()
	}
}

// advance runs jobs until one waits for the worker, or none is left.
func (q *inquiries) advance() {
	for len(q.queue) > 0 {
		first := q.queue[0]
		if q.resume == nil {
			q.begin(first)
		}
		if _, waiting := q.resume(); waiting {
			return
		}
		q.queue = q.queue[1:]
		q.resume = nil
		first.done(q.fault)
	}
}

func (q *inquiries) begin(job inquiry) {
	q.begun = q.now()
	q.resume, q.abandon = iter.Pull(func(suspend func(struct{}) bool) {
		q.suspend = suspend
		fault, err := job.findFault()
		if err != nil {
			fault = words.Sentence(err.Error())
		}
		q.fault = fault
	})
}

// overdue reports whether the first job has used up its time.
func (q *inquiries) overdue() bool { return q.resume != nil && q.now().Sub(q.begun) > patience }

// interrupt ends the worker, and lets the job that waits for it end with [errAbandoned].
func (q *inquiries) interrupt() {
	q.worker.Stop()
	if q.resume != nil {
		q.abandon()
	}
}

// forget drops all jobs without a word to those who wait for them.
func (q *inquiries) forget() {
	q.queue = nil
	q.resume = nil
}

// ask puts a question to the worker from inside a job, and returns once that has answered.
func ask[In, Out any](q *inquiries, op session.Op[In, Out], in In) (*Out, error) {
	var out *Out
	var err error
	suspended := false
	remote.Ask(q.worker, op, in, func(answer *Out, failure *session.Failure) {
		out = answer
		if failure != nil {
			err = errors.New(failure.Cause)
		}
		if suspended {
			q.advance()
		}
	})
	if err != nil { // The question could not even be sent.
		return nil, err
	}
	suspended = true
	if !q.suspend(struct{}{}) {
		return nil, errAbandoned
	}
	return out, err
}
