// Package session is the worker's side of the page: it keeps the latest run and
// answers questions about it, as JSON. It is a seam between two parts of
// RepSets; other programs should call package solve.
package session

import (
	"errors"
	"fmt"

	"github.com/goccy/go-json"

	"repsets/core/solve"
	"repsets/core/trace"
)

// Op names a question that takes an In and is answered by an Out.
type Op[In, Out any] string

// The kinds of message that a Session sends. A question gets any number of
// Progressed, and then one Answered or one Failed.
const (
	Answered   = "answer"   // the Op's Out
	Failed     = "failure"  // a Failure
	Progressed = "progress" // a Progress
)

// Failure is an error on its way to the page.
type Failure struct {
	Cause string     `json:"cause"`
	Fix   *solve.Fix `json:"fix,omitempty"`
}

func (f *Failure) Error() string { return f.Cause }

// Progress says how far a run is.
type Progress struct {
	Done  float64 `json:"done"`
	Doing string  `json:"doing"`
}

// Session answers one question at a time.
type Session struct {
	handlers map[string]func(body []byte) ([]byte, error)
	send     func(kind string, body []byte)

	tracer *trace.Tracer
	// The cell that was replayed last, since the page asks about one cell many times.
	cell   int
	replay *trace.Replay

	built built
}

// New returns a Session that has solved nothing yet.
func New() *Session {
	s := &Session{handlers: map[string]func([]byte) ([]byte, error){}}
	s.serveRuns()
	s.serveFiles()
	s.serveCollections()
	return s
}

// Ask answers a question through send.
func (s *Session) Ask(op string, body []byte, send func(kind string, body []byte)) {
	s.send = send
	answer, err := s.answer(op, body)
	if err == nil {
		send(Answered, answer)
		return
	}
	failure := Failure{Cause: err.Error()}
	if refusal, ok := errors.AsType[*solve.InputError](err); ok {
		failure.Fix = refusal.Fix
	}
	s.tell(Failed, &failure)
}

func (s *Session) answer(op string, body []byte) (answer []byte, err error) {
	handler := s.handlers[op]
	if handler == nil {
		return nil, fmt.Errorf("the worker knows no question %q", op)
	}
	defer func() { // A fault in one run must not take the worker with it.
		if reason := recover(); reason != nil {
			err = fmt.Errorf("a fault in RepSets: %v", reason)
		}
	}()
	if limit := solve.Guard(func() { answer, err = handler(body) }); limit != nil {
		return nil, limit
	}
	return answer, err
}

func (s *Session) tell(kind string, message any) {
	if body, err := json.Marshal(message); err == nil {
		s.send(kind, body)
	}
}

func serve[In, Out any](s *Session, op Op[In, Out], answer func(In) (Out, error)) {
	s.handlers[string(op)] = func(body []byte) ([]byte, error) {
		var in In
		if err := json.Unmarshal(body, &in); err != nil {
			return nil, err
		}
		out, err := answer(in)
		if err != nil {
			return nil, err
		}
		return json.Marshal(&out)
	}
}
