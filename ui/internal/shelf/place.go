package shelf

import (
	"strings"

	"repsets/core/document"
	"repsets/ui/internal/edit"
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

// Unread is the unread text in its slot. The map must not be changed.
func (p *Place) Unread() map[string]string { return p.slot.Unread }

func (p *Place) pointerKey() string { return tabKey + "." + p.bench }

func (p *Place) questionKey() string { return p.pointerKey() + ".question" }

// Restore opens what the bench had in this tab before a reload, or else its latest document in any tab.
func (p *Place) Restore() (*document.Document, error) {
	key := p.shelf.pointedTo(p.pointerKey())
	for _, slot := range p.shelf.Slots() {
		if key == "" && slot.Bench == p.bench {
			key = slot.Key
		}
	}
	d, err := p.shelf.Read(key)
	if err != nil {
		return nil, err
	}
	return p.Adopt(key, d), nil
}

// Adopt moves to a stored slot. Unless this tab was writing to it, the slot stays as it is and the first change of its input goes to a new one.
// It returns d, the slot's document, with this tab's own question if another tab has asked something else of it since.
func (p *Place) Adopt(key string, d *document.Document) *document.Document {
	owned := false
	for _, name := range []string{tabKey, p.pointerKey()} {
		pointer, _ := p.shelf.session.Get(name)
		owned = owned || pointer == ownPrefix+key
	}
	slot, _, _ := p.shelf.read(key)
	if question := p.questionBefore(slot); question != nil {
		d = edit.WithQuestion(d, question)
		slot.Stamp = ""
	}
	p.moveTo(slot, owned)
	return d
}

// noteQuestion remembers in the tab what it asks of the drawing in its slot.
func (p *Place) noteQuestion(d *document.Document) {
	if question, err := document.Encode(edit.Question(d)); err == nil {
		// Without it a reload shows the question that any tab asked last.
		_ = p.shelf.session.Set(p.questionKey(), p.slot.Key+"\n"+p.slot.Stamp+"\n"+string(question))
	}
}

// questionBefore is the question that this tab noted for a slot, if another tab has written there since. Otherwise it is nil.
func (p *Place) questionBefore(slot Slot) *document.Document {
	note, _ := p.shelf.session.Get(p.questionKey())
	key, note, _ := strings.Cut(note, "\n")
	stamp, body, _ := strings.Cut(note, "\n")
	if key != slot.Key || stamp == slot.Stamp {
		return nil
	}
	question, _ := document.Decode([]byte(body)) // A damaged note is as good as none.
	return question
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
	if p.slot.precious() || !p.owned {
		p.slot = Slot{}
		p.owned = false
	}
}
