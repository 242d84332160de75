package trace

import (
	"iter"

	"repsets/core/graph"
)

// Head is what holds for a whole cell.
type Head struct {
	Title  string `json:"title"`          // "D[4, e]"
	Note   string `json:"note,omitempty"` // "p = 4, q = 2"
	Say    Say    `json:"say"`            // for the step that gathers the candidates
	Method string `json:"method"`         // the one that pruned this cell; never "auto"
	// Meaning says what the cell is for: "paths of 4 vertices that end in f".
	Meaning string `json:"meaning,omitempty"`
	// YMeaning says what a Y is here: "the 2 vertices that the rest of the path may use".
	YMeaning string `json:"y_meaning,omitempty"`
	// Verb says what it is for a candidate to fit a Y: "avoids", "makes a tree with".
	Verb string `json:"verb,omitempty"`
	// Promise says, in the problem's words, why a drop loses nothing.
	Promise string `json:"promise"`
	// The lines of the pseudocode that gather the candidates and that judge one.
	GatherLine int `json:"gather_line"`
	JudgeLine  int `json:"judge_line"`

	P     int   `json:"p"`
	Q     int   `json:"q"`
	Bound int64 `json:"bound"` // the most sets that the theorem leaves here, where what all of them share does not count towards P
	// Limit is the most sets that the method can leave here, worked out: "C(5, 2) = 10".
	// Its last word is the number, unless that is too large to hold. It is empty where there is none.
	Limit string `json:"limit,omitempty"`

	Picture Picture `json:"picture"`           // the backdrop of all the cell's steps
	Sources []int   `json:"sources,omitempty"` // the cells that the candidates come from
	// Bag lists the vertices on which the candidates' forests lie, where they have any.
	Bag []int `json:"bag,omitempty"`
	Ask Ask   `json:"ask,omitempty"`
	// State has an entry for each vertex of the bag, where the rows follow a decomposition of the graph.
	State []Status `json:"state,omitempty"`

	Collections []Collection `json:"collections,omitempty"` // separating: one for each round
	Space       *Space       `json:"space,omitempty"`       // linear
}

// Ask says what a [Y] is made of in a cell. It is empty where the cell takes none.
type Ask string

// The kinds of Y.
const (
	AskVertices Ask = "vertices" // Y.Elements: up to Q vertices of the graph
	AskElements Ask = "elements" // Y.Elements: up to Q elements of Heading.Ground
	AskForest   Ask = "forest"   // Y.Edges: any pairs of Head.Bag
	AskArcs     Ask = "arcs"     // Y.Edges: arcs of the graph
)

// Verdict is what became of a candidate.
type Verdict string

// The verdicts.
const (
	Kept      Verdict = "kept"
	Dropped   Verdict = "dropped"   // the kept ones represent it
	Duplicate Verdict = "duplicate" // an earlier candidate is the same set
)

// Candidate is one set offered to a cell. A cell's candidates are in the order
// they were judged, best weight first, and refer to each other by that index.
type Candidate struct {
	Label  string       `json:"label"` // "b–d–h–e"
	Weight graph.Weight `json:"weight"`
	Set    []int        `json:"set,omitempty"`    // its elements
	Shape  Shape        `json:"shape"`            // the partial solution in the graph
	Tags   []Tag        `json:"tags,omitempty"`   // on the graph
	Forest [][2]int     `json:"forest,omitempty"` // its connections, as pairs of Head.Bag's vertices
	// Parents holds what it was made from: one for an extension, two for a join or product.
	Parents []Parent `json:"parents,omitempty"`

	Verdict Verdict `json:"verdict"`
	Twin    int     `json:"twin,omitempty"` // the earlier candidate that a Duplicate repeats
	// Remark replaces the narration's reason, where the evidence below does not give it.
	Remark string `json:"remark,omitempty"`

	// Witness, for a candidate kept by that method, avoids it and meets every set kept before it.
	Witness []int   `json:"witness,omitempty"`
	Chi     *Chi    `json:"chi,omitempty"`    // separating
	Vector  *Vector `json:"vector,omitempty"` // linear
}

// Parent is a kept set of an earlier cell.
type Parent struct {
	Cell   int      `json:"cell"`
	Label  string   `json:"label"`
	Shape  Shape    `json:"shape"`
	Forest [][2]int `json:"forest,omitempty"`
}

// Collection describes a separating collection.
type Collection struct {
	Size       int     `json:"size"`
	X          float64 `json:"x"`
	Verified   bool    `json:"verified,omitempty"`
	ErrorBound float64 `json:"error_bound,omitempty"`
	// A collection that is never written out has a Name, "split" or "hashed", and consists of Blocks.
	Name   string `json:"name,omitempty"`
	Blocks int    `json:"blocks,omitempty"`
	// Functions counts its hash functions. It is 0 if the elements are few enough to be their own values.
	Functions int `json:"functions,omitempty"`
}

