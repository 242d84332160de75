package player

import (
	"cmp"
	"fmt"

	"repsets/core/session"
	"repsets/core/trace"
	"repsets/ui/internal/remote"
)

const (
	// maxCached is how many answers of one kind a run holds before it starts afresh.
	maxCached = 64
	// maxWaiting is the most questions that are out at once: one step's worth, so that scrubbing builds up no queue.
	maxWaiting = 3
	// gridWidth is the most columns that a grid is asked for. More cannot be told apart on a projector.
	gridWidth = 40
)

// Fetched is the worker's answer to a question. Both fields are nil while it is on its way.
type Fetched[T any] struct {
	Value   *T
	Failure *session.Failure
}

// subject is what a question is about.
type subject struct {
	cell, index int
	y           string
}

func about(cell, index int, y *trace.Y) subject {
	if y == nil {
		return subject{cell: cell, index: index}
	}
	return subject{cell, index, fmt.Sprint(*y)}
}

// cache holds the answers to one kind of question.
type cache[T any] map[subject]Fetched[T]

// fetcher asks the worker about its run.
type fetcher struct {
	// Stale says that the document has changed since. The worker is making the next run, and nothing more can be fetched.
	Stale bool

	worker  *remote.Worker
	waiting int
	arrived func()

	pages      cache[session.Page]
	scenes     cache[trace.Scene]
	wayBack    cache[trace.Scene]
	gatherings cache[trace.Gathering]
	contents   cache[trace.Family]
	grids      cache[trace.Grid]
	entries    cache[trace.Entry]
	cases      cache[trace.Case]
	swaps      cache[trace.Swap]
}

// fetch returns what the cache has, and asks for it if that is nothing.
func fetch[In, Out any](f *fetcher, answers *cache[Out], key subject, op session.Op[In, Out], question In) Fetched[Out] {
	known, asked := (*answers)[key]
	if asked || f.Stale || f.waiting >= maxWaiting {
		return known
	}
	if len(*answers) == 0 || len(*answers) >= maxCached {
		*answers = cache[Out]{}
	}
	(*answers)[key] = Fetched[Out]{}
	f.waiting++
	remote.Ask(f.worker, op, question, func(value *Out, failure *session.Failure) {
		f.waiting--
		(*answers)[key] = Fetched[Out]{value, failure}
		f.arrived()
	})
	return Fetched[Out]{}
}

func (f *fetcher) page(cell, candidate int) Fetched[session.Page] {
	number := candidate / session.PageSize
	return fetch(f, &f.pages, about(cell, number, nil), session.Turn, session.PageRef{Cell: cell, Number: number})
}

func pick(page *session.Page, i int) *trace.Candidate {
	if page == nil || i < 0 || i%session.PageSize >= len(page.Candidates) {
		return nil
	}
	return &page.Candidates[i%session.PageSize]
}

// Candidate is candidate i of a cell. It is nil until it has been fetched, which this call starts.
func (f *fetcher) Candidate(cell, i int) *trace.Candidate { return pick(f.page(cell, i).Value, i) }

// Cached is like Candidate, but fetches nothing.
func (f *fetcher) Cached(cell, i int) *trace.Candidate {
	return pick(f.pages[about(cell, i/session.PageSize, nil)].Value, i)
}

// Contents is what a cell keeps.
func (f *fetcher) Contents(cell int) Fetched[trace.Family] {
	return fetch(f, &f.contents, about(cell, 0, nil), session.Contents, cell)
}

func (f *fetcher) gathering(cell int) Fetched[trace.Gathering] {
	return fetch(f, &f.gatherings, about(cell, 0, nil), session.Gather, cell)
}

func (f *fetcher) grid(cell, focus int, y *trace.Y) Fetched[trace.Grid] {
	view := trace.GridView{Focus: focus, Width: gridWidth, Y: y}
	return fetch(f, &f.grids, about(cell, focus, y), session.Grid, session.CellView{Cell: cell, View: view})
}

// explain asks one of the questions about a candidate and a Y.
func explain[Out any](f *fetcher, answers *cache[Out], op session.Op[session.CellCandidate, Out], cell, candidate int, y *trace.Y) Fetched[Out] {
	return fetch(f, answers, about(cell, candidate, y), op, session.CellCandidate{Cell: cell, Candidate: candidate, Y: y})
}

// AllKept asks for every set that a cell keeps, however many those are. It gives up once cancelled reports true.
func (r *Run) AllKept(cell int, cancelled func() bool, done func([]trace.Piece, *session.Failure)) {
	c := r.Outline.Cells[cell]
	if c.Kept <= trace.MaxPieces {
		remote.Ask(r.worker, session.Contents, cell, func(family *trace.Family, failure *session.Failure) {
			done(cmp.Or(family, &trace.Family{}).Pieces, failure)
		})
		return
	}
	var kept []trace.Piece
	var turn func(number int)
	turn = func(number int) {
		remote.Ask(r.worker, session.Turn, session.PageRef{Cell: cell, Number: number}, func(page *session.Page, failure *session.Failure) {
			for i, candidate := range cmp.Or(page, &session.Page{}).Candidates {
				if candidate.Verdict == trace.Kept {
					kept = append(kept, *PieceOf(&candidate, number*session.PageSize+i))
				}
			}
			if failure != nil || cancelled() || (number+1)*session.PageSize >= c.Candidates {
				done(kept, failure)
				return
			}
			turn(number + 1)
		})
	}
	turn(0)
}
