package subgraph

import (
	"cmp"
	"iter"
	"slices"
	"sort"

	"repsets/core/internal/problem"
)

// records is a list of tuples of one width, held flat.
type records struct {
	run   *problem.Run
	width int
	data  []int32
}

func (r *records) len() int { return len(r.data) / r.width }

func (r *records) at(i int) []int32 { return r.data[i*r.width:][:r.width] }

func (r *records) add(first []int32, rest ...int32) {
	if len(r.data)+r.width > cap(r.data) {
		r.run.Reserve(int64(len(r.data)) * 8)
		r.data = slices.Grow(r.data, len(r.data)/2+16*r.width)
	}
	r.data = append(append(r.data, first...), rest...)
}

// sort orders the records by the given columns, whose values are below n. It is
// stable, and takes O(len + n) for each column.
func (r *records) sort(columns []int, n int) {
	if len(columns) == 0 {
		return
	}
	r.run.Reserve(int64(len(r.data)) * 4)
	spare, next := make([]int32, len(r.data)), make([]int, n+1)
	for _, column := range slices.Backward(columns) {
		clear(next)
		for at := column; at < len(r.data); at += r.width {
			next[r.data[at]+1] += r.width
		}
		for v := range n {
			next[v+1] += next[v]
		}
		for record := range slices.Chunk(r.data, r.width) {
			r.run.Tick(1)
			next[record[column]] += copy(spare[next[record[column]]:], record)
		}
		r.data, spare = spare, r.data
	}
}

// compare sets the given columns of record i against the places at of other.
func (r *records) compare(i int, columns []int, other []int32, at []int) int {
	record := r.at(i)
	for c, column := range columns {
		if record[column] != other[at[c]] {
			return cmp.Compare(record[column], other[at[c]])
		}
	}
	return 0
}

// groups yields the start and the end of each run of records that agree on the columns.
func (r *records) groups(columns []int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		for from, to, n := 0, 0, r.len(); from < n; from = to {
			for to < n && r.compare(to, columns, r.at(from), columns) == 0 {
				to++
			}
			if !yield(from, to) {
				return
			}
		}
	}
}

// matching yields the records whose columns, by which they are sorted, equal the places at of other.
func (r *records) matching(columns []int, other []int32, at []int) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		n := r.len()
		i := sort.Search(n, func(i int) bool { return r.compare(i, columns, other, at) >= 0 })
		for i < n && r.compare(i, columns, other, at) == 0 && yield(r.at(i)) {
			i++
		}
	}
}
