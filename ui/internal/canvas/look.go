package canvas

import (
	"slices"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/ui/internal/theme"
)

// VertexLook is how a vertex differs from a plain one. Colours left at zero change nothing.
type VertexLook struct {
	Fill, Stroke, Text theme.Colour
	// Area is a wide disc under the edges, for a set or a component. Those of a bag merge into one shape.
	Area theme.Hue
	// Halo is a ring around the vertex.
	Halo   theme.Hue
	Dashed bool // the halo is
	Tag    string
}

func (v *VertexLook) lit() bool { return v != nil && v.Fill.A > 0 && v.Stroke.A > 0 }

// EdgeLook is how an edge differs from a plain one.
type EdgeLook struct {
	Stroke theme.Colour
	Width  float64
	Dashed bool
	// Bands lie under the edge, each narrower than the one before.
	Bands []theme.Colour
	// Growing says that the stroke spreads from the vertex From as the step comes in.
	Growing bool
	From    int
	Faint   bool
	Mine    bool // of the user's Y: drawn beside the real edge, if there is one
	tail    int  // the end that its first mark named first
}

func (e *EdgeLook) plain() bool { return e == nil || e.Stroke.A == 0 && len(e.Bands) == 0 }

// Look is the highlights on a graph. The page and the exported pictures are both drawn from it.
type Look struct {
	Vertices map[int]*VertexLook
	Edges    map[[2]int]*EdgeLook // by graph.Key
	// Extra lists the keys in Edges in the order they were first marked, which fixes the order of drawing.
	Extra  [][2]int
	Legend []Key
	// Squares are the terminals.
	Squares []int
	// Bag is drawn as one shape, and Done is shaded as the side of it that the run has left behind.
	Bag  []int
	Done trace.Shape

	slides []slide
	theme  *theme.Theme
	graph  *graph.Graph
	groups int
}

// Key is a line of the legend.
type Key struct {
	Text         string
	Vertex       *VertexLook // one of these two is its sample
	Edge         *EdgeLook
	Square, Done bool
}

// Roles that the page adds to those of a trace.
const (
	RoleStandIn trace.Role = "stand-in" // a kept set, beside the one that it stands in for
	RoleRest    trace.Role = "rest"     // the part of a whole solution that a swap leaves in place
	RoleGhost   trace.Role = "ghost"    // a dropped set that another has replaced
	RoleSet     trace.Role = "set"      // a set of a separating collection
	RolePointed trace.Role = "pointed"  // what the mouse is on
)

// NewLook returns a look with no highlights.
func NewLook(t *theme.Theme, g *graph.Graph) *Look {
	return &Look{Vertices: map[int]*VertexLook{}, Edges: map[[2]int]*EdgeLook{}, theme: t, graph: g}
}

func (l *Look) vertex(v int) *VertexLook {
	if l.Vertices[v] == nil {
		l.Vertices[v] = &VertexLook{}
	}
	return l.Vertices[v]
}

func (l *Look) edge(e [2]int) *EdgeLook {
	key := l.graph.Key(e[0], e[1])
	if l.Edges[key] == nil {
		l.Edges[key], l.Extra = &EdgeLook{tail: e[0]}, append(l.Extra, key)
	}
	return l.Edges[key]
}

// Add lays marks over what is there.
func (l *Look) Add(marks ...trace.Mark) {
	for _, m := range marks {
		for _, v := range m.Shape.Vertices {
			l.styleVertex(l.vertex(v), m.Role)
		}
		for _, e := range m.Shape.Edges {
			l.styleEdge(l.edge(e), m.Role)
		}
		if m.Legend != "" && len(m.Shape.Vertices)+len(m.Shape.Edges) > 0 && !slices.ContainsFunc(l.Legend, func(k Key) bool { return k.Text == m.Legend }) {
			l.Legend = append(l.Legend, l.key(m))
		}
		switch m.Role {
		case trace.RoleGroup:
			l.groups++
		case trace.RoleBag:
			l.Bag = slices.DeleteFunc(slices.Clone(m.Shape.Vertices), func(v int) bool { return v >= l.graph.N() })
		case trace.RolePast:
			l.Done = m.Shape
		default:
		}
	}
}

func (l *Look) key(m trace.Mark) Key {
	key := Key{Text: m.Legend, Done: m.Role == trace.RolePast}
	byVertex := m.Role == trace.RolePast || m.Role == trace.RoleFuture || m.Role == trace.RoleBag || m.Role == trace.RoleGroup
	if len(m.Shape.Edges) == 0 || byVertex && len(m.Shape.Vertices) > 0 || key.Done {
		key.Vertex = &VertexLook{}
		l.styleVertex(key.Vertex, m.Role)
	} else {
		key.Edge = &EdgeLook{}
		l.styleEdge(key.Edge, m.Role)
	}
	return key
}

