package panes

import (
	"slices"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// treeView is the decomposition on show, and the node that the user has browsed to.
type treeView struct {
	*fold
	step, centre int // centre holds for that step
}

// nodes is the tree on show: the one being made, or else the run's.
func (s *Panes) nodes() []trace.Node {
	if scene := s.p.Shown; scene != nil && len(scene.Tree) > 0 {
		return scene.Tree
	}
	return s.p.Run.Outline.Tree
}

// currentNode is −1 at a step that is about none.
func (s *Panes) currentNode() int {
	if o := &s.p.Run.Outline; s.p.InCell() {
		return o.Rows[o.Cells[s.p.Cell].Row].Node
	}
	if scene := s.p.Shown; scene != nil && len(scene.Nodes) > 0 {
		return scene.Nodes[len(scene.Nodes)-1]
	}
	return -1
}

func (s *Panes) bagNames(vertices []int) []string {
	labels := s.p.Run.Doc.Graph.Labels
	if s.p.Run.Outline.OfPattern {
		labels = s.p.Run.Doc.Pattern.Labels
	}
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = labels[v]
	}
	return names
}

func (s *Panes) nodeText(node *trace.Node) string {
	return strings.TrimSpace(string(node.Kind) + " " + strings.Join(s.bagNames(node.About), "–"))
}

// Tree shows the part of the decomposition around the current node, with the rest folded away.
func (s *Panes) Tree(r widget.Rect, tools widget.Bar) {
	u, run := s.u, s.p.Run
	r = u.Pane(r, "tree", "Decomposition", "", tools)
	if run == nil || len(s.nodes()) == 0 {
		s.vacant(r, "tree", "This run needed no decomposition.")
		return
	}
	if note := run.Outline.Note; note != "" {
		line := r.CutTop(20).Inset(2, 0)
		u.Text(line, note, theme.Small.Shrink(note, line.W, 11), u.Theme.Muted, widget.Left)
		u.Note("tree/note", "paragraph", note, line)
		r.CutTop(4)
	}
	nodes, current, view := s.nodes(), s.currentNode(), &s.tree
	if view.fold == nil || &view.nodes[0] != &nodes[0] || len(view.nodes) != len(nodes) {
		*view = treeView{fold: newFold(nodes), step: -1}
	}
	if view.step != s.p.Step {
		if view.step, view.centre = s.p.Step, current; current < 0 {
			view.centre = len(nodes) - 1
		}
	}
	pitch := u.Target(40) + 15
	levels, columns := max(int((r.H+12)/pitch), 1), max(int(r.W/84), 2)
	boxes := view.around(view.centre, levels, columns)
	pitch = min((r.H+12)/float64(levels), pitch+14)
	place := func(b box) widget.Rect {
		at := widget.Point{X: r.X + r.W*(b.left+b.right)/2, Y: r.Y + float64(b.level)*pitch + u.Target(40)/2 + 2}
		return at.Around(min(r.W*(b.right-b.left)-6, 128), u.Target(40))
	}
	u.Add(widget.Region{Node: host.Node{ID: "tree", Role: "tree", Name: "Decomposition", TabStop: true}, Rect: r, Passive: true, Key: s.treeKey})
	for _, b := range boxes {
		if b.parent >= 0 {
			from, to := place(boxes[b.parent]), place(b)
			u.Line(widget.Point{X: from.Centre().X, Y: from.Bottom() - 2}, widget.Point{X: to.Centre().X, Y: to.Y + 2}, 1.75, u.Theme.Edge)
		}
	}
	for _, b := range boxes {
		s.treeBox(place(b), b, current)
	}
}

// treeKey goes to the parent with up, and to a child with down.
func (s *Panes) treeKey(k widget.Key) bool {
	view := &s.tree
	next := view.nodes[view.centre].Parent
	if children := view.children[view.centre]; k.Arrow().Y > 0 {
		if next = -1; len(children) > 0 {
			next = children[0]
		}
		if k.Shift && len(children) > 1 {
			next = children[1]
		}
	}
	if k.Arrow().Y != 0 && next >= 0 {
		s.visit(next)
	}
	return k.Arrow().Y != 0
}

// visit jumps to a node's table, or only brings the node into view if it has none.
func (s *Panes) visit(node int) {
	s.tree.centre = node
	if row := s.rowOf(node); row >= 0 && s.tree.nodes[node].Kind != trace.Eliminate {
		if first, end := s.p.Run.CellsOf(row); first < end {
			s.jump(s.p.Run.StepOf(first, -1))
		}
	}
}

func (s *Panes) treeBox(r widget.Rect, b box, current int) {
	u, t, p := s.u, s.u.Theme, s.p
	node := &s.tree.nodes[b.node]
	title, text := strings.Join(s.bagNames(node.Bag), " "), s.nodeText(node)
	region := widget.Region{Node: host.Node{ID: "node/" + strconv.Itoa(b.node), Parent: "tree", Role: "treeitem"}, Rect: r}
	if b.folded > 0 {
		title, text = "⋮", words.Number(b.folded)+" more"
		region.ID, region.Name, region.Click = region.ID+"/fold", words.Count(b.folded, "folded node"), func() { s.tree.centre = b.node }
	} else {
		region.Name, region.Click = text+": "+words.Set(s.bagNames(node.Bag)), func() { s.visit(b.node) }
		region.Topic, region.State, region.On = widget.Topic{Kind: nodeTopic, Index: b.node}, "selected", b.node == current
	}
	if title == "" {
		title = "∅"
	}
	done := node.Kind == trace.Eliminate || p.InCell() && b.node < current || !p.InCell() && p.Cell == len(p.Run.Outline.Cells)
	fill, border, ink, quiet := t.Well, t.Border, t.Ink, t.Muted
	switch {
	case region.On:
		fill, border, ink, quiet = t.Current.Ink, t.Current.Ink, t.OnInk, t.OnInk
	case b.folded == 0 && p.Shown != nil && slices.Contains(p.Shown.Nodes, b.node):
		fill, border = t.Kept.Band, t.Kept.Ink
		quiet = t.Ink
	case done:
		fill, border = t.Kept.Soft, t.Kept.Band
	}
	if u.Hovered(region.ID) {
		border = t.Current.Ink
	}
	u.Card(r, 7, fill, border)
	inner := r.Centre().Around(r.W-6, 36)
	u.Text(inner.CutTop(19), title, theme.Strong.Shrink(title, inner.W, 10), ink, widget.Centre)
	u.Text(inner, text, font.Face{Size: 12}.Shrink(text, inner.W, 10), quiet, widget.Centre)
	u.Add(region)
}
