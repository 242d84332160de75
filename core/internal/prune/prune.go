// Package prune prunes cells whose candidates are sets of one size.
//
// A problem makes one [Pruner] for its run and one [Row] for each stage of its
// table. For each cell it fills a [Batch] with candidates and calls
// [Row.Prune], which sorts them, drops duplicates and sifts the rest:
//
//	row := pruner.Row(p, q)
//	for each cell:
//		gather(batch)
//		table[cell] = batch.Pick(row.Prune(batch))
//		row.Record(place, gather, story)
//
// [Row.Record] describes the cell to package cell. It supplies what all families
// of sets have in common, which is their Ys and their vectors.
package prune

import (
	"errors"
	"slices"
	"strings"

	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/internal/sieve"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

// Config says how a run prunes.
type Config struct {
	Method problem.Method
	// Universe is the number of elements.
	Universe int
	// Specs lists the matroids in which a set and a Y must be independent together.
	// Without any, they only have to be disjoint. They decide what fits in a trace,
	// which therefore owes nothing to a random truncation.
	Specs []matroid.Spec
	// Matroids has their matrices, for the linear method. Each has rank p+q in every row.
	Matroids []*matroid.Matroid
	// Heaviest keeps a max-representative family in place of a min-representative one.
	Heaviest bool
	// InOrder judges sets of equal weight in the order they were added, even where another would prune more.
	InOrder bool

	// Collection, X and Seed are the request's.
	Collection problem.Collection
	X          float64
	Seed       uint64
	// Steps is the most prunings that one solution passes through. Random
	// separating collections are sized so that all of them together fail with
	// probability at most 2⁻³⁰. With 0 or 1 they aim at a small family, and
	// otherwise at a fast dynamic program.
	Steps int
	// EveryY makes the error bound hold for all Y at once, where the pruned
	// family is itself the answer.
	EveryY bool
}

// Pruner prunes the cells of one run, on one goroutine. [Row.Fill] gives each other goroutine its own.
type Pruner struct {
	Method sieve.Method
	// Table holds the cells that have been recorded.
	Table *cell.Table

	config   Config
	run      *problem.Run
	setting  sieve.Setting
	sieve    sieve.Sieve                // nil if only duplicates are dropped
	uniform  map[int][]*matroid.Matroid // by rank
	rows     int
	largestQ int

	// The cell that was pruned last is still in these.
	batch  *Batch // only after Fill
	sorter sorter
	kept   []int
}

const densityAdvice = "leave x at its default, "

// New makes a pruner. It stops the run if there is no such method.
func New(run *problem.Run, config Config) *Pruner {
	method, err := sieve.Lookup(config.Method)
	run.Must(err)
	if config.Method == problem.Separating && config.X != 0 {
		run.Advice = densityAdvice + strings.TrimPrefix(run.Advice, densityAdvice)
	}
	pr := &Pruner{Method: method, Table: cell.NewTable(run), config: config, run: run, uniform: map[int][]*matroid.Matroid{}, batch: NewBatch(run, 0)}
	pr.setting = sieve.Setting{Meter: run, Matroids: pr.matroids, Collections: &sieve.Collections{
		Meter: run, Universe: config.Universe, X: config.X, Seed: config.Seed, Steps: config.Steps, EveryY: config.EveryY, Memory: run.Memory,
		Name: config.Collection, Advice: run.Advice, Shelf: &sieve.Shelf{},
	}}
	if method.New != nil {
		pr.sieve = method.New(pr.setting, false)
	}
	return pr
}

// ErrorBound is the chance that the cells pruned so far have lost a given solution.
func (pr *Pruner) ErrorBound() float64 {
	if pr.setting.Collections.DroppedByChance() {
		return sieve.Failure
	}
	if !pr.Method.Algebraic {
		return 0
	}
	var truncation float64
	for _, m := range pr.config.Matroids {
		truncation += m.ErrorBound()
	}
	return min(truncation*pr.completions(), 1)
}

// completions is the number of Ys that the error bound has to cover.
func (pr *Pruner) completions() float64 {
	if !pr.config.EveryY {
		return 1
	}
	const hopeless = 1e30 // No field is large enough to make up for so many.
	n := pr.config.Universe
	total, ofSize := 1.0, 1.0
	for size := 1; size <= min(pr.largestQ, n) && total < hopeless; size++ {
		ofSize = ofSize * float64(n-size+1) / float64(size)
		total += ofSize
	}
	return total
}

// matroids gives the matrices for sets and Ys of rank elements together: the given ones, or else a uniform matroid's.
func (pr *Pruner) matroids(rank int) []*matroid.Matroid {
	if pr.config.Matroids != nil {
		return pr.config.Matroids
	}
	if pr.uniform[rank] == nil {
		n := pr.config.Universe
		pr.run.Reserve(subset.Times(int64(n), int64(min(rank, n)), 8))
		m, err := matroid.Represent(pr.run.Context(), rank, 0, matroid.Spec{Kind: matroid.KindUniform, Size: n, Rank: rank})
		if errors.Is(err, matroid.ErrTooLarge) {
			err = &problem.LimitError{Cause: err.Error() + "; " + pr.run.Advice}
		}
		pr.run.Must(err)
		pr.uniform[rank] = []*matroid.Matroid{m}
	}
	return pr.uniform[rank]
}

// Row prunes cells of p-sets to q-representative families. Its cells share
// their random choices, so none of them may be built from another.
type Row struct {
	sieve.Stage
	P      int
	pruner *Pruner
}

// Row starts a row. It costs nothing until a cell is pruned.
func (pr *Pruner) Row(p, q int) *Row {
	pr.rows++
	pr.largestQ = max(pr.largestQ, q)
	return &Row{Stage: sieve.Stage{Number: pr.rows, Q: q}, P: p, pruner: pr}
}

// Bound is the most sets that a cell needs: C(p+q, p) for each matroid, multiplied.
func (r *Row) Bound() int64 { return r.boundFor(r.P) }

// boundFor is that for sets which differ in only p of their elements.
func (r *Row) boundFor(p int) int64 {
	matroids := max(len(r.pruner.config.Specs), 1)
	return subset.Times(slices.Repeat([]int64{subset.Count(p+r.Q, p)}, matroids)...)
}

// Prune returns the indices in b of a representative subfamily, best first, and
// adds the cell to the run's statistics. The pruner's next Prune overwrites them.
func (r *Row) Prune(b *Batch) []int {
	pr := r.pruner
	pr.sorter.sort(b, pr.config.Heaviest)
	if pr.shuffles() {
		shuffleTies(pr.sorter.sorted)
	}
	pr.sorter.dropDuplicates(b)
	distinct := pr.sorter.distinct

	pr.kept = pr.kept[:0]
	if pr.sieve == nil {
		for _, i := range distinct {
			pr.kept = append(pr.kept, int(i))
		}
	} else {
		pr.kept = pr.sieve.Sift(sieve.Family{P: r.P, Elements: b.elements, Order: distinct}, r.Stage, pr.kept)
		for at, place := range pr.kept {
			pr.kept[at] = int(distinct[place])
		}
	}
	pr.run.Count(b.Len(), len(pr.kept))
	pr.run.Spend(b.Len() * r.P)
	return pr.kept
}

func (pr *Pruner) shuffles() bool { return pr.Method.Shuffled && !pr.config.InOrder }
