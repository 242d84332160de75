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
	// Guesses lists the answers so far in this run.
	Guesses []Guess

	answers map[int]bool // For each step, whether the answer was right.
	// seen has, for each cell, the furthest step that has been on screen. That step showed every verdict before it.
	seen map[int]int
	// unscored has the guesses of an earlier visit whose verdicts have not been fetched yet.
	unscored []Guess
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

// Matches reports whether the guess is the candidate's verdict.
func (g Guess) Matches(c *trace.Candidate) bool { return g.Keep == (c.Verdict == trace.Kept) }

// Answered reports whether the user has predicted that step.
func (q *Quiz) Answered(step int) bool {
	_, ok := q.answers[step]
	return ok
}

func (q *Quiz) forgetGuesses() {
	q.Guesses = nil
	q.answers = nil
	q.unscored = nil
	q.seen = nil
}

func (q *Quiz) see(m Moment) {
	if !q.On || !m.InCell() {
		return
	}
	if q.seen == nil {
		q.seen = map[int]int{}
	}
	q.seen[m.Cell] = max(q.seen[m.Cell], m.Step)
}

func (q *Quiz) note(step int, right bool) {
	if q.answers == nil {
		q.answers = map[int]bool{}
	}
	q.answers[step] = right
	if right {
		q.Right++
	}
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

// ResumeQuiz goes on from the guesses of an earlier visit, so that their questions are not asked again.
func (p *Player) ResumeQuiz(guesses []Guess) {
	q := &p.Quiz
	q.forgetGuesses()
	q.Right = 0
	for _, g := range guesses {
		if p.Run.HasCandidate(g.Cell, g.Candidate) {
			q.note(p.Run.VerdictOf(g.Cell, g.Candidate), false)
			q.Guesses = append(q.Guesses, g)
			q.unscored = append(q.unscored, g)
		}
	}
	q.Asked = len(q.Guesses)
	if p.Asking() && q.Answered(p.Step) {
		p.Hold(false)
		p.NextQuestion()
	}
	p.scoreEarlierGuesses()
}

// scoreEarlierGuesses counts those whose verdicts are at hand, and fetches the next.
func (p *Player) scoreEarlierGuesses() {
	for q := &p.Quiz; len(q.unscored) > 0 && p.Live(); q.unscored = q.unscored[1:] {
		g := q.unscored[0]
		candidate := p.Run.Candidate(g.Cell, g.Candidate)
		if candidate == nil {
			return
		}
		q.note(p.Run.VerdictOf(g.Cell, g.Candidate), g.Matches(candidate))
	}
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
	if !p.Asking() || !p.Live() {
		return
	}
	q, guess := &p.Quiz, Guess{p.Cell, p.Index, keep}
	q.note(p.Step, guess.Matches(p.Candidate))
	q.Guesses = append(q.Guesses, guess)
	q.Asked++
	p.Release()
}

func (p *Player) worthAsking(m Moment) bool {
	open := !p.Quiz.Answered(m.Step) && m.Step >= p.Quiz.seen[m.Cell]
	return m.Kind == Judge && open && IsQuestion(p.Run.Outline.Cells[m.Cell], m.Head, m.Index, m.Candidate)
}

// IsQuestion reports whether Predict asks about a candidate. It leaves out a
// cell's first candidate, duplicates, and cells in which nothing is decided.
func IsQuestion(cell trace.Cell, head *trace.Head, index int, c *trace.Candidate) bool {
	if index == 0 || c.Verdict == trace.Duplicate {
		return false
	}
	return Drops(cell) > 0 && (head.Q > 0 || head.Space != nil)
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
