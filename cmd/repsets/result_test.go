package main

import (
	"regexp"
	"testing"
)

func TestARunOverADecompositionPrintsItsWidth(t *testing.T) {
	inFolder(t)
	width := regexp.MustCompile(`(?m)(?:"width":|^width +)(\d+)`)
	const lonely = `{"nodes": [{"id": "a"}, {"id": "b"}], "edges": []}`
	for line, want := range map[string]string{
		"solve feedback-vertex-set fork --method linear": "1",
		"solve hamiltonian-cycle triangle":               "2",
		"solve feedback-vertex-set - --method none":      "0",
		"solve cheap-path roads --k 2 --method linear":   "",
	} {
		for _, format := range []string{"", " --json"} {
			code, out, errs := call(line+format, lonely)
			got := ""
			if found := width.FindStringSubmatch(out); found != nil {
				got = found[1]
			}
			if code != 0 || got != want {
				t.Errorf("%s%s gives the width %q, want %q:\n%s%s", line, format, got, want, out, errs)
			}
		}
	}
}
