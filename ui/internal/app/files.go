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
}

// Files opens files one at a time, since a decomposition belongs to the graph before it.
type Files struct {
	app       *App
	waiting   []Incoming
	asPattern bool
	formats   *session.Formats
	retry     func(Incoming)
	ask       func(Incoming, *session.Opened)
	lesson    func(name string, data []byte) bool
}

// OnRetry sets what the Options button of a file's notice does.
func (f *Files) OnRetry(retry func(Incoming)) { f.retry = retry }

// OnChoice sets what shows the ways in which a file can be read.
func (f *Files) OnChoice(ask func(Incoming, *session.Opened)) { f.ask = ask }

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
	asPattern := f.asPattern && f.app.Desk.Info.Uses(solve.UsesPattern)
	f.asPattern = false
	switch notices := &f.app.Notices; {
	case e.Size > host.MaxFile:
		notices.Complain(e.Text+" was not opened", fmt.Errorf("it has %d MB, and the limit is %d MB", e.Size>>20, host.MaxFile>>20))
	case e.Data == nil:
		notices.Complain(e.Text+" was not opened", errors.New("the browser could not read it"))
	case f.lesson == nil || !f.lesson(e.Text, e.Data):
		f.Open(Incoming{Name: e.Text, Data: e.Data, AsPattern: asPattern})
	}
}

// Open reads a file in the background. If it is refused, the drawing stays.
func (f *Files) Open(file Incoming) {
	f.waiting = append(f.waiting, file)
	if len(f.waiting) == 1 {
		f.readNext()
	}
}

func (f *Files) readNext() {
	file := f.waiting[0]
	if len(file.Data) > slowFile {
		f.app.Notices.Tell("Reading " + file.Name + "…")
	}
	question := session.File{Data: file.Data, Options: file.Options, Preview: f.ask != nil && !file.Settled}
	remote.Ask(f.app.helper, session.Open, question, func(opened *session.Opened, failure *session.Failure) {
		switch {
		case failure != nil:
			f.finish(failure)
		case len(opened.Choices) > 0 && len(f.waiting) > 1: // The next file may be its decomposition, which cannot wait for a choice.
			f.waiting[0].Settled = true
			f.readNext()
		case len(opened.Choices) > 0:
			f.ask(file, opened)
			f.finish(nil)
		case opened.Bags:
			f.openBags(file)
		default:
			f.use(file, opened)
			f.finish(nil)
		}
	})
}

// finish is done with the first file that waits, and starts on the next.
func (f *Files) finish(failure *session.Failure) {
	if file := f.waiting[0]; failure != nil {
		f.app.Notices.Complain(file.Name+" was not opened", failure)
		f.offerOptions(file)
	}
	f.waiting = f.waiting[1:]
	if len(f.waiting) > 0 {
		f.readNext()
	}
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
	if f.app.Desk.Bench() != edit.Graphs {
		f.app.Show(edit.Graphs)
	}
	desk := f.app.Desk
	question := session.File{Data: file.Data, Graph: &desk.Doc.Graph.Graph}
	remote.Ask(f.app.helper, session.OpenBags, question, func(bags *treedec.Decomposition, failure *session.Failure) {
		if failure == nil {
			desk.Do(edit.SetDecomposition(bags))
			text := fmt.Sprintf("%s is a decomposition of width %d.", file.Name, bags.Width())
			if !desk.Info.Uses(solve.UsesDecomposition) {
				text += " Choose a treewidth problem to use it."
			}
			f.app.Notices.Tell(text)
		}
		f.finish(failure)
	})
}

func (f *Files) use(file Incoming, opened *session.Opened) {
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
