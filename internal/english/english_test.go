package english

import (
	"strconv"
	"strings"
	"testing"

	"repsets/internal/subset"
)

func TestWords(t *testing.T) {
	letters := strings.Split("abcdefghijklmno", "")
	for _, c := range [][2]string{
		{Counted(1, "vertex", "vertices"), "1 vertex"},
		{Counted(0, "vertex", "vertices"), "0 vertices"},
		{Join(letters[:14], ""), "abcdefghijklmn"},
		{Join(letters, ""), "abcdefg…jklmno"},
		{List(nil, "or"), ""},
		{List(letters[:1], "or"), "a"},
		{List(letters[:3], "or"), "a, b or c"},
		{Braces(nil, strconv.Itoa), "∅"},
		{Braces(subset.First(2), strconv.Itoa), "{0, 1}"},
		{Ordinal(0) + Ordinal(2) + Ordinal(3) + Ordinal(11) + Ordinal(21), "1st3rd4th12th22nd"},
		{The(1, "set", "sets"), "the set"},
		{The(2, "set", "sets"), "the 2 sets"},
		{Superscript(-30), "⁻³⁰"},
		{Binomial(5, 2), "C(5, 2) = 10"},
		{Binomial(200, 100), "C(200, 100)"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
