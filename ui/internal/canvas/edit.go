package canvas

import (
	"slices"
	"strings"

	"repsets/ui/internal/editor"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// edit changes the drawing. From then on the view stays put under the user's hand.
func (c *Canvas) edit(change func(editor.Board) error) {
	c.camera.held = true
	c.subject.Edit(change)
}

func (c *Canvas) addVertex(at widget.Point) {
	c.selected = part{}
	c.edit(func(b editor.Board) error {
		c.fresh = part{aVertex, b.AddVertex(c.camera.toDrawing(at))}
		c.said = "Added vertex " + b.Labels[c.fresh.index]
		return nil
	})
}

// finishEdge ends the edge being pulled at a vertex, or at a new one if there is none there.
func (c *Canvas) finishEdge(at widget.Point) {
	target, source := c.hit(at), c.source
	c.pulling = false
	c.Deselect()
	switch {
	case target == part{aVertex, source} || !c.camera.view.Contains(at):
	case c.subject.Connect != nil:
		if target.kind == aVertex {
			c.subject.Connect(source, target.index)
		}
	default:
		c.edit(func(b editor.Board) error {
			if target.kind != aVertex {
				target.index = b.AddVertex(c.camera.toDrawing(at))
			}
			c.said = "Joined " + b.Labels[source] + " to " + b.Labels[target.index]
			c.fresh = part{anEdge, len(b.Edges)}
			return b.AddEdge(source, target.index)
		})
	}
}

func (c *Canvas) deleteSelection() {
	p := c.selected
	c.selected, c.said = part{}, "Deleted "+c.name(p)
	c.edit(func(b editor.Board) error {
		if p.kind == aVertex {
			b.RemoveVertex(p.index)
		} else {
			b.RemoveEdge(p.index)
		}
		return nil
	})
}

// actions is what can be done to the selection.
func (c *Canvas) actions() []Action {
	s, p := &c.subject, c.selected
	if len(c.group) > 0 {
		return c.groupActions()
	}
	if !c.exists(p) {
		return nil
	}
	var actions []Action
	if p.kind == aVertex && s.Actions != nil {
		actions = s.Actions(p.index)
	}
	if s.Edit == nil {
		return actions
	}
	switch {
	case !c.canType(p):
	case p.kind == aVertex:
		actions = append(actions, Action{"Rename", "r", c.beginTyping})
	default:
		actions = append(actions, Action{"Edit weight", "w", c.beginTyping})
	}
	if p.kind == anEdge && s.Drawing.Directed {
		actions = append(actions, Action{"Reverse", "v", func() { c.edit(func(b editor.Board) error { return b.Reverse(p.index) }) }})
	}
	return append([]Action{{"Delete", "delete", c.deleteSelection}}, actions...)
}

func (c *Canvas) menuItems() []widget.Item {
	var items []widget.Item
	if c.exists(c.selected) {
		items = append(items, widget.Item{Label: words.Capital(c.name(c.selected))})
	}
	for _, action := range c.actions() {
		items = append(items, widget.Item{Label: action.Label, Do: action.Do})
	}
	return slices.Concat(items, c.SelectItems(), c.ViewItems())
}

// ViewItems is the menu items that move the view.
func (c *Canvas) ViewItems() []widget.Item {
	return []widget.Item{
		{Label: "Zoom in", Do: func() { c.Zoom(1.3) }},
		{Label: "Zoom out", Do: func() { c.Zoom(1 / 1.3) }},
		{Label: "Fit to the pane", Do: c.Fit},
	}
}

// Shortcut applies a key to the selection, wherever the focus is, as long as the canvas is on screen.
func (c *Canvas) Shortcut(k widget.Key) bool {
	name := strings.ToLower(k.Name)
	switch {
	case c.ui == nil || !c.ui.Shows(c.ID):
		return false
	case k.Ctrl:
		return c.command(name)
	case c.typeOver(k.Name):
		return true
	case !c.exists(c.selected) && len(c.group) == 0:
		return false
	case name == "escape":
		c.Deselect()
		return true
	case name == "f2" || name == "enter":
		c.beginTyping()
		return true
	case name == "backspace":
		name = "delete"
	}
	for _, action := range c.actions() {
		if action.Key == name {
			action.Do()
			return true
		}
	}
	return false
}
