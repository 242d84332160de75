package app

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"strings"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/treedec"
	"repsets/ui/host"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/stepper"
	"repsets/ui/internal/words"
)

const (
	// teachable is the most vertices of an opened graph for which the method stays as the user set it.
	teachable = 60
	// slowFile is the size in bytes from which reading takes long enough to say so.
	slowFile = 1 << 18
)

// Incoming is a file on its way in.
type Incoming struct {
	Name      string
	Data      []byte
	Options   session.Options
	AsPattern bool
	// Settled says that the user has chosen how it is read.
	Settled bool
	// Taken, if set, is called when it has been read, just before it opens.
	Taken func()

	// unsorted says that it may yet prove to be a lesson, a hand-in or a piece of a drawing.
	unsorted bool
	// unreadable says why the browser has given no data.
	unreadable error
}

func (file Incoming) take() {
	if file.Taken != nil {
		file.Taken()
	}
}

// Files opens files one at a time, since a decomposition belongs to the graph before it.
type Files struct {
	app       *App
	waiting   []Incoming
	asPattern bool
	formats   *session.Formats
	retry     func(Incoming)
	ask       func(Incoming, *session.Opened) (stillOpen func() bool)
	lesson    func(name string, data []byte) bool
	// asking is set while the first file waits for the user's choice, and reports whether the question is still on screen.
	asking func() bool
	batch  batch
}

// OnRetry sets what the Options button of a file's notice does.
func (f *Files) OnRetry(retry func(Incoming)) { f.retry = retry }

// OnChoice sets what shows the ways in which a file can be read. The later files wait until
// [Files.Open] is given the settled file, or until stillOpen reports that the question has been closed.
func (f *Files) OnChoice(ask func(Incoming, *session.Opened) (stillOpen func() bool)) { f.ask = ask }

// OnDetails sets what lists the notices of several files, each with its own button.
func (f *Files) OnDetails(list func([]Notice)) { f.batch.list = list }

// OfferFirst has every file shown to open before anything else, which reports whether it took it.
func (f *Files) OfferFirst(open func(name string, data []byte) bool) { f.lesson = open }

// Pick shows the file picker.
func (f *Files) Pick() { f.pick(false) }

// PickPattern shows it for a graph that is to become the pattern.
func (f *Files) PickPattern() { f.pick(true) }

func (f *Files) pick(asPattern bool) {
	f.asPattern = asPattern
	f.app.Host.Files.Pick()
}

// Receive takes a file that was picked, dropped or pasted.
func (f *Files) Receive(e host.Event) {
	file := Incoming{Name: e.Text, Data: e.Data, AsPattern: f.asPattern && f.app.Desk.Info.Uses(solve.UsesPattern), unsorted: true}
	f.asPattern = false
	switch {
	case e.Size > host.MaxFile:
		file.unreadable = fmt.Errorf("it has %d MB, and the limit is %d MB", e.Size>>20, host.MaxFile>>20)
	case e.Data == nil:
		file.unreadable = errors.New("the browser could not read it")
	}
	f.Open(file)
}

// Open reads a file in the background, after those that came before it. If it is refused, the drawing stays.
func (f *Files) Open(file Incoming) {
	if f.asking != nil && file.Settled {
		f.asking = nil
		f.waiting[0] = file
		f.readNext()
		return
	}
	f.waiting = append(f.waiting, file)
	if len(f.waiting) == 1 {
		f.batch.admit(file)
		f.readNext()
	}
}

// tick skips the file whose question has been closed, and reports whether there was one.
func (f *Files) tick() bool {
	if f.asking == nil || f.asking() {
		return false
	}
	f.asking = nil
	f.batch.skipped = f.waiting[0].Name
	f.next()
	return true
}

func (f *Files) readNext() {
	file := f.waiting[0]
	if f.takenAtOnce(file) {
		f.next()
		return
	}
	file.unsorted = false
	if len(file.Data) > slowFile {
		f.batch.sayReading(file.Name)
	}
	question := session.File{Data: file.Data, Options: file.Options, Preview: f.ask != nil && !file.Settled}
	remote.Ask(f.app.helper, session.Open, question, func(opened *session.Opened, failure *session.Failure) {
		f.batch.show()
		switch {
		case failure != nil:
			f.refuse(file, failure)
		case len(opened.Choices) > 0:
			f.asking = f.ask(file, opened)
		case opened.Bags:
			f.openBags(file)
		default:
			f.batch.skipped = ""
			f.batch.collect(file.Name, func() { f.use(file, opened) })
			f.next()
		}
	})
}

