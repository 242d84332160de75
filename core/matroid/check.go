package matroid

import (
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/internal/english"
)

// Len is the number of elements.
func (s Spec) Len() int {
	switch s.Kind {
	case KindUniform:
		return s.Size
	case KindPartition:
		size := 0
		for _, class := range s.Classes {
			size += len(class)
		}
		return size
	case KindGraphic:
		return len(s.Edges)
	case KindLinear:
		if len(s.Rows) > 0 {
			return len(s.Rows[0])
		}
	}
	return 0
}

// Validate names the first way in which s fails to describe a matroid.
func (s Spec) Validate() error {
	if s.Len() > MaxElements {
		return fmt.Errorf("the matroid has %d elements, which is past the limit of %d", s.Len(), MaxElements)
	}
	switch s.Kind {
	case KindUniform:
		if s.Size < 0 || s.Rank < 0 {
			return fmt.Errorf("a uniform matroid has the size %d and the rank %d, but neither may be negative", s.Size, s.Rank)
		}
		return nil
	case KindPartition:
		return s.validateClasses()
	case KindGraphic:
		if e := slices.IndexFunc(s.Edges, func(e [2]int) bool { return min(e[0], e[1]) < 0 }); e >= 0 {
			return fmt.Errorf("the %s edge joins %d and %d, but vertices are numbered from 0", english.Ordinal(e), s.Edges[e][0], s.Edges[e][1])
		}
		return nil
	case KindLinear:
		if _, err := s.primeField(); err != nil {
			return err
		}
		_, err := width(s.Rows)
		return err
	}
	return fmt.Errorf("there is no kind of matroid %.40q; the kinds are uniform, partition, graphic and linear", s.Kind)
}

func (s Spec) validateClasses() error {
	if len(s.Classes) != len(s.Capacities) {
		return fmt.Errorf("a partition matroid needs a capacity for each class, but has %d for %d", len(s.Capacities), len(s.Classes))
	}
	classOf := make([]int, s.Len()) // plus one
	for i, class := range s.Classes {
		if s.Capacities[i] < 0 {
			return fmt.Errorf("the %s class has the negative capacity %d", english.Ordinal(i), s.Capacities[i])
		}
		for _, e := range class {
			switch {
			case e < 0 || e >= len(classOf):
				return fmt.Errorf("the %s class holds element %d, but the classes must hold each of 0 … %d once", english.Ordinal(i), e, len(classOf)-1)
			case classOf[e] == i+1:
				return fmt.Errorf("the %s class holds element %d twice", english.Ordinal(i), e)
			case classOf[e] != 0:
				return fmt.Errorf("element %d is in both the %s class and the %s", e, english.Ordinal(classOf[e]-1), english.Ordinal(i))
			}
			classOf[e] = i + 1
		}
	}
	return nil
}

func (s Spec) primeField() (*field.Field, error) {
	if s.Prime < 2 {
		return nil, fmt.Errorf("the modulus %d is not prime; a linear matroid needs a prime such as 2", s.Prime)
	}
	return field.Prime(uint64(s.Prime))
}

// Independent reports whether set lists distinct elements that are independent
// in s, which must be valid. It goes by the definition of the kind, and not by
// the matrix that [Represent] builds. To test many sets, use [Spec.Oracle].
func (s Spec) Independent(set []int) bool { return s.Oracle()(set) }

// Oracle prepares [Spec.Independent], so that a test takes time that depends on
// the set alone (and on the number of rows of a given matrix).
func (s Spec) Oracle() func(set []int) bool {
	size, independent := s.Len(), s.definition()
	return func(set []int) bool {
		sorted := slices.Clone(set)
		slices.Sort(sorted)
		if len(set) > 0 && (sorted[0] < 0 || sorted[len(set)-1] >= size) {
			return false
		}
		return len(slices.Compact(sorted)) == len(set) && independent(set)
	}
}

// definition tests sets of distinct elements.
func (s Spec) definition() func(set []int) bool {
	switch s.Kind {
	case KindPartition:
		return s.withinCapacities()
	case KindGraphic:
		return func(set []int) bool {
			f := forest{}
			return !slices.ContainsFunc(set, func(e int) bool { return !f.join(s.Edges[e]) })
		}
	case KindLinear:
		return s.independentColumns()
	default:
		return func(set []int) bool { return len(set) <= s.Rank }
	}
}

func (s Spec) withinCapacities() func(set []int) bool {
	classOf := make([]int, s.Len())
	for i, class := range s.Classes {
		for _, e := range class {
			classOf[e] = i
		}
	}
	return func(set []int) bool {
		used := map[int]int{}
		return !slices.ContainsFunc(set, func(e int) bool {
			used[classOf[e]]++
			return used[classOf[e]] > s.Capacities[classOf[e]]
		})
	}
}

func (s Spec) independentColumns() func(set []int) bool {
	f, err := s.primeField()
	if err != nil {
		return func([]int) bool { return false }
	}
	return func(set []int) bool {
		var basis field.Basis
		basis.Reset(f, len(s.Rows), false)
		column := make([]uint64, len(s.Rows))
		return !slices.ContainsFunc(set, func(e int) bool {
			for i, row := range s.Rows {
				column[i] = f.Int(row[e])
			}
			return !basis.Add(column)
		})
	}
}
