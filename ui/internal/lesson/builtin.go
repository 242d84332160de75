package lesson

import (
	"io/fs"
	"slices"
	"sync"

	"github.com/goccy/go-json"

	"repsets/assets"
)

func builtIn(name string) []byte {
	data, err := assets.Files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return data
}

// Glossary is the built-in terms.
var Glossary = sync.OnceValue(func() (terms []Term) {
	if err := json.Unmarshal(builtIn("glossary.json"), &terms); err != nil {
		panic("the built-in glossary is damaged: " + err.Error())
	}
	return terms
})

// BuiltIn is the course, in order.
var BuiltIn = sync.OnceValue(func() (lessons []*Lesson) {
	files, _ := fs.Glob(assets.Files, "lessons/*.json") // the pattern is well formed
	for _, file := range files {
		lessons = append(lessons, builtInLesson(file))
	}
	return lessons
})

// Lecture is the lesson that is made for a projector.
var Lecture = sync.OnceValue(func() *Lesson { return builtInLesson("lecture.json") })

func builtInLesson(file string) *Lesson {
	l, err := Parse(builtIn(file))
	if err != nil {
		panic("the built-in " + file + " is damaged: " + err.Error())
	}
	return l
}

// Shipped lists the course and the lecture.
func Shipped() []*Lesson { return append(slices.Clip(BuiltIn()), Lecture()) }

// IsShipped reports whether a lesson is one of those.
func IsShipped(l *Lesson) bool { return slices.Contains(Shipped(), l) }
