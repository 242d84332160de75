// Package indices makes lists of positions.
package indices

// First lists 0 … n−1.
func First(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
