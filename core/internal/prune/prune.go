// Package prune is the bridge from a problem's cell to the methods of pruning.
//
// A problem makes one [Pruner] for its run and one [Row] for each stage of its
// table. For each cell it fills a [Batch] with candidates and calls
// [Row.Prune], which sorts them, drops duplicates and sifts the rest:
//
//	row := pruner.Row(p, q)
//	for each cell:
//		gather(batch)
//		kept := row.Prune(batch)
//		table[cell] = batch.Pick(kept)
//		run.Trace.Cell(…, func() trace.Replay { return row.Replay(gather(new batch), story) })
package prune

import (
	"errors"

	"repsets/core/internal/problem"
	"repsets/core/internal/sieve"
	"repsets/core/internal/subset"
	"repsets/core/matroid"
)

// Config says how a run prunes.
type Config struct {
	// Method is the request's. Auto prunes by witness, with little patience, or
	// by linear algebra where there is a Matroid.
	Method problem.Method
	// Universe is the number of elements. Without a Matroid, any p+q of them are independent.
	Universe int
	// Matroid, if not nil, says which sets are independent, and the method is
	// Linear or None. Its rank is at most p+q in every row.
	Matroid *matroid.Matroid
	// Independent, if not nil, stands in for Matroid's own test when a Y is tried
	// against a cell, so that the outcome owes nothing to a random truncation.
	Independent func(set []int) bool
	// Heaviest keeps a max-representative family in place of a min-representative one.
	Heaviest bool
	// InOrder judges sets of equal weight in the order they were added, even where another would prune more.
	InOrder bool

	// X and Seed are the request's.
	X    float64
	Seed uint64
	// Steps is the most prunings that one solution passes through. Random
	// separating collections are sized so that all of them together fail with
	// probability at most 2⁻³⁰. With 0 or 1 they aim at a small family, and
	// otherwise at a fast dynamic program.
	Steps int
	// EveryY makes the error bound hold for all Y at once, where the pruned
	// family is itself the answer.
	EveryY bool
}

// Pruner prunes the cells of one run, on one goroutine.
type Pruner struct {
	Config
	run      *problem.Run
	sorter   sorter
	kept     []int
	largestQ int
	rows     int

	witness     *sieve.Witness
	collections *sieve.Collections
	separating  *sieve.Separating
	matroids    map[int]*matroid.Matroid // by p+q
	linear      map[int]*sieve.Linear
}

// New makes a pruner.
func New(run *problem.Run, config Config) *Pruner {
	pr := &Pruner{Config: config, run: run, matroids: map[int]*matroid.Matroid{}, linear: map[int]*sieve.Linear{}}
	if pr.Matroid != nil {
		pr.Universe = pr.Matroid.Len()
		if pr.Independent == nil {
			pr.Independent = pr.Matroid.Independent
		}
	}
	pr.collections = &sieve.Collections{Meter: run, Universe: pr.Universe, X: pr.X, Seed: pr.Seed, Steps: pr.Steps, EveryY: pr.EveryY, Memory: run.Memory}
	if pr.Method == problem.Separating && pr.X != 0 {
		run.Advice = "leave x at its default, " + run.Advice
	}
	pr.separating = sieve.NewSeparating(pr.collections, 0, false)
	pr.witness = sieve.NewWitness(run, pr.patience(), false)
	return pr
}

// patience is the number of steps after which a search for a witness gives up.
func (pr *Pruner) patience() int {
	if pr.Method == problem.Auto {
		return 1 << 10
	}
	return 1 << 20
}

// method is the one that prunes, which is never Auto.
func (pr *Pruner) method() problem.Method {
	switch {
	case pr.Matroid != nil && pr.Method != problem.None:
		return problem.Linear
	case pr.Method == problem.Auto:
		return problem.Witness
	}
	return pr.Method
}

// ErrorBound is the chance that the cells pruned so far have lost a given solution.
func (pr *Pruner) ErrorBound() float64 {
	switch {
	case pr.collections.Gambled:
		return sieve.Failure
	case pr.Matroid != nil && pr.method() == problem.Linear:
		return min(pr.Matroid.ErrorBound()*pr.completions(), 1)
	}
	return 0
}

