package graphio

import (
	"strconv"
	"strings"
)

// konect is what the two comments at the top of a KONECT edge list declare.
type konect struct {
	// kind is "sym", "asym" or "bip", and empty for any other file.
	kind string
	// sizes counts the vertices on each side, if the file does.
	sizes []int
}

func konectOf(text string) konect {
	l := &lines{text: text}
	if !l.next() || l.word() != "%" {
		return konect{}
	}
	k := konect{kind: l.word()}
	if k.kind != "sym" && k.kind != "asym" && k.kind != "bip" {
		return konect{}
	}
	if l.next() && strings.HasPrefix(l.rest, "%") {
		if counts := integers(l.rest[1:], 3); len(counts) == 3 {
			k.sizes = counts[1:]
		}
	}
	return k
}

// name tells the sides of a bipartite graph apart, since each is numbered from 1.
func (k konect) name(side int, id string) string {
	if k.kind == "bip" {
		return "LR"[side:side+1] + id
	}
	return id
}

// finish adds the direction, and the vertices that are on no edge.
func (k konect) finish(b *builder) error {
	b.Graph.Directed = b.Graph.Directed || k.kind == "asym"
	for side, size := range k.sizes {
		for v := range size {
			if _, err := b.vertex(k.name(side, strconv.Itoa(v+1))); err != nil {
				return err
			}
		}
	}
	return nil
}
