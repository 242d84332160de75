package exercise

import (
	"fmt"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/english"
	"repsets/internal/exercise/sheet"
)

// A case of a proof is named by the letters that Y is known to hold, in the order in which they were assumed.

func caseName(known []int) string {
	if len(known) == 0 {
		return "any Y"
	}
	return "Y has " + english.List(english.Names(known, graph.Name), "and")
}

// readCase gives the index of the set that the student has chosen for a case, or −1, and the letters that lead on from it.
func (e verdict) readCase(a sheet.Answer, known []int) (server int, onward set) {
	server = slices.Index(words(e.sets), a[idOf("server", known...)])
	if server < 0 || len(known) == e.q {
		return server, 0
	}
	return server, picked(a, idOf("unless", known...), e.n) & e.sets[server] &^ setOf(known...)
}

func (e verdict) caseTable(a sheet.Answer) sheet.Table {
	table := headed("The cases", "case", "this kept set fits Y", "unless Y has")
	table.Rows[0][0].Room = "› › Y has b and d"
	var add func(known []int)
	add = func(known []int) {
		name := caseName(known)
		server, onward := e.readCase(a, known)
		marks := []trace.Mark{markSet(trace.RoleY, setOf(known...), "in Y")}
		if server >= 0 {
			marks = append(marks, e.mark(trace.RoleKept, server))
		}
		line := []sheet.Cell{
			text(strings.Repeat("› ", len(known)) + name).In(trace.RoleY),
			blank(sheet.One, idOf("server", known...), "Set for "+name, words(e.sets)...).Showing(marks...),
		}
		switch {
		case len(known) == e.q:
			line = append(line, text("Y is full"))
		case server >= 0:
			letters := (e.sets[server] &^ setOf(known...)).letters()
			line = append(line, blank(sheet.Some, idOf("unless", known...), "After "+name, letters...).In(trace.RoleY).Showing(marks...))
		}
		table.Add(line...)
		for _, letter := range onward.elements() {
			add(append(slices.Clip(known), letter))
		}
	}
	add(nil)
	return table
}

// someY fills a set up to a Y that the candidate fits.
func (e verdict) someY(holding set) set {
	for _, y := range subsets(e.n, e.q) {
		if y.contains(holding) && !y.meets(e.candidate) {
			return y
		}
	}
	return holding
}

func (e verdict) checkCase(a sheet.Answer, known []int) *sheet.Remark {
	held := setOf(known...)
	server, onward := e.readCase(a, known)
	if server < 0 {
		y := e.someY(held)
		return say(fmt.Sprintf("A fits Y = %v, and your proof names no kept set for it.", y), fmt.Sprintf("It falls under “%s”.", caseName(known))).
			Lighting(idOf("server", known...)).Showing(markY(y))
	}
	s := e.sets[server]
	defeat := func(holding set, why string) *sheet.Remark {
		y := e.someY(holding)
		return say(fmt.Sprintf("A fits Y = %v, but your %v does not.", y, s), why).Showing(e.mark(trace.RoleDropped, server), markY(y))
	}
	if s.meets(held) {
		return defeat(held, fmt.Sprintf("In the case “%s”, both hold %s.", caseName(known), (s&held).list())).Lighting(idOf("server", known...))
	}
	if len(known) == e.q {
		return nil
	}
	if missed := s &^ e.candidate &^ onward; missed != 0 {
		letter := setOf(missed.first())
		return defeat(held|letter, fmt.Sprintf("After “%s”, no further case covers a Y with %s.", caseName(known), letter.list())).Lighting(idOf("unless", known...))
	}
	if inA := onward & e.candidate; inA != 0 {
		return say(fmt.Sprintf("A does not fit any Y that has %s.", inA.list()), "Such a Y has no use for A, so it needs no case.").
			Lighting(idOf("unless", known...), "candidate").Showing(markSet(trace.RoleY, inA, "in Y"))
	}
	for _, letter := range onward.elements() {
		if fault := e.checkCase(a, append(slices.Clip(known), letter)); fault != nil {
			return fault
		}
	}
	return nil
}

func (e verdict) proveCase(known []int) []sheet.Move {
	held := setOf(known...)
	server := avoiding(e.sets, held)
	s := e.sets[server]
	onward := s &^ e.candidate
	remark := say(fmt.Sprintf("Case “%s”: take %v.", caseName(known), s), fmt.Sprintf("It fits unless Y has %s.", english.List(onward.letters(), "or")))
	if inA := s & e.candidate; inA != 0 {
		remark.Why += fmt.Sprintf(" Y cannot have %s, since A fits Y.", inA.list())
	}
	if len(known) == e.q {
		remark.Why = "Y has no room for another letter, so this set fits it."
		onward = 0
	}
	move := write(idOf("server", known...), s.word(), remark.Showing(e.mark(trace.RoleKept, server), markSet(trace.RoleY, held, "in Y")))
	move.Writes[idOf("unless", known...)] = onward.written()
	moves := []sheet.Move{move}
	for _, letter := range onward.elements() {
		moves = append(moves, e.proveCase(append(slices.Clip(known), letter))...)
	}
	return moves
}
