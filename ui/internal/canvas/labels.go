package canvas

import (
	"cmp"
	"math"
	"slices"

	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// mostPlaced is the most vertices in view for which labels are placed beside them. In a larger crowd only the highlighted are named.
const mostPlaced = 250

// wordy reports whether most labels are too long to go inside a vertex, which is then better drawn as a dot.
func wordy(labels []string) bool {
	long, sample := 0, labels[:min(len(labels), 50)]
	for _, label := range sample {
		if (font.Face{Size: 10, Bold: true}).Width(label) > 2*fullRadius-6 {
			long++
		}
	}
	return 2*long > len(sample)
}

// paintLabels names the vertices: inside where that fits, and else on a side where nothing is yet.
// A label that finds no room is left out until the user zooms in; the mirror has it all along.
func (c *Canvas) paintLabels() {
	s, u, radius := &c.subject, c.ui, c.camera.radius()
	var outside, plain []int
	c.taken, c.quiet = c.taken[:0], c.quiet[:0]
	for v, at := range c.screen {
		if !c.camera.view.Inset(-radius, -radius).Contains(at) {
			continue
		}
		look, label := s.Look.Vertices[v], s.Drawing.Labels[v]
		if box := at.Around(2*radius, 2*radius); look.lit() || radius >= 6 {
			c.taken = append(c.taken, box)
		} else {
			c.quiet = append(c.quiet, box)
		}
		if radius >= 8 {
			face := font.Face{Size: max(math.Round(radius*0.86), 10), Bold: true}.Shrink(label, 2*radius-6, 10)
			if face.Width(label) <= 2*radius-4 {
				ink := u.Theme.Ink
				if c.receding && !look.lit() {
					face.Bold, ink = false, u.Theme.Muted
				}
				u.Label(at, label, face, cmp.Or(cmp.Or(look, &VertexLook{}).Text, ink))
				continue
			}
		}
		if look.lit() {
			outside = append(outside, v)
		} else if radius >= 5 {
			plain = append(plain, v)
		}
	}
	if len(outside) > 30 {
		outside = nil
	}
	for _, v := range outside {
		c.placeLabel(v, font.Face{Size: 11, Bold: true}, u.Theme.Ink)
	}
	if c.taken = append(c.taken, c.quiet...); len(c.taken) <= mostPlaced {
		for _, v := range plain {
			c.placeLabel(v, font.Face{Size: 11}, u.Theme.Muted)
		}
	}
}

func (c *Canvas) placeLabel(v int, face font.Face, ink theme.Colour) {
	label := face.Elide(c.subject.Drawing.Labels[v], 130)
	w, h, reach := face.Width(label)+4, 13.0, c.camera.radius()+1
	for _, side := range []widget.Point{{Y: 1}, {Y: -1}, {X: 1}, {X: -1}} {
		box := c.screen[v].Add(widget.Point{X: side.X * (reach + w/2), Y: side.Y * (reach + h/2)}).Around(w, h)
		if seen := c.camera.view.Meet(box); seen.W >= w-0.1 && seen.H >= h-0.1 && c.claim(box) {
			c.ui.Fill(box, 3, theme.Fade(c.ui.Theme.Panel, 0.8))
			c.ui.Text(box, label, face, ink, widget.Centre)
			return
		}
	}
}

// claim takes the box for a label, unless a vertex or another label is there.
func (c *Canvas) claim(box widget.Rect) bool {
	if slices.ContainsFunc(c.taken, func(r widget.Rect) bool { return !r.Meet(box).Empty() }) {
		return false
	}
	c.taken = append(c.taken, box)
	return true
}

func (c *Canvas) paintEdgeLabels() {
	s, u, radius := &c.subject, c.ui, c.camera.radius()
	if s.EdgeText == nil || len(c.taken) > mostPlaced {
		return
	}
	face := font.Face{Size: widget.Clamp(math.Round(radius*0.74), 11, 16)}
	for i, e := range s.Drawing.Edges {
		a, b := c.screen[e.U], c.screen[e.V]
		if !c.camera.view.Contains(a.Towards(b, 0.5)) || len(c.taken) > mostPlaced {
			continue
		}
		if len(s.Drawing.Edges) > 60 && (radius < 11 || c.receding) && s.Look.Edges[s.Drawing.Key(e.U, e.V)].plain() {
			continue // in a crowd only the highlighted edges show their weights
		}
		text := s.EdgeText(i)
		w := face.Width(text) + 7
		at, visible := c.labelAt(i), b.Sub(a).Length()-2*radius
		// On a short edge the label would hide most of the line, so it stands beside it.
		beside := visible < 3*max(w, face.Size+4)
		if beside {
			side := b.Sub(a).Unit().Normal()
			if side.X-side.Y < 0 {
				side = side.Times(-1)
			}
			at = at.Add(widget.Point{X: side.X * (w/2 + 1), Y: side.Y * (face.Size/2 + 2)})
		}
		if w-6 >= visible || !c.claim(at.Around(w-6, face.Size-2)) {
			continue
		}
		if !beside {
			u.Fill(at.Around(max(w, face.Size+4), face.Size+4), 8, u.Theme.Panel)
		}
		u.Label(at, text, face, u.Theme.Muted)
	}
}

func (c *Canvas) paintTags() {
	u, radius := c.ui, c.camera.radius()
	for v, at := range c.screen {
		if look := c.subject.Look.Vertices[v]; look != nil && look.Tag != "" {
			face := font.Face{Size: 12, Bold: true}
			text, offset := face.Elide(look.Tag, 70), max(radius*0.85, 10)
			badge := at.Add(widget.Point{X: offset + face.Width(text)/2 - 2, Y: -offset}).Around(max(face.Width(text)+9, 19), 19)
			u.Fill(badge, 9, u.Theme.Ink)
			u.Text(badge, text, face, u.Theme.Panel, widget.Centre)
		}
	}
}
