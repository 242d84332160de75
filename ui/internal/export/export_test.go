package export

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/core/graph"
	"repsets/core/trace"
	"repsets/internal/picture"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

const hostile = `</text><script>&"\input{x}%_`

var red, blue, white = color.NRGBA{R: 255, A: 255}, color.NRGBA{B: 255, A: 255}, color.NRGBA{R: 255, G: 255, B: 255, A: 255}

// sample has a box, a ring, a line that its clip cuts in half, a line outside that clip, and a text.
func sample() *picture.Picture {
	u := widget.New()
	u.Theme = theme.Light()
	u.Theme.Page = white
	return Trace(u.Build(400, 100, true, func() {
		u.Fill(widget.Rect{X: 10, Y: 10, W: 40, H: 40}, 10, red)
		u.Ring(widget.Point{X: 80, Y: 30}, 20, 4, blue)
		u.Clip(widget.Rect{X: 100, W: 50, H: 100}, func() {
			u.Line(widget.Point{X: 100, Y: 30}, widget.Point{X: 200, Y: 30}, 4, theme.Fade(blue, 0.5))
			u.Triangle(widget.Point{X: 300}, widget.Point{X: 310}, widget.Point{X: 300, Y: 10}, red)
		})
		u.Text(widget.Rect{Y: 70, W: 400, H: 20}, hostile+"\x00", theme.Body, u.Theme.Kept.Ink, widget.Left)
	}), 400, 100)
}

func TestSVG(t *testing.T) {
	var drawing struct {
		Text  []string `xml:"text"`
		Paths []struct {
			Clip    string `xml:"clip-path,attr"`
			Opacity string `xml:"stroke-opacity,attr"`
		} `xml:"path"`
		Hidden []struct{} `xml:"polygon"`
	}
	data := SVG(sample())
	if err := xml.Unmarshal(data, &drawing); err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(drawing.Text, []string{hostile + " "}) || len(drawing.Hidden) > 0 || drawing.Paths[0].Clip == "" || drawing.Paths[0].Opacity != "0.5" {
		t.Errorf("got\n%s", data)
	}
}

func TestPixels(t *testing.T) {
	pixels := (&Painter{Scale: 2}).Paint(sample())
	for at, want := range map[image.Point]color.NRGBA{
		{30, 30}: red, {30, 10}: red, {10, 10}: white, {80, 12}: blue, {80, 30}: white, {120, 30}: {R: 128, G: 128, B: 255, A: 255}, {170, 30}: white,
	} {
		if got := color.NRGBAModel.Convert(pixels.At(2*at.X, 2*at.Y)); got != want {
			t.Errorf("%v is %v, want %v", at, got, want)
		}
	}
	if line := pixels.SubImage(image.Rect(0, 160, 400, 161)).(*image.RGBA); !bytes.Contains(line.Pix[:1600], []byte{0x00, 0x73, 0x54}) {
		t.Error("the text is missing")
	}
}

func TestAFilmPlaysBackItsFrames(t *testing.T) {
	first := sample()
	second := *first
	second.Shapes = first.Shapes[1:]
	var film Film
	var frames []*image.RGBA
	for _, p := range []*picture.Picture{first, &second, &second} {
		frames = append(frames, (&Painter{Scale: 1}).Paint(p))
		if err := film.Add(frames[len(frames)-1], 300*time.Millisecond); err != nil {
			t.Fatal(err)
		}
	}
	played, err := gif.DecodeAll(bytes.NewReader(film.Bytes()))
	if err != nil || played.LoopCount != 0 || !slices.Equal(played.Delay, []int{30, 30, 30}) || played.Image[1].Rect != image.Rect(10, 10, 50, 50) {
		t.Fatalf("got %+v, %v", played, err)
	}
	screen := image.NewRGBA(frames[0].Rect)
	for i, part := range played.Image {
		draw.Draw(screen, part.Rect, part, part.Rect.Min, draw.Src)
		for k, value := range screen.Pix {
			if off := int(value) - int(frames[i].Pix[k]); max(off, -off) > 24 {
				t.Fatalf("frame %d is off by %d", i, off)
			}
		}
	}
}

func tikzOf(f Figure) string { return string(TikZ(sample(), theme.Light(), []Figure{f})) }

func TestTikZHasNamedNodesAndStyles(t *testing.T) {
	kept := theme.Light().Kept
	got := tikzOf(Figure{
		Directed: true, Radius: 19,
		Vertices: []Vertex{{Label: "a", Stroke: kept.Ink}, {Label: hostile, At: graph.Point{X: 100}, Square: true}},
		Edges:    []Edge{{U: 0, V: 1, Label: "1.5", Stroke: kept.Ink, Band: kept.Band, Width: 3}},
	})
	for want, n := range map[string]int{
		`\node[kept vertex] (a) at (0,0) {a};`: 1, `\draw[kept edge on keptBand] (a) -- node[weight] {1.5} (vertex-2);`: 1,
		`\definecolor{kept}{RGB}{0,115,84}`: 1, "kept vertex/.style": 1, "kept text/.style": 1, "(text-1)": 1, "-stealth": 1,
		`\&\texttt{\char34}\textbackslash{}input\{x\}\%\_`: 2, `\input`: 0,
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
		got := tikzOf(Figure{Vertices: []Vertex{{Label: label}}})
		if !strings.Contains(got, want) {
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
	outline.Weighted = true
	records := [][]string{TableHeader()}
	for cell, kept := range [][]trace.Piece{{{Label: "a–b", Weight: graph.One}, {Label: "+c"}}, {{Label: "{a, b}"}}, nil} {
		records = append(records, TableLines(outline, cell, kept)...)
	}
	const want = "\ufeffrow,cell,candidates,kept,bound,set,weight\np = 1,'=1+1,4,2,3,a–b,1\np = 1,'=1+1,4,2,3,'+c,0\np = 1,\"a,b\",1,1,3,\"{a, b}\",0\n' -2,x;'@y,0,0,,,\n"
	if got := string(CSV(records)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
