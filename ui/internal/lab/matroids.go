package lab

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/app"
	"repsets/ui/internal/canvas"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/panes"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// mostEdited is the most elements of a matroid that the page offers to edit.
const mostEdited = 200

// Matroids is the pane in which matroids are made, and their elements picked.
func (l *Lab) Matroids(r widget.Rect) {
	u, m := l.u, app.Matroids(l.app.Doc)
	several := l.app.Bench() == app.Search && !l.app.Info.Uses(solve.UsesBlocks)
	if l.matroid >= len(m.Specs) || !several {
		l.matroid = 0
	}
	r = u.Pane(r, "matroid", "Matroid", "", l.matroidTools(m))
	if several {
		u.CutBar(&r, l.matroidTabs(m))
	}
	if len(m.Specs) == 0 {
		return
	}
	spec, names := m.Specs[l.matroid], groundOf(m)
	if len(names) > mostEdited {
		u.CutText(&r, "matroid/large", fmt.Sprintf("A %s matroid on %s, which is too many to edit here.", spec.Kind, words.Count(len(names), "element")), theme.Body, u.Theme.Muted)
		return
	}
	l.elements(r.CutBottom(min(l.elementsHeight(names, r.W), max(r.H-250, r.H*0.25, u.Unit()+26), r.H/2)), names)
	r.CutBottom(widget.Gap)
	switch spec.Kind {
	case matroid.KindUniform:
		u.CutBar(&r, widget.Bar{l.sizeControl(len(names)), widget.Number{Label: "rank", Value: spec.Rank, Max: spec.Size, Set: func(rank int) {
			l.app.Set(func(d *document.Document) { l.spec(d).Rank = rank })
		}}})
		l.hint(&r, fmt.Sprintf("Any %d of the %d elements are independent, so a set fits Y when the two are disjoint.", spec.Rank, spec.Size))
		l.ring(r, names)
	case matroid.KindPartition:
		u.CutBar(&r, widget.Bar{l.sizeControl(len(names))})
		l.hint(&r, "A class on each line, then : and how many of it a set may hold.")
		l.typed(r, "Classes", names.format(spec.Classes, func(i int) string { return strconv.Itoa(spec.Capacities[i]) }), true, func(d *document.Document, text string) (err error) {
			l.spec(d).Classes, l.spec(d).Capacities, err = names.parseClasses(text)
			return err
		})
	case matroid.KindGraphic:
		l.graphic(r, m, names)
	default:
		l.matrix(r, spec)
	}
}

func (l *Lab) spec(d *document.Document) *matroid.Spec { return &app.Matroids(d).Specs[l.matroid] }

func (l *Lab) sizeControl(n int) widget.Control {
	return widget.Number{Name: "elements", Label: "n", Value: n, Min: 1, Max: mostEdited, Set: func(n int) {
		l.app.Set(func(d *document.Document) { resize(d, n) })
	}}
}

func (l *Lab) matroidTools(m *document.Matroids) widget.Bar {
	a, current := l.app, matroid.Kind("")
	if len(m.Specs) > 0 {
		current = m.Specs[l.matroid].Kind
	}
	title := func(kind matroid.Kind) string {
		return words.Capital(strings.Replace(string(cmp.Or(kind, "choose")), "linear", "matrix", 1))
	}
	kinds := widget.Menu{Button: widget.Button{Name: "Kind of matroid", Label: title(current) + " ▾"}, Items: func() (items []widget.Item) {
		for i, kind := range []matroid.Kind{matroid.KindUniform, matroid.KindPartition, matroid.KindGraphic, matroid.KindLinear} {
			items = append(items, widget.Item{
				Label: title(kind), Checkable: true, On: kind == current,
				Detail: [...]string{"any few elements", "a few from each class", "the forests of a graph", "independent columns"}[i],
				Do: func() {
					if kind == current {
						return
					}
					a.Arrangements++
					a.Set(func(d *document.Document) {
						if m := app.Matroids(d); len(m.Specs) == 0 {
							m.Specs = []matroid.Spec{fresh(matroid.KindUniform, 6, 2)}
						}
						setKind(d, l.matroid, kind)
					})
				},
			})
		}
		return items
	}}
	return append(widget.Bar{kinds}, panes.UndoRedo(a)...)
}

func (l *Lab) matroidTabs(m *document.Matroids) widget.Bar {
	tabs := widget.Choice{Name: "Matroids"}
	for i := range m.Specs[:min(len(m.Specs), 6)] {
		tabs.Options = append(tabs.Options, widget.Button{Name: fmt.Sprint("Matroid ", i+1), Label: fmt.Sprint("M", i+1), On: i == l.matroid, Do: func() {
			l.matroid = i
			l.app.Arrangements++
		}})
	}
	return widget.Bar{tabs, widget.Spring{},
		widget.Button{Name: "Add a matroid", Label: "+", Tip: "Add a matroid", Disabled: len(m.Specs) >= 6, Do: func() {
			l.app.Set(func(d *document.Document) {
				m := app.Matroids(d)
				l.matroid, m.Specs = len(m.Specs), append(m.Specs, fresh(matroid.KindPartition, max(len(groundOf(m)), 2), 2))
			})
		}},
		widget.Button{Name: "Remove this matroid", Label: "−", Tip: "Remove this matroid", Disabled: len(m.Specs) < 2, Do: func() {
			l.app.Set(func(d *document.Document) {
				m := app.Matroids(d)
				if m.Specs = slices.Delete(m.Specs, l.matroid, l.matroid+1); l.matroid < len(m.Positions) {
					m.Positions = slices.Delete(m.Positions, l.matroid, l.matroid+1)
				}
			})
		}},
	}
}

