package exercise

import (
	"math/rand/v2"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/matroid"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// family is sets of p of the first n letters, lightest first, to be pruned against Ys of q letters.
type family struct {
	n, p, q int
	sets    []set
}

func randomFamily(r *rand.Rand, n, p, q, count int) family {
	return family{n, p, q, shuffled(r, subsets(n, p))[:count]}
}

// keptFamily draws so many pairs, each of which has a witness against those before it. It may fall short.
func keptFamily(r *rand.Rand, n, count int) family {
	f := family{n: n, p: 2, q: 2}
	for _, a := range shuffled(r, subsets(n, f.p)) {
		if len(f.sets) < count && len(witnesses(n, f.q, f.sets, a)) > 0 {
			f.sets = append(f.sets, a)
		}
	}
	return f
}

// weight keeps the weights apart from the sets' places in the list.
func (family) weight(i int) int { return 2*i + 3 }

func (f family) cell(i int) sheet.Cell {
	return members(f.n, f.sets[i]).As(idOf("set", i)).Showing(f.mark(trace.RoleCurrent, i))
}

func (f family) mark(role trace.Role, i int) trace.Mark {
	return markSet(role, f.sets[i], f.sets[i].String())
}

// document has the solver prune the family in a matroid.
func (f family) document(method solve.Method, spec matroid.Spec, names []string) *document.Document {
	d := &document.Document{Problem: "reduce", Method: method}
	d.Lab.Families = document.Matroids{Specs: []matroid.Spec{spec}, Names: names}
	d.Lab.Family.Q = f.q
	for i, s := range f.sets {
		d.Lab.Family.Sets = append(d.Lab.Family.Sets, s.elements())
		d.Lab.Family.Weights = append(d.Lab.Family.Weights, graph.Weight(f.weight(i))*graph.One)
	}
	return d
}

// plainDocument is that for sets which only have to avoid Y.
func (f family) plainDocument(method solve.Method) *document.Document {
	return f.document(method, matroid.Spec{Kind: matroid.KindUniform, Size: f.n, Rank: f.p + f.q}, everything(f.n).letters())
}
