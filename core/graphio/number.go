package graphio

import (
	"fmt"
	"strings"

	"repsets/internal/notation"
)

func isNumber(text string) bool { return notation.IsNumber(text) }

// decimals reads the weights of a table, whose decimal mark may be a point or
// a comma. Most numbers show which it is. One like 1,234 does not, and waits
// for the others to show it.
type decimals struct {
	b            *builder
	separator    byte
	point, comma bool // seen as a decimal mark
	waiting      []waitingWeight
}

type waitingWeight struct {
	text       string
	edge, line int
}

func (d *decimals) weigh(edge, line int, text string) error {
	if whole, fraction, _ := strings.Cut(text, "."); isDigits(whole) && isDigits(fraction) && len(fraction) != 3 && d.b.opt.Decimal == "" {
		d.point = true // the usual decimal, which needs none of the tests below
		return atLine(line, d.b.weigh(edge, text))
	}
	if text == "" || isDigits(text) || !isNumber(text) {
		return atLine(line, d.b.weigh(edge, text))
	}
	mark := d.b.opt.Decimal
	if mark == "" {
		last := strings.LastIndexAny(text, ".,")
		switch {
		case last < 0:
			return atLine(line, d.b.weigh(edge, withPoint(text, ".")))
		case strings.Count(text, text[last:last+1]) > 1:
			mark = otherMark(text[last : last+1])
		case isGrouped(text, text[last:last+1]):
			d.waiting = append(d.waiting, waitingWeight{text, edge, line})
			return nil
		default:
			mark = text[last : last+1]
		}
		d.point, d.comma = d.point || mark == ".", d.comma || mark == ","
	}
	return atLine(line, d.b.weigh(edge, withPoint(text, mark)))
}

func otherMark(mark string) string {
	if mark == "." {
		return ","
	}
	return "."
}

// isGrouped reports whether text is a whole number with sign between its thousands.
func isGrouped(text, sign string) bool {
	lead, rest, found := strings.Cut(text, sign)
	if !found || !isDigits(lead) || len(lead) > 3 || lead[0] == '0' {
		return false
	}
	for group := range strings.SplitSeq(rest, sign) {
		if len(group) != 3 || !isDigits(group) {
			return false
		}
	}
	return true
}

// withPoint rewrites a number that has the given decimal mark. Text that is no such number stays as it is.
func withPoint(text, mark string) string {
	whole, fraction, found := strings.Cut(text, mark)
	for _, sign := range []string{otherMark(mark), " ", "\u00a0", "\u202f", "'", "’"} {
		if len(whole) > 4 && isGrouped(whole, sign) {
			whole = strings.ReplaceAll(whole, sign, "")
		}
	}
	if !found {
		return whole
	}
	return whole + "." + fraction
}

// finish weighs the edges that waited.
func (d *decimals) finish() error {
	if len(d.waiting) == 0 {
		return nil
	}
	mark, err := d.settle()
	for _, w := range d.waiting {
		if err == nil {
			err = atLine(w.line, d.b.weigh(w.edge, withPoint(w.text, mark)))
		}
	}
	return err
}

func (d *decimals) settle() (mark string, err error) {
	first, commas := d.waiting[0], 0
	for _, w := range d.waiting {
		if strings.Contains(w.text, ",") {
			if commas++; commas == 1 {
				first = w
			}
		}
	}
	mark = "."
	if d.comma || !d.point && commas > 0 {
		mark = ","
	}
	undecided := d.point == d.comma
	if undecided && (commas > 0 || d.separator == ';') {
		for _, mark := range []string{".", ","} {
			d.b.offer(fmt.Sprintf("with %s as %s", first.text, withPoint(first.text, mark)), func(opt *Options) { opt.Decimal = mark })
		}
	}
	switch {
	case undecided && (d.point || commas > 0 && (d.separator != ';' || commas < len(d.waiting))):
		return "", fmt.Errorf("line %d: weight %q could be %s or %s; write it as one of those, or give the decimal mark with --decimal",
			first.line, first.text, strings.ReplaceAll(first.text, ",", "."), strings.NewReplacer(",", "", ".", "").Replace(first.text))
	case undecided && d.separator == ';', !undecided && !strings.Contains(first.text, mark):
		d.b.notice("line %d: weight %q was read as %s, with %q as the decimal mark; --decimal changes that",
			first.line, first.text, withPoint(first.text, mark), mark)
	}
	return mark, nil
}
