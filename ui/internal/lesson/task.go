package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/sepcoll"
	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/player"
	"repsets/ui/internal/words"
)

// Task is something that the student must do before going on.
type Task struct {
	Kind string `json:"kind"`
	Ask  string `json:"ask"`
	Hint string `json:"hint,omitempty"` // after a wrong answer
	Then string `json:"then,omitempty"` // after the right one

	Of      string   `json:"of,omitempty"`      // number, best-x: the quantity
	Count   int      `json:"count,omitempty"`   // dodge, predict, prune, order, worst-split: how many
	Found   bool     `json:"found,omitempty"`   // answer
	Options []string `json:"options,omitempty"` // choice
	Right   int      `json:"right,omitempty"`   // choice: from 1
}

// The kinds of task. docs/lessons.md says what each asks.
const (
	Number     = "number"
	Choice     = "choice"
	Dodge      = "dodge"
	Predict    = "predict"
	Prune      = "prune"
	Answer     = "answer"
	Order      = "order"
	Break      = "break"
	BestX      = "best-x"
	WorstSplit = "worst-split"
)

// evidence is what the core has to say about a response.
type evidence struct {
	Response
	Doc *document.Document
	// Run and Built are nil where there is none.
	Run   *player.Run
	Built *app.Built
	// Place is the cell that the task is about, or −1.
	Place   int
	Outcome *trace.Outcome
	Audit   *trace.Audit
	// Predicted counts the guesses that were right.
	Predicted int
}

// fault says why a response falls short, or is empty if it does not.
func (t *Task) fault(e *evidence) string { return judges()[t.Kind](e, t) }

func judges() map[string]func(*evidence, *Task) string {
	return map[string]func(*evidence, *Task) string{
		Number: judgeNumber, Choice: judgeChoice, Dodge: judgeDodge, Predict: judgePredict, Prune: judgePrune,
		Answer: judgeAnswer, Order: judgeOrder, Break: judgeBreak, BestX: judgeBestX, WorstSplit: judgeWorstSplit,
	}
}

// Edits reports whether the task is answered by changing the document.
func (t *Task) Edits() bool {
	return slices.Contains([]string{Answer, Order, Break, BestX, WorstSplit}, t.Kind) || t.Of == "separators"
}

func (t *Task) validate() error {
	switch {
	case judges()[t.Kind] == nil:
		return fmt.Errorf("there is no kind of task %q; the kinds are %s", t.Kind, strings.Join(slices.Sorted(maps.Keys(judges())), ", "))
	case t.Ask == "":
		return errors.New(`the task needs an "ask"`)
	case t.Kind == Number && quantities()[t.Of] == nil:
		return fmt.Errorf(`"of" is %q, but must be one of %s`, t.Of, strings.Join(slices.Sorted(maps.Keys(quantities())), ", "))
	case t.Kind == BestX && t.Of != "size" && t.Of != "time":
		return fmt.Errorf(`"of" is %q, but must be size or time`, t.Of)
	case t.Kind == Choice && (t.Right < 1 || t.Right > len(t.Options)):
		return fmt.Errorf(`"right" is %d, but there are %d options`, t.Right, len(t.Options))
	}
	return nil
}

func count[T int | int64](n T) (graph.Weight, bool) { return graph.Weight(n) * graph.One, true }

