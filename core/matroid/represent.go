package matroid

import (
	"context"
	"fmt"
	"slices"

	"repsets/core/field"
	"repsets/internal/english"
)

// Represent builds the direct sum of specs (often just one), truncated to at most
// the given rank. Given matrices must share their prime.
//
// It takes the smallest prime field that holds every part, so that the numbers
// are easy to read, and then the result is exact. It takes a large field where a
// given prime is too small for a uniform part, or where the sum has to be
// truncated at random; a uniform matroid alone never has to be.
func Represent(ctx context.Context, rank int, seed uint64, specs ...Spec) (*Matroid, error) {
	if rank < 0 {
		return nil, fmt.Errorf("a matroid cannot be truncated to rank %d", rank)
	}
	specs = slices.Clone(specs)
	parts := make([]*Matroid, len(specs))
	var needs needs
	for i := range specs {
		var err error
		if parts[i], err = needs.include(ctx, &specs[i], rank); err != nil {
			return nil, within(specs, i, err)
		}
	}
	f := needs.field(rank)
	for i, s := range specs {
		var err error
		switch s.Kind {
		case KindUniform:
			parts[i], err = Uniform(f, s.Size, s.Rank)
		case KindPartition:
			parts[i], err = Partition(f, s.Classes, s.Capacities)
		case KindGraphic:
			parts[i], err = Graphic(f, s.Edges)
		}
		if err != nil {
			return nil, within(specs, i, err)
		}
	}
	if len(parts) == 1 {
		return parts[0].Truncate(ctx, rank, seed)
	}
	sum, err := DirectSum(parts...)
	if err != nil {
		return nil, err
	}
	return sum.Truncate(ctx, rank, seed)
}

func within(specs []Spec, i int, err error) error {
	if len(specs) == 1 {
		return err
	}
	return fmt.Errorf("the %s matroid: %w", english.Ordinal(i), err)
}

// needs is what the parts of a sum ask of its field.
type needs struct {
	given *field.Field // of the given matrices
	order int
	rank  int
}

// include checks s and lowers a uniform one to the rank wanted. If s is a given
// matrix, whose rank only elimination tells, it returns that.
func (n *needs) include(ctx context.Context, s *Spec, wanted int) (*Matroid, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	switch s.Kind {
	case KindUniform:
		s.Rank = min(s.Rank, s.Size, wanted)
		n.order, n.rank = max(n.order, orderFor(s.Size, s.Rank)), n.rank+s.Rank
	case KindPartition:
		for i, class := range s.Classes {
			n.order = max(n.order, orderFor(len(class), s.Capacities[i]))
		}
		n.rank += s.partitionRank()
	case KindGraphic:
		n.rank += len(spanning(s.Edges))
	case KindLinear:
		m, err := s.matrix(ctx)
		if err != nil {
			return nil, err
		}
		if n.given != nil && n.given.Order() != m.field.Order() {
			return nil, fmt.Errorf("it is over %v and an earlier one over %v, but they need one field", m.field, n.given)
		}
		n.given, n.rank = m.field, n.rank+m.rank
		return m, nil
	}
	return nil, nil
}

// mersenne is the prime 2⁶¹ − 1.
const mersenne = 1<<61 - 1

func (n *needs) field(wanted int) *field.Field {
	switch {
	case n.given != nil && n.given.Order() >= uint64(n.order):
		return n.given
	case n.given != nil:
		return n.given.Large()
	case n.rank <= wanted:
		return field.AtLeast(uint32(n.order))
	}
	f, _ := field.Prime(mersenne)
	return f
}

func (s Spec) partitionRank() (rank int) {
	for i, class := range s.Classes {
		rank += min(len(class), s.Capacities[i])
	}
	return rank
}

func (s Spec) matrix(ctx context.Context) (*Matroid, error) {
	f, err := s.primeField()
	if err != nil {
		return nil, err
	}
	rows := make([][]uint64, len(s.Rows))
	for i, row := range s.Rows {
		rows[i] = make([]uint64, len(row))
		for e, x := range row {
			rows[i][e] = f.Int(x)
		}
	}
	return Linear(ctx, f, rows)
}
