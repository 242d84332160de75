package widget

import (
	"slices"
	"strings"
	"testing"

	"repsets/ui/host"
)

// showField shows f, which is called "k" and holds what was last committed.
func showField(t *testing.T, f Field) (p *page, value *string) {
	f.ID, f.Name, f.Value = "field", "k", "4"
	f.Commit = func(text string) { f.Value = text }
	return show(t, func(u *UI) { f.Draw(u, Rect{10, 10, 200, 32}) }), &f.Value
}

// typeIn focuses the field called "k" and changes its text, without committing it.
func (p *page) typeIn(text string) {
	p.Helper()
	id := p.named("k").ID
	p.send(host.Event{Kind: host.Focus, Node: id})
	p.send(host.Event{Kind: host.TextChange, Node: id, Text: text})
}

func TestEnterGivesTheKeysBackToThePage(t *testing.T) {
	p, value := showField(t, Field{})
	p.typeIn("5")
	p.send(host.Event{Kind: host.TextCommit, Node: p.named("k").ID, Text: "5"})
	p.key("Enter")
	if *value != "5" || !p.mirror.Blur {
		t.Errorf("the value is %q and Blur is %v", *value, p.mirror.Blur)
	}
	p.key(" ")
	p.key("ArrowRight")
	if want := []string{" ", "ArrowRight"}; !slices.Equal(p.shortcuts, want) {
		t.Errorf("the page heard %q, want %q", p.shortcuts, want)
	}
}

func TestEscapeLeavesAFieldAsItWas(t *testing.T) {
	for _, multiline := range []bool{false, true} {
		p, value := showField(t, Field{Multiline: multiline})
		p.typeIn("oops")
		p.key("Escape")
		if shown := p.named("k").Field.Value; *value != "4" || shown != "4" || !p.mirror.Blur {
			t.Errorf("multiline %v: the value is %q, shown as %q, and Blur is %v", multiline, *value, shown, p.mirror.Blur)
		}
	}
}

func TestEnterStaysInAFieldThatUsesIt(t *testing.T) {
	for name, f := range map[string]Field{"multiline": {Multiline: true}, "an answer": {Enter: func() {}}} {
		p, _ := showField(t, f)
		p.typeIn("5")
		p.key("Enter")
		if p.mirror.Blur || !p.u.Focused(p.named("k").ID) {
			t.Errorf("%s: the field has lost the focus", name)
		}
	}
}

func TestWhichKeysReachThePageFromAField(t *testing.T) {
	for _, c := range []struct {
		key                      string
		ctrl, multiline, reaches bool
	}{
		{key: "PageDown", reaches: true},
		{key: "PageUp", reaches: true},
		{key: "o", ctrl: true, reaches: true},
		{key: "s", ctrl: true, multiline: true, reaches: true},
		{key: "PageDown", multiline: true},
		{key: "PageDown", ctrl: true},
		{key: "z", ctrl: true},
		{key: "s"},
		{key: " "},
		{key: "Home"},
		{key: "Tab"},
	} {
		p, value := showField(t, Field{Multiline: c.multiline})
		p.typeIn("5")
		used := p.send(host.Event{Kind: host.KeyDown, Key: c.key, Ctrl: c.ctrl})
		reached, committed := len(p.shortcuts) > 0, *value == "5"
		if used != c.reaches || reached != c.reaches || committed != c.reaches {
			t.Errorf("%+v: used %v, reached the page %v, committed %v", c, used, reached, committed)
		}
	}
}

func TestFieldsShowTheirTextUnderAnOverlay(t *testing.T) {
	for name, overlay := range map[string]func(u *UI){
		"menu": func(u *UI) {
			u.OpenMenu("menu")
			u.Popup("menu", "File", Rect{400, 10, 40, 32}, func() []Item { return nil })
		},
		"dialog": func(u *UI) { u.Dialog(Dialog{ID: "Share", Title: "Share", Width: 200, Body: func(*Rect) {}}) },
	} {
		p := show(t, func(u *UI) {
			Number{ID: "k", Label: "k", Value: 17, Max: 20}.Draw(u, Rect{10, 10, 130, 32})
			Field{ID: "Sets", Name: "Sets", Value: "a b\r\nc\td\n" + strings.Repeat("more\n", 20) + "last", Multiline: true}.Draw(u, Rect{10, 50, 200, 90})
			overlay(u)
		})
		for text, want := range map[string]bool{"17": true, "a b": true, "c d": true, "last": false} {
			if p.paints(text) != want {
				t.Errorf("under a %s, %q is painted: %v", name, text, !want)
			}
		}
	}
}

func TestAFieldScrolledHalfAwayShowsItsText(t *testing.T) {
	p := show(t, func(u *UI) {
		u.Clip(Rect{0, 0, 300, 30}, func() { Field{ID: "k", Name: "k", Value: "17"}.Draw(u, Rect{10, 10, 200, 32}) })
	})
	if !p.paints("17") {
		t.Error("the field is blank")
	}
}
