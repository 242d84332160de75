// Package stepper is the position in anything that can be stepped through and
// played: a run, or the building of a separating collection.
package stepper

import "time"

// Last stands for the last step of any course.
const Last = 1 << 50

// Beat is how long a step stays on screen at speed 1, unless its course knows better.
const Beat = 1100 * time.Millisecond

// undecided is the wanted step until a course that is on its way has said where it opens.
const undecided = -1

// Course is what a Stepper walks through.
type Course interface {
	// Steps is 0 while there is nothing to show.
	Steps() int
	// After and Before are where one press leads.
	After(step int) int
	Before(step int) int
	// Onward is how long the step on screen stays while playing, and the step that follows it.
	Onward(step int) (stay time.Duration, next int)
	// Show puts a step on screen, or starts to fetch it and reports false. It may
	// move on to another step, and returns the one that it has settled on.
	Show(step int) (settled int, shown bool)
}

// Stepper keeps the step that is wanted apart from the one on screen, so that input never waits for a fetch.
type Stepper struct {
	course Course
	now    func() time.Time

	wanted, shown int
	first, last   int // No step outside these is shown.
	since         time.Time
	moving        bool // The wanted step is to come in with its animation.
	animated      bool // The step on screen did.
	playing       bool
	held          bool
	speed         float64
}

// New returns a stepper at the first step of a course.
func New(course Course, now func() time.Time) *Stepper {
	return &Stepper{course: course, now: now, speed: 1, last: Last}
}

// Steps is how many there are.
func (s *Stepper) Steps() int { return s.course.Steps() }

// Confine keeps the stepper to some of the steps.
func (s *Stepper) Confine(first, last int) { s.first, s.last = first, max(first, last) }

// Range is the first and the last step that can be shown.
func (s *Stepper) Range() (first, last int) {
	last = min(s.last, s.Steps()-1)
	return min(s.first, last), last
}

func (s *Stepper) atLast(step int) bool {
	_, last := s.Range()
	return step >= last
}

// Stops lists the steps at which going on from one step to another would stop, but no more than most.
func (s *Stepper) Stops(from, to, most int) []int {
	stops := []int{from}
	for step := from; step < to && len(stops) < most; {
		step = min(s.course.After(step), to)
		stops = append(stops, step)
	}
	return stops
}

// Shown is the step on screen.
func (s *Stepper) Shown() int { return s.shown }

// Wanted is the step that was last asked for. decided is false between Await and the next move.
func (s *Stepper) Wanted() (step int, decided bool) { return max(s.wanted, 0), s.wanted != undecided }

// Settled reports whether the step on screen is the one that was asked for.
func (s *Stepper) Settled() bool { return s.Steps() > 0 && s.shown == s.wanted && !s.moving }

// Playing reports whether the steps go on by themselves.
func (s *Stepper) Playing() bool { return s.playing }

// Speed is the factor by which playing is faster than normal.
func (s *Stepper) Speed() float64 { return s.speed }

// SetSpeed changes that factor.
func (s *Stepper) SetSpeed(speed float64) { s.speed = speed }

// Motion is when the animation of the step on screen began, and how long it
// takes. That is its natural length, unless the step will not stay so long.
func (s *Stepper) Motion(natural time.Duration) (start time.Time, length time.Duration) {
	switch {
	case !s.animated:
		return s.since, 0
	case s.playing && s.Steps() > 0:
		stay, _ := s.course.Onward(s.shown)
		// The last fifth of the stay shows the finished picture.
		return s.since, s.scaled(min(natural, stay*4/5))
	}
	return s.since, natural
}

func (s *Stepper) scaled(d time.Duration) time.Duration { return time.Duration(float64(d) / s.speed) }

// Seek stops playing and goes to a step, which appears at once.
func (s *Stepper) Seek(step int) {
	s.playing = false
	s.move(step, false)
}

// Visit is like Seek, but the step comes in with its animation, even if it is on screen already.
func (s *Stepper) Visit(step int) {
	s.playing = false
	s.move(step, true)
}

// Next stops playing and goes forward. If the step on screen is held, it lets go of that instead.
func (s *Stepper) Next() {
	s.playing = false
	wanted, _ := s.Wanted()
	switch {
	case s.Steps() == 0:
		s.wanted = min(wanted+1, Last)
	case s.held:
		s.Release()
	case !s.atLast(wanted):
		s.move(s.course.After(wanted), true)
	}
}

// Previous stops playing and goes back.
func (s *Stepper) Previous() {
	if wanted, _ := s.Wanted(); s.Steps() > 0 {
		s.Seek(s.course.Before(wanted))
	}
}

// Pause stops playing.
func (s *Stepper) Pause() { s.playing = false }

// TogglePlay plays or pauses. Playing from the end starts again.
func (s *Stepper) TogglePlay() {
	s.playing = !s.playing
	if !s.playing || !s.Settled() || s.held {
		return
	}
	if s.atLast(s.shown) {
		s.move(0, false)
	}
	_, next := s.course.Onward(s.shown)
	s.move(next, true)
}

// Hold says whether the step on screen waits for the user, even while playing.
// A move does not end the wait, since the step stays on screen until the next has been fetched.
func (s *Stepper) Hold(held bool) { s.held = held }

// Held reports whether it is waiting.
func (s *Stepper) Held() bool { return s.held }

// Release ends the wait, and starts the step's animation and its stay again.
func (s *Stepper) Release() {
	if s.held {
		s.held = false
		s.animated = true
		s.since = s.now()
	}
}

// Await stops playing, and says that another course is on its way. Unless the
// user moves meanwhile, that course chooses where it opens.
func (s *Stepper) Await() {
	s.wanted = undecided
	s.playing = false
	s.moving = false
	s.animated = false
}

// Open goes to the step at which a new course opens. It does not stop playing.
func (s *Stepper) Open(step int) {
	s.since = s.now()
	s.move(step, false)
}

// Tick plays on, and reports whether anything has changed.
func (s *Stepper) Tick() bool {
	if !s.playing || !s.Settled() || s.held {
		return false
	}
	if s.atLast(s.shown) {
		s.playing = false
		return true
	}
	stay, next := s.course.Onward(s.shown)
	if s.now().Sub(s.since) < s.scaled(stay) {
		return false
	}
	s.move(next, true)
	return true
}

func (s *Stepper) move(step int, animated bool) {
	s.wanted = max(step, 0)
	s.moving = animated
	s.Sync()
}

// Sync brings the screen to the wanted step if the course has that at hand. The course calls it when more has arrived.
func (s *Stepper) Sync() {
	if s.Steps() == 0 || s.wanted == undecided {
		return
	}
	first, last := s.Range()
	step, shown := s.course.Show(min(max(s.wanted, first), last))
	s.wanted = step
	if !shown || step == s.shown && !s.moving {
		return
	}
	s.shown = step
	s.since = s.now()
	s.animated = s.moving
	s.moving = false
}
