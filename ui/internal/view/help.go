package view

import (
	"strconv"

	"repsets/assets"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// help is the dialogs under `?`.
type help struct{ *shell }

// keys is what `?` lists. An entry with no key is a heading.
func keys() [][2]string {
	return [][2]string{
		{"", "Stepping"},
		{"→  or  Page Down", "next step"}, {"←  or  Page Up", "previous step"}, {"Space", "play or pause"}, {"Home, End", "first and last step"},
		{"K, D", "keep or drop, when predicting"}, {"F", "present, or stop presenting"},
		{"", "Anywhere"},
		{"Tab, Shift+Tab", "next and previous control"}, {"Enter", "press the control"}, {"Esc", "close, or leave a mode"},
		{"Ctrl+Z, Ctrl+Shift+Z", "undo and redo"}, {"Ctrl+O, Ctrl+S, Ctrl+V", "open, save, paste a graph"}, {"?", "this list"},
		{"", "Drawing, after Tab has reached a graph"},
		{"Arrows", "move the cursor"}, {"N, P", "go to the next or previous vertex or edge"},
		{"Enter", "add a vertex, or do what a click does"}, {"E", "start an edge here, or end it here"},
		{"Shift+arrows", "move the vertex"}, {"R, W", "rename the vertex, or type the edge's weight"},
		{"V", "reverse the arc"}, {"T, Y", "make the vertex a terminal, or put it in Y"}, {"Delete", "remove the vertex or edge"},
		{"+, −, 0, Ctrl+arrows", "zoom in, zoom out, fit, pan"},
		{"", "After Tab has reached a pane"},
		{"Arrows in the table", "move by cell and by row"}, {"Arrows in the decomposition", "move by node"},
		{"↑, ↓ in the sources", "send one set on its way"}, {"↑, ↓ in the candidates", "move by candidate"},
		{"←, → in the grid", "try the next Y"}, {"Enter in the grid", "open the entry at that Y"},
		{"Arrows, Enter on a divider", "move it, or put it back"},
		{"", "Mouse and touch"},
		{"Digits, after drawing or clicking an edge", "set its weight"}, {"Letters, after adding or clicking a vertex", "rename it"},
		{"Shift+click, Ctrl+A", "select several vertices, or all"}, {"Ctrl+C, Ctrl+X, Ctrl+V", "copy, cut and paste them"},
		{"Shift+drag", "move a vertex, or from empty space select with a box"}, {"Wheel, pinch", "zoom"}, {"Tab in a weight or name", "go on to the next one"}, {"Right click, long press", "what can be done to a vertex or edge"},
	}
}

// definitions lists pairs in two columns, or one under the other where there is no room for that.
func (s help) definitions(r *widget.Rect, id string, pairs [][2]string) {
	u, indent := s.u, min(210, r.W*0.42)
	for i, pair := range pairs {
		if pair[0] == "" {
			r.CutTop(6)
			u.CutText(r, id+strconv.Itoa(i), pair[1], theme.Strong, u.Theme.Current.Ink)
			continue
		}
		row := r.CutTop(max(widget.Height(pair[0], theme.Strong, indent-gap), widget.Height(pair[1], theme.Body, r.W-indent)) + 5)
		u.Note(id+strconv.Itoa(i), "paragraph", pair[0]+": "+pair[1], row)
		u.Paragraph(row.CutLeft(indent-gap), pair[0], theme.Strong, u.Theme.Ink)
		row.CutLeft(gap)
		u.Paragraph(row, pair[1], theme.Body, u.Theme.Muted)
	}
}

func (s help) showKeys() {
	s.open(widget.Dialog{ID: "keys", Title: "Keys and settings", Width: 640, Text: true, Body: func(r *widget.Rect) {
		themes := widget.Choice{ID: "keys/theme", Name: "Theme"}
		for _, option := range [][2]string{{"System", ""}, {"Light", "light"}, {"Dark", "dark"}} {
			themes.Options = append(themes.Options, widget.Button{Label: option[0], On: s.themeChoice == option[1], Do: func() { s.chooseTheme(option[1]) }})
		}
		s.u.CutBar(r, widget.Bar{widget.Caption("Theme"), themes, widget.Spring{},
			widget.Button{ID: "keys/glossary", Label: "Glossary", Do: s.showGlossary},
			widget.Button{ID: "keys/notices", Label: "Notices", Do: func() { s.showNotices(assets.Notices) }},
			widget.Button{ID: "keys/present", Label: "Present", Do: s.togglePresenting},
		})
		s.definitions(r, "key/", keys())
	}})
}

func (s help) showGlossary() {
	var pairs [][2]string
	for _, t := range lesson.Glossary() {
		pairs = append(pairs, [2]string{t.Term, t.Meaning})
	}
	s.open(widget.Dialog{ID: "glossary", Title: "Glossary", Width: 760, Text: true, Body: func(r *widget.Rect) { s.definitions(r, "term/", pairs) }})
}
