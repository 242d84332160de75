package graphio

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"repsets/core/internal/textfile"
)

// xmlReader walks the elements of GraphML and GEXF.
type xmlReader struct{ *xml.Decoder }

// readXML has read take the inside of the root, which must have that name.
func readXML(text, name string, read func(r *xmlReader) error) error {
	if err := measureXML(text); err != nil {
		return err
	}
	r := &xmlReader{xml.NewDecoder(strings.NewReader(text))}
	r.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil } // already decoded
	r.Entity = xml.HTMLEntity
	_, err := r.children(func(root xml.StartElement) error {
		if !is(root.Name.Local, name) {
			format := map[string]string{"graph": "XGMML", "gxl": "GXL", "mxfile": "draw.io's", "mxGraphModel": "draw.io's"}[root.Name.Local]
			return fmt.Errorf("the file is %s with the root <%.40s>, and only GraphML and GEXF are read", strings.TrimSpace(format+" XML"), root.Name.Local)
		}
		return read(r)
	})
	if e, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return atLine(e.Line, errors.New("the XML is malformed: "+xmlCause(e.Msg)))
	}
	if err != nil && strings.HasPrefix(err.Error(), "xml: unsupported version") {
		return atLine(r.line(), errors.New(`only XML 1.0 is read; write version="1.0"`))
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return atLine(r.line(), err)
}

// xmlCause rewords the message of the parser, which has no other way to tell its faults apart.
func xmlCause(message string) string {
	words := strings.Fields(message)
	last := words[len(words)-1]
	switch has := func(part string) bool { return strings.Contains(message, part) }; {
	case has("unexpected EOF"):
		return "it ends before its tags are closed, so it may be cut short"
	case has("closed by"):
		return fmt.Sprintf("%.40s is still open, and another tag is closed", words[1])
	case has("unexpected end element"):
		return fmt.Sprintf("%.40s closes a tag that is not open", last)
	case has("character entity"):
		return fmt.Sprintf("%.40q stands for no character; write &amp; for a plain &", words[3])
	case has("character code"):
		return fmt.Sprintf("it holds the character %s, which XML does not allow", last)
	case has("unescaped <"):
		return `a value holds "<"; close its quotation mark, or write &lt;`
	case has("attribute"):
		return `a tag holds something other than name="value", or lacks its ">"`
	case has("<!-"), has("comments"):
		return `a comment must start with "<!--", end with "-->", and hold no other "--"`
	case has("name"):
		return `no tag's name follows a "<"; write &lt; for a plain <`
	}
	return "a tag is not written as <name>, </name> or <name/>"
}

// describe takes an attribute of the node or edge being read.
type describe func(name, text string) error

// measureXML refuses a file past the limits, long before parsing would.
func measureXML(text string) error {
	depth, nodes, edges := 0, 0, 0
	for _, tag, found := strings.Cut(text, "<"); found; _, tag, found = strings.Cut(tag, "<") {
		switch {
		case strings.HasPrefix(tag, "!--"):
			_, tag, _ = strings.Cut(tag, "-->")
		case strings.HasPrefix(tag, "![CDATA["):
			_, tag, _ = strings.Cut(tag, "]]>")
		case strings.HasPrefix(tag, "/"):
			depth--
		case !strings.HasPrefix(tag, "!") && !strings.HasPrefix(tag, "?"):
			if depth >= textfile.MaxDepth {
				return atLine(textfile.LineAt(text, len(text)-len(tag)), textfile.ErrTooDeep)
			}
			if hasPrefix(tag, "node") && len(tag) > 4 && tag[4] <= ' ' {
				nodes++
			} else if hasPrefix(tag, "edge") && len(tag) > 4 && tag[4] <= ' ' {
				edges++
			}
			if tag = tagEnd(tag); !strings.HasPrefix(tag, "/") {
				depth++
			}
		}
	}
	return withinLimits(nodes, edges)
}

// tagEnd skips to the "/>" or ">" that ends a tag.
func tagEnd(tag string) string {
	var quote byte
	for i := range len(tag) {
		switch c := tag[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '/' || c == '>':
			return tag[i:]
		}
	}
	return ""
}

func (r *xmlReader) line() int {
	line, _ := r.InputPos()
	return line
}

// children visits the elements inside the current one, and gives its own text. visit must read its element to the end.
func (r *xmlReader) children(visit func(e xml.StartElement) error) (string, error) {
	var text []byte
	for {
		token, err := r.Token()
		switch t := token.(type) {
		case xml.StartElement:
			err = visit(t)
		case xml.CharData:
			if len(text) > 0 || len(bytes.TrimSpace(t)) > 0 {
				text = append(text, t...)
			}
		case xml.EndElement:
			return string(text), nil
		}
		if err != nil {
			return "", err
		}
	}
}

func (r *xmlReader) each(visit func(e xml.StartElement) error) error {
	_, err := r.children(visit)
	return err
}

func attribute(e xml.StartElement, name string) (value string, ok bool) {
	for _, a := range e.Attr {
		if is(a.Name.Local, name) {
			return a.Value, true
		}
	}
	return "", false
}

func valueOf(e xml.StartElement, name string) string {
	value, _ := attribute(e, name)
	return value
}

func (r *xmlReader) skip(xml.StartElement) error { return r.Skip() }

func declareNode(b *builder, e xml.StartElement) (int, error) {
	id, ok := attribute(e, "id")
	if !ok {
		return 0, errors.New("a node has no id")
	}
	return b.declare(id)
}
