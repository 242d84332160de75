package trace

// MaxListed is the most sets of one part's list that a trace shows.
const MaxListed = 4

// Block shows χ(A) as a product. A block cuts the elements into parts and has a few
// sets on each, and it stands for all the unions of one set from each part.
type Block struct {
	Index    int `json:"index"`
	Function int `json:"function,omitempty"` // the hash function, in a hashed collection
	// Shared lists the elements that all the candidates have. They are in no part, and count as members of every union.
	Shared []int  `json:"shared"`
	Parts  []Part `json:"parts"`
	// Takers has, for each union of the parts' Sets, the candidate that takes it. The last part turns fastest.
	Takers []int `json:"takers"`
}

// Part is a part of a block, as a candidate A sees it.
type Part struct {
	Elements []int `json:"elements"` // those of A that fall into it
	// In a hashed collection they have these Values, and the part is the values from From up to To.
	Values []int `json:"values,omitempty"`
	From   int   `json:"from,omitempty"`
	To     int   `json:"to,omitempty"`

	// Of its Size sets, Listed contain the Elements. Sets has up to MaxListed of those.
	Size   int       `json:"size"`
	Listed int       `json:"listed"`
	Sets   []PartSet `json:"sets"`
}

// PartSet is one of a part's sets.
type PartSet struct {
	Index   int   `json:"index"`
	Members []int `json:"members"` // only those that the cell's candidates use
}
