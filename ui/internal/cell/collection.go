package cell

import (
	"fmt"

	"repsets/core/solve"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/method"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// CollectionControls chooses the separating collection that prunes, and its x.
func CollectionControls(s *stage.Stage) widget.Bar {
	return widget.Bar{collectionMenu(s, "Collection: "), density(s)}
}

func collectionMenu(s *stage.Stage, prefix string) widget.Control {
	chosen := s.Desk.Doc.Collection
	button := widget.Button{
		ID: "collection/kind", Name: "Collection that prunes", Label: words.Capital(prefix+method.CollectionName(chosen)) + " ▾",
		Tip: "Which separating collection prunes",
	}
	return widget.PillMenu{Button: button, Items: func() (items []widget.Item) {
		for _, c := range []struct {
			name  solve.Collection
			about string
		}{
			{solve.CheapestCollection, "whichever is estimated to cost least"},
			{solve.GreedyCollection, "small and verified, for few elements"},
			{solve.RandomCollection, "random sets, all tried for each candidate"},
			{solve.SplitCollection, "random sets on a few parts, and their unions; grows at the paper's rate"},
			{solve.HashedCollection, "the paper's chain with no chance in it; never wrong, but large"},
		} {
			items = append(items, widget.Item{
				Label: words.Capital(method.CollectionName(c.name)), Detail: c.about, Checkable: true, On: c.name == chosen,
				Do: func() { s.Desk.Do(edit.UseCollection(c.name)) },
			})
		}
		return items
	}}
}

// density is the slider for x. Its left end leaves x to the problem.
func density(s *stage.Stage) widget.Control {
	x := s.Desk.Doc.X
	text := fmt.Sprintf("x = %.2f", x)
	if x == 0 {
		text = "x: auto"
	}
	slider := widget.Slider{ID: "density", Name: "x", Text: text, Value: x, Max: 0.95, Step: 0.05, Set: func(x float64) { s.Desk.Do(edit.SetDensity(x)) }}
	return widget.Custom{W: 164, Paint: func(r widget.Rect) {
		r.H = s.U.PillHeight()
		s.U.Text(r.CutLeft(58), text, theme.Small, s.U.Theme.Muted, widget.Right)
		r.CutLeft(5)
		slider.Draw(s.U, r)
	}}
}
