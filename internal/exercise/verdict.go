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

// verdict asks for the proof that a candidate is kept, which is a witness, or that it is dropped, which goes by cases.
type verdict struct {
	// The family holds the sets kept so far.
	family
	candidate set
	// claim is the verdict to prove. If it is empty, the student must find that too.
	claim string
}

const keep, drop = "Keep", "Drop"

func poseWitness(r *rand.Rand) Exercise { return drawVerdict(r, keep, keep) }
func poseCases(r *rand.Rand) Exercise   { return drawVerdict(r, drop, drop) }

// poseVerdict settles the verdict before it draws, so that both are as likely.
func poseVerdict(r *rand.Rand) Exercise {
	truth := oneOf(r, keep, drop)
	for {
		if e := drawVerdict(r, truth, ""); e != nil {
			return e
		}
	}
}

func drawVerdict(r *rand.Rand, truth, claim string) Exercise {
	e := verdict{family: keptFamily(r, 7, 4), candidate: oneOf(r, subsets(7, 2)...), claim: claim}
	if len(e.sets) < 4 || slices.Contains(e.sets, e.candidate) || len(witnesses(e.n, 1, e.sets, e.candidate)) > 0 {
		return nil
	}
	if len(witnesses(e.n, e.q, e.sets, e.candidate)) != bit(truth == keep) {
		return nil
	}
	if truth == drop && !slices.ContainsFunc(e.sets[:2], e.candidate.meets) { // Its proof might not mention the candidate at all.
		return nil
	}
	return e
}

func (e verdict) claimed(a sheet.Answer) string {
	if e.claim != "" {
		return e.claim
	}
	return a["verdict"]
}

func (e verdict) Sheet(a sheet.Answer) sheet.Sheet {
	given := sheet.Table{Title: "Kept so far, and the candidate"}
	for i, s := range e.sets {
		given.Add(text("kept"), members(e.n, s).As(idOf("set", i)).In(trace.RoleKept).Showing(e.mark(trace.RoleKept, i)))
	}
	given.Add(sheet.Cell{Text: "A", Room: map[string]string{"": "witness Y"}[e.claim]}, members(e.n, e.candidate).As("candidate").In(trace.RoleCurrent))
	page := sheet.Sheet{Figure: elements(e.n), Grows: e.claim != keep, Ask: map[string]string{
		keep: "Prove that the kept sets cannot stand in for A: pick a witness Y of 2 letters.",
		drop: "Prove that A can be dropped: give each case a kept set, and tick the letters that lead on.",
		"":   "Y has 2 letters. Decide whether A is kept or dropped, and prove it.",
	}[e.claim]}
	page.Figure.Marks = []trace.Mark{markA(e.candidate)}
	if e.claim == "" {
		given.Add(text("verdict"), blank(sheet.One, "verdict", "Verdict", keep, drop))
	}
	switch e.claimed(a) {
	case keep:
		given.Add(text("witness Y"), yBlank(a, e.n, "y", "Witness"))
	case drop:
		page.Tables = append(page.Tables, e.caseTable(a))
	}
	page.Tables = slices.Insert(page.Tables, 0, given)
	return page
}

func (e verdict) Check(a sheet.Answer) *sheet.Remark {
	switch e.claimed(a) {
	case keep:
		if flaw := e.witnessFlaw(len(e.sets), e.candidate, picked(a, "y", e.n)); flaw != nil {
			return flaw.Lighting("y")
		}
		return nil
	case drop:
		return e.checkCase(a, nil)
	}
	return say("There is no verdict yet.", "Choose one, and the blanks for its proof appear.").Lighting("verdict")
}

// witnessFlaw says why y is no witness for a against the first sets of the family, or is nil if it is one.
func (f family) witnessFlaw(earlier int, a, y set) *sheet.Remark {
	server := avoiding(f.sets[:earlier], y)
	switch {
	case y.size() != f.q:
		return say(fmt.Sprintf("Y = %v has %s.", y, english.Counted(y.size(), "letter", "letters")), fmt.Sprintf("The rest of a solution has %d.", f.q)).Showing(markY(y))
	case y.meets(a):
		return say(fmt.Sprintf("%v does not fit Y = %v itself.", a, y), fmt.Sprintf("Both hold %s, so this Y is no reason to keep it.", (a&y).list())).
			Showing(markSet(trace.RoleDropped, a, a.String()), markY(y))
	case server >= 0:
		return say(fmt.Sprintf("The kept %v fits Y = %v too.", f.sets[server], y), fmt.Sprintf("So this Y has no need of %v.", a)).
			Lighting(idOf("set", server)).Showing(f.mark(trace.RoleKept, server), markY(y))
	}
	return nil
}

func (e verdict) Hints() []string {
	first := e.sets[0] &^ e.candidate
	if e.claim == drop {
		return []string{
			"Start with any kept set. It fits every Y that holds none of its letters, so each of its letters outside A is a new case.",
			"In a case, choose a kept set that has none of the letters which Y is known to hold.",
		}
	}
	return []string{
		"Look for two letters outside A such that every kept set has at least one of them.",
		fmt.Sprintf("To rule out %v, Y needs %s. Try that, and look for a second letter that rules out the other sets.", e.sets[0], english.List(first.letters(), "or")),
	}
}

func (e verdict) Solution() []sheet.Move {
	found := witnesses(e.n, e.q, e.sets, e.candidate)
	var moves []sheet.Move
	if len(found) == 0 {
		moves = e.proveCase(nil)
		moves[0].Writes["verdict"] = drop
		end := say(fmt.Sprintf("Every Y that %v fits is served by a kept set.", e.candidate), "Those came earlier and weigh no more, so dropping it loses nothing.")
		return append(moves, sheet.Move{Remark: end})
	}
	var y set
	for i, s := range e.sets {
		if !y.meets(s) {
			y |= setOf((found[0] & s).first())
			remark := say(fmt.Sprintf("Y must rule out %v without touching A.", s), fmt.Sprintf("Try Y = %v.", y))
			moves = append(moves, write("y", y.written(), remark.Lighting(idOf("set", i)).Showing(e.mark(trace.RoleKept, i), markY(y))))
		}
	}
	moves[0].Writes["verdict"] = keep
	end := say(fmt.Sprintf("Y = %v meets every kept set, and %v fits it.", y, e.candidate), "If the rest of the solution is that Y, A will do and no kept set will.")
	return append(moves, sheet.Move{Remark: end.Showing(markY(y))})
}

func (e verdict) Run() Run {
	all := e.family
	all.sets = append(slices.Clip(e.sets), e.candidate)
	return Run{Document: all.plainDocument(solve.Witness), Candidate: len(all.sets)}
}
