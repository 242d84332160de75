package tracetest

import (
	"testing"

	"repsets/core/trace"
)

// mostHighlights is the most kinds of highlight that a graph can wear and still be read.
const mostHighlights = 3

func checkHighlights(t testing.TB, picture trace.Picture) {
	t.Helper()
	roles := map[trace.Role]bool{}
	for _, mark := range picture.Graph {
		roles[mark.Role] = true
	}
	if len(roles) > mostHighlights {
		t.Fatalf("a picture has %d kinds of highlight: %+v", len(roles), picture)
	}
}
