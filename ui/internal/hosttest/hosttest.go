// Package hosttest is a browser for tests: its workers run the real session in
// the test's own goroutine, and its clock moves only when told to.
package hosttest

import (
	"image"
	"maps"
	"slices"
	"time"

	"repsets/core/session/server"
	"repsets/ui/host"
)

// Storage is a host.Storage that fails with Refuse, if that is set.
type Storage struct {
	Values map[string]string
	Refuse error
	// Asked says that the page has asked for persistent storage, which it then has if Grant is set.
	Asked, Grant bool
}

// NewStorage returns an empty Storage.
func NewStorage() *Storage { return &Storage{Values: map[string]string{}} }

// Get implements host.Storage.
func (s *Storage) Get(key string) (string, bool) { v, ok := s.Values[key]; return v, ok }

// Set implements host.Storage.
func (s *Storage) Set(key, value string) error {
	if s.Refuse == nil {
		s.Values[key] = value
	}
	return s.Refuse
}

// Delete implements host.Storage.
func (s *Storage) Delete(key string) { delete(s.Values, key) }

// Keys implements host.Storage.
func (s *Storage) Keys() []string { return slices.Sorted(maps.Keys(s.Values)) }

// Persist implements host.Persister.
func (s *Storage) Persist() { s.Asked = true }

// Persistent implements host.Persister.
func (s *Storage) Persistent() bool { return s.Asked && s.Grant }

// Browser is one tab.
type Browser struct {
	View           host.Viewport
	Local, Session *Storage
	Hash           string
	Params         map[string]string
	Clock          time.Time

	Handle    func(host.Event) bool
	Mirror    host.Mirror
	Downloads map[string][]byte
	Clipboard string
	// FullScreen is what the page has last asked for.
	FullScreen bool
	// Stopped counts the workers that were ended.
	Stopped int
	// History has the mark of each entry, and Entry is the index of the current one.
	History []string
	Entry   int

	queue []func()
}

// New returns a tab of w × h pixels with empty storage.
func New(w, h float64) *Browser {
	return &Browser{
		View: host.Viewport{W: w, H: h, Scale: 1, ReducedMotion: true}, Local: NewStorage(), Session: NewStorage(),
		Clock: time.Unix(1_700_000_000, 0), Downloads: map[string][]byte{}, History: []string{""},
	}
}

// Host is the tab as the application sees it.
func (b *Browser) Host() host.Host {
	return host.Host{Window: seen{b}, Address: seen{b}, Files: seen{b}, Local: b.Local, Session: b.Session, Spawn: func(receive func(host.Message)) host.Worker {
		return &worker{browser: b, session: server.New(), receive: receive}
	}}
}

// Now reads the clock.
func (b *Browser) Now() time.Time { return b.Clock }

// Work lets the workers answer what they have been asked, and reports whether there was anything.
func (b *Browser) Work() bool {
	busy := len(b.queue) > 0
	for len(b.queue) > 0 {
		next := b.queue[0]
		b.queue = b.queue[1:]
		next()
	}
	return busy
}

type worker struct {
	browser *Browser
	session *server.Server
	receive func(host.Message)
	stopped bool
}

func (w *worker) Send(m host.Message) {
	w.browser.queue = append(w.browser.queue, func() {
		if !w.stopped {
			w.session.Ask(m.Op, m.Body, func(kind string, body []byte) { w.receive(host.Message{ID: m.ID, Op: kind, Body: body}) })
		}
	})
}

func (w *worker) Stop() {
	w.stopped = true
	w.browser.Stopped++
}

// seen is the window, the address and the files.
type seen struct{ *Browser }

func (s seen) Viewport() host.Viewport             { return s.View }
func (s seen) Listen(handle func(host.Event) bool) { s.Handle = handle }
func (s seen) Publish(m host.Mirror)               { s.Mirror = m }
func (seen) Point(string)                          {}
func (s seen) Fullscreen(on bool)                  { s.FullScreen = on }
func (seen) Glyph(rune, float64) *image.Alpha      { return nil }
func (seen) Measure(float64)                       {}
func (seen) Base() string                          { return "http://127.0.0.1/" }
func (s seen) Query(name string) (string, bool)    { v, ok := s.Params[name]; return v, ok }
func (s seen) Fragment() string                    { return s.Hash }
func (s seen) ClearFragment()                      { s.Hash = "" }
func (seen) Reload()                               {}
func (seen) OpenTab(string)                        {}
func (seen) Pick()                                 {}
func (s seen) Save(name, _ string, data []byte)    { s.Downloads[name] = data }
func (s seen) Copy(text string, done func(bool))   { s.Clipboard = text; done(true) }
func (s seen) Marked() string                      { return s.History[s.Entry] }

func (s seen) Mark(place string, anew bool) {
	if anew {
		s.Entry++
		s.History = append(s.History[:s.Entry], "")
	}
	s.History[s.Entry] = place
}
