package e2e

import (
	"strings"
	"testing"

	"repsets/wasm/internal/drive"
)

func TestTypeOnTheDrawingAndInItsText(t *testing.T) {
	p := open(t)
	p.Upload(write(t, "lists.txt", "0 1 2\n1 2 3\n2 3\n"))
	p.Press("button", "Open as adjacency lists")
	p.Drag(p.Find("option", "vertex 0").Centre(), p.Find("option", "vertex 3").Centre())
	p.Keys("4", "2", "Enter")
	p.Wait("the weight", func() bool { return p.Find("option", "edge 0–3").Hint == "42" })
	p.Click(p.Find("option", "vertex 1").Centre())
	p.Keys("f", "a", "r", "Enter")
	p.Find("option", "edge 0–far")

	p.Press("button", "Edit as text")
	p.Press("textbox", "Graph as text")
	p.Keys("Ctrl+End")
	p.Keys(strings.Split("far new x", "")...)
	p.Find("alert", "~^Line 7: ")
	if style := drive.Eval[string](p, `getComputedStyle(document.activeElement).backgroundImage`); !strings.Contains(style, "gradient") {
		t.Error("the line is not marked")
	}
	p.Keys("Backspace", "5")
	p.Wait("the new edge", func() bool { return p.Find("option", "edge far–new").Hint == "5" })
	p.Press("button", "Undo")
	p.Gone("option", "vertex new")
}
