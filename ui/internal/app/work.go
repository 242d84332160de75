package app

import (
	"slices"

	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/internal/remote"
)

// mostChartedK is where the chart of work ends, unless the desk's own k is larger.
const mostChartedK = 16

// WorkLine is the counted work of one way of pruning on a desk's graph, for each k from the problem's least.
type WorkLine struct {
	Method     solve.Method
	Collection solve.Collection
	Work       []int64
	// Counting says that the next k is being run, and Failed that it outgrew the little time and memory that a comparison gets.
	Counting, Failed bool
}

// Work gives the lines as far as they are known, and starts on the next point. The one with the least k comes first, so all lines grow together.
func (c *Comparison) Work() []*WorkLine {
	if !c.desk.Player.Live() {
		return nil
	}
	if c.lines == nil {
		c.lines = c.newLines()
	}
	if slices.ContainsFunc(c.lines, func(line *WorkLine) bool { return line.Counting }) {
		return c.lines
	}
	var next *WorkLine
	for _, line := range c.lines {
		if !line.Failed && (next == nil || len(line.Work) < len(next.Work)) {
			next = line
		}
	}
	if next != nil && c.desk.Info.MinK+len(next.Work) <= c.lastK() {
		c.extend(next)
	}
	return c.lines
}

// lastK is the largest k that is charted.
func (c *Comparison) lastK() int {
	d := c.desk.Doc
	return min(max(mostChartedK, d.K), d.Graph.N()-1)
}

// newLines has one for each method that runs the plain dynamic program, and one more for the collection that meets the paper's bound.
func (c *Comparison) newLines() (lines []*WorkLine) {
	for _, method := range c.desk.Info.Methods {
		switch method {
		case solve.Auto:
		case solve.Separating:
			chosen := c.desk.Doc.Collection
			if chosen == solve.SplitCollection {
				chosen = solve.CheapestCollection
			}
			lines = append(lines, &WorkLine{Method: method, Collection: chosen}, &WorkLine{Method: method, Collection: solve.SplitCollection})
		default:
			lines = append(lines, &WorkLine{Method: method})
		}
	}
	return lines
}

func (c *Comparison) extend(line *WorkLine) {
	req := c.desk.Doc.Request()
	req.Method = line.Method
	req.Collection = line.Collection
	req.K = c.desk.Info.MinK + len(line.Work)
	line.Counting = true
	remote.Ask(c.desk.comparer, session.Count, req, func(stats *solve.Stats, failure *session.Failure) {
		line.Counting = false
		line.Failed = failure != nil
		if failure == nil {
			line.Work = append(line.Work, stats.Work)
		}
	})
}
