package exercise

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/sepcoll"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// collection is a separating collection for pairs against one letter, as the solver builds it from that seed.
type collection struct {
	letters int
	seed    uint64
	columns []set
}

func randomCollection(r *rand.Rand, n int) collection {
	c := collection{letters: n, seed: 1 + r.Uint64N(1000)}
	built, err := sepcoll.Greedy(context.Background(), sepcoll.Params{N: n, P: 2, Q: 1, Seed: c.seed})
	if err != nil {
		panic(err) // The parameters are fixed and small.
	}
	for i := range built.Len() {
		c.columns = append(c.columns, setOf(built.Set(i)...))
	}
	return c
}

func (c collection) names() []string { return numbered("$F_%d$", len(c.columns)) }

func (c collection) markColumn(j int) trace.Mark {
	return markSet(trace.RoleGroup, c.columns[j], fmt.Sprintf("set %d of the collection", j+1))
}

func (c collection) table() sheet.Table {
	table := sheet.Table{Title: "The collection"}
	for j, f := range c.columns {
		table.Add(text(c.names()[j]), members(c.letters, f).As(idOf("column", j)).In(trace.RoleFirst).Showing(c.markColumn(j)))
	}
	return table
}

// separator is the index of the first set that contains a and avoids y, or −1.
func (c collection) separator(a, y set) int {
	return slices.IndexFunc(c.columns, func(f set) bool { return f.contains(a) && !f.meets(y) })
}

// unseparated asks for an A and a Y that a list of sets fails to separate.
type unseparated struct {
	collection
	missed [][2]set
}

func poseUnseparated(r *rand.Rand) Exercise {
	e := unseparated{collection: randomCollection(r, 5)}
	e.columns = shuffled(r, e.columns)[1:]
	for _, y := range subsets(e.letters, 1) {
		for _, a := range subsets(e.letters, 2) {
			if !a.meets(y) && e.separator(a, y) < 0 {
				e.missed = append(e.missed, [2]set{a, y})
			}
		}
	}
	if !between(len(e.missed), 1, 3) || len(e.columns) > 7 {
		return nil
	}
	return e
}

func (e unseparated) Sheet(a sheet.Answer) sheet.Sheet {
	marks := []trace.Mark{markA(picked(a, "a", e.letters)), markY(picked(a, "y", e.letters))}
	table := e.table()
	table.Title = "Almost a separating collection"
	table.Add(text("A"), someOf(e.letters, "a", "A").Showing(marks...))
	table.Add(text("Y"), someOf(e.letters, "y", "Y").In(trace.RoleY).Showing(marks...))
	return sheet.Sheet{Ask: "Find an A of 2 letters and a Y of 1 other letter that none of these sets separates.", Figure: elements(e.letters), Tables: []sheet.Table{table}}
}

func (e unseparated) Check(answer sheet.Answer) *sheet.Remark {
	a, y := picked(answer, "a", e.letters), picked(answer, "y", e.letters)
	switch j := e.separator(a, y); {
	case a.size() != 2 || y.size() != 1:
		return say(fmt.Sprintf("Your A has %s, and your Y has %d.", english.Counted(a.size(), "letter", "letters"), y.size()), "They need 2 and 1.").Lighting("a", "y")
	case a.meets(y):
		return say(fmt.Sprintf("A and Y both hold %s.", y.list()), "A does not fit that Y, so nothing has to separate them.").Lighting("a", "y").Showing(markA(a), markY(y))
	case j >= 0:
		return say(fmt.Sprintf("%s separates %v from %v.", e.names()[j], a, y), fmt.Sprintf("It holds %s, and lacks %s.", a.list(), y.list())).
			Lighting(idOf("column", j)).Showing(e.markColumn(j), markA(a), markY(y))
	}
	return nil
}

func (e unseparated) Hints() []string {
	return []string{
		"Fix the letter of Y, and look only at the sets that lack it. Is every pair of other letters inside one of those?",
		fmt.Sprintf("Try Y = %v.", e.missed[0][1]),
	}
}

func (e unseparated) Solution() []sheet.Move {
	a, y := e.missed[0][0], e.missed[0][1]
	lacking := say(fmt.Sprintf("Try Y = %v.", y), "Only the sets that lack it can separate anything from it.").Showing(markY(y))
	for j, f := range e.columns {
		if !f.meets(y) {
			lacking.Lighting(idOf("column", j))
		}
	}
	end := say("No set contains that A and avoids that Y.", "A separating collection needs a set for every such pair.").Lighting(lacking.Lit...)
	none := say(fmt.Sprintf("None of those contains %v.", a), "So that is A.").Lighting(lacking.Lit...).Showing(markA(a), markY(y))
	return []sheet.Move{write("y", y.written(), lacking), write("a", a.written(), none), {Remark: end}}
}
