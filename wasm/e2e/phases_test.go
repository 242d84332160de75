package e2e

import (
	"regexp"
	"testing"

	"repsets/wasm/internal/drive"
)

// visitNode opens a bag of the decomposition, and goes to one of its nice nodes by the keyboard.
func visitNode(p *drive.Page, bag, node string) {
	p.Press("treeitem", bag)
	p.Do(`document.querySelector("[role=tree]").focus()`)
	p.Wait("the node "+node, func() bool {
		if found := p.All("button", node); len(found) > 0 && found[0].On {
			return true
		}
		before := p.Step("")
		p.Keys("ArrowRight")
		p.Wait("the next node", func() bool { return p.Step("") != before })
		return false
	})
	p.Do("document.activeElement.blur()")
}

// within fails unless a node lies inside the region of that name.
func within(t *testing.T, p *drive.Page, n drive.Node, role, name string) {
	t.Helper()
	area := p.Find(role, name)
	if at := n.Centre(); at.X < area.X || at.X > area.X+area.W || at.Y < area.Y || at.Y > area.Y+area.H {
		t.Errorf("%q is not inside %s", n.Name, name)
	}
}

// keptAndStored follows a candidate through its verdict into the table, and finds it there again from the next cell.
func keptAndStored(t *testing.T, p *drive.Page, candidate string) {
	t.Helper()
	quoted := regexp.QuoteMeta(candidate)
	p.Press("button", "Prune")
	p.Says("^Keep")
	if len(p.All("option", "~^"+quoted)) == 0 {
		p.Press("button", "List all candidates")
	}
	p.Press("option", "~^"+quoted)
	p.Says("^Keep " + quoted)
	p.Find("grid", "Who serves each Y")

	p.Press("button", "Store")
	p.Says("^Store")
	within(t, p, p.Find("listitem", candidate), "list", "~^Stored in")
	p.Find("gridcell", `~\d+ kept of \d+$`)
}

func TestFollowAPathFromItsSourceToTheTable(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Prefer() // With animation.
	p.Load(site).Press("gridcell", "~^p = 4, f")
	source := p.Find("listitem", "c–e–d (weight 5)")
	within(t, p, source, "region", "Sources")
	within(t, p, source, "list", "D[3, d]")

	p.Click(source.Centre())
	p.Says(`^c–e–d \(weight 5\) .*d–f.* c–e–d–f \(weight 7\)`)
	p.Find("listitem", "c–e–d (weight 5): sent")
	within(t, p, p.Find("listitem", "c–e–d–f (weight 7)"), "list", "Candidates")
	p.Press("listitem", "~^f–d–b")
	p.Find("listitem", "f–d–b (weight 3): ✕ has f")

	keptAndStored(t, p, "c–e–d–f (weight 7)")
	p.Keys("ArrowRight")
	p.Hover(p.Find("gridcell", "~^p = 4, f: ").Centre())
	p.Find("tooltip", `~^D\[4, f\] holds .*c–e–d–f \(weight 7\)`)
}

func TestFollowAForestThroughAForgetNode(t *testing.T) {
	p := openExample(t, "steiner-tree-join")
	visitNode(p, "bag {a, b, c, e}", "forget e: {a, b, c}")
	p.Find("listitem", "a | b | c | e (weight 0): ✕ cuts e off")
	source := p.Find("listitem", "abe | c (weight 4)")
	within(t, p, source, "region", "Sources")

	p.Click(source.Centre())
	p.Says(`abe \| c .* ab \| c`)
	within(t, p, p.Find("listitem", "ab | c (weight 4)"), "list", "Candidates")
	keptAndStored(t, p, "ab | c (weight 4)")
}

func TestFollowAPairThroughAJoin(t *testing.T) {
	p := openExample(t, "steiner-tree-join")
	visitNode(p, "bag {a, b, c, d}", "join: {a, b, c, d}")
	left, right := p.Find("listitem", "left: ab | c | d (weight 4)"), p.Find("listitem", "right: a | b | cd (weight 4)")
	pair := p.Find("listitem", "ab | c | d with a | b | cd: ab | cd (weight 8)")
	if pair.Y != left.Y || pair.X != right.X {
		t.Errorf("the pair is at %v, and not where the row of %v meets the column of %v", pair, left, right)
	}
	p.Find("listitem", "~: ✕ closes a cycle$")

	p.Click(pair.Centre())
	p.Says(`^Glue ab \| c \| d \(4\) to a \| b \| cd \(4\)`)
	keptAndStored(t, p, "ab | cd (weight 8)")
}
