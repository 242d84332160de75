package lab

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// Sets is the pane with A, B and the collection's membership matrix.
func (l *Lab) Sets(r widget.Rect) {
	u, built, c := l.u, l.app.Built, l.app.Doc.Lab.Collection
	remove := widget.Button{ID: "remove", Label: "Remove set", Disabled: l.current() == nil, Tip: "Click a column first", Do: l.toggleRemoved}
	if set := l.current(); set != nil && slices.Contains(c.Removed, set.Index) {
		remove.Label = "Put it back"
	}
	restore := widget.Button{Label: "Restore all", Disabled: len(c.Removed) == 0, Do: func() {
		l.app.Set(func(d *document.Document) { d.Lab.Collection.Removed = nil })
	}}
	note := ""
	if built != nil {
		note = words.Count(built.Size-len(built.Of.Removed), "set") + ", " + standing(built)
	}
	r = u.Pane(r, "sets", "Sets", note, widget.Bar{remove, restore})
	if a, b := l.picker("A", c), l.picker("B", c); a.Height(u, r.W) < r.H/5 {
		u.CutBar(&r, a)
		u.CutBar(&r, b)
	} else {
		u.CutBar(&r, widget.Bar{l.pickerMenu("A", c), l.pickerMenu("B", c)})
	}
	if built != nil {
		l.membership(r)
	}
}

// toggleMember puts an element into A or B, or takes it out. A full one gives up its oldest.
func (l *Lab) toggleMember(side string, e int) {
	l.watch.playing, l.watch.about = false, aboutPair
	l.app.Set(func(d *document.Document) {
		c := &d.Lab.Collection
		mine, other, most := &c.A, &c.B, c.P
		if side == "B" {
			mine, other, most = other, mine, c.Q
		}
		*mine, *other = editor.Toggle(*mine, e), slices.DeleteFunc(*other, func(x int) bool { return x == e })
		*mine = (*mine)[max(len(*mine)-most, 0):]
	})
}

func side(name string, c document.Collection) []int {
	if name == "A" {
		return c.A
	}
	return c.B
}

func (l *Lab) picker(name string, c document.Collection) widget.Bar {
	bar := widget.Bar{widget.Custom{W: 18, Paint: func(r widget.Rect) { l.u.Text(r, name, theme.Strong, l.u.Theme.Ink, widget.Centre) }}}
	for e := range min(c.N, session.MaxUniverse) {
		element := chip{name: graph.Name(e), title: graph.Name(e) + " in " + name, on: slices.Contains(side(name, c), e), do: func() { l.toggleMember(name, e) }}
		if element.on {
			element.roles = []trace.Role{map[string]trace.Role{"A": trace.RoleCurrent, "B": trace.RoleY}[name]}
		}
		element.plain = true
		bar = append(bar, element)
	}
	return bar
}

func (l *Lab) pickerMenu(name string, c document.Collection) widget.Control {
	return widget.Stretch{Control: widget.Menu{Button: widget.Button{Name: name, Label: name + " = " + letters(side(name, c)) + " ▾"}, Items: func() (items []widget.Item) {
		for e := range min(c.N, session.MaxUniverse) {
			items = append(items, widget.Item{Label: graph.Name(e), Checkable: true, On: slices.Contains(side(name, c), e), Do: func() { l.toggleMember(name, e) }})
		}
		return items
	}}}
}

func letters(set []int) string {
	names := make([]string, len(set))
	for i, e := range slices.Sorted(slices.Values(set)) {
		names[i] = graph.Name(e)
	}
	return words.Set(names)
}

func (l *Lab) toggleRemoved() {
	if set := l.current(); set != nil {
		l.watch.playing, l.watch.about = false, aboutWhole
		l.app.Set(func(d *document.Document) {
			d.Lab.Collection.Removed = editor.Toggle(d.Lab.Collection.Removed, set.Index)
		})
	}
}

