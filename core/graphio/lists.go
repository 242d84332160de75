package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"repsets/core/graph"
	"repsets/internal/notation"
)

// listReader reads adjacency lists: on each line a vertex, perhaps a colon or an arrow, and its neighbours.
type listReader struct {
	*lines
	b *builder
	// sign is ":", "->" or empty.
	sign string
	// heads marks the vertices that have had their line, and named the last line that had each as a neighbour.
	heads map[int]bool
	named map[int]int
	// fewest and most count the neighbours on a line.
	fewest, most int
	// commas and chained say that some line has a comma, or an arrow, between neighbours.
	commas, chained bool
}

// cutHead splits a line after its vertex and the sign.
func cutHead(line, sign string) (head, rest string, ok bool) {
	if sign == "" {
		head, rest = cutWord(line)
		return head, rest, !strings.ContainsAny(line, ",;:|()[]{}<>\"")
	}
	head, rest, ok = strings.Cut(strings.ReplaceAll(line, "→", "->"), sign)
	head, quoted := notation.Unquoted(strings.TrimSpace(head))
	if sign == ":" && (strings.HasPrefix(rest, "/") || rest != "" && rest[0] > ' ' && strings.Count(line, ":") == 2 && len(strings.Fields(line)) == 2) {
		return "", "", false // These are names with a colon in them, as in "GO:1 GO:2".
	}
	return head, rest, ok && head != "" && (quoted || !strings.ContainsAny(head, " \t,;|()[]{}<>\"") && !strings.HasSuffix(head, "-"))
}

func signOf(text string) string {
	for _, sign := range []string{":", "->"} {
		if mostLines(text, func(line string) bool { _, _, ok := cutHead(line, sign); return ok }) {
			return sign
		}
	}
	return ""
}

func readLists(b *builder, text string) error {
	if isLiteral(text) {
		return readLiteral(b, text)
	}
	r := &listReader{lines: &lines{text: text}, b: b, sign: signOf(text), heads: map[int]bool{}, named: map[int]int{}, fewest: graph.MaxEdges}
	b.twice = true
	b.fit = map[string]fit{":": likely, "->": likely, "": possible}[r.sign]
	if r.sign == ":" && mostLines(text, func(line string) bool { return strings.Contains(line+" ", ": ") }) {
		b.fit = sure
	}
	for r.next() {
		if !r.comment() {
			r.check(r.line(notation.WithoutRemark(r.rest)))
		}
	}
	if r.err != nil {
		return r.err
	}
	_, _, lopsided := b.unmatched()
	if b.opt.Format == "" && r.sign != ":" && !r.rate(!lopsided) {
		return errUnfit
	}
	r.settleDirection(!lopsided)
	return nil
}

func (r *listReader) line(text string) error {
	if _, heading := notation.CutLabel(text); heading && r.b.opt.Format == "" {
		return errUnfit
	}
	head, rest, ok := cutHead(text, r.sign)
	if !ok && r.sign != "" {
		head, rest, ok = cutHead(text, "")
		ok = ok && rest == ""
	}
	if !ok {
		return fmt.Errorf("%.40q is not a vertex with its neighbours, such as 1%s 2 6", text, r.sign)
	}
	u, err := r.b.vertex(head)
	guessing := r.sign != ":" && r.b.opt.Format == ""
	switch {
	case err != nil:
		return err
	case r.heads[u] && guessing:
		return errUnfit
	}
	r.heads[u] = true
	names, weights, err := r.neighbours(head, rest)
	r.fewest, r.most = min(r.fewest, len(names)), max(r.most, len(names))
	for i := 0; i < len(names) && err == nil; i++ {
		if err = r.b.join(head, names[i], unstated); err != nil {
			break
		}
		v := r.b.Graph.Edges[r.b.lastEdge()].V
		if guessing && (v == u || r.named[v] == r.number || r.sign == "" && (isNumber(names[i]) != isDigits(head) || isNumber(names[i]) != isDigits(names[i]))) {
			return errUnfit
		}
		if r.named[v] = r.number; weights != nil {
			err = r.b.weigh(r.b.lastEdge(), weights[i])
		}
	}
	return err
}

// neighbours reads "b c", "b, c", "[b, c]" or "b -> c", and with weights "b(3)", "(b, 3)", "b:3" or "b 3, c 4".
func (r *listReader) neighbours(head, text string) (names, weights []string, err error) {
	comma, chain := strings.Contains(text, ","), strings.Contains(text, "->")
	if r.commas, r.chained = r.commas || comma, r.chained || chain; comma && chain && !strings.Contains(text, "(") {
		return nil, nil, errUnfit
	}
	words := strings.FieldsFunc(strings.ReplaceAll(text, "->", " "), func(c rune) bool { return c <= ' ' || strings.ContainsRune(",;:=()[]{}\u00a0", c) })
	if last := len(words) - 1; last >= 0 && r.sign != "" && is(words[last], "null", "nil", "none", "/", "-", "∅") {
		words = words[:last]
	}
	for i, word := range words {
		if words[i], _ = notation.Unquoted(word); strings.ContainsAny(words[i], `"<>|`) {
			return nil, nil, fmt.Errorf("%.40q is not a name; in a list, one cannot have spaces or signs", word)
		}
	}
	group, _, _ := strings.Cut(text, ",")
	paired := strings.ContainsAny(text, "(:=") || comma && len(strings.Fields(strings.Trim(group, " []{}"))) == 2 ||
		len(words) > 1 && !isNumber(head) && !isNumber(words[0]) && isNumber(words[1])
	if !paired || r.sign == "" {
		return words, nil, nil
	}
	for pair := range slices.Chunk(words, 2) {
		if len(pair) < 2 {
			return nil, nil, errors.New("some neighbours on this line have a weight, and some have none")
		}
		names, weights = append(names, pair[0]), append(weights, pair[1])
	}
	return names, weights, nil
}

// rate sets the fit of lists that could as well be edges with weights, or chains of edges. It reports whether they fit at all.
func (r *listReader) rate(symmetric bool) bool {
	closed, ragged := len(r.heads) == r.b.Graph.N(), r.fewest < r.most
	switch {
	case len(r.b.Graph.Edges) == 0, r.chained && !symmetric, r.sign == "" && r.most < 2 && !ragged:
		return false
	case r.sign != "" && (r.chained || r.commas):
		r.b.fit = sure
	case r.sign != "":
		return r.commas || ragged || closed || r.most != 2 || !isNumber(r.b.Graph.Labels[0])
	case symmetric && (ragged || r.most > 2), closed && r.fewest == 0 && len(r.heads) > 2:
		r.b.fit = likely
	}
	return closed || ragged || r.sign != ""
}

func (r *listReader) settleDirection(symmetric bool) {
	b := r.b
	switch {
	case r.sign == "->" && (!r.chained || !symmetric):
		if b.Graph.Directed = true; symmetric && r.most > 1 {
			b.guessDirection(true, "every edge is listed both ways, but with arrows")
		}
	case r.sign == "" && !symmetric && !hasOpposites(b.Graph):
		b.guessDirection(false, "the file was read as adjacency lists that have each edge once")
	default:
		b.fold("the lists are")
	}
}

func hasOpposites(g *graph.Graph) bool {
	_, parallel := (&graph.Graph{Labels: g.Labels, Edges: slices.Clone(g.Edges)}).Simplify()
	return parallel > 0
}
