package lesson

import (
	"os"
	"strings"
	"testing"
)

// The file is frozen: a lesson that a lecturer wrote for this version must open in every later one.
const frozen = `{"repsets_lesson": 1, "id": "all", "title": "All", "summary": "Every field.",
 "glossary": [{"term": "hub", "meaning": "A busy vertex."}],
 "steps": [
  {"text": "[[hubs|hub]] and **[[Y]]**", "example": "path-two-hubs", "set": {"problem": "cheap-path", "method": "linear", "k": 2, "x": 0.5},
   "go": {"to": "cell", "cell": "p = 2, a", "number": -1}, "show": "table",
   "task": {"kind": "number", "of": "kept", "ask": "?", "hint": "h", "then": "t"}},
  {"text": "b", "document": {"repsets": 1, "problem": "steiner-tree"}, "go": {"to": "cell", "node": "join"}, "show": "compare",
   "task": {"kind": "choice", "options": ["x", "y"], "right": 2, "ask": "?"}},
  {"text": "c", "task": {"kind": "answer", "found": true, "ask": "?"}},
  {"text": "d", "task": {"kind": "predict", "count": 2, "ask": "?"}}]}`

func TestVersion1Opens(t *testing.T) {
	l, err := Parse([]byte("\ufeff" + strings.ReplaceAll(frozen, "\n", "\r\n")))
	if err != nil {
		t.Fatal(err)
	}
	if d := l.Steps[0].document; d.Problem != "cheap-path" || d.Method != "linear" || d.K != 2 || d.X != 0.5 || d.Graph.N() != 7 {
		t.Errorf("the first step shows %+v", d)
	}
	if l.Steps[2].document != l.Steps[1].document || l.Steps[2].document.Problem != "steiner-tree" {
		t.Error("a step without a document does not go on with the one before")
	}
}

func TestTheManualsLessonOpens(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(manual), "```json")
	file, _, _ := strings.Cut(rest, "```")
	if _, err := Parse([]byte(file)); err != nil {
		t.Error(err)
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for _, c := range []struct{ from, to, says string }{
		{`"repsets_lesson": 1`, `"repsets_lesson": 3, "video": true`, "newer version"},
		{`"summary"`, `"summery"`, "summery"},
		{`"text": "c",`, `"text": "c"`, "line 9"},
		{`"id": "all", `, ``, `needs an "id"`},
		{`path-two-hubs`, `nothing`, `step 1: there is no example "nothing"`},
		{`hubs|hub`, `hubs`, `step 1: the glossary has no term "hubs"`},
		{`"x": 0.5`, `"x": 5`, "step 1: "},
		{`"of": "kept"`, `"of": "lost"`, `step 1: "of" is "lost"`},
		{`"right": 2`, `"right": 3`, `step 2: "right" is 3`},
		{`"kind": "answer"`, `"kind": "essay"`, `step 3: there is no kind of task "essay"`},
		{`All`, "\xe9", "UTF-8"},
	} {
		if _, err := Parse([]byte(strings.Replace(frozen, c.from, c.to, 1))); err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("with %s: got %v, want %q", c.to, err, c.says)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(frozen))
	f.Fuzz(func(t *testing.T, data []byte) {
		l, err := Parse(data)
		if err != nil {
			return
		}
		for i, step := range l.Steps {
			if step.document == nil && step.Exercise == nil {
				t.Fatalf("step %d has nothing to show", i+1)
			}
		}
	})
}
