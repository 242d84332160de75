package solve

import (
	"strconv"
	"strings"
	"testing"

	"repsets/core/graph"
	"repsets/core/internal/problem"
	"repsets/core/matroid"
)

// planted is a request with one answer that is right, and some that are each wrong in one way.
type planted struct {
	req   Request
	right problem.Answer
	wrong map[string]problem.Answer
}

// drawn makes a graph on a, b, …, f from edges like "ab3", where the last digit is the weight.
func drawn(directed bool, edges string) *graph.Graph {
	g := &graph.Graph{Directed: directed, Labels: strings.Split("abcdef", "")}
	for e := range strings.FieldsSeq(edges) {
		weight, _ := strconv.Atoi(e[2:])
		g.Edges = append(g.Edges, graph.Edge{U: int(e[0] - 'a'), V: int(e[1] - 'a'), W: graph.Weight(weight) * graph.One})
	}
	return g
}

func numbered(letters string) []int {
	numbers := []int{}
	for _, letter := range letters {
		numbers = append(numbers, int(letter-'a'))
	}
	return numbers
}

func ofVertices(value graph.Weight, letters string) problem.Answer {
	return problem.Answer{Found: true, Value: value * graph.One, Vertices: numbered(letters)}
}

func ofImages(value graph.Weight, letters string) problem.Answer {
	return problem.Answer{Found: true, Value: value * graph.One, Mapping: numbered(letters)}
}

func ofEdges(value graph.Weight, pairs string) problem.Answer {
	a := problem.Answer{Found: true, Value: value * graph.One}
	for pair := range strings.FieldsSeq(pairs) {
		a.Edges = append(a.Edges, [2]int(numbered(pair)))
	}
	return a
}

func ofChoices(value graph.Weight, chosen ...int) problem.Answer {
	return problem.Answer{Found: true, Value: value * graph.One, Chosen: chosen}
}

