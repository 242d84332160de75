package e2e

import (
	"context"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/wasm/internal/drive"
)

func TestDrawStepAndReadTheAnswer(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Prefer() // with animation
	p.Load(site).Choose("File", "New graph")
	p.Says("empty")
	drawSquare(p)
	weigh(p, "a–b", "5")
	weigh(p, "c–d", "2.5")
	p.Says("no path of 5 edges|only 4 vertices|k = 5")
	p.Fill("k", "3")
	p.Press("button", "First step")
	p.Says("k = 3")

	p.Keys("ArrowRight", "ArrowRight", "ArrowRight")
	first := p.Says("into a")
	p.Press("button", "Next step")
	p.Says("^Keep d–a")
	p.Keys("ArrowLeft")
	p.Says(regexp.QuoteMeta(first))
	p.Keys("End")
	p.Says("(b–c–d–a|a–d–c–b), of weight 4.5")
	p.Keys("Home", " ")
	p.Step(`([3-9]|\d\d) /`)
	p.Press("button", "Pause")

	p.Keys("Ctrl+z", "Ctrl+z", "End")
	p.Wait("the old weight", func() bool { return p.Find("option", "edge c–d").Hint == "1" })
}

func edgeList(g *graph.Graph) string {
	var text strings.Builder
	for _, e := range g.Edges {
		fmt.Fprintln(&text, g.Labels[e.U], g.Labels[e.V], e.W)
	}
	return text.String()
}

func TestCancelALongRunAndEditOn(t *testing.T) {
	g := graph.Random(50, 400, false, 1)
	g.RandomWeights(100, 1)
	p := open(t)
	p.Upload(write(t, "dense.txt", edgeList(g)))
	p.Find("option", "vertex ax")
	p.Fill("k", "30")
	p.Find("progressbar", "Solving")
	p.Press("button", "Cancel")
	p.Says("cancelled")

	p.Do(`document.querySelector("[aria-label='vertex a']").click()`)
	p.Keys("Delete")
	p.Gone("option", "vertex a")
	p.Fill("k", "2")
	p.Says("k = 2")
	if answer := p.End(); !strings.Contains(answer, "cheapest path of 2 edges") {
		t.Errorf("the answer is %q", answer)
	}
}

func TestACancelledSearchShowsItsBestSolution(t *testing.T) {
	d := &document.Document{Problem: "feedback-vertex-set", Graph: document.Drawing{Graph: *graph.Random(200, 1000, false, 1)}}
	p := open(t)
	p.Upload(write(t, "wide.link", site+"#"+document.Link(d)))
	p.Says("The best so far has the value")
	p.Press("button", "Cancel")
	p.Says("not proved optimal")
	p.Find("region", "The best so far")
}