// membership draws a row for each element, three for χ(A), χ′(B) and both, and a column for each set.
func (l *Lab) membership(r widget.Rect) {
	u, built, set := l.u, l.app.Built, l.current()
	c, t := built.Of, u.Theme
	r.CutBottom(2)
	height := widget.Clamp(math.Floor((r.H-22)/float64(c.N+3)), 6, 30)
	labels, face := r.CutLeft(78), font.Face{Size: widget.Clamp(height, 8, 14)}
	for e := range c.N {
		row, ink := widget.Rect{X: labels.X, Y: r.Y + 16 + float64(e)*height, W: labels.W - 6, H: height}, t.Muted
		if slices.Contains(c.A, e) {
			ink = t.Current.Ink
		} else if slices.Contains(c.B, e) {
			ink = t.Y.Ink
		}
		name := graph.Name(e)
		if set != nil && set.Function < len(built.Hash) {
			name += " ↦ " + strconv.Itoa(built.Hash[set.Function][e])
		}
		u.Text(row, name, font.Face{Size: face.Size, Bold: ink != t.Muted}, ink, widget.Right)
	}
	if set != nil {
		for i, part := range set.Parts {
			hue := t.Series(i)
			span := widget.Rect{X: labels.X, Y: r.Y + 17 + float64(part.From)*height, W: 50, H: float64(part.To-part.From)*height - 2}
			u.Card(span, 5, hue.Soft, hue.Ink)
			u.Text(span, fmt.Sprintf("%d + %d", part.P, part.Q), font.Face{Size: min(face.Size, 12)}, hue.Ink, widget.Centre)
		}
	}
	for i, name := range []string{"χ(A)", "χ′(B)", "both"} {
		u.Text(widget.Rect{X: labels.X, Y: r.Y + 22 + float64(c.N+i)*height, W: labels.W - 6, H: height}, name, face, t.Ink, widget.Right)
	}

	pitch := widget.Clamp(math.Floor(r.W/float64(len(built.Sets))), u.Target(16), 36)
	scroll := widget.Scroll{ID: "sets/scroll", Content: widget.Point{X: pitch * float64(len(built.Sets))}}
	if at := l.watch.at - 1; at >= 0 {
		scroll.Follow = widget.Rect{X: float64(at) * pitch, W: 2 * pitch, H: 1}
	} else if at = slices.IndexFunc(built.Sets, func(s session.BuiltSet) bool { return editor.Holds(s.Members, c.A) && editor.Avoids(s.Members, c.B) }); at >= 0 {
		scroll.Follow = widget.Rect{X: float64(at) * pitch, W: 2 * pitch, H: 1}
	}
	u.Add(widget.Region{Node: host.Node{ID: "sets", Role: "listbox", Name: "Sets of the collection", TabStop: true}, Rect: r, Passive: true, Key: l.setsKey})
	u.Scroll(r, scroll, func(content widget.Rect) {
		for i, end := widget.Visible(content.X, pitch, l.shown(), r.X, r.Right()); i < end; i++ {
			l.column(widget.Rect{X: content.X + float64(i)*pitch, Y: r.Y, W: pitch, H: 22 + float64(c.N+3)*height}, height, i)
		}
	})
}

func (l *Lab) column(r widget.Rect, height float64, i int) {
	u, t, c, set := l.u, l.u.Theme, l.app.Built.Of, l.app.Built.Sets[i]
	removed, id := slices.Contains(c.Removed, set.Index), "set/"+strconv.Itoa(i)
	inA, inB := len(c.A) > 0 && !removed && editor.Holds(set.Members, c.A), len(c.B) > 0 && !removed && editor.Avoids(set.Members, c.B)
	switch {
	case inA && inB:
		u.Fill(r.Inset(1, 0), 5, t.Kept.Soft)
	case u.Hovered(id):
		u.Fill(r.Inset(1, 0), 5, t.Well)
	}
	if i == l.watch.at-1 {
		u.Outline(r, 5, 2, t.Current.Ink)
	}
	slot, number := r, strconv.Itoa(set.Index+1)
	if removed {
		u.Label(slot.CutTop(16).Centre(), "✕", theme.Tiny, t.Dropped.Ink)
	} else if head := slot.CutTop(16); theme.Tiny.Width(number) < r.W-1 || i%5 == 4 {
		u.Label(head.Centre(), number, font.Face{Size: 10}, t.Muted)
	}
	for e := range c.N {
		fill := theme.Mix(t.Well, t.Faint, 0.3)
		switch {
		case !slices.Contains(set.Members, e):
		case removed:
			fill = t.Dropped.Band
		case slices.Contains(c.A, e):
			fill = t.Current.Ink
		case slices.Contains(c.B, e):
			fill = t.Y.Ink
		default:
			fill = t.Edge
		}
		u.Fill(slot.CutTop(height).Centre().Around(min(r.W-6, 20), min(height-height/4, 20)), 0, fill)
	}
	slot.CutTop(6)
	for k, on := range []bool{inA, inB, inA && inB} {
		if at := slot.CutTop(height).Centre(); on {
			u.Disc(at, min(5.5, height/2), [...]theme.Colour{t.Current.Ink, t.Y.Ink, t.Kept.Ink}[k])
		} else {
			u.Disc(at, 1, t.Faint)
		}
	}
	u.Add(widget.Region{
		Node: host.Node{ID: id, Parent: "sets", Role: "option", Name: "set " + number, Hint: letters(set.Members), State: "selected", On: i == l.watch.at-1},
		Rect: r, Click: func() { l.watch = watch{at: i + 1, about: aboutSet} },
	})
}

func (l *Lab) setsKey(k widget.Key) bool {
	switch d := int(k.Arrow().X); {
	case d != 0:
		l.watch = watch{at: widget.Clamp(l.watch.at+d, 1, len(l.app.Built.Sets)), about: aboutSet}
	case k.Name == "Delete" || k.Name == "Backspace":
		l.toggleRemoved()
	default:
		return false
	}
	return true
}
