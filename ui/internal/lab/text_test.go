package lab

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/matroid"
	"repsets/ui/internal/edit"
)

var names = ground{"a", "b", "(a,x)", "ab red", "t:1", `5" disk`}

// bench has those names, in a matroid of a kind.
func bench(kind matroid.Kind) *document.Document {
	m := document.Matroids{Names: names, Specs: []matroid.Spec{{Kind: kind, Size: len(names), Edges: make([][2]int, len(names))}}}
	return (&document.Document{Problem: "reduce", Lab: document.Lab{Families: m, Search: m}}).Clone()
}

// typeFamily gives the document after the text has been typed as the family of a uniform matroid.
func typeFamily(text string) (*document.Document, error) {
	d := bench(matroid.KindUniform)
	action, err := parseFamily(d, text)
	if err != nil {
		return nil, err
	}
	return d, action.Apply(d)
}

// spelled writes a family by its names, such as "a+b=3 c+d=4".
func spelled(d *document.Document) string {
	var sets []string
	for i, set := range d.Lab.Family.Sets {
		var members []string
		for _, e := range set {
			members = append(members, d.Lab.Families.Names[e])
		}
		sets = append(sets, strings.Join(members, "+"))
		if d.Lab.Family.Weights != nil {
			sets[i] += "=" + d.Lab.Family.Weights[i].String()
		}
	}
	return strings.Join(sets, " ")
}

func TestSetsAreReadAsPeopleTypeThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"1+2 2+3": {
			"1 2\n2 3", "1,2,\r\n2,3\r\n", "1;2\n2;3", "\ufeff1\t2\n\n2\u00a03", "1 2, 2 3", "1,2; 2,3", "[1, 2]\n[2, 3]", "(1,2) (2,3)", "{1,2}{2,3}", "{1; 2}; {2; 3}",
			"⟨1, 2⟩, <2, 3>", `\{1,2\}, \{2,3\}`, "{{1, 2}, {2, 3}}", "[[1, 2], [2, 3]]", "[1 2; 2 3]", "[[1 2]\n [2 3]]", "[\n [\n  1,\n  2\n ],\n [2, 3],\n]",
			"{frozenset({1, 2}), frozenset([2, 3])}", "F = [set((1, 2)), (2, 3)] # mine", "S1 = {1, 2}\nS2={2, 3}", `[['1', "2"], [‘2’, “3”]]`, "np.array([[1, 2], [2, 3]])",
		},
		"a+b=3 c+d=0.5": {
			"a b : 3\nc d : 0.5", "{a,b}:3, {c,d}:0.5", "{a,b}:3 {c,d}:.5", "a b: 3; c d: 5e-1", "a, b : 3, c, d : 0.5", "a b:3 c d:0.5",
			"{('a', 'b'): 3, frozenset({'c', 'd'}): 0.5}",
		},
		"a=2 b=1":               {"a : 2\nb", "{a: 2, b: 1}", "(a,): 2, (b,)"},
		"  ":                    {"∅ {} frozenset()"},
		"a'+x_1+é+-1+u-v+♠":     {"a' x_1 é -1 u-v ♠"},
		"(a,x)+ab red+t:1+N. Y": {`"(a,x)" ab_red 't:1' "N. Y"`},
	} {
		for _, text := range texts {
			if d, err := typeFamily(text); err != nil {
				t.Errorf("%q is refused: %v", text, err)
			} else if got := spelled(d); got != want {
				t.Errorf("%q gives %q, want %q", text, got, want)
			}
		}
	}
}

func TestTheOtherFieldsTakeBracketsToo(t *testing.T) {
	for _, text := range []string{"1 0\n−1 2", "[[1, 0], [-1, 2]]", "[1 0; -1 2]", "A = Matrix([[1,0],\n[-1,2]])", "(1,0) (-1,2)"} {
		if rows, err := parseMatrix(text); fmt.Sprint(rows) != "[[1 0] [-1 2]]" {
			t.Errorf("%q gives %v, %v", text, rows, err)
		}
	}
	if classes, capacities, err := (ground{"a", "b", "c"}).parseClasses("[a, c]: 2, (b)"); fmt.Sprint(classes, capacities) != "[[0 2] [1]] [2 1]" {
		t.Errorf("the classes are %v %v, %v", classes, capacities, err)
	}
	want := ground{"x", "y", "(a,x)", "ab red", "t:1", `5" disk`}
	for _, text := range []string{"['x', 'y']", "(x y)", `x, y "(a,x)" ab_red`} {
		if got, err := names.parseNames(text); !slices.Equal(got, want) {
			t.Errorf("%q gives the names %q, %v", text, got, err)
		}
	}
}

