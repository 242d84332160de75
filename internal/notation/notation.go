// Package notation reads edges as people type them, such as "a-b 3" or "a -> b: 2". The file readers and the page's editor share it.
package notation

import (
	"fmt"
	"slices"
	"strings"
)

// Way is the direction that a sign gives an edge.
type Way int

// The ways.
const (
	Unstated Way = iota
	Both
	Forwards
	Backwards
)

// Link is a sign that people type between the ends of an edge.
type Link struct {
	Sign string
	Way  Way
}

// connectors has each sign before those that it starts with.
var connectors = []Link{
	{"<-->", Both}, {"<->", Both}, {"<=>", Both}, {"↔", Both},
	{"-->", Forwards}, {"->", Forwards}, {"=>", Forwards}, {"→", Forwards},
	{"<--", Backwards}, {"<-", Backwards}, {"←", Backwards},
	{"---", Both}, {"--", Both}, {"—", Both}, {"–", Unstated}, {"-", Unstated},
}

// Statement is a chain of edges such as "a-b-c", or one with a weight. It has one name more than it has links.
type Statement struct {
	Names  []string
	Links  []Link
	Weight string
}

// cutChain splits text at its connectors. A dash with no space beside it counts only if tight is set.
func cutChain(text string, tight bool) (s Statement) {
	start, quoted := 0, false
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '"' {
			quoted = !quoted
		}
		if quoted || c != '-' && c != '<' && c != '=' && c != "→"[0] {
			continue
		}
		at := slices.IndexFunc(connectors, func(c Link) bool { return strings.HasPrefix(text[i:], c.Sign) })
		if at < 0 {
			continue
		}
		link := connectors[at]
		end := i + len(link.Sign)
		before, after := i > 0 && text[i-1] <= ' ', end < len(text) && text[end] <= ' '
		if link.Way == Unstated && (before != after || !before && !tight || isExponent(text[start:i]) && len(s.Links) > 0) {
			continue
		}
		s.Names, s.Links = append(s.Names, strings.TrimSpace(text[start:i])), append(s.Links, link)
		start, i = end, end-1
	}
	s.Names = append(s.Names, strings.TrimSpace(text[start:]))
	return s
}

// isExponent reports whether a minus after text is part of a weight such as 1e-3.
func isExponent(text string) bool {
	n := len(text)
	return n > 3 && text[n-1]|0x20 == 'e' && IsNumber(text[n-2:n-1]) && strings.ContainsAny(text[max(n-24, 0):], " :(=")
}

// cutWeight takes from "b 3", "b: 3", "b = 3", "b (3)" or "b [3]" the name and the weight.
func cutWeight(text string) (name, weight string) {
	bare := strings.TrimRight(text, ")] ")
	end := strings.LastIndexAny(bare, " \t:=([")
	if end < 0 || !IsNumber(bare[end+1:]) {
		return text, ""
	}
	return strings.TrimRight(bare[:end], " \t:=(["), bare[end+1:]
}

// Unquoted takes a name out of its quotation marks, and reports whether it had them.
func Unquoted(name string) (text string, quoted bool) {
	if n := len(name); n > 2 && (name[0] == '"' || name[0] == '\'') && name[n-1] == name[0] {
		return name[1 : n-1], true
	}
	return name, false
}

func parseStatement(text string) (Statement, error) {
	s := cutChain(text, false)
	if len(s.Links) == 0 {
		s = cutChain(text, true)
	}
	last := len(s.Names) - 1
	if last > 0 {
		s.Names[last], s.Weight = cutWeight(s.Names[last])
	}
	for i, name := range s.Names {
		var quoted bool
		word, more, _ := strings.Cut(name, " ")
		spaced := more != "" && (last == 0 || s.Links[0].Way == Unstated && !strings.Contains(text, " "+s.Links[0].Sign) || IsNumber(word))
		if s.Names[i], quoted = Unquoted(name); !quoted && (name == "" || spaced || strings.ContainsAny(name, "()[]{}<>:=\"|\t")) {
			return s, fmt.Errorf("%.40q is not an edge such as a-b, a -> b or a-b 3", text)
		}
	}
	return s, nil
}

func isNoEdge(word string) bool {
	s := cutChain(word, true)
	return len(s.Links) == 0 || slices.Contains(s.Names, "") || IsNumber(word)
}

// CutLabel takes off a line its bullet, its number, or a heading such as "Edges:". It reports whether there was a heading.
func CutLabel(line string) (rest string, heading bool) {
	word, rest, _ := strings.Cut(line, " ")
	switch number := strings.TrimLeft(word, "0123456789"); strings.ToLower(word) {
	case "vertices:", "nodes:", "edges:", "arcs:":
		return rest, true
	case "-", "*", "•":
		return rest, false
	default:
		if number != word && (number == "." || number == ")") && rest != "" {
			return rest, false
		}
	}
	return line, false
}

// Statements splits a line at its commas and semicolons, or at its spaces if each word is an edge.
func Statements(line string) ([]Statement, error) {
	line, labelled := CutLabel(line)
	quoted := false
	texts := strings.FieldsFunc(WithoutRemark(line), func(r rune) bool {
		quoted = quoted != (r == '"')
		return !quoted && (r == ',' || r == ';')
	})
	if len(texts) == 1 {
		words := strings.Fields(texts[0])
		if len(words) > 1 && !slices.ContainsFunc(words, isNoEdge) {
			texts = words
		}
	}
	var all []Statement
	for _, text := range texts {
		if strings.TrimSpace(text) == "" {
			continue
		}
		s, err := parseStatement(strings.TrimSpace(text))
		if err == nil && len(s.Links) == 0 && len(texts) > 1 && !labelled {
			err = fmt.Errorf("%.40q stands among the edges, but is none", s.Names[0])
		}
		if err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

// WithoutRemark cuts off a comment at the end of a line.
func WithoutRemark(line string) string {
	line, _, _ = strings.Cut(line, " # ")
	return strings.TrimSpace(line)
}

// IsNumber reports whether text could be a number under either decimal mark.
func IsNumber(text string) bool {
	mantissa := strings.TrimLeft(text, "+-−")
	if e := strings.IndexAny(mantissa, "eE"); e >= 0 {
		if digits := strings.TrimLeft(mantissa[e+1:], "+-"); digits == "" || strings.Trim(digits, "0123456789") != "" {
			return false
		}
		mantissa = mantissa[:e]
	}
	return strings.Trim(mantissa, "0123456789.,'’ \u00a0\u202f") == "" && strings.ContainsAny(mantissa, "0123456789")
}

// IsSign reports whether a word is a connector, other than a plain hyphen.
func IsSign(word string) bool {
	return word != "-" && slices.ContainsFunc(connectors, func(c Link) bool { return c.Sign == word })
}

// HasArrow reports whether a text has a connector with a direction in it.
func HasArrow(text string) bool {
	return strings.ContainsAny(text, "<>→←") && slices.ContainsFunc(connectors, func(c Link) bool { return c.Way >= Forwards && strings.Contains(text, c.Sign) })
}
