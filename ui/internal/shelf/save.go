package shelf

import (
	"maps"
	"time"

	"github.com/goccy/go-json"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/edit"
)

// Change says how a document differs from what was last saved.
type Change int

// The changes, from the least.
const (
	Stepped  Change = iota // Only the step on screen has changed.
	Replaced               // There is more to store, but nothing that makes an example the user's own.
	Edited                 // It holds the user's own work.
)

// Save stores a document, of whose slot about gives the Title, the Size and the Unread text.
//
// If that drawing is stored already, perhaps under another question, it shares the slot. Otherwise
// it goes to the place's own slot, or to a new one if anybody else may be using that.
func (p *Place) Save(d *document.Document, about Slot, change Change, now time.Time) error {
	stored, _, ok := p.shelf.read(p.slot.Key)
	intact := ok && stored.Stamp == p.slot.Stamp
	mine := intact && p.owned && !stored.Shared

	slot := about
	slot.Bench = p.bench
	slot.Saved = now.UnixMilli()
	slot.Keep = p.slot.Keep || change == Edited
	slot.Key = stored.Key
	slot.Stamp = unique()
	if intact && change == Stepped {
		slot.Stamp = stored.Stamp
		slot.Shared = stored.Shared
		return p.write(d, slot, mine, change)
	}

	twin, found := p.twin(d, about, mine)
	switch {
	case found && change == Stepped: // The question there is another tab's, and newer than ours.
		twin.Stamp = ""
		p.moveTo(twin, false)
		p.noteQuestion(d)
		return nil
	case found:
		slot.Key = twin.Key
		slot.Keep = slot.Keep || twin.Keep
		slot.Shared = true
	case mine:
	case intact && p.shelf.holds(stored, d, about.Unread): // It has been given another title.
		slot.Shared = true
	default:
		slot.Key = prefix + unique()
		p.shelf.tidy()
	}
	err := p.write(d, slot, !slot.Shared, change)
	if err == nil && found && mine { // This save would have written over it.
		p.shelf.Delete(stored.Key)
	}
	return err
}

// twin finds a slot with the same title, input and unread text. It prefers the place's current one, or passes over that if it is the place's own.
func (p *Place) twin(d *document.Document, about Slot, mine bool) (twin Slot, found bool) {
	for _, slot := range p.shelf.Slots() {
		wanted := !found
		if slot.Key == p.slot.Key {
			wanted = !mine
		}
		if wanted && slot.Title == about.Title && slot.Size == about.Size && p.shelf.holds(slot, d, about.Unread) {
			twin = slot
			found = true
		}
	}
	return twin, found
}

// holds reports whether a slot has d's input, and that unread text.
func (s *Shelf) holds(slot Slot, d *document.Document, unread map[string]string) bool {
	if !maps.Equal(slot.Unread, unread) {
		return false
	}
	stored, err := s.Read(slot.Key)
	if err != nil {
		return false
	}
	for _, part := range []edit.Part{edit.TheGraph, edit.ThePattern} {
		if drawing := part.Of(stored); len(drawing.Positions) == 0 && drawing.N() > 0 { // It was stored before it had been laid out.
			drawing.Positions = part.Of(d).Positions
		}
	}
	return edit.SameInput(stored, d)
}

func (p *Place) write(d *document.Document, slot Slot, owned bool, change Change) error {
	body, err := document.Encode(d)
	if err != nil {
		return err
	}
	header, err := json.Marshal(&slot)
	if err != nil {
		return err
	}
	if err := p.shelf.local.Set(slot.Key, string(header)+"\n"+string(body)); err != nil {
		return err
	}
	p.moveTo(slot, owned)
	p.noteQuestion(d)
	// Firefox puts this question to the user, so it waits until there is work to lose.
	if storage, ok := p.shelf.local.(host.Persister); ok && change == Edited {
		storage.Persist()
	}
	return nil
}
