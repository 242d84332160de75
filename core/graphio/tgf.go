package graphio

import "fmt"

// readTGF reads the Trivial Graph Format: lines "id label", a line "#", and lines "id id label".
func readTGF(b *builder, text string) error {
	l := &lines{text: text}
	b.fit = possible
	worded := false
	for l.next() && l.rest != "#" {
		v, err := b.declare(l.word())
		if err != nil {
			return atLine(l.number, err)
		}
		b.describeVertex(v, "label", l.rest)
		worded = worded || l.rest == "" || isDigits(b.Graph.Labels[v]) && !isNumber(l.rest)
	}
	if l.rest != "#" || b.Graph.N() == 0 {
		return fmt.Errorf(`%w, which has a line "#" between its vertices and its edges`, errUnfit)
	}
	for l.next() {
		if l.check(b.refer(l.word(), l.word(), unstated, l.number)); l.err == nil {
			l.check(b.describeEdge(b.lastEdge(), "label", l.rest))
		}
	}
	if l.err != nil {
		return l.err
	}
	if len(b.Graph.Edges) == 0 && b.opt.Format == "" {
		return errUnfit
	}
	if err := b.checkDeclared(); err != nil {
		return err
	}
	if worded {
		b.fit = sure
	}
	b.Graph.Directed = true
	b.guessDirection(true, "TGF gives each edge a source and a target")
	return nil
}
