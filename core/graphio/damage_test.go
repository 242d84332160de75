package graphio

import (
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/internal/damage"
)

func TestDamagedFilesAreRefusedInPlainWords(t *testing.T) {
	check := func(data []byte, err error) {
		if err != nil && damage.IsJargon(err.Error()) {
			t.Fatalf("%q gives: %v", data, err)
		}
	}
	path, _ := graph.Path(3)
	for seed := range uint64(100) {
		for _, c := range allCases() {
			data := damage.Do([]byte(c.text), seed)
			_, err := Read(data, c.opt)
			check(data, err)
		}
		data := damage.Do([]byte("s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n"), seed)
		_, err := ReadDecomposition(data, path)
		check(data, err)
	}
}

func TestFaultsInXMLAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		`<?xml version="1.1"?><graphml/>`:    `only XML 1.0 is read`,
		"<graphml>\n<graph></graphml>":       "line 2: the XML is malformed: <graph> is still open",
		"<graphml/></graph>":                 "</graph> closes a tag that is not open",
		`<graphml><graph id="R&D"/>`:         `"&D" stands for no character`,
		`<graphml><graph id="a/></graphml>`:  "close its quotation mark",
		`<graphml><graph id=a/></graphml>`:   `name="value"`,
		"<graphml>\x01</graphml>":            "the character U+0001",
		"<graphml><!-- a -- b --></graphml>": "a comment must",
		"<graphml>1 < 2</graphml>":           "write &lt;",
	} {
		if _, err := Read([]byte(text), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
