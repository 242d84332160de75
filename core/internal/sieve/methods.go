package sieve

import (
	"repsets/core/internal/problem"
	"repsets/core/matroid"
)

// Method describes a way of pruning.
type Method struct {
	problem.MethodInfo
	// Shown, if not empty, is the method that a trace names in place of this one.
	Shown problem.Method
	// Rule is the line of pseudocode that judges a candidate A.
	Rule string
	// New makes the sieve, which is an [Explainer] unless the method is Algebraic.
	// It is nil for the method that keeps every set.
	New func(setting Setting, explain bool) Sieve
	// Algebraic says that a set's vector is the evidence for its verdict.
	Algebraic bool
	// Shuffled says that it keeps fewer sets when those of equal weight come in a random order.
	Shuffled bool
	// Bulky says that it takes a kilobyte or more for each of the C(p+q, p) sets that a cell may need.
	Bulky bool
}

// Setting is what the sieves of one run share.
type Setting struct {
	Meter       Meter
	Collections *Collections
	// Matroids gives the matroids in which a set and a Y, of rank elements together, must be independent.
	Matroids func(rank int) []*matroid.Matroid
}

// A search for a witness gives up after so many steps. Auto would rather keep a set than search for long.
const (
	fullPatience  = 1 << 20
	shortPatience = 1 << 10
)

// Methods lists every method, in the order that a menu shows them.
func Methods() []Method {
	const witnessRule = "keep A if it is the first to serve some Y"
	return []Method{{
		MethodInfo: problem.MethodInfo{
			Name: problem.Auto, Title: "Auto",
			About: "takes the fastest exact way, which may need no table",
		},
		Shown: problem.Witness, Rule: witnessRule, Shuffled: true,
		New: func(s Setting, explain bool) Sieve { return newWitness(s.Meter, shortPatience, explain) },
	}, {
		MethodInfo: problem.MethodInfo{
			Name: problem.Witness, Title: "Witness", Uniform: true,
			About: "keeps a set if some Y avoids it and meets every set kept before",
		},
		Rule: witnessRule, Shuffled: true,
		New: func(s Setting, explain bool) Sieve { return newWitness(s.Meter, fullPatience, explain) },
	}, {
		MethodInfo: problem.MethodInfo{
			Name: problem.Separating, Title: "Separating", Uniform: true,
			About: "keeps a set if it lies in a free set of a separating collection",
		},
		Rule: "keep A if χ(A) has a free set, else drop it", Shuffled: true, Bulky: true,
		New: func(s Setting, explain bool) Sieve { return newSeparating(s, explain) },
	}, {
		MethodInfo: problem.MethodInfo{
			Name: problem.Linear, Title: "Linear",
			About: "keeps a set if its vector is independent of those kept before",
		},
		Rule: "keep A if its vector is independent", Algebraic: true, Bulky: true,
		New: func(s Setting, _ bool) Sieve { return newLinear(s) },
	}, {
		MethodInfo: problem.MethodInfo{
			Name: problem.None, Title: "None",
			About: "drops only duplicates",
		},
		Rule: "keep A unless it repeats a kept set",
	}}
}

// Lookup finds a method by name.
func Lookup(name problem.Method) (Method, error) {
	for _, method := range Methods() {
		if method.Name == name {
			return method, nil
		}
	}
	return Method{}, problem.Refuse("there is no method %.40q", name)
}
