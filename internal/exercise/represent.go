package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// represent asks for the smallest part of a family that represents it.
type represent struct{ family }

func poseRepresent(r *rand.Rand) Exercise {
	e := represent{randomFamily(r, 6, 3, 1, 7)}
	kept := needed(e.n, e.q, e.sets)
	if len(kept) < 3 || kept[len(kept)-1] < 4 {
		return nil
	}
	return e
}

func (e represent) Sheet(sheet.Answer) sheet.Sheet {
	table := headed("The candidates, lightest first", "set", "weight", "keep")
	for i, s := range e.sets {
		table.Add(e.cell(i), figure(e.weight(i)), blank(sheet.Tick, idOf("keep", i), "Keep "+s.String()).Showing(e.mark(trace.RoleCurrent, i)))
	}
	return sheet.Sheet{Ask: "Tick as few sets as will represent them all, when Y is any one letter.", Figure: elements(e.n), Tables: []sheet.Table{table}}
}

func (e represent) Check(a sheet.Answer) *sheet.Remark {
	for _, y := range subsets(e.n, e.q) {
		best := avoiding(e.sets, y)
		if best < 0 || a.Is(idOf("keep", best)) {
			continue
		}
		why := "None of your sets fits that Y."
		for i, s := range slices.Backward(e.sets) {
			if a.Is(idOf("keep", i)) && !s.meets(y) {
				why = fmt.Sprintf("The lightest of yours that fits it is %v, with weight %d.", s, e.weight(i))
			}
		}
		return say(fmt.Sprintf("Y = %v defeats you: %v fits it, with weight %d.", y, e.sets[best], e.weight(best)), why).
			Lighting(idOf("set", best)).Showing(e.mark(trace.RoleKept, best), markY(y))
	}
	for i := range e.sets {
		if a.Is(idOf("keep", i)) && !slices.Contains(needed(e.n, e.q, e.sets), i) {
			return e.spare(i)
		}
	}
	return nil
}

// spare names a lighter set for each Y that set i fits.
func (e represent) spare(i int) *sheet.Remark {
	remark := say(fmt.Sprintf("You can do without %v.", e.sets[i]), "").Lighting(idOf("keep", i)).Showing(e.mark(trace.RoleDropped, i))
	var servers []string
	for _, y := range subsets(e.n, e.q) {
		if !y.meets(e.sets[i]) {
			servers = append(servers, fmt.Sprintf("%v for Y = %v", e.sets[avoiding(e.sets, y)], y))
			remark.Lighting(idOf("set", avoiding(e.sets, y)))
		}
	}
	remark.Why = "Whenever it fits, a lighter set does too: " + strings.Join(servers, "; ") + "."
	return remark
}

func (e represent) Hints() []string {
	return []string{
		"Go through the six Ys. For each, go down the list to the first set that lacks its letter.",
		fmt.Sprintf("The lightest set serves every Y outside it. That leaves the Ys made of %s.", e.sets[0].list()),
	}
}

func (e represent) Solution() []sheet.Move {
	var moves []sheet.Move
	for _, y := range subsets(e.n, e.q) {
		if best := avoiding(e.sets, y); best >= 0 {
			remark := say(fmt.Sprintf("For Y = %v, the lightest set that fits is %v.", y, e.sets[best]), "So that one must stay.")
			moves = append(moves, write(idOf("keep", best), sheet.Yes, remark.Showing(e.mark(trace.RoleKept, best), markY(y))))
		}
	}
	end := say(fmt.Sprintf("%d of the %d sets serve every Y that any set fits.", len(needed(e.n, e.q, e.sets)), len(e.sets)), "The others are never the lightest that fits.")
	return append(moves, sheet.Move{Remark: end})
}

func (e represent) Run() Run { return Run{Document: e.plainDocument(solve.Witness), Candidate: 1} }
