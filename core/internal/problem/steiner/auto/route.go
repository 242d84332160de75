package auto

import (
	"fmt"
	"strings"

	"repsets/core/internal/problem/steiner/auto/network"
)

// technique is one way of making progress.
type technique int

const (
	reductions technique = iota
	splitting
	ascent
	relaxation
	branching
	terminalSets
	decomposition
	techniques // how many there are
)

func (t technique) String() string {
	return [...]string{
		"reductions", "blocks", "dual ascent", "linear relaxation", "branching",
		"dynamic program over terminal subsets", "dynamic program",
	}[t]
}

// route is the techniques that the proof of a run rests on.
type route struct {
	used  [techniques]bool
	width int // the largest at which the dynamic program ran
}

func (r *route) String() string {
	names := []string{reductions.String()}
	for t := splitting; t < techniques; t++ {
		switch {
		case !r.used[t]:
		case t == decomposition:
			names = append(names, fmt.Sprintf("%v at width %d", t, r.width))
		default:
			names = append(names, t.String())
		}
	}
	return strings.Join(names, ", ")
}

// note adds a technique to the route, unless it only served a guess.
func (s *search) note(t technique) {
	if !s.guessing {
		s.route.used[t] = true
	}
}

// report tells the run how near the bounds on g have come to each other.
func (s *search) report(g *network.Net, lower int64) {
	if s.outermost {
		s.done = 1 - float64(g.M)/float64(s.edges)
	}
	if !s.guessing {
		gap := float64(s.limit(g)-lower) / float64(s.best.W)
		s.Run.Report(s.done, fmt.Sprintf("closing a gap of %.2g%% between the bounds, on %d edges", 100*gap, g.M))
	}
}
