package app

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"strings"
	"unicode"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/treedec"
	"repsets/ui/host"
	"repsets/ui/internal/player"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/words"
)

// teachable is the most vertices of an opened graph for which the method stays as the user set it.
const teachable = 60

// Incoming is a file on its way in.
type Incoming struct {
	Name      string
	Data      []byte
	Options   session.Options
	AsPattern bool
}

// fileQueue opens files one at a time, since a decomposition belongs to the graph before it.
type fileQueue struct {
	waiting   []Incoming
	asPattern bool
	formats   *session.Formats
	// retry lets the user say how a file is to be read.
	retry func(Incoming)
}

// OnRetry sets what the Options button of a file's notice does.
func (a *App) OnRetry(retry func(Incoming)) { a.files.retry = retry }

// Pick shows the file picker, for a file to open or for a pattern.
func (a *App) Pick(asPattern bool) {
	a.files.asPattern = asPattern
	a.Host.Files.Pick()
}

// Receive takes a file that was picked, dropped or pasted.
func (a *App) Receive(e host.Event) {
	asPattern := a.files.asPattern && a.Info.Uses(solve.UsesPattern)
	a.files.asPattern = false
	switch {
	case e.Size > host.MaxFile:
		a.Complain(e.Text+" was not opened", fmt.Errorf("it has %d MB, and the limit is %d MB", e.Size>>20, host.MaxFile>>20))
	case e.Data == nil:
		a.Complain(e.Text+" was not opened", errors.New("the browser could not read it"))
	case a.OpenLesson == nil || !a.OpenLesson(e.Text, e.Data):
		a.OpenFile(Incoming{Name: e.Text, Data: e.Data, AsPattern: asPattern})
	}
}

// OpenFile reads a file in the background. If it is refused, the drawing stays.
func (a *App) OpenFile(f Incoming) {
	if a.files.waiting = append(a.files.waiting, f); len(a.files.waiting) == 1 {
		a.readNext()
	}
}

func (a *App) readNext() {
	f := a.files.waiting[0]
	if len(f.Data) > 1<<18 {
		a.Tell("Reading " + f.Name + "…")
	}
	done := func(failure *session.Failure) {
		if failure != nil {
			a.Complain(f.Name+" was not opened", failure)
			a.offerOptions(f)
		}
		if a.files.waiting = a.files.waiting[1:]; len(a.files.waiting) > 0 {
			a.readNext()
		}
	}
	remote.Ask(a.helper, session.Open, session.File{Data: f.Data, Options: f.Options}, func(opened *session.Opened, failure *session.Failure) {
		switch {
		case failure != nil:
		case opened.Bags:
			a.openBags(f, done)
			return
		default:
			a.useFile(f, opened)
		}
		done(failure)
	})
}

func (a *App) offerOptions(f Incoming) {
	if a.files.retry != nil {
		a.Notice.Action, a.Notice.Do = "Options…", func() { a.files.retry(f) }
	}
}

func (a *App) openBags(f Incoming, done func(*session.Failure)) {
	remote.Ask(a.helper, session.OpenBags, session.File{Data: f.Data, Graph: &a.Doc.Graph.Graph}, func(bags *treedec.Decomposition, failure *session.Failure) {
		if failure == nil {
			a.Set(func(d *document.Document) { d.Decomposition, d.Order = bags, nil })
			text := fmt.Sprintf("%s is a decomposition of width %d.", f.Name, bags.Width())
			if !a.Info.Uses(solve.UsesDecomposition) {
				text += " Choose a treewidth problem to use it."
			}
			a.Tell(text)
		}
		done(failure)
	})
}

func (a *App) useFile(f Incoming, opened *session.Opened) {
	d, notices := opened.Document, opened.Notices
	switch {
	case f.AsPattern:
		a.Arrangements++
		a.Set(func(to *document.Document) { to.Pattern = d.Graph })
	case opened.Kind == document.KindDocument:
		a.open(d, shelf.Edited)
	default:
		d.Title, d.Seed, d.X = strings.TrimSuffix(f.Name, path.Ext(f.Name)), a.Doc.Seed, a.Doc.X
		if opened.Kind == document.KindGraph {
			notices = append(notices, a.pose(d, opened.Format)...)
		} else {
			setProblem(d, d.Problem)
		}
		a.open(a.merged(d), shelf.Edited)
	}
	if len(notices) > 0 {
		for i, notice := range notices {
			notices[i] = words.Sentence(notice)
		}
		a.Tell(strings.Join(notices, " "))
		if len(opened.Notices) > 0 && opened.Kind == document.KindGraph {
			a.offerOptions(f)
		}
	}
}

// pose gives a bare graph a problem: the one that its file was made for, or else the one on screen.
func (a *App) pose(d *document.Document, format string) (notices []string) {
	current := a.Doc.Clone()
	if a.Bench() != Graphs {
		a.enter(current, Graphs)
	}
	problem := current.Problem
	switch {
	case len(d.Terminals) > 0:
		problem = "steiner-tree"
	case format == "hcp" && !strings.HasPrefix(problem, "hamiltonian"):
		problem = "hamiltonian-cycle"
	}
	d.Method, d.K, d.Pattern = current.Method, current.K, current.Pattern
	setProblem(d, problem)
	if d.Graph.N() > teachable {
		d.Step = player.Last
		if d.Method != solve.Auto {
			d.Method = solve.Auto
			notices = append(notices, "the graph is large, so the method is now Auto")
		}
	}
	return notices
}

// Formats is what can be read and written. It is empty until the worker has said.
func (a *App) Formats() *session.Formats {
	if a.files.formats == nil {
		a.files.formats = &session.Formats{}
		remote.Ask(a.helper, session.KnownFormats, true, func(formats *session.Formats, _ *session.Failure) { a.files.formats = formats })
	}
	return cmp.Or(a.files.formats, &session.Formats{})
}

// FileName is a safe name for a download made from the document.
func (a *App) FileName(ending string) string {
	parts := strings.FieldsFunc(strings.ToLower(a.Title()), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts[:min(len(parts), 8)], "-"), "untitled") + ending
}

// Save downloads the document.
func (a *App) Save() {
	data, err := document.Encode(a.Snapshot())
	if err != nil {
		a.Complain("The document was not saved", err)
		return
	}
	a.Host.Files.Save(a.FileName(".repsets.json"), "application/json", data)
}

// SaveGraph downloads the graph in another program's format.
func (a *App) SaveGraph(format, ending string) {
	name := a.FileName(ending)
	remote.Ask(a.helper, session.Write, session.Export{Document: a.Doc, Format: format}, func(data *[]byte, failure *session.Failure) {
		if failure != nil {
			a.Complain("The graph was not saved", failure)
			return
		}
		a.Host.Files.Save(name, "application/octet-stream", *data)
	})
}

// Link is a URL that opens the document at the step on screen.
func (a *App) Link(compact bool) string {
	url := a.Host.Address.Base()
	if compact {
		url += "?compact"
	}
	return url + "#" + document.Link(a.Snapshot())
}
