package view

import (
	"strings"
	"testing"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/hosttest"
)

func TestAFaultyLineIsThereAfterAReload(t *testing.T) {
	const text = "a b 1\nb c heavy\nc a 3\n"
	for _, sameTab := range []bool{true, false} {
		u := withTriangle(t)
		u.press("Edit as text")
		u.fill("Graph as text", text)
		u.wait(time.Second)
		u = u.reopen(sameTab)
		if field := u.node("Graph as text").Field; field.Value != text || field.Marked != 2 {
			t.Fatalf("after a reload the field is %+v", field)
		}
		u.example("path-first")
		if got := u.node("Graph as text").Field.Value; strings.Contains(got, "heavy") {
			t.Errorf("an example has the text %q", got)
		}
		u.press("Undo")
		u.rewrite("heavy>7")
		u = u.reopen(true)
		if u.expectGraph("a b c: a-b=1 b-c=7 c-a=3"); u.has("Graph as text") {
			t.Error("the text opens although it has been mended")
		}
	}
}

func TestAnOldFaultyTextDoesNotTakeBackLaterDrawing(t *testing.T) {
	u := withTriangle(t)
	u.press("Edit as text")
	u.fill("Graph as text", "a b 1\nb c 2\nc a 3\nc d ?\n")
	u.press("Edit as text", "vertex a", "Delete")
	if got := u.reopen(true).node("Graph as text").Field.Value; got != "b c 2\nc d ?\n" {
		t.Errorf("the text is %q", got)
	}
}

func TestAPastedGraphStaysUntilItHasOpened(t *testing.T) {
	u := newUser(t)
	afterReload := func() string {
		u = u.reopen(true)
		u.press("File", "Type or paste a graph…")
		return u.node("Graph text").Field.Value
	}
	afterReload()
	u.fill("Graph text", "p q -4")
	u.press("Open")
	if got := afterReload(); got != "p q -4" {
		t.Fatalf("a refused text comes back as %q", got)
	}
	u.fill("Graph text", "p q 4")
	u.press("Open")
	if got := afterReload(); got != "" {
		t.Errorf("a text that has opened comes back as %q", got)
	}
	u.expectShelf("pq")
}

// cramped is a storage that takes no long value.
type cramped struct{ *hosttest.Storage }

func (c cramped) Set(key, value string) error {
	if len(value) > 5000 {
		return host.ErrFull
	}
	return c.Storage.Set(key, value)
}

func TestATextTooLongToStoreDoesNotCostTheDrawing(t *testing.T) {
	b := hosttest.New(1280, 720)
	h := b.Host()
	h.Local = cramped{b.Local}
	u := &user{t, New(h, b.Now), b}
	u.settle()
	u.press("File", "Type or paste a graph…")
	u.fill("Graph text", strings.Repeat("p q\n", 2000))
	u.press("Close", "vertex a", "Delete")
	u.expectShelf("bcdefgh")
	u.expect("alert", "storage is full")
}

// hang lets time pass in which no worker answers.
func (u *user) hang(d time.Duration) {
	u.browser.Clock = u.browser.Clock.Add(d)
	u.Frame()
}

// withRunUnderWay has raised k to 6. The autosave has that, but the run has not ended.
func withRunUnderWay(t *testing.T) *user {
	u := newUser(t)
	u.browser.Handle(host.Event{Kind: host.Activate, Node: u.node("Increase k").ID})
	u.hang(time.Second)
	return u
}

func (u *user) expectAsked(want bool) {
	u.Helper()
	if asked, ran := u.has("Run it anyway"), u.app.Desk.Player.Live(); asked != want || ran == want {
		u.Fatalf("asked: %v, want %v; the run was made: %v; the page says %q", asked, want, ran, u.says("status"))
	}
}

func TestARunThatNeverEndedIsNotStartedAgainUnasked(t *testing.T) {
	for _, answer := range []string{"Run it anyway", "Decrease k"} {
		u := withRunUnderWay(t).killed()
		u.expectAsked(true)
		u.expect("status", "did not end last time")
		u.press("Lab", "Solve")
		u = u.reopen(true)
		u.expectAsked(true)
		u.press(answer)
		u.expectAsked(false)
		u.reopen(true).expectAsked(false)
	}
}

func TestOnlyARunThatMayHaveEndedThePageIsAskedAbout(t *testing.T) {
	hide := func(u *user) { u.browser.Handle(host.Event{Kind: host.Hide}) }
	for name, c := range map[string]struct {
		do    func(u *user)
		asked bool
	}{
		"a reload in a short run":           {hide, false},
		"a reload in a long run":            {func(u *user) { u.hang(time.Minute); hide(u) }, true},
		"hidden, and then long":             {func(u *user) { hide(u); u.hang(time.Minute) }, true},
		"it has ended":                      {func(u *user) { u.hang(time.Minute); u.settle() }, false},
		"it has been cancelled":             {func(u *user) { u.hang(time.Minute); u.app.Desk.Solver.Cancel() }, false},
		"it has been left":                  {func(u *user) { u.hang(time.Minute); u.app.ShowLab() }, false},
		"the next load is a tab of its own": {func(u *user) { u.hang(time.Minute); u.browser.Session = hosttest.NewStorage() }, false},
	} {
		t.Run(name, func(t *testing.T) {
			u := withRunUnderWay(t)
			c.do(u)
			u = u.killed()
			u.press("Solve")
			u.expectAsked(c.asked)
		})
	}
}

func TestALinkWhoseRunNeverEndedAsksToo(t *testing.T) {
	link := untitledLink(t, "p", "q", "r")
	for _, c := range []struct {
		params map[string]string
		lasted time.Duration
		asked  bool
	}{{nil, 0, true}, {map[string]string{"compact": ""}, time.Minute, true}, {map[string]string{"compact": ""}, 0, false}} {
		b := hosttest.New(1280, 720)
		b.Hash = link
		b.Params = c.params
		u := &user{t, New(b.Host(), b.Now), b}
		u.hang(c.lasted)
		b.Hash = link
		u.killed().expectAsked(c.asked)
	}
}

func TestEveryExampleKnowsItsUnendedRunAfterAReload(t *testing.T) {
	for _, e := range app.Examples() {
		u := newUser(t)
		u.app.ShowExample(e.Document)
		u.hang(time.Second)
		u.killed().expectAsked(true)
	}
}
