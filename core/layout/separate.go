package layout

import (
	"math"
	"math/rand/v2"
)

// makeRoom enlarges a drawing whose inner half has too little area for its vertices.
func makeRoom(at []vec) {
	middle, radii := centre(at), make([]float64, len(at))
	for v, p := range at {
		radii[v] = p.minus(middle).length()
	}
	needed := 0.9 * elbowRoom * math.Sqrt(float64(len(at)))
	scale(at, max(needed/max(median(radii), 0.1), 1))
}

// separate moves each point that is within room of an earlier one to a free
// place nearby. The search widens geometrically, so it takes O(log n) tries.
func separate(at []vec, room float64, random *rand.Rand) {
	// A square of this side holds one point at most, and its rivals lie within two squares of it.
	side := room / 1.415
	square := func(p vec) [2]int64 { return [2]int64{int64(math.Floor(p.x / side)), int64(math.Floor(p.y / side))} }
	taken := make(map[[2]int64]vec, len(at))
	free := func(p vec) bool {
		home := square(p)
		for _, dx := range [...]int64{0, -1, 1, -2, 2} {
			for _, dy := range [...]int64{0, -1, 1, -2, 2} {
				if q, ok := taken[[2]int64{home[0] + dx, home[1] + dy}]; ok && p.minus(q).length() < room {
					return false
				}
			}
		}
		return true
	}
	for v, wanted := range at {
		for reach := room / 2; !free(at[v]); reach *= 1.2 {
			at[v] = wanted.plus(anywhere(random).unit().times(reach))
		}
		taken[square(at[v])] = at[v]
	}
}
