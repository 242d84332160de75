package view

import (
	"slices"
	"strings"
	"testing"

	"repsets/ui/host"
)

// The terminals are the leaves t and s, and m, which is on three lines. The order is m, t.
const markedGraph = `{"repsets":1,"problem":"steiner-tree","terminals":[0,2,4],"order":[2,0],"graph":{"labels":["t","x","m","y","s"],
"edges":[{"u":0,"v":1,"w":3},{"u":1,"v":2,"w":4},{"u":2,"v":3,"w":5},{"u":2,"v":4,"w":6}],
"positions":[{"x":0,"y":0},{"x":100,"y":30},{"x":200,"y":0},{"x":300,"y":70},{"x":250,"y":-90}]}}`

func withMarkedGraph(t *testing.T) *user {
	u := newUser(t)
	u.openFile("marked.json", markedGraph)
	u.press("Edit as text")
	return u
}

// rewrite makes edits in the graph's text, each written as "old>new". An empty one takes the cursor out of the field.
func (u *user) rewrite(edits ...string) {
	u.Helper()
	for _, edit := range edits {
		field := u.node("Graph as text")
		old, typed, _ := strings.Cut(edit, ">")
		if !strings.Contains(field.Field.Value, old) {
			u.Fatalf("%q is not in %q", old, field.Field.Value)
		}
		event := host.Event{Kind: host.TextChange, Node: field.ID, Text: strings.Replace(field.Field.Value, old, typed, 1)}
		if edit == "" {
			event.Kind = host.TextCommit
		}
		u.send(event)
	}
}

func (u *user) labelsOf(vertices []int) string {
	var labels []string
	for _, v := range vertices {
		labels = append(labels, u.app.Desk.Doc.Graph.Labels[v])
	}
	return strings.Join(labels, " ")
}

func TestAVertexKeepsWhatIsItsOwnThroughARename(t *testing.T) {
	for name, c := range map[string]struct {
		edits   []string
		t, m, s string
	}{
		"a key at a time":             {[]string{"t x>to x", "to x>top x"}, "top", "m", "s"},
		"through an empty first name": {[]string{"t x> x", " x 3>u x 3"}, "u", "m", "s"},
		"through an empty last name":  {[]string{"m s>m ", "m  6>m u 6"}, "t", "m", "u"},
		"through a faulty name":       {[]string{`t x>"t x`, "", `"t x>"t 1 x`, `1 x>1" x`}, "t 1", "m", "s"},
		"through another's name":      {[]string{"t x> x", " x 3>y x 3", "y x>yy x"}, "yy", "m", "s"},
		"through a repeated edge":     {[]string{"m s>m y", "y 6>yy 6"}, "t", "m", "yy"},
		"line after line":             {[]string{"x m>x n", "m y> y", " y 5>n y 5", "m s> s", " s 6>n s 6"}, "t", "n", "s"},
		"leaving the field between":   {[]string{"x m>x n", "", "m y>n y", "", "m s>n s"}, "t", "n", "s"},
		"beside a faulty line":        {[]string{"6\n>6\n? ?", "t x>u x"}, "u", "m", "s"},
		"beside a new neighbour":      {[]string{"6\n>6\nx y\n", "t x>t w", "t w> w", " w 3>u w 3"}, "u", "m", "s"},
		"and then moved":              {[]string{"t x>u x", "u x>u y", "6\n>6\nt x"}, "u", "m", "s"},
		"swapped by way of a third":   {[]string{"t x>q x", "m s>m t", "q x>s x"}, "s", "m", "t"},
		"pasted all at once":          {[]string{"t x 3\nx m 4\nm y 5\nm s 6\n>T X 3\nX M 4\nM Y 5\nM S 6"}, "T", "M", "S"},
		"cut and pasted elsewhere":    {[]string{"t x 3\n>", "6\n>6\nw x\n", "w x\n>w x\nt x 3\n", "t x>u x"}, "u", "m", "s"},
	} {
		t.Run(name, func(t *testing.T) {
			u := withMarkedGraph(t)
			before := u.app.Desk.Doc.Graph.Positions
			u.rewrite(c.edits...)
			d := u.app.Desk.Doc
			if got, want := u.labelsOf(d.Terminals)+"; "+u.labelsOf(d.Order), c.t+" "+c.m+" "+c.s+"; "+c.m+" "+c.t; got != want {
				t.Fatalf("the terminals and the order are %q, want %q", got, want)
			}
			if u.positionOf(c.t) != before[0] || u.positionOf(c.m) != before[2] || u.positionOf(c.s) != before[4] {
				t.Errorf("the positions have gone from %v to %v", before, d.Graph.Positions)
			}
			if n := u.app.Notices.Current(); n != nil {
				t.Errorf("the page says %q", n.Text)
			}
		})
	}
}

func TestAMarkThatIsLostInTheTextIsNamed(t *testing.T) {
	for _, c := range []struct{ edit, terminals, says string }{
		{"m s 6\n>", "t m", "The terminals have lost s,"},
		{"t x>y x", "m s", "order has lost t,"},
		{"t x 3\nx m 4\nm y 5\nm s 6>p q\nq r\nr p\np o", "", "The terminals have lost t, m, s,"},
	} {
		u := withMarkedGraph(t)
		u.rewrite(c.edit, "")
		u.expect("alert", c.says)
		if got := u.labelsOf(u.app.Desk.Doc.Terminals); got != c.terminals {
			t.Errorf("after %q the terminals are %q, want %q", c.edit, got, c.terminals)
		}
	}
}

func TestADecompositionFollowsARenameAndGoesWhenItNoLongerFits(t *testing.T) {
	u := withMarkedGraph(t)
	u.openFile("marked.td", "s td 4 2 5\nb 1 1 2\nb 2 2 3\nb 3 3 4\nb 4 3 5\n1 2\n2 3\n2 4\n")
	u.rewrite("x m>x n", "m y>n y", "m s>n s")
	if bags := u.app.Desk.Doc.Decomposition; bags == nil || !slices.Equal(bags.Bags[1], []int{1, 2}) {
		t.Fatalf("after a rename the decomposition is %v", bags)
	}
	u.rewrite("6\n>6\nt s", "t s>t s 2")
	if u.expect("alert", "no longer fits"); u.app.Desk.Doc.Decomposition != nil {
		t.Error("a decomposition that lacks an edge is back")
	}
}
