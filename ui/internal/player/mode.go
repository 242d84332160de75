package player

// The modes in which the user works the verdicts out, as a document names them.
const (
	Predicting = "predict"
	Choosing   = "prune"
	Trying     = "try"
)

// Mode is the one that is on, or empty.
func (p *Player) Mode() string {
	switch {
	case p.Choice.On:
		return Choosing
	case p.Trial.On:
		return Trying
	case p.Quiz.On:
		return Predicting
	}
	return ""
}

// OpenIn has the run that is on its way open in a mode.
func (p *Player) OpenIn(mode string) { p.resume.mode = mode }

// Enter turns a mode on at the step on screen, with the verdicts hidden.
func (p *Player) Enter(mode string) {
	switch {
	case mode == Choosing:
		p.StartChoice()
	case mode == Trying:
		p.StartTrial()
		p.Trial.veiled = p.Trial.On
	case mode == Predicting && p.worthAsking(p.Moment):
		p.Quiz = Quiz{On: true}
		p.Hold()
	case mode == Predicting:
		p.StartQuiz()
	}
}
