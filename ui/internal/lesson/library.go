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
}

// OpenLibrary reads the lessons under a prefix.
func OpenLibrary(storage host.Storage, prefix string) *Library {
	lib := &Library{storage: storage, prefix: prefix}
	for _, key := range storage.Keys() {
		if !strings.HasPrefix(key, prefix) {
			continue
		}
		data, _ := storage.Get(key)
		if l, err := ParseDraft([]byte(data)); err == nil {
			lib.hold(l)
		} else {
			lib.Unreadable = append(lib.Unreadable, key)
		}
	}
	return lib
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
	data, err := Encode(l)
	if err != nil {
		return err
	}
	return lib.storage.Set(lib.prefix+l.ID, string(data))
}

// Delete removes a lesson.
func (lib *Library) Delete(id string) {
	lib.forget(id)
	lib.storage.Delete(lib.prefix + id)
}
