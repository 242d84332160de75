package canvas

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

func (c *Canvas) canGroup() bool { return c.subject.Edit != nil && !c.picking() }

// chosen reports whether a part is selected, alone or with others.
func (c *Canvas) chosen(p part) bool {
	if p.kind == aVertex && len(c.group) > 0 {
		_, found := slices.BinarySearch(c.group, p.index)
		return found
	}
	return p.kind != nothing && p == c.selected
}

// vertices is those that are selected, in order. A selected edge stands for its ends.
func (c *Canvas) vertices() []int {
	switch p := c.selected; {
	case !c.exists(p):
		return c.group
	case p.kind == aVertex:
		return []int{p.index}
	default:
		e := c.subject.Drawing.Edges[p.index]
		return []int{min(e.U, e.V), max(e.U, e.V)}
	}
}

func (c *Canvas) setGroup(vertices []int) {
	if c.Rival != nil {
		c.Rival.Deselect()
	}
	c.Deselect()
	c.group = slices.Sorted(slices.Values(vertices))
	c.said = "Selected " + words.Count(len(vertices), "vertex")
}

// toggle adds a vertex to the selection, or takes it out.
func (c *Canvas) toggle(p part) {
	if p.kind == aVertex {
		c.setGroup(editor.Toggle(c.vertices(), p.index))
	}
}

func (c *Canvas) selectWhere(inside func(at widget.Point) bool) {
	var vertices []int
	for v, at := range c.screen {
		if inside(at) {
			vertices = append(vertices, v)
		}
	}
	c.setGroup(vertices)
}

func (c *Canvas) selectAll() { c.selectWhere(func(widget.Point) bool { return true }) }

func (c *Canvas) box() widget.Rect {
	a, b := c.corner, c.reach
	return widget.Rect{X: min(a.X, b.X), Y: min(a.Y, b.Y), W: max(a.X-b.X, b.X-a.X), H: max(a.Y-b.Y, b.Y-a.Y)}
}

// SelectItems is the menu items that select several vertices.
func (c *Canvas) SelectItems() []widget.Item {
	if !c.canGroup() {
		return nil
	}
	return []widget.Item{
		{Label: "Select all", Detail: "Ctrl+A", Do: c.selectAll},
		{Label: "Select with a box", Detail: "Shift+drag", Do: func() { c.wantsBox = true }},
	}
}

func (c *Canvas) moveGroup(by widget.Point) {
	c.camera.held = true
	by = by.Times(1 / c.camera.zoom)
	c.subject.Move(fmt.Sprint(c.ID, "/drag/", c.drags), func(positions []graph.Point) {
		for _, v := range c.group {
			positions[v] = graph.Point(widget.Point(positions[v]).Add(by))
		}
	})
}

func (c *Canvas) groupActions() []Action {
	actions := []Action{{"Delete", "delete", c.deleteGroup}}
	if c.subject.Copy != nil {
		actions = append(actions, Action{Label: "Duplicate", Do: func() { c.Paste(c.selection()) }}, Action{Label: "Copy", Do: func() { c.subject.Copy(c.selection()) }})
	}
	if c.subject.Weighted {
		actions = append(actions, Action{Label: "Random weights", Do: func() {
			c.edit(func(b editor.Board) error {
				b.RandomWeightsAmong(c.group, rand.Uint64())
				return nil
			})
		}})
	}
	return actions
}

func (c *Canvas) selection() *document.Drawing {
	return editor.Excerpt(c.subject.Drawing, c.vertices())
}

func (c *Canvas) deleteGroup() {
	gone := c.group
	c.Deselect()
	c.said = "Deleted " + words.Count(len(gone), "vertex")
	c.edit(func(b editor.Board) error {
		for _, v := range slices.Backward(gone) {
			b.RemoveVertex(v)
		}
		return nil
	})
}

// Paste adds a piece to the drawing and selects it, so that it can be dragged. It reports whether the canvas is on screen and takes edits.
func (c *Canvas) Paste(piece *document.Drawing) bool {
	if c.ui == nil || !c.ui.Shows(c.ID) || !c.canGroup() {
		return false
	}
	c.edit(func(b editor.Board) error {
		c.setGroup(b.Paste(piece))
		return nil
	})
	c.Fit()
	return true
}

// command is a key with Ctrl. Pasting comes from the browser.
func (c *Canvas) command(name string) bool {
	selected := len(c.vertices()) > 0
	switch {
	case !c.canGroup():
		return false
	case name == "a" && (c.Rival == nil || len(c.Rival.vertices()) == 0 && !c.ui.Focused(c.Rival.ID)):
		c.selectAll()
	case (name == "c" || name == "x") && selected && c.subject.Copy != nil:
		c.subject.Copy(c.selection())
		if name == "x" && len(c.group) > 0 {
			c.deleteGroup()
		} else if name == "x" {
			c.deleteSelection()
		}
	default:
		return false
	}
	return true
}