func TestTypedMistakesAreNamed(t *testing.T) {
	family := func(text string) error { _, err := typeFamily(text); return err }
	inGraph := func(parse parser, text string) error { _, err := parse(bench(matroid.KindGraphic), text); return err }
	classes := func(g ground, text string) error { _, _, err := g.parseClasses(text); return err }
	matrix := func(text string) error { _, err := parseMatrix(text); return err }
	rename := func(text string) error { _, err := names.parseNames(text); return err }
	var many strings.Builder
	for e := range mostEdited + 1 {
		fmt.Fprintln(&many, e)
	}
	for says, err := range map[string]error{
		`line 2: there is no element "z"`:             inGraph(parseFamily, "a b\na z"),
		`line 1: a block has no weight`:               inGraph(parseBlocks, "a b : 2"),
		`line 1: "a" is there twice`:                  family("a, a"),
		"line 3: weight -1 is negative":               family("a : 1\n\nb : −1"),
		"line 2: a bracket is never closed":           family("[1, 2]\n[2, 3\n[3, 4]"),
		"line 1: ] stands where ) must close":         family("(1, 2]"),
		"line 1: ) closes a bracket that is not open": family("1) a b"),
		`line 1: "3" stands outside the brackets`:     family("{a, b} 3"),
		`line 1: "f" stands outside the brackets`:     family("f(a, b)"),
		`line 1: "1." is not understood`:              family("1. a b"),
		`line 1: "2.5" is not understood`:             family("a b 2.5"),
		`line 1: "a|b" is not understood`:             family("a|b"),
		`line 1: "=" is not understood`:               family("a b = 3"),
		`line 1: "1,5" is unclear`:                    family("a b : 1,5"),
		`line 1: "b" is too much after the colon`:     family("S: a b"),
		"line 1: a number must follow the colon":      family("S: {a, b}"),
		`line 1: ":" is out of place`:                 family("a : 1 : 2"),
		`line 1: it is unclear what "c" belongs to`:   family("a b, c"),
		`line 1: it is unclear which set "3"`:         family("[[a], [b]]: 3"),
		"line 1: a quotation mark is never closed":    family("'a\nb'"),
		"line 1: there is no name between":            family("''"),
		"line 1: the brackets are nested too deep":    family(strings.Repeat("[", 1000)),
		`line 201: "200" is one element too many`:     family(many.String()),
		"already in another class":                    classes(names, "a b\nb"),
		`"(a,x)" is in no class`:                      classes(names, "a b"),
		"line 1: the capacity":                        classes(names, "a : many"),
		`line 1: several elements are called "a"`:     classes(ground{"a", "a"}, "a"),
		"line 2: a row has 1 entry":                   matrix("1 0\n1"),
		`line 1: "x" is not a whole number`:           matrix("1 x"),
		"line 1: a row has no weight":                 matrix("1 0 : 1"),
		`line 1: "y!" is not understood`:              rename("x y!"),
		"line 1: a name with brackets":                rename("x (y)"),
	} {
		if err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}

// FuzzFamily checks that no punctuation gets into a name unquoted, and that whatever is read is written so that it reads the same.
func FuzzFamily(f *testing.F) {
	f.Add("{a, b} : 2.5\n\"(a,x)\" ab_red 't:1' : 1\n∅")
	f.Add(`[frozenset({1, 2}), ("5\" disk", 'x y')]`)
	f.Fuzz(func(t *testing.T, text string) {
		d, err := typeFamily(text)
		if err != nil {
			return
		}
		for _, name := range d.Lab.Families.Names {
			if !strings.ContainsAny(text, `"'“‘`) && !slices.Contains(names, name) && strings.ContainsAny(name, "{}[]()<>,;:.=|/\\#*!?$& ") {
				t.Fatalf("%q makes the name %q", text, name)
			}
		}
		family := d.Lab.Family
		var weight func(int) string
		if family.Weights != nil {
			weight = func(i int) string { return family.Weights[i].String() }
		}
		again := d.Clone()
		action, err := parseFamily(again, groundOf(edit.Matroids(d)).format(family.Sets, weight))
		if err != nil || action.Apply(again) != nil || !reflect.DeepEqual(again.Lab.Family, family) || spelled(again) != spelled(d) {
			t.Fatalf("%q reads as %q, but is written so that it reads as %q (%v)", text, spelled(d), spelled(again), err)
		}
	})
}
