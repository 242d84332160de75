package view

import (
	"strconv"
	"strings"

	"repsets/assets"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// showNotices lists the notices of a text in the form of [assets.Notices]. Each opens in full.
func (s help) showNotices(all string) {
	parts := strings.Split(all, assets.NoticeRule)
	s.open(widget.Dialog{ID: "notices", Title: "Notices", Width: 640, Body: func(r *widget.Rect) {
		s.say(r, "notices/preface", strings.TrimSpace(parts[0]))
		for i, notice := range parts[1:] {
			title, terms, _ := strings.Cut(notice, "\n")
			button := widget.Button{ID: "notices/" + strconv.Itoa(i), Label: title, Do: func() { s.showTerms(all, title, terms) }}
			button.Draw(s.u, r.CutTop(s.u.Unit()))
			r.CutTop(6)
		}
	}})
}

// showTerms shows one of the notices, with its paragraphs wrapped anew to fit the dialog.
func (s help) showTerms(all, title, terms string) {
	paragraphs := unwrap(terms)
	s.open(widget.Dialog{ID: "terms", Title: "Notice", Width: 760, Text: true, Body: func(r *widget.Rect) {
		s.u.CutBar(r, widget.Bar{widget.Button{ID: "terms/back", Label: "All notices", Do: func() { s.showNotices(all) }}})
		s.u.CutText(r, "terms/title", title, theme.Strong, s.u.Theme.Ink)
		for i, paragraph := range paragraphs {
			s.say(r, "terms/"+strconv.Itoa(i), paragraph)
		}
	}})
}

// unwrap splits text at its blank lines, and puts each paragraph on one line.
func unwrap(text string) []string {
	var paragraphs, words []string
	for line := range strings.SplitSeq(text+"\n", "\n") {
		more := strings.Fields(line)
		if len(more) == 0 && len(words) > 0 {
			paragraphs = append(paragraphs, strings.Join(words, " "))
			words = nil
		}
		words = append(words, more...)
	}
	return paragraphs
}
