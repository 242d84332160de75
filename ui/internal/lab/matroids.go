package lab

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/lights"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	// mostEdited is the most elements of a matroid that the page offers to edit.
	mostEdited = 200
	// mostMatroids is as many as have room for their tabs.
	mostMatroids = 6
)

// Matroids is the pane in which matroids are made, and their elements picked.
type Matroids struct {
	*draft
	canvas  *canvas.Canvas
	current int // It is the one being edited.
}

// Draw fills r.
func (m *Matroids) Draw(r widget.Rect) {
	u, all := m.U, edit.Matroids(m.Desk.Doc)
	several := m.Desk.Bench() == edit.Search && !m.Desk.Info.Uses(solve.UsesBlocks)
	if m.current >= len(all.Specs) || !several {
		m.current = 0
	}
	if m.Desk.Sealed && len(all.Specs) == 1 && all.Specs[0].Kind == matroid.KindGraphic && len(groundOf(all)) <= mostEdited {
		m.graphic(u.Pane(r, "matroid", "Graph", "", nil), all, groundOf(all))
		return
	}
	r = u.Pane(r, "matroid", "Matroid", "", m.tools(all))
	if several {
		u.CutBar(&r, m.tabs(all))
	}
	if len(all.Specs) == 0 {
		return
	}
	spec, names := all.Specs[m.current], groundOf(all)
	if len(names) > mostEdited {
		u.CutText(&r, "matroid/large", fmt.Sprintf("A %s matroid on %s, which is too many to edit here.", spec.Kind, words.Count(len(names), "element")), theme.Body, u.Theme.Muted)
		return
	}
	if (m.Locked || m.U.Printing) && spec.Kind == matroid.KindUniform && len(names) <= mostInRing && r.H >= 200 { // The ring has the elements too.
		m.hint(&r, m.uniformHint(spec))
		m.ring(r, names)
		return
	}
	m.elements(r.CutBottom(min(m.elementsHeight(names, r.W), max(r.H-150, r.H*0.25, u.Unit()+26), r.H/2)), names)
	r.CutBottom(widget.Gap)
	switch spec.Kind {
	case matroid.KindUniform:
		m.uniform(r, spec, names)
	case matroid.KindPartition:
		m.partition(r, spec, names)
	case matroid.KindGraphic:
		m.graphic(r, all, names)
	default:
		m.matrix(r, spec)
	}
}

func (m *Matroids) sizeControl(n int) widget.Control {
	return widget.Number{ID: "matroid/size", Name: "elements", Label: "n", Value: n, Min: 1, Max: mostEdited, Set: func(n int) { m.Desk.Do(edit.Resize(n)) }}
}

func (m *Matroids) tools(all *document.Matroids) widget.Bar {
	var current matroid.Kind
	if len(all.Specs) > 0 {
		current = all.Specs[m.current].Kind
	}
	title := func(kind matroid.Kind) string {
		return words.Capital(strings.Replace(string(cmp.Or(kind, "choose")), "linear", "matrix", 1))
	}
	item := func(kind matroid.Kind, detail string) widget.Item {
		return widget.Item{Label: title(kind), Detail: detail, Checkable: true, On: kind == current, Do: func() {
			if kind != current {
				m.Desk.Do(edit.SetKind(m.current, kind))
			}
		}}
	}
	kinds := widget.Menu{Button: widget.Button{ID: "matroid/kind", Name: "Kind of matroid", Label: title(current) + " ▾"}, Items: func() []widget.Item {
		return []widget.Item{
			item(matroid.KindUniform, "any few elements"), item(matroid.KindPartition, "a few from each class"),
			item(matroid.KindGraphic, "the forests of a graph"), item(matroid.KindLinear, "independent columns"),
		}
	}}
	return append(widget.Bar{kinds}, panes.UndoRedo(m.Desk)...)
}

func (m *Matroids) tabs(all *document.Matroids) widget.Bar {
	tabs := widget.Choice{ID: "matroid/which", Name: "Matroids"}
	for i := range min(len(all.Specs), mostMatroids) {
		tabs.Options = append(tabs.Options, widget.Button{Name: fmt.Sprint("Matroid ", i+1), Label: fmt.Sprint("M", i+1), On: i == m.current, Do: func() { m.choose(i) }})
	}
	add := widget.Button{ID: "matroid/add", Name: "Add a matroid", Label: "+", Tip: "Add a matroid", Disabled: len(all.Specs) >= mostMatroids, Do: func() {
		m.Desk.Do(edit.AddMatroid())
		m.choose(len(all.Specs))
	}}
	remove := widget.Button{ID: "matroid/remove", Name: "Remove this matroid", Label: "−", Tip: "Remove this matroid", Disabled: len(all.Specs) < 2, Do: func() {
		m.Desk.Do(edit.RemoveMatroid(m.current))
	}}
	return widget.Bar{tabs, widget.Spring{}, add, remove}
}

func (m *Matroids) choose(i int) {
	m.current = i
	m.Desk.Layouts.Refit()
}

func (m *Matroids) uniform(r widget.Rect, spec matroid.Spec, names ground) {
	rank := widget.Number{ID: "matroid/rank", Label: "rank", Value: spec.Rank, Max: spec.Size, Set: func(rank int) { m.Desk.Do(edit.SetRank(m.current, rank)) }}
	m.U.CutBar(&r, widget.Bar{m.sizeControl(len(names)), rank})
	m.hint(&r, m.uniformHint(spec))
	m.ring(r, names)
}

