package widget

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
)

// Control is something with a natural width that a toolbar can place.
type Control interface {
	Width(u *UI) float64
	Draw(u *UI, r Rect)
}

const corner = 7

// Button does something when pressed.
type Button struct {
	// ID stays the same whatever the button says, so that it keeps the focus.
	ID    string
	Name  string // for the mirror; Label if empty
	Label string
	Tip   string
	Do    func()
	// Role and State make it a toggle, a radio button or a tab, which On fills.
	Role, State           string
	Parent                string
	On, Primary, Disabled bool
	Min                   float64 // the least width
	// Once is for a button that puts its like in its own place, such as the Continue of a lesson. A double click presses it once.
	Once bool
	// Paint, if set, draws what the button says in the place of a label.
	Paint func(r Rect, ink theme.Colour)
}

// Toggle is a button that stays pressed.
func Toggle(id, label string, on bool, do func()) Button {
	return Button{ID: id, Label: label, State: "pressed", On: on, Do: do}
}

// Tick is a toggle that wears its state as a box, for a setting that is not one of several.
func Tick(id, label string, on bool, do func()) Control { return tick{Toggle(id, label, on, do)} }

type tick struct{ Button }

func (t tick) Width(*UI) float64 { return math.Ceil(theme.Body.Width(t.Label)) + 32 }

func (t tick) Draw(u *UI, r Rect) {
	t.Role, t.State = "checkbox", "checked"
	u.Add(t.region(r))
	box := r.CutLeft(22).Centre().Around(18, 18)
	u.Card(box, 4, u.Theme.Panel, u.Theme.Edge)
	if t.On {
		u.Fill(box, 4, u.Theme.Current.Ink)
		u.Label(box.Centre(), "✓", theme.Small, u.Theme.OnInk)
	}
	r.CutLeft(6)
	u.Text(r, t.Label, theme.Body, u.Theme.Ink, Left)
}

// Width implements Control.
func (b Button) Width(u *UI) float64 {
	return math.Ceil(max(theme.Body.Width(b.Label)+22, b.Min, u.Unit()+2))
}

func (b Button) region(r Rect) Region {
	name := cmp.Or(b.Name, b.Label)
	return Region{Rect: r, Click: b.Do, Once: b.Once, Tip: b.Tip, Node: host.Node{
		ID: b.ID, Parent: b.Parent, Role: cmp.Or(b.Role, "button"), Name: name,
		State: b.State, On: b.On, Disabled: b.Disabled, TabStop: true,
	}}
}

// Draw implements Control.
func (b Button) Draw(u *UI, r Rect) {
	if u.Printing && !b.On && b.State != "expanded" {
		return
	}
	t, region := u.Theme, b.region(r)
	fill, border, ink := t.Panel, t.Border, t.Ink
	switch {
	case b.Disabled:
		ink = t.Edge
	case b.On || b.Primary:
		fill, border, ink = t.Current.Ink, t.Current.Ink, t.OnInk
		if u.Hovered(region.ID) {
			fill = theme.Mix(fill, t.Ink, 0.15)
		}
	case u.Hovered(region.ID):
		fill, border = t.Well, t.Edge
	}
	u.Card(r, corner, fill, border)
	u.Text(r.Inset(4, 0), b.Label, theme.Body.Shrink(b.Label, r.W-8, 12), ink, Centre)
	if b.Paint != nil {
		b.Paint(r, ink)
	}
	u.Add(region)
}

// Tab is a button drawn as a word that is underlined when chosen.
type Tab Button

// Width implements Control.
func (b Tab) Width(u *UI) float64 {
	padding := Clamp(u.Screen.W/20-14, 4, 16)
	return u.Target(math.Ceil(font.Face{Size: 15, Bold: true}.Width(b.Label) + padding))
}

// Draw implements Control.
func (b Tab) Draw(u *UI, r Rect) {
	b.Role, b.State = "tab", "selected"
	region, ink := Button(b).region(r), u.Theme.Muted
	if u.Hovered(region.ID) {
		ink = u.Theme.Ink
	}
	if b.On {
		ink = u.Theme.Current.Ink
		u.Fill(Rect{r.X + 6, r.Bottom() - 2, r.W - 12, 3}, 1, ink)
	}
	u.Text(r, b.Label, font.Face{Size: 15, Bold: b.On}.Shrink(b.Label, r.W-2, 12), ink, Centre)
	u.Add(region)
}

// Caption is plain text in a toolbar.
type Caption string

// Width implements Control.
func (c Caption) Width(*UI) float64 { return math.Ceil(theme.Body.Width(string(c))) + 2 }

// Draw implements Control.
func (c Caption) Draw(u *UI, r Rect) { u.Text(r, string(c), theme.Body, u.Theme.Muted, Right) }

// Choice is a row of buttons of which one is on.
type Choice struct {
	ID, Name string
	Options  []Button
	Tabs     bool // draw them as tabs
}

func (c Choice) option(i int) Control {
	b := c.Options[i]
	b.Parent = c.ID
	b.ID = c.ID + "/" + cmp.Or(b.ID, strconv.Itoa(i))
	if c.Tabs {
		return Tab(b)
	}
	b.Role, b.State = "radio", "checked"
	return b
}

// Width implements Control.
func (c Choice) Width(u *UI) float64 {
	w := -2.0
	for i := range c.Options {
		w += c.option(i).Width(u) + 2
	}
	return w
}