// completions is the number of Y that the error bound has to cover.
func (pr *Pruner) completions() float64 {
	if !pr.EveryY {
		return 1
	}
	total, ofSize := 1.0, 1.0
	for size := 1; size <= min(pr.largestQ, pr.Universe) && total < 1e30; size++ {
		ofSize = ofSize * float64(pr.Universe-size+1) / float64(size)
		total += ofSize
	}
	return total
}

// matroid is the one in which the linear method works for sets and completions of rank elements together.
func (pr *Pruner) matroid(rank int) *matroid.Matroid {
	if pr.Matroid != nil {
		return pr.Matroid
	}
	if pr.matroids[rank] == nil {
		pr.run.Reserve(subset.Times(int64(pr.Universe), int64(min(rank, pr.Universe)), 8))
		m, err := matroid.Represent(pr.run.Context(), rank, 0, matroid.Spec{Kind: matroid.KindUniform, Size: pr.Universe, Rank: rank})
		if errors.Is(err, matroid.ErrTooLarge) {
			err = &problem.LimitError{Cause: err.Error() + "; " + pr.run.Advice}
		}
		pr.run.Must(err)
		pr.matroids[rank] = m
	}
	return pr.matroids[rank]
}

// JudgeLine is the line of pseudocode that judges a candidate A, without its indent.
func (pr *Pruner) JudgeLine() string {
	switch pr.method() {
	case problem.Witness:
		return "keep A if a Y avoids A and hits all kept"
	case problem.Separating:
		return "keep A if χ(A) has a free set, else drop it"
	case problem.Linear:
		return "keep A if its vector is independent"
	default:
		return "keep A unless it repeats a kept set"
	}
}

// Row prunes cells of p-sets to q-representative families. Its cells share
// their random choices, so none of them may be built from another.
type Row struct {
	P, Q   int
	pruner *Pruner
	stage  int
}

// Row starts a row. It costs nothing until a cell is pruned.
func (pr *Pruner) Row(p, q int) *Row {
	pr.rows, pr.largestQ = pr.rows+1, max(pr.largestQ, q)
	return &Row{P: p, Q: q, pruner: pr, stage: pr.rows}
}

// Bound is C(p+q, p), the most sets that a cell needs.
func (r *Row) Bound() int64 { return subset.Count(r.P+r.Q, r.P) }

// Prune returns the indices in b of a representative subfamily, best first, and
// adds the cell to the run's statistics. The pruner's next Prune overwrites them.
func (r *Row) Prune(b *Batch) []int {
	pr := r.pruner
	pr.sorter.order(b, pr)
	pr.sorter.dropDuplicates(b, nil)
	pr.kept = r.sift(r.sieve(false), b, pr.sorter.distinct, pr.kept[:0])
	for i, place := range pr.kept {
		pr.kept[i] = int(pr.sorter.distinct[place])
	}
	pr.run.Count(b.Len(), len(pr.kept))
	return pr.kept
}

// sift appends to kept the places in order that s keeps, which without a sieve is all of them.
func (r *Row) sift(s sieve.Sieve, b *Batch, order []int32, kept []int) []int {
	if s != nil {
		return s.Sift(sieve.Family{P: r.P, Elements: b.elements, Order: order}, r.Q, kept)
	}
	for place := range order {
		kept = append(kept, place)
	}
	return kept
}

// sieve is nil for the method None. One that explains itself is the caller's own.
func (r *Row) sieve(explain bool) sieve.Sieve {
	pr, rank := r.pruner, r.P+r.Q
	switch method := pr.method(); {
	case method == problem.Witness && explain:
		return sieve.NewWitness(pr.run, pr.patience(), true)
	case method == problem.Witness:
		return pr.witness
	case method == problem.Separating && explain:
		return sieve.NewSeparating(pr.collections, r.stage, true)
	case method == problem.Separating:
		pr.separating.SetStage(r.stage)
		return pr.separating
	case method == problem.Linear && explain:
		return sieve.NewLinear(pr.run, pr.matroid(rank), true)
	case method == problem.Linear:
		if pr.linear[rank] == nil {
			pr.linear[rank] = sieve.NewLinear(pr.run, pr.matroid(rank), false)
		}
		return pr.linear[rank]
	}
	return nil
}
