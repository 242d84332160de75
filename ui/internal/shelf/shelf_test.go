package shelf

import (
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/hosttest"
)

func save(t *testing.T, s *Shelf, change Change) {
	t.Helper()
	if err := s.Place("graphs").Save(&document.Document{}, Slot{Title: "Untitled", Size: "empty"}, change, time.Unix(0, 0)); err != nil {
		t.Fatal(err)
	}
}

func TestOnlyTheUsersWorkAsksForPersistentStorage(t *testing.T) {
	for change, want := range map[Change]bool{Stepped: false, Replaced: false, Edited: true} {
		local := hosttest.NewStorage()
		save(t, New(local, hosttest.NewStorage()), change)
		if local.Asked != want {
			t.Errorf("after change %d, asked is %v, want %v", change, local.Asked, want)
		}
	}
}

func TestLifetimePromisesOnlyWhatTheBrowserHas(t *testing.T) {
	granting := func() *hosttest.Storage {
		local := hosttest.NewStorage()
		local.Grant = true
		return local
	}
	for _, c := range []struct {
		browser string
		local   host.Storage
		want    string
	}{
		{"agrees", granting(), "until you delete them"},
		{"refuses", hosttest.NewStorage(), "seven days"},
		{"cannot be asked", struct{ host.Storage }{granting()}, "seven days"},
	} {
		s := New(c.local, hosttest.NewStorage())
		save(t, s, Edited)
		if got := s.Lifetime(); !strings.Contains(got, c.want) {
			t.Errorf("a browser that %s: the user is told %q, want %q in it", c.browser, got, c.want)
		}
	}
}
