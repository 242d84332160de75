package trace

// Shape is part of a graph. Its edges need not be edges of the graph.
type Shape struct {
	Vertices []int    `json:"vertices,omitempty"`
	Edges    [][2]int `json:"edges,omitempty"`
}

// Walk is the shape that visits the vertices in order, and returns to the first if closed.
func Walk(vertices []int, closed bool) Shape {
	s := Shape{Vertices: vertices}
	for i := 1; i < len(vertices); i++ {
		s.Edges = append(s.Edges, [2]int{vertices[i-1], vertices[i]})
	}
	if closed && len(vertices) > 1 {
		s.Edges = append(s.Edges, [2]int{vertices[len(vertices)-1], vertices[0]})
	}
	return s
}

// Role is what a highlight means. Each role has one look everywhere.
type Role string

// The roles.
const (
	RoleAnchor  Role = "anchor"  // the vertex or edge that the step is about
	RoleStart   Role = "start"   // a start vertex or root
	RoleCurrent Role = "current" // being built or searched, with no verdict yet
	RoleKept    Role = "kept"    // kept, or part of the answer
	RoleDropped Role = "dropped" // dropped or removed
	RoleY       Role = "y"       // a completion
	RoleBag     Role = "bag"     // the vertices of a bag
	RolePast    Role = "past"    // forgotten or eliminated
	RoleFuture  Role = "future"  // still to come, or out of play
	RoleFirst   Role = "first"   // one of two parts: the left of a join, an out-branching
	RoleSecond  Role = "second"  // the other part
	RoleFill    Role = "fill"    // edges that the graph lacks
	RoleGroup   Role = "group"   // a component; each such mark gets its own tint
)

// Mark highlights a shape. A mark with a Legend is explained under the graph.
type Mark struct {
	Role   Role   `json:"role"`
	Shape  Shape  `json:"shape"`
	Legend string `json:"legend,omitempty"`
}

// Tag is a short text beside a vertex, such as the pattern vertex that it is the image of.
type Tag struct {
	Vertex int    `json:"vertex"`
	Text   string `json:"text"`
}

// MaxHighlights is the most kinds of highlight that a graph can wear and still be read.
const MaxHighlights = 3

// Picture is the highlights of one step. Later marks lie over earlier ones.
type Picture struct {
	Graph    []Mark `json:"graph,omitempty"`
	Pattern  []Mark `json:"pattern,omitempty"`
	Tags     []Tag  `json:"tags,omitempty"`     // on the graph
	Elements []int  `json:"elements,omitempty"` // of a matroid, where there is no graph
}
