package subgraph

import (
	"math"
	"slices"
)

// findMoves pairs the cells of the two tables that agree on the vertices they
// share, and places the introduced vertices in every way that keeps the pattern's edges.
func (st *stage) findMoves() {
	p := st.newPlacer(st.placed, math.MaxInt64)
	st.moves = records{run: st.run, width: len(st.placed) + 2}
	ofLeft := len(st.left.bag)
	var shared, own []int // places in right's bag
	var sharedAt []int    // places in placed
	for i, at := range places(st.placed, st.right.bag) {
		if at < ofLeft {
			shared = append(shared, i)
			sharedAt = append(sharedAt, at)
		} else {
			own = append(own, i)
		}
	}
	partners := records{run: st.run, width: len(st.right.bag) + 1}
	for cell := range st.right.cells() {
		partners.add(st.right.image(cell), int32(cell))
	}
	partners.sort(shared, st.graph.N())
	var left, right int32
	more := true
	record := func() bool {
		st.moves.add(p.image, left, right)
		return !st.enough()
	}
	for ; more && int(left) < st.left.cells(); left++ {
		copy(p.image, st.left.image(int(left)))
		for partner := range partners.matching(shared, p.image, sharedAt) {
			st.run.Tick(1 + len(own))
			placed := 0
			for placed < len(own) && p.place(ofLeft+placed, partner[own[placed]]) {
				placed++
			}
			right = partner[len(partner)-1]
			if placed == len(own) && !p.extend(ofLeft+placed, record) {
				more = false
				break
			}
		}
	}
	st.moves.sort(st.key, st.graph.N())
}

// plenty is the number of moves past which the last step takes the first that leads to a copy.
const plenty = 1 << 12

// enough reports whether the latest move completes the pattern, in a step that has plenty.
func (st *stage) enough() bool {
	count := st.moves.len()
	if st.row.Q > 0 || count < plenty {
		return false
	}
	st.gather(st.batch, count-1, count, nil)
	return st.batch.Len() > 0
}

// places gives the place in all of each of some.
func places(all, some []int) []int {
	at := make([]int, len(some))
	for i, x := range some {
		at[i] = slices.Index(all, x)
	}
	return at
}
