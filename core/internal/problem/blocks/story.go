package blocks

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/internal/prune"
	"repsets/core/matroid"
	"repsets/core/trace"
	"repsets/internal/english"
)

// The lines of the pseudocode.
const (
	gatherLine = 2
	judgeLine  = 4
	answerLine = 5
)

// mostFacts is the most rows in a scene's table.
const mostFacts = 200

func name(req *problem.Request, e int) string {
	if e < len(req.Names) && req.Names[e] != "" {
		return req.Names[e]
	}
	return strconv.Itoa(e)
}

func (in *instance) name(e int) string { return name(in.req, e) }

func elements(n int) string { return english.Counted(n, "element", "elements") }

// noun is what is chosen.
func (in *instance) noun() string {
	if in.given {
		return "block"
	}
	return "element"
}

func (in *instance) count(n int) string { return english.Counted(n, in.noun(), in.noun()+"s") }

// where says in which matroids a set is to be independent.
func (in *instance) where() string {
	switch len(in.oracles) {
	case 1:
		return ""
	case 2:
		return " in both matroids"
	}
	return fmt.Sprintf(" in all %d matroids", len(in.oracles))
}

// label writes a choice of blocks: "{a, b} {c, d}", or for single elements "{a, c}".
func (in *instance) label(blocks []int) string {
	if !in.given || len(blocks) == 0 {
		return english.Braces(blocks, in.name)
	}
	names := make([]string, len(blocks))
	for i, b := range blocks {
		names[i] = english.Braces(in.blocks[b], in.name)
	}
	return english.Join(names, " ")
}

// blockName writes one block: "{a, b}", or for a single element "a".
func (in *instance) blockName(b int) string {
	if in.given {
		return in.label([]int{b})
	}
	return in.name(b)
}

func (in *instance) union(blocks []int) (union []int) {
	for _, b := range blocks {
		union = append(union, in.blocks[b]...)
	}
	return union
}

func (in *instance) begin() {
	if !in.run.Trace.On() {
		return
	}
	ground := make([]string, len(in.blockOf))
	for e := range ground {
		ground[e] = in.name(e)
	}
	first, judge := "D[0] ← {∅}; truncate each matroid to rank k", "keep A if its vector is independent"
	if in.given {
		first = fmt.Sprintf("D[0] ← {∅}; truncate the matroid to rank %d·k", in.size)
	}
	if in.req.Method == problem.None {
		first = "D[0] ← {∅}"
		judge = "keep A: nothing is pruned"
	}
	in.run.Trace.Begin(trace.Heading{
		Code: []string{
			first, "for i = 1 … k:", fmt.Sprintf("  N ← D[i−1] • %ss: the independent unions", in.noun()),
			"  for A in N:", "    " + judge, "answer ← any set in D[k]",
		},
		Table: "D[i]", Noun: "set", Ground: ground,
	})
}

// rule says which sets are independent in s.
func rule(s matroid.Spec) string {
	switch s.Kind {
	case matroid.KindUniform:
		return "it has at most " + elements(s.Rank)
	case matroid.KindPartition:
		if slices.Min(s.Capacities) == 1 && slices.Max(s.Capacities) == 1 {
			return "no two elements share a class"
		}
		return "no class is over its capacity"
	case matroid.KindGraphic:
		return "its edges make no cycle"
	default:
		return fmt.Sprintf("its columns are so modulo %d", s.Prime)
	}
}

