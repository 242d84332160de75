package lab

import (
	"strconv"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// chip is an element as a button that shows its roles.
type chip struct {
	id          string
	name, title string // on the button, and in the mirror
	plain       bool   // without a letter for its role
	roles       []trace.Role
	on          bool
	do          func()
}

func elementID(group string, e int) string { return "chip/" + group + "/" + strconv.Itoa(e) }

func (c chip) Width(u *widget.UI) float64 {
	return u.Target(widget.Clamp(theme.Body.Width(c.name)+16, 32, 150))
}

func (c chip) Draw(u *widget.UI, r widget.Rect) {
	t := u.Theme
	fill, border, width := t.Panel, t.Border, 1.0
	for _, role := range c.roles {
		switch role {
		case trace.RoleKept:
			fill, border, width = t.Kept.Soft, t.Kept.Ink, 2
		case canvas.RoleStandIn:
			fill = t.Kept.Band
		case canvas.RoleSet:
			fill = t.Second.Band
		case canvas.RoleGhost:
			border = t.Dropped.Ink
		case trace.RoleDropped:
			fill, border, width = t.Dropped.Soft, t.Dropped.Ink, 2
		case trace.RoleY:
			fill, border, width = t.Y.Soft, t.Y.Ink, 2
		default:
			border, width = t.Current.Ink, 2
		}
	}
	u.Fill(r, 8, fill)
	u.Outline(r, 8, width, border)
	u.Text(r.Inset(3, 0), c.name, theme.Body.Shrink(c.name, r.W-6, 11), t.Ink, widget.Centre)
	if cue := map[theme.Colour]string{t.Y.Ink: "Y", t.Kept.Ink: "✓", t.Dropped.Ink: "✕"}[border]; cue != "" && !c.plain {
		u.Label(widget.Point{X: r.Right() - 7, Y: r.Y + 8}, cue, font.Face{Size: 9, Bold: true}, border)
	}
	u.Add(widget.Region{Node: host.Node{ID: c.id, Role: "button", Name: c.title, State: "pressed", On: c.on, TabStop: true}, Rect: r, Click: c.do})
}