// quantities is what a number task can ask for. Each reports false while there is no evidence for it.
func quantities() map[string]func(*evidence) (graph.Weight, bool) {
	inCell := func(get func(c trace.Cell) int) func(*evidence) (graph.Weight, bool) {
		return func(e *evidence) (graph.Weight, bool) {
			if e.Run == nil || e.Place < 0 || e.Place >= len(e.Run.Outline.Cells) {
				return 0, false
			}
			return count(get(e.Run.Outline.Cells[e.Place]))
		}
	}
	inRun := func(get func(run *player.Run) (graph.Weight, bool)) func(*evidence) (graph.Weight, bool) {
		return func(e *evidence) (graph.Weight, bool) {
			if e.Run == nil {
				return 0, false
			}
			return get(e.Run)
		}
	}
	return map[string]func(*evidence) (graph.Weight, bool){
		"candidates": inCell(func(c trace.Cell) int { return c.Candidates }),
		"kept":       inCell(func(c trace.Cell) int { return c.Kept }),
		"largest":    inRun(func(run *player.Run) (graph.Weight, bool) { return count(run.Result.Stats.LargestFamily) }),
		"width":      inRun(func(run *player.Run) (graph.Weight, bool) { return count(width(run)) }),
		"value": inRun(func(run *player.Run) (graph.Weight, bool) {
			return *cmp.Or(run.Result.Value, new(graph.Weight)), run.Result.Found
		}),
		"separators": func(e *evidence) (graph.Weight, bool) {
			if b := e.Built; b != nil && len(b.Of.A) == b.Of.P && len(b.Of.B) == b.Of.Q {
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

const (
	notYet    = "The page does not show that yet."
	elsewhere = "That is in another cell than the task is about."
)

func (e *evidence) strayed() bool { return e.Place >= 0 && e.Cell != e.Place }

func judgeNumber(e *evidence, t *Task) string {
	right, known := quantities()[t.Of](e)
	switch given, _, err := graph.ParseWeight(strings.TrimSpace(e.Text)); {
	case err != nil:
		return "Type a number."
	case !known:
		return notYet
	case given != right:
		return fmt.Sprintf("It is not %v.", given)
	}
	return ""
}

func judgeChoice(e *evidence, t *Task) string {
	if t.chosen(&e.Response) != t.Options[t.Right-1] {
		return "That is not it."
	}
	return ""
}

// chosen is the option that a response stands for, or else its text. An option that the task no longer has goes by its place.
func (t *Task) chosen(r *Response) string {
	if t.MatchesByPlace(r) {
		return t.Options[r.Option-1]
	}
	return cmp.Or(t.optionLike(r.Text), r.Text)
}

// MatchesByPlace reports whether the chosen option has been reworded or removed, so that only its place says which it was.
func (t *Task) MatchesByPlace(r *Response) bool {
	return r.Option >= 1 && r.Option <= len(t.Options) && t.optionLike(r.Text) == ""
}

// optionLike is the option with that text, or else the only one that differs from it just in spacing or a final full stop. It is empty if there is none.
func (t *Task) optionLike(text string) string {
	if slices.Contains(t.Options, text) {
		return text
	}
	bare := func(s string) string { return strings.TrimSuffix(strings.Join(strings.Fields(s), ""), ".") }
	alike := slices.DeleteFunc(slices.Clone(t.Options), func(option string) bool { return bare(option) != bare(text) })
	if len(alike) != 1 {
		return ""
	}
	return alike[0]
}

// solution is the right number or option. It is empty for a task that has none, or no evidence yet.
func (t *Task) solution(e *evidence) string {
	switch t.Kind {
	case Choice:
		return t.Options[t.Right-1]
	case Number:
		if right, known := quantities()[t.Of](e); known {
			return right.String()
		}
	}
	return ""
}

func judgeDodge(e *evidence, t *Task) string {
	switch o := e.Outcome; {
	case o == nil || e.Y == nil:
		return "Pick a Y first."
	case e.strayed():
		return elsewhere
	case o.StandIn == nil:
		return "Nothing at all fits that Y."
	case o.Index < t.Count && t.Count > 1:
		return fmt.Sprintf("Candidate %d still fits that Y, and none of the first %d may.", o.Index+1, t.Count)
	case o.Index == 0:
		return "Candidate 1 still fits that Y."
	}
	return ""
}

func judgePredict(e *evidence, t *Task) string {
	if want := max(t.Count, 1); e.Predicted < want {
		return fmt.Sprintf("You have %d right so far, of the %d needed.", e.Predicted, want)
	}
	return ""
}

func judgePrune(e *evidence, t *Task) string {
	switch {
	case e.Audit == nil || e.Run == nil:
		return "Tick the sets to keep first."
	case e.strayed():
		return elsewhere
	case !e.Audit.Representative:
		var pairs trace.Ask
		if e.Doc.Graph.Directed {
			pairs = trace.AskArcs
		}
		return e.Run.DescribeY(e.Audit.Y, pairs) + " defeats that choice."
	case len(e.Keep) > cmp.Or(t.Count, e.Run.Outline.Cells[e.Cell].Kept):
		return fmt.Sprintf("That is representative, but fewer than %d will do.", len(e.Keep))
	}
	return ""
}

func judgeAnswer(e *evidence, t *Task) string {
	switch {
	case e.Run == nil:
		return notYet
	case e.Run.Result.Found != t.Found:
		return e.Run.Result.Summary
	}
	return ""
}

func judgeOrder(e *evidence, t *Task) string {
	switch d := e.Doc; {
	case e.Run == nil || len(e.Run.Outline.Tree) == 0:
		return notYet
	case len(d.Order) < d.Graph.N()-t.Count-1: // the rest is one bag, in whatever order
		return fmt.Sprintf("You have eliminated %s; go on until at most %d are left.", words.Count(len(d.Order), "vertex"), t.Count+1)
	case width(e.Run) > t.Count:
		return fmt.Sprintf("Your order has width %d, and the most allowed is %d.", width(e.Run), t.Count)
	}
	return ""
}

func judgeBreak(e *evidence, _ *Task) string {
	if e.Built == nil || e.Built.Unseparated == nil {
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

func judgeBestX(e *evidence, t *Task) string {
	if c := e.Doc.Lab.Collection; cost(c.N, c.P, c.Q, c.X, t.Of) > 1.01*least(c.N, c.P, c.Q, t.Of) {
		return fmt.Sprintf("The curve is lower elsewhere than at x = %.2f.", c.X)
	}
	return ""
}

// judgeWorstSplit wants the p and q with p + q = Count for which even the best x is slowest, and that x.
func judgeWorstSplit(e *evidence, t *Task) string {
	c := e.Doc.Lab.Collection
	if c.P+c.Q != t.Count {
		return fmt.Sprintf("Keep p + q = %d.", t.Count)
	}
	for p := 1; p < t.Count; p++ {
		if least(c.N, p, t.Count-p, "time") > 1.001*least(c.N, c.P, c.Q, "time") {
			return fmt.Sprintf("Another split is slower than %d + %d, even at its best x.", c.P, c.Q)
		}
	}
	return judgeBestX(e, &Task{Of: "time"})
}
