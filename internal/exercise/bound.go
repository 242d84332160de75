package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// coordinates asks for all the coordinates of a vector, and so for the most sets that can stay.
type coordinates struct{ p, q int }

// coordinateLines is more than are needed, so that it gives nothing away.
const coordinateLines = 12

func poseCoordinates(r *rand.Rand) Exercise {
	p := 2 + r.IntN(2)
	return coordinates{p, 5 - p}
}

func (e coordinates) rows() []string { return numbered("%d", e.p+e.q) }

func (e coordinates) name(choice set) string { return english.List(choice.names(e.rows()), "and") }

func (e coordinates) Sheet(sheet.Answer) sheet.Sheet {
	tables := []sheet.Table{{Title: "A minor on each line"}, {Title: "More, as needed"}, {Title: "So"}}
	for i := range coordinateLines {
		tables[2*i/coordinateLines].Add(text("rows"), blank(sheet.Some, idOf("line", i), fmt.Sprint("Line ", i+1), e.rows()...))
	}
	tables[2].Add(text("at most"), blank(sheet.Number, "bound", "Most sets that stay"), text("sets stay"))
	return sheet.Sheet{
		Ask:    fmt.Sprintf("Let p = %d and q = %d. List the coordinates of a set's vector by their rows, and say how many sets can stay.", e.p, e.q),
		Tables: tables,
	}
}

func (e coordinates) Check(a sheet.Answer) *sheet.Remark {
	lineOf := map[set]int{}
	for i := range coordinateLines {
		choice := chosen(a, idOf("line", i), e.rows())
		earlier, repeated := lineOf[choice]
		switch {
		case choice == 0:
			continue
		case choice.size() != e.p:
			return say(fmt.Sprintf("That line gives a %d × %d matrix, which has no determinant.", choice.size(), e.p), fmt.Sprintf("A set has %d columns, so a minor takes as many rows.", e.p)).
				Lighting(idOf("line", i))
		case repeated:
			return say(fmt.Sprintf("Rows %s are there twice.", e.name(choice)), "They are one coordinate.").Lighting(idOf("line", earlier), idOf("line", i))
		}
		lineOf[choice] = i
	}
	for _, choice := range subsets(e.p+e.q, e.p) {
		if _, listed := lineOf[choice]; !listed {
			return say(fmt.Sprintf("The minor on rows %s is missing.", e.name(choice)), "It is a coordinate too.")
		}
	}
	count := len(lineOf)
	switch bound, typed := wholeNumber(a, "bound"); {
	case !typed:
		return say("The list is whole, but the bound is missing.", "Type it as a whole number.").Lighting("bound")
	case bound < count:
		return say(fmt.Sprintf("More than %d vectors can be independent.", bound), "Take for each of your lines the vector with 1 there and 0 elsewhere.").Lighting("bound")
	case bound > count:
		return say(fmt.Sprintf("%d vectors with these coordinates are never independent.", bound), "Elimination needs a coordinate of its own for each, and runs out.").Lighting("bound")
	}
	return nil
}

func (e coordinates) Hints() []string {
	return []string{
		fmt.Sprintf("The matrix has p + q = %d rows, and a minor takes p = %d of them.", e.p+e.q, e.p),
		"List those with row 1 first, then those that start with row 2, and so on. Independent vectors are at most as many as their coordinates.",
	}
}

func (e coordinates) Solution() []sheet.Move {
	var moves []sheet.Move
	all := subsets(e.p+e.q, e.p)
	for i, choice := range all {
		remark := say(fmt.Sprintf("Rows %s give a minor.", e.name(choice)), fmt.Sprintf("That is coordinate %d.", i+1))
		moves = append(moves, write(idOf("line", i), written(choice, e.rows()), remark))
	}
	end := say(fmt.Sprintf("There are %s coordinates, so no more sets stay.", english.Binomial(e.p+e.q, e.p)), "The number of letters never came into it.")
	return append(moves, write("bound", strconv.Itoa(len(all)), end))
}

// tight asks for a family that reaches the bound. Its first two sets are given.
type tight struct{ family }

const tightSize = 6

func poseTight(r *rand.Rand) Exercise { return tight{randomFamily(r, 6, 2, 2, 2)} }

func (e tight) Sheet(a sheet.Answer) sheet.Sheet {
	table := sheet.Table{Title: "Your family, lightest first"}
	for i := range tightSize {
		line := someOf(e.n, idOf("set", i), fmt.Sprint("Set ", i+1))
		line = line.Showing(markSet(trace.RoleCurrent, picked(a, line.ID, e.n), line.Text))
		if i < len(e.sets) {
			line = e.cell(i)
		}
		table.Add(figure(i+1), line)
	}
	return sheet.Sheet{Ask: "Add four pairs, so that each of the six sets has a witness of 2 letters.", Figure: elements(e.n), Tables: []sheet.Table{table}}
}

func (e tight) Check(a sheet.Answer) *sheet.Remark {
	sets := slices.Clone(e.sets)
	for i := len(sets); i < tightSize; i++ {
		s := picked(a, idOf("set", i), e.n)
		if s.size() != e.p {
			return say(fmt.Sprintf("Set %d has %s.", i+1, english.Counted(s.size(), "letter", "letters")), "Each set is a pair.").Lighting(idOf("set", i))
		}
		if len(witnesses(e.n, e.q, sets, s)) == 0 {
			return e.served(sets, s).Lighting(idOf("set", i))
		}
		sets = append(sets, s)
	}
	return nil
}

// served names an earlier set for each Y that s fits.
func (e tight) served(earlier []set, s set) *sheet.Remark {
	remark := say(fmt.Sprintf("%v would be dropped.", s), "Earlier sets serve every Y that it fits.").Showing(markSet(trace.RoleDropped, s, s.String()))
	for i := range earlier {
		ys := slices.DeleteFunc(subsets(e.n, e.q), func(y set) bool { return y.meets(s) || avoiding(earlier, y) != i })
		if len(ys) > 0 {
			remark.Lighting(idOf("set", i)).Why += fmt.Sprintf(" Set %d serves %s.", i+1, english.List(words(ys), "and"))
		}
	}
	return remark
}

// core is four letters that hold both given sets.
func (e tight) core() set {
	all := subsets(e.n, e.p+e.q)
	return all[slices.IndexFunc(all, func(four set) bool { return four.contains(e.sets[0] | e.sets[1]) })]
}

func (e tight) Hints() []string {
	return []string{
		"Sets that overlap a lot are easy to rule out together. Use as few letters as you can.",
		fmt.Sprintf("Stay inside %v. Which Y does each pair alone fit?", e.core()),
	}
}

func (e tight) Solution() []sheet.Move {
	var moves []sheet.Move
	for _, s := range subsets(e.n, e.p) {
		if e.core().contains(s) && !slices.Contains(e.sets, s) {
			y := e.core() &^ s
			remark := say(fmt.Sprintf("Add %v.", s), fmt.Sprintf("Every other pair inside %v meets Y = %v, which is its witness.", e.core(), y))
			moves = append(moves, write(idOf("set", len(e.sets)+len(moves)), s.written(), remark.Showing(markSet(trace.RoleKept, s, s.String()), markY(y))))
		}
	}
	return append(moves, sheet.Move{Remark: say("All "+english.Binomial(e.p+e.q, e.p)+" sets have a witness.", "For any p and q, take all sets of p out of p + q letters. Each is the only one that avoids the other q, so the bound cannot be lowered.")})
}
