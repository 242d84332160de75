package export

import (
	"encoding/xml"
	"image/color"
	"slices"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/trace"
)

const hostile = `</text><script>&"\input{x}%_`

func sample() Figure {
	blue := color.NRGBA{R: 0x12, G: 0x34, B: 0xff, A: 255}
	return Figure{
		Directed: true, Weighted: true,
		Vertices: []Vertex{
			{Label: "a", Tag: "root", Fill: blue, Halo: blue, HaloDashed: true},
			{Label: hostile + "\x00", At: graph.Point{X: 100}, Square: true},
			{Label: "c", At: graph.Point{Y: 100}},
		},
		Edges: []Edge{{U: 0, V: 1, Label: "1.5", Band: color.NRGBA{R: 255, A: 51}}, {U: 1, V: 0, Dashed: true}, {U: 0, V: 2}},
	}
}

func TestSVG(t *testing.T) {
	var image struct {
		Text  []string `xml:"text"`
		Paths []struct {
			D string `xml:"d,attr"`
		} `xml:"path"`
		Heads []struct{} `xml:"polygon"`
	}
	data := SVG(sample())
	if err := xml.Unmarshal(data, &image); err != nil {
		t.Fatal(err)
	}
	if want := []string{"1.5", "a", "root", hostile + " ", "c"}; !slices.Equal(image.Text, want) {
		t.Errorf("the texts are %q, want %q", image.Text, want)
	}
	if len(image.Paths) != 4 || len(image.Heads) != 3 {
		t.Fatalf("want a band, three arcs and three heads in\n%s", data)
	}
	for i, want := range []string{"Q50,-26 ", "Q50,-26 ", "Q50,26 ", "M0,27 L0,70"} {
		if !strings.Contains(image.Paths[i].D, want) {
			t.Errorf("path %d is %q, want %q", i, image.Paths[i].D, want)
		}
	}
	for _, want := range []string{`fill="#1234ff"`, `stroke-opacity="0.2"`, "stroke-dasharray"} {
		if !strings.Contains(string(data), want) {
			t.Errorf("the SVG lacks %s", want)
		}
	}
}

func TestTikZ(t *testing.T) {
	got := string(TikZ(sample()))
	for want, n := range map[string]int{
		`\&\texttt{\char34}\textbackslash{}input\{x\}\%\_ };`: 1, `\input`: 0, ".. controls": 3, "-- cycle": 3, "rectangle": 1, "{1.5}": 1, "dashed": 2,
	} {
		if strings.Count(got, want) != n {
			t.Errorf("want %q %d times in\n%s", want, n, got)
		}
	}
}

func TestTikZLabelsNeedNoUnicodeFont(t *testing.T) {
	for label, want := range map[string]string{
		"α":    `{$\alpha$}`,
		"Ω′":   `{$\Omega$$'$}`,
		"v₁₂":  `{v\textsubscript{1}\textsubscript{2}}`,
		"x⁻ⁿ":  `{x\textsuperscript{$-$}\textsuperscript{n}}`,
		"a≤b":  `{a$\leq$b}`,
		"Wałę": `{Wał\UseTextAccent{T1}{\k}{e}}`,
		"日😀":   `{\RepSetsChar{日}{65E5}\RepSetsChar{😀}{1F600}}`,
	} {
		got := string(TikZ(Figure{Vertices: []Vertex{{Label: label}}}))
		if !strings.Contains(got, want+";") {
			t.Errorf("%s: want %s in\n%s", label, want, got)
		}
		if strings.Contains(got, `\def\RepSetsChar`) != strings.Contains(want, `\RepSetsChar`) {
			t.Errorf("%s: the macro must be defined just where it is used, in\n%s", label, got)
		}
	}
}

func TestCSV(t *testing.T) {
	outline := &trace.Outline{
		Heading: trace.Heading{Columns: []string{"=1+1", "a,b", "x;@y"}},
		Rows:    []trace.Row{{Label: "p = 1", Bound: 3}, {Label: " -2"}},
		Cells:   []trace.Cell{{Candidates: 4, Kept: 2}, {Column: 1, Candidates: 1, Kept: 1}, {Row: 1, Column: 2}},
	}
	const want = "\ufeffrow,cell,candidates,kept,bound\np = 1,'=1+1,4,2,3\np = 1,\"a,b\",1,1,3\n' -2,x;'@y,0,0,\n"
	if got := string(CSV(outline)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
