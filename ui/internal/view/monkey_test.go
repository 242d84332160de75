package view

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/widget"
)

const (
	monkeySeed  = 1
	monkeyMoves = 1500
)

// monkey presses, drags and types at random.
type monkey struct {
	*user
	rng *rand.Rand
	// homely says that it leaves the main tabs alone.
	homely bool
}

func (m monkey) move() {
	keys := []string{"ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "End", "Home", " ", "Enter", "Delete", "Escape", "e", "n", "t", "y", "k", "r", "Ctrl+z", "Ctrl+y"}
	texts := []string{"", "0", "3", "5", "-1", "2.5", "x", "a b\nb c", "a b : 2\nc", "1 0\n0 1", "<b>"}
	nodes := slices.DeleteFunc(slices.Clone(m.browser.Mirror.Nodes), func(n host.Node) bool { return m.homely && n.Parent == "parts" })
	n, other := nodes[m.rng.IntN(len(nodes))], nodes[m.rng.IntN(len(nodes))]
	if m.rng.IntN(2) == 0 { // The controls would otherwise be lost among the entries of a grid.
		controls := slices.DeleteFunc(slices.Clone(nodes), func(n host.Node) bool { return !n.TabStop })
		n = controls[m.rng.IntN(len(controls))]
	}
	at := widget.Point{X: n.Box.X + m.rng.Float64()*n.Box.W, Y: n.Box.Y + m.rng.Float64()*n.Box.H}
	switch roll := m.rng.IntN(10); {
	case n.Role == "textbox":
		text := texts[m.rng.IntN(len(texts))]
		m.send(host.Event{Kind: host.TextChange, Node: n.ID, Text: text}, host.Event{Kind: host.TextCommit, Node: n.ID, Text: text})
	case roll < 4:
		m.drag(at)
	case roll == 4:
		m.drag(at, widget.Rect(other.Box).Centre())
	case roll == 5: // Several things happen before any worker has answered.
		m.send(host.Event{Kind: host.PointerMove, X: at.X, Y: at.Y}, host.Event{Kind: host.Activate, Node: n.ID},
			host.Event{Kind: host.KeyDown, Key: keys[m.rng.IntN(12)]}, host.Event{Kind: host.Activate, Node: other.ID})
	case roll == 6:
		m.send(host.Event{Kind: host.PointerMove, X: at.X, Y: at.Y})
	default:
		if n.TabStop {
			m.send(host.Event{Kind: host.Focus, Node: n.ID})
		}
		m.keys(keys[m.rng.IntN(len(keys))])
	}
	m.wait(300 * time.Millisecond)
}

// TestMonkey checks that, whatever is done at random, the page does not break and its document stays one that can be saved.
func TestMonkey(t *testing.T) {
	eachSize(t, func(u *user) {
		m := monkey{u, rand.New(rand.NewPCG(uint64(u.viewport.W), monkeySeed)), false}
		for move := range monkeyMoves {
			if move%40 == 0 {
				u.example(app.Examples()[m.rng.IntN(len(app.Examples()))].Name)
				u.seek(m.rng.IntN(u.app.Desk.Player.Run.Steps))
			}
			m.move()
			if _, err := document.Encode(u.app.Desk.Doc); err != nil {
				u.Fatalf("move %d: %v", move, err)
			}
		}
	})
}

// part is the name of the main tab that is chosen. ok is false while a menu or dialog hides the tabs.
func (u *user) part() (name string, ok bool) {
	for _, n := range u.browser.Mirror.Nodes {
		if n.Parent == "parts" && n.On {
			return n.Name, true
		}
	}
	return "", false
}

// picture is all that the page says and holds, as far as the user can tell: its mirror, and the link that Share would give.
func (u *user) picture() string {
	u.send(host.Event{Kind: host.PointerCancel}, host.Event{Kind: host.Focus})
	var text strings.Builder
	for _, n := range u.browser.Mirror.Nodes {
		text.WriteString(strings.Join([]string{n.Role, n.Name, n.Text, n.Hint, n.Field.Value, n.Range.Text}, "|"))
		if n.On {
			text.WriteString(" on")
		}
		if n.Disabled {
			text.WriteString(" disabled")
		}
		text.WriteString("\n")
	}
	return text.String() + u.app.Desk.Link(false)
}

// TestMonkeyChangesOnlyThePartThatItIsIn lets the monkey loose in Solve, the Lab or a lesson, and then looks at the other two.
func TestMonkeyChangesOnlyThePartThatItIsIn(t *testing.T) {
	const rounds, movesInRound = 45, 25
	u := newUser(t)
	m := monkey{u, rand.New(rand.NewPCG(7, monkeySeed)), true}
	lessons := []string{"Too many paths, and too few", "Separating collections", "The trade-off in x", "Pruning by linear algebra", "Tree decompositions"}
	enter := func(part string, round int) {
		u.presenting = false
		u.send(host.Event{Kind: host.Resize}, host.Event{Kind: host.Focus})
		for _, visible := u.part(); !visible; _, visible = u.part() {
			u.keys("Escape")
		}
		u.press(part)
		if part == "Lessons" {
			u.press(lessons[round%len(lessons)])
		}
	}
	parts := []string{"Solve", "Lab", "Lessons"}
	compared := 0
	for round := range rounds {
		here := parts[round%len(parts)]
		before := map[string]string{}
		for _, part := range parts {
			enter(part, round)
			before[part] = u.picture()
		}
		enter(here, round)
		if !m.staysIn(here, movesInRound) {
			continue
		}
		for _, part := range parts {
			enter(part, round)
			// A lesson opens afresh even after the monkey has been in it, unless that has moved it on.
			if after := u.picture(); part != here && after != before[part] {
				t.Fatalf("round %d: moves in %s have changed %s\nfrom %s\nto %s", round, here, part, before[part], after)
			}
			compared++
		}
	}
	if compared < rounds {
		t.Errorf("the monkey strayed so often that only %d comparisons were made", compared)
	}
}

// staysIn makes some moves, and reports whether none of them has gone to another part on purpose.
func (m monkey) staysIn(part string, moves int) bool {
	for range moves {
		m.move()
		if now, ok := m.part(); ok && now != part || m.listing || m.presenting {
			return false
		}
	}
	return true
}
