package view

import (
	"fmt"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/ui/internal/hosttest"
)

// openLink starts a page on a link to a problem on the complete graph.
func openLink(t *testing.T, n int, d document.Document) *user {
	t.Helper()
	g, positions := graph.Complete(n)
	d.Graph = document.Drawing{Graph: *g, Positions: positions}
	browser := hosttest.New(1280, 720)
	browser.Hash = document.Link(&d)
	return visit(t, browser)
}

func TestAMethodThatIsOutOfReachGivesTheWidthAndOffersAuto(t *testing.T) {
	u := openLink(t, 17, document.Document{Problem: "feedback-vertex-set", Method: solve.Linear})
	u.expect("status", "has width 16")
	u.press("Use Auto")
	u.expect("status", "Removing 15 vertices")
	if routes := u.notes("summary/"); !strings.Contains(fmt.Sprint(routes), "branch and bound") {
		t.Errorf("the summary is %q", routes)
	}
}

func TestALinkIntoTheTablesOfAutoOpensThereEvenWhereAutoWouldSearch(t *testing.T) {
	d := document.Document{Problem: "feedback-vertex-set", Method: solve.Auto, Step: 40}
	u := openLink(t, 15, d)
	if p := u.app.Desk.Player; !p.InCell() || p.Bookmark().Step != 40 {
		t.Errorf("the link opens at %+v: %s", p.Bookmark(), u.says("status"))
	}
	d.Step = 0
	if run := openLink(t, 15, d).app.Desk.Player.Run; len(run.Outline.Cells) > 0 {
		t.Errorf("with no step named, Auto takes the route %q", run.Result.Route)
	}
}