// Tag puts texts beside vertices.
func (l *Look) Tag(tags ...trace.Tag) {
	for _, tag := range tags {
		l.vertex(tag.Vertex).Tag = tag.Text
	}
}

// Grow has the edges of shape that none of the parents has spread out from the parents.
func (l *Look) Grow(shape trace.Shape, parents ...trace.Shape) {
	old, reached := map[[2]int]bool{}, map[int]bool{}
	for _, parent := range parents {
		for _, e := range parent.Edges {
			old[l.graph.Key(e[0], e[1])], reached[e[0]], reached[e[1]] = true, true, true
		}
	}
	for _, e := range shape.Edges {
		if look := l.edge(e); !old[l.graph.Key(e[0], e[1])] {
			if look.Growing, look.From = true, e[0]; reached[e[1]] && !reached[e[0]] {
				look.From = e[1]
			}
		}
	}
}

func (l *Look) styleVertex(v *VertexLook, role trace.Role) {
	t := l.theme
	tint := func(h theme.Hue) {
		if v.Text != t.OnInk { // an anchor stays one
			v.Fill, v.Stroke, v.Text = h.Soft, h.Ink, t.Ink
		}
	}
	switch role {
	case trace.RoleAnchor:
		v.Fill, v.Stroke, v.Text = t.Current.Ink, t.Current.Ink, t.OnInk
	case trace.RoleStart:
		v.Halo, v.Dashed = theme.Hue{Ink: t.Ink, Soft: t.Panel}, false
	case trace.RoleCurrent:
		tint(t.Current)
	case trace.RoleKept:
		tint(t.Kept)
	case trace.RoleDropped:
		tint(t.Dropped)
	case trace.RoleFirst:
		tint(t.First)
	case trace.RoleSecond:
		tint(t.Second)
	case RoleStandIn:
		if !v.lit() {
			v.Fill, v.Stroke = t.Kept.Soft, t.Kept.Ink
		}
	case RoleRest:
		tint(t.Y)
	case RoleSet:
		v.Area = t.Second
	case trace.RoleY:
		v.Halo, v.Dashed = t.Y, true
	case RolePointed:
		v.Halo, v.Dashed = theme.Hue{Ink: t.Current.Ink, Soft: t.Current.Band}, false
	case trace.RoleBag:
		v.Area = t.Current
	case trace.RoleGroup:
		v.Area = t.Series(l.groups)
	case trace.RolePast:
		v.Fill = theme.Mix(t.Faint, t.Panel, 0.15)
	case trace.RoleFuture:
		v.Stroke, v.Text = theme.Mix(t.Edge, t.Faint, 0.5), t.Muted
	default:
	}
}

func (l *Look) styleEdge(e *EdgeLook, role trace.Role) {
	t := l.theme
	stroke := func(c theme.Colour, width float64, dashed bool) {
		e.Stroke, e.Width, e.Dashed, e.Faint = c, width, dashed, false
	}
	band := func(c theme.Colour) { e.Bands, e.Faint = append(e.Bands, c), false }
	switch role {
	case trace.RoleAnchor, RolePointed:
		band(t.Current.Band)
	case trace.RoleCurrent:
		stroke(t.Current.Ink, 4, false)
	case trace.RoleKept:
		band(t.Kept.Band)
		stroke(t.Kept.Ink, 3, false)
	case RoleRest:
		band(t.Y.Band)
		stroke(t.Y.Ink, 3, false)
	case RoleGhost:
		stroke(theme.Mix(t.Dropped.Ink, t.Panel, 0.3), 2, true)
	case RoleSet:
		band(t.Second.Band)
	case RoleStandIn:
		band(t.Kept.Band)
	case trace.RoleDropped:
		stroke(t.Dropped.Ink, 4, true)
	case trace.RoleFirst:
		band(t.First.Band)
	case trace.RoleSecond:
		band(t.Second.Band)
	case trace.RoleY:
		e.Mine = true
	case trace.RoleFill:
		stroke(t.Current.Ink, 2, true)
	case trace.RoleFuture:
		e.Faint = true
	default:
	}
}

// EdgeIn is the look of an edge that has these roles, or nil if it has none.
func (l *Look) EdgeIn(roles []trace.Role) *EdgeLook {
	if len(roles) == 0 {
		return nil
	}
	e := &EdgeLook{}
	for _, role := range roles {
		l.styleEdge(e, role)
	}
	return e
}

// stands reports whether the look lights a solution, which the rest of a crowded graph should then give way to.
func (l *Look) stands() bool {
	for _, e := range l.Edges {
		if !e.plain() {
			return true
		}
	}
	for _, v := range l.Vertices {
		if v.lit() {
			return true
		}
	}
	return false
}
