package host

import "time"

// EventKind says what happened.
type EventKind int

// The kinds of event, with the fields of [Event] that each fills.
const (
	PointerDown   EventKind = iota // Pointer, X, Y, Touch, Secondary, Shift, Age
	PointerMove                    // likewise
	PointerUp                      // likewise
	PointerCancel                  // Pointer; also when the mouse leaves the page
	Wheel                          // X, Y, DX, DY in pixels, Ctrl
	KeyDown                        // Key, Shift, Ctrl
	Activate                       // Node, clicked by something other than a pointer
	Focus                          // Node; empty when no node has the focus
	TextChange                     // Node, Text
	TextCommit                     // Node, Text
	File                           // Text is its name; Data, which is nil if it was too large or unreadable, and Size
	Navigate                       // the fragment has changed
	Return                         // Back or Forward has come to an entry that the page has marked
	Resize                         // anything in the Viewport has changed
	Hide                           // the page may be about to go away
	LeftFullscreen
	UpdateReady // a new release will run after a reload
	Stored      // another tab has written to the storage that the tabs share, or the browser has agreed to keep that
)

// Event is something that the user or the browser did. Positions are in CSS pixels.
type Event struct {
	Kind             EventKind
	Pointer          int
	X, Y, DX, DY     float64
	Touch, Secondary bool
	Shift, Ctrl      bool   // Ctrl is also ⌘
	Key              string // as in the DOM: "a", "ArrowLeft", " "
	Node             string
	Text             string
	Data             []byte
	Size             int64
	// Age is how long the event has had to wait for a busy page.
	Age time.Duration
}

// MaxFile is the size in bytes of the largest file that is read.
const MaxFile = 64 << 20
