package graphio

import (
	"fmt"
	"regexp"
	"strings"

	"repsets/internal/notation"
)

var (
	mermaidHead = regexp.MustCompile(`^(?:(?:graph|flowchart)\s+(?:TD|TB|BT|LR|RL)|flowchart)\s*(?:;|$)`)
	// A node is an id, and perhaps a label in brackets that give it a shape.
	mermaidNode = regexp.MustCompile(`^\s*([\pL\pN_]+(?:[.-][\pL\pN_]+)*)(?:[\[({>]+\s*("[^"]*"|[^\])}]*)[\])}]+)?(?::::\w+)?\s*`)
	// A link may have its text in the middle, or after it between bars.
	mermaidLink = regexp.MustCompile(`^(<?)(?:(?:--|==|-\.)\s*([^-=.>|\s][^-=>|]*?)\s*(?:--+|==+|\.+-)|--+|==+|-\.+-)(>?)\s*(?:\|([^|]*)\|)?`)
)

func isMermaid(first string) bool { return mermaidHead.MatchString(first) }

// readMermaid reads a flowchart. Its styles and its subgraphs' frames say nothing about the graph.
func readMermaid(b *builder, text string) error {
	l := &lines{text: text}
	for l.nextData() {
		for text := range strings.SplitSeq(mermaidHead.ReplaceAllString(l.rest, ""), ";") {
			word, _ := cutWord(strings.TrimSpace(text))
			switch word {
			case "", "subgraph", "end", "direction", "style", "classDef", "class", "click", "linkStyle":
			default:
				l.check(mermaidChain(b, text))
			}
		}
	}
	return l.err
}

// mermaidChain reads groups of nodes with links between them.
func mermaidChain(b *builder, text string) error {
	from, text, err := mermaidGroup(b, text)
	for err == nil && text != "" {
		link := mermaidLink.FindStringSubmatch(text)
		if link == nil {
			return fmt.Errorf("a link such as --> or --- is expected at %.30q", text)
		}
		var to []int
		to, text, err = mermaidGroup(b, text[len(link[0]):])
		label, _ := notation.Unquoted(strings.TrimSpace(link[2] + link[4]))
		for i := 0; i < len(from)*len(to) && err == nil; i++ {
			if err = b.edge(from[i/len(to)], to[i%len(to)], senseOf(link[1] == "" && link[3] != "")); err == nil {
				err = b.describeEdge(b.lastEdge(), "label", label)
			}
		}
		from = to
	}
	return err
}

// mermaidGroup reads nodes with & between them.
func mermaidGroup(b *builder, text string) (group []int, rest string, err error) {
	for more := true; more; {
		node := mermaidNode.FindStringSubmatch(text)
		if node == nil {
			return nil, "", fmt.Errorf("a node is expected at %.30q", text)
		}
		v, err := b.vertex(node[1])
		if err != nil {
			return nil, "", err
		}
		label, _ := notation.Unquoted(node[2])
		b.describeVertex(v, "label", label)
		group = append(group, v)
		text, more = strings.CutPrefix(text[len(node[0]):], "&")
	}
	return group, text, nil
}
