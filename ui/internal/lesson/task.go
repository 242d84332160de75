package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/core/sepcoll"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
	"repsets/ui/internal/words"
)

// Task is something that the student must do before going on.
type Task struct {
	Kind string `json:"kind"`
	Ask  string `json:"ask"`
	Hint string `json:"hint"` // after a wrong answer
	Then string `json:"then"` // after the right one

	Of      string   `json:"of"`      // number, best-x: the quantity
	Count   int      `json:"count"`   // dodge, predict, prune, order, worst-split: how many
	Found   bool     `json:"found"`   // answer
	Options []string `json:"options"` // choice
	Right   int      `json:"right"`   // choice: from 1
}

// The kinds of task that need more from the page than a Check button.
const (
	Number = "number"
	Choice = "choice"
)

// judges says, for each kind of task, why an attempt falls short; or nothing if it does not.
func judges() map[string]func(*Runner, *Task) string {
	return map[string]func(*Runner, *Task) string{
		Number: judgeNumber, Choice: judgeChoice, "dodge": judgeDodge, "predict": judgePredict, "prune": judgePrune,
		"answer": judgeAnswer, "order": judgeOrder, "break": judgeBreak, "best-x": judgeBestX, "worst-split": judgeWorstSplit,
	}
}

func (t *Task) validate() error {
	switch {
	case judges()[t.Kind] == nil:
		return fmt.Errorf("there is no kind of task %q; the kinds are %s", t.Kind, strings.Join(slices.Sorted(maps.Keys(judges())), ", "))
	case t.Ask == "":
		return errors.New(`the task needs an "ask"`)
	case t.Kind == Number && quantities()[t.Of] == nil:
		return fmt.Errorf(`"of" is %q, but must be one of %s`, t.Of, strings.Join(slices.Sorted(maps.Keys(quantities())), ", "))
	case t.Kind == "best-x" && t.Of != "size" && t.Of != "time":
		return fmt.Errorf(`"of" is %q, but must be size or time`, t.Of)
	case t.Kind == Choice && (t.Right < 1 || t.Right > len(t.Options)):
		return fmt.Errorf(`"right" is %d, but there are %d options`, t.Right, len(t.Options))
	}
	return nil
}

func count[T int | int64](n T) (graph.Weight, bool) { return graph.Weight(n) * graph.One, true }

// quantities is what a number task can ask for. Each reports false while the page does not have it.
func quantities() map[string]func(*Runner) (graph.Weight, bool) {
	inCell := func(get func(r *Runner) int64) func(*Runner) (graph.Weight, bool) {
		return func(r *Runner) (graph.Weight, bool) {
			if run := r.desk.Player.Run; !r.desk.Player.Live() || r.cell < 0 || r.cell >= len(run.Outline.Cells) {
				return 0, false
			}
			return count(get(r))
		}
	}
	inRun := func(get func(run *player.Run) (graph.Weight, bool)) func(*Runner) (graph.Weight, bool) {
		return func(r *Runner) (graph.Weight, bool) {
			if !r.desk.Player.Live() {
				return 0, false
			}
			return get(r.desk.Player.Run)
		}
	}
	return map[string]func(*Runner) (graph.Weight, bool){
		"candidates": inCell(func(r *Runner) int64 { return int64(r.desk.Player.Run.Outline.Cells[r.cell].Candidates) }),
		"kept":       inCell(func(r *Runner) int64 { return int64(r.desk.Player.Run.Outline.Cells[r.cell].Kept) }),
		"largest":    inRun(func(run *player.Run) (graph.Weight, bool) { return count(run.Result.Stats.LargestFamily) }),
		"width":      inRun(func(run *player.Run) (graph.Weight, bool) { return count(width(run)) }),
		"value": inRun(func(run *player.Run) (graph.Weight, bool) {
			return *cmp.Or(run.Result.Value, new(graph.Weight)), run.Result.Found
		}),
		"separators": func(r *Runner) (graph.Weight, bool) {
			if b := r.built(); b != nil && len(b.Of.A) == b.Of.P && len(b.Of.B) == b.Of.Q {
				return count(b.Both)
			}
			return 0, false
		},
	}
}

func width(run *player.Run) int {
	largest := 0
	for _, node := range run.Outline.Tree {
		largest = max(largest, len(node.Bag))
	}
	return largest - 1
}

const notYet = "The page does not show that yet."

func (r *Runner) built() *app.Built {
	if r.desk.Bench() != edit.Collections || r.desk.Solver.Running {
		return nil
	}
	return r.desk.Builder.Built
}

