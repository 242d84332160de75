package exercise_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"repsets/core/field"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/treedec"
	"repsets/internal/exercise"
	"repsets/internal/exercise/exercisetest"
	"repsets/internal/exercise/sheet"
	"repsets/internal/subset"
)

// These tests read a sheet as a student does, and hold its judge to a search of all answers.

// agrees fails unless the judge accepts an answer just when it is right.
func agrees(t *testing.T, e exercise.Exercise, a sheet.Answer, right bool) {
	t.Helper()
	if fault := e.Check(a); (fault == nil) != right {
		t.Fatalf("%v should be judged %v, but gets %v", a, right, fault)
	}
}

// walks lists the simple paths of a graph, with their weights.
func walks(g *graph.Graph, visit func(vertices []int, weight graph.Weight)) {
	var extend func(vertices []int, weight graph.Weight)
	out := g.Out()
	extend = func(vertices []int, weight graph.Weight) {
		visit(vertices, weight)
		for _, arc := range out[vertices[len(vertices)-1]] {
			if !slices.Contains(vertices, arc.To) {
				extend(append(slices.Clip(vertices), arc.To), weight+g.Edges[arc.Edge].W)
			}
		}
	}
	for v := range g.N() {
		extend([]int{v}, 0)
	}
}

func lists(table sheet.Table, vertices []int) bool {
	return slices.ContainsFunc(table.Rows, func(row []sheet.Cell) bool { return row[0].Text == letters(vertices, "–") })
}

func TestOnlyTheLightestPathLeavesTheTrap(t *testing.T) {
	each(t, []string{"trap"}, func(t *testing.T, e exercise.Exercise) {
		page, least := e.Sheet(nil), graph.Weight(math.MaxInt64)
		extends := func(vertices []int) bool { return len(vertices) == 4 && lists(page.Tables[0], vertices[:3]) }
		walks(&page.Figure.Graph, func(vertices []int, weight graph.Weight) {
			if extends(vertices) {
				least = min(least, weight)
			}
		})
		walks(&page.Figure.Graph, func(vertices []int, weight graph.Weight) {
			agrees(t, e, sheet.Answer{"path": letters(vertices, " ")}, extends(vertices) && weight == least)
		})
	})
}

func TestASwapKeepsTheRestAndAddsNoWeight(t *testing.T) {
	each(t, []string{"swap"}, func(t *testing.T, e exercise.Exercise) {
		page, worked := e.Sheet(nil), exercise.Worked(e.Solution())
		weights := map[string]graph.Weight{}
		walks(&page.Figure.Graph, func(vertices []int, weight graph.Weight) { weights[letters(vertices, " ")] = weight })
		whole := strings.ReplaceAll(strings.Fields(page.Ask)[1], "–", " ")
		first := worked["path/0"]
		if weights[first] == 0 || weights[first] > weights[whole] || first[4:] != whole[4:] {
			t.Errorf("%s is swapped for %s", whole, first)
		}
		walks(&page.Figure.Graph, func(vertices []int, weight graph.Weight) {
			second := letters(vertices, " ")
			right := len(vertices) == 5 && second[6:] == whole[6:] && lists(page.Tables[1], vertices[:4]) && weight <= weights[first]
			agrees(t, e, worked.With(sheet.Answer{"path/1": second}), right)
		})
	})
}

func TestAnExchangeGivesACycleThroughY(t *testing.T) {
	each(t, []string{"detour", "shortcut"}, func(t *testing.T, e exercise.Exercise) {
		page, worked := e.Sheet(nil), exercise.Worked(e.Solution())
		g, shaded := &page.Figure.Graph, page.Figure.Marks[0].Shape.Edges
		y := []int{shaded[3][0], shaded[4][0], shaded[5][0]}
		walks(g, func(vertices []int, _ graph.Weight) {
			_, closes := g.Out().Find(vertices[len(vertices)-1], vertices[0])
			misses := slices.ContainsFunc(y, func(v int) bool { return !slices.Contains(vertices, v) })
			right := closes && !misses && !slices.Contains(vertices, shaded[1][0])
			agrees(t, e, sheet.Answer{"y": letters(y, " "), "cycle": letters(vertices, " ")}, right)
		})
		if shorter := len(worked.List("cycle")) < len(shaded); shorter != strings.Contains(page.Ask, "shorter") {
			t.Errorf("%q is answered by %v", page.Ask, worked)
		}
	})
}

