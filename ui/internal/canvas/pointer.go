package canvas

import (
	"fmt"
	"slices"
	"time"

	"repsets/core/graph"
	"repsets/ui/internal/widget"
)

func (c *Canvas) picking() bool { return c.subject.PickVertex != nil || c.subject.PickEdge != nil }

func (c *Canvas) gesture(g widget.Gesture) {
	switch g.Kind {
	case widget.Press:
		c.grabbed, c.pulling, c.excused = c.hit(g.At), false, c.ui.Now.Sub(c.typed) < 60*time.Millisecond
		c.drags++
		c.fresh = part{}
	case widget.Tap:
		c.wantsBox = false
		if p := c.hit(g.At); g.Shift && c.canGroup() {
			c.toggle(p)
		} else if p.kind != nothing || !c.excused {
			c.tap(p, g.At, g.Twice)
		}
	case widget.Hold:
		if p := c.hit(g.At); !c.chosen(p) {
			c.Deselect()
			c.selected = p
		}
		c.menuAt, c.pulling = g.At, false
		c.ui.OpenMenu(c.ID + "/menu")
	case widget.Drag:
		c.drag(g)
	case widget.Drop:
		if c.pulling {
			c.finishEdge(g.At)
		}
		c.boxing, c.wantsBox = false, false
	case widget.Cancel:
		c.pulling, c.boxing = false, false
	case widget.Zoom:
		c.camera.scale(g.At, g.Factor)
		c.camera.pan(g.Delta)
	}
}

// tap is a click on a part, or on nothing.
func (c *Canvas) tap(p part, at widget.Point, twice bool) {
	s := &c.subject
	switch {
	case p.kind == aVertex && s.PickVertex != nil:
		s.PickVertex(p.index)
	case p.kind == anEdge && s.PickEdge != nil:
		s.PickEdge(p.index)
	case c.picking():
	case p.kind == nothing && c.Tool == Draw && s.Edit != nil && c.selected.kind == nothing && len(c.group) == 0:
		c.addVertex(at)
	case p.kind == nothing:
		c.Deselect()
	default:
		again := c.selected == p
		if c.Rival != nil {
			c.Rival.Deselect()
		}
		c.Deselect()
		c.selected, c.said = p, "Selected "+c.name(p)
		if twice && again || p.kind == anEdge && again && at.Sub(c.anchor(p)).Length() < 16 {
			c.beginTyping()
		}
	}
}

func (c *Canvas) drag(g widget.Gesture) {
	s := &c.subject
	onVertex := c.grabbed.kind == aVertex && c.exists(c.grabbed)
	switch {
	case c.canGroup() && (c.boxing || c.wantsBox || g.Shift && !onVertex):
		c.boxing, c.corner, c.reach = true, g.Start, g.At
		c.selectWhere(c.box().Contains)
	case onVertex && c.canGroup() && slices.Contains(c.group, c.grabbed.index):
		c.moveGroup(g.Delta)
	case onVertex && (s.Connect != nil || !c.picking() && c.Tool == Draw && !g.Shift && s.Edit != nil):
		c.pulling, c.source, c.reach = true, c.grabbed.index, g.At
		if target := c.hit(g.At); target.kind == aVertex {
			c.reach = c.screen[target.index]
		}
	case onVertex && s.Move != nil:
		c.pulling = false
		c.moveVertex(c.grabbed.index, c.camera.toDrawing(g.At))
	default:
		c.camera.pan(g.Delta)
	}
}

func (c *Canvas) moveVertex(v int, to graph.Point) {
	c.camera.held = true
	c.subject.Move(fmt.Sprint(c.ID, "/drag/", c.drags), func(positions []graph.Point) { positions[v] = to })
}
