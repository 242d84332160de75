package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
)

// dotScanner prepares DOT for gonum's parser, which knows no limits and is
// stricter than Graphviz. It refuses a file that is too large or too deep, drops
// ports, and puts a number for each identifier (or
// list "a, b" of them). Line numbers stay as they were.
type dotScanner struct {
	text   string
	out    []byte
	line   int
	texts  []string    // the identifiers, with their escapes
	lists  map[int]int // from the first of a list, how far to its last, and back
	nodes  index       // those seen so far
	last   byte        // the kind of the last token: a sign, or one of those below
	linked []bool      // for each open brace, whether an arrow led to the last vertex
	inList bool        // between [ and ]
	ofEdge bool        // the list is an edge's

	vertices, middles, subgraphMiddles int
}

// The kinds of token that are not signs.
const (
	dotID      = 'i'
	dotNode    = 'n' // an identifier that names a vertex
	dotKeyword = 'k'
	dotArrow   = '>'
)

// A chain a -> b -> c -> … costs the parser a stack frame for each link, so it is
// cut into pieces. All but the last have the attribute dotContinues.
const (
	dotPiece     = 500
	dotContinues = "continues"
)

// dotMaxNames bounds the syntax tree. It allows the largest graph two attributes on every edge.
const dotMaxNames = 14_000_000

func scanDOT(text string) (*dotScanner, error) {
	if strings.Count(text, "-") > graph.MaxEdges && countArrows(text) > graph.MaxEdges {
		return nil, errManyEdges
	}
	// A trial keeps nothing, so it reaches a refusal sooner, and tells how much room the real scan needs.
	names, err := newDOTScanner(text, 0, 0).scan(true)
	if err != nil {
		return nil, err
	}
	s := newDOTScanner(text, names, len(text)+4*names)
	_, err = s.scan(false)
	return s, err
}

func newDOTScanner(text string, names, size int) *dotScanner {
	return &dotScanner{
		text: text, line: 1, lists: map[int]int{}, linked: []bool{false},
		texts: make([]string, 0, names), out: make([]byte, 0, size),
	}
}

// scan goes through the text, and counts its identifiers.
func (s *dotScanner) scan(trial bool) (names int, err error) {
	forgotten := 0
	for s.skipSpace(); s.text != ""; s.skipSpace() {
		if err := s.token(); err != nil {
			return 0, atLine(s.line, err)
		}
		if forgotten+len(s.texts) > dotMaxNames {
			return 0, atLine(s.line, errors.New("the DOT is past the limit of 14,000,000 names and values"))
		}
		if trial && len(s.texts) > 64 { // A token looks back only at the one before.
			forgotten += len(s.texts) - 1
			s.texts, s.out = append(s.texts[:0], s.texts[len(s.texts)-1]), append(s.out[:0], s.out[max(len(s.out)-len("edge "), 0):]...)
		}
	}
	return forgotten + len(s.texts), nil
}

// countArrows counts the edge signs outside strings and comments, and builds nothing.
func countArrows(text string) (n int) {
	s := &dotScanner{text: text}
	for i := strings.IndexAny(s.text, `-"</#`); i >= 0; i = strings.IndexAny(s.text, `-"</#`) {
		s.text, s.out = s.text[i:], s.out[:0]
		before := len(s.text)
		switch {
		case strings.HasPrefix(s.text, "--") || strings.HasPrefix(s.text, "->"):
			n, s.text = n+1, s.text[2:]
		case s.text[0] == '"' || s.text[0] == '<':
			if _, err := s.identifier(); err != nil {
				return 0 // the scan proper will name the fault
			}
		default:
			if s.skipSpace(); len(s.text) == before {
				s.text = s.text[1:]
			}
		}
	}
	return n
}

// take removes n bytes from the text, and keeps their line ends.
func (s *dotScanner) take(n int) (taken string) {
	taken, s.text = s.text[:n], s.text[n:]
	for i := range n {
		if taken[i] == '\n' {
			s.out, s.line = append(s.out, '\n'), s.line+1
		}
	}
	return taken
}

func (s *dotScanner) takeThrough(end string) {
	_, after, _ := strings.Cut(s.text, end)
	s.take(len(s.text) - len(after))
}

func (s *dotScanner) skipSpace() {
	for s.text != "" {
		switch c := s.text[0]; {
		case c <= ' ':
			s.take(1)
		case c == '#' || strings.HasPrefix(s.text, "//"):
			s.takeThrough("\n")
		case strings.HasPrefix(s.text, "/*"):
			s.take(2)
			s.takeThrough("*/")
		case strings.HasPrefix(s.text, "\u00a0"):
			s.take(2)
		default:
			return
		}
	}
}

// follows reports whether the next token is that sign, and takes it if so.
func (s *dotScanner) follows(sign byte) bool {
	if s.skipSpace(); s.text == "" || s.text[0] != sign {
		return false
	}
	s.take(1)
	s.skipSpace()
	return true
}

func (s *dotScanner) emit(kind byte, token string) {
	s.out, s.last = append(append(s.out, token...), ' '), kind
}

func (s *dotScanner) token() error {
	c := s.text[0]
	switch {
	case strings.HasPrefix(s.text, "--") || strings.HasPrefix(s.text, "->"):
		return s.arrow()
	case c == '{':
		s.linked[len(s.linked)-1] = s.last == dotArrow
		if s.linked = append(s.linked, false); len(s.linked) > textfile.MaxDepth+1 {
			return textfile.ErrTooDeep
		}
	case c == '}':
		s.linked = s.linked[:max(len(s.linked)-1, 1)]
	case c == '[' || c == ']':
		s.inList = c == '['
		s.ofEdge = s.last != dotKeyword && s.linked[len(s.linked)-1] || bytes.HasSuffix(s.out, []byte("edge "))
	case c != ';' && c != ',' && c != '=':
		return s.word()
	}
	s.emit(c, s.take(1))
	return nil
}

