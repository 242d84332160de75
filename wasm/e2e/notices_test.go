package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"repsets/wasm/internal/drive"
)

func TestNoticesAreShippedAndShown(t *testing.T) {
	shipped, err := os.ReadFile(filepath.Join(dist, "site", "NOTICES.txt"))
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"\nGo 1.", "ebiten/v2 v", "Apache License", "goccy/go-json v", "x/image v", "x/text v", "The Gonum Authors", "Bitstream"} {
		if !strings.Contains(string(shipped), want) {
			t.Errorf("NOTICES.txt lacks %q", want)
		}
	}

	p := tab(t, drive.Projector).Load("file://" + filepath.ToSlash(filepath.Join(dist, "repsets.html")))
	p.Press("button", "Keys and settings")
	p.Press("button", "Notices")
	p.Press("button", "~dejavu")
	p.Find("paragraph", "~^Copyright")
}
