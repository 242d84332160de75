package cell

import (
	"fmt"
	"slices"

	"repsets/core/trace"
)

const (
	// mostColumns is more than any screen has room for.
	mostColumns = 256
	// mostListed is how many Ys a grid looks through, which takes a few milliseconds.
	mostListed = 5_000
	// vast is a number of Ys among which a candidate hardly ever fits fewer than mostListed.
	vast = 10_000_000
)

// columns is the Ys of a grid, each once.
type columns struct {
	*replayed
	width  int
	ys     []trace.Y
	places map[string]int // by key
}

func (r *replayed) newColumns(width int) *columns {
	return &columns{replayed: r, width: width, places: map[string]int{}}
}

func (c *opened) key(y trace.Y) string {
	if c.Ys.Key != nil {
		return c.Ys.Key(y)
	}
	return fmt.Sprint(y)
}

// add appends y, unless it is there already. It reports false if there is no room for it.
func (c *columns) add(y trace.Y) bool {
	key := c.key(y)
	if _, there := c.places[key]; there {
		return true
	}
	if len(c.ys) >= c.width {
		return false
	}
	c.places[key] = len(c.ys)
	c.ys = append(c.ys, y)
	return true
}

// chooseColumns gives a grid without its rows. It shows every Y if there is room,
// or else those that the focus fits, or else some of them.
func (r *replayed) chooseColumns(view trace.GridView, focus trace.Candidate) (trace.Grid, error) {
	var pinned []trace.Y
	if focus.Witness != nil {
		pinned = append(pinned, trace.Y{Elements: focus.Witness})
	}
	if view.Y != nil {
		y, err := r.Ys.Check(*view.Y)
		if err != nil {
			return trace.Grid{}, err
		}
		pinned = append(pinned, y)
	}
	solution := r.solutionY(view.Focus)
	width := min(max(view.Width, 1), mostColumns)
	fitting, counted := r.fitting(view.Focus)
	grid := trace.Grid{Scope: trace.EveryY, Total: r.countYs(), Fitting: -1}
	if counted {
		grid.Fitting = int64(len(fitting))
	}

	c := r.newColumns(width)
	leading, complete := c.addEvery(grid.Total)
	if r.linear != nil {
		grid.Coordinates = r.linear.Space.Dimension
	}
	if !complete {
		if solution != nil {
			pinned = append(pinned, *solution)
		}
		c = r.newColumns(width)
		if r.linear != nil {
			grid.Coordinates = int64(r.linear.span(view.Focus).count)
			c.addCoordinates(view.Focus, len(pinned))
		}
		leading = len(c.ys)
		grid.Scope = c.addFitting(view.Focus, pinned, fitting, counted)
	}
	// What the verdict or the user asks for is shown even where there is no room.
	c.width += len(pinned)
	for _, y := range pinned {
		c.add(y)
	}
	for at, y := range c.ys {
		column := r.column(y)
		column.Coordinate = at < leading
		if solution != nil && r.key(y) == r.key(*solution) {
			grid.Solution = &y
		}
		grid.Columns = append(grid.Columns, column)
	}
	return grid, nil
}

// solutionY is the Y of a whole solution through a discarded candidate, or nil if none is found.
func (c *opened) solutionY(i int) *trace.Y {
	if c.Complete == nil || c.verdicts[i] == trace.Kept {
		return nil
	}
	search := c.Glance
	if search == nil {
		search = func(i int) (Rest, bool) { return c.Complete(i, nil) }
	}
	rest, found := search(i)
	if !found {
		return nil
	}
	return &rest.Y
}

// countYs is the number of Ys, or −1 if there are too many to count.
func (c *opened) countYs() int64 {
	if c.Ys.Count >= 0 {
		return c.Ys.Count
	}
	count := int64(0)
	for range take(c.Ys.All, mostListed+1) {
		count++
	}
	if count > mostListed {
		return -1
	}
	return count
}

// fitting lists Ys that candidate i fits, and reports whether those are all.
func (c *opened) fitting(i int) (ys []trace.Y, all bool) {
	listed, most := 0, mostListed
	if c.Ys.Count > vast || c.Ys.Count < 0 && c.Ys.Element != nil {
		most = mostColumns
	}
	for y := range take(c.near(i), most+1) {
		listed++
		if c.Ys.Fits(y)(i) {
			ys = append(ys, y)
		}
	}
	return ys, listed <= most
}

// addEvery adds the coordinates and then all the other Ys, and reports whether there was room.
func (c *columns) addEvery(total int64) (coordinates int, complete bool) {
	if total < 0 || total > int64(c.width) {
		return 0, false
	}
	if c.linear != nil {
		for k := range int(c.linear.Space.Dimension) {
			if !c.add(c.linear.Coordinate(k)) {
				return 0, false
			}
		}
	}
	coordinates = len(c.ys)
	for y := range c.Ys.All {
		if !c.add(y) {
			return 0, false
		}
	}
	return coordinates, true
}

// addCoordinates adds the coordinates of the focus's block, and leaves room for
// so many other columns. If it must choose, it takes the pivot, which shows why
// the focus is kept, and then those at which the focus is not 0.
func (c *columns) addCoordinates(focus, spare int) {
	l := c.linear
	s := l.span(focus)
	room := max(c.width-spare, 1)
	if s.count > room {
		room -= room / 4 // Some other Ys should stand beside them.
	}
	var chosen []int
	if left, kept := l.residues[focus]; kept {
		chosen = append(chosen, left.pivot)
	}
	vector := l.Vector(focus)
	for _, zero := range []bool{false, true} {
		for k := 0; k < s.count && len(chosen) < room; k++ {
			if (s.at(vector, k) == 0) == zero && !slices.Contains(chosen, s.first+k) {
				chosen = append(chosen, s.first+k)
			}
		}
	}
	slices.Sort(chosen)
	for _, k := range chosen {
		c.add(l.Coordinate(k))
	}
}

// addFitting adds all the Ys that the focus fits if there is room for them, and otherwise a telling few.
func (c *columns) addFitting(focus int, pinned, fitting []trace.Y, counted bool) trace.Scope {
	if counted && c.roomFor(slices.Concat(fitting, pinned)) {
		for _, y := range fitting {
			c.add(y)
		}
		return trace.FittingY
	}
	for _, y := range pinned {
		c.add(y)
	}
	if c.Ys.Draw != nil {
		var drawn []trace.Y
		for y := range take(c.draws(focus, c.keptBefore(focus)), 2*c.width) {
			if c.Ys.Fits(y)(focus) {
				drawn = append(drawn, y)
			}
		}
		fitting = append(drawn, fitting...)
	}
	// A Y with a server of its own says more than one more for the same server.
	servers := map[int]bool{}
	for _, y := range fitting[:min(len(fitting), mostColumns)] {
		server := c.first(c.kept, c.Ys.Fits(y))
		if !servers[server] {
			servers[server] = true
			c.add(y)
		}
	}
	for _, y := range fitting {
		if !c.add(y) {
			break
		}
	}
	return trace.SomeY
}

func (c *columns) roomFor(ys []trace.Y) bool {
	trial := c.newColumns(c.width)
	for _, y := range slices.Concat(c.ys, ys) {
		if !trial.add(y) {
			return false
		}
	}
	return true
}