// Draw implements Control. The options share r in proportion to their widths.
func (c Choice) Draw(u *UI, r Rect) {
	role := "radiogroup"
	if c.Tabs {
		role = "tablist"
	}
	u.Add(Region{Node: host.Node{ID: c.ID, Role: role, Name: c.Name}, Rect: r, Passive: true})
	stretch := (r.W + 2) / (c.Width(u) + 2)
	for i := range c.Options {
		slot := r.CutLeft((c.option(i).Width(u)+2)*stretch - 2)
		r.CutLeft(2)
		c.option(i).Draw(u, slot)
	}
}

// Number is a whole number with − and + beside it. It can be typed too.
type Number struct {
	ID              string
	Name, Label     string // Label stands before it; Name is Label if empty
	Value, Min, Max int
	Set             func(int)
}

func (n Number) parts(u *UI) (label, step, field float64) {
	if n.Label != "" {
		label = Caption(n.Label).Width(u) + 6
	}
	return label, u.Target(26), u.Target(max(34, theme.Title.Width(strconv.Itoa(n.Value))+12))
}

// Width implements Control.
func (n Number) Width(u *UI) float64 {
	label, step, field := n.parts(u)
	return label + 2*step + field
}

// Draw implements Control.
func (n Number) Draw(u *UI, r Rect) {
	label, step, _ := n.parts(u)
	name := cmp.Or(n.Name, n.Label)
	u.Text(r.CutLeft(label), n.Label, theme.Body, u.Theme.Muted, Left)
	set := func(v int) {
		if v != n.Value {
			n.Set(v)
		}
	}
	less, more := r.CutLeft(step), r.CutRight(step)
	Button{ID: n.ID + "/less", Name: "Decrease " + name, Label: "−", Disabled: n.Value <= n.Min, Do: func() { set(Clamp(n.Value-1, n.Min, n.Max)) }}.Draw(u, less)
	Field{ID: n.ID, Name: name, Value: strconv.Itoa(n.Value), Centred: true, Commit: func(text string) {
		v, fault := n.read(strings.TrimSpace(text))
		set(v)
		if fault != "" && u.Complain != nil {
			u.Complain(fault)
		}
	}}.Draw(u, r)
	Button{ID: n.ID + "/more", Name: "Increase " + name, Label: "+", Disabled: n.Value >= n.Max, Do: func() { set(Clamp(n.Value+1, n.Min, n.Max)) }}.Draw(u, more)
}

// read is the value that a typed text comes to, and why that is not what the text says. An empty field keeps its value.
func (n Number) read(text string) (value int, fault string) {
	name := cmp.Or(n.Name, n.Label)
	typed, err := strconv.Atoi(text)
	switch value = Clamp(typed, n.Min, n.Max); {
	case text == "" || text == strconv.Itoa(n.Value):
		return n.Value, ""
	case errors.Is(err, strconv.ErrSyntax):
		return n.Value, fmt.Sprintf("“%.20s” is not a whole number, so %s stays %d.", text, name, n.Value)
	case value != typed:
		return value, fmt.Sprintf("Here %s goes from %d to %d, so it is now %d.", name, n.Min, n.Max, value)
	}
	return value, ""
}

// Slider picks a value from a range.
type Slider struct {
	ID                    string
	Name, Label           string // Label stands before it
	Text                  string // the value in words, for the mirror
	Value, Min, Max, Step float64
	Ticks                 []float64
	Set                   func(float64)
	Disabled              bool
	Length                float64 // of the track, in a toolbar
}

// Width implements Control.
func (s Slider) Width(u *UI) float64 { return s.labelWidth(u) + max(s.Length, 90) }

func (s Slider) labelWidth(u *UI) float64 {
	if s.Label == "" {
		return 0
	}
	return Caption(s.Label).Width(u) + 4
}

// Draw implements Control.
func (s Slider) Draw(u *UI, r Rect) {
	t := u.Theme
	u.Text(r.CutLeft(s.labelWidth(u)), s.Label, theme.Body, t.Muted, Left)
	track := r.Centre().Around(r.W-18, 6)
	x := func(v float64) float64 { return track.X + track.W*(v-s.Min)/max(s.Max-s.Min, 1e-9) }
	u.Fill(track, 3, t.Border)
	for _, tick := range s.Ticks {
		u.Fill(Rect{x(tick), track.Y - 6, 1, 18}, 0, t.Edge)
	}
	if !s.Disabled {
		knob := Point{x(s.Value), track.Centre().Y}
		u.Fill(Rect{track.X, track.Y, knob.X - track.X, track.H}, 3, t.Current.Ink)
		u.Disc(knob, 11, t.Panel)
		u.Disc(knob, 9, t.Current.Ink)
	}
	set := func(v float64) {
		v = Clamp(s.Min+math.Round((v-s.Min)/s.Step)*s.Step, s.Min, s.Max)
		if v = math.Round(v*1e6) / 1e6; v != s.Value {
			s.Set(v)
		}
	}
	u.Add(Region{
		Node: host.Node{
			ID: s.ID, Role: "slider", Name: s.Name, TabStop: true, Disabled: s.Disabled,
			Range: host.Range{Min: s.Min, Max: s.Max, Now: s.Value, Text: s.Text},
		},
		Rect: r, Cursor: "pointer",
		Gesture: func(g Gesture) {
			if g.Kind == Press || g.Kind == Drag {
				set(s.Min + (s.Max-s.Min)*(g.At.X-track.X)/track.W)
			}
		},
		Key: func(k Key) bool {
			switch d := k.Arrow(); {
			case k.Name == "Home":
				set(s.Min)
			case k.Name == "End":
				set(s.Max)
			case d != Point{}:
				set(s.Value + (d.X-d.Y)*s.Step)
			default:
				return false
			}
			return true
		},
	})
}
