// Package trace is what a run reports, step by step.
//
// Every problem is the same loop: build a cell's candidates from earlier cells,
// prune them, and keep a way back to a witness. A run therefore records only an
// [Outline] of its cells and their counts. With each cell it leaves a function
// that fills the cell again, and that function gives the candidates, verdicts
// and evidence when somebody asks. Whatever is not a cell (a decomposition
// being made, a closing search, the answer) is a [Scene].
//
// The steps of a run are its scenes and cells in order, where a cell is one
// step that gathers the candidates and then one step for each candidate.
package trace

// Outline is the shape of a run, without the contents of any cell.
type Outline struct {
	Heading
	Rows   []Row  `json:"rows"`
	Cells  []Cell `json:"cells"`  // in the order they were filled, so row by row
	Scenes []int  `json:"scenes"` // for each scene, the number of cells before it
	// WayBack counts the further scenes, just before the last one, that trace the answer back through the table.
	WayBack int `json:"way_back,omitempty"`
	// Cut says that the run outgrew MaxCells. The answer is still its last scene.
	Cut bool `json:"cut,omitempty"`
}

// Heading is what a problem says of its table before filling it.
type Heading struct {
	Code     []string `json:"code"`  // pseudocode; two leading spaces make one level of indent
	Table    string   `json:"table"` // "D[p, v]"
	Noun     string   `json:"noun"`  // what one candidate is: "path"
	Weighted bool     `json:"weighted,omitempty"`
	// Columns heads the columns of a table that is a grid. Without them, the
	// cells of a row go by their own labels.
	Columns []string `json:"columns,omitempty"`
	// Ground names the elements of the candidates' sets, unless they are the graph's vertices.
	Ground []string `json:"ground,omitempty"`
	// Tree is the decomposition that the rows follow: the pattern's if
	// OfPattern is set, else the graph's.
	Tree      []Node `json:"tree,omitempty"`
	OfPattern bool   `json:"of_pattern,omitempty"`
	Note      string `json:"note,omitempty"` // "width 3 · min-fill"
}

// Row is a run of cells that depend only on earlier rows.
type Row struct {
	Label string `json:"label"`           // "p = 4"
	Node  int    `json:"node,omitempty"`  // index into Tree, where there is one
	Bound int64  `json:"bound,omitempty"` // the most sets that the theorem leaves in a cell: C(p+q, p)
}

// Cell is one family of the table.
type Cell struct {
	Row        int    `json:"r"`
	Column     int    `json:"c,omitempty"` // index into Columns, where there are any
	Label      string `json:"l,omitempty"` // where there are none
	Candidates int    `json:"n"`
	Kept       int    `json:"k"`
	Duplicates int    `json:"d,omitempty"` // candidates that repeat an earlier one
}

// NodeKind says what a node of a decomposition does.
type NodeKind string

// The kinds of node.
const (
	Leaf          NodeKind = "leaf"
	Introduce     NodeKind = "introduce"
	IntroduceEdge NodeKind = "edge"
	Forget        NodeKind = "forget"
	Join          NodeKind = "join"
	Eliminate     NodeKind = "eliminate" // a bag of a decomposition that is not nice yet
)

// Node is a node of a rooted decomposition. Children come before their parents.
type Node struct {
	Kind   NodeKind `json:"kind"`
	About  []int    `json:"about,omitempty"` // the vertex, or the edge's two ends, that Kind acts on
	Bag    []int    `json:"bag,omitempty"`
	Parent int      `json:"parent"` // −1 at a root
}

// Say is narration: what happens, in the user's own labels, and why.
type Say struct {
	What string `json:"what"`
	Why  string `json:"why,omitempty"`
}

// Scene is a step outside any cell.
type Scene struct {
	Say     Say     `json:"say"`
	Line    int     `json:"line"` // index into Code
	Picture Picture `json:"picture"`
	// Title and Facts fill the pane that otherwise lists candidates. Facts is a
	// table whose first row heads its columns.
	Title string     `json:"title,omitempty"`
	Facts [][]string `json:"facts,omitempty"`
	// Tree stands in for the outline's tree while that is being made.
	Tree []Node `json:"tree,omitempty"`
	// Nodes are the nodes of the tree on show that the scene is about; the last is the current one.
	Nodes []int `json:"nodes,omitempty"`
	// Trail, on the way back, lists the kept sets that the answer has been traced to so far,
	// or the latest MaxPieces of them. The last is the current one.
	Trail []Footprint `json:"trail,omitempty"`
}

// Footprint is a kept set that is part of the answer.
type Footprint struct {
	Cell  int    `json:"cell"`
	Title string `json:"title"`
	Bag   []int  `json:"bag,omitempty"`
	Piece Piece  `json:"piece"`
	// Gain says what the answer gains in this cell: "the edge d–f (2)".
	Gain string `json:"gain,omitempty"`
}
