package graphio

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"repsets/core/graph"
)

// sketch is a random graph, with what the shapes below need to write it.
type sketch struct {
	*graph.Graph
	weighted bool
}

// edges writes each edge by a pattern in which U, V and W stand for its ends and its weight, and joins them.
func (s sketch) edges(pattern, weight, between string) string {
	var parts []string
	for _, e := range s.Edges {
		parts = append(parts, s.fill(pattern, weight, e.U, e.V, e.W))
	}
	return strings.Join(parts, between)
}

func (s sketch) fill(pattern, weight string, u, v int, w graph.Weight) string {
	if !s.weighted {
		weight = ""
	}
	return strings.NewReplacer("$U", s.Labels[u], "$V", s.Labels[v], "$W", strings.ReplaceAll(weight, "$W", w.String())).Replace(pattern)
}

// lists writes each vertex by a pattern with its neighbours for L.
func (s sketch) lists(pattern, neighbour, weight, among, between string) string {
	var parts []string
	for u, arcs := range s.Out() {
		var names []string
		for _, a := range arcs {
			names = append(names, s.fill(neighbour, weight, u, a.To, a.W))
		}
		parts = append(parts, strings.ReplaceAll(s.fill(pattern, "", u, u, 0), "$L", strings.Join(names, among)))
	}
	return strings.Join(parts, between)
}

func (s sketch) matrix(pattern, absent, among, between string) string {
	var parts []string
	for u, arcs := range s.Out() {
		row := slices.Repeat([]string{absent}, s.N())
		row[u] = "0"
		for _, a := range arcs {
			row[a.To] = a.W.String()
		}
		parts = append(parts, strings.ReplaceAll(s.fill(pattern, "", u, u, 0), "$L", strings.Join(row, among)))
	}
	return strings.Join(parts, between)
}

func (s sketch) pick(undirected, directed string) string {
	return map[bool]string{false: undirected, true: directed}[s.Directed]
}

func (s sketch) size() string { return fmt.Sprint(s.N(), " ", len(s.Edges)) }

// sparse6 writes each edge after a jump to its larger end, which is never the shortest way but always a right one.
func (s sketch) sparse6() string {
	width := len(strconv.FormatInt(int64(s.N()-1), 2))
	edges := slices.SortedFunc(slices.Values(s.Edges), func(a, b graph.Edge) int { return max(a.U, a.V) - max(b.U, b.V) })
	bits, at := "", 0
	for _, e := range edges {
		if larger := max(e.U, e.V); larger > at {
			bits, at = bits+fmt.Sprintf("0%0*b", width, larger), larger
		}
		bits += fmt.Sprintf("0%0*b", width, min(e.U, e.V))
	}
	if at < s.N()-1 {
		bits += fmt.Sprintf("0%0*b", width, s.N()-1)
	}
	code := []byte{':', byte('?' + s.N())}
	for chunk := range slices.Chunk([]byte(bits), 6) {
		value, _ := strconv.ParseUint((string(chunk) + "11111")[:6], 2, 8)
		code = append(code, byte('?'+value))
	}
	return string(code)
}

// shape is a way to write a graph. can has a letter for each thing that it holds: arcs, edges, weights, lone vertices,
// and names, or numbers from 0 or from 1.
type shape struct {
	name, can string
	write     func(s sketch) string
}

