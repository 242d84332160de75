package player

import (
	"strconv"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/remote"
)

// maxCached is how many pages, and how many scenes, a run holds before it starts afresh.
const maxCached = 64

// Run is a finished run as the page knows it: the outline, and what has been fetched of the rest.
type Run struct {
	session.Solved
	*Timeline
	Doc  *document.Document // that it was made from
	Info solve.Info
	// Stale says that the document has changed since. The worker is making the next run, and nothing more can be fetched.
	Stale bool
	// Broken says why part of the run could not be fetched.
	Broken *session.Failure

	worker   *remote.Worker
	pages    map[session.PageRef]*session.Page
	scenes   map[int]*trace.Scene
	fetching bool
	arrived  func()
}

// fetch asks one question at a time, so that scrubbing never builds up a queue.
func fetch[Key comparable, Value any](r *Run, op session.Op[Key, Value], cache map[Key]*Value, key Key) *Value {
	if v := cache[key]; v != nil || r.fetching || r.Stale || r.Broken != nil {
		return v
	}
	r.fetching = true
	remote.Ask(r.worker, op, key, func(v *Value, failure *session.Failure) {
		if len(cache) >= maxCached {
			clear(cache)
		}
		r.fetching, r.Broken, cache[key] = false, failure, v
		r.arrived()
	})
	return nil
}

func pageOf(cell, index int) session.PageRef {
	return session.PageRef{Cell: cell, Number: max(index, 0) / session.PageSize}
}

// Candidate is candidate i of a cell. It is nil until it has been fetched, which this call starts.
func (r *Run) Candidate(cell, i int) *trace.Candidate {
	return pick(fetch(r, session.Turn, r.pages, pageOf(cell, i)), i)
}

// Cached is like Candidate, but fetches nothing.
func (r *Run) Cached(cell, i int) *trace.Candidate { return pick(r.pages[pageOf(cell, i)], i) }

func pick(page *session.Page, i int) *trace.Candidate {
	if page == nil || i < 0 || i%session.PageSize >= len(page.Candidates) {
		return nil
	}
	return &page.Candidates[i%session.PageSize]
}

// Head is the head of a cell, or nil until it has been fetched.
func (r *Run) Head(cell int) *trace.Head {
	if page := fetch(r, session.Turn, r.pages, pageOf(cell, 0)); page != nil {
		return &page.Head
	}
	return nil
}

// KeptAmong lists the kept ones among the first n candidates of a cell. ok is false if some of those are not at hand.
func (r *Run) KeptAmong(cell, n int) (kept []int, ok bool) {
	for i := range n {
		c := r.Cached(cell, i)
		if c == nil {
			return kept, false
		}
		if c.Verdict == trace.Kept {
			kept = append(kept, i)
		}
	}
	return kept, true
}

// Moment is a step with everything that it shows.
type Moment struct {
	Position
	Shown     *trace.Scene     // at a Scene
	Head      *trace.Head      // in a cell
	Candidate *trace.Candidate // at a Judge
}

// moment reports false until the step has been fetched.
func (r *Run) moment(step int) (Moment, bool) {
	m := Moment{Position: r.At(step)}
	switch m.Kind {
	case Intro:
		return m, true
	case Scene:
		m.Shown = fetch(r, session.Describe, r.scenes, m.Scene)
		return m, m.Shown != nil
	default:
		page := fetch(r, session.Turn, r.pages, pageOf(m.Cell, m.Index))
		if page != nil {
			m.Head, m.Candidate = &page.Head, pick(page, m.Index)
		}
		return m, page != nil
	}
}

// Vertex names a vertex of the graph. The one past the last is the extra root that some problems add.
func (r *Run) Vertex(v int) string {
	if v < 0 || v >= r.Doc.Graph.N() {
		return "★"
	}
	return r.Doc.Graph.Labels[v]
}

// Element names an element of the candidates' sets.
func (r *Run) Element(e int) string {
	switch ground := r.Outline.Ground; {
	case len(ground) == 0 && r.Info.Uses(solve.UsesGraph):
		return r.Vertex(e)
	case e >= 0 && e < len(ground):
		return ground[e]
	}
	return strconv.Itoa(e)
}

// Elements names several.
func (r *Run) Elements(set []int) []string {
	names := make([]string, len(set))
	for i, e := range set {
		names[i] = r.Element(e)
	}
	return names
}

// Ground is how many elements there are.
func (r *Run) Ground() int {
	if len(r.Outline.Ground) > 0 {
		return len(r.Outline.Ground)
	}
	return r.Doc.Graph.N()
}

// CellName names a cell without fetching it.
func (r *Run) CellName(cell int) string {
	c, o := r.Outline.Cells[cell], &r.Outline
	name := c.Label
	if c.Column < len(o.Columns) {
		name = o.Columns[c.Column]
	}
	if name == "" {
		return o.Rows[c.Row].Label
	}
	return o.Rows[c.Row].Label + ", " + name
}
