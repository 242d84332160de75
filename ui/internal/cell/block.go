package cell

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const blockID = "block"

// blockFigure shows how χ(A) is listed in one block of a split or a hashed collection:
// A is hashed and cut into parts, each part lists its sets that contain its piece, and the lists are multiplied.
type blockFigure struct {
	*lineup
	collection trace.Collection
	// A is the candidate numbered subject: the focus, or the one that serves the user's Y.
	subject int
	ofA     *trace.Chi
	block   *trace.Block // nil if it has none
	clock   float64
	named   string // the union that the narration names, if any
}

func newBlockFigure(l *lineup) *blockFigure {
	f := &blockFigure{lineup: l, collection: l.P.Head.Collections[0], subject: l.focus, ofA: l.chi(), clock: 1}
	if outcome := l.P.Trial.Outcome; l.P.Trial.Shown && outcome != nil && outcome.StandIn != nil && outcome.StandIn.Chi != nil {
		f.subject = outcome.Index
		f.ofA = outcome.StandIn.Chi
	}
	f.block = f.ofA.Block
	if set := l.example.Set; set != nil {
		f.named = method.UnionName(f.ofA, *set)
	}
	if l.judging(f.subject) {
		f.clock = l.VerdictClock()
	}
	return f
}

func (f *blockFigure) draw(r widget.Rect) {
	u := f.U
	caption, face := f.caption(), font.Face{Size: 12}
	box := r.CutTop(max(widget.Height(caption, face, r.W), 2*face.Line()))
	u.Paragraph(box, caption, face, u.Theme.Muted)
	u.Note("block/caption", "paragraph", caption, box)
	r.CutTop(4)
	if f.block == nil {
		u.CutText(&r, "block/none", f.excuse(), theme.Body, u.Theme.Ink)
		return
	}
	r.H = min(r.H, 290)
	product := r.CutRight(widget.Clamp(r.W*0.36, 132, 250))
	r.CutRight(12)
	f.parts(r)
	f.product(product)
}

func (f *blockFigure) caption() string {
	c := f.collection
	promise, block := "never wrong", "one way to hash and cut the elements"
	if !c.Verified {
		promise = "error ≤ " + words.Chance(c.ErrorBound)
		block = "one way to throw the elements into parts"
	}
	text := fmt.Sprintf("The %s collection (%s) has %s in %s, each %s.", c.Name, promise, words.Count(c.Size, "set"), words.Count(c.Blocks, "block"), block)
	if f.block == nil {
		return text
	}
	here := 1
	for _, part := range f.block.Parts {
		here *= part.Listed
	}
	return text + fmt.Sprintf(" A, candidate %d, lies in %s; as a sample, block %s has %s:",
		f.subject+1, words.Count(f.ofA.Size, "set"), words.Number(f.block.Index+1), words.Number(here))
}

func (f *blockFigure) excuse() string {
	switch c := f.P.Run.Cached(f.P.Cell, f.subject); {
	case c == nil:
		return ""
	case c.Verdict == trace.Duplicate:
		return "This candidate has the same elements as an earlier one, so the collection is not asked."
	}
	return "In every block, some part has no set that contains its piece of A."
}

// whole writes a set with none of its elements left out.
func (f *blockFigure) whole(set []int) string {
	return "{" + strings.Join(f.P.Run.Elements(set), ", ") + "}"
}

func (f *blockFigure) hashed() bool { return f.block.Parts[0].To > 0 }

// stepTitle heads one of the figure's three steps, and cuts that from r.
func (f *blockFigure) stepTitle(r *widget.Rect, title string) {
	f.U.Text(r.CutTop(19), title, font.Face{Size: 13, Bold: true}.Shrink(title, r.W, 10), f.U.Theme.Ink, widget.Left)
}

// parts draws A, an arrow from each of its elements to its part, and under each part its list.
func (f *blockFigure) parts(r widget.Rect) {
	title := "1  Throw A into parts"
	if f.collection.Functions > 0 {
		title = fmt.Sprintf("1  Hash A (function %d), cut", f.block.Function+1)
	} else if f.hashed() {
		title = "1  Number A and cut"
	}
	f.stepTitle(&r, title)
	spare := widget.Clamp((r.H-160)/7, 0, 9)
	from := f.elements(r.CutTop(20))
	r.CutTop(14 + 2*spare)
	bins := r.CutTop(24 + spare)
	r.CutTop(3)
	f.stepTitle(&r, "2  Sets around each piece")
	width := (r.W + 6) / float64(len(f.block.Parts))
	for i, part := range f.block.Parts {
		hue := f.U.Theme.Series(i % 2)
		f.bin(bins.CutLeft(width), i, hue, from)
		list := r.CutLeft(width)
		list.W -= 6
		list.H = min(list.H, (trace.MaxListed+1)*(16+spare))
		f.list(list, i, part, hue)
	}
}

