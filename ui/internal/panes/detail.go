package panes

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const detailID = "detail"

// Detail is the pane that says most about the step: a cell's candidates, a
// scene's facts, the comparison of the methods, or what the run came to.
func (s *Panes) Detail(r widget.Rect) {
	p, tools, density := s.p, s.detailTools(), s.densityControl()
	if r.W > 560 {
		tools, density = append(density, tools...), nil
	}
	pane := func(title, note string) widget.Rect {
		body := s.u.Pane(r, detailID, title, note, tools)
		s.u.CutBar(&body, density)
		return body
	}
	switch {
	case p.Run == nil && s.app.Info.Uses(solve.UsesGraph):
		s.help(pane("How to draw", ""))
	case p.Run == nil:
		s.vacant(pane("Pruning", ""), detailID, "")
	case s.Comparing:
		s.chart(pane("Compare", ""))
	case p.InCell():
		s.candidates(pane("Pruning "+p.Head.Title, p.Head.Note))
	case p.AtEnd():
		s.summary(pane("Answer", ""))
	case p.Kind == player.Scene && len(p.Shown.Facts) > 0:
		s.facts(pane(p.Shown.Title, ""), p.Shown.Facts)
	default:
		s.primer(pane("The idea", ""))
	}
}

// densityControl is the slider for x. Its left end leaves x to the problem.
func (s *Panes) densityControl() widget.Bar {
	x := s.app.Doc.X
	if s.app.Doc.Method != solve.Separating {
		return nil
	}
	label := fmt.Sprintf("x = %.2f", x)
	if x == 0 {
		label = "x: auto"
	}
	return widget.Bar{
		widget.Custom{W: 60, Paint: func(r widget.Rect) { s.u.Text(r, label, theme.Body, s.u.Theme.Muted, widget.Right) }},
		widget.Stretch{Control: widget.Slider{Name: "x", Text: label, Value: x, Max: 0.95, Step: 0.05, Length: 110, Set: func(x float64) {
			s.app.Adjust("x", func(d *document.Document) error { d.X = x; return nil })
		}}},
	}
}

func (s *Panes) detailTools() widget.Bar {
	p := s.p
	if p.Run == nil || len(p.Run.Outline.Cells) == 0 {
		return nil
	}
	var tools widget.Bar
	if p.InCell() && p.Head.Ask != "" && !s.Comparing {
		try, prune := widget.Toggle("Try Y", p.Trial.On, p.ToggleTrial), widget.Toggle("Be the pruner", p.Pruner.On, p.TogglePruner)
		try.Name, try.Tip = "Try your own Y", "Pick a completion Y, and see that a kept set serves it as well as any"
		prune.Tip = "Choose what to keep yourself, and have it checked"
		tools = append(tools, try, prune)
	}
	compare := widget.Toggle("Compare", s.Comparing, func() { s.Comparing = !s.Comparing })
	compare.Tip = "Chart the size of the families under each method"
	return append(tools, compare)
}

// prose shows headed paragraphs.
func (s *Panes) prose(r widget.Rect, id string, pairs ...string) {
	u := s.u
	u.Column(r.Inset(2, 2), widget.Scroll{ID: id, Name: "Explanation"}, func(r *widget.Rect) {
		for i := 0; i < len(pairs); i += 2 {
			if pairs[i] != "" {
				u.Text(r.CutTop(21), pairs[i], theme.Strong, u.Theme.Ink, widget.Left)
			}
			u.CutText(r, id+strconv.Itoa(i), pairs[i+1], theme.Lead, u.Theme.Muted)
		}
	})
}

func (s *Panes) help(r widget.Rect) {
	s.prose(r, "help/",
		"Draw", "Click empty space to add a vertex. Drag from a vertex to another, or to empty space, for an edge.",
		"Change", "Click a vertex or an edge to select it, and again to type a name or a weight. Move drags vertices.",
		"Or bring a graph", "Drop a file on the page, paste an edge list, or take one from Examples.")
}

// primer explains the loop that every run is, in this run's words.
func (s *Panes) primer(r widget.Rect) {
	run := s.p.Run
	noun := run.Outline.Noun
	if noun == "" {
		noun = "partial solution"
	}
	method := map[solve.Method]string{
		solve.Witness:    "Keep one only if some Y avoids it and meets all those kept before it. That Y is its witness.",
		solve.Separating: "Keep one only if it lies in a set of a separating collection that no better one has taken.",
		solve.Linear:     "Turn each into a vector, and keep it only if that is not a combination of the vectors kept before it.",
		solve.None:       "None: only duplicates go. This is the yardstick for the other methods.",
		solve.Auto:       "Auto takes the fastest exact route, shortcuts included. Choose another method to watch the plain dynamic program.",
	}[run.Result.Method]
	s.prose(r, "primer/",
		"Too many to keep", fmt.Sprintf("Each cell of the table gathers %s, and there soon are far too many.", words.Plural(noun)),
		"A few can stand for all", fmt.Sprintf("Call Y what the rest of a solution uses. The kept %s represent the others if, for every Y, one of them fits it as well as any.", words.Plural(noun)),
		"Pruning, best first", method)
}

