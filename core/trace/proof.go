package trace

import "repsets/core/graph"

// Case is a step in the proof that every Y which avoids a dropped set also avoids a kept one.
// Y is known to hold the elements chosen on the way here, and Kept has none of them.
// So Kept serves Y, unless Y holds one of its elements too, and each of those is a branch.
type Case struct {
	// Element is the one chosen last, and Name its label. The root has neither.
	Element int    `json:"element"`
	Name    string `json:"name,omitempty"`
	Kept    Piece  `json:"kept"`
	// Branches is empty where Y is full, or where Kept has no element that Y may hold.
	Branches []Case `json:"branches,omitempty"`
	// Cut says that there are branches, but too many to list.
	Cut bool `json:"cut,omitempty"`
}

// Swap is a whole solution through a dropped set, and the kept set that takes its place.
type Swap struct {
	Say Say `json:"say"`
	// Whole says that Rest makes a solution of either set. Otherwise none was
	// found through the dropped set, Y is just one that it fits, and Say tells so.
	Whole bool `json:"whole"`
	// Rest is the solution without the set, and Y is all that the cell can tell of Rest.
	Rest Shape      `json:"rest"`
	Y    GridColumn `json:"y"`
	// Kept has the Index −1 if no Y fits the dropped set, so that nothing need take its place.
	Dropped Piece `json:"dropped"`
	Kept    Piece `json:"kept"`
	// Before and After are the weights of the whole solution with each.
	Before graph.Weight `json:"before"`
	After  graph.Weight `json:"after"`
}
