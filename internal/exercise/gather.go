package exercise

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/internal/exercise/sheet"
)

// gather asks for the candidates of a cell in row 4, given three cells of row 3.
type gather struct {
	network
	target int
	// offered holds the paths of both neighbours of the target, and of one other vertex.
	offered []path
}

func poseGather(r *rand.Rand) Exercise {
	e := gather{network: network{mesh(r, 3, 7+r.IntN(2))}, target: r.IntN(6)}
	stranger := r.IntN(6)
	isNeighbour := func(u int) bool { return edgeBetween(&e.Graph, u, e.target) >= 0 }
	if len(e.Around()[e.target]) != 2 || stranger == e.target || isNeighbour(stranger) || e.hasEvenTriangle() {
		return nil
	}
	var candidates, repeating, strays int
	for u, paths := range e.thirdRow() {
		if u != stranger && !isNeighbour(u) {
			continue
		}
		for _, p := range paths {
			e.offered = append(e.offered, p)
			has := p.set().has(e.target)
			candidates += bit(u != stranger && !has)
			repeating += bit(u != stranger && has)
			strays += bit(u == stranger && !has)
		}
	}
	if len(e.offered) > 9 || candidates < 3 || repeating == 0 || strays == 0 {
		return nil
	}
	return e
}

// hasEvenTriangle reports whether two paths on the same three vertices tie, so that a cell might keep either.
func (e gather) hasEvenTriangle() bool {
	for _, one := range e.Edges {
		for _, other := range e.Edges {
			open := setOf(one.U, one.V) ^ setOf(other.U, other.V)
			if ends := open.elements(); one.W == other.W && len(ends) == 2 && edgeBetween(&e.Graph, ends[0], ends[1]) >= 0 {
				return true
			}
		}
	}
	return false
}

func (e gather) Sheet(a sheet.Answer) sheet.Sheet {
	table := headed("Three cells of row 3", "cell", "path", "weight", "extend", "candidate", "its weight")
	for i, p := range e.offered {
		source := ""
		if i == 0 || e.offered[i-1].last() != p.last() {
			source = cellName(3, p.last())
		}
		tick := blank(sheet.Tick, idOf("extend", i), "Extend "+p.String()).Showing(p.mark(trace.RoleCurrent))
		line := []sheet.Cell{text(source), p.cell(), figure(p.weight), tick}
		if a.Is(tick.ID) {
			longer, _ := e.extend(p, e.target)
			weight := blank(sheet.Number, idOf("weight", i), "Weight of "+longer.String())
			line = append(line, text(longer.String()), weight.Showing(tick.Marks...))
		}
		table.Add(line...)
	}
	return sheet.Sheet{
		Ask:    fmt.Sprintf("List the candidates of %s: tick each path that gives one, and type the new weight.", cellName(4, e.target)),
		Figure: e.figure(markSet(trace.RoleStart, setOf(e.target), "the new end")),
		Tables: []sheet.Table{table},
	}
}

// fate says what becomes of an offered path.
func (e gather) fate(i int) (longer path, ok bool, remark *sheet.Remark) {
	longer, ok = e.extend(e.offered[i], e.target)
	remark = e.flaw(longer)
	if ok {
		remark = say(fmt.Sprintf("%v gives the candidate %v.", e.offered[i], longer), "It follows the edges and repeats no vertex.").
			Showing(longer.mark(trace.RoleKept))
	}
	return longer, ok, remark.Lighting(e.offered[i].String(), idOf("extend", i))
}

func (e gather) Check(a sheet.Answer) *sheet.Remark {
	for i := range e.offered {
		if _, ok, fate := e.fate(i); a.Is(idOf("extend", i)) != ok {
			return fate
		}
	}
	for i, p := range e.offered {
		longer, ok := e.extend(p, e.target)
		id := idOf("weight", i)
		switch weight, typed := wholeNumber(a, id); {
		case !ok:
		case !typed:
			return say(fmt.Sprintf("%v has no weight yet.", longer), "Type it as a whole number.").Lighting(id).Showing(longer.mark(trace.RoleCurrent))
		case weight != longer.weight:
			return say(fmt.Sprintf("%v does not weigh %d.", longer, weight), "Its edges add up to "+e.sum(longer)+".").
				Lighting(id).Showing(longer.mark(trace.RoleCurrent))
		}
	}
	return nil
}

func (e gather) Hints() []string {
	v := graph.Name(e.target)
	var neighbours set
	for _, arc := range e.Around()[e.target] {
		neighbours |= setOf(arc.To)
	}
	return []string{
		fmt.Sprintf("A candidate is one of these paths with one more edge, which ends in %s.", v),
		fmt.Sprintf("Only %s have an edge to %s. Of their paths, leave out those that have visited %s already.", neighbours.list(), v, v),
	}
}

func (e gather) Solution() []sheet.Move {
	var moves []sheet.Move
	var candidates []path
	for i := range e.offered {
		longer, ok, fate := e.fate(i)
		move := sheet.Move{Remark: fate}
		if ok {
			fate.Why += " It weighs " + e.sum(longer) + "."
			move.Writes = sheet.Answer{idOf("extend", i): sheet.Yes, idOf("weight", i): strconv.Itoa(longer.weight)}
			candidates = append(candidates, longer)
		}
		moves = append(moves, move)
	}
	best := slices.MinFunc(candidates, lighter)
	end := say(fmt.Sprintf("%s has %d candidates.", cellName(4, e.target), len(candidates)), fmt.Sprintf("None is lighter than %v.", best))
	return append(moves, sheet.Move{Remark: end.Showing(best.mark(trace.RoleKept))})
}

func (e gather) Run() Run {
	d := &document.Document{Problem: "cheap-path", Method: solve.None, K: 4, Graph: e.Drawing}
	return Run{Document: d, Cell: "p = 4, " + graph.Name(e.target)}
}
