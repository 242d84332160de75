package wander

import (
	"flag"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"repsets/ui/host"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/view"
)

func TestMain(m *testing.M) {
	defaults := map[string]string{"rapid.seed": "1", "rapid.checks": "25", "rapid.steps": "50", "rapid.nofailfile": "true"}
	for name, value := range defaults {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// tab is the page in one tab of a fake browser.
type tab struct {
	t rapid.TB
	*hosttest.Browser
	screen *view.Screen
}

func load(t rapid.TB, b *hosttest.Browser) *tab {
	p := &tab{t, b, view.New(b.Host(), b.Now)}
	p.settle()
	return p
}

// arrive opens a link, or with an empty fragment the page, in a browser that has never seen it.
func arrive(t rapid.TB, fragment string) *tab {
	b := hosttest.New(1280, 720)
	b.Hash = fragment
	return load(t, b)
}

func copyOf(s *hosttest.Storage) *hosttest.Storage {
	return &hosttest.Storage{Values: maps.Clone(s.Values)}
}

// again loads the tab's address once more, with the tab's history and a storage.
func (p *tab) again(local *hosttest.Storage) *tab {
	b := hosttest.New(p.View.W, p.View.H)
	b.Local = local
	b.Session = copyOf(p.Session)
	b.History = slices.Clone(p.History)
	b.Entry = p.Entry
	b.Hash = p.Hash
	b.Clock = p.Clock.Add(time.Second)
	return load(p.t, b)
}

// settle runs frames until nothing changes any more. No fault may have been recovered from meanwhile.
func (p *tab) settle() {
	for range 2000 {
		worked := p.Work()
		_, fresh := p.screen.Frame()
		if notice := p.text("notice"); strings.Contains(notice, "A fault in RepSets") {
			p.t.Fatalf("the page has panicked: %s", notice)
		}
		if !worked && !fresh && !p.Work() {
			return
		}
	}
	p.t.Fatalf("the page never comes to rest")
}

func (p *tab) send(events ...host.Event) {
	for _, e := range events {
		p.Handle(e)
	}
	p.settle()
}

func (p *tab) wait(d time.Duration) {
	p.Clock = p.Clock.Add(d)
	p.settle()
}

func (p *tab) nodes(wanted func(host.Node) bool) []host.Node {
	return slices.DeleteFunc(slices.Clone(p.Mirror.Nodes), func(n host.Node) bool { return !wanted(n) })
}

// named finds the last node of a name, since a pane comes before what is in it.
func (p *tab) named(name string) (host.Node, bool) {
	for _, n := range slices.Backward(p.Mirror.Nodes) {
		if n.Name == name {
			return n, true
		}
	}
	return host.Node{}, false
}

func (p *tab) offers(name string) bool {
	n, ok := p.named(name)
	return ok && !n.Disabled
}

func (p *tab) must(name string) host.Node {
	n, ok := p.named(name)
	if !ok {
		p.t.Fatalf("nothing is called %q; the page says %q", name, p.text("narration"))
	}
	return n
}

// text is what the node with an ID says, or empty.
func (p *tab) text(id string) string {
	for _, n := range p.Mirror.Nodes {
		if n.ID == id {
			return n.Text
		}
	}
	return ""
}

// tapAfter clicks the middle of a node once some time has passed.
func (p *tab) tapAfter(d time.Duration, n host.Node) {
	p.Clock = p.Clock.Add(d)
	x, y := n.Box.X+n.Box.W/2, n.Box.Y+n.Box.H/2
	p.send(host.Event{Kind: host.PointerDown, X: x, Y: y})
	p.send(host.Event{Kind: host.PointerUp, X: x, Y: y}, host.Event{Kind: host.PointerCancel})
}

func (p *tab) click(n host.Node) { p.tapAfter(time.Second, n) }

func (p *tab) press(names ...string) {
	for _, name := range names {
		p.click(p.must(name))
	}
}

// pressAny presses the first of some controls that the page offers, and reports whether there was one.
func (p *tab) pressAny(names ...string) bool {
	i := slices.IndexFunc(names, p.offers)
	if i >= 0 {
		p.press(names[i])
	}
	return i >= 0
}

func (p *tab) key(name string) {
	key, ctrl := strings.CutPrefix(name, "Ctrl+")
	p.send(host.Event{Kind: host.KeyDown, Key: key, Ctrl: ctrl})
}

// typeIn leaves the cursor in the field.
func (p *tab) typeIn(n host.Node, text string) {
	p.send(host.Event{Kind: host.Focus, Node: n.ID}, host.Event{Kind: host.TextChange, Node: n.ID, Text: text})
}

func (p *tab) fill(n host.Node, text string) {
	p.typeIn(n, text)
	p.send(host.Event{Kind: host.TextCommit, Node: n.ID, Text: text}, host.Event{Kind: host.Focus})
}

// covered reports whether a menu or a dialog is open.
func (p *tab) covered() bool {
	return len(p.nodes(func(n host.Node) bool { return n.Role == "menu" || n.Role == "dialog" })) > 0
}

func (p *tab) uncover() {
	for range 3 {
		if p.covered() {
			p.key("Escape")
		}
	}
}

// travel is the browser's Back or Forward, and reports whether there was an entry to go to.
func (p *tab) travel(by int) bool {
	if to := p.Entry + by; to < 0 || to >= len(p.History) {
		return false
	}
	p.Entry += by
	p.send(host.Event{Kind: host.Return})
	return true
}

// share is the fragment of the link that a button gives.
func (p *tab) share(button string) string {
	p.press(button)
	_, fragment, _ := strings.Cut(p.must("Link").Field.Value, "#")
	p.key("Escape")
	return fragment
}

// download is the file that a button saves.
func (p *tab) download(button string) string {
	clear(p.Downloads)
	p.press(button)
	for _, data := range p.Downloads {
		return string(data)
	}
	p.t.Fatalf("%s saves no file", button)
	return ""
}

func (p *tab) drop(name, content string) {
	p.send(host.Event{Kind: host.File, Text: name, Data: []byte(content), Size: int64(len(content))})
	p.wait(time.Second)
}
