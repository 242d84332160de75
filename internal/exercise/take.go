package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// sieve is a family that is pruned with a collection.
type sieve struct {
	family
	collection
}

// drawSieve reports false unless the family has two drops, one of them before a keep.
func drawSieve(r *rand.Rand) (sieve, bool) {
	s := sieve{collection: randomCollection(r, 6)}
	for range 20 { // A collection costs more than a family.
		s.family = randomFamily(r, s.letters, 2, 1, 6)
		dropped := s.dropped()
		if len(dropped) == 2 && dropped[0] < len(s.sets)-2 {
			return s, len(s.columns) <= 9
		}
	}
	return s, false
}

// taker is the first candidate inside set j of the collection, or −1.
func (s sieve) taker(j int) int { return slices.IndexFunc(s.sets, s.columns[j].contains) }

// taken is the indices of the sets that candidate i takes.
func (s sieve) taken(i int) set {
	var taken set
	for j := range s.columns {
		taken |= set(bit(s.taker(j) == i)) << j
	}
	return taken
}

func (s sieve) dropped() []int {
	var dropped []int
	for i := range s.sets {
		if s.taken(i) == 0 {
			dropped = append(dropped, i)
		}
	}
	return dropped
}

// meeting says whether candidate i takes set j, and why.
func (s sieve) meeting(i, j int) *sheet.Remark {
	a, name := s.sets[i], s.names()[j]
	remark := say(fmt.Sprintf("%v takes %s.", a, name), "It lies inside that set, and no earlier candidate does.")
	switch taker := s.taker(j); {
	case !s.columns[j].contains(a):
		remark = say(fmt.Sprintf("%v cannot take %s.", a, name), fmt.Sprintf("That set lacks %s.", (a&^s.columns[j]).list()))
	case taker != i:
		remark = say(fmt.Sprintf("%s is no longer free when %v comes.", name, a), fmt.Sprintf("The earlier %v lies inside it too.", s.sets[taker])).Lighting(idOf("set", taker))
	}
	return remark.Lighting(idOf("column", j), idOf("set", i)).Showing(s.markColumn(j), s.mark(trace.RoleCurrent, i))
}

func (s sieve) named(i int) sheet.Cell {
	return text(s.sets[i].String()).As(idOf("set", i)).Showing(s.mark(trace.RoleCurrent, i))
}

func (s sieve) runFrom(candidate int) Run {
	d := s.plainDocument(solve.Separating)
	d.Seed = s.seed
	return Run{Document: d, Candidate: candidate + 1}
}

// take asks which sets of the collection each candidate takes, and for its verdict.
type take struct{ sieve }

func poseTake(r *rand.Rand) Exercise {
	if s, ok := drawSieve(r); ok {
		return take{s}
	}
	return nil
}

func (e take) Sheet(sheet.Answer) sheet.Sheet {
	mine := headed("The candidates, lightest first", "A", "takes", "verdict")
	for i, a := range e.sets {
		mine.Add(e.named(i), blank(sheet.Some, idOf("takes", i), a.String()+" takes", e.names()...), blank(sheet.One, idOf("verdict", i), "Verdict on "+a.String(), keep, drop))
	}
	return sheet.Sheet{Ask: "Go down the candidates: tick the sets that each one takes, and give its verdict.", Tables: []sheet.Table{e.table(), mine}}
}

// ruling is the verdict on candidate i, and the reason.
func (e take) ruling(i int) (string, *sheet.Remark) {
	a := e.sets[i]
	remark := say(fmt.Sprintf("Keep %v.", a), fmt.Sprintf("It is the first inside %s.", english.List(e.taken(i).names(e.names()), "and")))
	var holders set
	for j, f := range e.columns {
		if f.contains(a) {
			holders |= setOf(j)
			remark.Lighting(idOf("column", j))
		}
	}
	if e.taken(i) != 0 {
		return keep, remark
	}
	remark.What = fmt.Sprintf("Drop %v.", a)
	remark.Why = fmt.Sprintf("It lies only inside %s, and earlier candidates have taken them all.", english.List(holders.names(e.names()), "and"))
	return drop, remark
}

func (e take) Check(a sheet.Answer) *sheet.Remark {
	for i := range e.sets {
		if wrong := chosen(a, idOf("takes", i), e.names()) ^ e.taken(i); wrong != 0 {
			return e.meeting(i, wrong.first()).Lighting(idOf("takes", i))
		}
		switch right, reason := e.ruling(i); a[idOf("verdict", i)] {
		case right:
		case "":
			return say(fmt.Sprintf("%v has no verdict yet.", e.sets[i]), "Its sets are right.").Lighting(idOf("verdict", i))
		default:
			return reason.Lighting(idOf("verdict", i))
		}
	}
	return nil
}

