package panes

import (
	"fmt"
	"strconv"
	"strings"

	"repsets/core/solve"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// summary is the last step: the answer, and what became of the candidates.
func (d *Detail) summary(r widget.Rect) {
	u := d.U
	labels := min(130, r.W/3)
	for i, line := range d.summaryLines() {
		row := r.CutTop(widget.Height(line.text, theme.Lead, r.W-labels-4)+2).Inset(2, 0)
		u.Note("summary/"+strconv.Itoa(i), "paragraph", line.heading+": "+line.text, row)
		heading := row.CutLeft(labels)
		u.Text(heading.CutTop(20), line.heading, theme.Body.Shrink(line.heading, labels-6, 11), u.Theme.Muted, widget.Left)
		u.Paragraph(row, line.text, theme.Lead, u.Theme.Ink)
	}
	r.CutTop(widget.Gap)
	switch facts := d.P.Scene.Facts; {
	case len(facts) > 0 && r.H > 60:
		d.facts(r, facts)
	case len(d.P.Run.Outline.Cells) > 0 && r.H > 130 && d.small() && !d.Desk.Sealed:
		comparison{d.Stage}.draw(r)
	}
}

// salvaged shows the best solution of a run that did not finish.
func (d *Detail) salvaged(r widget.Rect, best *solve.Result) {
	solution := section{heading: "Vertices"}
	if best.Vertices != nil {
		solution.text = strings.Join(*best.Vertices, ", ")
	}
	if best.Edges != nil {
		var edges []string
		for _, e := range *best.Edges {
			edges = append(edges, e[0]+"–"+e[1])
		}
		solution = section{"Edges", strings.Join(edges, ", ")}
	}
	d.prose(r, "best/", section{"Value", best.Value.String() + ", checked against the input, but not proved optimal"}, solution)
}

func (d *Detail) summaryLines() []section {
	run := d.P.Run
	result, stats := &run.Result, run.Result.Stats
	lines := []section{{"Result", "none exists"}}
	if result.Found {
		lines[0] = section{"Value", result.Value.String() + ", checked against the input"}
	}
	if result.ErrorBound > 0 {
		lines = append(lines, section{"Chance of error", "at most " + words.Chance(result.ErrorBound)})
	}
	if result.Route != "" {
		lines = append(lines, section{"Route", result.Route})
	}
	// Only a trace that has every cell can tell duplicates from real drops.
	if tally, whole := run.Tally(); whole {
		lines = append(lines, section{"Candidates", fmt.Sprintf("%s: %s kept, %s pruned and %s",
			words.Number(tally.Candidates), words.Number(tally.Kept), words.Number(tally.Dropped), words.Count(tally.Duplicates, "duplicate"))})
	} else if stats.Candidates > 0 {
		lines = append(lines, section{"Candidates", fmt.Sprintf("%s, of which %s kept", words.Number(stats.Candidates), words.Number(stats.Kept))})
	}
	if stats.Candidates > 0 {
		lines = append(lines, section{"Fullest cell", words.Count(stats.LargestFamily, "set")})
	}
	if run.Outline.Cut {
		lines = append(lines, section{"Steps", "the run was too long to record whole; only its start can be stepped through"})
	}
	return lines
}

// These bound a run that may be repeated by other methods without being asked.
const mostRepeatedCandidates, mostRepeatedVertices = 50_000, 200

func (d *Detail) small() bool {
	result := &d.P.Run.Result
	return result.Stats.Candidates < mostRepeatedCandidates && d.Desk.Doc.Graph.N() <= mostRepeatedVertices && result.Method != solve.Auto
}

// mostFacts is how many rows of a scene's table are shown.
const mostFacts = 200

// facts shows a scene's table.
func (d *Detail) facts(r widget.Rect, facts [][]string) {
	u := d.U
	facts = facts[:min(len(facts), mostFacts)]
	widths := make([]float64, len(facts[0]))
	total := 0.0
	for i := range widths {
		for _, row := range facts {
			if i < len(row) {
				widths[i] = max(widths[i], min(theme.Body.Width(row[i])+22, 0.7*r.W))
			}
		}
		total += widths[i]
	}
	stretch := min(r.W/total, 1.4)
	line := func(r widget.Rect, row []string, ink theme.Colour) (height float64) {
		for i, text := range row[:min(len(row), len(widths))] {
			height = max(height, u.Paragraph(r.CutLeft(widths[i]*stretch).Inset(4, 3), text, theme.Body, ink)+6)
		}
		return height
	}
	r.CutTop(line(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: 50}, facts[0], u.Theme.Muted))
	u.Column(r, widget.Scroll{ID: "facts/" + strconv.Itoa(d.P.Step), Name: "Facts"}, func(r *widget.Rect) {
		for i, row := range facts[1:] {
			u.Fill(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: 1}, 0, u.Theme.Border)
			box := r.CutTop(line(widget.Rect{X: r.X, Y: r.Y + 1, W: r.W, H: 86}, row, u.Theme.Ink) + 2)
			u.Note("facts/"+strconv.Itoa(i), "paragraph", strings.Join(row, "; "), box)
		}
	})
}
