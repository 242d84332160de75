package graphio

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"repsets/core/graph"
	"repsets/core/internal/textfile"
)

// gmlReader reads GML: pairs of a key and a value, where a value may be a list of pairs in brackets.
type gmlReader struct {
	b           *builder
	text        string
	line, depth int
	sense       sense
	pairs       [][2]string // of the node or edge being read
}

func readGML(b *builder, text string) error {
	if err := measureGML(text); err != nil {
		return err
	}
	r, graphs := &gmlReader{b: b, text: text, line: 1}, 0
	err := r.list(nil, func(key string) error {
		if is(key, "graph") {
			if graphs++; graphs == 1 {
				return r.list(r.graphValue, r.graphList)
			}
		}
		return r.list(nil, nil)
	})
	switch {
	case err != nil:
		return atLine(r.line, err)
	case graphs == 0:
		return errors.New(`the GML has no "graph ["`)
	case graphs > 1:
		b.notice("read the first of the file's %d graphs", graphs)
	}
	b.Graph.Directed = r.sense == oneWay
	for i := range b.senses {
		b.senses[i] = r.sense
	}
	return b.checkDeclared()
}

// measureGML refuses a file with too many nodes or edges, long before reading it would.
func measureGML(text string) error {
	if strings.Count(text, "[") <= graph.MaxVertices {
		return nil
	}
	depth, nodes, edges := 0, 0, 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			i += 1 + strings.IndexByte(text[i+1:], '"')
		case '#':
			comment, _, _ := strings.Cut(text[i:], "\n")
			i += len(comment)
		case '[':
			if depth++; depth == 2 && endsInKey(text[:i], "edge") {
				edges++
			} else if depth == 2 && endsInKey(text[:i], "node") {
				nodes++
			}
		case ']':
			if depth--; depth == 0 && nodes+edges > 0 {
				return withinLimits(nodes, edges) // Only the first graph is read.
			}
		}
	}
	return withinLimits(nodes, edges)
}

func endsInKey(text, key string) bool {
	for text != "" && text[len(text)-1] <= ' ' {
		text = text[:len(text)-1]
	}
	start := len(text) - len(key)
	return start > 0 && !isLetter(text[start-1]) && hasPrefix(text[start:], key)
}

// token gives a bracket, a word, or a string with its quotation marks; and nothing at the end.
func (r *gmlReader) token() (token string, err error) {
	for r.text != "" && (r.text[0] <= ' ' || r.text[0] == '#') {
		skip := 1
		switch r.text[0] {
		case '#':
			comment, _, _ := strings.Cut(r.text, "\n")
			skip = len(comment)
		case '\n':
			r.line++
		}
		r.text = r.text[skip:]
	}
	n := 0
	switch {
	case r.text == "":
	case r.text[0] == '[' || r.text[0] == ']':
		n = 1
	case r.text[0] == '"':
		if n = strings.IndexByte(r.text[1:], '"') + 2; n == 1 {
			return "", errors.New("a quotation mark is never closed")
		}
		r.line += strings.Count(r.text[:n], "\n")
	default:
		for n < len(r.text) && r.text[n] > ' ' && r.text[n] != '[' && r.text[n] != ']' && r.text[n] != '"' {
			n++
		}
	}
	token, r.text = r.text[:n], r.text[n:]
	return token, nil
}

// list reads pairs up to the closing bracket. inner must read the list that has
// just been opened; where it or value is nil, such pairs are skipped.
func (r *gmlReader) list(value func(key, text string) error, inner func(key string) error) error {
	for {
		key, err := r.token()
		switch {
		case err != nil:
			return err
		case key == "" && r.depth == 0, key == "]" && r.depth > 0:
			r.depth--
			return nil
		case key == "":
			return errors.New(`the GML ends before a "[" is closed`)
		case !isLetter(key[0]):
			return fmt.Errorf("a key is expected, not %.40q", key)
		}
		if err := r.value(key, value, inner); err != nil {
			return err
		}
	}
}

func (r *gmlReader) value(key string, value func(key, text string) error, inner func(key string) error) error {
	switch text, err := r.token(); {
	case err != nil:
		return err
	case text == "" || text == "]":
		return fmt.Errorf("%.40q has no value", key)
	case text == "[":
		if r.depth++; r.depth > textfile.MaxDepth {
			return textfile.ErrTooDeep
		}
		if inner == nil {
			return r.list(nil, nil)
		}
		return inner(key)
	case value == nil:
		return nil
	case text[0] == '"':
		return value(key, unescapeEntities(text[1:len(text)-1]))
	default:
		return value(key, text)
	}
}

func (r *gmlReader) graphValue(key, text string) (err error) {
	if is(key, "directed") {
		r.sense, err = statedSense(text)
	}
	return err
}

func (r *gmlReader) graphList(key string) error {
	if !is(key, "node", "edge") {
		return r.list(nil, nil)
	}
	r.pairs = r.pairs[:0]
	if err := r.list(r.keep, r.graphics); err != nil {
		return err
	}
	if is(key, "node") {
		return r.node()
	}
	return r.edge()
}

func (r *gmlReader) keep(key, text string) error {
	r.pairs = append(r.pairs, [2]string{key, text})
	return nil
}

// graphics keeps the position from a list inside a node.
func (r *gmlReader) graphics(key string) error {
	return r.list(func(name, text string) error {
		if is(key, "graphics") && is(name, "x", "y") {
			return r.keep(name, text)
		}
		return nil
	}, nil)
}

func (r *gmlReader) find(key string) string {
	for _, pair := range r.pairs {
		if is(pair[0], key) {
			return pair[1]
		}
	}
	return ""
}

func (r *gmlReader) node() error {
	id := cmp.Or(r.find("id"), r.find("label"))
	if id == "" {
		return errors.New("a node has no id")
	}
	v, err := r.b.declare(id)
	for i := 0; err == nil && i < len(r.pairs); i++ {
		r.b.describeVertex(v, r.pairs[i][0], r.pairs[i][1])
	}
	return err
}

func (r *gmlReader) edge() error {
	source, target := r.find("source"), r.find("target")
	if source == "" || target == "" {
		return errors.New("an edge needs a source and a target")
	}
	err := r.b.refer(source, target, unstated, r.line)
	for i := 0; err == nil && i < len(r.pairs); i++ {
		err = r.b.describeEdge(r.b.lastEdge(), r.pairs[i][0], r.pairs[i][1])
	}
	return err
}
