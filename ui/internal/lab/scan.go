package lab

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// gap is what parts an item from the one before it. A later kind parts them more strongly.
type gap int

const (
	spaceGap gap = iota
	commaGap
	semicolonGap
	lineGap
)

// item is a word, or some items in brackets.
type item struct {
	line int
	gap  gap
	// word is empty for brackets.
	word   string
	quoted bool
	inside []item
	// note is what follows the item's colon.
	note string
}

func (it item) isBrackets() bool { return it.word == "" }

// The brackets and the quotation marks, each with its mate at the same place.
var (
	openings, closings     = []string{"{", "[", "(", "⟨", "<", `\{`}, []string{"}", "]", ")", "⟩", ">", `\}`}
	openQuotes, shutQuotes = []string{`"`, "'", "“", "‘"}, []string{`"`, "'", "”", "’"}
)

// preamble is what code puts before a bracket: a variable that is assigned to, or the name of a type.
var preamble = regexp.MustCompile(`^(?:[\pL_][\pL\pN_]* *:?= *)?(?i:(?:np\.|numpy\.)?(?:frozenset|set|tuple|list|array|matrix))?(\\?[{\[(⟨<])`)

// deepest is the most brackets that may be open at once.
const deepest = 20

// scanner turns the text of a field into items.
type scanner struct {
	rest        string
	line, depth int
}

func scan(text string) ([]item, error) { return (&scanner{rest: text, line: 1}).items("") }

func atLine(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

// next is the index of the sign that comes next, or −1.
func (s *scanner) next(signs []string) int {
	return slices.IndexFunc(signs, func(sign string) bool { return strings.HasPrefix(s.rest, sign) })
}

func (s *scanner) takes(sign string) (found bool) {
	s.rest, found = strings.CutPrefix(s.rest, sign)
	return found
}

// isBlank also counts the invisible characters that come along with pasted text.
func isBlank(r rune) bool { return r != '\n' && unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' }

func (s *scanner) skipBlanks() { s.rest = strings.TrimLeftFunc(s.rest, isBlank) }

// gap passes all that stands between two items. Inside brackets, a line that ends in a comma goes on in the next.
func (s *scanner) gap() gap {
	sign, broken := spaceGap, false
	for {
		switch s.skipBlanks(); {
		case s.takes(","):
			sign = max(sign, commaGap)
		case s.takes(";"):
			sign = semicolonGap
		case s.takes("\n"):
			s.line++
			broken = true
		case strings.HasPrefix(s.rest, "# "):
			comment, _, _ := strings.Cut(s.rest, "\n")
			s.takes(comment)
		case broken && (s.depth == 0 || sign == spaceGap):
			return lineGap
		default:
			return sign
		}
	}
}

// items reads up to the closing bracket, or to the end of the text if that is empty.
func (s *scanner) items(closing string) (items []item, err error) {
	opened := s.line
	for {
		it := item{gap: s.gap()}
		it.line = s.line
		switch found := s.next(closings); {
		case s.rest == "" && closing == "", closing != "" && s.takes(closing):
			return items, nil
		case s.rest == "":
			return nil, atLine(opened, "a bracket is never closed; it needs its %s", closing)
		case found >= 0 && closing == "":
			return nil, atLine(s.line, "%s closes a bracket that is not open", closings[found])
		case found >= 0:
			return nil, atLine(s.line, "%s stands where %s must close the bracket", closings[found], closing)
		}
		if err := s.item(&it); err != nil {
			return nil, err
		}
		if it.note, err = s.note(); err != nil {
			return nil, err
		}
		items = append(items, it)
	}
}

func (s *scanner) item(it *item) (err error) {
	if found := preamble.FindStringSubmatchIndex(s.rest); found != nil {
		s.rest = s.rest[found[2]:]
	}
	switch bracket, quote := s.next(openings), s.next(openQuotes); {
	case s.takes("∅"):
	case bracket >= 0 && s.depth == deepest:
		return atLine(s.line, "the brackets are nested too deep")
	case bracket >= 0:
		s.takes(openings[bracket])
		s.depth++
		it.inside, err = s.items(closings[bracket])
		s.depth--
	case quote >= 0:
		it.quoted = true
		it.word, err = s.quoted(openQuotes[quote], shutQuotes[quote])
	default:
		if it.word = s.word(); it.word == "" {
			return atLine(s.line, "%.1q is out of place", s.rest)
		}
	}
	return err
}

// word reads up to the next space, separator or bracket.
func (s *scanner) word() string {
	end := strings.IndexFunc(s.rest, func(r rune) bool { return isBlank(r) || strings.ContainsRune("\n,;:{}[]()⟨⟩<>\\∅", r) })
	if end < 0 {
		end = len(s.rest)
	}
	word := s.rest[:end]
	s.takes(word)
	return word
}

func (s *scanner) quoted(opening, closing string) (string, error) {
	name, _, closed := strings.Cut(s.rest[len(opening):], closing)
	whole := opening + name + closing
	if escaped, err := strconv.QuotedPrefix(s.rest); err == nil && opening == `"` {
		whole = escaped
		name, _ = strconv.Unquote(escaped) // QuotedPrefix has checked it.
	}
	switch {
	case !closed || strings.Contains(whole, "\n"):
		return "", atLine(s.line, "a quotation mark is never closed")
	case strings.TrimSpace(name) == "" || !utf8.ValidString(name):
		return "", atLine(s.line, "there is no name between the quotation marks")
	}
	s.takes(whole)
	return name, nil
}

// note reads a colon and the number after it, if a colon comes next.
func (s *scanner) note() (string, error) {
	if s.skipBlanks(); !s.takes(":") {
		return "", nil
	}
	s.skipBlanks()
	note := s.word()
	if note == "" {
		return "", atLine(s.line, "a number must follow the colon")
	}
	if len(s.rest) > 1 && s.rest[0] == ',' && unicode.IsDigit(rune(s.rest[1])) {
		s.takes(",")
		return "", atLine(s.line, "%.20q is unclear; write a decimal point, or a space after the comma", note+","+s.word())
	}
	return strings.ReplaceAll(note, "−", "-"), nil
}
