// Package shelf is the autosave. Each drawing has a slot of its own in the
// browser's storage, so neither opening something else nor a second tab ever
// writes over it. Two drawings with the same title and input are one drawing,
// whatever is asked of it, and each tab remembers the question that it asks.
//
// A slot's key is "repsets.drawing." and a random id. Its value is a line of
// JSON (a [Slot]) and then the document.
package shelf

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/host"
)

const (
	prefix = "repsets.drawing."
	tabKey = "repsets.tab"
	// ownPrefix marks a pointer to a slot that this tab made.
	ownPrefix = "own "
	// mostUnkept leaves room for the untouched example on each bench of two tabs.
	mostUnkept = 8
)

// Slot describes a stored drawing.
type Slot struct {
	Key   string `json:"-"`
	Title string `json:"title"`
	Size  string `json:"size"`
	// Bench names the bench that saved it. It is empty in a slot that may hold work for several.
	Bench string `json:"bench,omitempty"`
	Saved int64  `json:"saved"` // Unix milliseconds
	// Stamp changes with the content, which is how a tab learns that another has written here.
	Stamp string `json:"stamp"`
	// Keep marks the user's own work. A slot without it holds an untouched example, and may be reused.
	Keep bool `json:"keep,omitempty"`
	// Shared says that the drawing has been saved here a second time, so that even the tab that made the slot may not change its input.
	Shared bool `json:"shared,omitempty"`
	// Unread has the typed text that the document has not taken, by the ID of its field.
	Unread map[string]string `json:"unread,omitempty"`
}

// precious reports whether the slot has anything of the user's.
func (s Slot) precious() bool { return s.Keep || len(s.Unread) > 0 }

// Shelf is one tab's view of the slots.
type Shelf struct {
	local, session host.Storage
	onScreen       *Place
}

// New returns the shelf in a browser's storage.
func New(local, session host.Storage) *Shelf { return &Shelf{local: local, session: session} }

func (s *Shelf) read(key string) (slot Slot, body string, ok bool) {
	value, ok := s.local.Get(key)
	header, body, _ := strings.Cut(value, "\n")
	if json.Unmarshal([]byte(header), &slot) != nil {
		slot = Slot{Title: "Unreadable drawing", Keep: true}
	}
	slot.Key = key
	return slot, body, ok
}

// Slots lists what is stored, the latest first.
func (s *Shelf) Slots() []Slot {
	var slots []Slot
	for _, key := range s.local.Keys() {
		if strings.HasPrefix(key, prefix) {
			slot, _, _ := s.read(key)
			slots = append(slots, slot)
		}
	}
	slices.SortFunc(slots, func(a, b Slot) int { return cmp.Or(cmp.Compare(b.Saved, a.Saved), cmp.Compare(a.Key, b.Key)) })
	return slots
}

// ErrEmpty says that nothing is stored there.
var ErrEmpty = errors.New("the drawing is no longer stored")

// Last is the key of what this tab showed before a reload, or else of the latest drawing of any tab. It is empty if there is none.
func (s *Shelf) Last() string {
	if key := s.pointedTo(tabKey); key != "" {
		return key
	}
	if slots := s.Slots(); len(slots) > 0 {
		return slots[0].Key
	}
	return ""
}

// Read decodes a slot's document.
func (s *Shelf) Read(key string) (*document.Document, error) {
	_, body, ok := s.read(key)
	if !ok {
		return nil, ErrEmpty
	}
	return document.Decode([]byte(body))
}

// Lifetime tells the user how long the drawings will stay.
func (s *Shelf) Lifetime() string {
	if storage, ok := s.local.(host.Persister); ok && storage.Persistent() {
		return "This browser has agreed to keep these until you delete them or clear the site's data."
	}
	return "These are only in this browser, which may clear them: when it is short of space, " +
		"when a private window closes, or in Safari after seven days without a visit. Save what matters as a file."
}

func unique() string { return strconv.FormatUint(rand.Uint64(), 36) }

// tidy removes the untouched examples that closed tabs have left.
func (s *Shelf) tidy() {
	unkept := slices.DeleteFunc(s.Slots(), Slot.precious)
	for _, slot := range unkept[min(mostUnkept, len(unkept)):] {
		s.local.Delete(slot.Key)
	}
}

// Delete removes a slot.
func (s *Shelf) Delete(key string) { s.local.Delete(key) }
