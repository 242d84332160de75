package wander

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/app"
)

// inputOf is what the user has drawn or typed in a document, short of where it lies.
func inputOf(d *document.Document) string {
	return fmt.Sprint(d.Graph.Labels, d.Graph.Edges, d.Graph.Directed, d.Terminals, d.Lab.Family.Sets, d.Lab.Blocks)
}

// drawing is the input of the document that Share gives.
func (p *tab) drawing() string {
	d, err := document.FromLink(p.share("Share"))
	if err != nil {
		p.t.Fatalf("the shared link cannot be read: %v", err)
	}
	return inputOf(d)
}

// stores reports whether some slot of the autosave has that input.
func (p *tab) stores(input string) bool {
	for key, value := range p.Local.Values {
		_, body, _ := strings.Cut(value, "\n")
		if d, err := document.Decode([]byte(body)); err == nil && strings.HasPrefix(key, "repsets.drawing.") && inputOf(d) == input {
			return true
		}
	}
	return false
}

// untitledLink is a link to an example that has lost its title, and has a vertex which no other link has.
func untitledLink(example string, number int) (fragment, input string) {
	d := app.FindExample(example).Clone()
	d.Title = ""
	d.Graph.Labels[0] = fmt.Sprint("v", number)
	return document.Link(d), inputOf(d)
}

// solver draws, steps and predicts in Solve.
type solver struct {
	visitor
	links int
}

// atDesk closes what is open, and reports whether Solve or the Lab is then on screen.
func (s *solver) atDesk() bool {
	s.uncover()
	return s.offers("Share") && s.text("lesson/title") == ""
}

// openLink holds that a link's drawing stays stored when Undo goes back to the drawing before it, and that one too.
func (s *solver) openLink(t *rapid.T) {
	examples := []string{"cheap-path-first", "steiner-tree-first", "path-first", "cheap-path-separating"}
	s.uncover()
	s.links++
	fragment, input := untitledLink(examples[s.pick(t, len(examples))], s.links)
	s.Hash = fragment
	s.send(host.Event{Kind: host.Navigate})
	if s.pick(t, 2) == 0 {
		s.key("Ctrl+z")
	}
	s.send(host.Event{Kind: host.Hide})
	if !s.stores(input) {
		t.Fatalf("the drawing of link %d is not stored", s.links)
	}
}

func (s *solver) shareStep(t *rapid.T) {
	if !s.atDesk() {
		return
	}
	s.pressAny("Pause")
	slider, ok := s.named("Step")
	if _, collection := s.named("Settings"); !ok || slider.Disabled || collection {
		return
	}
	reader := arrive(t, s.share("Share"))
	if theirs := reader.must("Step").Range.Text; theirs != slider.Range.Text {
		t.Fatalf("a link made at %s opens at %s", slider.Range.Text, theirs)
	}
}

// peek holds that nothing but an answer or a step shows the verdict of an open question.
func (s *solver) peek(t *rapid.T) {
	if !s.atDesk() {
		return
	}
	if !s.offers("Keep") {
		s.pressAny("Next question", "Predict")
	}
	if !s.offers("Keep") {
		return
	}
	ways := []string{"Try your own Y", "Witness", "Linear", "Compare"}
	way := ways[s.pick(t, len(ways))]
	if s.pressAny(way) && way == "Try your own Y" {
		s.pressAny("Done")
	}
	if said := s.text("narration"); strings.HasPrefix(said, "Keep ") || strings.HasPrefix(said, "Drop ") {
		t.Fatalf("%s has given the verdict away: %s", way, said)
	}
}

// oneModeTakesClicks holds that the page does not promise the clicks on vertices to two modes.
func (s *solver) oneModeTakesClicks(t *rapid.T) {
	s.tellOtherTab()
	_, picking := s.named("Done picking")
	if _, trying := s.named("Clear Y"); picking && trying {
		t.Fatalf("both Mark and Try Y are on")
	}
}

func TestSolve(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := &solver{visitor: visitor{tab: arrive(t, ""), near: regexp.MustCompile(`^(quiz|response|predict|pick|undo|redo|method|cell/(try|choose|phase)|step/(next|previous|slider)|graph/(vertex|action))`)}}
		s.openLink(t)
		actions := s.actions()
		actions["open a link"] = s.openLink
		actions["share"] = s.shareStep
		actions["peek"] = s.peek
		actions[""] = s.oneModeTakesClicks
		t.Repeat(actions)
	})
}
