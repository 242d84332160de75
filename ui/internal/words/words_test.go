package words

import "testing"

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{Number(1234567), "1,234,567"}, {Number(-123), "-123"},
		{Short(9999), "9999"}, {Short(12_400), "12k"}, {Short(999_700), "1.0M"},
		{Count(1, "vertex"), "1 vertex"}, {Count(2, "vertex"), "2 vertices"}, {Count(0, "copy"), "0 copies"}, {Count(2, "set of arcs"), "2 sets of arcs"},
		{Set(nil), "∅"}, {Set([]string{"a", "b"}), "{a, b}"},
		{Sentence("the graph is empty"), "The graph is empty."}, {Sentence("k is 0."), "k is 0."}, {Sentence("cheap-path needs k"), "cheap-path needs k."},
		{Chance(1.0 / (1 << 30)), "2⁻³⁰"}, {Chance(1.5 / (1 << 30)), "2⁻²⁹"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
