package anyfile_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"os"
	"strings"
	"testing"

	"repsets/core/document/anyfile"
	"repsets/core/graphio"
	"repsets/internal/damage"
)

const family = `{
 "matroid": {"kind": "uniform", "size": 4, "rank": 2},
 "sets": [[0], [1], [2]],
 "weights": [3, 1, 2],
 "q": 1
}`

func link(data []byte) []byte {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed)
	_, _ = w.Write(data)
	_ = w.Close()
	return []byte("https://example.org/#v1." + base64.RawURLEncoding.EncodeToString(packed.Bytes()))
}

func TestDamagedFilesAreRefusedInPlainWords(t *testing.T) {
	saved, err := os.ReadFile("../testdata/v1.json")
	if err != nil {
		t.Fatal(err)
	}
	samples := [][]byte{saved, link(saved), []byte(family),
		[]byte(`{"matroids": [{"kind": "graphic", "edges": [[0, 1]]}, {"kind": "linear", "prime": 2, "rows": [[1]]}], "names": ["a"], "k": 1}`),
		[]byte(`{"matroid": {"kind": "partition", "classes": [[0, 1]], "capacities": [2]}, "blocks": [[0, 1]]}`),
	}
	for seed := range uint64(400) {
		files := [][]byte{link(damage.Do(saved, seed))}
		for _, sample := range samples {
			files = append(files, damage.Do(sample, seed))
		}
		for _, data := range files {
			if _, err := anyfile.Open(data, graphio.Options{}); err != nil && damage.IsJargon(err.Error()) {
				t.Fatalf("%q gives: %v", data, err)
			}
		}
	}
}

func TestRefusalsNameTheTrueCause(t *testing.T) {
	const comment = ": there is a comment, and JSON allows none; remove it"
	edited := func(old, text string) string { return strings.Replace(family, old, text, 1) }
	for text, want := range map[string]string{
		"// mine\n{\"repsets\": 1}":                     "line 1" + comment,
		"\n# mine\n{\"repsets\": 1}":                    "line 2" + comment,
		"/* my\nown */ {\"repsets\": 1}":                "line 1" + comment,
		"{\n// mine\n\"repsets\": 1}":                   "line 2" + comment,
		"{\n\"repsets\": 1 // version\n}":               "line 2" + comment,
		"{\"repsets\": 1,\n// a 5\" disk :]\n\"k\": 1}": "line 2" + comment,
		"{\"repsets\": 1}\n// end":                      "line 2" + comment,
		`{"repsets": "1"}`:                              `line 1: the version "repsets" must be a whole number such as 1, but is "1"`,
		"# mine\n" + family:                             "line 1" + comment,
		"{\"repsets\": 1\n\"k\": 1}":                    `line 2: the JSON is malformed: it has a quotation mark where it needs a comma or "}"`,
		strings.ReplaceAll(family, `"`, "'"):            `line 2: the JSON is malformed: it has the quotation mark ', and only " is allowed`,
		edited(`"q": 1`, `"q": "one"`):                  `line 5: "q" must be a whole number, but is the text "one"`,
		edited("[3,", `["3",`):                          `line 4: a weight must be a number, but is the text "3"`,
		edited("[3,", "[-3,"):                           "line 4: weight -3 is negative; weights must be 0 or more",
		"{\n\"nodes\": 7}":                              `line 2: "nodes" must be a list in [ ], but is 7`,
		string(link([]byte(`{"repsets": 1, "k": []}`))): `line 1: "k" must be a whole number, but is a list`,
		string(link(make([]byte, graphio.MaxBytes+9))):  "the link's document is past the limit of 64 MB",
	} {
		if _, err := anyfile.Open([]byte(text), graphio.Options{}); err == nil || err.Error() != want {
			t.Errorf("%.80q gives %v, want %s", text, err, want)
		}
	}
}

func TestGraphsThatMentionOurWordsStayGraphs(t *testing.T) {
	for _, text := range []string{"# from repsets: 1\n{a: [b]}", "# mine\n{'matroid': ['repsets'], 'repsets': ['matroid']}"} {
		if opened, err := anyfile.Open([]byte(text), graphio.Options{}); err != nil || opened.Document.Graph.N() != 2 {
			t.Errorf("%q gives %v, %v", text, opened, err)
		}
	}
}

func TestAMisspeltFieldGetsANotice(t *testing.T) {
	opened, err := anyfile.Open([]byte(strings.Replace(family, "weights", "weight", 1)), graphio.Options{})
	if err != nil || len(opened.Notices) != 1 || !strings.HasPrefix(opened.Notices[0], `ignored "weight"; `) {
		t.Errorf("got %v, %v", opened, err)
	}
}
