package document

import (
	"strings"
	"testing"
)

func TestAnEdgeOfAMatroidMustBeAPair(t *testing.T) {
	for file, want := range map[string]string{
		`{"matroids": [{"kind": "graphic", "edges": [[0, 1], [0, 1, 5]]}]}`:       "edge must have two ends, but has 3",
		`{"matroid": {"kind": "graphic", "edges": [[1]]}, "sets": [[0]], "q": 0}`: "edge must have two ends, but has 1",
	} {
		if _, err := Open([]byte(file), ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", file, err, want)
		}
	}
}
