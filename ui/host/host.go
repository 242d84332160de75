// Package host declares what the application needs from a browser. The real
// thing is in wasm/; tests supply their own. It is a seam between two parts of
// RepSets, not a library for other programs.
package host

import (
	"errors"
	"image"
)

// Host is the browser, in small parts.
type Host struct {
	Window  Window
	Address Address
	Files   Files
	// Local outlives the tab and is shared with other tabs; Session is this tab's alone.
	Local, Session Storage
	// Spawn starts a worker, whose messages arrive through receive.
	Spawn func(receive func(Message)) Worker
}

// Window is the page around the canvas.
type Window interface {
	Viewport() Viewport
	// Listen sets who hears events. The browser's own response to an event is
	// suppressed when handle returns true.
	Listen(handle func(Event) bool)
	Publish(Mirror)
	// Point sets the mouse cursor, by its CSS name.
	Point(cursor string)
	Fullscreen(on bool)
	// Glyph draws a character that our font lacks, on a square of 1.5 em whose baseline is at 1.1 em.
	Glyph(r rune, em float64) *image.Alpha
	// Measure hears how many milliseconds a drawn frame took.
	Measure(ms float64)
}

// Viewport is the size of the page in CSS pixels, and the user's system preferences.
type Viewport struct {
	W, H          float64
	Scale         float64 // device pixels in a CSS pixel
	Dark          bool
	ReducedMotion bool
	Touch         bool
}

// Address is the page's URL.
type Address interface {
	Base() string // without query and fragment
	Query(name string) (value string, ok bool)
	Fragment() string
	ClearFragment()
	// Mark notes where the page is, in a new entry of the browser's history or else in the current one.
	Mark(place string, anew bool)
	// Marked is what the current entry holds, or empty.
	Marked() string
	Reload()
	OpenTab(url string)
}

// Files moves data in and out of the page.
type Files interface {
	// Pick shows the file picker. The choice arrives as an event.
	Pick()
	Save(name, mime string, data []byte)
	Copy(text string, done func(ok bool))
}

// Storage is a store of strings that may be blocked or full.
type Storage interface {
	Get(key string) (value string, ok bool)
	Set(key, value string) error
	Delete(key string)
	Keys() []string
}

// Persister is a Storage whose browser can be asked not to clear it of its own accord.
type Persister interface {
	// Persist asks. The browser may put the question to the user, and may refuse.
	Persist()
	// Persistent reports whether the browser has agreed, on this visit or an earlier one.
	Persistent() bool
}

// ErrFull is the error of a Storage that has no room left.
var ErrFull = errors.New("storage is full")

// Worker is a solver on another thread.
type Worker interface {
	Send(Message)
	// Stop ends the worker at once. Nothing more is received from it.
	Stop()
}

// Message goes to or comes from a worker.
type Message struct {
	ID   int
	Op   string
	Body []byte
}

// Crashed is the Op of the last message of a worker that died or never started. Body says why.
const Crashed = "crashed"
