package lesson

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"os"
	"strings"
	"testing"

	"repsets/internal/damage"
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
		{`"right": 2`, `"right": "two"`, `line 8: "right" must be a whole number, but is the text "two"`},
		{`"Every field."`, `"` + strings.Repeat("x", maxSize) + `"`, "too large"},
		{`All`, "\xe9", "UTF-8"},
	} {
		if _, err := Parse([]byte(strings.Replace(frozen, c.from, c.to, 1))); err == nil || !strings.Contains(err.Error(), c.says) {
			t.Errorf("with %.40s: got %v, want %q", c.to, err, c.says)
		}
	}
}

func TestNoDamageIsExplainedInTheWordsOfGo(t *testing.T) {
	const handIn = `{"repsets_handin": 1, "lesson": "all", "title": "All", "name": "A student", "saved": 1700000000000, "answers": {
 "a": {"text": "6", "option": 1}, "b": {"cell": 2, "y": {"elements": [0]}, "keep": [1]}, "c": {"sheet": {"new/0": "3"}},
 "d": {"guesses": [{"cell": 0, "candidate": 1, "keep": true}]}}}`
	refused := 0
	for seed := range uint64(1000) {
		_, ofLesson := Parse(damage.Do([]byte(frozen), seed))
		_, ofHandIn := ParseHandIn(damage.Do([]byte(handIn), seed))
		for _, err := range []error{ofLesson, ofHandIn} {
			if err == nil {
				continue
			}
			refused++
			if damage.IsJargon(err.Error()) {
				t.Errorf("seed %d: %v", seed, err)
			}
		}
	}
	if refused < 1000 {
		t.Errorf("only %d files were refused", refused)
	}
}

func TestALinkPastTheLimitIsNotCalledDamaged(t *testing.T) {
	file := strings.Replace(frozen, "Every field.", strings.Repeat("x", maxSize), 1)
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed)
	if _, err := w.Write([]byte(file)); err != nil || w.Close() != nil {
		t.Fatal("the link cannot be made")
	}
	link := "lesson1." + base64.RawURLEncoding.EncodeToString(packed.Bytes())
	for text, want := range map[string]string{link: "less than 4 MB", link[:len(link)/2]: "damaged or cut short"} {
		if _, _, err := FromLink(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if !Is([]byte(file)) {
		t.Error("a lesson past the limit is not known for one, so a graph's reader would refuse it")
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
