package main

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/core/graphio"
	"repsets/core/trace"
)

const roads = "a b 2\nb c 1\nc d 4\nb d 1\n"

// inFolder moves to a new folder that holds the files that the tests name.
func inFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	random := func(n, m int) string {
		var text bytes.Buffer
		g := graph.Random(n, m, false, 1)
		g.RandomWeights(99, 1)
		if err := graphio.Write(&text, &graphio.File{Graph: g}, "edges"); err != nil {
			t.Fatal(err)
		}
		return text.String()
	}
	const uniform = `{"kind": "uniform", "size": 4, "rank": 2}`
	for name, text := range map[string]string{
		"roads": roads, "dense": random(60, 600), "wide": random(200, 1000), "triangle": "x y\ny z\nz x", "negative": "a b 1\nb c -1",
		"fork":    "u v\nv w\nw x\nx y\nw z",
		"good.td": "s td 2 3 4\nb 1 1 2\nb 2 2 3 4\n1 2", "bad.td": "s td 2 2 4\nb 1 1 2\nb 2 3 4\n1 2",
		"family":   `{"matroid": ` + uniform + `, "sets": [[0], [1], [2]], "weights": [3, 1, 2], "q": 1}`,
		"no-sets":  `{"matroid": ` + uniform + `, "sets": [], "q": 1}`,
		"matroids": `{"matroids": [` + uniform + `, ` + uniform + `]}`,
		"saved": `{"repsets": 1, "problem": "cheap-path", "k": 1, "method": "none",
			"graph": {"labels": ["a", "b", "c"], "edges": [{"u": 0, "v": 1, "w": 5}, {"u": 1, "v": 2, "w": 7}]}}`,
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func call(line, stdin string) (code int, out, errs string) {
	var stdout, stderr bytes.Buffer
	code = run(strings.Fields(line), &console{in: strings.NewReader(stdin), out: &stdout, err: &stderr, limitHeap: func(int64) {}})
	return code, stdout.String(), stderr.String()
}

func TestCommands(t *testing.T) {
	inFolder(t)
	for _, c := range []struct {
		line      string
		code      int
		out, errs string // parts of each; empty if there must be nothing
	}{
		{"solve cheap-path roads --k 2 --json", 0, `"found":true,"value":2,"vertices":[`, ""},
		{"solve --k=2 cheap-path --method witness -", 0, "value     2\n", ""},
		{"solve cheap-path roads --k 2 --directed --json", 0, `"value":3,`, ""},
		{"solve hamiltonian-cycle roads --json --k 3", 0, `"found":false`, "no use for --k"},
		{"solve cheap-path roads --k 2 --collection hashed --json", 0, `"method":"separating","found":true,"value":2`, ""},
		{"solve cheap-path dense --k 3 --collection split --json", 0, `"error_bound":9.3`, ""},
		{"solve cheap-path roads --k 2 --collection split --method linear", 0, "linear", "only the method separating"},
		{"solve cheap-path roads --k 2 --collection spilt", 2, "", `there is no collection "spilt"`},
		{"solve cheap-path dense --k 7 --collection greedy", 3, "", "the greedy collection for p = 5 and q = 3 would have to list"},
		{"reduce family --collection hashed --json", 0, `"method":"separating"`, ""},
		{"solve tree dense --pattern fork --balanced 2 --method witness", 0, "found    yes", "the separators for c = 2 make bags of up to"},
		{"solve tree dense --pattern fork --balanced -1", 2, "", "c is -1"},
		{"solve subgraph dense --pattern fork --balanced 2", 0, "has a copy", "no use for --balanced"},
		{"solve saved --json", 0, `"method":"none","found":true,"value":5`, ""},
		{"solve saved --k 2 --method witness --json", 0, `"method":"witness","found":true,"value":12`, ""},
		{"solve steiner-tree roads --terminals a,d --td good.td --json", 0, `"value":3,"edges":[`, ""},
		{"solve subgraph roads --pattern triangle", 0, "mapping  x → ", ""},
		{"solve matroid-intersection matroids --k 2 --json", 0, `"value":2,"chosen":[`, ""},
		{"reduce family --json", 0, `"kept":[1,2]`, ""},
		{"reduce no-sets --json", 0, `"kept":[]`, ""},
		{"info roads --json", 0, `{"vertices":4,"edges":4,"directed":false,"format":"edges",`, ""},
		{"convert roads --to stp --terminals d", 0, "T 4\n", ""},
		{"decompose triangle", 0, "s td 1 3 3\n", ""},
		{"help", 0, "cheap-path", ""},
		{"solve --help", 0, "--timeout TIME", ""},

		{"", 2, "", "Commands:"},
		{"frobnicate", 2, "", "no command"},
		{"solve paths roads", 2, "", "the problems are"},
		{"solve path", 2, "", "FILE is missing"},
		{"solve roads", 2, "", "names no problem"},
		{"solve path roads", 2, "", "needs --k"},
		{"solve path roads --k two", 2, "", "--k"},
		{"solve path roads --colour", 2, "", "--colour"},
		{"solve path roads --k 2 --memory lots", 2, "", "512MB"},
		{"solve path absent --k 2", 2, "", "absent: "},
		{"solve path negative --k 2", 2, "", "negative: line 2: weight -1 is negative"},
		{"solve subgraph - --pattern -", 2, "", "only one file"},
		{"solve steiner-tree roads --terminals a,z", 2, "", `terminal "z"`},
		{"solve feedback-vertex-set roads --td bad.td", 2, "", "bad.td: "},
		{"solve path family --k 2", 2, "", "input for reduce"},
		{"reduce roads", 2, "", "holds a graph"},
		{"convert roads --to png", 2, "", "graphml"},

		{"solve cheap-path dense --k 12 --method none --timeout 20ms", 3, "", "time limit"},
		{"solve cheap-path dense --k 12 --method none --memory 8MB", 3, "", "8 MB"},
		{"solve feedback-vertex-set wide --timeout 2s --json", 3, `"unproved":true`, "time limit"},
		{"decompose wide --timeout 20ms", 3, "s td ", "the best decomposition that it found has width"},
	} {
		code, out, errs := call(c.line, roads)
		holds := func(got, want string) bool { return strings.Contains(got, want) && (want != "" || got == "") }
		if code != c.code || !holds(out, c.out) || !holds(errs, c.errs) {
			t.Errorf("repsets %s: exit %d, %q, %q; want %d, %q, %q", c.line, code, out, errs, c.code, c.out, c.errs)
		}
	}
}

func TestTraceFile(t *testing.T) {
	inFolder(t)
	if code, _, errs := call("solve cheap-path roads --k 2 --method witness --trace trace.json", ""); code != 0 {
		t.Fatal(errs)
	}
	var file struct {
		Outline trace.Outline
		Scenes  []trace.Scene
		Cells   []struct{ Candidates []trace.Candidate }
	}
	data, _ := os.ReadFile("trace.json")
	if err := json.Unmarshal(data, &file); err != nil || len(file.Cells) == 0 || len(file.Cells) != len(file.Outline.Cells) || len(file.Scenes) != len(file.Outline.Scenes) {
		t.Fatalf("%v in %s", err, data)
	}
	for i, cell := range file.Cells {
		kept := 0
		for _, c := range cell.Candidates {
			if c.Verdict == trace.Kept {
				kept++
			}
		}
		if want := file.Outline.Cells[i]; len(cell.Candidates) != want.Candidates || kept != want.Kept {
			t.Errorf("cell %d keeps %d of %d, but the outline has %+v", i, kept, len(cell.Candidates), want)
		}
	}
}

func TestLabelsCannotSteerTheTerminal(t *testing.T) {
	if code, out, _ := call("solve path - --k 1", "a\x1b[2J b"); code != 0 || strings.Contains(out, "\x1b") {
		t.Errorf("exit %d, %q", code, out)
	}
}

func TestParseSize(t *testing.T) {
	for text, want := range map[string]int64{"4GB": 4 << 30, "1.5g": 3 << 29, "512 MiB": 512 << 20, "2097152": 2 << 20, "4": 0, "-1GB": 0, "GB": 0, "1GGB": 0} {
		if got, err := parseSize(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gives %d, %v", text, got, err)
		}
	}
}
