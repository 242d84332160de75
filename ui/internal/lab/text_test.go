package lab

import (
	"reflect"
	"strings"
	"testing"
)

var names = ground{"a", "b", "(a,x)", "ab red", "t:1"}

func TestTypedMistakesAreNamed(t *testing.T) {
	family := func(text string) error { _, _, err := names.parseFamily(text); return err }
	classes := func(text string) error { _, _, err := names.parseClasses(text); return err }
	matrix := func(text string) error { _, err := parseMatrix(text); return err }
	for says, err := range map[string]error{
		`line 2: there is no element "z"`: family("a b\na z"),
		`line 1: "a" is there twice`:      family("a, a"),
		"line 3: weight -1 is negative":   family("a : 1\n\nb : -1"),
		"already in another class":        classes("a b\nb"),
		`"(a,x)" is in no class`:          classes("a b"),
		"line 1: the capacity":            classes("a : many"),
		"line 2 has 1 entries":            matrix("1 0\n1"),
		`"x" is not a whole number`:       matrix("1 x"),
	} {
		if err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}

// FuzzFamily checks that whatever is read is written so that it reads the same, awkward names included.
func FuzzFamily(f *testing.F) {
	f.Add("{a, b} : 2.5\n(a,x) ab_red t:1 : 1\n∅")
	f.Add("a t:1\nt:1 b")
	f.Fuzz(func(t *testing.T, text string) {
		sets, weights, err := names.parseFamily(text)
		if err != nil {
			return
		}
		var weight func(int) string
		if weights != nil {
			weight = func(i int) string { return weights[i].String() }
		}
		again, sameWeights, err := names.parseFamily(names.format(sets, weight))
		if err != nil || !reflect.DeepEqual(again, sets) || !reflect.DeepEqual(sameWeights, weights) {
			t.Fatalf("%q reads as %v %v, but is written so that it reads as %v %v (%v)", text, sets, weights, again, sameWeights, err)
		}
	})
}
