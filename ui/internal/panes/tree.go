package panes

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	// mostBagsMirrored and mostBagsDrawn keep a frame small. Beyond the second, every so-manyth bag is drawn.
	mostBagsMirrored = 150
	mostBagsDrawn    = 1500
	leastBagType     = 9
)

// Tree is the pane that shows the whole decomposition as its bags. A click on one opens its nice nodes.
type Tree struct {
	*stage.Stage
	tree *bagTree
	// opened says that the nice nodes of the current bag are listed.
	opened bool
}

// NewTree returns that pane for a stage.
func NewTree(s *stage.Stage) *Tree { return &Tree{Stage: s} }

// Draw fills r.
func (t *Tree) Draw(r widget.Rect, tools widget.Bar) {
	u, p := t.U, t.P
	note := ""
	if p.Run != nil && !t.Desk.Sealed {
		note = p.Run.Outline.Note
	}
	r = u.Pane(r, "tree", "Decomposition", note, tools)
	if p.Run == nil || len(p.Nodes()) == 0 {
		t.Vacant(r, "tree", "This run needed no decomposition.")
		return
	}
	if nodes := p.Nodes(); t.tree == nil || &t.tree.nodes[0] != &nodes[0] || len(t.tree.nodes) != len(nodes) {
		t.tree = newBagTree(nodes)
	}
	if t.opened && p.Node() >= 0 && p.Nodes()[0].Kind != trace.Eliminate {
		t.niceNodes(r.CutBottom(u.PillHeight()+6), t.tree.bags[t.tree.bagOf[p.Node()]].nodes)
	} else {
		t.caption(r.CutBottom(18))
	}
	u.Add(widget.Region{Node: host.Node{ID: "tree", Role: "tree", Name: "Decomposition", TabStop: true}, Rect: r, Passive: true, Key: t.key})
	t.drawBags(r)
}

// pointedVertex is the vertex of the decomposed graph that is pointed at, or −1.
func (t *Tree) pointedVertex() int {
	if t.P.Run.Outline.OfPattern {
		return t.U.PointedAt(stage.PatternTopic)
	}
	return t.U.PointedAt(stage.VertexTopic)
}

func (t *Tree) caption(r widget.Rect) {
	p := t.P
	text := words.Count(len(t.tree.bags), "bag")
	if !t.Desk.Sealed {
		text = cmp.Or(p.Run.Outline.Note, text)
	}
	switch v, node := t.pointedVertex(), p.Node(); {
	case v >= 0 && slices.ContainsFunc(t.tree.bags, func(b bag) bool { return slices.Contains(b.vertices, v) }):
		text = "The bags with " + p.Run.BagNames([]int{v})[0] + " hang together."
	case node >= 0 && p.Nodes()[node].Kind != trace.Eliminate:
		text = "Now: " + t.nodeText(&p.Nodes()[node])
		if !t.Desk.Sealed && !t.U.Printing {
			text += " · click a bag for its steps"
		}
	}
	t.U.Text(r, text, theme.Small.Shrink(text, r.W, 9), t.U.Theme.Muted, widget.Left)
	t.U.Note("tree/note", "paragraph", text, r)
}

// nodeText names a join's vertices, since they may be fewer than those of the bag that is lit.
func (t *Tree) nodeText(node *trace.Node) string {
	text := t.P.Run.NodeText(node)
	if node.Kind == trace.Join && len(node.Bag) > 0 {
		text += " on " + strings.Join(t.P.Run.BagNames(node.Bag), " ")
	}
	return text
}

// bagLayout places the bags with the root on the right or, if upright, at the top.
type bagLayout struct {
	area    widget.Rect
	upright bool
	slot    widget.Point
	// face has the size 0 where the bags are too small for their vertices, and are dots.
	face font.Face
}

func (t *Tree) label(b bag) string {
	return cmp.Or(strings.Join(t.P.Run.BagNames(b.vertices), " "), "∅")
}

