package bags

import (
	"math/bits"
	"slices"

	"repsets/core/internal/cell"
	"repsets/core/trace"
	"repsets/core/treedec"
)

// ties says what the rest of a solution connects, apart from the partial solution
// that it completes. Its first half is the slots of the current bag. Its second half
// is the slots as they were in that partial solution's bag. Each has the number of
// the last member of its block.
type ties [2 * slots]uint8

func newTies(open Slots) (t ties) {
	for i := range t {
		t[i] = uint8(i)
	}
	for _, slot := range open.all() {
		t.connect(slot, slots+slot)
	}
	return t
}

func (t *ties) connect(u, v int) { t.rename(min(t[u], t[v]), max(t[u], t[v])) }

func (t *ties) rename(old, block uint8) {
	for i := range t {
		if t[i] == old {
			t[i] = block
		}
	}
}

// follow adds the connections of a forest, and then frees the slots that are not open.
func (t *ties) follow(forest partition, open Slots) {
	for rest := nonzero(uint64(forest ^ apart)); rest != 0; rest &= rest - 1 {
		slot := bits.TrailingZeros64(rest) / 4
		t.connect(slot, int(forest.block(slot)))
	}
	for _, slot := range (^open).all() {
		for heir := slot - 1; heir >= 0; heir-- {
			if int(t[heir]) == slot {
				t.rename(uint8(slot), uint8(heir))
			}
		}
		t[slot] = uint8(slot)
	}
}

// y is what the rest connects in the bag where it began.
func (t *ties) y() partition {
	y := apart
	for slot, block := range t[slots:] {
		y = y.connect(slot, int(block)-slots)
	}
	return y
}

// climber is a partial solution on its way to the root. Its entry weighs and holds only what it has gained.
type climber struct {
	entry
	state State
	ties  ties
}

// These are the most partial solutions that a climb makes before it gives up.
const (
	mostClimbed = 1 << 20 // They take about a second in a browser.
	mostGlanced = 1 << 12 // They fit between two frames.
)

// climb carries one forest of a cell up the tree, against the kept tables of the other branches.
type climb struct {
	*solver
	// want, if not nil, is the Y that the rest must be.
	want *partition
	// left is how many more partial solutions it may make.
	left int
	// The climbers at the next node are told apart by the keys of places.
	next   []climber
	places map[climber]int
}

// complete finds the lightest rest of a solution through a candidate, of those that are y unless that is nil.
func (o *opened) complete(i int, y *trace.Y, budget int) (cell.Rest, bool) {
	if len(o.rows) < len(o.Nodes) {
		return cell.Rest{}, false // There is no solution, or the trace lacks the other branches.
	}
	defer func(length setID) { o.sets.length = length }(o.sets.length)
	cl := climb{solver: o.solver, left: budget}
	if y != nil {
		cl.want = new(o.completion(*y).forest)
	}
	climbers := []climber{{entry{forest: o.candidates[i].forest}, o.state, newTies(o.state.With(Open))}}
	below := o.Index
	for above := below + 1; above < len(o.Nodes) && len(climbers) > 0; above++ {
		if side := slices.Index(o.Nodes[above].Children[:], below); side >= 0 {
			climbers = cl.pass(o.rows[above][0].step, side, climbers)
			below = above
		}
	}
	for _, top := range climbers {
		if y == nil || top.ties.y() == *cl.want {
			return o.rest(i, top), true
		}
	}
	return cell.Rest{}, false
}

// rest draws what a climber has added to a candidate by the time it reaches the root.
func (o *opened) rest(i int, top climber) cell.Rest {
	taken := slices.Concat(o.sets.elements(o.candidates[i].entry), o.sets.elements(top.entry))
	slices.Sort(taken)
	root := &o.Nodes[len(o.Nodes)-1]
	shape := o.Words.Shape(o.view(root, top.state, o.past(root)), taken)
	own := o.draw(o.whole(), o.candidates[i].entry).Shape
	rest := cell.Rest{Weight: top.weight - o.owed(o.brief())}
	rest.Shape.Vertices = without(shape.Vertices, o.whole().Past.Vertices)
	rest.Shape.Edges = without(shape.Edges, own.Edges)
	_, rest.Y.Edges = o.drawForest(top.ties.y(), o.open)
	return rest
}

func without[T comparable](all, some []T) []T {
	gone := make(map[T]bool, len(some))
	for _, x := range some {
		gone[x] = true
	}
	return slices.DeleteFunc(all, func(x T) bool { return gone[x] })
}

// pass takes climbers through a node, which they enter from the child on that side.
func (cl *climb) pass(st *step, side int, climbers []climber) []climber {
	cl.next = nil
	cl.places = map[climber]int{}
	var moves Moves
	for _, from := range climbers {
		if cl.left < 0 {
			return nil
		}
		if st.Kind == treedec.Join {
			cl.join(st, side, from)
			continue
		}
		moves.list(cl.rules, st.Node, from.state)
		for _, move := range moves.allowed {
			gained := apart
			if move.Connect {
				gained = apart.connect(st.u, st.v)
			}
			e, result := st.extend(from.entry, from.state.With(Open), move)
			cl.offer(climber{e, move.To, from.ties}, gained, result)
		}
	}
	if cl.want == nil {
		cl.prune()
	}
	cl.sets.reserve(cl.run, len(cl.next))
	for i := range cl.next {
		cl.sets.merge(&cl.next[i].entry)
	}
	return cl.next
}

// join glues a climber to all that the other child has kept.
func (cl *climb) join(st *step, side int, from climber) {
	key := cl.rules.Key(st.Node, from.state, side)
	for _, other := range st.from[1-side].cells {
		var states [2]State
		states[side], states[1-side] = from.state, other.state
		move, ok := cl.rules.Join(st.Node, states[0], states[1])
		if !ok || cl.rules.Key(st.Node, other.state, 1-side) != key {
			continue
		}
		for _, b := range other.entries {
			e, result := st.glue(from.entry, b, from.state.With(Open)|other.state.With(Open), move)
			cl.offer(climber{e, move.To, from.ties}, b.forest, result)
		}
	}
}

// offer keeps the lightest climber with each state and forest and, where a Y is wanted, with each way to tie.
func (cl *climb) offer(c climber, gained partition, result fate) {
	cl.left--
	cl.run.Tick(recipeWork)
	if result != goesOn {
		return
	}
	c.ties.follow(gained, c.state.With(Open))
	key := climber{entry: entry{forest: c.forest}, state: c.state}
	if cl.want != nil {
		if cl.want.union(c.ties.y()) != *cl.want {
			return // It connects more than the Y does.
		}
		key.ties = c.ties
	}
	at, seen := cl.places[key]
	if !seen {
		cl.places[key] = len(cl.next)
		cl.next = append(cl.next, c)
	} else if c.weight < cl.next[at].weight {
		cl.next[at] = c
	}
}

// prune leaves a representative family of the climbers in each state.
func (cl *climb) prune() {
	var states []State
	families := map[State][]entry{}
	for _, c := range cl.next {
		if families[c.state] == nil {
			states = append(states, c.state)
		}
		families[c.state] = append(families[c.state], c.entry)
	}
	var kept []climber
	for _, state := range states {
		for _, e := range cl.workers[0].reducer.reduce(cl.run, families[state], state.With(Open), 0) {
			kept = append(kept, cl.next[cl.places[climber{entry: entry{forest: e.forest}, state: state}]])
		}
	}
	cl.next = kept
}