func (s *dotScanner) arrow() error {
	switch middle := s.linked[len(s.linked)-1]; {
	case middle && s.last == dotNode:
		if s.middles++; s.middles%dotPiece == 0 {
			first := len(s.texts) - 1
			s.emit(dotNode, fmt.Sprintf("[%s=0] %d", dotContinues, first+min(s.lists[first], 0)))
		}
	case middle:
		if s.subgraphMiddles++; s.subgraphMiddles > 4*dotPiece {
			return errors.New("more than 2,000 subgraphs stand in the middle of a chain of edges; write shorter chains")
		}
	}
	s.emit(dotArrow, s.take(2))
	return nil
}

func (s *dotScanner) word() error {
	bare := s.text[0] != '"' && s.text[0] != '<'
	id, err := s.identifier()
	switch keyword := bare && !s.inList && s.last != '=' && len(id) >= 4; {
	case err != nil:
		return err
	case keyword && is(id, "subgraph"):
		if s.skipSpace(); !strings.HasPrefix(s.text, "{") {
			id, err = s.identifier()
			s.out, s.texts = fmt.Appendf(s.out, "subgraph %d ", len(s.texts)), append(s.texts, id)
		}
		return err
	case keyword && is(id, "strict", "graph", "digraph", "node", "edge"):
		s.emit(dotKeyword, strings.ToLower(id))
		return nil
	}
	first := len(s.texts)
	if s.inList && s.ofEdge && s.last == '=' && first > 0 && is(s.texts[first-1], "weight") && id != "" {
		// The syntax tree has no line numbers, so a bad weight is caught here.
		if _, _, err := graph.ParseWeight(strings.TrimSpace(id)); err != nil {
			return err
		}
	}
	s.texts, s.out = append(s.texts, id), strconv.AppendInt(s.out, int64(first), 10)
	if s.skipSpace(); s.inList || s.last == '=' || len(s.linked) == 1 || strings.HasPrefix(s.text, "=") {
		s.emit(dotID, "")
		return nil
	}
	s.linked[len(s.linked)-1] = s.last == dotArrow
	s.emit(dotNode, "")
	return s.nodeList(first)
}

// nodeList takes what may follow a node: its ports, and more nodes after commas.
func (s *dotScanner) nodeList(first int) error {
	for {
		if _, seen := s.nodes.find(s.texts[len(s.texts)-1]); !seen {
			s.nodes.add(s.texts[len(s.texts)-1], 0)
			if s.vertices++; s.vertices > graph.MaxVertices {
				return errManyVertices
			}
		}
		for s.follows(':') {
			if _, err := s.identifier(); err != nil {
				return err
			}
		}
		if !s.follows(',') {
			if last := len(s.texts) - 1; last > first {
				s.lists[first], s.lists[last] = last-first, first-last
			}
			return nil
		}
		id, err := s.identifier()
		if s.texts = append(s.texts, id); err != nil {
			return err
		}
	}
}

func (s *dotScanner) identifier() (string, error) {
	switch {
	case strings.HasPrefix(s.text, `"`):
		return s.quoted()
	case strings.HasPrefix(s.text, "<"):
		return s.markup()
	}
	n := 0
	for ; n < len(s.text); n++ {
		c := s.text[n]
		sign := c == '-' && n == 0 || (c == '-' || c == '+') && n > 1 && s.text[n-1]|0x20 == 'e' && n+1 < len(s.text) && isNumber(s.text[:n+2])
		if named := isLetter(c) || c >= 0x80 || c == '.' || '0' <= c && c <= '9'; !named && !sign {
			break
		}
	}
	if n == 0 || s.text[:n] == "-" {
		return "", fmt.Errorf("a name is expected at %.12q; put one that holds signs in quotation marks", s.text)
	}
	return s.take(n), nil
}

// quoted takes a string, and those that + adds to it.
func (s *dotScanner) quoted() (string, error) {
	var parts []string
	for more := true; more; more = s.follows('+') {
		end := 1
		for ; end < len(s.text) && s.text[end] != '"'; end++ {
			if s.text[end] == '\\' {
				end++
			}
		}
		if end >= len(s.text) || s.text[0] != '"' {
			return "", errors.New("a quotation mark is missing")
		}
		parts = append(parts, s.take(end + 1)[1:end])
	}
	return strings.Join(parts, ""), nil
}

// markup takes an HTML label, and gives its text.
func (s *dotScanner) markup() (string, error) {
	var text []byte
	depth := 0
	for i := range len(s.text) {
		switch c := s.text[i]; {
		case c == '<':
			depth, text = depth+1, append(text, ' ')
		case c == '>' && depth == 1:
			plain := strings.Join(strings.Fields(unescapeEntities(string(text))), " ")
			return strings.ReplaceAll(cmp.Or(plain, s.take(i+1)), `\`, `\\`), nil
		case c == '>':
			depth--
		case depth == 1:
			text = append(text, c)
		}
	}
	return "", errors.New(`a "<" is never closed`)
}

// names gives the identifiers that the parser knows by that number.
func (s *dotScanner) names(number string) []string {
	first, _ := strconv.Atoi(number) // we wrote it
	return s.texts[first : first+max(s.lists[first], 0)+1]
}
