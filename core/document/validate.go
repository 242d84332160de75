package document

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/treedec"
)

// The limits on what a document may claim. Each bounds a number that costs a
// few bytes to write, but that a reader would allocate or count up to.
const (
	maxElements   = graph.MaxVertices
	maxMatroids   = 1000
	maxCoordinate = 1e15
)

func (d *Document) validate() error {
	n := d.Graph.N()
	return cmp.Or(
		upTo("k", d.K, graph.MaxEdges),
		upTo("step", d.Step, math.MaxInt),
		checkDensity(d.X),
		d.Collection.Validate(),
		upTo("the balance c", d.Balance, graph.MaxVertices),
		within("the graph", d.Graph.validate()),
		within("the pattern", d.Pattern.validate()),
		checkDistinct("terminal", d.Terminals, n),
		checkDistinct("eliminated vertex", d.Order, n),
		within("the decomposition", checkDecomposition(d.Decomposition, n)),
		d.Lab.validate())
}

func within(place string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("in %s, %w", place, err)
}

func upTo(what string, value, most int) error {
	if value < 0 || value > most {
		return fmt.Errorf("%s is %d, but must lie between 0 and %d", what, value, most)
	}
	return nil
}

func checkDensity(x float64) error {
	if !(x >= 0 && x <= 1) {
		return fmt.Errorf("x is %v, but must lie between 0 and 1", x)
	}
	return nil
}

// checkIndices requires every entry of the lists to be one of 0 … n−1.
func checkIndices(what string, n int, lists ...[]int) error {
	for _, list := range lists {
		for _, i := range list {
			if i < 0 || i >= n {
				return fmt.Errorf("%s %d is out of range: there can be %d, numbered from 0", what, i, n)
			}
		}
	}
	return nil
}

func checkPairs(what string, n int, pairs [][2]int) error {
	for i := range pairs {
		if err := checkIndices(what, n, pairs[i][:]); err != nil {
			return err
		}
	}
	return nil
}

func checkDistinct(what string, list []int, n int) error {
	sorted := slices.Sorted(slices.Values(list))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return fmt.Errorf("%s %d is listed twice", what, sorted[i])
		}
	}
	return checkIndices(what, n, list)
}

func checkPoints(points []graph.Point) error {
	for v, p := range points {
		if !(math.Abs(p.X) <= maxCoordinate && math.Abs(p.Y) <= maxCoordinate) {
			return fmt.Errorf("vertex %d lies at (%v, %v), which is too far out", v, p.X, p.Y)
		}
	}
	return nil
}

func (d *Drawing) validate() error {
	if len(d.Positions) > 0 && len(d.Positions) != d.N() {
		return fmt.Errorf("there are %d positions for %d vertices", len(d.Positions), d.N())
	}
	return cmp.Or(d.Validate(), checkPoints(d.Positions))
}

func checkDecomposition(d *treedec.Decomposition, n int) error {
	if d == nil {
		return nil
	}
	return cmp.Or(checkIndices("vertex", n, d.Bags...), checkPairs("bag", len(d.Bags), d.Edges))
}

func (l *Lab) validate() error {
	if w := l.Family.Weights; len(w) > 0 && len(w) != len(l.Family.Sets) {
		return fmt.Errorf("the family has %d weights for %d sets", len(w), len(l.Family.Sets))
	}
	if slices.ContainsFunc(l.Family.Weights, func(w graph.Weight) bool { return w < 0 || w > graph.MaxWeight }) {
		return fmt.Errorf("the family's weights must lie between 0 and %v", graph.MaxWeight)
	}
	return cmp.Or(
		l.Families.validate(),
		l.Search.validate(),
		upTo("q", l.Family.Q, maxElements),
		within("the family", checkIndices("element", maxElements, l.Family.Sets...)),
		within("the blocks", checkIndices("element", maxElements, l.Blocks...)),
		within("the collection", l.Collection.validate()))
}

func (m *Matroids) validate() error {
	if len(m.Specs) > maxMatroids || len(m.Names) > maxElements {
		return errors.New("the Lab is past the limit of 1,000 matroids over 200,000 elements")
	}
	if len(m.Positions) > len(m.Specs) {
		return fmt.Errorf("there are %d drawings for %d matroids", len(m.Positions), len(m.Specs))
	}
	for i, spec := range m.Specs {
		var drawn []graph.Point
		if i < len(m.Positions) {
			drawn = m.Positions[i]
		}
		if err := cmp.Or(checkSpec(spec, len(drawn)), checkPoints(drawn)); err != nil {
			return within(fmt.Sprintf("matroid %d", i+1), err)
		}
	}
	return nil
}

// checkSpec checks the shape of a matroid whose drawing has that many vertices, or 0 if it has none.
func checkSpec(s matroid.Spec, drawn int) error {
	switch {
	case !slices.Contains([]matroid.Kind{matroid.KindUniform, matroid.KindPartition, matroid.KindGraphic, matroid.KindLinear}, s.Kind):
		return fmt.Errorf("the kind %.40q is none of uniform, partition, graphic and linear", s.Kind)
	case len(s.Capacities) != len(s.Classes):
		return fmt.Errorf("there are %d capacities for %d classes", len(s.Capacities), len(s.Classes))
	}
	for i, row := range s.Rows {
		if len(row) != len(s.Rows[0]) {
			return fmt.Errorf("row %d has %d entries, but row 1 has %d", i+1, len(row), len(s.Rows[0]))
		}
	}
	for _, capacity := range s.Capacities {
		if err := upTo("a capacity", capacity, maxElements); err != nil {
			return err
		}
	}
	return cmp.Or(
		upTo("the size", s.Size, maxElements),
		upTo("the rank", s.Rank, maxElements),
		checkIndices("element", maxElements, s.Classes...),
		checkPairs("vertex", cmp.Or(drawn, graph.MaxVertices), s.Edges))
}

func (c *Collection) validate() error {
	return cmp.Or(
		upTo("n", c.N, maxElements),
		upTo("p", c.P, maxElements),
		upTo("q", c.Q, maxElements),
		upTo("s", c.S, maxElements),
		checkDensity(c.X),
		checkIndices("element", c.N, c.A, c.B),
		checkIndices("removed set", math.MaxInt32, c.Removed))
}