// layOut takes whichever direction gives the larger type.
func (t *Tree) layOut(r widget.Rect) bagLayout {
	widest := 1.0
	for _, b := range t.tree.bags[:min(len(t.tree.bags), mostBagsMirrored)] {
		widest = max(widest, theme.Strong.Width(t.label(b))/theme.Strong.Size)
	}
	levels, lanes := float64(t.tree.depth+1), float64(t.tree.lanes)
	size := func(slot widget.Point) float64 { return min((slot.X-14)/widest, (slot.Y-5)/1.25, 14) }
	l := bagLayout{area: r, slot: widget.Point{X: r.W / levels, Y: r.H / lanes}}
	if upright := (widget.Point{X: r.W / lanes, Y: r.H / levels}); size(upright) > max(size(l.slot), leastBagType) {
		l.upright, l.slot = true, upright
	}
	if s := size(l.slot); s >= leastBagType {
		l.face = font.Face{Size: float64(int(s)), Bold: true}
	}
	return l
}

func (l bagLayout) centre(b bag) widget.Point {
	if l.upright {
		return widget.Point{X: l.area.X + (b.lane+0.5)*l.slot.X, Y: l.area.Y + (float64(b.depth)+0.5)*l.slot.Y}
	}
	return widget.Point{X: l.area.Right() - (float64(b.depth)+0.5)*l.slot.X, Y: l.area.Y + (b.lane+0.5)*l.slot.Y}
}

func (t *Tree) drawBags(r widget.Rect) {
	u, bags, l := t.U, t.tree.bags, t.layOut(r)
	v, stride := t.pointedVertex(), len(bags)/mostBagsDrawn+1
	for i := 0; i < len(bags); i += stride {
		b := bags[i]
		if b.parent < 0 {
			continue
		}
		if slices.Contains(b.vertices, v) && slices.Contains(bags[b.parent].vertices, v) {
			u.Line(l.centre(b), l.centre(bags[b.parent]), 5, u.Theme.Current.Ink)
		} else {
			u.Line(l.centre(b), l.centre(bags[b.parent]), 1.5, u.Theme.Edge)
		}
	}
	current := -1
	if node := t.P.Node(); node >= 0 {
		current = t.tree.bagOf[node]
	}
	for i := range bags {
		if i != current && (i%stride == 0 || slices.Contains(bags[i].vertices, v)) {
			t.drawBag(l, i, false)
		}
	}
	if current >= 0 {
		t.drawBag(l, current, true)
	}
}

// colours is a bag's fill and border: lit for a vertex that is pointed at, as a half of the join on screen, or as done.
func (t *Tree) colours(i int) (fill, border theme.Colour) {
	th, p, b := t.U.Theme, t.P, t.tree.bags[i]
	last := b.nodes[len(b.nodes)-1]
	switch side := t.sideOfJoin(last); {
	case slices.Contains(b.vertices, t.pointedVertex()):
		return th.Current.Band, th.Current.Ink
	case t.pointedVertex() >= 0:
		return th.Well, th.Border
	case side >= 0:
		hue := [2]theme.Hue{th.First, th.Second}[side]
		return hue.Band, hue.Ink
	case p.Scene != nil && slices.ContainsFunc(b.nodes, func(node int) bool { return slices.Contains(p.Scene.Nodes, node) }):
		return th.Kept.Band, th.Kept.Ink
	case p.InCell() && last < p.Node() || !p.InCell() && p.Cell == len(p.Run.Outline.Cells):
		return th.Kept.Soft, th.Kept.Band
	}
	return th.Well, th.Edge
}

// sideOfJoin is 0 for a node in the left branch of the join that is being gathered, 1 for one in the right, and otherwise −1.
func (t *Tree) sideOfJoin(node int) int {
	nodes, join := t.tree.nodes, t.P.Node()
	if !t.P.Gathering() || nodes[join].Kind != trace.Join || len(t.tree.bags) > mostBagsMirrored {
		return -1
	}
	for node >= 0 && node < join && nodes[node].Parent != join {
		node = nodes[node].Parent
	}
	switch {
	case node < 0 || node >= join:
		return -1
	case slices.IndexFunc(nodes, func(n trace.Node) bool { return n.Parent == join }) == node:
		return 0
	}
	return 1
}

