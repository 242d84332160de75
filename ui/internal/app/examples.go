package app

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"repsets/assets"
	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/edit"
)

// Example is a document that is built into the page.
type Example struct {
	Name string // of its file, without the ending
	*document.Document
}

// Examples lists them in the order of the catalogue's problems. The documents must not be changed.
var Examples = sync.OnceValue(func() []Example {
	files, _ := fs.Glob(assets.Files, "examples/*.json") // the pattern is well formed
	var examples []Example
	for _, file := range files {
		examples = append(examples, Example{strings.TrimSuffix(path.Base(file), ".json"), builtIn(file)})
	}
	place := map[string]int{}
	for i, info := range solve.Problems() {
		place[info.Name] = i
	}
	slices.SortStableFunc(examples, func(a, b Example) int {
		return cmp.Or(cmp.Compare(place[a.Problem], place[b.Problem]), cmp.Compare(a.rank(), b.rank()))
	})
	return examples
})

// rank puts the example that introduces a problem before its others.
func (e Example) rank() int {
	if strings.HasSuffix(e.Name, "-first") {
		return 0
	}
	return 1
}

func builtIn(file string) *document.Document {
	data, err := assets.Files.ReadFile(file)
	if err == nil {
		var d *document.Document
		if d, err = document.Decode(data); err == nil {
			return d
		}
	}
	panic("the built-in " + file + " is damaged: " + err.Error())
}

// FindExample returns a copy of the named example, or nil.
func FindExample(name string) *document.Document {
	for _, e := range Examples() {
		if e.Name == name {
			return e.Clone()
		}
	}
	return nil
}

// FirstExample is what a bench shows before the user has put anything on it.
func FirstExample(bench edit.Bench) *document.Document {
	if bench == edit.Collections {
		return &document.Document{Problem: "reduce", Lab: document.Lab{Collection: document.Collection{Open: true, N: 8, P: 2, Q: 2, X: 0.5}}}
	}
	return builtIn("examples/" + [...]string{
		edit.Graphs: "cheap-path-first", edit.Families: "reduce-weighted", edit.Search: "matroid-intersection-first",
	}[bench] + ".json")
}
