package graphio

import (
	"encoding/xml"
	"strconv"
	"strings"
)

// unescapeEntities replaces &#233;, &#xE9; and the named entities of HTML 4, which
// are those that GML and Graphviz write, and leaves any other & as it is. The
// package html would add 25 kB to the page's download for the rest of HTML 5.
func unescapeEntities(text string) string {
	before, rest, found := strings.Cut(text, "&")
	if !found {
		return text
	}
	var plain strings.Builder
	for ; found; before, rest, found = strings.Cut(rest, "&") {
		plain.WriteString(before)
		name, _, closed := strings.Cut(rest[:min(len(rest), longestEntity+1)], ";")
		if character := entity(name); closed && character != "" {
			plain.WriteString(character)
			rest = rest[len(name)+1:]
		} else {
			plain.WriteByte('&')
		}
	}
	plain.WriteString(before)
	return plain.String()
}

const longestEntity = len("#x0010FFFF")

// entity is the character of that name, or empty.
func entity(name string) string {
	switch name {
	case "amp":
		return "&"
	case "lt":
		return "<"
	case "gt":
		return ">"
	case "quot":
		return `"`
	case "apos":
		return "'"
	}
	digits, numbered := strings.CutPrefix(name, "#")
	if !numbered {
		return xml.HTMLEntity[name]
	}
	base := 10
	if hasPrefix(digits, "x") {
		digits, base = digits[1:], 16
	}
	if code, err := strconv.ParseUint(digits, base, 21); err == nil && code > 0 {
		return string(rune(code))
	}
	return ""
}
