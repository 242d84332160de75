package view

import (
	"slices"
	"testing"

	"repsets/assets"
	"repsets/ui/host"
)

func TestEachNoticeOpensInFull(t *testing.T) {
	u := newUser(t)
	u.press("Keys and settings", "Notices")
	u.node("Notices")

	help{u.shell}.showNotices("Preface." + assets.NoticeRule + "one v1\n\nCopyright\n  One.\n \nNo warranty." + assets.NoticeRule + "two v2\n\nCopyright Two.\n")
	u.send(host.Event{Kind: host.Resize})
	paragraphs := func() (texts []string) {
		for _, n := range u.browser.Mirror.Nodes {
			if n.Role == "paragraph" {
				texts = append(texts, n.Text)
			}
		}
		return texts
	}
	u.press("one v1")
	if got, want := paragraphs(), []string{"one v1", "Copyright One.", "No warranty."}; !slices.Equal(got, want) {
		t.Errorf("the first notice reads %q, want %q", got, want)
	}
	u.press("All notices", "two v2")
	if got, want := paragraphs(), []string{"two v2", "Copyright Two."}; !slices.Equal(got, want) {
		t.Errorf("the second notice reads %q, want %q", got, want)
	}
}
