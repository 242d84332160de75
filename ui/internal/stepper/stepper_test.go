package stepper

import (
	"testing"
	"time"
)

// tenSteps is a course of which only the steps below fetched are at hand.
type tenSteps struct{ fetched int }

func (*tenSteps) Steps() int                           { return 10 }
func (*tenSteps) After(step int) int                   { return step + 1 }
func (*tenSteps) Before(step int) int                  { return step - 1 }
func (*tenSteps) Onward(step int) (time.Duration, int) { return time.Second, step + 3 }
func (c *tenSteps) Show(step int) (int, bool)          { return step, step < c.fetched }

func start(fetched int) (*Stepper, *tenSteps, *time.Time) {
	course, clock := &tenSteps{fetched}, new(time.Time)
	return New(course, func() time.Time { return *clock }), course, clock
}

func TestPressesCountWhileAStepIsBeingFetched(t *testing.T) {
	s, course, _ := start(2)
	for range 5 {
		s.Next()
	}
	s.Previous()
	if wanted, _ := s.Wanted(); s.Shown() != 1 || wanted != 4 || s.Settled() {
		t.Fatalf("step %d is on screen and %d is wanted, want 1 and 4", s.Shown(), wanted)
	}
	course.fetched = 10
	s.Sync()
	if s.Shown() != 4 || !s.Settled() {
		t.Errorf("once it has arrived, step %d is on screen", s.Shown())
	}
}

func TestPlayingFollowsTheCoursesPaceAndStopsAtItsEnd(t *testing.T) {
	s, _, clock := start(10)
	s.SetSpeed(2)
	s.TogglePlay()
	if _, length := s.Motion(time.Minute); length != 400*time.Millisecond {
		t.Errorf("an animation takes %v of a stay of half a second", length)
	}
	for _, want := range []int{3, 6, 6, 9, 9, 9} {
		*clock = clock.Add(300 * time.Millisecond)
		s.Tick()
		if s.Shown() != want {
			t.Fatalf("after %v step %d is on screen, want %d", clock.Sub(time.Time{}), s.Shown(), want)
		}
	}
	if s.Playing() {
		t.Error("it is still playing at the end")
	}
}

func TestAHeldStepWaitsForOnePress(t *testing.T) {
	s, _, clock := start(10)
	s.TogglePlay()
	s.Hold(true)
	*clock = clock.Add(time.Hour)
	s.Tick()
	s.Next()
	if s.Shown() != 3 || s.Held() {
		t.Fatalf("after an hour and a press, step %d is on screen, and held is %v", s.Shown(), s.Held())
	}
	s.Next()
	if s.Shown() != 4 {
		t.Errorf("the second press leads to step %d", s.Shown())
	}
}
