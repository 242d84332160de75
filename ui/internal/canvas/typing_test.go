package canvas

import (
	"fmt"
	"testing"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// typist edits a path of three edges on a canvas that has its footer.
type typist struct {
	*testing.T
	u       *widget.UI
	canvas  *Canvas
	drawing *document.Drawing
	mirror  host.Mirror
}

func newTypist(t *testing.T) *typist {
	g, positions := graph.Path(4)
	g.Labels = []string{"a", "b", "c", "d"}
	p := &typist{T: t, u: widget.New(), canvas: New("graph"), drawing: &document.Drawing{Graph: *g, Positions: positions}}
	p.u.Theme = theme.Light()
	p.build()
	return p
}

func (p *typist) build() {
	p.u.Build(800, 600, true, func() {
		p.canvas.Show(p.u, widget.Rect{W: 800, H: 560}, Subject{
			Name: "Graph", Drawing: p.drawing, Look: &Look{}, Weighted: true,
			Edit: func(change func(editor.Board) error) { _ = change(editor.Board{Drawing: p.drawing}) }, // A refusal changes nothing.
		})
		p.canvas.Footer(p.u, widget.Rect{Y: 560, W: 800, H: 32})
	})
	p.mirror = p.u.Mirror()
}

func (p *typist) send(e host.Event) bool {
	defer p.build()
	return p.u.Handle(e, p.canvas.Shortcut)
}

// begin selects a vertex or an edge, and opens its field.
func (p *typist) begin(name string) {
	for _, n := range p.mirror.Nodes {
		if n.Name == name {
			p.send(host.Event{Kind: host.Activate, Node: n.ID})
			break
		}
	}
	p.send(host.Event{Kind: host.KeyDown, Key: "F2"})
}

// field is the text field that has the focus. It is empty if none has.
func (p *typist) field() host.Node {
	for _, n := range p.mirror.Nodes {
		if n.Role == "textbox" && p.u.Focused(n.ID) {
			return n
		}
	}
	return host.Node{}
}

func (p *typist) write(text string) {
	p.send(host.Event{Kind: host.TextChange, Node: p.field().ID, Text: text})
}

// tab presses Tab, and checks which field it leads to.
func (p *typist) tab(shift bool, want string) {
	p.Helper()
	if !p.send(host.Event{Kind: host.KeyDown, Key: "Tab", Shift: shift}) {
		p.Fatal("Tab is left to the browser, which moves the focus to Delete")
	}
	if got := p.field().Name; got != want {
		p.Fatalf("Tab leads to the field %q, want %q", got, want)
	}
}

func TestTabGoesFromWeightToWeight(t *testing.T) {
	p := newTypist(t)
	p.begin("edge a–b")
	p.write("7")
	p.tab(false, "Weight of edge b–c")
	p.tab(false, "Weight of edge c–d")
	p.write("9")
	p.tab(false, "")
	p.send(host.Event{Kind: host.KeyDown, Key: "Enter"})
	var weights []string
	for _, e := range p.drawing.Edges {
		weights = append(weights, e.W.String())
	}
	if got := fmt.Sprint(weights); got != "[7 1 9]" {
		t.Errorf("the weights are %s", got)
	}
}

func TestShiftTabGoesBackThroughTheNames(t *testing.T) {
	p := newTypist(t)
	p.begin("vertex b")
	p.write("x")
	p.tab(true, "Name of vertex a")
	p.tab(true, "")
	if got := fmt.Sprint(p.drawing.Labels); got != "[a x c d]" {
		t.Errorf("the names are %s", got)
	}
}

func TestTabStopsAtARefusedWeight(t *testing.T) {
	p := newTypist(t)
	p.begin("edge a–b")
	p.write("heavy")
	p.tab(false, "")
	p.send(host.Event{Kind: host.KeyDown, Key: "Enter"})
	p.tab(false, "Weight of edge b–c")
}
