package view

import (
	"slices"
	"strings"
	"testing"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/widget"
)

// user works the whole screen through its mirror, without a browser.
type user struct {
	*testing.T
	*Screen
	browser *hosttest.Browser
}

func visit(t *testing.T, b *hosttest.Browser) *user {
	u := &user{t, New(b.Host(), b.Now), b}
	u.settle()
	return u
}

func newUser(t *testing.T) *user { return visit(t, hosttest.New(1280, 720)) }

// settle runs frames until nothing changes any more.
func (u *user) settle() {
	u.Helper()
	for range 2000 {
		worked := u.browser.Work()
		_, fresh := u.Frame()
		if n := u.app.Notices.Current(); n != nil && strings.Contains(n.Text, "A fault") {
			u.Fatal(n.Text)
		}
		if !worked && !fresh && !u.browser.Work() && u.exports.job == nil {
			return
		}
	}
	u.Fatal("the page never comes to rest")
}

func (u *user) wait(d time.Duration) {
	u.browser.Clock = u.browser.Clock.Add(d)
	u.settle()
}

func (u *user) send(events ...host.Event) {
	u.Helper()
	for _, e := range events {
		u.browser.Handle(e)
	}
	u.settle()
}

func (u *user) has(name string) bool {
	return slices.ContainsFunc(u.browser.Mirror.Nodes, func(n host.Node) bool { return n.Name == name })
}

// node is the last of that name, since a pane comes before what is in it.
func (u *user) node(name string) host.Node {
	u.Helper()
	for _, n := range slices.Backward(u.browser.Mirror.Nodes) {
		if n.Name == name {
			return n
		}
	}
	u.Fatalf("nothing is called %q; the page says %q", name, u.says("status"))
	return host.Node{}
}

func (u *user) says(role string) string {
	for _, n := range u.browser.Mirror.Nodes {
		if n.Role == role {
			return n.Text
		}
	}
	return ""
}

func (u *user) expect(role, part string) {
	u.Helper()
	if text := u.says(role); !strings.Contains(text, part) {
		u.Fatalf("the %s is %q, want %q in it", role, text, part)
	}
}

func (u *user) at(name string) widget.Point {
	u.Helper()
	return widget.Rect(u.node(name).Box).Centre()
}

func (u *user) drag(points ...widget.Point) {
	u.Helper()
	u.browser.Clock = u.browser.Clock.Add(time.Second)
	event := func(kind host.EventKind, p widget.Point) host.Event { return host.Event{Kind: kind, X: p.X, Y: p.Y} }
	u.send(event(host.PointerDown, points[0]))
	for _, p := range points[1:] {
		u.send(event(host.PointerMove, p))
	}
	u.send(event(host.PointerUp, points[len(points)-1]), host.Event{Kind: host.PointerCancel})
}

func (u *user) press(names ...string) {
	u.Helper()
	for _, name := range names {
		u.drag(u.at(name))
	}
}

func (u *user) keys(names ...string) {
	u.Helper()
	for _, name := range names {
		key, ctrl := strings.CutPrefix(name, "Ctrl+")
		u.send(host.Event{Kind: host.KeyDown, Key: key, Ctrl: ctrl})
	}
}

func (u *user) fill(name, text string) {
	u.Helper()
	id := u.node(name).ID
	u.send(host.Event{Kind: host.TextChange, Node: id, Text: text}, host.Event{Kind: host.TextCommit, Node: id, Text: text}, host.Event{Kind: host.Focus})
}

func (u *user) openFile(name, content string) {
	u.Helper()
	u.send(host.Event{Kind: host.File, Text: name, Data: []byte(content), Size: int64(len(content))})
}

func (u *user) example(name string) {
	u.Helper()
	gallery{u.shell}.openExample(app.FindExample(name))
	u.dirty = true
	u.settle()
}

func (u *user) seek(step int) {
	u.app.Desk.Player.Seek(step)
	u.dirty = true
	u.settle()
}
