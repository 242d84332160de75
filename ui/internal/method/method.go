// Package method is all that the page knows of each way of pruning: its name,
// its picture and its words. A new method is one more entry of [All].
package method

import (
	"fmt"

	"repsets/core/solve"
	"repsets/ui/internal/theme"
)

// Picture says how a method's evidence is drawn.
type Picture int

// The pictures.
const (
	// Marks is the grid of candidates and Ys, with a mark where they fit.
	Marks Picture = iota
	// Entries is that grid with a determinant in place of each mark, and the elimination under it.
	Entries
	// Sets is the separating collection, with the sets that each candidate takes.
	Sets
)

// Method describes one way of pruning.
type Method struct {
	solve.MethodInfo
	// Idea is its rule in a sentence or two.
	Idea string

	Picture Picture
	// ByCases says that its drops can be proved by a tree of cases.
	ByCases bool
	// HasDensity says that it reads the document's x and its collection.
	HasDensity bool

	// Marker and Hue draw it in a chart. A method without them is not compared.
	Marker string
	Hue    func(*theme.Theme) theme.Hue

	// Hint is what to think about when predicting a verdict.
	Hint func(Verdict) string
	// Grounds lists the kept candidates that a drop rests on.
	Grounds func(Verdict) []int
	// keep and drop give the reason that ends the bold sentence, and the quiet one.
	keep, drop func(Verdict) (reason, why string)
}

// All lists the methods in the order of their buttons.
var All = []*Method{
	{
		MethodInfo: inCore(solve.Witness),
		Idea:       "Keep one only if it is the first to fit some Y. That Y is its witness.",
		Picture:    Marks, ByCases: true, Marker: "●", Hue: func(t *theme.Theme) theme.Hue { return t.Kept },
		Hint: witnessHint, Grounds: servers, keep: witnessKeep, drop: witnessDrop,
	},
	{
		MethodInfo: inCore(solve.Separating),
		Idea:       "Keep one only if it lies in a set of a separating collection that no earlier one has taken.",
		Picture:    Sets, HasDensity: true, Marker: "▲", Hue: func(t *theme.Theme) theme.Hue { return t.Second },
		Hint: separatingHint, Grounds: takers, keep: separatingKeep, drop: separatingDrop,
	},
	{
		MethodInfo: inCore(solve.Linear),
		Idea:       "Turn each into a vector, and keep it only if that is not a combination of the vectors kept before it.",
		Picture:    Entries, Marker: "■", Hue: func(t *theme.Theme) theme.Hue { return t.First },
		Hint: linearHint, Grounds: terms, keep: linearKeep, drop: linearDrop,
	},
	{
		MethodInfo: inCore(solve.None),
		Idea:       "Only duplicates go. This is the yardstick for the other methods.",
		Picture:    Marks, Marker: "✕", Hue: func(t *theme.Theme) theme.Hue { return t.Dropped },
		Hint: noneHint, Grounds: servers, keep: noneKeep, drop: witnessDrop,
	},
	{
		// Auto prunes no cell itself: each cell names the method that did.
		MethodInfo: inCore(solve.Auto),
		Idea:       "It takes the fastest exact route, shortcuts included. Choose another method to watch the plain dynamic program.",
	},
}

// inCore is what the core says of a method. For one that the core lacks it is empty, so Named never finds that.
func inCore(name solve.Method) solve.MethodInfo {
	for _, info := range solve.Methods() {
		if info.Name == name {
			return info
		}
	}
	return solve.MethodInfo{}
}

// Named finds a method. The empty name stands for Auto.
func Named(name solve.Method) (*Method, error) {
	for _, m := range All {
		if m.Name == name || name == "" && m.Name == solve.Auto {
			return m, nil
		}
	}
	return nil, fmt.Errorf("there is no method %q", name)
}
