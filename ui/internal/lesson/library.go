package lesson

import (
	"slices"
	"strings"

	"repsets/ui/host"
)

// Library is some lessons that the browser keeps, each under a prefix and its ID.
type Library struct {
	storage host.Storage
	prefix  string
	// Lessons is in the order of their titles, and Unreadable has the keys of those that cannot be opened.
	Lessons    []*Lesson
	Unreadable []string
	// read has each lesson by its file, so that one which has not changed stays the very same.
	read map[string]*Lesson
	// unsaved has, by their IDs, the lessons that the browser has refused.
	unsaved map[string]*Lesson
}

// OpenLibrary reads the lessons under a prefix.
func OpenLibrary(storage host.Storage, prefix string) *Library {
	lib := &Library{storage: storage, prefix: prefix, unsaved: map[string]*Lesson{}}
	lib.Refresh()
	return lib
}

// Refresh reads the lessons again, since another tab may have changed them.
func (lib *Library) Refresh() {
	known := lib.read
	lib.read = map[string]*Lesson{}
	lib.Lessons = nil
	lib.Unreadable = nil
	for _, key := range lib.storage.Keys() {
		if !strings.HasPrefix(key, lib.prefix) {
			continue
		}
		data, _ := lib.storage.Get(key)
		l := known[data]
		if l == nil {
			l, _ = ParseDraft([]byte(data))
		}
		if l == nil {
			lib.Unreadable = append(lib.Unreadable, key)
			continue
		}
		lib.read[data] = l
		lib.hold(l)
	}
	for _, l := range lib.unsaved {
		lib.hold(l)
	}
}

func (lib *Library) hold(l *Lesson) {
	lib.forget(l.ID)
	lib.Lessons = append(lib.Lessons, l)
	slices.SortStableFunc(lib.Lessons, func(a, b *Lesson) int { return strings.Compare(a.Title+a.ID, b.Title+b.ID) })
}

func (lib *Library) forget(id string) {
	lib.Lessons = slices.DeleteFunc(lib.Lessons, func(l *Lesson) bool { return l.ID == id })
}

// Find is nil if the library has no such lesson.
func (lib *Library) Find(id string) *Lesson {
	if i := slices.IndexFunc(lib.Lessons, func(l *Lesson) bool { return l.ID == id }); i >= 0 {
		return lib.Lessons[i]
	}
	return nil
}

// Stored is the file that the browser has now, which another tab may have written.
func (lib *Library) Stored(id string) string {
	data, _ := lib.storage.Get(lib.prefix + id)
	return data
}

// Put adds a lesson, or replaces the one with its ID. If the browser does not keep it, it still lasts for this visit.
func (lib *Library) Put(l *Lesson) error {
	lib.hold(l)
	lib.unsaved[l.ID] = l
	data, err := Encode(l)
	if err != nil {
		return err
	}
	replaced := lib.Stored(l.ID)
	if err := lib.storage.Set(lib.prefix+l.ID, string(data)); err != nil {
		return err
	}
	delete(lib.unsaved, l.ID)
	delete(lib.read, replaced)
	lib.read[string(data)] = l
	return nil
}

// Delete removes a lesson.
func (lib *Library) Delete(id string) {
	lib.forget(id)
	delete(lib.unsaved, id)
	lib.storage.Delete(lib.prefix + id)
}
