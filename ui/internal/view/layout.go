package view

import (
	"slices"

	"repsets/ui/internal/widget"
)

// pane is a part of the page that can stand beside others or behind a tab.
type pane struct {
	id, title string
	draw      func(widget.Rect)
	// height is what it would like to have at a width. Without one it takes whatever is left.
	height func(width float64) float64
}

// spread is the panes of a desk, as the columns of a wide screen. A column has at most two.
type spread struct {
	input, middle, output   []pane
	inputShare, middleShare float64
}

func (sp spread) all() []pane { return slices.Concat(sp.input[:1], sp.middle, sp.output, sp.input[1:]) }

// main is the pane that says most about the step.
func (sp spread) main() pane {
	return sp.output[max(slices.IndexFunc(sp.output, func(p pane) bool { return p.id == detailID }), 0)]
}

// form is how panes are arranged.
type form int

const (
	columns form = iota // On a laptop or a projector.
	rows                // On a tablet held upright.
	stacked             // Behind tabs: on a phone, a slide or in a presentation.
)

// These are the least that a pane can be dragged to, so that its controls still fit.
const leastPaneWidth, leastPaneHeight = 220, 84

// layout is where the user has put one desk's panes.
type layout struct {
	*shell
	// shares is the position of each divider that has been moved.
	shares map[string]float64
	// maximised is the id of the pane that has the whole room, if one has.
	maximised string
	// chosen is the id of the pane on top of each stack of tabs.
	chosen map[string]string
	// drawn lists the panes of the last frame.
	drawn []string
}

func newLayout(s *shell) layout {
	return layout{shell: s, shares: map[string]float64{}, chosen: map[string]string{}}
}

func (l *layout) form(r widget.Rect) form {
	switch bare := l.presenting || l.app.Embedded; {
	case !bare && r.W >= 1000 && r.H >= 330:
		return columns
	case !bare && r.W >= 700 && r.H >= 700:
		return rows
	}
	return stacked
}

// show brings a pane to the top, where panes are behind tabs.
func (l *layout) show(id string) {
	l.chosen["panes"] = id
	l.restore()
}

func (l *layout) restore() { l.maximised = "" }

// hides reports whether the last frame lacked a pane.
func (l *layout) hides(id string) bool { return !slices.Contains(l.drawn, id) }

// draw arranges the spread in r. The panes in first go before the others, where they are behind tabs.
func (l *layout) draw(r widget.Rect, sp spread, first []pane) {
	l.drawn = l.drawn[:0]
	alone := slices.IndexFunc(sp.all(), func(p pane) bool { return p.id == l.maximised })
	switch form := l.form(r); {
	case form == stacked || first != nil:
		l.notice(&r)
		l.stack(r, sp, first)
	case alone >= 0:
		l.notice(&r)
		l.framed(r, sp.all()[alone])
	case form == columns:
		l.columns(r, sp)
	default:
		l.rows(r, sp)
	}
}

func (l *layout) pane(r widget.Rect, p pane) {
	l.drawn = append(l.drawn, p.id)
	l.u.Section(p.id, func() { p.draw(r) })
}

// framed draws a pane with the button that gives it the whole room, or gives that back.
func (l *layout) framed(r widget.Rect, p pane) {
	button := widget.Icon{ID: "maximise/" + p.id, Name: "Maximise " + p.title, Tip: "Give this pane the whole room", Do: func() { l.maximised = p.id }}
	if l.maximised == p.id {
		button.Name, button.Label, button.Tip, button.Do = "Restore the panes", "✕", "Bring the other panes back (Esc)", l.restore
	}
	l.u.WithPaneButton(button, func() { l.pane(r, p) })
}

// split cuts the first of two parts from r, with a divider after it, and returns that part.
// size is what it gets until the divider is moved, and room what must be left for the rest.
func (l *layout) split(r *widget.Rect, divider widget.Divider, size, room float64) widget.Rect {
	whole, least, cut := r.H, float64(leastPaneHeight), r.CutTop
	if divider.Upright {
		whole, least, cut = r.W, leastPaneWidth, r.CutLeft
	}
	if share, moved := l.shares[divider.ID]; moved {
		size = widget.Clamp(share*whole, least, whole-gap-room)
	}
	divider.Whole = *r
	divider.Share = size / whole
	divider.Move = func(share float64) { l.shares[divider.ID] = widget.Clamp(share, 0, 1) }
	divider.Reset = func() { delete(l.shares, divider.ID) }
	part := cut(float64(int(size)))
	divider.Draw(l.u, cut(gap))
	return part
}

func (l *layout) columns(r widget.Rect, sp spread) {
	width := r.W
	room := 2.0 * leastPaneWidth
	if len(sp.middle) > 0 {
		room += leastPaneWidth
	}
	l.column(l.split(&r, widget.Divider{ID: "divider/input", Name: "Width of " + sp.input[0].title, Upright: true}, width*sp.inputShare, room), sp.input)
	if len(sp.middle) > 0 {
		divider := widget.Divider{ID: "divider/middle", Name: "Width of " + sp.middle[0].title, Upright: true}
		l.column(l.split(&r, divider, max(width*sp.middleShare, leastPaneWidth), 1.6*leastPaneWidth), sp.middle)
	}
	l.notice(&r) // Here it moves nothing that the user may be drawing on.
	l.column(r, sp.output)
}

