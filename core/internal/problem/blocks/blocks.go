// Package blocks chooses k blocks whose union is independent in a matroid, or k
// elements that are independent in several (the paper's two propositions after Marx).
//
// Row i of the table holds unions of i blocks. All that the rest of a solution
// asks of one is to stay independent beside its own k−i blocks, so in a matroid
// truncated to the size of a solution a representative family does as well, and
// its size does not depend on the number of blocks.
//
// An intersection is the same search in the direct sum of its matroids, where an
// element's block is its copy in each. Here the copies stay implicit: a block is
// the element itself, and its vector is a tensor product.
package blocks

import (
	"encoding/binary"
	"fmt"
	"slices"

	"repsets/core/graph"
	"repsets/core/internal/cell"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/matroid"
	"repsets/internal/subset"
)

// Intersection solves "matroid-intersection".
func Intersection() problem.Solver {
	return solver(false)
}

// Union solves "matroid-blocks".
func Union() problem.Solver {
	return solver(true)
}

func solver(given bool) problem.Solver {
	return problem.Solver{
		Solve: func(run *problem.Run, req *problem.Request) (problem.Answer, error) {
			if err := check(req, given); err != nil {
				return problem.Answer{}, err
			}
			return newInstance(run, req, given).solve(), nil
		},
		Verify: func(req *problem.Request, a problem.Answer) error { return verify(req, a, given) },
	}
}

// instance is one request being solved.
type instance struct {
	run     *problem.Run
	req     *problem.Request
	given   bool // the blocks are the user's, and not single elements
	k       int
	blocks  [][]int
	size    int   // of a block
	blockOf []int // for each element that has one
	oracles []func(set []int) bool
	pruner  *prune.Pruner // nil until there is a table
}

func newInstance(run *problem.Run, req *problem.Request, given bool) *instance {
	elements := subset.First(req.Matroids[0].Len())
	in := &instance{run: run, req: req, given: given, k: req.K, blocks: req.Blocks, size: 1, blockOf: make([]int, len(elements))}
	if given {
		in.size = len(req.Blocks[0])
	} else {
		in.blocks = slices.Collect(slices.Chunk(elements, 1))
	}
	for b, block := range in.blocks {
		for _, e := range block {
			in.blockOf[e] = b
		}
	}
	for _, spec := range req.Matroids {
		in.oracles = append(in.oracles, spec.Oracle())
	}
	return in
}

func (in *instance) solve() problem.Answer {
	in.begin()
	if in.k > len(in.blocks) {
		return in.tooFew()
	}
	in.showMatroids()
	for m := range in.oracles {
		if rank := in.rank(m); rank < in.k*in.size {
			return in.rankTooLow(m, rank)
		}
	}
	if in.req.Method == problem.Auto {
		return in.auto()
	}
	return in.byTable()
}

// byTable fills the rows 1 … k, of one cell each.
func (in *instance) byTable() problem.Answer {
	in.pruner = in.newPruner()
	kept := family{prune.NewBatch(in.run, 0), -1}
	kept.Add(0, nil)
	for i := 1; i <= in.k; i++ {
		in.run.Report(float64(i-1)/float64(in.k), "sets of "+in.count(i))
		row := in.pruner.Row(i*in.size, (in.k-i)*in.size)
		candidates := prune.NewBatch(in.run, row.P)
		in.gather(candidates, kept.Batch, i)
		next := candidates.Pick(row.Prune(candidates))
		if next.Len() == 0 {
			return in.onlyFewer(in.blocksOf(kept.Set(0)))
		}
		kept = family{next, in.record(row, i, kept)}
	}
	in.pruner.Table.WayBack(in.k, answerLine, cell.Ref{Cell: kept.cell})
	return in.found(in.blocksOf(kept.Set(0)), in.sayPruning())
}

// gather fills b with the product D[i−1] • blocks: each kept set with each block that
// leaves it independent. It lists a union once, with the new block last.
func (in *instance) gather(b, prev *prune.Batch, i int) {
	seen := map[string]bool{}
	var key []byte
	for a := range prev.Len() {
		set, own := subset.Convert[int](prev.Set(a)), in.blocksOf(prev.Set(a))
		for added, block := range in.blocks {
			in.run.Tick(4 * i)
			at, has := slices.BinarySearch(own, added)
			key = appendNumbers(appendNumbers(appendNumbers(key[:0], own[:at]...), added), own[at:]...)
			if !has && !seen[string(key)] && in.independent(append(set, block...)) {
				seen[string(key)] = true
				b.Add(0, prev.Set(a), subset.Convert[int32](block)...)
			}
		}
	}
}

func appendNumbers(key []byte, numbers ...int) []byte {
	for _, n := range numbers {
		key = binary.AppendUvarint(key, uint64(n))
	}
	return key
}

// blocksOf lists, rising, the blocks of which set is the union.
func (in *instance) blocksOf(set []int32) []int {
	var blocks []int
	for block := range slices.Chunk(set, in.size) {
		blocks = append(blocks, in.blockOf[block[0]])
	}
	slices.Sort(blocks)
	return blocks
}

// independent tests set in every matroid, by its definition.
func (in *instance) independent(set []int) bool {
	for m := range in.oracles {
		if !in.independentIn(m, set) {
			return false
		}
	}
	return true
}

func (in *instance) independentIn(m int, set []int) bool {
	in.run.Tick(in.testCost(m, len(set)))
	return in.oracles[m](set)
}

// testCost is the work of testing that many elements in matroid m.
func (in *instance) testCost(m, size int) int {
	return 4*size + size*size*len(in.req.Matroids[m].Rows)/8
}

// rank is the rank in matroid m of the blocks' elements, as far as a solution needs it.
func (in *instance) rank(m int) int {
	var basis []int
	for _, block := range in.blocks {
		for _, e := range block {
			if len(basis) < in.k*in.size && in.independentIn(m, append(basis, e)) {
				basis = append(basis, e)
			}
		}
	}
	return len(basis)
}

func verify(req *problem.Request, a problem.Answer, given bool) error {
	if len(a.Chosen) != req.K || a.Value != graph.Weight(req.K)*graph.One {
		return fmt.Errorf("%d are chosen, with the value %v, where k is %d", len(a.Chosen), a.Value, req.K)
	}
	elements := a.Chosen
	if given {
		elements = nil
		for _, b := range a.Chosen {
			if b < 0 || b >= len(req.Blocks) {
				return fmt.Errorf("no block has the index %d", b)
			}
			elements = append(elements, req.Blocks[b]...)
		}
	}
	if m := slices.IndexFunc(req.Matroids, func(s matroid.Spec) bool { return !s.Independent(elements) }); m >= 0 {
		return fmt.Errorf("the elements %v are dependent in %s", elements, prune.MatroidName(m))
	}
	return nil
}
