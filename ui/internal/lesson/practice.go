package lesson

import (
	"fmt"
	"math/rand/v2"
	"strconv"

	"repsets/internal/exercise"
)

const (
	// PracticeNumbers is how many exercises a skill has. They are numbered from 0, so that one can be talked about.
	PracticeNumbers = 100_000
	// exercisePrefix and a skill's ID are the key of the number that the student has worked on last.
	exercisePrefix = "repsets.exercise."
)

// Practise opens the exercise of a skill that the student has left, or else a new one.
func (r *Runner) Practise(skill exercise.Skill) {
	number, err := strconv.ParseUint(r.store.get(exercisePrefix+skill.ID), 10, 64)
	if err != nil {
		number = r.drawNumber(&skill)
	}
	r.PractiseNumber(skill, number)
}

// PractiseNumber opens an exercise of a skill. The number is its seed, and also picks its kind.
func (r *Runner) PractiseNumber(skill exercise.Skill, number uint64) {
	kind := skill.Kinds[number%uint64(len(skill.Kinds))]
	l := &Lesson{
		Version: Version, ID: fmt.Sprint("practice/", skill.ID, "/", number), Title: skill.Title,
		Steps: []Step{{Exercise: &Exercise{Kind: kind, Seed: number}, Text: Reminder(kind), key: kind}},
	}
	r.begin(l, 0, r.store)
	r.skill = &skill
	r.store.set(exercisePrefix+skill.ID, strconv.FormatUint(number, 10))
	r.enter(true)
}

// drawNumber picks an exercise at random, of the kind whose turn it is.
func (r *Runner) drawNumber(skill *exercise.Skill) uint64 {
	kinds := uint64(len(skill.Kinds))
	turn := uint64(max(r.Scores()[skill.ID].Tried, 0)) % kinds
	r.drawn++
	random := rand.NewPCG(uint64(r.now().UnixMicro()), r.drawn).Uint64()
	return random%(PracticeNumbers/kinds)*kinds + turn
}

// Skill is the one that is being practised, or nil.
func (r *Runner) Skill() *exercise.Skill { return r.skill }

// Scores has the score of every skill, by its ID.
func (r *Runner) Scores() map[string]Score { return r.scores.all() }

// score counts an exercise of the practice, unless it has been counted.
func (r *Runner) score(right bool) {
	if r.skill == nil || r.entry.Scored {
		return
	}
	r.entry.Scored = true
	score := r.Scores()[r.skill.ID]
	score.Tried++
	if right {
		score.Right++
	}
	r.scores.note(r.skill.ID, score)
}
