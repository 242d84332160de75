// Package treedec makes and checks tree decompositions.
package treedec

// Decomposition is a tree whose nodes are bags of vertices.
type Decomposition struct {
	Bags  [][]int  `json:"bags"`
	Edges [][2]int `json:"edges"` // pairs of indices into Bags
}

// Width is the size of the largest bag, less one.
func (d *Decomposition) Width() int {
	largest := 0
	for _, bag := range d.Bags {
		largest = max(largest, len(bag))
	}
	return largest - 1
}
