package widget

import (
	"slices"
	"testing"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/theme"
)

// page runs one view as the screen does: it builds a frame only when an event or a tick asks for one.
type page struct {
	*testing.T
	u         *UI
	view      func(u *UI)
	frame     Frame
	mirror    host.Mirror
	shortcuts []string // These keys have reached the page itself.
}

func show(t *testing.T, view func(u *UI)) *page {
	p := &page{T: t, u: New(), view: view}
	p.u.Theme, p.u.Now = theme.Light(), time.Unix(0, 0)
	p.build()
	return p
}

func (p *page) build() {
	p.frame = p.u.Build(800, 600, true, func() { p.view(p.u) })
	p.mirror = p.u.Mirror()
}

func (p *page) send(e host.Event) (used bool) {
	used = p.u.Handle(e, func(k Key) bool {
		p.shortcuts = append(p.shortcuts, k.Name)
		return false
	})
	if used || p.u.Tick() {
		p.build()
	}
	return used
}

func (p *page) wait() {
	p.u.Now = p.u.Now.Add(time.Second)
	if p.u.Tick() {
		p.build()
	}
}

func (p *page) key(name string) { p.send(host.Event{Kind: host.KeyDown, Key: name}) }

func (p *page) named(name string) host.Node {
	p.Helper()
	i := slices.IndexFunc(p.mirror.Nodes, func(n host.Node) bool { return n.Name == name })
	if i < 0 {
		p.Fatalf("nothing is called %q", name)
	}
	return p.mirror.Nodes[i]
}

// point sends a pointer event to the middle of a control.
func (p *page) point(kind host.EventKind, name string) {
	p.Helper()
	at := Rect(p.named(name).Box).Centre()
	p.send(host.Event{Kind: kind, X: at.X, Y: at.Y})
}

func (p *page) click(name string) {
	p.Helper()
	p.point(host.PointerDown, name)
	p.point(host.PointerUp, name)
}

func (p *page) paints(text string) bool {
	return slices.ContainsFunc(p.frame.Ops, func(op Op) bool { return op.Kind == OpText && op.Text == text })
}
