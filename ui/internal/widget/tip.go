package widget

import (
	"math"
	"time"

	"repsets/ui/internal/theme"
)

const (
	tipDelay  = 450 * time.Millisecond
	tipMargin = 6 // A tip keeps this far from its region and from the sides of the screen.
)

// tipState says which tooltip is due. Regions are named by their IDs.
type tipState struct {
	pinned string    // This region's tip was asked for, and needs no mouse.
	drawn  string    // This region's tip is in the last frame.
	since  time.Time // The mouse has been over the same region since then.
	hidden bool      // The user has done something since the mouse last moved to another region.
}

// ShowTip shows a region's tip until the next press or key, for those who cannot hover.
func (u *UI) ShowTip(id string) { u.tip.pinned = id }

// hideTip takes the tip away, and lets none come under a mouse that is merely resting.
func (u *UI) hideTip() { u.tip.pinned, u.tip.hidden = "", true }

// tipped is the ID of the region whose tip should show now, or empty.
func (u *UI) tipped() string {
	r := u.find(u.tip.pinned)
	if r == nil && !u.tip.hidden && u.Now.Sub(u.tip.since) >= tipDelay {
		r = u.find(u.pointer.hover)
	}
	if r == nil || r.Tip == "" {
		return ""
	}
	return r.ID
}

func (u *UI) drawTip() {
	u.tip.drawn = u.tipped()
	r := u.find(u.tip.drawn)
	if r == nil {
		return
	}
	face := theme.Small
	w := min(face.Width(r.Tip)+1, 340, u.Screen.W-36)
	box := u.placeTip(r.Rect, w+20, Height(r.Tip, face, w)+14)
	u.Fill(box, 7, u.Theme.Ink)
	u.Paragraph(box.Inset(10, 7), r.Tip, face, u.Theme.Panel)
	u.Note("tip", "tooltip", r.Tip, box)
}

// placeTip finds room near owner for a box of w × h. It takes the nearest place
// that covers no control, or among crowded controls the one that covers least.
func (u *UI) placeTip(owner Rect, w, h float64) Rect {
	var best Rect
	least := math.Inf(1)
	for _, box := range u.placesAround(owner, w, h) {
		box.X = Clamp(box.X, tipMargin, u.Screen.W-w-tipMargin)
		box.Y = Clamp(box.Y, tipMargin, u.Screen.H-h-tipMargin)
		if covered := u.controlsUnder(box) + area(box.Meet(owner)); covered < least {
			best, least = box, covered
		}
	}
	return best
}

// placesAround lists boxes of w × h that touch owner, and then those one row of controls further off.
func (u *UI) placesAround(owner Rect, w, h float64) []Rect {
	centred := owner.Centre().Around(w, h)
	belowAndAbove := func(gap float64) (boxes []Rect) {
		for _, x := range []float64{centred.X, owner.X, owner.Right() - w} {
			boxes = append(boxes, Rect{x, owner.Bottom() + gap, w, h}, Rect{x, owner.Y - gap - h, w, h})
		}
		return boxes
	}
	boxes := belowAndAbove(tipMargin)
	boxes = append(boxes, Rect{owner.Right() + tipMargin, centred.Y, w, h}, Rect{owner.X - tipMargin - w, centred.Y, w, h})
	return append(boxes, belowAndAbove(2*u.Unit())...)
}

// controlsUnder is the area of the controls that box would cover.
func (u *UI) controlsUnder(box Rect) float64 {
	covered := 0.0
	for i := range u.regions {
		switch r := &u.regions[i]; r.Role {
		case "button", "radio", "tab", "checkbox", "slider", "textbox", "menuitem":
			covered += area(box.Meet(r.Rect))
		}
	}
	return covered
}

func area(r Rect) float64 { return r.W * r.H }
