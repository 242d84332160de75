package player

// The modes in which the user works the verdicts out, as a document names them.
const (
	Predicting = "predict"
	Choosing   = "prune"
	Trying     = "try"
)

// Mode is the one that is on, or that the run on its way will open in. It is empty if there is none.
func (p *Player) Mode() string {
	switch {
	case p.opening != "":
		return p.opening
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
func (p *Player) OpenIn(mode string) { p.opening = mode }

// Enter turns a mode on at the step on screen, with the verdicts hidden.
func (p *Player) Enter(mode string) {
	switch mode {
	case Choosing:
		p.StartChoice()
	case Trying:
		p.StartTrial()
		p.Trial.veiled = p.Trial.On
	case Predicting:
		p.Quiz = Quiz{On: true}
		p.Hold(p.Kind == Judge) // A question may have been open here that a change of the run has made plain.
	}
}
