// Package server is the worker's side of a session: it keeps the latest run and
// answers questions about it. Like package session, it is not for other programs.
package server

import (
	"errors"
	"fmt"

	"github.com/goccy/go-json"

	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
)

// Server answers one question at a time.
type Server struct {
	handlers map[string]func(body []byte) ([]byte, error)
	send     func(kind string, body []byte)

	tracer *trace.Tracer
	large  bool // the last run was, or it failed
	// The cell that was replayed last, since the page asks about one cell many times.
	cell   int
	replay *trace.Replay

	built built
}

// New returns a Server that has solved nothing yet.
func New() *Server {
	s := &Server{handlers: map[string]func([]byte) ([]byte, error){}}
	s.serveRuns()
	s.serveFiles()
	s.serveCollections()
	s.serveBooks()
	return s
}

// Ask answers a question through send.
func (s *Server) Ask(op string, body []byte, send func(kind string, body []byte)) {
	s.send = send
	answer, err := s.answer(op, body)
	if err == nil {
		send(session.Answered, answer)
		return
	}
	failure := session.Failure{Cause: err.Error()}
	if refusal, ok := errors.AsType[*solve.InputError](err); ok {
		failure.Fix = refusal.Fix
		failure.Refused = true
	}
	tell(s, session.Failed, &failure)
}

func (s *Server) answer(op string, body []byte) (answer []byte, err error) {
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

func tell[T any](s *Server, kind string, message *T) {
	if body, err := json.Marshal(message); err == nil {
		s.send(kind, body)
	}
}

func serve[In, Out any](s *Server, op session.Op[In, Out], answer func(In) (Out, error)) {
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