func TestALargeGraphShowsItsAnswerAndSurroundings(t *testing.T) {
	g := graph.Random(4000, 12000, false, 2)
	g.RandomWeights(1000, 2)
	want, err := solve.Solve(context.Background(), solve.Request{Problem: "cheap-path", K: 5, Graph: g}, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	p := open(t)
	p.Upload(write(t, "large.txt", edgeList(g)))
	said := p.Says("of weight " + want.Value.String() + `\.`)
	p.Find("paragraph", "~Too large to draw whole")
	for label := range strings.SplitSeq(regexp.MustCompile(`\w+(–\w+){5}`).FindString(said), "–") {
		vertex(p, label)
	}
}

func TestBadFileKeepsTheDrawingAndLabelsStayText(t *testing.T) {
	p := open(t)
	p.Upload(write(t, "bad.txt", "a b 1\nb c -2\n"))
	p.Find("alert", "~line 2.*negative")
	vertex(p, "h")

	send := func(event, field, text string) {
		p.Do(fmt.Sprintf(`const data = new DataTransfer(); %s; document.activeElement.dispatchEvent(new %s, {%s: data, bubbles: true, cancelable: true}))`, text, event, field))
	}
	send(`DragEvent("drop"`, "dataTransfer", `data.items.add(new File(["source,target\n<img src=x>,名前\n名前,名前\n"], "odd.csv"))`)
	vertex(p, "<img src=x>")
	p.Find("alert", "~loop")
	if n := drive.Eval[int](p, `document.querySelectorAll("img").length`); n != 0 {
		t.Errorf("a label has become %d elements", n)
	}
	send(`ClipboardEvent("paste"`, "clipboardData", `data.setData("text/plain", "graph { one -- two }")`)
	p.Find("option", "edge one–two")
}

func TestTryYourOwnY(t *testing.T) {
	p := openExample(t, "cheap-path-greedy-trap")
	p.Press("gridcell", "~^p = 3, b")
	p.Press("button", "Try your own Y")
	p.Click(vertex(p, "d"))
	p.Says(`avoids Y = \{d\} is a–c–b \(weight 6\)`)
}

func TestSeparatingView(t *testing.T) {
	p := openExample(t, "cheap-path-separating")
	p.Press("gridcell", "~^p = 3, g")
	p.Press("button", "Prune")
	p.Find("img", "~^Collection: .* verified")
	p.Says("lies in .* of the collection")
	p.Press("button", "Try your own Y")
	p.Click(vertex(p, "a"))
	p.Says(`χ′\(Y\) has \d+ sets. Set \d+ contains`)
	p.Find("paragraph", `~^A = \{.*\} ⊆ F = \{.*\} apart from Y = \{a\} F taken by \d`)
	p.Click(p.Find("slider", "x").At(0.3, 0.5))
	p.Find("img", "~^Collection: .* at x.=.0.25")
	p.Press("option", "~^set ")
	p.Find("grid", "Who serves each Y")
	p.Find("note", "inside the set, apart from Y")
	p.Press("button", "Compare")
	p.Wait("all four methods", func() bool {
		return regexp.MustCompile(`Witness: \d.*Separating: \d.*Linear: \d.*None: \d.*Linear's bound: \d`).MatchString(p.Find("img", "~^Chart").Hint)
	})
}

func TestLinearView(t *testing.T) {
	p := openExample(t, "reduce-matrix")
	p.Keys("ArrowRight")
	p.Press("button", "Prune")
	p.Press("option", "~^.a, d.")
	p.Says("^Drop .*its vector equals that of candidate 1")
	p.Find("note", "~#1 = 0( 0)+$")
	p.Press("gridcell", "~^[1-4] at ")
	p.Find("img", `~^Matrix: .*determinant [1-4]$`)
	p.Says("^The determinant of")
}

func TestFamiliesBench(t *testing.T) {
	p := open(t)
	p.Press("tab", "Lab")
	p.Choose("Generate", "Bollobás' tight example, p = 2")
	p.Gone("button", "element e")
	if answer := p.End(); !strings.Contains(answer, "6") {
		t.Errorf("the tight example ends with %q", answer)
	}
	p.Choose("Kind of matroid", "Matrix")
	p.Fill("Prime", "6")
	p.Says("6.*not (a )?prime")
	p.Fill("Prime", "7")
	p.Press("textbox", "Sets")
	p.Type("a b : 1\na d : 2\n")
	p.Press("button", "element b")
	p.Press("button", "element d")
	p.Press("button", "Add set")
	p.End()
	p.Press("gridcell", "~kept of")
	p.Press("button", "Be the pruner")
	p.Press("checkbox", "~^.a, b.")
	p.Press("button", "Check")
	p.Says("defeats your choice")
}

func TestCollectionsBench(t *testing.T) {
	p := open(t)
	p.Press("tab", "Lab")
	p.Choose("Bench", "Collections")
	p.Says("420 pairs .* verified")
	p.Find("img", "~^Chart")
	p.Press("option", "set 1")
	p.Press("button", "Remove set")
	p.Says("no longer separated")
	p.Press("button", "Show the pair")
	p.Says("has 0 sets")
	p.Press("button", "Restore all")
	p.Says(`has \d sets?.*A set that does both`)
	for construction, says := range map[string]string{"Hashed": "hash function 1 of", "Split": "intervals", "Verified": "made for A"} {
		p.Choose("Construction", construction)
		p.Wait("the first set", func() bool {
			p.Press("button", "First step")
			return strings.Contains(p.Says(""), says)
		})
	}
}

func TestAJoinThatPrunes(t *testing.T) {
	p := openExample(t, "steiner-tree-join")
	visitNode(p, "bag {a, b, c, d}", "join: {a, b, c, d}")
	p.Says("^Glue")
	p.Keys("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight")
	p.Says(`^Drop a \| bd \| c \(weight 6\): its vector is the sum of candidates 2 and 4`)
	p.Press("button", "Play the swap")
	p.Says(`^Swap a \| bd \| c for candidate [24]`)

	p.Press("button", "Try your own Y")
	p.Drag(vertex(p, "a"), vertex(p, "b"), vertex(p, "c"))
	p.Says("a–c")
}

// TestEveryExample plays each to its end in the page, and compares the answer with the command's, whose values the core's own tests pin down.
func TestEveryExample(t *testing.T) {
	files, err := filepath.Glob("../../assets/examples/*.json")
	if err != nil {
		t.Fatal(err)
	}
	p, count := open(t), map[string]int{}
	for _, file := range files {
		d := example(t, strings.TrimSuffix(filepath.Base(file), ".json"))
		count[d.Problem]++
		plain := d.Request()
		plain.Method = solve.None
		want, err := solve.Solve(context.Background(), d.Request(), solve.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if check, err := solve.Solve(context.Background(), plain, solve.Options{}); err != nil || check.Found != want.Found ||
			want.Found && d.Problem != "reduce" && d.Problem != "long-cycle" && *check.Value != *want.Value {
			t.Errorf("%s: without pruning the answer is %+v (%v), and with it %+v", file, check, err, want)
		}
		p.Press("button", "Examples")
		p.Reach(p.Find("dialog", "Examples"), "button", d.Title)
		p.Says(regexp.QuoteMeta(d.Note))
		if count[d.Problem] == 1 { // Solve and each bench of the Lab have their own pace.
			p.Choose("Speed", "64×")
			p.Choose("Step by", "by row")
		}
		p.Press("button", "Play")
		p.Says("^" + regexp.QuoteMeta(want.Summary))
		p.Find("button", "Play")
	}
	for _, info := range solve.Problems() {
		if count[info.Name] < 2 {
			t.Errorf("%s has %d examples, want two or more", info.Name, count[info.Name])
		}
	}
}

func TestPatternEditor(t *testing.T) {
	p := open(t)
	p.Choose("Problem", "k-Tree")
	p.Choose("Pattern shapes", "Triangle")
	p.Says("tree")
	p.Press("button", "~[Ss]ubgraph")
	p.Drag(p.Find("option", "pattern vertex 1").Centre(), p.Find("application", "Pattern editor").Centre(), p.Find("application", "Pattern editor").At(0.1, 0.1))
	p.Find("option", "pattern edge 1–4")
	if answer := p.End(); !strings.Contains(answer, "4→") {
		t.Errorf("the answer is %q", answer)
	}
}
