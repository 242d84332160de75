// Package canvas shows a graph with its highlights, and lets the user draw on
// it by mouse, touch or keyboard. The graph, the pattern and a graphic matroid
// each have one.
package canvas

import (
	"slices"
	"strconv"
	"time"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/export"
	"repsets/ui/internal/widget"
)

// Subject is the drawing that a canvas shows in one frame, and what may be done to it.
type Subject struct {
	Name    string // "Graph"
	Drawing *document.Drawing
	Look    *Look
	// Progress runs from 0 to 1 as a step comes in.
	Progress float64
	// Arrangement changes when the drawing should be fitted to the view again.
	Arrangement int
	Empty       string // shown while there are no vertices

	// Fixed makes it a picture that cannot be moved or edited. What can be picked in it is then a button.
	Fixed bool
	// Figure, if set, is given the vertices and edges, which are then not painted.
	Figure func(export.Figure)
	// Pointable makes each vertex a topic, of the kind that is the canvas's ID.
	Pointable bool

	// EdgeText labels an edge. Nil leaves edges bare.
	EdgeText func(i int) string
	// Weighted says that those labels are weights, which can be edited.
	Weighted bool
	// EdgeLook, if set, replaces Look for edges, which it can tell apart even where they are parallel.
	EdgeLook func(i int) *EdgeLook

	// Edit changes the drawing, and Move only its positions. Both are nil for one that cannot be changed.
	Edit func(change func(editor.Board) error)
	Move func(gesture string, change func(positions []graph.Point))
	Tell func(notice string)
	// Copy, if set, puts part of the drawing on the clipboard.
	Copy func(part *document.Drawing)

	// PickVertex, PickEdge and Connect, if set, take over clicks and drags from the editor.
	PickVertex func(v int)
	PickEdge   func(i int)
	Connect    func(u, v int)
	// Actions are further things to do to a vertex.
	Actions func(v int) []Action
	// Describe says more about a vertex for the mirror.
	Describe func(v int) string
}

// Action is something to do to the selection.
type Action struct {
	Label string
	Key   string // that does it, in lower case
	Do    func()
}

// Tool says what the pointer does.
type Tool int

// The tools.
const (
	Draw Tool = iota
	Move
)

type partKind int

const (
	nothing partKind = iota
	aVertex
	anEdge
)

// part is a vertex or an edge of the drawing.
type part struct {
	kind  partKind
	index int
}

// Canvas is what lasts between frames: the view, the selection and the gesture under way.
type Canvas struct {
	ID   string
	Tool Tool
	// Rival, if set, is a canvas beside this one. Selecting in one clears the selection of the other.
	Rival *Canvas

	camera      camera
	arrangement int
	subject     Subject
	ui          *widget.UI

	selected part
	// group is the vertices of a selection of several. selected is then nothing.
	group []int
	// boxing says that a box is being drawn from corner to reach, and wantsBox that the next drag will draw one.
	boxing, wantsBox bool
	corner           widget.Point
	// fresh is what has just been drawn. It takes typing as a selection does, but a click beside it draws on.
	fresh    part
	begun    string    // It is the key with which typing began, if any.
	passing  bool      // The selection lasts only while that typing does.
	typing   bool      // the selection's label or weight is being edited
	keyboard bool      // and that was begun from the keyboard
	refused  bool      // and what was typed could not be used
	typed    time.Time // when typing ended
	excused  bool      // the press under way ended it, and so is no click
	grabbed  part      // where the press came down
	drags    int       // counts them, to name each as a gesture
	// A new edge is being pulled from the vertex source to the point reach.
	pulling bool
	source  int
	reach   widget.Point

	cursor    graph.Point // the keyboard's
	hasCursor bool
	menuAt    widget.Point
	said      string // the last thing announced to a screen reader
	screen    []widget.Point
	taken     []widget.Rect // by vertices and labels
	quiet     []widget.Rect // by plain dots, which the label of a highlighted vertex may cover
	bends     []float64
	bag       bagState
	receding  bool // What is not highlighted fades.
}

// New returns a canvas that fits whatever it is first shown.
func New(id string) *Canvas { return &Canvas{ID: id, arrangement: -1} }

// Fit brings the whole drawing into view.
func (c *Canvas) Fit() { c.camera.held = false }

// Zoom scales the view about its middle.
func (c *Canvas) Zoom(factor float64) { c.camera.scale(c.camera.view.Centre(), factor) }

