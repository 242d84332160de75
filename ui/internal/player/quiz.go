package player

import (
	"repsets/core/trace"
)

// Quiz is Predict: the player holds back each verdict that takes thought, and asks for it.
type Quiz struct {
	On bool
	// Right and Asked are the score.
	Right, Asked int
	// Exhausted says that the last look for a question found none.
	Exhausted bool
	// Guesses lists the answers so far.
	Guesses []Guess

	answers map[int]bool // For each step, whether the answer was right.
	// While seeking, the step sought moves on until it is a question, or else returns to from.
	seeking      bool
	sought, from int
}

// Guess is a prediction of a candidate's verdict.
type Guess struct {
	Cell      int  `json:"cell"`
	Candidate int  `json:"candidate"`
	Keep      bool `json:"keep"`
}

// Answered reports whether the user has predicted that step.
func (q *Quiz) Answered(step int) bool {
	_, ok := q.answers[step]
	return ok
}

// Asking reports whether the verdict of the step on screen is being held back.
func (p *Player) Asking() bool { return p.Held() }

// StartQuiz turns Predict on with a fresh score.
func (p *Player) StartQuiz() {
	p.leaveCell()
	p.Quiz = Quiz{On: true}
	p.Comparing = false
	if p.AtEnd() {
		p.Seek(0)
	}
	p.NextQuestion()
}

// StopQuiz turns it off.
func (p *Player) StopQuiz() {
	p.Quiz = Quiz{}
	p.Release()
}

// NextQuestion goes on to the next verdict that is worth predicting, if there is one.
func (p *Player) NextQuestion() {
	if !p.Live() {
		return
	}
	q := &p.Quiz
	q.from, _ = p.Wanted()
	q.sought = min(q.from+1, p.Run.Steps-1)
	q.seeking = true
	q.Exhausted = false
	p.Seek(q.sought)
}

// Predict answers the open question.
func (p *Player) Predict(keep bool) {
	if !p.Asking() {
		return
	}
	q := &p.Quiz
	if q.answers == nil {
		q.answers = map[int]bool{}
	}
	right := keep == (p.Candidate.Verdict == trace.Kept)
	q.answers[p.Step] = right
	q.Guesses = append(q.Guesses, Guess{p.Cell, p.Index, keep})
	q.Asked++
	if right {
		q.Right++
	}
	p.Release()
}

// worthAsking leaves out a cell's first candidate, duplicates, and cells in which nothing is decided.
func (p *Player) worthAsking(m Moment) bool {
	if m.Kind != Judge || m.Index == 0 || m.Candidate.Verdict == trace.Duplicate || p.Quiz.Answered(m.Step) {
		return false
	}
	return Drops(p.Run.Outline.Cells[m.Cell]) > 0 && (m.Head.Q > 0 || m.Head.Space != nil)
}

// seekQuestion is the next step after m that could be a question, or else the one where the search began.
func (p *Player) seekQuestion(m Moment) int {
	cells := p.Run.Outline.Cells
	cell, index := m.Cell, 1
	switch {
	case m.Failure != nil:
		cell = len(cells)
	case m.Kind == Judge:
		index = m.Index + 1
	case m.Kind == Store:
		cell++
	}
	for cell < len(cells) && (index >= cells[cell].Candidates || Drops(cells[cell]) == 0) {
		cell++
		index = 1
	}
	q := &p.Quiz
	if cell >= len(cells) {
		q.seeking = false
		q.Exhausted = true
		return q.from
	}
	q.sought = p.Run.VerdictOf(cell, index)
	return q.sought
}
