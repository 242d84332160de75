//go:build serve

package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/fstest"
)

func TestServesTheSiteAndNothingElse(t *testing.T) {
	site := fstest.MapFS{"index.html": {}, "sw.js": {}, "NOTICES.txt": {}, "manifest.webmanifest": {}, "go.mod": {}, "docs/page.html": {}}
	for _, c := range []struct {
		path, kind string
		status     int
	}{
		{"/", "text/html", http.StatusOK},
		{"/sw.js", "text/javascript", http.StatusOK},
		{"/manifest.webmanifest", "application/manifest+json", http.StatusOK},
		{"/NOTICES.txt", "text/plain", http.StatusOK},
		{"/go.mod", "", http.StatusNotFound},
		{"/docs/", "", http.StatusNotFound},
		{"/docs/page.html", "", http.StatusNotFound},
		{"/docs%2Fpage.html", "", http.StatusNotFound},
		{"/missing.js", "", http.StatusNotFound},
	} {
		w := httptest.NewRecorder()
		handler(site).ServeHTTP(w, httptest.NewRequest(http.MethodGet, c.path, nil))
		if kind := w.Header().Get("Content-Type"); w.Code != c.status || !strings.HasPrefix(kind, c.kind) {
			t.Errorf("%s: status %d and type %q, want %d and %q", c.path, w.Code, kind, c.status, c.kind)
		}
	}
}