func (in *instance) showMatroids() {
	in.run.Trace.Scene(func() trace.Scene {
		scene := trace.Scene{Title: "The matroids", Facts: [][]string{{"matroid", "kind", "a set is independent if"}}}
		for m, spec := range in.req.Matroids[:min(len(in.oracles), mostFacts)] {
			scene.Facts = append(scene.Facts, []string{prune.MatroidName(m), string(spec.Kind), rule(spec)})
		}
		scene.Say = trace.Say{
			What: fmt.Sprintf("Choose %d of the %s, to be independent%s.", in.k, in.count(len(in.blocks)), in.where()),
			Why:  "A matroid is a rule for which sets are independent. A greedy choice can obey one such rule, but with several it can get stuck.",
		}
		if in.given {
			scene.Title = "The blocks"
			scene.Facts = [][]string{{"block", "elements"}}
			for b := range min(len(in.blocks), mostFacts) {
				scene.Facts = append(scene.Facts, []string{strconv.Itoa(b + 1), in.label([]int{b})})
			}
			scene.Say = trace.Say{
				What: fmt.Sprintf("Choose %d of the %s, so that their union is independent.", in.k, in.count(len(in.blocks))),
				Why:  fmt.Sprintf("Here a set is independent if %s. A block is taken whole or not at all, so a greedy choice can get stuck.", rule(in.req.Matroids[0])),
			}
		}
		return scene
	})
}

func (in *instance) scene(title string, say trace.Say, blocks []int) trace.Scene {
	scene := trace.Scene{Title: title, Line: answerLine, Say: say}
	if in.run.Trace == nil || len(blocks) == 0 {
		return scene
	}
	scene.Picture.Elements = in.union(blocks)
	scene.Facts = [][]string{{"number", in.noun()}}
	for _, b := range blocks[:min(len(blocks), mostFacts)] {
		number := b // An element goes by its index, which is its name if it has no other.
		if in.given {
			number++
		}
		scene.Facts = append(scene.Facts, []string{strconv.Itoa(number), in.blockName(b)})
	}
	return scene
}

func (in *instance) found(blocks []int, why string) problem.Answer {
	what := fmt.Sprintf("%s is independent%s.", in.label(blocks), in.where())
	if in.given {
		what = fmt.Sprintf("The union of %s is independent.", in.label(blocks))
	}
	return problem.Answer{Found: true, Chosen: blocks, Value: graph.Weight(in.k) * graph.One, Scene: in.scene("Answer", trace.Say{What: what, Why: why}, blocks)}
}

// none answers that there is no solution, and shows the most blocks that were found to fit.
func (in *instance) none(cause, why string, most []int) problem.Answer {
	what := fmt.Sprintf("No set of %s is independent%s: %s.", in.count(in.k), in.where(), cause)
	if in.given {
		what = fmt.Sprintf("No union of %s is independent: %s.", in.count(in.k), cause)
	}
	return problem.Answer{ErrorBound: in.errorBound(), Scene: in.scene("No solution", trace.Say{What: what, Why: why}, most)}
}

func (in *instance) tooFew() problem.Answer {
	return in.none(fmt.Sprintf("there %s only %d", english.Plural(len(in.blocks), "is", "are"), len(in.blocks)), "Lower k, or add "+in.noun()+"s.", nil)
}

func (in *instance) rankTooLow(m, rank int) problem.Answer {
	cause := fmt.Sprintf("%s has rank %d", prune.MatroidName(m), rank)
	if in.given {
		cause = fmt.Sprintf("all the blocks together have rank %d", rank)
	}
	return in.none(cause, fmt.Sprintf("The rank is the size of the largest independent set, and a solution has %s. So no table was needed.", elements(in.k*in.size)), nil)
}

// onlyFewer answers for a table whose last row that is not empty holds most.
func (in *instance) onlyFewer(most []int) problem.Answer {
	why := fmt.Sprintf("Had there been a solution, row %d would hold a stand-in for part of it.", len(most)+1)
	if bound := in.errorBound(); bound > 0 {
		why += fmt.Sprintf(" The chance that random truncation hid one is at most %.1e.", bound)
	}
	return in.none(fmt.Sprintf("the largest found has %d", len(most)), why, most)
}

func (in *instance) sayPruning() string {
	return fmt.Sprintf("The table kept %d of its %d candidates, and no row held more than %d.", in.run.Stats.Kept, in.run.Stats.Candidates, in.run.Stats.LargestFamily)
}