func plantedAnswers() map[string]planted {
	type answers = map[string]problem.Answer
	ring := drawn(false, "ab1 bc2 cd3 de4 ef5 fa6 ac7 df8") // with two chords
	oneWay := drawn(true, "ab1 bc2 cd3 da4 ac5 de6 ef7 df8")
	fork := &graph.Graph{Labels: []string{"w", "x", "y", "z"}, Edges: []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}}}
	triangle, _ := graph.Cycle(3)
	forests := matroid.Spec{Kind: matroid.KindGraphic, Edges: [][2]int{{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {4, 5}}}
	colours := matroid.Spec{Kind: matroid.KindPartition, Classes: [][]int{{0}, {1}, {2}, {3, 4, 5}}, Capacities: []int{1, 1, 1, 1}}
	uniform := matroid.Spec{Kind: matroid.KindUniform, Size: 4, Rank: 2}
	singles := &Family{Sets: [][]int{{0}, {1}, {2}}, Weights: []graph.Weight{1, 2, 3}, Q: 1}
	return map[string]planted{
		"path": {Request{Graph: oneWay, K: 4}, ofVertices(4, "abcde"), answers{
			"too short":         ofVertices(3, "abcd"),
			"repeats a vertex":  ofVertices(4, "abcda"),
			"lacks an edge":     ofVertices(4, "abcef"),
			"against the arcs":  ofVertices(4, "edcba"),
			"has another value": ofVertices(5, "abcde"),
		}},
		"cheap-path": {Request{Graph: ring, K: 3}, ofVertices(6, "abcd"), answers{
			"too long":           ofVertices(10, "abcde"),
			"repeats a vertex":   ofVertices(10, "abca"),
			"lacks an edge":      ofVertices(3, "abce"),
			"has another weight": ofVertices(5, "abcd"),
		}},
		"cycle": {Request{Graph: ring, K: 4}, ofVertices(4, "acdf"), answers{
			"too short":         ofVertices(3, "abc"),
			"too long":          ofVertices(5, "abcdf"),
			"repeats a vertex":  ofVertices(4, "abac"),
			"does not close":    ofVertices(4, "abcd"),
			"has another value": ofVertices(3, "acdf"),
		}},
		"long-cycle": {Request{Graph: oneWay, K: 4}, ofVertices(4, "abcd"), answers{
			"too short":         ofVertices(3, "acd"),
			"goes round twice":  ofVertices(6, "acdacd"),
			"does not close":    ofVertices(5, "abcde"),
			"against the arcs":  ofVertices(4, "dcba"),
			"has another value": ofVertices(5, "abcd"),
		}},
		"tree": {Request{Graph: ring, Pattern: fork}, ofImages(4, "abcf"), answers{
			"leaves a vertex out": ofImages(4, "abc"),
			"shares an image":     ofImages(4, "abcb"),
			"lacks an edge":       ofImages(4, "abcd"),
			"has another value":   ofImages(3, "abcf"),
		}},
		"subgraph": {Request{Graph: ring, Pattern: triangle}, ofImages(3, "def"), answers{
			"maps too many":     ofImages(3, "defa"),
			"leaves the graph":  ofImages(3, "dez"),
			"lacks an edge":     ofImages(3, "cde"),
			"has another value": ofImages(4, "def"),
		}},
		"equivalent-graph": {Request{Graph: oneWay}, ofEdges(23, "ab bc cd da de ef"), answers{
			"breaks a component":   ofEdges(19, "ab bc cd de ef"),
			"cuts a component off": ofEdges(24, "ab bc cd da de df"),
			"has a foreign arc":    ofEdges(23, "ab bc cd da de ef fa"),
			"repeats an arc":       ofEdges(23, "ab bc cd da de ef ef"),
			"has another weight":   ofEdges(22, "ab bc cd da de ef"),
		}},
		"steiner-tree": {Request{Graph: ring, Terminals: []int{0, 2}}, ofEdges(3, "ab bc"), answers{
			"misses a terminal":  ofEdges(1, "ab"),
			"has a cycle":        ofEdges(10, "ab bc ac"),
			"is in two parts":    ofEdges(7, "ab bc de"),
			"has a foreign edge": ofEdges(3, "ad dc"),
			"has another weight": ofEdges(2, "ab bc"),
		}},
		"hamiltonian-cycle": {Request{Graph: ring}, ofVertices(21, "abcdef"), answers{
			"misses a vertex":    ofVertices(20, "abcdf"),
			"repeats a vertex":   ofVertices(20, "abcabc"),
			"does not close":     ofVertices(18, "abcdfe"),
			"has another weight": ofVertices(20, "abcdef"),
		}},
		"hamiltonian-path": {Request{Graph: ring}, ofVertices(15, "abcdef"), answers{
			"misses a vertex":    ofVertices(10, "abcde"),
			"repeats a vertex":   ofVertices(14, "abcded"),
			"lacks an edge":      ofVertices(15, "abdcef"),
			"has another weight": ofVertices(21, "abcdef"),
		}},
		"feedback-vertex-set": {Request{Graph: ring}, ofVertices(2, "ad"), answers{
			"leaves a triangle":     ofVertices(1, "a"),
			"leaves a longer cycle": ofVertices(2, "be"),
			"repeats a vertex":      ofVertices(3, "add"),
			"leaves the graph":      ofVertices(3, "adz"),
			"has another size":      ofVertices(1, "ad"),
		}},
		"connected-dominating-set": {Request{Graph: ring}, ofVertices(2, "cd"), answers{
			"is empty":         ofVertices(0, ""),
			"misses a vertex":  ofVertices(2, "ac"),
			"is in two parts":  ofVertices(2, "be"),
			"repeats a vertex": ofVertices(3, "cdd"),
			"has another size": ofVertices(1, "cd"),
		}},
		"matroid-intersection": {Request{Matroids: []matroid.Spec{forests, colours}, K: 3}, ofChoices(3, 0, 1, 3), answers{
			"too few":                 ofChoices(2, 0, 1),
			"dependent in the first":  ofChoices(3, 0, 1, 2),
			"dependent in the second": ofChoices(3, 0, 3, 4),
			"repeats an element":      ofChoices(3, 0, 1, 1),
			"has an unknown element":  ofChoices(3, 0, 1, 6),
			"has another value":       ofChoices(2, 0, 1, 3),
		}},
		"matroid-blocks": {Request{Matroids: []matroid.Spec{forests}, Blocks: [][]int{{0, 1}, {2, 3}, {4, 5}}, K: 2}, ofChoices(2, 0, 2), answers{
			"too few":              ofChoices(1, 0),
			"is dependent":         ofChoices(2, 0, 1),
			"repeats a block":      ofChoices(2, 2, 2),
			"has an unknown block": ofChoices(2, 0, 3),
			"has another value":    ofChoices(4, 0, 2),
		}},
		"reduce": {Request{Matroids: []matroid.Spec{uniform}, Family: singles}, ofChoices(2, 0, 1), answers{
			"keeps nothing":      ofChoices(0),
			"drops the best set": ofChoices(2, 1, 2),
			"repeats a set":      ofChoices(2, 0, 0),
			"has an unknown set": ofChoices(2, 0, 3),
			"has another value":  ofChoices(3, 0, 1),
		}},
	}
}

// The answers go through solveWith, so the test also fails if that does not ask the verifier.
func TestAWrongAnswerNeverGetsOut(t *testing.T) {
	for _, info := range Problems() {
		t.Run(info.Name, func(t *testing.T) {
			c, found := plantedAnswers()[info.Name]
			if !found {
				t.Fatal("no wrong answers are planted for this problem")
			}
			c.req.Problem = info.Name
			claim := func(a problem.Answer) error {
				liar := solvers()[info.Name]
				liar.Solve = func(*problem.Run, *Request) (problem.Answer, error) { return a, nil }
				_, err := solveWith(t.Context(), liar, c.req, Options{})
				return err
			}
			if err := claim(c.right); err != nil {
				t.Errorf("the right answer is refused: %v", err)
			}
			for fault, a := range c.wrong {
				if err := claim(a); err == nil || !strings.Contains(err.Error(), "failed its check") {
					t.Errorf("%s: got %v, want a failed check", fault, err)
				}
			}
		})
	}
}
