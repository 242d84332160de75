package lesson

import (
	"bytes"
	"cmp"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"strconv"
)

func digest(text string) uint64 {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return hash.Sum64()
}

// keyOf names a step that has no key of its own by what it asks. Stored hand-ins use these names, so they must never change.
func keyOf(s *Step) string {
	var asked string
	if e := s.Exercise; e != nil {
		asked = fmt.Sprint(e.Kind, e.Seed, e.Personal)
	} else if t := s.Task; t != nil {
		d := s.document
		asked = fmt.Sprint(t.Kind, t.Of, t.Count, t.Found, t.Options, d.Problem, d.Method, d.K, d.Step, d.Graph.Labels, d.Graph.Edges, d.Lab.Family.Sets, *cmp.Or(s.Go, &Place{}))
	}
	return strconv.FormatUint(digest(asked), 36)
}

// Keys gives the key of each step that asks something. Where two have the same, the later gets a plus sign.
func (l *Lesson) Keys() map[int]string {
	keys, taken := map[int]string{}, map[string]bool{}
	for i := range l.Steps {
		if !l.Steps[i].Asks() {
			continue
		}
		key := l.Steps[i].key
		for taken[key] {
			key += "+"
		}
		keys[i] = key
		taken[key] = true
	}
	return keys
}

// PinKeys writes into each step the key that it has now, so that it keeps that wherever it is moved.
func (l *Lesson) PinKeys() {
	for i, key := range l.Keys() {
		l.Steps[i].Key = key
	}
}

// KeyNewTasks gives each task without a key one that no other task has had.
func (l *Lesson) KeyNewTasks() {
	for i := range l.Steps {
		if step := &l.Steps[i]; step.Asks() && step.Key == "" {
			step.Key = strconv.FormatUint(rand.Uint64(), 36)
		}
	}
}

// Succeed lets a step keep the answers that were given to an earlier form of it, if it asks the same sort of thing of the same picture.
func (s *Step) Succeed(old *Step) {
	s.Key = ""
	if s.Exercise != nil || s.AsksLike(old) {
		s.Key = old.Key
	}
}

// AsksLike reports whether two steps have the same sort of task on the same picture.
func (s *Step) AsksLike(other *Step) bool {
	t, o := s.Task, other.Task
	return t != nil && o != nil && t.Kind == o.Kind && t.Of == o.Of && t.Found == o.Found && bytes.Equal(s.Document, other.Document)
}
