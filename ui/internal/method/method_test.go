package method

import (
	"testing"

	"repsets/core/solve"
)

func TestThePageKnowsEveryMethodOfTheCoreAndNoOther(t *testing.T) {
	for _, info := range solve.Methods() {
		m, err := Named(info.Name)
		if err != nil {
			t.Fatal(err)
		}
		worded := m.Hint != nil && m.Grounds != nil && m.keep != nil && m.drop != nil && m.Hue != nil && m.Marker != ""
		if m.Title == "" || m.Idea == "" || !worded && info.Name != solve.Auto {
			t.Errorf("%s is not fully described: %+v", info.Name, m)
		}
	}
	if len(All) != len(solve.Methods()) {
		t.Errorf("the page has %d methods, and the core %d", len(All), len(solve.Methods()))
	}
	if _, err := Named("greedy"); err == nil {
		t.Error("an unknown method is not an error")
	}
}
