package assets

import _ "embed" // This allows the directive below.

// Notices holds the licences of the software that a program is built with: a preface, and then
// each notice after a [NoticeRule], with its title on the first line. wasm/pack gathers them
// and compiles them in. Any other build has just a preface, which says so.
//
//go:embed notices.txt
var Notices string

// NoticeRule comes before each notice in [Notices].
const NoticeRule = "\n\n========================================================================\n"