func (t *Tree) drawBag(l bagLayout, i int, current bool) {
	u, b := t.U, t.tree.bags[i]
	id := "bag/" + strconv.Itoa(i)
	fill, border := t.colours(i)
	ink := u.Theme.Ink
	if current && (t.pointedVertex() < 0 || slices.Contains(b.vertices, t.pointedVertex())) {
		fill, border, ink = u.Theme.Current.Ink, u.Theme.Current.Ink, u.Theme.OnInk
	}
	if u.Hovered(id) {
		border = u.Theme.Current.Ink
	}
	if l.face.Size > 0 {
		box := l.centre(b).Around(l.face.Width(t.label(b))+10, min(l.slot.Y-3, 28))
		u.Card(box, 6, fill, border)
		u.Text(box, t.label(b), l.face, ink, widget.Centre)
	} else {
		radius := widget.Clamp(min(l.slot.X, l.slot.Y)/2-1, 2, 7)
		if current {
			radius = max(radius, 5)
		}
		u.Disc(l.centre(b), radius, border)
		u.Disc(l.centre(b), radius-1, fill)
	}
	if len(t.tree.bags) > mostBagsMirrored && !current {
		return
	}
	name := "bag " + words.Set(t.P.Run.BagNames(b.vertices))
	largest := slices.IndexFunc(b.nodes, func(node int) bool { return len(t.tree.nodes[node].Bag) == len(b.vertices) })
	region := widget.Region{
		Node: host.Node{ID: id, Parent: "tree", Role: "treeitem", Name: name, State: "selected", On: current},
		Rect: l.centre(b).Around(max(l.slot.X-1, 2), max(l.slot.Y-1, 2)), Topic: widget.Topic{Kind: stage.NodeTopic, Index: b.nodes[largest]},
		Click: func() { t.open(b, current) },
	}
	if l.face.Size == 0 {
		region.Tip = name
	}
	if slices.Contains(b.vertices, t.pointedVertex()) {
		region.Hint = "has the vertex that is pointed at"
	}
	u.Add(region)
}

// open lists a bag's nice nodes, and goes to the first of them that has a table. On the current bag it only shows or hides the list.
func (t *Tree) open(b bag, current bool) {
	t.opened = !current || !t.opened
	for _, node := range b.nodes {
		if current || t.visit(node) {
			return
		}
	}
}

// visit goes to a node's table, and reports whether it has one.
func (t *Tree) visit(node int) bool {
	cell := firstCellOf(t.P.Run, node)
	if cell < 0 || t.tree.nodes[node].Kind == trace.Eliminate {
		return false
	}
	t.P.Seek(t.P.Run.GatheredOf(cell))
	return true
}

// firstCellOf is −1 for a node without a table.
func firstCellOf(run *player.Run, node int) int {
	row := run.RowOfNode(node)
	if row < 0 {
		return -1
	}
	if first, end := run.CellsOf(row); first < end {
		return first
	}
	return -1
}

// key goes through the nodes in the order of the run.
func (t *Tree) key(k widget.Key) bool {
	by := int(k.Arrow().X + k.Arrow().Y)
	if by == 0 || !t.P.Live() {
		return false
	}
	t.opened = true
	for node := t.P.Node() + by; node >= 0 && node < len(t.tree.nodes) && !t.visit(node); {
		node += by
	}
	return true
}

// niceNodes lists the small steps in which the run goes through one bag.
func (t *Tree) niceNodes(r widget.Rect, nodes []int) {
	u, run := t.U, t.P.Run
	r.CutTop(4)
	r.CutBottom(2)
	scroll := widget.Scroll{ID: "tree/nodes"}
	pills := make([]widget.Pill, len(nodes))
	for i, node := range nodes {
		text := run.NodeText(&t.tree.nodes[node])
		pills[i] = widget.Pill{
			ID: "node/" + strconv.Itoa(node), Name: text + ": " + words.Set(run.BagNames(t.tree.nodes[node].Bag)), Label: text,
			State: "current", On: node == t.P.Node(), Disabled: firstCellOf(run, node) < 0, Do: func() { t.visit(node) },
		}
		if pills[i].On {
			scroll.Follow = widget.Rect{X: scroll.Content.X - 60, W: pills[i].Width(u) + 120, H: 1}
		}
		scroll.Content.X += pills[i].Width(u) + 4
	}
	u.Scroll(r, scroll, func(content widget.Rect) {
		for _, pill := range pills {
			// A pill that is nearly scrolled away would be too small to hit.
			if slot := content.CutLeft(pill.Width(u)); slot.Meet(r).W >= min(slot.W, 44) {
				pill.Draw(u, slot)
			}
			content.CutLeft(4)
		}
	})
}
