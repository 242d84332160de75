// Package reduce shrinks a Steiner Tree instance by exchange arguments.
//
// Each test finds an edge that some lightest tree avoids, and deletes it, or an
// edge that some lightest tree uses, and contracts it. None needs a bound on
// the optimum, and a round of all of them takes O(m log m).
package reduce

import "repsets/core/internal/problem/steiner/auto/network"

// Another round follows one that removed more than one edge in roundShare, so
// the costs of the rounds fall geometrically.
const roundShare = 20

// All applies the tests in rounds. It uses g up and returns a compact net, or
// nil if no tree joins the terminals.
func All(meter *network.Meter, g *network.Net) *network.Net {
	degrees(meter, g)
	g = g.Compact(meter)
	if g == nil {
		return nil
	}
	for g.K > 1 {
		before := g.M
		for _, test := range []func(*network.Meter, *network.Net){bottlenecks, detours, shortLinks} {
			if g.K > 1 {
				test(meter, g)
				degrees(meter, g)
			}
		}
		g = g.Compact(meter)
		if roundShare*(before-g.M) <= before {
			break
		}
	}
	return g
}