func (e take) Hints() []string {
	return []string{
		fmt.Sprintf("Start with %v. It takes every set that holds both its letters.", e.sets[0]),
		"A set is taken only once. A candidate that finds all its sets taken is dropped.",
	}
}

func (e take) Solution() []sheet.Move {
	var moves []sheet.Move
	for i := range e.sets {
		right, reason := e.ruling(i)
		move := write(idOf("verdict", i), right, reason.Lighting(idOf("set", i)))
		move.Writes[idOf("takes", i)] = written(e.taken(i), e.names())
		moves = append(moves, move)
	}
	end := say(fmt.Sprintf("%d of the %d candidates stay.", len(e.sets)-len(e.dropped()), len(e.sets)), "Each takes a set of its own, so no more stay than the collection has sets.")
	return append(moves, sheet.Move{Remark: end})
}

func (e take) Run() Run { return e.runFrom(0) }

// safe asks why a drop is safe: for each Y, a set that separates it, and the candidate that took that set.
type safe struct {
	sieve
	victim int
	ys     []set
}

func poseSafe(r *rand.Rand) Exercise {
	s, ok := drawSieve(r)
	if !ok {
		return nil
	}
	e := safe{sieve: s, victim: s.dropped()[1]}
	var takers set
	for _, y := range shuffled(r, subsets(e.n, e.q)) {
		if !y.meets(e.sets[e.victim]) {
			e.ys = append(e.ys, y)
			takers |= setOf(e.taker(e.separator(e.sets[e.victim], y)))
		}
	}
	if takers.size() < 2 || !slices.ContainsFunc(e.ys, e.sets[0].meets) {
		return nil
	}
	return e
}

func (e safe) earlier() []string { return words(e.sets[:e.victim]) }

func (e safe) Sheet(sheet.Answer) sheet.Sheet {
	lighter := sheet.Table{Title: "Before A, in order"}
	for i := range e.victim {
		lighter.Add(e.named(i))
	}
	mine := headed("", "Y", "separated from A by", "which was taken by")
	for i, y := range e.ys {
		mine.Add(text(y.String()).In(trace.RoleY),
			blank(sheet.One, idOf("between", i), "Set for "+y.String(), e.names()...),
			blank(sheet.One, idOf("taker", i), "Taker for "+y.String(), e.earlier()...))
	}
	return sheet.Sheet{
		Ask:    fmt.Sprintf("Here A = %v was dropped. For each Y, choose a set that separates it, and who took that.", e.sets[e.victim]),
		Tables: []sheet.Table{e.table(), lighter, mine},
	}
}

func (e safe) Check(answer sheet.Answer) *sheet.Remark {
	a := e.sets[e.victim]
	for i, y := range e.ys {
		j := slices.Index(e.names(), answer[idOf("between", i)])
		taker := slices.Index(e.earlier(), answer[idOf("taker", i)])
		switch {
		case j < 0 || taker < 0:
			return say(fmt.Sprintf("Nothing stands in for A yet if Y = %v.", y), "Choose both a set and a candidate.").Lighting(idOf("between", i), idOf("taker", i))
		case !e.columns[j].contains(a):
			return say(fmt.Sprintf("%s lacks %s, so it does not contain A.", e.names()[j], (a&^e.columns[j]).list()), "The drop of A says nothing about who took it.").
				Lighting(idOf("between", i), idOf("column", j))
		case e.columns[j].meets(y):
			return say(fmt.Sprintf("%s holds %s, so it does not avoid Y.", e.names()[j], y.list()), "A candidate inside it may hold that letter too.").
				Lighting(idOf("between", i), idOf("column", j))
		case taker != e.taker(j):
			return e.meeting(taker, j).Lighting(idOf("taker", i))
		}
	}
	return nil
}

func (e safe) Hints() []string {
	return []string{
		"A set separates A from Y if it holds both letters of A, and not the letter of Y.",
		"That set was taken by the first candidate in the list that lies inside it.",
	}
}

func (e safe) Solution() []sheet.Move {
	var moves []sheet.Move
	for i, y := range e.ys {
		j := e.separator(e.sets[e.victim], y)
		taker := e.sets[e.taker(j)]
		remark := say(fmt.Sprintf("%s contains A and avoids %v. It was taken by %v.", e.names()[j], y, taker), "That candidate lies inside it, so it avoids Y too, and it weighs no more than A.")
		move := write(idOf("between", i), e.names()[j], remark.Lighting(idOf("column", j), idOf("taker", i)))
		move.Writes[idOf("taker", i)] = taker.word()
		moves = append(moves, move)
	}
	return append(moves, sheet.Move{Remark: say("Whichever Y comes, a kept candidate fits it and weighs no more than A.", "So the drop is safe.")})
}

func (e safe) Run() Run { return e.runFrom(e.victim) }
