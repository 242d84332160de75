package app

import (
	"slices"
	"strings"
	"time"
)

// batchGap is the longest pause between files that were chosen together. The browser hands them over one at a time.
const batchGap = 3 * time.Second

// batch gathers what is said of files that are opened together, so that no file's notice hides another's.
type batch struct {
	*page
	list func([]Notice)
	// skipped names the file whose question was closed, until another has opened.
	skipped string

	reports []report
	// first names the file that came first, and several says that another has followed.
	first   string
	several bool
	heard   time.Time // A file was last dealt with then.
	shown   *Notice   // It is the notice that the batch has posted last.
}

// report is a notice about one file.
type report struct {
	Notice
	file string
}

// admit takes a file that has come while no other was waiting. It starts a new batch, unless
// it follows closely on the last file, or is one of this batch that is being read in another way.
func (b *batch) admit(file Incoming) {
	if !file.Settled && b.now().Sub(b.heard) > batchGap {
		b.skipped = ""
		b.reports = nil
		b.first = ""
		b.several = false
	}
	if b.Notices.Current() != b.shown { // The user has seen them and gone on.
		b.reports = nil
	}
	b.reports = slices.DeleteFunc(b.reports, func(r report) bool { return r.file == file.Name })
}

// collect deals with a file by calling do, and adds the notice that this posts, if any, to those of the other files.
func (b *batch) collect(file string, do func()) {
	if b.first == "" {
		b.first = file
	}
	b.several = b.several || file != b.first
	b.heard = b.now()
	before := b.Notices.Current()
	do()
	if n := b.Notices.Current(); n != nil && n != before {
		b.reports = append(b.reports, report{*n, file})
	}
	b.show()
}

// sayReading shows that a file takes its time, until the next call of show.
func (b *batch) sayReading(file string) {
	b.Notices.Tell("Reading " + file + "…")
	b.shown = b.Notices.Current()
}

// show posts all that there is to say as one notice, with the refusals first.
func (b *batch) show() {
	var refusals, others []Notice
	for _, r := range b.reports {
		if b.several && !strings.HasPrefix(r.Text, r.file) {
			r.Text = r.file + ": " + r.Text
		}
		if r.Error {
			refusals = append(refusals, r.Notice)
		} else {
			others = append(others, r.Notice)
		}
	}
	switch notices := slices.Concat(refusals, others); {
	case len(notices) > 0:
		b.Notices.Post(b.joined(notices))
		b.shown = b.Notices.Current()
	case b.Notices.Current() == b.shown:
		b.Notices.Dismiss()
	}
}

func (b *batch) joined(notices []Notice) Notice {
	if len(notices) == 1 {
		return notices[0]
	}
	var all Notice
	var texts []string
	for _, n := range notices {
		texts = append(texts, n.Text)
		all.Error = all.Error || n.Error
		all.Lasting = all.Lasting || n.Lasting
	}
	all.Text = strings.Join(texts, " ")
	if b.list != nil {
		all.Action = "Details…"
		all.Do = func() { b.list(notices) }
	}
	return all
}
