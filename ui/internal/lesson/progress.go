package lesson

import (
	"github.com/goccy/go-json"

	"repsets/ui/host"
)

const (
	progressKey = "repsets.lessons"
	practiceKey = "repsets.practice"
)

// Progress is how far a student has come in a lesson.
type Progress struct {
	Step int  `json:"step"` // the furthest, from 0
	Done bool `json:"done,omitempty"`
}

func furthest(p, other Progress) Progress {
	return Progress{max(p.Step, other.Step), p.Done || other.Done}
}

// Score counts the exercises of a skill that have been tried, and those that were right at the first check.
type Score struct {
	Right int `json:"right"`
	Tried int `json:"tried"`
}

func latest(s, other Score) Score {
	if other.Tried > s.Tried {
		return other
	}
	return s
}

// record is what is remembered of each lesson or skill.
type record[T comparable] struct {
	storage host.Storage
	key     string
	// merge settles between what two tabs have noted.
	merge func(a, b T) T
	// made is what this tab has noted, which holds even where storage is blocked.
	made map[string]T
}

// all is read afresh, since another tab may have moved on.
func (r *record[T]) all() map[string]T {
	var all map[string]T
	if stored, ok := r.storage.Get(r.key); !ok || json.Unmarshal([]byte(stored), &all) != nil || all == nil {
		all = map[string]T{}
	}
	for id, made := range r.made {
		all[id] = r.merge(made, all[id])
	}
	return all
}

func (r *record[T]) note(id string, value T) {
	if r.made == nil {
		r.made = map[string]T{}
	}
	r.made[id] = r.merge(value, r.made[id])
	if data, err := json.Marshal(r.all()); err == nil {
		_ = r.storage.Set(r.key, string(data)) // The autosave says when storage fails.
	}
}
