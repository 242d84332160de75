package author

import (
	"strings"
	"testing"

	"repsets/ui/internal/lesson"
)

func TestAQuestionStatesItsNumberUntilItIsReworded(t *testing.T) {
	for _, kind := range []string{lesson.Prune, lesson.Dodge, lesson.Predict, lesson.Order} {
		task := counted(kind, 1)
		SetCount(&task, 7)
		if task.Count != 7 || !strings.Contains(task.Ask, "7") {
			t.Errorf("with the number %d, a task of the kind %s asks %q", task.Count, kind, task.Ask)
		}
		task.Ask = "My own words."
		SetCount(&task, 8)
		if task.Count != 8 || task.Ask != "My own words." {
			t.Errorf("with the number %d, a reworded task of the kind %s asks %q", task.Count, kind, task.Ask)
		}
	}
}