// setsIn reads the sets that a table shows.
func setsIn(table sheet.Table) []string {
	var sets []string
	for _, c := range slices.Concat(table.Rows...) {
		if c.Kind == sheet.Members {
			sets = append(sets, strings.ReplaceAll(c.Text, " ", ""))
		}
	}
	return sets
}

func isWitness(y, a string, earlier []string) bool {
	return !strings.ContainsAny(a, y) && !slices.ContainsFunc(earlier, func(s string) bool { return !strings.ContainsAny(s, y) })
}

func TestJustTheWitnessesAreAccepted(t *testing.T) {
	each(t, []string{"witness", "triangle"}, func(t *testing.T, e exercise.Exercise) {
		worked := exercise.Worked(e.Solution())
		sets, all := setsIn(e.Sheet(nil).Tables[0]), blanks(e, nil)
		blank := all[len(all)-1]
		for y := range subset.All(len(blank.Options), 2) {
			agrees(t, e, worked.With(sheet.Answer{blank.ID: letters(y, " ")}), isWitness(letters(y, ""), sets[len(sets)-1], sets[:len(sets)-1]))
		}
	})
}

func TestATightFamilyHasAWitnessForEverySet(t *testing.T) {
	each(t, []string{"tight"}, func(t *testing.T, e exercise.Exercise) {
		worked := exercise.Worked(e.Solution())
		earlier := append(setsIn(e.Sheet(nil).Tables[0]), worked["set/2"], worked["set/3"], worked["set/4"])
		for last := range subset.All(6, 2) {
			right := false
			for y := range subset.All(6, 2) {
				right = right || isWitness(letters(y, ""), letters(last, ""), earlier)
			}
			agrees(t, e, worked.With(sheet.Answer{"set/5": letters(last, " ")}), right)
		}
	})
}

func TestJustTheUnseparatedPairsAreAccepted(t *testing.T) {
	each(t, []string{"unseparated"}, func(t *testing.T, e exercise.Exercise) {
		sets := setsIn(e.Sheet(nil).Tables[0])
		for a := range subset.All(5, 2) {
			for y := range 5 {
				separated := slices.ContainsFunc(sets, func(f string) bool {
					return strings.Contains(f, graph.Name(a[0])) && strings.Contains(f, graph.Name(a[1])) && !strings.Contains(f, graph.Name(y))
				})
				agrees(t, e, sheet.Answer{"a": letters(a, " "), "y": graph.Name(y)}, !separated && !slices.Contains(a, y))
			}
		}
	})
}

func TestFittingIsSharingNoLetter(t *testing.T) {
	each(t, []string{"fits"}, func(t *testing.T, e exercise.Exercise) {
		agrees(t, e, fill(e, func(blank sheet.Cell) string {
			if path, y, _ := strings.Cut(blank.Text, " fits "); !strings.ContainsAny(path, y) {
				return sheet.Yes
			}
			return ""
		}), true)
	})
}

// edgesIn finds the edges that a text such as "{a, c} fits {b, d}" names.
func edgesIn(text string, names []string) []int {
	var edges []int
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("{}, ", r) }) {
		if i := slices.Index(names, word); i >= 0 {
			edges = append(edges, i)
		}
	}
	return edges
}

func TestMatricesAndMinorsAreThoseOfTheGraph(t *testing.T) {
	two, err := field.Prime(2)
	if err != nil {
		t.Fatal(err)
	}
	each(t, []string{"no-cycle", "matrix", "minors"}, func(t *testing.T, e exercise.Exercise) {
		f := e.Sheet(nil).Figure
		// A square of the matrix has the determinant 1 just when its columns are independent.
		regular := func(rows, edges []int) bool {
			square := make([][]uint64, len(rows))
			for i, v := range rows {
				for _, edge := range edges {
					square[i] = append(square[i], map[bool]uint64{true: 1}[f.Edges[edge].U == v || f.Edges[edge].V == v])
				}
			}
			m, err := matroid.Linear(t.Context(), two, square)
			return err == nil && m.Rank() == len(edges)
		}
		agrees(t, e, fill(e, func(blank sheet.Cell) string {
			rows := edgesIn(blank.Text, f.Labels)
			if rows == nil {
				rows = []int{0, 1, 2, 3}
			}
			return map[bool]string{true: sheet.Yes}[regular(rows, edgesIn(blank.Text, f.EdgeNames))]
		}), true)
	})
}