func shapes() []shape {
	return []shape{
		{"edges", "ewn01", func(s sketch) string { return s.edges("$U $V$W", " $W", "\n") }},
		{"csv", "ewn01", func(s sketch) string { return s.edges("$U,$V$W", ",$W", "\n") }},
		{"columns", "ewn01", func(s sketch) string { return "day,target,weight,source\n" + s.edges("2020,$V,$W,$U", "$W", "\n") }},
		{"NetworkX", "ewn01", func(s sketch) string { return s.edges("$U $V {$W}", "'weight': $W", "\n") }},
		{"dashes", "ewn01", func(s sketch) string { return s.edges("$U-$V$W", " $W", "\n") }},
		{"commas", "aewn01", func(s sketch) string { return s.edges(s.pick("$U-$V$W", "$U->$V$W"), " ($W)", ", ") }},
		{"arrows", "aewn01", func(s sketch) string { return s.edges(s.pick("$U <-> $V$W", "$U -> $V$W"), ": $W", "\n") }},
		{"colons", "aewln01", func(s sketch) string { return s.lists("$U: $L", "$V$W", "($W)", " ", "\n") }},
		{"arrow lists", "aeln01", func(s sketch) string { return s.lists("$U -> $L", "$V", "", ",", "\n") }},
		{"bare lists", "aeln01", func(s sketch) string { return s.lists("$U $L", "$V", "", " ", "\n") }},
		{"n m", "ewl1", func(s sketch) string { return s.size() + "\n" + s.edges("$U $V$W", " $W", "\n") }},
		{"n", "ewl1", func(s sketch) string { return fmt.Sprintln(s.N()) + s.edges("$U $V$W", " $W", "\n") }},
		{"matrix", "aewl1", func(s sketch) string { return s.matrix("$L", "0", " ", "\n") }},
		{"distances", "aewl1", func(s sketch) string { return s.matrix("$L", "inf", " ", "\n") }},
		{"named matrix", "aewln01", func(s sketch) string {
			return "," + strings.Join(s.Labels, ",") + "\n" + s.matrix("$U,$L", "0", ",", "\n")
		}},
		{"tuples", "ewn01", func(s sketch) string { return "[" + s.edges("('$U', '$V'$W)", ", $W", ", ") + "]" }},
		{"tuple lines", "ewn01", func(s sketch) string { return s.edges("($U, $V$W)", ", $W", "\n") }},
		{"lists of two", "ew01", func(s sketch) string { return "[" + s.edges("[$U, $V$W]", ", $W", ", ") + "]" }},
		{"dict", "aeln01", func(s sketch) string { return "g = {" + s.lists("'$U': [$L]", "'$V'", "", ", ", ",\n") + "}" }},
		{"dicts", "aewln01", func(s sketch) string {
			return "{" + s.lists(`"$U": {$L}`, `"$V": {$W}`, `"weight": $W`, ", ", ", ") + "}"
		}},
		{"index lists", "ael0", func(s sketch) string { return "[" + s.lists("[$L]", "$V", "", ", ", ", ") + "]" }},
		{"rows", "aewl0", func(s sketch) string { return "[" + s.matrix("[$L]", "0", ", ", ",\n") + "]" }},
		{"Mathematica", "aeln01", func(s sketch) string {
			return "Graph[{" + strings.Join(s.Labels, ", ") + "}, {" + s.edges(s.pick("$U <-> $V", "$U -> $V"), "", ", ") + "}]"
		}},
		{"Markdown", "ewn01", func(s sketch) string { return "|from|to|weight|\n|-|-|-|\n" + s.edges("| $U | $V | $W |", "$W", "\n") }},
		{"Mermaid", "aewln01", func(s sketch) string {
			return "graph LR\n" + strings.Join(s.Labels, "\n") + "\n" + s.edges(s.pick("$U ---$W $V", "$U -->$W $V"), "|$W|", "\n")
		}},
		{"Pajek", "aewl1", func(s sketch) string {
			return fmt.Sprintln("*Vertices", s.N()) + s.pick("*Edges\n", "*Arcs\n") + s.edges("$U $V$W", " $W", "\n")
		}},
		{"GEXF", "aewln01", func(s sketch) string {
			return `<gexf><graph defaultedgetype="` + s.pick("undirected", "directed") + `"><nodes>` + s.lists(`<node id="$U"/>`, "", "", "", "") +
				"</nodes><edges>" + s.edges(`<edge source="$U" target="$V" $W/>`, `weight="$W"`, "") + "</edges></graph></gexf>"
		}},
		{"sparse6", "el0", sketch.sparse6},
		{"TGF", "aewln01", func(s sketch) string { return strings.Join(s.Labels, "\n") + "\n#\n" + s.edges("$U $V$W", " $W", "\n") }},
		{"METIS", "ewl1", func(s sketch) string {
			return s.size() + map[bool]string{true: " 1"}[s.weighted] + "\n" + s.lists("$L", "$V$W", " $W", " ", "\n")
		}},
		{"SIF", "eln01", func(s sketch) string { return s.edges("$U\tpp\t$V\n", "", "") + strings.Join(s.Labels, "\n") }},
		{"Cytoscape", "ewln01", func(s sketch) string {
			return `{"elements":{"nodes":[` + s.lists(`{"data":{"id":"$U"}}`, "", "", "", ",") + `],"edges":[` + s.edges(`{"data":{"source":"$U","target":"$V"$W}}`, `,"weight":$W`, ",") + "]}}"
		}},
		{"adjacency JSON", "aewln01", func(s sketch) string {
			return fmt.Sprintf(`{"directed":%t,"nodes":[%s],"adjacency":[%s]}`, s.Directed, s.lists(`{"id":"$U"}`, "", "", "", ","), s.lists("[$L]", `{"id":"$V"$W}`, `,"weight":$W`, ",", ","))
		}},
		{"Matrix Market", "aewl1", func(s sketch) string {
			return fmt.Sprintln("%%MatrixMarket matrix coordinate real", s.pick("symmetric", "general")) + fmt.Sprintln(s.N(), s.size()) + s.edges("$U $V$W", " $W", "\n")
		}},
		{"KONECT", "aewl1", func(s sketch) string {
			return fmt.Sprintln("%", s.pick("sym", "asym"), "positive\n%", len(s.Edges), s.N(), s.N()) + s.edges("$U $V$W", " $W", "\n")
		}},
	}
}

