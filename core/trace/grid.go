package trace

// Scope says which of a cell's Ys a Grid shows.
type Scope string

// The scopes.
const (
	EveryY   Scope = "every"   // all that the cell has
	FittingY Scope = "fitting" // all that the candidate in focus fits
	SomeY    Scope = "some"    // a part: the candidate's witness and Ys that it fits come first
)

// GridView asks for the part of a cell's matrix that explains one verdict.
type GridView struct {
	Focus int `json:"focus"` // a candidate
	// Width is the most columns that there is room for.
	Width int `json:"width"`
	// Y, if not nil, is to be among the columns.
	Y *Y `json:"y,omitempty"`
}

// Grid is part of a cell's matrix, which has a row for each candidate, a column
// for each Y, and a mark where they fit.
type Grid struct {
	Scope Scope `json:"scope"`
	// Total counts the cell's Ys, and Fitting those that the focus fits. Each is −1 if there are too many to count.
	Total   int64 `json:"total"`
	Fitting int64 `json:"fitting"`

	Columns []GridColumn `json:"columns"`
	// Solution, if not nil, is the Y of a column that is the rest of a whole solution through the discarded focus.
	Solution *Y `json:"solution,omitempty"`
	// Rows is in the order of judging. It has up to MaxPieces candidates around the
	// focus, and every other one that the columns or the evidence for the focus cite.
	Rows []GridRow `json:"rows"`

	// Coordinates counts the Ys that decide all others under the linear method. As many as there is room for lead the columns.
	Coordinates int64 `json:"coordinates,omitempty"`
	// Elimination takes kept rows away from the row of the focus, one at a time.
	// It ends in zeros if the focus is dropped.
	Elimination []Subtraction `json:"elimination,omitempty"`
}

// GridColumn is a Y, ready to be drawn.
type GridColumn struct {
	Y     Y      `json:"y"`
	Label string `json:"label"` // "{a, g}", "c–d"
	// Names holds the short texts that head the column, one for each element or edge.
	Names []string `json:"names"`
	// Server is the first kept candidate that fits Y, or −1.
	Server int `json:"server"`
	// Coordinate says that Y is one of the coordinates of the vectors.
	Coordinate bool `json:"coordinate,omitempty"`
	// NoEntries says that Y is too small to have determinants, so that its entries are 0 even where it fits.
	NoEntries bool `json:"no_entries,omitempty"`
}

// GridRow is a candidate against each column.
type GridRow struct {
	Piece Piece  `json:"piece"`
	Fits  []bool `json:"fits"`
	// Entries holds det(A, Y) under the linear method.
	Entries []uint64 `json:"entries,omitempty"`
}

// Subtraction takes a multiple of a kept candidate's row away, and leaves Left in the columns.
type Subtraction struct {
	Term
	Left []uint64 `json:"left"`
	// More counts further rows that go in the same step. Only the last of MaxPieces steps has any.
	More int `json:"more,omitempty"`
}

// Entry explains det(A, Y), which is the product of the determinants of its squares.
type Entry struct {
	Say     Say      `json:"say"`
	Value   uint64   `json:"value"`
	Squares []Square `json:"squares"`
}

// Square is the columns of A beside those of Y, in the matrix of one matroid.
type Square struct {
	Title string `json:"title,omitempty"` // names the matroid, where there are several
	// Origin says how the matrix is made from the input.
	Origin      string         `json:"origin"`
	Rows        []string       `json:"rows"`
	Columns     []SquareColumn `json:"columns"`
	Determinant uint64         `json:"determinant"`
	// Vertices names the vertices of the graph that a graphic matroid's matrix comes from.
	Vertices []string `json:"vertices,omitempty"`
}

// SquareColumn is the column of one element.
type SquareColumn struct {
	Name   string   `json:"name"`
	OfY    bool     `json:"of_y,omitempty"`
	Values []uint64 `json:"values"`
	// Ends is the element as an edge between two of Square.Vertices, where there are any.
	Ends [2]int `json:"ends"`
	// Shape is the element in the problem's graph, where there is one.
	Shape Shape `json:"shape"`
}
