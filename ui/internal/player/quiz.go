package player

import (
	"repsets/core/solve"
	"repsets/core/trace"
)

// Quiz is Predict: the player stops before each verdict that takes thought, and asks for it.
type Quiz struct {
	On     bool
	Asking bool // the verdict of the step on screen is being held back
	// Right and Asked are the score.
	Right, Asked int
	// Exhausted says that the last look for a question found none.
	Exhausted bool

	answers map[int]bool // by step: whether the answer was right
	forward bool         // the wanted step was reached by stepping on
	seeking bool         // the wanted step is to move on until it is a question
	from    int          // where the search began
}

// Answered reports whether the user has predicted that step.
func (q *Quiz) Answered(step int) bool {
	_, ok := q.answers[step]
	return ok && q.On
}

// WasRight reports whether the prediction at that step was right.
func (q *Quiz) WasRight(step int) bool { return q.answers[step] }

// ToggleQuiz turns Predict on with a fresh score, or off.
func (p *Player) ToggleQuiz() {
	if p.Quiz = (Quiz{On: !p.Quiz.On}); p.Quiz.On {
		p.leaveCell()
		if p.AtEnd() {
			p.want = 0
		}
		p.NextQuestion()
	}
}

// NextQuestion goes on to the next verdict that is worth predicting, if there is one.
func (p *Player) NextQuestion() {
	p.Quiz.from, p.Quiz.seeking, p.Quiz.Exhausted, p.Quiz.Asking = p.want, true, false, false
	p.want++
	p.sync()
}

// Predict answers the open question.
func (p *Player) Predict(keep bool) {
	q := &p.Quiz
	if !q.Asking {
		return
	}
	if q.answers == nil {
		q.answers = map[int]bool{}
	}
	q.answers[p.Step] = keep == (p.Candidate.Verdict == trace.Kept)
	if q.Asked++; q.answers[p.Step] {
		q.Right++
	}
	q.Asking, p.Since = false, p.now()
}

// worthAsking leaves out a cell's first candidate, duplicates, and cells in which nothing is decided.
func (p *Player) worthAsking(m Moment) bool {
	return m.Kind == Judge && m.Index > 0 && m.Candidate.Verdict != trace.Duplicate && p.prunes(m.Cell) &&
		m.Head.Method != string(solve.None) && (m.Head.Q > 0 || m.Head.Space != nil) && !p.Quiz.Answered(m.Step)
}

// prunes reports whether a cell drops more than duplicates, as far as it has been fetched.
func (p *Player) prunes(cell int) bool {
	c := p.Run.Outline.Cells[cell]
	for i := range c.Candidates {
		if candidate := p.Run.Cached(cell, i); candidate == nil {
			return c.Kept < c.Candidates
		} else if candidate.Verdict == trace.Dropped {
			return true
		}
	}
	return false
}

// seekQuestion moves the wanted step past m to the next that could be a question, or else back to where it was.
func (p *Player) seekQuestion(m Moment) {
	cells, cell, index := p.Run.Outline.Cells, m.Cell, max(m.Index+1, 1)
	for cell < len(cells) && (index >= cells[cell].Candidates || !p.prunes(cell)) {
		cell, index = cell+1, 1
	}
	if cell == len(cells) || p.Run.Result.Method == solve.None {
		p.want, p.Quiz.seeking, p.Quiz.Exhausted = p.Quiz.from, false, true
	} else {
		p.want = p.Run.StepOf(cell, index)
	}
}
