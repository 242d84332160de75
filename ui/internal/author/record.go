package author

import (
	"math/rand/v2"
	"slices"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/player"
)

// Take makes a step of what a desk shows. In a cell, the clicker walks on to the end of that.
func Take(desk *app.Desk) (lesson.Step, error) {
	p, d := desk.Player, desk.Snapshot()
	d.Note = ""
	data, err := document.Encode(d)
	step := lesson.Step{Document: data, Show: "table"}
	if desk.Bench() == edit.Collections {
		return step, err
	}
	switch {
	case p.Comparing && p.ChartsWork:
		step.Show = "work"
	case p.Comparing:
		step.Show = "compare"
	}
	step.By = map[player.Stride]string{player.ByCell: "cell", player.ByRow: "row"}[p.Stride()]
	if p.Live() && p.InCell() {
		step.Go = &lesson.Place{To: "here"}
	}
	if step.Go != nil && !p.Comparing && !p.Choice.On && !p.Trial.On {
		step.Until = ToEndOfCell()
	}
	return step, err
}

// ToEndOfCell is where the cell of a recorded step is stored.
func ToEndOfCell() *lesson.Place { return &lesson.Place{To: "here", Phase: "store"} }

// InCell reports whether a step opens inside a cell.
func InCell(step *lesson.Step) bool {
	return step.Go != nil && (step.Go.To == "here" || step.Go.To == "cell")
}

// Practice makes a step in which each student gets an exercise of their own.
func Practice(kind string) lesson.Step {
	return lesson.Step{Text: lesson.Reminder(kind), Exercise: &lesson.Exercise{Kind: kind, Seed: rand.Uint64N(1_000_000), Personal: true}}
}

// Offer is a task that a step can be given, with the words that it starts from.
type Offer struct {
	Title string
	Task  lesson.Task
	// Counts says what the task's number is, if it has one.
	Counts string
}

// Offers lists the tasks that suit a step with that document.
func Offers(step *lesson.Step, d *document.Document) []Offer {
	offers := []Offer{{Title: "Choose an option", Task: lesson.Task{Kind: lesson.Choice, Right: 1}}}
	if edit.BenchOf(d) == edit.Collections {
		return append(offers,
			Offer{Title: "Break the collection", Task: lesson.Task{Kind: lesson.Break, Ask: "Remove sets until some pair is no longer separated."}},
			Offer{Title: "Find the smallest size", Task: lesson.Task{Kind: lesson.BestX, Of: "size", Ask: "Move x to where the formula's size is least."}},
			Offer{Title: "Find the fastest x", Task: lesson.Task{Kind: lesson.BestX, Of: "time", Ask: "Move x to where the formula's size × degree is least."}})
	}
	if InCell(step) {
		offers = append(offers,
			Offer{"Be the pruner", counted(lesson.Prune, 0), "most sets (0: as many as the run keeps)"},
			Offer{"Find a Y", counted(lesson.Dodge, 1), "first candidates to rule out"},
			Offer{Title: "Type how many are kept", Task: lesson.Task{Kind: lesson.Number, Of: "kept", Ask: "How many sets does this cell keep?"}},
			Offer{Title: "Type how many candidates", Task: lesson.Task{Kind: lesson.Number, Of: "candidates", Ask: "How many candidates does this cell get?"}})
	}
	offers = append(offers,
		Offer{"Predict verdicts", counted(lesson.Predict, 3), "must be right"},
		Offer{Title: "Type the answer's value", Task: lesson.Task{Kind: lesson.Number, Of: "value", Ask: "What is the value of the answer?"}},
		Offer{Title: "Edit until there is a solution", Task: lesson.Task{Kind: lesson.Answer, Found: true, Ask: "Change the input so that there is a solution."}},
		Offer{Title: "Edit until there is none", Task: lesson.Task{Kind: lesson.Answer, Ask: "Change the input so that there is no solution."}})
	if info, _ := solve.Lookup(d.Problem); info.Uses(solve.UsesDecomposition) {
		offers = append(offers, Offer{"Find an elimination order", counted(lesson.Order, 2), "most width"})
	}
	return offers
}

// OfferFor is the one that a task was made from. A task from a file may have none, and then gets one that keeps it as it is.
func OfferFor(offers []Offer, t *lesson.Task) Offer {
	i := slices.IndexFunc(offers, func(o Offer) bool { return o.Task.Kind == t.Kind && o.Task.Of == t.Of && o.Task.Found == t.Found })
	if i < 0 {
		return Offer{Title: t.Kind, Task: *t}
	}
	return offers[i]
}