func randomSketch(random *rand.Rand, can string) sketch {
	has := func(letter string) bool { return strings.Contains(can, letter) }
	n := 3 + random.IntN(6)
	s := sketch{graph.Random(n, 2+random.IntN(2*n), has("a") && random.IntN(2) == 0, random.Uint64()), has("w") && random.IntN(2) == 0}
	random.Shuffle(len(s.Edges), func(i, j int) { s.Edges[i], s.Edges[j] = s.Edges[j], s.Edges[i] })
	if s.weighted {
		s.RandomWeights(9, random.Uint64())
	}
	naming := can[strings.IndexAny(can, "n01"):]
	if first := naming[random.IntN(len(naming))]; first != 'n' {
		for v := range s.Labels {
			s.Labels[v] = strconv.Itoa(v + int(first-'0'))
		}
	}
	return s
}

// facts is a graph as a set of statements. An edge counts as two arcs, since no matrix or list tells those apart.
func facts(g *graph.Graph, lone bool) map[string]bool {
	all := map[string]bool{}
	for u, arcs := range g.Out() {
		for _, a := range arcs {
			all[fmt.Sprint(g.Labels[u], ">", g.Labels[a.To], ":", a.W)] = true
		}
		if lone {
			all[g.Labels[u]] = true
		}
	}
	return all
}

// reaches reports whether the text reads as wanted, at once or after so many of the choices that are offered.
func reaches(t *testing.T, text string, opt Options, choices int, wanted func(g *graph.Graph) bool) bool {
	f, err := Read([]byte(text), opt)
	if err == nil && wanted(f.Graph) {
		return true
	}
	others := Readings([]byte(text), opt)
	if err == nil && len(others) > 0 && !slices.ContainsFunc(f.Notices, regexp.MustCompile(`; [^;]*--[^;]*$`).MatchString) {
		t.Errorf("no notice names the flag for %+v:\n%s", others, text)
	}
	return choices > 0 && slices.ContainsFunc(others, func(r Reading) bool { return reaches(t, text, r.Options, choices-1, wanted) })
}

func TestEveryShapeGivesItsGraphOrAQuestion(t *testing.T) {
	const rounds = 300
	for i, sh := range shapes() {
		t.Run(sh.name, func(t *testing.T) {
			random, atOnce := rand.New(rand.NewPCG(uint64(i), 16)), 0
			for range rounds {
				s, lone := randomSketch(random, sh.can), strings.Contains(sh.can, "l")
				text := sh.write(s)
				if sh.name == "bare lists" && !slices.ContainsFunc(s.Out(), func(arcs []graph.Arc) bool { return len(arcs) != 1 }) {
					continue // That is an edge list, which says nothing of direction.
				}
				wanted := func(g *graph.Graph) bool { return maps.Equal(facts(g, lone), facts(s.Graph, lone)) }
				if reaches(t, text, Options{}, 0, wanted) {
					atOnce++
				} else if !reaches(t, text, Options{}, 2, wanted) {
					f, err := Read([]byte(text), Options{})
					t.Fatalf("%s\ngives %+v, %v, and offers %+v", text, f, err, Readings([]byte(text), Options{}))
				}
			}
			if atOnce < rounds/3 {
				t.Errorf("only %d of %d are read without a choice", atOnce, rounds)
			}
		})
	}
}