func decomposition(page sheet.Sheet) treedec.Decomposition {
	var d treedec.Decomposition
	for _, content := range page.Tree.Contents {
		d.Bags = append(d.Bags, edgesIn(content, page.Figure.Labels))
	}
	for _, e := range page.Tree.Edges {
		d.Edges = append(d.Edges, [2]int{e.U, e.V})
	}
	return d
}

func TestTheFaultsAreThoseThatTheValidatorFinds(t *testing.T) {
	each(t, []string{"faults"}, func(t *testing.T, e exercise.Exercise) {
		page := e.Sheet(nil)
		d, a := decomposition(page), sheet.Answer{}
		for i, edge := range page.Figure.Edges {
			if !slices.ContainsFunc(d.Bags, func(bag []int) bool { return slices.Contains(bag, edge.U) && slices.Contains(bag, edge.V) }) {
				a["edges"] += " " + page.Figure.EdgeName(i)
			}
		}
		for v, name := range page.Figure.Labels {
			alone := treedec.Decomposition{Edges: d.Edges, Bags: make([][]int, len(d.Bags))}
			for i, bag := range d.Bags {
				if slices.Contains(bag, v) {
					alone.Bags[i] = []int{0}
				}
			}
			if alone.Validate(&graph.Graph{Labels: []string{name}}) != nil {
				a["vertices"] += " " + name
			}
		}
		agrees(t, e, a, true)
	})
}

func TestABridgeTakesTheFewestBags(t *testing.T) {
	each(t, []string{"bridge"}, func(t *testing.T, e exercise.Exercise) {
		options, fewest := blanks(e, nil)[0].Options, math.MaxInt
		for size := range len(options) + 1 {
			for bags := range subset.All(len(options), size) {
				a := sheet.Answer{}
				for _, i := range bags {
					a["bags"] += " " + options[i]
				}
				page := e.Sheet(a)
				g, added := page.Figure.Clone(), page.Figure.Marks[0].Shape.Edges[0]
				g.Edges = append(g.Edges, graph.Edge{U: added[0], V: added[1]})
				d := decomposition(page)
				valid := d.Validate(g) == nil
				if valid {
					fewest = min(fewest, size)
				}
				agrees(t, e, a, valid && size == fewest)
			}
		}
	})
}

func TestACutLeavesNoChainOfBags(t *testing.T) {
	each(t, []string{"cut"}, func(t *testing.T, e exercise.Exercise) {
		page, worked := e.Sheet(nil), exercise.Worked(e.Solution())
		ends := edgesIn(page.Tables[0].Rows[1][0].Text, page.Figure.Labels)
		for removed := range subset.All(page.Figure.N(), 2) {
			reached := map[int]bool{ends[0]: true}
			for _, bag := range slices.Repeat(decomposition(page).Bags, page.Figure.N()) {
				if slices.ContainsFunc(bag, func(v int) bool { return reached[v] }) {
					for _, v := range bag {
						reached[v] = slices.Contains(ends, v) || !slices.Contains(removed, v)
					}
				}
			}
			agrees(t, e, worked.With(sheet.Answer{"remove/0": letters(removed, " ")}), !reached[ends[1]])
		}
	})
}

func TestTheFastestXIsTakenToTwoPlaces(t *testing.T) {
	each(t, []string{"fastest-x"}, func(t *testing.T, e exercise.Exercise) {
		var p, q float64
		row := e.Sheet(nil).Tables[0].Rows[1]
		if _, err := fmt.Sscan(row[0].Text+" "+row[1].Text, &p, &q); err != nil {
			t.Fatal(err)
		}
		worked := exercise.Worked(e.Solution())
		agrees(t, e, worked.With(sheet.Answer{"x/0": fmt.Sprintf("%.2f", p/(p+2*q))}), true)
		agrees(t, e, worked.With(sheet.Answer{"x/0": fmt.Sprintf("%v/%v", p, p+q)}), false)
		agrees(t, e, worked.With(sheet.Answer{"x/0": fmt.Sprintf("%.2f", p/(p+2*q)+0.02)}), false)
	})
}

func TestTheRowsAreLevelAtTheGoldenRatio(t *testing.T) {
	e := exercisetest.Pose(t, "level", 1)
	for _, c := range []struct {
		x, c  string
		right bool
	}{{"0.382", "2.618", true}, {"0,382", "2.619", true}, {"0.381", "2.625", true}, {"0.4", "2.5", false}, {"0.618", "2.618", false}, {"0.382", "2.851", false}} {
		agrees(t, e, sheet.Answer{"x": c.x, "c": c.c}, c.right)
	}
}
