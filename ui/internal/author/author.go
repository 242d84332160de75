// Package author is the lessons that the user is writing. Each change is checked as a
// lesson file would be, can be undone, and is saved in the browser at once.
package author

import (
	"cmp"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/lesson"
)

const (
	draftPrefix = "repsets.draft."
	// openKey holds, for this tab, the ID of the draft that is open.
	openKey  = "repsets.tab.draft"
	mostUndo = 200
)

// Author has all drafts, one of which may be open.
type Author struct {
	*lesson.Library
	// Draft is the open one, or nil. It is never changed in place.
	Draft *lesson.Lesson

	app          *app.App
	past, future []*lesson.Lesson
	// stored is the open draft's file as this tab last saw it in the browser.
	stored  string
	failing bool
}

// New reads the drafts, and opens the one that this tab had open.
func New(a *app.App) *Author {
	au := &Author{Library: lesson.OpenLibrary(a.Host.Local, draftPrefix), app: a}
	if id, ok := a.Host.Session.Get(openKey); ok && !a.Embedded && au.Find(id) != nil {
		au.Open(au.Find(id))
	}
	return au
}

func newID() string { return strconv.FormatUint(rand.Uint64(), 36) }

// Open turns to a draft as the browser has it now.
func (au *Author) Open(l *lesson.Lesson) {
	if au.Draft != nil && au.Draft.ID == l.ID && au.stored == au.Stored(l.ID) { // It is open already, and keeps what can be undone.
		return
	}
	au.Refresh()
	au.Draft = cmp.Or(au.Find(l.ID), l)
	au.stored = au.Stored(l.ID)
	au.past, au.future = nil, nil
	_ = au.app.Host.Session.Set(openKey, l.ID) // Without it, a reload only closes the draft.
}

// Close leaves no draft open.
func (au *Author) Close() {
	au.Draft = nil
	au.app.Host.Session.Delete(openKey)
}

// Discard deletes the open draft.
func (au *Author) Discard() {
	au.Delete(au.Draft.ID)
	au.Close()
}

// Begin opens a new draft with no steps.
func (au *Author) Begin() {
	au.adopt(&lesson.Lesson{Version: lesson.Version, ID: newID(), Title: "Untitled lesson"})
}

// Copy opens a copy of a lesson. One from a file keeps its ID if that is free, so that its hand-ins still belong to it.
func (au *Author) Copy(l *lesson.Lesson) {
	draft := *l
	draft.Version = lesson.Version
	draft.Steps = nil
	for i := range l.Steps {
		draft.Steps = append(draft.Steps, l.Steps[i].Standalone())
	}
	draft.PinKeys()
	taken := slices.ContainsFunc(lesson.Shipped(), func(own *lesson.Lesson) bool { return own.ID == l.ID })
	if taken || au.Find(l.ID) != nil || au.Stored(l.ID) != "" {
		draft.ID, draft.Title = newID(), l.Title+" (copy)"
	}
	au.adopt(&draft)
}

func (au *Author) adopt(l *lesson.Lesson) {
	au.Open(l)
	au.save()
}

// Change applies a change to a copy of the open draft. If the result is no sound lesson, nothing changes.
// The change may replace steps, but not write to what they point to.
func (au *Author) Change(change func(l *lesson.Lesson)) error {
	draft := *au.Draft
	draft.Steps = slices.Clone(draft.Steps)
	draft.PinKeys()
	change(&draft)
	draft.KeyNewTasks()
	data, err := lesson.Encode(&draft)
	if err != nil {
		return err
	}
	checked, err := lesson.ParseDraft(data)
	if err != nil {
		return err
	}
	au.replace(checked)
	au.save()
	return nil
}

func (au *Author) replace(l *lesson.Lesson) {
	au.past = append(au.past[max(len(au.past)-mostUndo, 0):], au.Draft)
	au.future = nil
	au.Draft = l
}

// Follow takes in what other tabs have stored. If one has changed the open draft, Undo takes that back.
func (au *Author) Follow() {
	au.Refresh()
	if au.Draft == nil || au.failing {
		return
	}
	stored, theirs := au.Stored(au.Draft.ID), au.Find(au.Draft.ID)
	if stored != au.stored && theirs != nil {
		au.stored = stored
		au.replace(theirs)
	}
}

// CanUndo reports whether there is a change to take back.
func (au *Author) CanUndo() bool { return len(au.past) > 0 }

// CanRedo reports whether there is one to make again.
func (au *Author) CanRedo() bool { return len(au.future) > 0 }

// Undo takes the last change back.
func (au *Author) Undo() { au.trade(&au.past, &au.future) }

// Redo makes it again.
func (au *Author) Redo() { au.trade(&au.future, &au.past) }

func (au *Author) trade(from, to *[]*lesson.Lesson) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	other := *(*from)[last]
	other.ID = au.Draft.ID
	*from, *to = (*from)[:last], append(*to, au.Draft)
	au.Draft = &other
	au.save()
}

// save stores the draft. If another tab has changed it meanwhile, this one's becomes a lesson of its own.
func (au *Author) save() {
	if theirs := au.Stored(au.Draft.ID); theirs != au.stored && theirs != "" {
		au.Refresh()
		mine := *au.Draft
		mine.ID = newID()
		au.Draft = &mine
		_ = au.app.Host.Session.Set(openKey, mine.ID)
		au.app.Notices.Tell("Another tab has changed this lesson too. Both versions are now under Your lessons.")
	}
	err := au.Put(au.Draft)
	au.stored = au.Stored(au.Draft.ID)
	if err != nil && !au.failing {
		cause := "this browser blocks storage"
		if errors.Is(err, host.ErrFull) {
			cause = "the browser's storage is full"
		}
		au.app.Notices.Post(app.Notice{Text: "The lesson is not autosaved, because " + cause + ". Save it as a file.", Error: true, Lasting: true, Action: "Save", Do: au.SaveFile})
	}
	au.failing = err != nil
}

// SaveFile downloads the open draft.
func (au *Author) SaveFile() {
	if au.Draft == nil {
		return
	}
	data, err := lesson.Encode(au.Draft)
	if err != nil {
		au.app.Notices.Complain("The lesson was not saved", err)
		return
	}
	au.app.Host.Files.Save(app.FileName(au.Draft.Title, ".lesson.json"), "application/json", data)
}
