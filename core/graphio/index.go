package graphio

import "strings"

// index finds a vertex by its identifier. Large files mostly number their
// vertices, as 7 or as n7, and a table finds a number several times sooner than a map does.
type index struct {
	stem     string  // what comes before the number in the first identifier
	byNumber []int32 // one more than the vertex, or 0
	byName   map[string]int
}

// number reads an identifier that is the stem and up to six digits, with no leading zero.
func (x *index) number(id string) (n int, ok bool) {
	if id, ok = strings.CutPrefix(id, x.stem); !ok || id == "" || len(id) > 6 || id[0] == '0' && len(id) > 1 {
		return 0, false
	}
	for i := range len(id) {
		if id[i] < '0' || id[i] > '9' {
			return 0, false
		}
		n = 10*n + int(id[i]-'0')
	}
	return n, true
}

func (x *index) find(id string) (v int, ok bool) {
	n, small := x.number(id)
	switch {
	case !small:
		v, ok = x.byName[id]
	case n < len(x.byNumber):
		v, ok = int(x.byNumber[n])-1, x.byNumber[n] > 0
	}
	return v, ok
}

func (x *index) add(id string, v int) {
	if x.byNumber == nil && x.byName == nil {
		x.stem = strings.TrimRight(id, "0123456789")
	}
	if n, small := x.number(id); small {
		x.byNumber = append(x.byNumber, make([]int32, max(n+1-len(x.byNumber), 0))...)
		x.byNumber[n] = int32(v + 1)
		return
	}
	if x.byName == nil {
		x.byName = map[string]int{}
	}
	x.byName[id] = v
}
