package panes

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/method"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// primer draws the idea behind every run, on five pairs of letters: gather, prune and store.
type primer struct{ *stage.Stage }

// primerSets are its candidates, lightest first, and primerYs the letters that the rest may use.
var (
	primerSets = []string{"ab", "ac", "ad", "bc", "cd"}
	primerYs   = []string{"a", "b", "c", "d"}
)

// These are the parts of the picture's width, before it is scaled.
const (
	primerCard, primerArrow, primerColumn = 88, 44, 38
	primerLine, primerHead                = 34, 52
	primerWidth                           = 2*primerCard + 2*primerArrow + 4*primerColumn + 44
)

// primerServer is the first candidate that avoids a Y.
func primerServer(y string) int {
	return slices.IndexFunc(primerSets, func(set string) bool { return !strings.Contains(set, y) })
}

func primerKeeps(i int) bool {
	return slices.ContainsFunc(primerYs, func(y string) bool { return primerServer(y) == i })
}

func (p primer) draw(r widget.Rect) {
	u := p.U
	nouns := words.Plural(cmp.Or(p.P.Run.Outline.Noun, "partial solution"))
	caption := fmt.Sprintf("Too many %s? The rest of a solution needs some Y. Of those that leave it free (○), one lightest (✓) is enough.", nouns)
	if m, err := method.Named(p.P.Run.Result.Method); err == nil && r.H > 330 {
		rule := m.Title + ". " + m.Idea
		line := r.CutBottom(widget.Height(rule, theme.Small, r.W-4)+2).Inset(2, 0)
		u.CutText(&line, "primer/rule", rule, theme.Small, u.Theme.Muted)
	}
	line := r.CutBottom(widget.Height(caption, theme.Lead, r.W-4)+4).Inset(2, 0)
	u.CutText(&line, "primer/caption", caption, theme.Lead, u.Theme.Ink)
	u.Add(widget.Region{Rect: r, Passive: true, Node: host.Node{
		ID: "primer", Role: "img", Name: "The idea, on five pairs of letters", Hint: "Five sets are gathered. For each Y, the lightest that avoids it is ticked. Only the ticked ones are stored.",
	}})
	height := primerHead + primerLine*float64(len(primerSets))
	magnifier := widget.Magnifier{Origin: r.Centre(), Factor: widget.Clamp(min(r.W/primerWidth, r.H/(height+8)), 0.3, 1.4)}
	u.Magnify(magnifier, func() { p.picture(r.Centre().Around(primerWidth, height)) })
}

func (p primer) picture(r widget.Rect) {
	gathered := r.CutLeft(primerCard)
	stored := r.CutRight(primerCard)
	pruned := r.Inset(primerArrow, 0)
	p.heading(&gathered, "1 Gather", "set, weight")
	p.heading(&stored, "3 Store", "just enough")
	p.heading(&pruned, "2 Prune", "")
	p.ys(pruned.Moved(widget.Point{Y: -26}))
	for i := range primerSets {
		from, row, to := gathered.CutTop(primerLine).Inset(0, 3), pruned.CutTop(primerLine), stored.CutTop(primerLine).Inset(0, 3)
		t, y := p.U.Theme, row.Centre().Y
		p.card(from, i, t.Panel, t.Border)
		p.U.Route([]widget.Point{{X: from.Right() + 6, Y: y}, {X: row.X + 30, Y: y}}, 1.5, 0, t.Edge)
		p.marks(row, i)
		if primerKeeps(i) {
			p.U.Route([]widget.Point{{X: row.Right() + 2, Y: y}, {X: to.X - 6, Y: y}}, 2, 0, t.Kept.Ink)
			p.card(to, i, t.Kept.Soft, t.Kept.Ink)
		} else {
			p.U.Text(to, "✕ dropped", theme.Body, t.Dropped.Ink, widget.Centre)
		}
	}
}

func (p primer) heading(r *widget.Rect, title, note string) {
	head := r.CutTop(primerHead)
	p.U.Text(head.CutTop(24), title, theme.Title, p.U.Theme.Ink, widget.Centre)
	p.U.Text(head, note, theme.Small, p.U.Theme.Muted, widget.Centre)
}

func (p primer) ys(r widget.Rect) {
	line := r.CutTop(24)
	p.U.Text(line.CutLeft(44), "Y =", theme.Strong, p.U.Theme.Y.Ink, widget.Right)
	for _, y := range primerYs {
		p.U.Text(line.CutLeft(primerColumn), y, theme.Strong, p.U.Theme.Y.Ink, widget.Centre)
	}
}

func (p primer) card(r widget.Rect, i int, fill, border theme.Colour) {
	u := p.U
	u.Card(r, 6, fill, border)
	r = r.Inset(8, 0)
	u.Text(r, words.Set(strings.Split(primerSets[i], "")), theme.Body, u.Theme.Ink, widget.Left)
	u.Text(r, strconv.Itoa(2*i+1), theme.Body, u.Theme.Muted, widget.Right)
}

// marks draws a ring where a candidate avoids a Y, or a tick if it is the first to.
func (p primer) marks(r widget.Rect, i int) {
	u, t := p.U, p.U.Theme
	r.CutLeft(44)
	for _, y := range primerYs {
		switch at := r.CutLeft(primerColumn).Centre(); {
		case primerServer(y) == i:
			u.Fill(at.Around(20, 20), 4, t.Kept.Ink)
			u.Label(at, "✓", font.Face{Size: 14}, t.OnInk)
		case !strings.Contains(primerSets[i], y):
			u.Ring(at, 7, 1.5, t.Muted)
		default:
			u.Disc(at, 1.5, t.Faint)
		}
	}
}
