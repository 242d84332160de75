// Package remote asks a worker questions without waiting for the answers.
package remote

import (
	"github.com/goccy/go-json"

	"repsets/core/session"
	"repsets/ui/host"
)

// Worker is a host worker that is started when first needed, and again after it has been stopped.
type Worker struct {
	// OnProgress hears how far the current question is.
	OnProgress func(session.Progress)

	spawn    func(func(host.Message)) host.Worker
	received func() // called after every message
	worker   host.Worker
	lastID   int
	waiting  map[int]func(body []byte, failure *session.Failure)
}

// New returns a Worker that calls received after it has dealt with each message.
func New(spawn func(func(host.Message)) host.Worker, received func()) *Worker {
	return &Worker{spawn: spawn, received: received, waiting: map[int]func([]byte, *session.Failure){}}
}

// Start gets the worker going ahead of its first question.
func (w *Worker) Start() {
	if w.worker == nil {
		w.worker = w.spawn(w.receive)
	}
}

// Busy reports whether a question is unanswered.
func (w *Worker) Busy() bool { return len(w.waiting) > 0 }

// Stop ends the worker. Its questions are never answered.
func (w *Worker) Stop() {
	if w.worker != nil {
		w.worker.Stop()
		w.worker = nil
	}
	clear(w.waiting)
}

// Ask sends a question. done is called later, with either an answer or a failure.
func Ask[In, Out any](w *Worker, op session.Op[In, Out], in In, done func(*Out, *session.Failure)) {
	body, err := json.Marshal(&in)
	if err != nil {
		done(nil, &session.Failure{Cause: err.Error()})
		return
	}
	w.Start()
	w.lastID++
	w.waiting[w.lastID] = func(body []byte, failure *session.Failure) {
		if failure != nil {
			done(nil, failure)
			return
		}
		done(decode[Out](body))
	}
	w.worker.Send(host.Message{ID: w.lastID, Op: string(op), Body: body})
}

func decode[T any](body []byte) (*T, *session.Failure) {
	out := new(T)
	if err := json.Unmarshal(body, out); err != nil {
		return nil, &session.Failure{Cause: "the worker's answer cannot be read: " + err.Error()}
	}
	return out, nil
}

func (w *Worker) receive(m host.Message) {
	defer w.received()
	done := w.waiting[m.ID]
	switch {
	case m.Op == host.Crashed:
		w.crash(string(m.Body))
	case done == nil:
	case m.Op == session.Progressed:
		if progress, _ := decode[session.Progress](m.Body); progress != nil && w.OnProgress != nil {
			w.OnProgress(*progress)
		}
	case m.Op == session.Failed:
		delete(w.waiting, m.ID)
		failure, unreadable := decode[session.Failure](m.Body)
		if failure == nil {
			failure = unreadable
		}
		done(nil, failure)
	default:
		delete(w.waiting, m.ID)
		done(m.Body, nil)
	}
}

func (w *Worker) crash(why string) {
	waiting := w.waiting
	w.waiting = map[int]func([]byte, *session.Failure){}
	w.Stop()
	for _, done := range waiting {
		done(nil, &session.Failure{Cause: "the solver stopped (" + why + "); if the input is large, lower k or use a smaller graph"})
	}
}
