package canvas

import (
	"strings"

	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	keyboardLegend = "Arrows move · Enter adds or picks · E starts and ends an edge · N and P go round · ? lists all"
	keyboardHint   = "The arrows move a cursor. Enter adds a vertex or picks what is there. E starts an edge and ends it. " +
		"N and P go to the next and previous vertex or edge. Tab leaves."
	cursorStep = 30 // in the drawing's units at zoom 1
)

func (c *Canvas) cursorOnScreen() widget.Point {
	if !c.hasCursor {
		return c.camera.view.Centre()
	}
	return c.camera.toScreen(c.cursor)
}

// placeCursor also selects what lies there, so that every key acts on what is under the cursor.
func (c *Canvas) placeCursor(at widget.Point, on part) {
	c.Deselect()
	c.cursor, c.hasCursor, c.selected, c.said = c.camera.toDrawing(at), true, on, "Empty space"
	if on.kind != nothing {
		c.said = words.Capital(c.name(on))
	}
	if on.kind == anEdge && c.subject.EdgeText != nil {
		c.said += ", " + c.subject.EdgeText(on.index)
	}
	c.camera.reveal(at)
	c.reach = c.cursorOnScreen()
}

// under is the part at the cursor.
func (c *Canvas) under() part {
	if at := c.cursorOnScreen(); !c.exists(c.selected) || c.anchor(c.selected).Sub(at).Length() > 3 {
		return c.hit(at)
	}
	return c.selected
}

func (c *Canvas) key(k widget.Key) bool {
	at, name := c.cursorOnScreen(), strings.ToLower(k.Name)
	switch {
	case k.Arrow() != widget.Point{}:
		c.arrow(k)
	case k.Ctrl:
		return false
	case name == "n" || name == "]":
		c.goRound(1)
	case name == "p" || name == "[":
		c.goRound(-1)
	case c.pulling && (name == "e" || name == "enter"):
		c.finishEdge(at)
	case c.pulling && name == "escape":
		c.pulling, c.said = false, "No edge"
	case name == "e":
		if p := c.under(); p.kind == aVertex && (c.subject.Edit != nil || c.subject.Connect != nil) {
			c.pulling, c.source, c.reach, c.said = true, p.index, at, "Edge from "+c.name(p)+". Go to its other end and press E."
		}
	case name == "enter":
		p := c.under()
		c.tap(p, at, p == c.selected)
	case name == "+" || name == "=":
		c.camera.scale(at, 1.3)
	case name == "-":
		c.camera.scale(at, 1/1.3)
	case name == "0" && c.selected.kind != anEdge:
		c.Fit()
	default:
		if name != "escape" && name != "tab" && name != "shift" && len(c.group) == 0 && c.fresh.kind != anEdge {
			c.selected = c.under()
		}
		return c.Shortcut(k)
	}
	return true
}

// arrow moves the cursor; with Shift the vertex under it too, and with Ctrl the view.
func (c *Canvas) arrow(k widget.Key) {
	step, on := k.Arrow().Times(cursorStep), c.under()
	to := c.cursorOnScreen().Add(step)
	switch {
	case k.Ctrl:
		c.camera.pan(step.Times(-2))
	case k.Shift && len(c.group) > 0:
		c.moveGroup(step.Times(0.5))
	case k.Shift && on.kind == aVertex && c.subject.Move != nil:
		to = c.screen[on.index].Add(step.Times(0.5))
		c.moveVertex(on.index, c.camera.toDrawing(to))
		c.placeCursor(to, on)
	default:
		c.drags++
		c.placeCursor(to, c.hit(to))
	}
}

// goRound jumps through the vertices and then the edges. While an edge is being pulled, only vertices count.
func (c *Canvas) goRound(by int) {
	n := c.subject.Drawing.N()
	count := n
	if !c.pulling {
		count += len(c.subject.Drawing.Edges)
	}
	if count == 0 {
		return
	}
	i := min(by-1, 0) / 2 // from nowhere: the first going forward, the last going back
	switch on := c.under(); {
	case on.kind == aVertex && c.hasCursor:
		i = on.index + by
	case on.kind == anEdge && on == c.selected:
		i = n + on.index + by
	}
	next := part{aVertex, (i + count) % count}
	if next.index >= n {
		next = part{anEdge, next.index - n}
	}
	c.drags++
	c.placeCursor(c.anchor(next), next)
}
