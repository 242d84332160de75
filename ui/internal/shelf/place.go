package shelf

import (
	"strings"
	"time"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/host"
)

// Place is where one bench of one tab saves its document.
type Place struct {
	shelf *Shelf
	bench string
	slot  Slot // As this tab last read or wrote it.
	owned bool // This tab made the slot, and so may change its content.
}

// Place returns a bench's place, which has no slot yet.
func (s *Shelf) Place(bench string) *Place { return &Place{shelf: s, bench: bench} }

// Key is that of its slot, or empty.
func (p *Place) Key() string { return p.slot.Key }

// Kept reports whether its slot holds the user's own work.
func (p *Place) Kept() bool { return p.slot.Keep }

func (p *Place) pointerKey() string { return tabKey + "." + p.bench }

// Restore opens what the bench had in this tab before a reload, or else its latest document in any tab.
func (p *Place) Restore() (*document.Document, error) {
	key := p.shelf.pointedTo(p.pointerKey())
	for _, slot := range p.shelf.Slots() {
		if key == "" && slot.Bench == p.bench {
			key = slot.Key
		}
	}
	d, err := p.shelf.Read(key)
	if err == nil {
		p.Adopt(key)
	}
	return d, err
}

// Adopt moves to a stored slot. Unless this tab was writing to it, the slot stays as it is and the first change goes to a new one.
func (p *Place) Adopt(key string) {
	owned := false
	for _, name := range []string{tabKey, p.pointerKey()} {
		pointer, _ := p.shelf.session.Get(name)
		owned = owned || pointer == ownPrefix+key
	}
	slot, _, _ := p.shelf.read(key)
	p.moveTo(slot, owned)
}

func (p *Place) moveTo(slot Slot, owned bool) {
	p.slot = slot
	p.owned = owned
	p.point(p.pointerKey())
	if p.shelf.onScreen == p {
		p.point(tabKey)
	}
}

// MarkOnScreen makes this the place that a reload comes back to.
func (p *Place) MarkOnScreen() {
	p.shelf.onScreen = p
	p.point(tabKey)
}

func (p *Place) point(name string) {
	pointer := p.slot.Key
	if p.owned {
		pointer = ownPrefix + pointer
	}
	// Without it a reload opens the latest drawing, which is nearly always the same.
	_ = p.shelf.session.Set(name, pointer)
}

// pointedTo is the key that one of the tab's pointers holds, or empty if no such slot is stored.
func (s *Shelf) pointedTo(name string) string {
	pointer, _ := s.session.Get(name)
	key := strings.TrimPrefix(pointer, ownPrefix)
	if _, ok := s.local.Get(key); !ok {
		return ""
	}
	return key
}

// Begin moves on to another drawing, and leaves the current one stored if it is the user's.
func (p *Place) Begin() {
	if p.slot.Keep || !p.owned {
		p.slot = Slot{}
		p.owned = false
	}
}

// Change says how a document differs from what was last saved.
type Change int

// The changes, from the least.
const (
	Stepped  Change = iota // Only the step on screen has changed.
	Replaced               // An example has taken its place.
	Edited                 // It holds the user's own work.
)

// Save stores the document. If another tab has written to the slot meanwhile, it goes to a new one.
func (p *Place) Save(d *document.Document, title, size string, change Change, now time.Time) error {
	body, err := document.Encode(d)
	if err != nil {
		return err
	}
	slot, owned := p.slot, p.owned
	stored, _, ok := p.shelf.read(slot.Key)
	switch {
	case !ok || stored.Stamp != slot.Stamp || change != Stepped && !owned:
		slot.Key = prefix + unique()
		slot.Stamp = unique()
		owned = true
		p.shelf.tidy()
	case change != Stepped:
		slot.Stamp = unique()
	}
	slot = Slot{Key: slot.Key, Stamp: slot.Stamp, Title: title, Size: size, Bench: p.bench, Saved: now.UnixMilli(), Keep: slot.Keep || change == Edited}
	header, err := json.Marshal(&slot)
	if err != nil {
		return err
	}
	if err := p.shelf.local.Set(slot.Key, string(header)+"\n"+string(body)); err != nil {
		return err
	}
	p.moveTo(slot, owned)
	// Firefox puts this question to the user, so it waits until there is work to lose.
	if storage, ok := p.shelf.local.(host.Persister); ok && change == Edited {
		storage.Persist()
	}
	return nil
}