// summary is the last step: the witness, and what pruning saved.
func (s *Panes) summary(r widget.Rect) {
	u, run := s.u, s.p.Run
	result, stats := &run.Result, run.Result.Stats
	lines := [][2]string{{"Result", "none exists"}}
	if result.Found {
		lines[0] = [2]string{"Value", result.Value.String() + ", checked against the input"}
	}
	if result.ErrorBound > 0 {
		lines = append(lines, [2]string{"Chance of error", "at most " + words.Chance(result.ErrorBound)})
	}
	if result.Route != "" {
		lines = append(lines, [2]string{"Route", result.Route})
	}
	if stats.Candidates > 0 {
		lines = append(lines, [2]string{"Kept", fmt.Sprintf("%s of %s, at most %s in a cell", words.Number(stats.Kept), words.Count(stats.Candidates, "candidate"), words.Number(stats.LargestFamily))})
	}
	if saved := s.saved(); saved != "" {
		lines = append(lines, [2]string{"Pruning saved", saved})
	}
	if run.Outline.Cut {
		lines = append(lines, [2]string{"Steps", "the run was too long to record whole; only its start can be stepped through"})
	}
	labels := min(130, r.W/3)
	for i, line := range lines {
		row := r.CutTop(widget.Height(line[1], theme.Lead, r.W-labels-4)+2).Inset(2, 0)
		u.Note("summary/"+strconv.Itoa(i), "paragraph", line[0]+": "+line[1], row)
		u.Text(widget.Rect{X: row.X, Y: row.Y, W: labels - 6, H: 20}, line[0], theme.Body.Shrink(line[0], labels-6, 11), u.Theme.Muted, widget.Left)
		row.CutLeft(labels)
		u.Paragraph(row, line[1], theme.Lead, u.Theme.Ink)
	}
	r.CutTop(widget.Gap)
	if facts := s.p.Shown.Facts; len(facts) > 0 && r.H > 60 {
		s.facts(r, facts)
	} else if len(run.Outline.Rows) > 1 && r.H > 130 && s.small() {
		s.chart(r)
	}
}

// small reports whether the run is one that may be repeated by other methods without being asked.
func (s *Panes) small() bool {
	return s.p.Run.Result.Stats.Candidates < 50_000 && s.app.Doc.Graph.N() <= 200 && s.p.Run.Result.Method != solve.Auto
}

func (s *Panes) saved() string {
	run := s.p.Run
	if len(run.Outline.Cells) == 0 || run.Result.Method == solve.None || !s.small() || !slices.Contains(run.Info.Methods, solve.None) {
		return ""
	}
	switch none := s.app.Sizes(solve.None); {
	case none.Failed:
		return "more than can be counted here: the run without it does not finish in time"
	case none.Ready:
		return fmt.Sprintf("%s of the %s that a run without it keeps", words.Number(max(none.Kept-run.Result.Stats.Kept, 0)), words.Count(none.Kept, "set"))
	}
	return "counting…"
}

// facts shows a scene's table.
func (s *Panes) facts(r widget.Rect, facts [][]string) {
	u, widths := s.u, make([]float64, len(facts[0]))
	for i := range widths {
		for _, row := range facts[:min(len(facts), 100)] {
			if i < len(row) {
				widths[i] = max(widths[i], min(theme.Body.Width(row[i])+22, 0.7*r.W))
			}
		}
	}
	line := func(r widget.Rect, row []string, ink theme.Colour) (height float64) {
		for i, text := range row[:min(len(row), len(widths))] {
			height = max(height, u.Paragraph(r.CutLeft(widths[i]*min(r.W/sum(widths[i:]), 1.4)).Inset(4, 3), text, theme.Body, ink)+6)
		}
		return height
	}
	r.CutTop(line(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: 50}, facts[0], u.Theme.Muted))
	u.Column(r, widget.Scroll{ID: "facts/" + s.p.Shown.Title, Name: "Facts"}, func(r *widget.Rect) {
		for i, row := range facts[1:min(len(facts), 200)] {
			u.Fill(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: 1}, 0, u.Theme.Border)
			box := r.CutTop(line(widget.Rect{X: r.X, Y: r.Y + 1, W: r.W, H: 86}, row, u.Theme.Ink) + 2)
			u.Note("facts/"+strconv.Itoa(i), "paragraph", strings.Join(row, "; "), box)
		}
	})
}

func sum(xs []float64) (total float64) {
	for _, x := range xs {
		total += x
	}
	return total
}
