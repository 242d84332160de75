// Package exercise poses the small problems of the course, each from a seed, and judges the answers.
//
// The student builds something: a list of candidates, a witness, a table. A judge
// holds that to the definition, and answers a mistake with a counterexample. Nothing
// stores a right answer, and no judge runs a solver, so the page judges at once.
// The tests hold every exercise that the solvers can also do to their run.
package exercise

import (
	"fmt"
	"hash/fnv"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/internal/exercise/sheet"
)

// Exercise is one instance of a kind.
type Exercise interface {
	// Sheet shows it with an answer, which may open further blanks.
	Sheet(a sheet.Answer) sheet.Sheet
	// Check gives a counterexample to the answer, or nil if that is right.
	Check(a sheet.Answer) *sheet.Remark
	// Hints go from the gentlest to the plainest.
	Hints() []string
	// Solution works it out. The last move draws the conclusion.
	Solution() []sheet.Move
}

// Runnable is an exercise that a solver meets on its way.
type Runnable interface{ Run() Run }

// Run is a document, and the cell of its run that does the exercise.
type Run struct {
	Document *document.Document
	// Cell is named as "row, column". If it is empty, the run has one cell, or Node says where it is.
	Cell string
	// Node, unless it is 0, is the index of a node of the nice decomposition.
	Node int
	// Candidate, unless it is 0, counts from 1 to the verdict at which to open.
	Candidate int
}

// poser draws an instance. It gives nil if that would be trivial or too large for paper, and is then called again.
type poser func(r *rand.Rand) Exercise

// kindOf is a kind of exercise.
type kindOf struct {
	title string
	pose  poser
}

func catalogue() map[string]kindOf {
	return map[string]kindOf{
		"gather":      {"List the candidates", poseGather},
		"trap":        {"Escape the lightest path", poseTrap},
		"fits":        {"Which path fits which Y", poseFits},
		"represent":   {"Pick a representative family", poseRepresent},
		"swap":        {"Swap across two rows", poseSwap},
		"witness":     {"Find a witness", poseWitness},
		"cases":       {"Prove a drop by cases", poseCases},
		"verdict":     {"Keep or drop, with proof", poseVerdict},
		"no-cycle":    {"Which edges fit which Y", poseNoCycle},
		"matrix":      {"Write a graph's matrix", poseMatrix},
		"minors":      {"Write a set's vector", poseMinors},
		"expand":      {"Expand a determinant", poseExpand},
		"dependent":   {"Drop a dependent vector", poseDependent},
		"triangle":    {"Build the triangle", poseTriangle},
		"refute":      {"Refute a dependence", poseRefute},
		"coordinates": {"List the coordinates", poseCoordinates},
		"tight":       {"Reach the bound", poseTight},
		"unseparated": {"Find an unseparated pair", poseUnseparated},
		"take":        {"Take the free sets", poseTake},
		"safe":        {"Show that a drop is safe", poseSafe},
		"chance":      {"The chance of separating", poseChance},
		"work":        {"Size, degree and work", poseWork},
		"fastest-x":   {"The fastest x", poseFastestX},
		"level":       {"Level the rows", poseLevel},
		"detour":      {"Swap a cycle's beginning", poseDetour},
		"shortcut":    {"Cut a cycle short", poseShortcut},
		"faults":      {"Find the faults", poseFaults},
		"repair":      {"Repair the bags", poseRepair},
		"cut":         {"Cut a hidden graph", poseCut},
		"bridge":      {"Make room for an edge", poseBridge},
		"entry":       {"The edges behind an entry", poseEntry},
		"introduce":   {"Introduce a vertex", poseIntroduce},
		"edge":        {"Introduce an edge", poseEdge},
		"forget":      {"Forget a vertex", poseForget},
		"join":        {"Join two tables", poseJoin},
		"forest":      {"Test a forest against stars", poseForest},
		"meaning":     {"Explain each coordinate", poseMeaning},
		"forest-sum":  {"Drop a dependent forest", poseForestSum},
	}
}

// Title says in a few words what a kind asks.
func Title(kind string) string { return catalogue()[kind].title }

// Kinds lists the names of the kinds, in alphabetical order.
func Kinds() []string { return slices.Sorted(maps.Keys(catalogue())) }

// Known says what the kinds are, unless this is one.
func Known(kind string) error {
	if catalogue()[kind].pose == nil {
		return fmt.Errorf("there is no kind of exercise %.40q; the kinds are %s", kind, strings.Join(Kinds(), ", "))
	}
	return nil
}

// New poses an exercise. The same kind and seed give the same one everywhere.
func New(kind string, seed uint64) (Exercise, error) {
	if err := Known(kind); err != nil {
		return nil, err
	}
	pose := catalogue()[kind].pose
	stream := fnv.New64a()
	stream.Write([]byte(kind))
	r := rand.New(rand.NewPCG(seed, stream.Sum64()))
	for {
		if e := pose(r); e != nil {
			return e, nil
		}
	}
}

// Worked is the answer that the first moves of a solution have written.
func Worked(moves []sheet.Move) sheet.Answer {
	var a sheet.Answer
	for _, move := range moves {
		a = a.With(move.Writes)
	}
	return a
}

// Skill is something to practise. Its kinds of exercise take turns.
type Skill struct {
	ID, Title string
	Kinds     []string
	// Lesson is the ID of the lesson that teaches it.
	Lesson string
}

// Skills lists them in the order of the course.
func Skills() []Skill {
	return []Skill{
		{"candidates", "List a cell's candidates", []string{"gather"}, "too-many-paths"},
		{"verdicts", "Prove a keep or a drop", []string{"verdict"}, "witnesses"},
		{"vectors", "From a graph to its vectors", []string{"matrix", "minors", "expand", "dependent"}, "matroids"},
		{"collections", "Prune with a collection", []string{"take", "safe"}, "separating"},
		{"decompositions", "Check a tree decomposition", []string{"faults", "cut", "repair", "bridge"}, "decompositions"},
		{"tables", "Fill the table of a bag", []string{"introduce", "edge", "forget", "join"}, "tables"},
		{"forests", "Write a forest's vector", []string{"meaning", "forest-sum"}, "steiner"},
	}
}