func judgeNumber(r *Runner, t *Task) string {
	right, known := quantities()[t.Of](r)
	switch given, _, err := graph.ParseWeight(strings.TrimSpace(r.Answer)); {
	case err != nil:
		return "Type a number."
	case !known:
		return notYet
	case given != right:
		return fmt.Sprintf("It is not %v.", given)
	}
	return ""
}

func judgeChoice(r *Runner, t *Task) string {
	if r.Answer != t.Options[t.Right-1] {
		return "That is not it."
	}
	return ""
}

func judgeDodge(r *Runner, t *Task) string {
	p := r.desk.Player
	switch o := p.Trial.Outcome; {
	case o == nil || p.Trial.Empty():
		return "Pick a Y first."
	case o.StandIn == nil:
		return "Nothing at all fits that Y."
	case o.Index < max(t.Count, 1):
		return fmt.Sprintf("Candidate %d still fits that Y.", o.Index+1)
	}
	return ""
}

func judgePredict(r *Runner, t *Task) string {
	if right, want := r.desk.Player.Quiz.Right, max(t.Count, 1); right < want {
		return fmt.Sprintf("You have %d right so far, of the %d needed.", right, want)
	}
	return ""
}

func judgePrune(r *Runner, t *Task) string {
	p := r.desk.Player
	switch choice := p.Choice; {
	case choice.Audit == nil:
		return "Press Be the pruner, and tick the sets to keep."
	case !choice.Audit.Representative:
		return p.Run.DescribeY(choice.Audit.Y, p.Head.Ask) + " defeats that choice."
	case len(choice.Keep) > cmp.Or(t.Count, p.Run.Outline.Cells[p.Cell].Kept):
		return fmt.Sprintf("That is representative, but fewer than %d will do.", len(choice.Keep))
	}
	return ""
}

func judgeAnswer(r *Runner, t *Task) string {
	switch p := r.desk.Player; {
	case !p.Live():
		return notYet
	case p.Run.Result.Found != t.Found:
		return p.Run.Result.Summary
	}
	return ""
}

func judgeOrder(r *Runner, t *Task) string {
	switch p, d := r.desk.Player, r.desk.Doc; {
	case !p.Live() || len(p.Run.Outline.Tree) == 0:
		return notYet
	case len(d.Order) < d.Graph.N()-t.Count-1: // the rest is one bag, in whatever order
		return fmt.Sprintf("You have eliminated %s; go on until at most %d are left.", words.Count(len(d.Order), "vertex"), t.Count+1)
	case width(p.Run) > t.Count:
		return fmt.Sprintf("Your order has width %d.", width(p.Run))
	}
	return ""
}

func judgeBreak(r *Runner, _ *Task) string {
	if b := r.built(); b == nil || b.Unseparated == nil {
		return "Every pair is still separated."
	}
	return ""
}

// cost is the formula's size, or its time, which is size × degree.
func cost(n, p, q int, x float64, of string) float64 {
	f := sepcoll.Params{N: n, P: p, Q: q, X: x}.Formula()
	if of == "size" {
		return f.Size
	}
	return f.Size * f.Degree
}

// least is the lowest cost at any x that the slider offers.
func least(n, p, q int, of string) float64 {
	best := math.Inf(1)
	for i := 1; i < 20; i++ {
		best = min(best, cost(n, p, q, float64(i)/20, of))
	}
	return best
}

func judgeBestX(r *Runner, t *Task) string {
	if c := r.desk.Doc.Lab.Collection; cost(c.N, c.P, c.Q, c.X, t.Of) > 1.01*least(c.N, c.P, c.Q, t.Of) {
		return fmt.Sprintf("The curve is lower elsewhere than at x = %.2f.", c.X)
	}
	return ""
}

// judgeWorstSplit wants the p and q with p + q = Count for which even the best x is slowest, and that x.
func judgeWorstSplit(r *Runner, t *Task) string {
	c := r.desk.Doc.Lab.Collection
	if c.P+c.Q != t.Count {
		return fmt.Sprintf("Keep p + q = %d.", t.Count)
	}
	for p := 1; p < t.Count; p++ {
		if least(c.N, p, t.Count-p, "time") > 1.001*least(c.N, c.P, c.Q, "time") {
			return fmt.Sprintf("Another split is slower than %d + %d, even at its best x.", c.P, c.Q)
		}
	}
	return judgeBestX(r, &Task{Of: "time"})
}
