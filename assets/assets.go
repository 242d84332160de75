// Package assets holds the examples, lessons, lecture and glossary that are built into the page.
package assets

import "embed"

// Files has a document for each example under examples/, and a lesson for each file under lessons/.
//
//go:embed examples lessons lecture.json glossary.json
var Files embed.FS
