package graphio

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"repsets/core/graph"
)

// noWeights is the value of Options.Weight that gives every edge the weight 1.
const noWeights = "none"

// spare is an attribute that gives the weights if nothing called "weight" does.
type spare struct {
	name  string
	edges []int
	texts []string
}

// weighted adds an edge with the weight in text.
func (b *builder) weighted(u, v int, s sense, text string) error {
	if err := b.edge(u, v, s); err != nil {
		return err
	}
	return b.weigh(b.lastEdge(), text)
}

// weigh sets the weight of edge e. Empty text leaves it at 1.
func (b *builder) weigh(e int, text string) error {
	if text = strings.TrimSpace(text); text == "" || b.opt.Weight == noWeights {
		return nil
	}
	w, rounded, err := graph.ParseWeight(strings.Replace(text, "−", "-", 1))
	b.Graph.Edges[e].W = w
	b.weighed++
	if rounded {
		b.rounded++
	}
	return err
}

// spareNames are the attributes that may stand in for "weight", likeliest first.
func spareNames() []string { return []string{"cost", "length", "distance", "value", "label"} }

// weightNames are the attributes that may give the weights, in lower case.
func (b *builder) weightNames() []string {
	if b.opt.Weight != "" {
		return []string{strings.ToLower(b.opt.Weight)}
	}
	return append(spareNames(), "weight")
}

// describeEdge takes note of an attribute of edge e.
func (b *builder) describeEdge(e int, name, text string) error {
	switch text = strings.TrimSpace(text); {
	case text == "":
	case is(name, cmp.Or(b.opt.Weight, "weight")):
		b.chosen = true
		return b.weigh(e, text)
	case b.opt.Weight != "" || !isNumber(text):
	case !is(name, spareNames()...):
		b.noteUnused(name)
	default:
		i := slices.IndexFunc(b.spares, func(s spare) bool { return is(s.name, name) })
		if i < 0 {
			i, b.spares = len(b.spares), append(b.spares, spare{name: strings.ToLower(name)})
		}
		b.spares[i].edges, b.spares[i].texts = append(b.spares[i].edges, e), append(b.spares[i].texts, text)
	}
	return nil
}

func (b *builder) settleWeights() error {
	if name := b.opt.Weight; name != "" && name != noWeights && !b.chosen {
		return fmt.Errorf("no edge has an attribute or a column %.40q to take its weight from", name)
	}
	stated := b.weighed > 0
	rank := func(s spare) int { return slices.Index(spareNames(), s.name) }
	if b.weighed == 0 && len(b.spares) > 0 {
		b.useSpare(slices.MinFunc(b.spares, func(s, t spare) int { return rank(s) - rank(t) }))
	}
	for _, s := range b.spares {
		if !stated && s.name != b.taken {
			b.noteUnused(s.name)
		}
	}
	if !stated && len(b.unused) > 0 {
		b.notice("%.40q is a number, but was not taken for the weight; --weight %.40[1]q does that", b.unused[0])
		for _, name := range b.unused {
			b.offerWeight(name)
		}
	}
	if bare := len(b.Graph.Edges) - b.weighed; b.weighed > 0 && bare > 0 {
		b.notice("gave the weight 1 to %s that had none", plural(bare, "edge"))
	}
	if b.rounded > 0 {
		b.notice("rounded %s to 9 decimal places", plural(b.rounded, "weight"))
	}
	return nil
}

func (b *builder) useSpare(s spare) {
	b.taken = s.name
	unfit := func(text string) bool { _, _, err := graph.ParseWeight(text); return err != nil }
	if len(slices.Compact(slices.Clone(s.edges))) < len(b.Graph.Edges) || slices.ContainsFunc(s.texts, unfit) {
		b.notice("every edge weighs 1: none has a weight, and %q is not a number ≥ 0 on all of them", s.name)
		return
	}
	b.notice("no edge has a weight, so each one's %q was taken for it; --weight none undoes that", s.name)
	b.offerWeight(noWeights)
	for i, e := range s.edges {
		_ = b.weigh(e, s.texts[i]) // none is unfit
	}
}

// mostUnused is how many attributes are offered as the weight.
const mostUnused = 4

// noteUnused remembers an attribute that is a number, unless it only names or styles an edge.
func (b *builder) noteUnused(name string) {
	if len(b.unused) < mostUnused && !slices.Contains(b.unused, name) && !is(name, "", "id", "key", "index", "source", "target", "from", "to", "suid",
		"x", "y", "width", "penwidth", "fontsize", "arrowsize", "minlen", "color", "labeldistance", "labelangle", "lp", "pos", "directed", "edge id") {
		b.unused = append(b.unused, strings.Clone(name))
	}
}

func (b *builder) offerWeight(name string) {
	title := fmt.Sprintf("with %.40q as the weight", name)
	if name == noWeights {
		title = "without weights"
	}
	b.offer(title, func(opt *Options) { opt.Weight = strings.Clone(name) })
}
