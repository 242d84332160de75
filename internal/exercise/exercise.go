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

func posers() map[string]poser {
	return map[string]poser{
		"gather": poseGather, "trap": poseTrap, "fits": poseFits, "represent": poseRepresent, "swap": poseSwap,
		"witness": poseWitness, "cases": poseCases, "verdict": poseVerdict,
		"no-cycle": poseNoCycle, "matrix": poseMatrix, "minors": poseMinors, "dependent": poseDependent,
		"triangle": poseTriangle, "refute": poseRefute, "coordinates": poseCoordinates, "tight": poseTight,
		"unseparated": poseUnseparated, "take": poseTake, "safe": poseSafe,
		"chance": poseChance, "work": poseWork, "fastest-x": poseFastestX, "level": poseLevel,
		"detour": poseDetour, "shortcut": poseShortcut,
		"faults": poseFaults, "repair": poseRepair, "cut": poseCut, "bridge": poseBridge,
		"entry": poseEntry, "introduce": poseIntroduce, "edge": poseEdge, "forget": poseForget, "join": poseJoin,
		"forest": poseForest, "meaning": poseMeaning, "forest-sum": poseForestSum,
	}
}

// Kinds lists the names of the kinds, in alphabetical order.
func Kinds() []string { return slices.Sorted(maps.Keys(posers())) }

// Known says what the kinds are, unless this is one.
func Known(kind string) error {
	if posers()[kind] == nil {
		return fmt.Errorf("there is no kind of exercise %.40q; the kinds are %s", kind, strings.Join(Kinds(), ", "))
	}
	return nil
}

// New poses an exercise. The same kind and seed give the same one everywhere.
func New(kind string, seed uint64) (Exercise, error) {
	if err := Known(kind); err != nil {
		return nil, err
	}
	pose := posers()[kind]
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
		{"vectors", "From a graph to its vectors", []string{"matrix", "minors", "dependent"}, "matroids"},
		{"collections", "Prune with a collection", []string{"take", "safe"}, "separating"},
		{"decompositions", "Check a tree decomposition", []string{"faults", "cut", "repair", "bridge"}, "decompositions"},
		{"tables", "Fill the table of a bag", []string{"introduce", "edge", "forget", "join"}, "tables"},
		{"forests", "Write a forest's vector", []string{"meaning", "forest-sum"}, "steiner"},
	}
}
