package layout

import (
	"math"
	"math/rand/v2"
)

// vec is a point, a direction or a complex number. Every product is converted
// before it is added, which forbids a fused multiply-add, so that all machines
// draw the same picture.
type vec struct{ x, y float64 }

func (a vec) plus(b vec) vec      { return vec{a.x + b.x, a.y + b.y} }
func (a vec) minus(b vec) vec     { return vec{a.x - b.x, a.y - b.y} }
func (a vec) times(s float64) vec { return vec{float64(a.x * s), float64(a.y * s)} }
func (a vec) dot(b vec) float64   { return float64(a.x*b.x) + float64(a.y*b.y) }
func (a vec) cross(b vec) float64 { return float64(a.x*b.y) - float64(a.y*b.x) }
func (a vec) length() float64     { return math.Sqrt(a.dot(a)) }
func (a vec) mirror() vec         { return vec{a.x, -a.y} }

// turn is the complex product.
func (a vec) turn(b vec) vec { return vec{a.mirror().dot(b), a.mirror().cross(b)} }

func (a vec) unit() vec {
	if l := a.length(); l > 1e-9 {
		return a.times(1 / l)
	}
	return vec{1, 0}
}

// root is the direction at half a's angle.
func (a vec) root() vec {
	if half := a.unit().plus(vec{1, 0}); half.length() > 1e-6 {
		return half.unit()
	}
	return vec{0, 1}
}

// anywhere is a random point with both coordinates between −½ and ½.
func anywhere(random *rand.Rand) vec {
	return vec{float64(random.Float64()) - 0.5, float64(random.Float64()) - 0.5}
}

// toSegment is the distance from p to the segment ab, or limit if that is less.
func toSegment(p, a, b vec, limit float64) float64 {
	along, off := b.minus(a), p.minus(a)
	span := along.dot(along)
	if side := along.cross(off); side*side > limit*limit*span {
		return limit
	}
	t := min(max(off.dot(along)/(span+1e-12), 0), 1)
	return min(off.minus(along.times(t)).length(), limit)
}

func crosses(a, b, c, d vec) bool {
	ab, cd := b.minus(a), d.minus(c)
	return ab.cross(c.minus(a))*ab.cross(d.minus(a)) < 0 && cd.cross(a.minus(c))*cd.cross(b.minus(c)) < 0
}

func bounds(at []vec) (low, high vec) {
	for v, p := range at {
		if v == 0 {
			low, high = p, p
		}
		low, high = vec{min(low.x, p.x), min(low.y, p.y)}, vec{max(high.x, p.x), max(high.y, p.y)}
	}
	return low, high
}

func centre(at []vec) (sum vec) {
	for _, p := range at {
		sum = sum.plus(p)
	}
	return sum.times(1 / float64(len(at)))
}

func turn(at []vec, by vec) {
	for v := range at {
		at[v] = at[v].turn(by)
	}
}

func scale(at []vec, by float64) { turn(at, vec{by, 0}) }
