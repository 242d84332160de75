package graphio

import (
	"errors"
	"strings"
	"unicode"

	"repsets/core/graph"
)

// rows splits a table into fields. It differs from encoding/csv in that runs
// of spaces can separate fields, and in what it forgives and skips.
type rows struct {
	text      string // after this row
	separator byte   // ' ' stands for any run of spaces and tabs
	fields    []string
	blanks    int // empty fields after those
	line      int // on which this row starts
	read      int // lines so far
	err       error
	// most, if not 0, is how many fields of a row count.
	most int
	// comment, if not nil, hears each comment line.
	comment func(line string)
}

// next moves to the next row that has something in it. Empty fields at its end are left out.
func (r *rows) next() bool {
	for r.err == nil && r.text != "" {
		line, after, _ := strings.Cut(r.text, "\n")
		r.read++
		r.line = r.read
		if trimmed := strings.TrimSpace(line); trimmed == "" || isComment(trimmed) {
			if r.text = after; trimmed != "" && r.comment != nil {
				r.comment(trimmed)
			}
			continue
		}
		if r.split(line); r.most > 0 {
			r.fields = r.fields[:min(len(r.fields), r.most)]
		}
		for r.blanks = 0; len(r.fields) > 0 && r.fields[len(r.fields)-1] == ""; r.blanks++ {
			r.fields = r.fields[:len(r.fields)-1]
		}
		if len(r.fields) > 0 {
			return r.err == nil
		}
	}
	return false
}

// split takes a row off the text, which starts with line. Only a quoted field can carry a row past that line.
func (r *rows) split(line string) {
	r.fields, r.text = r.fields[:0], r.text[len(line):]
	for more := !r.splitPlain(line); more && r.err == nil; {
		var field string
		if line = r.skipSpace(line); r.separator == ' ' && (line == "#" || strings.HasPrefix(line, "# ")) {
			break
		}
		if strings.HasPrefix(line, `"`) {
			field, line, more = r.quotedField(line[1:])
		} else {
			field, line, more = r.plainField(line)
		}
		if r.fields = append(r.fields, field); len(r.fields) > graph.MaxVertices+1 {
			r.err = atLine(r.line, errors.New("the row is past the limit of 200,000 columns"))
		}
	}
	r.text = strings.TrimPrefix(r.text, "\n")
}

// splitPlain is the quick way for a line of printable ASCII with no quotation
// marks, comment or padding. It reports whether the line is one.
func (r *rows) splitPlain(line string) bool {
	fields, start := r.fields, 0
	for i := 0; i <= len(line); i++ {
		switch {
		case i == len(line) || line[i] == r.separator:
			if len(fields) > graph.MaxVertices {
				return false
			}
			if i > start || r.separator != ' ' {
				fields = append(fields, line[start:i])
			}
			start = i + 1
		case line[i] <= '#' || line[i] > '~':
			return false
		}
	}
	r.fields = fields
	return true
}

func (r *rows) skipSpace(line string) string {
	if line != "" && ' ' < line[0] && line[0] <= '~' {
		return line
	}
	return strings.TrimLeftFunc(line, func(c rune) bool { return unicode.IsSpace(c) && (c != '\t' || r.separator != '\t') })
}

func (r *rows) plainField(line string) (field, rest string, more bool) {
	if r.separator == ' ' {
		field, rest = cutWord(line)
		return field, rest, rest != ""
	}
	end := strings.IndexByte(line, r.separator)
	if end < 0 {
		return strings.TrimSpace(line), "", false
	}
	return strings.TrimSpace(line[:end]), line[end+1:], true
}

// quotedField reads up to the closing quotation mark; two in a row stand for one.
func (r *rows) quotedField(line string) (field, rest string, more bool) {
	var name strings.Builder
	for {
		part, after, closed := strings.Cut(line, `"`)
		name.WriteString(part)
		switch {
		case !closed && r.text == "":
			r.err = atLine(r.line, errors.New("a quotation mark is never closed"))
			return "", "", false
		case !closed:
			name.WriteByte('\n')
			line, _, _ = strings.Cut(r.text[1:], "\n")
			r.text, r.read = r.text[1+len(line):], r.read+1
		case strings.HasPrefix(after, `"`):
			name.WriteByte('"')
			line = after[1:]
		default:
			rest, more = r.afterQuote(after)
			return name.String(), rest, more
		}
	}
}

func (r *rows) afterQuote(line string) (rest string, more bool) {
	switch rest = r.skipSpace(line); {
	case rest == "":
		return "", false
	case r.separator == ' ' && len(rest) < len(line):
		return rest, true
	case rest[0] != r.separator:
		r.err = atLine(r.line, errors.New(`text follows a closing quotation mark; inside a quoted name, write "" for "`))
	}
	return rest[1:], true
}

// row is a copy of what rows was at.
type row struct {
	fields       []string
	blanks, line int
}

// sample gives the rows at the top of the table: enough to tell its shape, and few enough to cost nothing.
func (r rows) sample() []row {
	var top []row
	r.fields, r.comment = nil, nil
	for size := len(r.text); len(top) < 200 && (len(top) < 4 || size-len(r.text) < 1<<20) && r.next(); r.fields = nil {
		top = append(top, row{r.fields, r.blanks, r.line})
	}
	return top
}

// count is the number of rows to come, but no more than most + 1.
func (r rows) count(most int) (n int) {
	r.fields, r.comment = nil, nil
	blank := " \t\u00a0" + string(r.separator)
	for n <= most && r.text != "" && r.err == nil {
		// Only a line with quotation marks needs splitting to tell where its row ends.
		if line, after, _ := strings.Cut(r.text, "\n"); !strings.Contains(line, `"`) {
			if r.text = after; strings.TrimLeft(line, blank) != "" && !isComment(strings.TrimSpace(line)) {
				n++
			}
		} else if r.next() {
			n++
		}
	}
	return n
}

// skip passes n rows.
func (r *rows) skip(n int) {
	for range n {
		r.next()
	}
}