// Show draws the subject in r, and makes it answer to the pointer and the keyboard.
func (c *Canvas) Show(u *widget.UI, r widget.Rect, s Subject) {
	if len(s.Drawing.Positions) < s.Drawing.N() {
		s.Drawing, s.Empty, s.Edit, s.Move = &document.Drawing{}, "Laying the graph out…", nil, nil
	}
	// A view that keeps its corner keeps its picture still when it grows or shrinks.
	if old := c.camera.view; c.camera.held && old.X == r.X && old.Y == r.Y && old.W == r.W {
		c.camera.centre.Y += (r.H - old.H) / 2 / c.camera.zoom
	}
	c.ui, c.subject, c.camera.view = u, s, r
	if s.Arrangement != c.arrangement {
		c.arrangement, c.camera.held, c.selected, c.typing, c.pulling, c.hasCursor = s.Arrangement, false, part{}, false, false, false
		c.Deselect()
	}
	if s.Edit == nil || slices.ContainsFunc(c.group, func(v int) bool { return v >= s.Drawing.N() }) {
		c.group = nil
	}
	if c.camera.dots = wordy(s.Drawing.Labels); !c.camera.held {
		c.camera.fit(s.Drawing.Positions)
	}
	if !c.exists(c.selected) {
		c.selected, c.typing = part{}, false
	}
	c.endPassing()
	c.pulling = c.pulling && c.exists(part{aVertex, c.source})
	c.project()

	region := widget.Region{
		Node: host.Node{ID: c.ID, Role: "application", Name: s.Name + " editor", Hint: keyboardHint, TabStop: true},
		Rect: r, Gesture: c.gesture, Key: c.key, Cursor: c.pointerCursor(),
	}
	if s.Fixed {
		region = widget.Region{Node: host.Node{ID: c.ID, Role: "group", Name: s.Name}, Rect: r, Passive: true}
	}
	u.Add(region)
	u.Clip(r, func() {
		c.paint()
		c.mirror()
	})
	u.Note(c.ID+"/said", "log", c.said, widget.Rect{X: r.X, Y: r.Y, W: 1, H: 1})
	c.showField()
	u.Popup(c.ID+"/menu", s.Name+" actions", c.menuAt.Around(0, 24), c.menuItems)
}

func (c *Canvas) exists(p part) bool {
	d := c.subject.Drawing // nil until the canvas is first shown, but then nothing is selected
	return p.kind == aVertex && p.index < d.N() || p.kind == anEdge && p.index < len(d.Edges)
}

func (c *Canvas) pointerCursor() string {
	switch s := &c.subject; {
	case s.PickVertex != nil || s.PickEdge != nil:
		return "pointer"
	case c.wantsBox:
		return "cell"
	case c.Tool == Move || s.Edit == nil:
		return "grab"
	}
	return "crosshair"
}

func (c *Canvas) name(p part) string {
	d := c.subject.Drawing
	if p.kind == aVertex {
		return "vertex " + d.Labels[p.index]
	}
	e := d.Edges[p.index]
	if d.Directed {
		return "arc " + d.Labels[e.U] + "→" + d.Labels[e.V]
	}
	return "edge " + d.Labels[e.U] + "–" + d.Labels[e.V]
}

// mostMirrored keeps the mirror, and so a frame, small. Zooming in brings the rest.
const mostMirrored = 150

// mirror publishes the vertices and edges in view. They are not targets
// themselves: the pointer goes through to the canvas, which finds the nearest.
func (c *Canvas) mirror() {
	s, view, radius := &c.subject, c.camera.view, c.camera.radius()
	prefix := ""
	if c.ID != "graph" {
		prefix = c.ID + " "
	}
	add := func(p part, at widget.Point, size float64, hint string) {
		var topic widget.Topic
		if p.kind == aVertex && s.Pointable {
			topic = widget.Topic{Kind: c.ID, Index: p.index}
		}
		region := widget.Region{
			Topic: topic, Cursor: c.pointerCursor(),
			Node: host.Node{
				ID: c.ID + [...]string{aVertex: "/vertex/", anEdge: "/edge/"}[p.kind] + strconv.Itoa(p.index), Parent: c.ID, Role: "option", Name: prefix + c.name(p), Hint: hint,
				State: "selected", On: c.chosen(p),
			},
			Rect: at.Around(size, size), Passive: true, Click: func() { c.tap(p, at, false) },
		}
		if s.Fixed {
			region = c.fixed(p, region)
		}
		c.ui.Add(region)
	}
	count := 0
	for v, at := range c.screen {
		if count < mostMirrored && view.Contains(at) {
			hint := ""
			if s.Describe != nil {
				hint = s.Describe(v)
			}
			if count++; slices.Contains(s.Look.Squares, v) {
				hint = "terminal " + hint
			}
			add(part{aVertex, v}, at, max(2*radius, min(c.ui.Target(0), 3*radius)), hint)
		}
	}
	if len(s.Drawing.Edges) > mostMirrored {
		return
	}
	for i := range s.Drawing.Edges {
		if at := c.labelAt(i); view.Contains(at) {
			hint := ""
			if s.EdgeText != nil {
				hint = s.EdgeText(i)
			}
			add(part{anEdge, i}, at, min(radius, 14), hint)
		}
	}
}

// fixed turns the region of a part into a button if that can be picked, and otherwise into a picture.
func (c *Canvas) fixed(p part, r widget.Region) widget.Region {
	r.State = ""
	if p.kind == aVertex && c.subject.PickVertex == nil || p.kind == anEdge && c.subject.PickEdge == nil {
		r.Role, r.Click, r.Cursor = "img", nil, ""
		return r
	}
	side := max(r.Rect.W, c.ui.Target(30))
	r.Role, r.Passive, r.TabStop, r.Rect = "button", false, true, r.Rect.Centre().Around(side, side)
	if p.kind == anEdge { // It would overlap its neighbours, and the keyboard and a finger have a list of edges.
		r.Role, r.TabStop, r.Rect = "img", false, r.Rect.Centre().Around(30, 30)
	}
	return r
}

// Settle makes keys stop typing on what has just been drawn.
func (c *Canvas) Settle() { c.fresh = part{} }

// Deselect clears the selection.
func (c *Canvas) Deselect() { c.selected, c.fresh, c.group = part{}, part{}, nil }