// takenAtOnce deals with a file that is not for the worker to read, and reports whether this was one.
func (f *Files) takenAtOnce(file Incoming) (taken bool) {
	f.batch.collect(file.Name, func() {
		switch {
		case file.unreadable != nil:
			f.app.Notices.Complain(file.Name+" was not opened", file.unreadable)
			taken = true
		case file.unsorted && f.lesson != nil:
			taken = f.lesson(file.Name, file.Data)
		}
	})
	return taken
}

// next is done with the first file that waits, and starts on the one after it.
func (f *Files) next() {
	f.waiting = f.waiting[1:]
	if len(f.waiting) > 0 {
		f.readNext()
	}
}

func (f *Files) refuse(file Incoming, failure *session.Failure) {
	f.batch.collect(file.Name, func() {
		f.app.Notices.Complain(file.Name+" was not opened", failure)
		f.offerOptions(file)
	})
	f.next()
}

func (f *Files) offerOptions(file Incoming) {
	if f.retry == nil {
		return
	}
	notice := *f.app.Notices.Current()
	notice.Action = "Options…"
	notice.Do = func() { f.retry(file) }
	f.app.Notices.Post(notice)
}

func (f *Files) openBags(file Incoming) {
	if skipped := f.batch.skipped; skipped != "" {
		f.batch.collect(file.Name, func() {
			f.app.Notices.Complain(file.Name+" was not opened", fmt.Errorf("it is a decomposition, and the graph before it, %s, was skipped", skipped))
		})
		f.next()
		return
	}
	if f.app.Desk.Bench() != edit.Graphs {
		f.app.Show(edit.Graphs)
	}
	desk := f.app.Desk
	question := session.File{Data: file.Data, Graph: &desk.Doc.Graph.Graph}
	remote.Ask(f.app.helper, session.OpenBags, question, func(bags *treedec.Decomposition, failure *session.Failure) {
		if failure != nil {
			f.refuse(file, failure)
			return
		}
		f.batch.collect(file.Name, func() {
			file.take()
			desk.Do(edit.SetDecomposition(bags))
			text := fmt.Sprintf("%s is a decomposition of width %d.", file.Name, bags.Width())
			if !desk.Info.Uses(solve.UsesDecomposition) {
				text += " Choose a treewidth problem to use it."
			}
			f.app.Notices.Tell(text)
		})
		f.next()
	})
}

func (f *Files) use(file Incoming, opened *session.Opened) {
	file.take()
	d, notices := opened.Document, opened.Notices
	if file.Settled { // The user has seen the other readings.
		_, notices = session.SortNotices(notices)
	}
	switch {
	case file.AsPattern:
		f.app.Desk.Do(edit.SetPattern(d.Graph))
	case opened.Kind == document.KindDocument:
		f.app.open(d, shelf.Edited)
	default:
		d.Title = strings.TrimSuffix(file.Name, path.Ext(file.Name))
		if opened.Kind == document.KindGraph {
			notices = append(notices, f.pose(d, opened.Format)...)
		} else {
			edit.Pose(d, d.Problem)
		}
		f.app.open(d, shelf.Edited)
	}
	if len(notices) == 0 {
		return
	}
	f.app.Notices.Tell(Explain(notices))
	if len(opened.Notices) > 0 && opened.Kind == document.KindGraph {
		f.offerOptions(file)
	}
}

// Explain words a reader's notices for the page, which has buttons in the place of the command's flags.
func Explain(notices []string) string {
	var sentences []string
	for _, notice := range notices {
		finding, _ := session.CutFlag(notice)
		sentences = append(sentences, words.Sentence(finding))
	}
	return strings.Join(sentences, " ")
}

// pose gives a bare graph a problem: the one that its file was made for, or else the one that Solve is set to.
func (f *Files) pose(d *document.Document, format string) (notices []string) {
	current := f.app.deskOf(edit.Graphs).Doc.Clone()
	problem := current.Problem
	switch {
	case len(d.Terminals) > 0:
		problem = "steiner-tree"
	case format == "hcp" && !strings.HasPrefix(problem, "hamiltonian"):
		problem = "hamiltonian-cycle"
	}
	d.Method = current.Method
	d.K = current.K
	d.Collection = current.Collection
	d.Balance = current.Balance
	d.X = current.X
	d.Seed = current.Seed
	d.Pattern = current.Pattern
	edit.Pose(d, problem)
	if d.Graph.N() <= teachable {
		return nil
	}
	d.Step = stepper.Last
	if d.Method != solve.Auto {
		d.Method = solve.Auto
		notices = append(notices, "the graph is large, so the method is now Auto")
	}
	return notices
}

// Formats is what can be read and written. It is empty until the worker has said.
func (f *Files) Formats() *session.Formats {
	if f.formats == nil {
		f.formats = &session.Formats{}
		remote.Ask(f.app.helper, session.KnownFormats, true, func(formats *session.Formats, _ *session.Failure) { f.formats = formats })
	}
	return cmp.Or(f.formats, &session.Formats{})
}
