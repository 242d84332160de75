// Package shelf is the autosave. Each drawing has a slot of its own in the
// browser's storage, so neither opening something else nor a second tab ever
// writes over it.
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
	"time"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/host"
)

const (
	prefix     = "repsets.drawing."
	tabKey     = "repsets.tab"
	mostUnkept = 4
)

// Slot describes a stored drawing.
type Slot struct {
	Key   string `json:"-"`
	Title string `json:"title"`
	Size  string `json:"size"`
	Saved int64  `json:"saved"` // Unix milliseconds
	// Stamp changes with the content, which is how a tab learns that another has written here.
	Stamp string `json:"stamp"`
	// Keep marks the user's own work. A slot without it holds an untouched example, and may be reused.
	Keep bool `json:"keep,omitempty"`
}

// Shelf is one tab's view of the slots.
type Shelf struct {
	local, session host.Storage
	slot           Slot // as this tab last read or wrote it
	owned          bool // this tab made it, and so may change its content
}

// New returns a shelf on which the tab has no slot yet.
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

// Current is the key of the slot that the tab is on.
func (s *Shelf) Current() string { return s.slot.Key }

// Keeps reports whether a slot holds work of the user's.
func (s *Shelf) Keeps(key string) bool {
	slot, _, ok := s.read(key)
	return ok && slot.Keep
}

// ErrEmpty says that nothing is stored there.
var ErrEmpty = errors.New("the drawing is no longer stored")

// Restore opens what this tab had before a reload, or else the latest drawing of any tab.
func (s *Shelf) Restore() (*document.Document, error) {
	pointer, _ := s.session.Get(tabKey)
	key, owned := strings.CutPrefix(pointer, "own ")
	d, err := s.Open(key)
	if !errors.Is(err, ErrEmpty) {
		s.adopt(s.slot, owned && err == nil)
		return d, err
	}
	if slots := s.Slots(); len(slots) > 0 {
		return s.Open(slots[0].Key)
	}
	return nil, ErrEmpty
}

// Open reads a slot. It stays as it is: the first change goes to a new one. One that cannot be read is left alone.
func (s *Shelf) Open(key string) (*document.Document, error) {
	slot, body, ok := s.read(key)
	if !ok {
		return nil, ErrEmpty
	}
	d, err := document.Decode([]byte(body))
	if err == nil {
		s.adopt(slot, false)
	}
	return d, err
}

func (s *Shelf) adopt(slot Slot, owned bool) {
	s.slot, s.owned = slot, owned
	pointer := slot.Key
	if owned {
		pointer = "own " + pointer
	}
	_ = s.session.Set(tabKey, pointer) // without it a reload opens the latest drawing, which is nearly always the same
}

// Begin moves on to another drawing, and leaves the current one stored if it is the user's.
func (s *Shelf) Begin() {
	if s.slot.Keep || !s.owned {
		s.slot, s.owned = Slot{}, false
	}
}

// Change says how a document differs from what was last saved.
type Change int

// The changes, from the least.
const (
	Stepped  Change = iota // only the step on screen
	Replaced               // by an example
	Edited                 // by the user's own work
)

// Save stores the document. If another tab has written to the slot meanwhile, it goes to a new one.
func (s *Shelf) Save(d *document.Document, title, size string, change Change, now time.Time) error {
	body, err := document.Encode(d)
	if err != nil {
		return err
	}
	slot, owned := s.slot, s.owned
	stored, _, ok := s.read(slot.Key)
	if !ok || stored.Stamp != slot.Stamp || change != Stepped && !owned {
		slot.Key, slot.Stamp, owned = prefix+unique(), unique(), true
		s.tidy()
	} else if change != Stepped {
		slot.Stamp = unique()
	}
	slot.Title, slot.Size, slot.Saved, slot.Keep = title, size, now.UnixMilli(), slot.Keep || change == Edited
	header, err := json.Marshal(&slot)
	if err != nil {
		return err
	}
	if err := s.local.Set(slot.Key, string(header)+"\n"+string(body)); err != nil {
		return err
	}
	s.adopt(slot, owned)
	// Firefox puts this question to the user, so it waits until there is work to lose.
	if storage, ok := s.local.(host.Persister); ok && change == Edited {
		storage.Persist()
	}
	return nil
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
	unkept := slices.DeleteFunc(s.Slots(), func(slot Slot) bool { return slot.Keep })
	for _, slot := range unkept[min(mostUnkept, len(unkept)):] {
		s.local.Delete(slot.Key)
	}
}

// Delete removes a slot.
func (s *Shelf) Delete(key string) { s.local.Delete(key) }
