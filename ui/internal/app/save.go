package app

import (
	"cmp"
	"strings"
	"unicode"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/ui/internal/remote"
)

// mostWordsInName keeps the name of a download short.
const mostWordsInName = 8

// FileName is a safe name for a download made from the document.
func (k *Desk) FileName(ending string) string { return FileName(k.Title(), ending) }

// FileName is a safe name for a download with a title.
func FileName(title, ending string) string {
	parts := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(parts[:min(len(parts), mostWordsInName)], "-"), "untitled") + ending
}

// Save downloads the document.
func (k *Desk) Save() {
	data, err := document.Encode(k.Snapshot())
	if err != nil {
		k.Notices.Complain("The document was not saved", err)
		return
	}
	k.Host.Files.Save(k.FileName(".repsets.json"), "application/json", data)
}

// SaveGraph downloads the graph in another program's format.
func (k *Desk) SaveGraph(format, ending string) {
	name := k.FileName(ending)
	remote.Ask(k.helper, session.Write, session.Export{Document: k.Doc, Format: format}, func(data *[]byte, failure *session.Failure) {
		if failure != nil {
			k.Notices.Complain("The graph was not saved", failure)
			return
		}
		k.Host.Files.Save(name, "application/octet-stream", *data)
	})
}

// Link is a URL that opens the document at the step on screen.
func (k *Desk) Link(compact bool) string {
	url := k.Host.Address.Base()
	if compact {
		url += "?compact"
	}
	return url + "#" + document.Link(k.Snapshot())
}
