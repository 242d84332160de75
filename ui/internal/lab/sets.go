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
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// Sets is the pane with A, B and the collection's membership matrix.
func (l Collections) Sets(r widget.Rect) {
	u, built, c := l.U, l.Desk.Builder.Built, l.Desk.Doc.Lab.Collection
	remove := widget.Button{ID: "collection/remove", Label: "Remove set", Disabled: l.current() == nil, Tip: "Click a column first", Do: l.toggleRemoved}
	if set := l.current(); set != nil && slices.Contains(c.Removed, set.Index) {
		remove.Label = "Put it back"
	}
	restore := widget.Button{ID: "collection/restore", Label: "Restore all", Disabled: len(c.Removed) == 0, Do: func() { l.Desk.Do(edit.RestoreSets()) }}
	note := ""
	if built != nil {
		note = words.Count(built.Size-len(built.Of.Removed), "set") + ", " + standing(built)
	}
	r = u.Pane(r, "sets", "Sets", note, widget.Bar{remove, restore})
	if a, b := l.picker(edit.A, c), l.picker(edit.B, c); a.Height(u, r.W) < r.H/5 {
		u.CutBar(&r, a)
		u.CutBar(&r, b)
	} else {
		u.CutBar(&r, widget.Bar{l.pickerMenu(edit.A, c), l.pickerMenu(edit.B, c)})
	}
	if built != nil {
		l.membership(r)
	}
}

func (l Collections) toggleMember(side edit.Side, e int) {
	l.Desk.Builder.Change(edit.ToggleMember(side, e), app.AboutPair)
}

func (l Collections) picker(side edit.Side, c document.Collection) widget.Bar {
	name := string(side)
	bar := widget.Bar{widget.Custom{W: 18, Paint: func(r widget.Rect) { l.U.Text(r, name, theme.Strong, l.U.Theme.Ink, widget.Centre) }}}
	for e := range min(c.N, session.MaxUniverse) {
		element := chip{id: elementID(name, e), name: graph.Name(e), title: graph.Name(e) + " in " + name, on: slices.Contains(side.Of(c), e), do: func() { l.toggleMember(side, e) }}
		if element.on {
			element.roles = []trace.Role{map[string]trace.Role{"A": trace.RoleCurrent, "B": trace.RoleY}[name]}
		}
		element.plain = true
		bar = append(bar, element)
	}
	return bar
}

func (l Collections) pickerMenu(side edit.Side, c document.Collection) widget.Control {
	name := string(side)
	return widget.Stretch{Control: widget.Menu{Button: widget.Button{ID: "collection/side/" + name, Name: name, Label: name + " = " + letters(side.Of(c)) + " ▾"}, Items: func() (items []widget.Item) {
		for e := range min(c.N, session.MaxUniverse) {
			items = append(items, widget.Item{Label: graph.Name(e), Checkable: true, On: slices.Contains(side.Of(c), e), Do: func() { l.toggleMember(side, e) }})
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

func (l Collections) toggleRemoved() {
	if set := l.current(); set != nil {
		l.Desk.Builder.Change(edit.ToggleRemoved(set.Index), app.AboutWhole)
	}
}

// membership draws a row for each element, three for χ(A), χ′(B) and both, and a column for each set.
func (l Collections) membership(r widget.Rect) {
	u, built, set := l.U, l.Desk.Builder.Built, l.current()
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
	if at := l.Desk.Builder.Current(); at >= 0 {
		scroll.Follow = widget.Rect{X: float64(at) * pitch, W: 2 * pitch, H: 1}
	} else if at = slices.IndexFunc(built.Sets, func(s session.BuiltSet) bool { return editor.Holds(s.Members, c.A) && editor.Avoids(s.Members, c.B) }); at >= 0 {
		scroll.Follow = widget.Rect{X: float64(at) * pitch, W: 2 * pitch, H: 1}
	}
	u.Add(widget.Region{Node: host.Node{ID: "sets", Role: "listbox", Name: "Sets of the collection", TabStop: true}, Rect: r, Passive: true, Key: l.setsKey})
	u.Scroll(r, scroll, func(content widget.Rect) {
		for i, end := widget.Visible(content.X, pitch, l.Desk.Builder.Present(), r.X, r.Right()); i < end; i++ {
			l.column(widget.Rect{X: content.X + float64(i)*pitch, Y: r.Y, W: pitch, H: 22 + float64(c.N+3)*height}, height, i)
		}
	})
}

func (l Collections) column(r widget.Rect, height float64, i int) {
	u, t, c, set := l.U, l.U.Theme, l.Desk.Builder.Built.Of, l.Desk.Builder.Built.Sets[i]
	removed, id := slices.Contains(c.Removed, set.Index), "set/"+strconv.Itoa(i)
	inA, inB := len(c.A) > 0 && !removed && editor.Holds(set.Members, c.A), len(c.B) > 0 && !removed && editor.Avoids(set.Members, c.B)
	switch {
	case inA && inB:
		u.Fill(r.Inset(1, 0), 5, t.Kept.Soft)
	case u.Hovered(id):
		u.Fill(r.Inset(1, 0), 5, t.Well)
	}
	if i == l.Desk.Builder.Current() {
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
		Node: host.Node{ID: id, Parent: "sets", Role: "option", Name: "set " + number, Hint: letters(set.Members), State: "selected", On: i == l.Desk.Builder.Current()},
		Rect: r, Click: func() { l.Desk.Builder.Pick(i) },
	})
}

func (l Collections) setsKey(k widget.Key) bool {
	switch d := int(k.Arrow().X); {
	case d != 0:
		l.Desk.Builder.Pick(widget.Clamp(l.Desk.Builder.Current()+d, 0, len(l.Desk.Builder.Built.Sets)-1))
	case k.Name == "Delete" || k.Name == "Backspace":
		l.toggleRemoved()
	default:
		return false
	}
	return true
}
