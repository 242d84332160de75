package matroid

// Kind says how a [Spec] describes its matroid.
type Kind string

// The kinds of matroid that a file can name.
const (
	KindUniform   Kind = "uniform"
	KindPartition Kind = "partition"
	KindGraphic   Kind = "graphic"
	KindLinear    Kind = "linear"
)

// Spec is a matroid as files and documents write it. Elements are numbered from 0.
type Spec struct {
	Kind Kind `json:"kind"`

	Size int `json:"size,omitempty"` // uniform: any Rank of Size elements are independent
	Rank int `json:"rank,omitempty"`

	Classes    [][]int `json:"classes,omitempty"` // partition: at most Capacities[i] elements of Classes[i]
	Capacities []int   `json:"capacities,omitempty"`

	Edges [][2]int `json:"edges,omitempty"` // graphic: the forests

	Prime int64     `json:"prime,omitempty"` // linear: independent columns of Rows, modulo Prime
	Rows  [][]int64 `json:"rows,omitempty"`
}