// uniformHint says that fitting means being disjoint only where the rank leaves room for a set and its Y.
func (m *Matroids) uniformHint(spec matroid.Spec) string {
	d := m.Desk.Doc
	rule := fmt.Sprintf("Any %d of the %d elements are independent", min(spec.Rank, spec.Size), spec.Size)
	p, q := edit.SizeOfSets(d), d.Lab.Family.Q
	switch {
	case m.Desk.Bench() != edit.Families || len(d.Lab.Family.Sets) == 0 || p > min(spec.Rank, spec.Size):
		return rule + "."
	case spec.Rank < min(p+q, spec.Size):
		return fmt.Sprintf("Rank %d leaves room for a set and %d more, so q is lowered from %d to %[2]d. Raise the rank to %[4]d to avoid that.", spec.Rank, spec.Rank-p, q, min(p+q, spec.Size))
	case spec.Size < p+q:
		return fmt.Sprintf("A set fits Y when the two are disjoint. There are only %s, so q is lowered from %d to %d.", words.Count(spec.Size, "element"), q, spec.Size-p)
	case edit.RankFollows(d) && !m.Locked && !m.U.Printing:
		return rule + ", so a set fits Y when the two are disjoint. The rank follows p + q."
	}
	return rule + ", so a set fits Y when the two are disjoint."
}

func (m *Matroids) partition(r widget.Rect, spec matroid.Spec, names ground) {
	m.U.CutBar(&r, widget.Bar{m.sizeControl(len(names))})
	m.hint(&r, "A class on each line, then : and how many of it a set may hold.")
	text := names.format(spec.Classes, func(i int) string { return strconv.Itoa(spec.Capacities[i]) })
	m.typed(r, widget.Field{ID: "matroid/classes", Name: "Classes", Value: text, Multiline: true}, func(_ *document.Document, text string) (edit.Action, error) {
		classes, capacities, err := names.parseClasses(text)
		return edit.SetClasses(m.current, classes, capacities), err
	})
}

func (m *Matroids) matrix(r widget.Rect, spec matroid.Spec) {
	m.U.CutBar(&r, widget.Bar{widget.Caption("modulo the prime"), widget.Custom{W: 116, Paint: func(r widget.Rect) {
		m.typed(r, widget.Field{ID: "matroid/prime", Name: "Prime", Value: strconv.FormatInt(spec.Prime, 10)}, m.parsePrime)
	}}})
	m.hint(&r, "A row on each line. Each column is an element.")
	m.typed(r, widget.Field{ID: "matroid/matrix", Name: "Matrix", Value: formatMatrix(spec.Rows), Multiline: true}, func(_ *document.Document, text string) (edit.Action, error) {
		rows, err := parseMatrix(text)
		return edit.SetMatrix(m.current, rows), err
	})
}

func (m *Matroids) parsePrime(_ *document.Document, text string) (edit.Action, error) {
	prime, err := parseWhole(text)
	if err != nil {
		return edit.Action{}, fmt.Errorf("the modulus %w", err)
	}
	return edit.SetPrime(m.current, prime), nil
}

func (m *Matroids) graphic(r widget.Rect, all *document.Matroids, names ground) {
	u, desk, i := m.U, m.Desk, m.current
	drawing, lit := edit.DrawingOf(all, i), lights.OnElements(m.Stage)
	if !session.Drawable(&drawing.Graph) {
		return
	}
	look := canvas.NewLook(u.Theme, &drawing.Graph)
	for _, e := range m.picked {
		lit.Roles[e] = append(lit.Roles[e], trace.RoleCurrent)
	}
	look.Slide(edgesOf(drawing, lit.From), edgesOf(drawing, lit.To))
	subject := canvas.Subject{
		Name: "Matroid", Drawing: drawing, Look: look, Progress: lights.Progress(m.Stage), Arrangement: desk.Layouts.Version(), Tell: desk.Notices.Tell,
		Empty:    "Click to add a vertex, and drag for an edge. The edges are the elements.",
		EdgeText: func(e int) string { return names[e] },
		EdgeLook: func(e int) *canvas.EdgeLook { return look.EdgeIn(lit.Roles[e]) },
		Edit:     func(change func(editor.Board) error) { desk.Do(edit.DrawMatroid(i, change)) },
		Move:     func(gesture string, change func([]graph.Point)) { desk.Do(edit.MoveMatroid(i, change).During(gesture)) },
	}
	if m.P.Trial.On {
		subject.PickEdge = m.P.TryElement
	}
	if m.Locked || desk.Sealed {
		subject.Edit, subject.Move, subject.Fixed = nil, nil, desk.Sealed
		m.canvas.Show(u, r, subject)
		return
	}
	strip := r.CutBottom(u.Unit())
	m.canvas.Show(u, r, subject)
	if m.canvas.Busy() {
		m.canvas.Footer(u, strip)
		return
	}
	fit := widget.Button{ID: "matroid/fit", Name: "Fit the matroid", Label: "Fit", Do: m.canvas.Fit}
	widget.Bar{m.canvas.ToolChoice("Matroid tool"), widget.Spring{}, fit}.Draw(u, strip)
}

// edgesOf is some elements of a graphic matroid as a shape in its graph.
func edgesOf(drawing *document.Drawing, elements []int) (shape trace.Shape) {
	for _, e := range elements {
		if e < len(drawing.Edges) {
			shape.Edges = append(shape.Edges, [2]int{drawing.Edges[e].U, drawing.Edges[e].V})
		}
	}
	return shape
}
