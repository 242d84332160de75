package edit

import (
	"repsets/core/document"
	"repsets/core/matroid"
)

// IsLoneUniform reports whether there is one matroid, and that is uniform.
func IsLoneUniform(m *document.Matroids) bool {
	return len(m.Specs) == 1 && m.Specs[0].Kind == matroid.KindUniform
}

func hasUniformFamily(d *document.Document) bool {
	return BenchOf(d) == Families && IsLoneUniform(&d.Lab.Families)
}

// SizeOfSets is the family's p: the size of its first set, or 0 if it has none.
func SizeOfSets(d *document.Document) int {
	if len(d.Lab.Family.Sets) == 0 {
		return 0
	}
	return len(d.Lab.Family.Sets[0])
}

// neededRank is the least rank at which a set fits every Y that it is disjoint from.
func neededRank(d *document.Document) int {
	return min(SizeOfSets(d)+d.Lab.Family.Q, d.Lab.Families.Specs[0].Size)
}

// SetRank changes the rank of a uniform matroid. Setting a family's to what p and q need lets it follow them again.
func SetRank(i, rank int) Action {
	return set(func(d *document.Document) {
		Matroids(d).Specs[i].Rank = rank
		if hasUniformFamily(d) {
			d.Lab.Families.OwnRank = rank != neededRank(d)
		}
	})
}

// RankFollows reports whether the rank of the family's uniform matroid moves with p + q. A rank that
// came with a file counts as the user's own for as long as it is not the one that they need.
func RankFollows(d *document.Document) bool {
	return hasUniformFamily(d) && !d.Lab.Families.OwnRank && d.Lab.Families.Specs[0].Rank == neededRank(d)
}

// withRank makes a rank that follows p + q before the action do so after it.
func (a Action) withRank() Action {
	change := a.change
	a.change = func(d *document.Document) error {
		if !RankFollows(d) {
			return change(d)
		}
		spec := &d.Lab.Families.Specs[0]
		spec.Rank = spec.Size // The old rank must not stop larger sets from being generated.
		err := change(d)
		spec.Rank = neededRank(d)
		return err
	}
	return a
}
