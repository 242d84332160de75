package edit

import (
	"slices"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/ui/internal/editor"
)

// rebuild changes how the collection is made, after which no set of the old one is still removed.
func rebuild(change func(c *document.Collection)) Action {
	return set(func(d *document.Document) {
		c := &d.Lab.Collection
		change(c)
		c.P = min(c.P, c.N)
		c.Q = min(c.Q, c.N-c.P)
		inRange := func(set []int, most int) []int {
			set = slices.DeleteFunc(set, func(e int) bool { return e >= c.N })
			return set[:min(len(set), most)]
		}
		c.A = inRange(c.A, c.P)
		c.B = inRange(c.B, c.Q)
		c.Removed = nil
	})
}

// SetUniverse changes the number of elements.
func SetUniverse(n int) Action { return rebuild(func(c *document.Collection) { c.N = n }) }

// SetSizeOfA changes p, and adds elements if there are too few for that.
func SetSizeOfA(p int) Action { return widen(func(c *document.Collection) { c.P = p }) }

// SetSizeOfB changes q likewise.
func SetSizeOfB(q int) Action { return widen(func(c *document.Collection) { c.Q = q }) }

func widen(change func(c *document.Collection)) Action {
	return rebuild(func(c *document.Collection) {
		change(c)
		c.N = max(c.N, min(c.P+c.Q, session.MaxUniverse))
	})
}

// SetPartSize changes how many elements of A ∪ B each part of a split collection has.
func SetPartSize(s int) Action { return rebuild(func(c *document.Collection) { c.S = s }) }

// SetCollectionDensity changes x.
func SetCollectionDensity(x float64) Action {
	return rebuild(func(c *document.Collection) { c.X = x }).During("x")
}

// SetConstruction changes how the collection is built.
func SetConstruction(name string) Action {
	return rebuild(func(c *document.Collection) {
		c.Construction = name
		c.S = max(c.S, 2)
	})
}

// Side is one half of the pair that a collection must separate.
type Side string

// The sides.
const (
	A Side = "A"
	B Side = "B"
)

// Of lists a side's elements.
func (s Side) Of(c document.Collection) []int {
	if s == A {
		return c.A
	}
	return c.B
}

// ToggleMember puts an element into A or B, or takes it out. A full one gives up its oldest.
func ToggleMember(side Side, e int) Action {
	return set(func(d *document.Document) {
		c := &d.Lab.Collection
		mine, other, most := &c.A, &c.B, c.P
		if side == B {
			mine, other, most = &c.B, &c.A, c.Q
		}
		*other = slices.DeleteFunc(*other, func(x int) bool { return x == e })
		*mine = editor.Toggle(*mine, e)
		*mine = (*mine)[max(len(*mine)-most, 0):]
	})
}

// SetPair replaces both sides.
func SetPair(a, b []int) Action {
	return set(func(d *document.Document) {
		d.Lab.Collection.A = a
		d.Lab.Collection.B = b
	})
}

// ToggleRemoved takes a set out of the collection, or puts it back.
func ToggleRemoved(index int) Action {
	return set(func(d *document.Document) { d.Lab.Collection.Removed = editor.Toggle(d.Lab.Collection.Removed, index) })
}

// RestoreSets puts all sets back.
func RestoreSets() Action { return set(func(d *document.Document) { d.Lab.Collection.Removed = nil }) }