func (l *Lab) matrix(r widget.Rect, spec matroid.Spec) {
	l.u.CutBar(&r, widget.Bar{widget.Caption("modulo the prime"), widget.Custom{W: 116, Paint: func(r widget.Rect) {
		l.typed(r, "Prime", strconv.FormatInt(spec.Prime, 10), false, func(d *document.Document, text string) (err error) {
			if l.spec(d).Prime, err = strconv.ParseInt(strings.TrimSpace(text), 10, 64); err != nil {
				return fmt.Errorf("the modulus %.24q is not a whole number", text)
			}
			return nil
		})
	}}})
	l.hint(&r, "A row on each line. Each column is an element.")
	l.typed(r, "Matrix", formatMatrix(spec.Rows), true, func(d *document.Document, text string) (err error) {
		l.spec(d).Rows, err = parseMatrix(text)
		fitNames(app.Matroids(d))
		return err
	})
}

func (l *Lab) graphic(r widget.Rect, m *document.Matroids, names ground) {
	u, a, c, i := l.u, l.app, l.Canvas, l.matroid
	drawing, roles := drawingOf(m, i), l.panes.ElementRoles()
	if !session.Drawable(&drawing.Graph) {
		return
	}
	look := canvas.NewLook(u.Theme, &drawing.Graph)
	for _, e := range l.picked {
		roles[e] = append(roles[e], trace.RoleCurrent)
	}
	subject := canvas.Subject{
		Name: "Matroid", Drawing: drawing, Look: look, Progress: 1, Arrangement: a.Arrangements, Tell: a.Tell,
		Empty:    "Click to add a vertex, and drag for an edge. The edges are the elements.",
		EdgeText: func(e int) string { return names[e] },
		EdgeLook: func(e int) *canvas.EdgeLook { return look.EdgeIn(roles[e]) },
		Edit: func(change func(editor.Board) error) {
			a.Edit(func(d *document.Document) error {
				board := editor.Board{Drawing: drawingOf(app.Matroids(d), i), Parallel: true, EdgeGone: func(e int) { forget(d, e) }}
				err := change(board)
				storeDrawing(app.Matroids(d), i, board.Drawing)
				return err
			})
		},
		Move: func(gesture string, change func([]graph.Point)) {
			a.Arrange(gesture, func(d *document.Document) {
				moved := drawingOf(app.Matroids(d), i)
				change(moved.Positions)
				storeDrawing(app.Matroids(d), i, moved)
			})
		},
	}
	if a.Player.Trial.On {
		subject.PickEdge = a.Player.TryElement
	}
	strip := r.CutBottom(u.Unit())
	c.Show(u, r, subject)
	if c.Busy() {
		c.Footer(u, strip)
	} else {
		widget.Bar{c.ToolChoice("Matroid tool"), widget.Spring{}, widget.Button{Name: "Fit the matroid", Label: "Fit", Do: c.Fit}}.Draw(u, strip)
	}
}

// ring draws the elements of a uniform matroid, which has no other shape, in a circle.
func (l *Lab) ring(r widget.Rect, names ground) {
	if len(names) > 30 || r.H < 120 {
		return
	}
	drawing := &document.Drawing{Graph: graph.Graph{Labels: names}}
	_, drawing.Positions = graph.Cycle(len(names))
	look, chips := canvas.NewLook(l.u.Theme, &drawing.Graph), l.chips(names)
	for e, c := range chips {
		for _, role := range c.(chip).roles {
			look.Add(trace.Mark{Role: role, Shape: trace.Shape{Vertices: []int{e}}})
		}
	}
	l.Canvas.Show(l.u, r, canvas.Subject{
		Name: "Matroid", Drawing: drawing, Look: look, Progress: 1, Arrangement: l.app.Arrangements,
		PickVertex: func(e int) { chips[e].(chip).do() },
	})
}

func (l *Lab) chips(names ground) widget.Bar {
	p, roles := l.app.Player, l.panes.ElementRoles()
	l.picked = slices.DeleteFunc(l.picked, func(e int) bool { return e >= len(names) })
	bar := make(widget.Bar, len(names))
	for e, name := range names {
		c := chip{name: name, title: "element " + name, roles: roles[e], on: slices.Contains(p.Trial.Y.Elements, e), do: func() { p.TryElement(e) }}
		if !p.Trial.On && l.composes() {
			if c.on, c.do = slices.Contains(l.picked, e), func() { l.picked = editor.Toggle(l.picked, e) }; len(l.picked) > 0 {
				c.roles = nil
			}
			if c.on {
				c.roles = []trace.Role{trace.RoleCurrent}
			}
		}
		bar[e] = c
	}
	return bar
}

// composes reports whether the bench has sets or blocks that can be clicked together.
func (l *Lab) composes() bool { return l.app.Info.Uses(solve.UsesFamily | solve.UsesBlocks) }

func (l *Lab) elementsHeight(names ground, width float64) float64 {
	return 22 + l.chips(names).Height(l.u, width)
}

func (l *Lab) elements(r widget.Rect, names ground) {
	text := "Elements: click some to make a set"
	switch {
	case l.app.Player.Trial.On:
		text = "Elements: click them to make Y"
	case !l.composes():
		text = "Elements"
	}
	l.u.Text(r.CutTop(22).Inset(2, 0), text, theme.Small, l.u.Theme.Muted, widget.Left)
	l.u.Column(r, widget.Scroll{ID: "elements"}, func(r *widget.Rect) {
		bar := l.chips(names)
		bar.Draw(l.u, r.CutTop(bar.Height(l.u, r.W)))
	})
}
