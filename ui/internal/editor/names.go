package editor

import (
	"slices"

	"repsets/core/graph"
)

// Names follows the vertices of a graph through the edits of its text, so that a vertex stays the same one under a new name.
//
// A vertex keeps its name for as long as any line has it. Once none has, it
// takes the name that is next typed where its own last stood, unless that is another vertex's.
type Names struct {
	vertices []followed
	lines    []line
}

// followed is what is known of one vertex.
type followed struct {
	name string
	// inText says that the text has the name, and that it means this vertex.
	inText bool
	// last is where the name last stood. Its line is −1 if that line is gone.
	last mention
	// mentions is how often the text has the name, and atFirst how often it had it when the typing began.
	mentions, atFirst int
}

// mention is a place in the text: a line, and one of the names on it. Both count from 0.
type mention struct{ line, index int }

// NewNames starts to follow the vertices of g, whose text is now t.
func NewNames(g *graph.Graph, t *Typed) *Names {
	n := &Names{lines: t.lines}
	for _, name := range g.Labels {
		n.vertices = append(n.vertices, followed{name: name, last: mention{line: -1}})
	}
	n.Follow(t)
	for v := range n.vertices {
		n.vertices[v].atFirst = n.vertices[v].mentions
	}
	return n
}

// Of is the name that vertex v has now, or had last.
func (n *Names) Of(v int) string { return n.vertices[v].name }

// Follow takes in the text as it is after one more edit.
func (n *Names) Follow(t *Typed) {
	before := n.lines
	moved := matchLines(before, t.lines)
	n.lines = slices.Clone(t.lines)
	for from, to := range moved {
		if to >= 0 && n.lines[to].faulty { // It stands for what it said before, until it can be read again.
			n.lines[to].names = before[from].names
		}
	}
	free := mentionsIn(n.lines)
	claim := func(v *followed, name string) {
		if places := free[name]; !v.inText && len(places) > 0 {
			*v = followed{name: name, inText: true, last: places[0], mentions: len(places), atFirst: v.atFirst}
			delete(free, name)
		}
	}
	// The vertices that have kept their names claim them first, then the renamed ones, and last those that come back.
	for i := range n.vertices {
		v := &n.vertices[i]
		wasInText := v.inText
		v.inText = false
		v.mentions = 0
		if wasInText {
			claim(v, v.name)
		}
	}
	for i := range n.vertices {
		v := &n.vertices[i]
		if v.inText || v.last.line < 0 {
			continue
		}
		old := before[v.last.line].names
		v.last.line = moved[v.last.line]
		// A name that was on the line already has only slid into the gap.
		if name, ok := n.nameAt(v.last); ok && !slices.Contains(old, name) {
			claim(v, name)
		}
	}
	for i := range n.vertices {
		claim(&n.vertices[i], n.vertices[i].name)
	}
}

func (n *Names) nameAt(m mention) (name string, ok bool) {
	if m.line < 0 || m.index >= len(n.lines[m.line].names) {
		return "", false
	}
	return n.lines[m.line].names[m.index], true
}

// Midway reports whether a rename may be unfinished: a line is faulty, or a vertex has lost a line while a new name has appeared.
func (n *Names) Midway() bool {
	unknown := mentionsIn(n.lines)
	lessened := false
	for _, v := range n.vertices {
		delete(unknown, v.name)
		lessened = lessened || v.mentions < v.atFirst
	}
	return lessened && len(unknown) > 0 || slices.ContainsFunc(n.lines, func(l line) bool { return l.faulty })
}

// Relabel gives the vertices the names that they have now. The board must hold the graph that n follows.
// A vertex that has left the text is removed if another has taken its name.
func (b Board) Relabel(n *Names) {
	taken := map[string]bool{}
	for _, v := range n.vertices {
		taken[v.name] = taken[v.name] || v.inText
	}
	for i, v := range slices.Backward(n.vertices) {
		if !v.inText && taken[v.name] {
			b.RemoveVertex(i)
			continue
		}
		b.Labels[i] = v.name
		taken[v.name] = true
	}
}

func mentionsIn(lines []line) map[string][]mention {
	mentions := map[string][]mention{}
	for i, l := range lines {
		for index, name := range l.names {
			mentions[name] = append(mentions[name], mention{i, index})
		}
	}
	return mentions
}

// matchLines gives for each line before an edit the line that it has become, or −1 if it is gone.
func matchLines(before, after []line) []int {
	shorter := min(len(before), len(after))
	head, tail := 0, 0
	for head < shorter && before[head].text == after[head].text {
		head++
	}
	for head+tail < shorter && before[len(before)-1-tail].text == after[len(after)-1-tail].text {
		tail++
	}
	old, typed := before[head:len(before)-tail], after[head:len(after)-tail]
	inPlace := len(old) == 1 && len(typed) == 1 || onlyRenamed(old, typed)
	moved := make([]int, len(before))
	for i := range moved {
		switch {
		case i >= head+len(old):
			moved[i] = i + len(after) - len(before)
		case i < head || inPlace && i < head+len(typed):
			moved[i] = i
		default:
			moved[i] = -1
		}
	}
	return moved
}

// onlyRenamed reports whether typed begins with the old lines, with each name replaced in the same way throughout.
// That tells a text that was pasted back with other names from the text of another graph.
func onlyRenamed(old, typed []line) bool {
	newName, oldName := map[string]string{}, map[string]string{}
	for i, l := range old {
		if len(l.names) > 0 && (i >= len(typed) || len(typed[i].names) != len(l.names)) {
			return false
		}
		for index, from := range l.names {
			to := typed[i].names[index]
			if newName[from] == "" && oldName[to] == "" {
				newName[from] = to
				oldName[to] = from
			}
			if newName[from] != to {
				return false
			}
		}
	}
	return true
}
