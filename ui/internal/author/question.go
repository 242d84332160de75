package author

import (
	"fmt"

	"repsets/ui/internal/lesson"
	"repsets/ui/internal/words"
)

// counted is a new task of a kind that has a number, with a question that states the number.
func counted(kind string, count int) lesson.Task {
	return lesson.Task{Kind: kind, Count: count, Ask: question(kind, count)}
}

// SetCount changes a task's number. Its question follows, unless the author has reworded that.
func SetCount(t *lesson.Task, count int) {
	if t.Ask == question(t.Kind, t.Count) {
		t.Ask = question(t.Kind, count)
	}
	t.Count = count
}

// question is what a task with a number asks until the author rewords it.
func question(kind string, count int) string {
	switch kind {
	case lesson.Prune:
		if count == 0 {
			return "Tick as few candidates as represent the cell."
		}
		return fmt.Sprintf("Represent the cell by ticking at most %s.", words.Count(count, "candidate"))
	case lesson.Dodge:
		if count <= 1 {
			return "Pick a Y that the first candidate does not fit, but a later one does."
		}
		return fmt.Sprintf("Pick a Y that none of the first %d candidates fits, but a later one does.", count)
	case lesson.Predict:
		return fmt.Sprintf("Predict the verdicts with Keep and Drop, until you have %d right.", max(count, 1))
	case lesson.Order:
		return fmt.Sprintf("Click the vertices in an order of width at most %d.", count)
	}
	return ""
}
