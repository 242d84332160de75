package lesson

import (
	"github.com/goccy/go-json"

	"repsets/ui/host"
)

const answersPrefix = "repsets.answers."

// store is the browser's storage. What that refuses is held until the page closes.
type store struct {
	// local is nil in a store that is meant to forget.
	local host.Storage
	held  map[string]string
	// refused, if set, hears of each refusal.
	refused func()
}

func newStore(local host.Storage, refused func()) *store {
	return &store{local: local, held: map[string]string{}, refused: refused}
}

func (s *store) get(key string) string {
	value, ok := s.held[key]
	if !ok && s.local != nil {
		value, _ = s.local.Get(key)
	}
	return value
}

func (s *store) set(key, value string) {
	if s.local != nil && s.local.Set(key, value) == nil {
		delete(s.held, key)
		return
	}
	s.held[key] = value
	if s.refused != nil {
		s.refused()
	}
}

// entry is a student's work on one step. It holds no verdict: a checked response is judged again whenever it is shown.
type entry struct {
	Response
	// Checked says that the student has had the response judged, as it now stands.
	Checked bool `json:"checked,omitempty"`
	// Misses counts the wrong answers that have been checked.
	Misses int `json:"misses,omitempty"`
	// Instance is added to the seed of an exercise. It grows when the student asks for a new one.
	Instance uint64 `json:"instance,omitempty"`
	// Revealed says that the student has been shown the solution of this instance.
	Revealed bool `json:"revealed,omitempty"`
	// Scored says that the exercise has been counted in the score of its skill.
	Scored bool `json:"scored,omitempty"`
}

// notebook is the one home of a student's answers to a lesson. It holds no copy of them:
// each call reads the store and changes one entry, so that no tab undoes what another has written.
type notebook struct {
	store *store
	// student is empty unless the lesson is homework.
	student string
	lesson  *Lesson
}

// notebookFile is a notebook as it is stored. That is a hand-in whose answers have a few more fields.
type notebookFile struct {
	Version int              `json:"repsets_handin"`
	Lesson  string           `json:"lesson"`
	Title   string           `json:"title"`
	Name    string           `json:"name"`
	Answers map[string]entry `json:"answers"`
}

func (n *notebook) key() string { return answersPrefix + n.lesson.ID + "." + Canonical(n.student) }

// read gives the entries by the keys of their steps. ok is false if something is stored that this version cannot read.
func (n *notebook) read() (entries map[string]entry, ok bool) {
	stored := n.store.get(n.key())
	var file notebookFile
	if json.Unmarshal([]byte(stored), &file) != nil || file.Version > handInVersion || file.Answers == nil {
		return map[string]entry{}, stored == ""
	}
	return file.Answers, true
}

func (n *notebook) entry(key string) entry {
	entries, _ := n.read()
	return entries[key]
}

func (n *notebook) put(key string, e entry) {
	entries, ok := n.read()
	if !ok { // It is set aside, for a version or a person who can read it.
		n.store.set("repsets.unread."+n.key(), n.store.get(n.key()))
	}
	entries[key] = e
	data, _ := json.Marshal(&notebookFile{handInVersion, n.lesson.ID, n.lesson.Title, n.student, entries}) // Every field can be encoded.
	n.store.set(n.key(), string(data))
}

// responses is the answers alone, as a hand-in has them.
func (n *notebook) responses() map[string]Response {
	entries, _ := n.read()
	responses := map[string]Response{}
	for key, e := range entries {
		if !e.Empty() {
			responses[key] = e.Response
		}
	}
	return responses
}