// Column is one set of a separating collection.
type Column struct {
	Round int `json:"round,omitempty"` // index into Head.Collections
	Index int `json:"index"`
	// Members is sorted. Over a large universe it lists only elements that the cell's candidates use.
	Members []int `json:"members"`
	TakenBy int   `json:"taken_by"` // the candidate that takes it, or −1
}

// Chi is the evidence of a separating collection for a candidate A.
type Chi struct {
	Round int `json:"round,omitempty"` // the round that gave the verdict
	Size  int `json:"size"`            // |χ(A)|
	Took  int `json:"took"`            // how many of those were free
	// Columns is all of χ(A) where that is small, else a few of its sets, the free ones first.
	Columns []Column `json:"columns,omitempty"`
	// Block is one of the blocks that have such sets, if the collection consists of blocks. The Columns are then from it.
	Block *Block `json:"block,omitempty"`
}

// MaxCoordinates is how many coordinates of a vector a trace shows.
const MaxCoordinates = 128

// Space is where the vectors of a cell live.
type Space struct {
	Field     string   `json:"field"` // "GF(11)"
	Binary    bool     `json:"binary,omitempty"`
	Dimension int64    `json:"dimension"`
	Rows      []string `json:"rows"` // names of the rows of the matroid's matrix
	// Minors gives the rows of each of the first MaxCoordinates coordinates, as indices into Rows.
	Minors [][]int `json:"minors"`
	// Matrix[e] is the column of element e. It is left out where the ground set is large or implicit.
	Matrix [][]uint64 `json:"matrix,omitempty"`
}

// Vector is the evidence of linear algebra for a candidate.
type Vector struct {
	Columns [][]uint64 `json:"columns,omitempty"` // the matrix's columns at Set, or at the edges of Forest
	Minors  []uint64   `json:"minors"`            // as far as Space.Minors goes
	Residue []uint64   `json:"residue,omitempty"` // what elimination leaves of a kept one, as far
	Pivot   int64      `json:"pivot,omitempty"`   // the residue's first coordinate that is not 0
	Sum     []Term     `json:"sum,omitempty"`     // a dropped one, as a combination of kept ones
}

// Term is a multiple of a kept candidate's vector.
type Term struct {
	Candidate   int    `json:"candidate"`
	Coefficient uint64 `json:"coefficient"`
}

// Y is a completion: what the rest of a solution might use.
type Y struct {
	Elements []int    `json:"elements,omitempty"`
	Edges    [][2]int `json:"edges,omitempty"`
	// Parts, in place of the above, completes a set differently in each of several matroids.
	Parts []Y `json:"parts,omitempty"`
}

// Outcome is how a cell stands up to a Y.
type Outcome struct {
	Say Say `json:"say"`
	// Best is the best partial solution that fits Y, pruned ones included; nil if none fits.
	Best *Candidate `json:"best,omitempty"`
	// StandIn is the best kept candidate that fits Y, and Index is its place in the cell.
	StandIn *Candidate `json:"stand_in,omitempty"`
	Index   int        `json:"index"`
	// For separating: |χ′(Y)|, and a set that contains Best and avoids Y.
	Avoiding  int     `json:"avoiding,omitempty"`
	Separator *Column `json:"separator,omitempty"`
}

// Audit is the judgement on a subfamily chosen by hand.
type Audit struct {
	Representative bool `json:"representative"`
	// Otherwise Y fits the candidate Victim, and fits no chosen one that is as good.
	Y      Y   `json:"y"`
	Victim int `json:"victim"`
	// Sampled, unless it is 0, says that the Ys were too many to list, and that only so many were tried.
	Sampled int `json:"sampled,omitempty"`
}

// Replay is a cell filled again, with its evidence.
type Replay struct {
	Head      Head
	Candidate func(i int) Candidate
	Challenge func(y Y) (Outcome, error)
	Audit     func(keep []int) (Audit, error)

	// The verdicts are the run's own. Rejudged lists the candidates that the method
	// kept when it was run again for the evidence, which must be the same ones.
	Rejudged []int
	// Ys yields the columns of the cell's matrix, and Fits gives the marks in one of them.
	Ys   iter.Seq[Y]
	Fits func(y Y) func(candidate int) bool

	Gathering func() Gathering
	Kept      func() Family
	Grid      func(view GridView) (Grid, error)
	// Entry needs the linear method, and Cases a dropped set whose Ys only have to avoid it.
	Entry func(candidate int, y Y) (Entry, error)
	Cases func(candidate int) (Case, error)
	// Swap needs a candidate that was not kept. Where y is not nil, it looks first for a solution whose rest is y.
	Swap func(candidate int, y *Y) (Swap, error)
}