// column stacks one or two panes. One that asks for a height gets it as far as that leaves the other room.
func (l *layout) column(r widget.Rect, panes []pane) {
	if len(panes) == 1 {
		l.framed(r, panes[0])
		return
	}
	upper, lower := panes[0], panes[1]
	size := (r.H - gap) / 2
	switch {
	case upper.height != nil:
		size = min(upper.height(r.W), r.H*0.45)
	case lower.height != nil:
		size = r.H - gap - min(lower.height(r.W), r.H*0.4)
	}
	l.framed(l.split(&r, widget.Divider{ID: "divider/" + upper.id + "/height", Name: "Height of " + upper.title}, size, 1.6*leastPaneHeight), upper)
	l.framed(r, lower)
}

func (l *layout) rows(r widget.Rect, sp spread) {
	top := l.split(&r, widget.Divider{ID: "divider/top", Name: "Height of " + sp.input[0].title}, r.H*0.36, 3*leastPaneHeight)
	if others := slices.Concat(sp.middle, sp.input[1:]); len(others) > 0 {
		l.framed(top.CutLeft(top.W*0.56), sp.input[0])
		top.CutLeft(gap)
		l.tabs(top, widget.Choice{ID: "side", Name: "Side panes"}, others, nil)
	} else {
		l.framed(top, sp.input[0])
	}
	l.notice(&r)
	l.column(r, sp.output)
}

// stack shows one pane at a time, or on a screen that is wide enough the input beside the cell.
func (l *layout) stack(r widget.Rect, sp spread, first []pane) {
	all := sp.all()
	if r.W >= 720 {
		all = slices.Insert(all, 0, pane{id: bothPanes, title: "Both", draw: func(r widget.Rect) { l.both(r, sp) }})
	}
	var exit widget.Bar
	switch {
	case l.presenting:
		panes := slices.Concat(first, all)
		current := panes[l.top("panes", panes)]
		presenter{l.shell}.bar(&r, l.menuOf("panes", panes))
		l.pane(r, current)
		return
	case l.app.Embedded:
		open := func() { l.app.Host.Address.OpenTab(l.app.Desk.Link(false)) }
		exit = widget.Bar{widget.Button{ID: "embed/open", Name: "Open in RepSets", Label: "↗", Tip: "Open in RepSets", Do: open}}
	}
	l.tabs(r, widget.Choice{ID: "panes", Name: "Panes"}, slices.Concat(first, all), exit)
}

// both sets the input beside the pane that says most. An input that is only a few settings goes over that pane, and leaves its place to the one under it.
func (l *layout) both(r widget.Rect, sp spread) {
	input, share := sp.input[0], max(sp.inputShare-0.03, 0.3)
	settings := input.height != nil && len(sp.input) > 1
	if settings {
		input, share = sp.input[1], 0.44
	}
	l.pane(r.CutLeft(r.W*share), input)
	r.CutLeft(gap)
	if settings {
		l.pane(r.CutTop(sp.input[0].height(r.W)), sp.input[0])
		r.CutTop(gap)
	}
	l.pane(r, sp.main())
}

// top is the index of the pane that has been chosen in a stack.
func (l *layout) top(stack string, panes []pane) int {
	return max(slices.IndexFunc(panes, func(p pane) bool { return p.id == l.chosen[stack] }), 0)
}

// menuOf chooses among the panes of a stack, where tabs would take too much room.
func (l *layout) menuOf(stack string, panes []pane) widget.Control {
	current := l.top(stack, panes)
	return widget.Menu{Button: widget.Button{ID: stack, Name: "Panes", Label: panes[current].title + " ▾", Tip: "Which panes to show"}, Items: func() (items []widget.Item) {
		for i, p := range panes {
			items = append(items, widget.Item{Label: p.title, Checkable: true, On: i == current, Do: func() { l.chosen[stack] = p.id }})
		}
		if l.lessons.Lesson() != nil {
			items = append(items, widget.Item{Label: "With the run's controls", Checkable: true, On: l.controlled, Do: func() { l.controlled = !l.controlled }})
		}
		return items
	}}
}

// tabs shows one of the panes under a row of tabs, with extra at the right of that row.
func (l *layout) tabs(r widget.Rect, choice widget.Choice, panes []pane, extra widget.Bar) {
	current := l.top(choice.ID, panes)
	if len(panes) > 1 || len(extra) > 0 {
		choice.Tabs = true
		for i, p := range panes {
			choice.Options = append(choice.Options, widget.Button{ID: p.id, Label: p.title, On: i == current, Do: func() { l.chosen[choice.ID] = p.id }})
		}
		row := r.CutTop(l.u.Unit())
		r.CutTop(4)
		end := row.CutRight(extra.Width(l.u))
		choice.Draw(l.u, row.CutLeft(min(choice.Width(l.u), row.W)))
		extra.Draw(l.u, end)
	}
	l.pane(r, panes[current])
}