// elements draws A, and says where each of its elements stands.
func (f *blockFigure) elements(r widget.Rect) map[int]widget.Rect {
	u, t := f.U, f.U.Theme
	var cut []int
	for _, part := range f.block.Parts {
		cut = append(cut, part.Elements...)
	}
	slices.Sort(cut)
	r.CutLeft(u.Text(r, "A =", theme.Small, t.Ink, widget.Left).W + 5)
	if shared := f.block.Shared; len(shared) > 0 {
		note := "(" + strings.Join(f.P.Run.Elements(shared), ", ") + ": in every set)"
		box := r.CutRight(min(theme.Small.Width(note)+2, r.W*0.55))
		u.Text(box, note, theme.Small.Shrink(note, box.W, 8), t.Ink, widget.Right)
	}
	at, pitch := map[int]widget.Rect{}, r.W/float64(len(cut))
	for _, e := range cut {
		slot := r.CutLeft(pitch)
		at[e] = slot.Centre().Around(min(theme.Small.Width(f.P.Run.Element(e))+12, pitch-2), slot.H)
		f.chip(at[e], f.P.Run.Element(e))
	}
	return at
}

func (f *blockFigure) chip(r widget.Rect, text string) {
	t := f.U.Theme
	f.U.Card(r, 6, t.Current.Soft, t.Current.Ink)
	f.U.Text(r, text, theme.Small.Shrink(text, r.W-2, 7), t.Ink, widget.Centre)
}

// bin draws a part, and the elements of A on their way into it. In a hashed collection they land as their values.
func (f *blockFigure) bin(r widget.Rect, index int, hue theme.Hue, from map[int]widget.Rect) {
	u, part := f.U, f.block.Parts[index]
	r.W -= 6
	name := "part " + strconv.Itoa(index+1)
	if f.hashed() {
		name = fmt.Sprintf("%d–%d", part.From+1, part.To)
		if r.W > 75+44*float64(len(part.Elements)) {
			name = "values " + name
		}
	}
	u.Card(r, 6, hue.Soft, hue.Ink)
	u.Note(fmt.Sprint("block/part/", index), "note", fmt.Sprintf("Part %d gets %s", index+1, words.Set(f.P.Run.Elements(part.Elements))), r)
	r = r.Inset(5, 0)
	r.CutLeft(u.Text(r, name, theme.Tiny, hue.Ink, widget.Left).W + 3)
	if len(part.Elements) == 0 {
		u.Text(r, "none of A", theme.Tiny, u.Theme.Muted, widget.Centre)
	}
	pitch, way := r.W/float64(len(part.Elements)), widget.Between(f.clock, 0, 0.3)
	for i, e := range part.Elements {
		text := f.P.Run.Element(e)
		if f.hashed() {
			text += "→" + strconv.Itoa(part.Values[i]+1)
		}
		landing := r.CutLeft(pitch).Centre().Around(min(theme.Small.Width(text)+10, pitch-1), 18)
		now := from[e].Towards(landing, way)
		start, tip := widget.Point{X: from[e].Centre().X, Y: from[e].Bottom()}, widget.Point{X: now.Centre().X, Y: now.Y}
		if tip.Y > start.Y+8 {
			u.Route([]widget.Point{start, tip}, 1, 0, u.Theme.Edge)
		}
		f.chip(now, text)
	}
}

// list draws the sets of a part that contain its piece of A.
func (f *blockFigure) list(r widget.Rect, index int, part trace.Part, hue theme.Hue) {
	u, t := f.U, f.U.Theme
	shown, height := widget.Between(f.clock, 0.3, 0.5), r.H/(trace.MaxListed+1)
	count := fmt.Sprintf("%s of its %s", words.Number(part.Listed), words.Count(part.Size, "set"))
	switch {
	case part.Size == 1:
		count = "its only set"
	case len(part.Sets) < part.Listed:
		count += fmt.Sprintf("; %d shown", len(part.Sets))
	}
	u.Text(r.CutTop(height), count, font.Face{Size: 12}.Shrink(count, r.W, 8), theme.Fade(t.Muted, shown), widget.Left)
	for _, set := range part.Sets {
		line, name := r.CutTop(height), method.PartSetName(index, set)
		u.Note(fmt.Sprint("block/set/", name), "note", name+" = "+f.whole(set.Members), line)
		u.Fill(line.Inset(0, 1), 4, theme.Fade(hue.Soft, shown))
		line = line.Inset(3, 0)
		bold := font.Face{Size: 12, Bold: true}
		line.CutLeft(u.Text(line, name, bold, theme.Fade(hue.Ink, shown), widget.Left).W + 5)
		f.members(line, part.Elements, set.Members, shown)
	}
}

// members writes a set with its piece of A first, and lit. Where the others have no room, it counts them.
func (f *blockFigure) members(r widget.Rect, piece, members []int, opacity float64) {
	u, t := f.U, f.U.Theme
	others := slices.DeleteFunc(slices.Clone(members), func(e int) bool { return slices.Contains(piece, e) })
	own, rest := strings.Join(f.P.Run.Elements(piece), " "), strings.Join(f.P.Run.Elements(others), " ")
	face := font.Face{Size: 13, Bold: true}
	switch {
	case len(members) == 0:
		rest = "∅"
	case len(others) > 1 && (font.Face{Size: 11, Bold: true}).Width(own+" "+rest) > r.W:
		rest = fmt.Sprintf("+%d more", len(others))
	}
	face = face.Shrink(own+" "+rest, r.W, 7)
	if own != "" {
		r.CutLeft(u.Text(r, own, face, theme.Fade(t.Current.Ink, opacity), widget.Left).W + face.Width(" "))
	}
	face.Bold = false
	u.Text(r, rest, face, theme.Fade(t.Ink, opacity), widget.Left)
}
