package prose

import (
	"reflect"
	"strings"
	"testing"

	"repsets/ui/internal/font"
)

func TestBoldPartsAndTerms(t *testing.T) {
	want := Text{{Text: "a "}, {Text: "bags", Term: "bag"}, {Text: " "}, {Text: "of ", Bold: true}, {Text: "Y", Bold: true, Term: "Y"}, {Text: "."}}
	if got := Marked("a [[bags|bag]] **of [[Y]]**."); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestFormulasAreReadOut(t *testing.T) {
	for source, want := range map[string]string{
		`so $x^p(1-x)^{2q}$.`:                   "so x to the p (1−x) to the 2q.",
		`$A_1 \cap Y = \emptyset$ and $\chi'$`:  "A1 ∩ Y = ∅ and χ′",
		`$\binom{p+q}{p}$`:                      "(p+q choose p )",
		`$\{a\} \subseteq \Omega$`:              "{a} ⊆ Ω",
		`$\frac{p}{p+2q} \le \sqrt{n}$`:         "p/(p+2q) ≤ √n",
		`$\hat{\mathcal{F}}$ in $\mathbb{F}_2$`: "ℱˆ in 𝔽2",
	} {
		if got := Formulas(source).String(); got != want {
			t.Errorf("%s is read as %q, want %q", source, got, want)
		}
	}
}

func TestAnythingElseStaysText(t *testing.T) {
	for _, source := range []string{
		`$5 or $6`, `$5-$6`, `$\begin{x}$`, `$\frac{1}$`, `$x^$`, `$x^{2$`, `$x}$`, `$ x $`, `$$`, `a_b^c`, `$x`, `$\binom{1}$`, `$\$`, `$` + strings.Repeat("{", 99) + `$`,
	} {
		if got := Formulas(source); !reflect.DeepEqual(got, Plain(source)) {
			t.Errorf("%s becomes %+v", source, got)
		}
	}
}

func TestAnUnknownCommandIsNamed(t *testing.T) {
	for source, want := range map[string]string{`$x$ and $\alpha \foo{y}$`: `\foo`, `\foo $\alpha$`: "", `$5 or \$6`: ""} {
		if got := Unknown(source); got != want {
			t.Errorf("%s gives %q", source, got)
		}
	}
}

func TestScriptsAreSmallerAndOffTheLine(t *testing.T) {
	pieces := Formulas(`$x^q_i$`).Line(font.Face{Size: 20}).pieces
	base, upper, lower := pieces[0], pieces[1], pieces[2]
	baseline := func(p piece) float64 { return p.box.Centre().Y + 0.36*p.face.Size }
	if upper.face.Size >= base.face.Size || baseline(upper) > baseline(base)-5 || baseline(lower) < baseline(base)+2 || upper.box.X != lower.box.X {
		t.Errorf("got %+v", pieces)
	}
}

func TestLinesBreakAtSpacesButNotInAFormula(t *testing.T) {
	face := font.Face{Size: 10}
	for source, lines := range map[string]float64{"aaa bbb ccc": 3, "$aaa bbb ccc$": 1, "a\nb": 2} {
		if got := Plain(source).WithFormulas().Set(face, 30).H; got != lines*face.Line() {
			t.Errorf("%q is %v high", source, got)
		}
	}
}

func TestTheFontHasEverySymbol(t *testing.T) {
	for name, symbol := range symbols() {
		for _, r := range symbol {
			if !(font.Face{}).Has(r) || !(font.Face{Bold: true}).Has(r) {
				t.Errorf("the font lacks \\%s", name)
			}
		}
	}
}

func FuzzFormulas(f *testing.F) {
	f.Add(`**a** [[b|c]] $\binom{x^2}{y_i} \in \alpha$`)
	f.Fuzz(func(t *testing.T, source string) {
		text := Marked(source).WithFormulas()
		text.Set(font.Face{Size: 14}, 100)
		if plain := !strings.ContainsAny(source, "$*[]|\u00a0"); plain && text.String() != source {
			t.Errorf("%q becomes %q", source, text.String())
		}
	})
}
