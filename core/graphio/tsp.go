package graphio

import (
	"math"
	"strconv"
	"strings"

	"repsets/core/graph"
)

// distances has TSPLIB's rules for the weight of an edge between two points. The conversions keep a product from being fused, which would differ by platform.
func distances() map[string]func(a, b graph.Point) float64 {
	squared := func(a, b graph.Point) float64 { return float64((a.X-b.X)*(a.X-b.X)) + float64((a.Y-b.Y)*(a.Y-b.Y)) }
	return map[string]func(a, b graph.Point) float64{
		"EUC_2D":  func(a, b graph.Point) float64 { return math.Round(math.Sqrt(squared(a, b))) },
		"CEIL_2D": func(a, b graph.Point) float64 { return math.Ceil(math.Sqrt(squared(a, b))) },
		"ATT":     func(a, b graph.Point) float64 { return math.Ceil(math.Sqrt(squared(a, b) / 10)) },
		"MAN_2D":  func(a, b graph.Point) float64 { return math.Round(math.Abs(a.X-b.X) + math.Abs(a.Y-b.Y)) },
		"MAX_2D":  func(a, b graph.Point) float64 { return math.Round(max(math.Abs(a.X-b.X), math.Abs(a.Y-b.Y))) },
		"GEO":     onTheGlobe,
	}
}

// onTheGlobe takes latitudes and longitudes as degrees.minutes, with TSPLIB's own values of π and of the Earth's radius.
func onTheGlobe(a, b graph.Point) float64 {
	radians := func(x float64) float64 {
		degrees, minutes := math.Modf(x)
		return 3.141592 * (degrees + 5*minutes/3) / 180
	}
	across := math.Cos(radians(a.Y) - radians(b.Y))
	cosine := ((1+across)*math.Cos(radians(a.X)-radians(b.X)) - (1-across)*math.Cos(radians(a.X)+radians(b.X))) / 2
	return math.Floor(6378.388*math.Acos(max(min(cosine, 1), -1)) + 1)
}

// points reads a line "number x y" for each vertex.
func (r *tsplibReader) points() {
	n := r.b.Graph.N()
	for i := 0; i < n && r.err == nil; i++ {
		if !r.nextData() || !r.numeric() {
			r.fail("there are points for %d of the %d vertices", i, n)
		}
		if v := r.index("vertex", n); r.err == nil {
			d := &r.b.details[v]
			repeated := d.hasX && !r.placed
			r.b.describeVertex(v, "x", r.word())
			if r.b.describeVertex(v, "y", r.word()); !d.hasX || !d.hasY || repeated {
				r.fail("each vertex needs one line with its x and y")
			}
		}
	}
	r.placed = true
}

// joinPoints makes the complete graph on the points.
func (r *tsplibReader) joinPoints() {
	b, distance := r.b, distances()[r.rule]
	if distance == nil {
		r.fail("the EDGE_WEIGHT_TYPE %.40q is not read", r.rule)
	}
	for v := 0; v < b.Graph.N() && r.err == nil; v++ {
		for u := range v {
			r.check(b.weighted(u, v, twoWay, strconv.FormatFloat(distance(b.details[u].at, b.details[v].at), 'f', 0, 64)))
		}
	}
	r.listed = true
}

// matrix reads the weights of a complete graph. Line ends mean nothing here, and 0 is a weight like any other.
func (r *tsplibReader) matrix() {
	b, layout := r.b, r.layout
	full, diagonal := layout == "FULL_MATRIX", strings.Contains(layout, "_DIAG")
	shape := strings.Replace(layout, "_DIAG", "", 1)
	if !full && !is(shape, "UPPER_ROW", "LOWER_ROW", "UPPER_COL", "LOWER_COL") {
		r.fail("the EDGE_WEIGHT_FORMAT %.40q is not read", layout)
	}
	upper := is(shape, "UPPER_ROW", "LOWER_COL")
	b.twice, r.listed = full, true
	for u := 0; u < b.Graph.N() && r.err == nil; u++ {
		for v := 0; v < b.Graph.N() && r.err == nil; v++ {
			if !full && (u == v && !diagonal || u != v && upper != (u < v)) {
				continue
			}
			if entry := r.token(); !isNumber(entry) {
				r.fail("the weights end in row %d", u+1)
			} else if u != v {
				r.check(b.weighted(u, v, map[bool]sense{false: twoWay}[full], entry))
			}
		}
	}
	r.end()
	if b.Graph.Directed = r.kind == "ATSP"; full && r.err == nil && !b.Graph.Directed {
		b.fold("the matrix is")
	}
}
