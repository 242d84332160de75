package view

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/hosttest"
	"repsets/ui/internal/player"
	"repsets/ui/internal/widget"
)

// all lists the nodes of a role whose names start so.
func (u *user) all(role, prefix string) []host.Node {
	return slices.DeleteFunc(slices.Clone(u.browser.Mirror.Nodes), func(n host.Node) bool { return n.Role != role || !strings.HasPrefix(n.Name, prefix) })
}

func (u *user) point(name string) {
	u.Helper()
	at := u.at(name)
	u.send(host.Event{Kind: host.PointerMove, X: at.X, Y: at.Y})
}

func (u *user) use(method solve.Method) {
	u.app.Desk.Do(edit.SetMethod(method))
	u.send(host.Event{Kind: host.Resize})
}

// richestCell is the cell that both drops and keeps most, or else has most candidates.
func (u *user) richestCell() int {
	cells := u.app.Desk.Player.Run.Outline.Cells
	richest := slices.MaxFunc(cells, func(a, b trace.Cell) int {
		return 1000*(min(player.Drops(a), 3)*a.Kept-min(player.Drops(b), 3)*b.Kept) + a.Candidates - b.Candidates
	})
	return slices.Index(cells, richest)
}

// toDrop goes to the first or last real drop of the richest cell, and reports whether there is one.
func (u *user) toDrop(last bool) bool {
	p, cell, found := u.app.Desk.Player, u.richestCell(), -1
	for step := p.Run.VerdictOf(cell, 0); step < p.Run.EndOf(cell) && (found < 0 || last); step++ {
		u.seek(step)
		if p.Candidate.Verdict == trace.Dropped {
			found = step
		}
	}
	if found >= 0 {
		u.seek(found)
	}
	return found >= 0
}

// eachRun opens every example under every method that prunes its cells.
func eachRun(u *user, test func(where string)) {
	for _, e := range app.Examples() {
		u.example(e.Name)
		for _, method := range u.app.Desk.Info.Methods[1:] {
			u.use(method)
			if run := u.app.Desk.Player.Run; run != nil && len(run.Outline.Cells) > 0 {
				test(fmt.Sprintf("%s by %s", e.Name, method))
			}
		}
	}
}

// marksOnScreen reads off the mirror, for each candidate's number, the Ys that the grid says it fits.
func (u *user) marksOnScreen() map[int][]string {
	marks := map[int][]string{}
	for _, n := range u.browser.Mirror.Nodes {
		number, inGrid := strings.CutPrefix(n.ID, "grid/")
		if i, err := strconv.Atoi(number); inGrid && err == nil {
			marks[i] = nil
		}
		number, inGrid = strings.CutPrefix(n.Parent, "grid/")
		if i, err := strconv.Atoi(number); inGrid && err == nil && !strings.HasPrefix(n.Name, "0 at ") {
			_, y, _ := strings.Cut(strings.Replace(n.Name, " at ", " ", 1), " ")
			marks[i] = append(marks[i], y)
		}
	}
	return marks
}

// TestTheGridOnScreenFollowsTheDefinition solves each example again outside the page, and asks that run's Fits about every entry.
func TestTheGridOnScreenFollowsTheDefinition(t *testing.T) {
	u, entries := newUser(t), 0
	eachRun(u, func(where string) {
		p, cell, tracer := u.app.Desk.Player, u.richestCell(), new(trace.Tracer)
		if _, err := solve.Solve(context.Background(), u.app.Desk.Doc.Request(), solve.Options{Tracer: tracer}); err != nil {
			t.Fatal(err)
		}
		replay := tracer.Replay(cell)
		p.WantGrid(true)
		for i := range min(p.Run.Outline.Cells[cell].Candidates, 12) {
			u.seek(p.Run.VerdictOf(cell, i))
			if p.ShowsCases() {
				u.press("Show the grid")
			}
			marks := u.marksOnScreen()
			if _, shown := marks[i]; !shown || !u.has("Who serves each Y") {
				t.Fatalf("%s: the verdict on candidate %d has no grid, or no line in it", where, i+1)
			}
			for _, column := range p.Grid().Columns {
				// The coordinates of a tour or of two branchings are trees, which no solution can have as its rest.
				noY := column.Coordinate && (strings.HasPrefix(where, "hamiltonian") || strings.HasPrefix(where, "equivalent"))
				if !u.has("Y = "+column.Label) || noY {
					continue
				}
				for candidate, ys := range marks {
					entries++
					marked, fits := slices.Contains(ys, column.Label), replay.Fits(column.Y)(candidate)
					if marked != fits {
						t.Fatalf("%s: candidate %d is marked %v at %s, against the definition", where, candidate+1, marked, column.Label)
					}
				}
			}
		}
	})
	if entries < 50_000 {
		t.Errorf("only %d entries were on screen", entries)
	}
}

func TestWhatADropRestsOnIsOnScreen(t *testing.T) {
	for _, size := range [][2]float64{{1280, 720}, {1440, 900}} {
		u, drops := visit(t, hosttest.New(size[0], size[1])), 0
		eachRun(u, func(where string) {
			p := u.app.Desk.Player
			if !u.toDrop(true) || p.ShowsCases() {
				return
			}
			drops++
			needed := []int{p.Index}
			switch c := p.Candidate; {
			case c.Vector != nil:
				for _, term := range c.Vector.Sum {
					needed = append(needed, term.Candidate)
				}
			case c.Chi != nil:
				for _, set := range c.Chi.Columns {
					needed = append(needed, set.TakenBy)
				}
			default:
				for k, fits := range player.RowOf(p.Grid(), p.Index).Fits {
					if fits {
						needed = append(needed, p.Grid().Columns[k].Server)
					}
				}
			}
			for _, i := range needed {
				if !slices.ContainsFunc(u.all("option", ""), func(n host.Node) bool { return n.ID == fmt.Sprint("candidate/", i) && n.Box.H >= 13 }) {
					t.Errorf("%s at %v: the drop of candidate %d rests on %v, and %d is not in view", where, size, p.Index, needed, i)
					return
				}
			}
		})
		if drops < 30 {
			t.Errorf("only %d drops were looked at", drops)
		}
	}
}

func TestEveryPhaseAndLensLooksRight(t *testing.T) {
	look := func(u *user) {
		eachRun(u, func(where string) {
			p, cell := u.app.Desk.Player, u.richestCell()
			if p.Run.Result.Method != app.FindExample(strings.Fields(where)[0]).Method && u.viewport.W != 1280 {
				return
			}
			u.bench().layout.show(detailID)
			if u.presenting {
				u.bench().layout.show("both")
			}
			for _, step := range []int{p.Run.StartOf(cell), p.Run.GatheredOf(cell) - 1, p.Run.GatheredOf(cell), p.Run.EndOf(cell), p.Run.Steps - 2} {
				u.seek(step)
				u.inspectEvidence(fmt.Sprint(where, " at step ", step))
			}
			if !u.toDrop(false) {
				return
			}
			u.inspectEvidence(where + " at a drop")
			for _, name := range []string{"Play the swap", "Prove it by cases", "Show who serves each Y", "Be the pruner", "Compare"} {
				if u.has(name) {
					u.press(name)
					u.inspectEvidence(where + ", " + name)
					p.Compare(false)
					p.WantGrid(false)
					p.StopTrying()
					u.send(host.Event{Kind: host.Resize})
				}
			}
			if p.Head.Space != nil && p.Example().Column != nil {
				p.OpenEntry(p.Index, p.Example().Column.Y)
				u.send(host.Event{Kind: host.Resize})
				u.inspectEvidence(where + ", an entry")
			}
		})
	}
	eachSize(t, look)
	t.Run("presenting", func(t *testing.T) {
		u := visit(t, hosttest.New(1281, 720))
		u.keys("f")
		look(u)
	})
}

// inspectEvidence also finds text that has been cut short, and steps that could not be fetched.
func (u *user) inspectEvidence(where string) {
	u.Helper()
	u.inspect(where)
	if said := u.says("status"); strings.Contains(said, "cannot be") {
		u.Errorf("%s: %s", where, said)
	}
	for _, op := range u.frame.Ops {
		if op.Kind == widget.OpText && strings.HasSuffix(op.Text, "…") {
			u.Errorf("%s: %q is cut short", where, op.Text)
		}
	}
}

// moving is a user who has not asked for reduced motion.
func moving(t *testing.T) *user {
	u := newUser(t)
	u.browser.View.ReducedMotion = false
	return u
}

// pass lets time go by, a frame at a time, until done says so or the limit is reached. It returns how long that took.
func (u *user) pass(limit time.Duration, done func() bool) time.Duration {
	const frame = 20 * time.Millisecond
	start := u.browser.Clock
	for u.browser.Clock.Sub(start) < limit && !done() {
		u.browser.Work()
		u.browser.Clock = u.browser.Clock.Add(frame)
		u.Frame()
	}
	return u.browser.Clock.Sub(start)
}

// placesOf lists where a text is written.
func (u *user) placesOf(text string) (places []widget.Point) {
	for _, op := range u.frame.Ops {
		if op.Kind == widget.OpText && op.Text == text {
			places = append(places, op.From)
		}
	}
	return places
}

func TestASetTravelsFromItsSourceAndOnIntoTheTable(t *testing.T) {
	u := moving(t)
	p := u.app.Desk.Player
	play := func(step int, label string) (track []widget.Point) {
		p.Visit(step)
		u.dirty = true
		u.Frame()
		u.pass(2*time.Second, func() bool {
			if places := u.placesOf(label); p.Step == step && len(places) > 0 {
				track = append(track, places[len(places)-1])
			}
			return false
		})
		return track
	}
	cell := u.richestCell()
	u.seek(0)
	play(p.Run.StartOf(cell)+1, "")
	move := p.Sources.Moves[p.Travelling()]
	track := play(p.Step, move.Made.Label)
	landing := widget.Rect(u.all("listitem", move.Made.Label)[0].Box)
	if end := track[len(track)-1]; track[0].X > landing.X-100 || !landing.Contains(end) || len(slices.Compact(track)) < 10 {
		t.Errorf("%s goes from %v to %v, through %d places, and belongs in %v", move.Made.Label, track[0], end, len(slices.Compact(track)), landing)
	}

	play(p.Run.EndOf(cell), "")
	track = play(p.Step, p.Kept.Pieces[0].Label)
	slot := u.at(fmt.Sprintf("%s: %d kept of %d", p.Run.CellName(cell), p.Kept.Count, p.Run.Outline.Cells[cell].Candidates))
	nearest := math.Inf(1)
	for _, at := range track {
		nearest = min(nearest, at.Sub(slot).Length())
	}
	if nearest > 60 {
		t.Errorf("the best kept set comes no nearer than %.0f to its cell in the table", nearest)
	}
}

// The clock here is the test's own, so these are facts about the pace and not about the machine.
func TestHighlightsReachADropAndTheAnswerInTime(t *testing.T) {
	u := moving(t)
	p := u.app.Desk.Player
	if got := u.node("Step by"); got.Disabled || p.Stride() != player.Highlights {
		t.Fatalf("the page starts with %v", p.Stride())
	}
	u.browser.Handle(host.Event{Kind: host.KeyDown, Key: " "})
	toDrop := u.pass(time.Hour, func() bool { return p.Kind == player.Judge && p.Candidate.Verdict == trace.Dropped })
	toAnswer := toDrop + u.pass(time.Hour, p.AtEnd)
	if toDrop > 9*time.Second || toAnswer > 85*time.Second || toAnswer < 30*time.Second {
		t.Errorf("the first drop comes after %v, and the answer after %v", toDrop, toAnswer)
	}
}

func TestHighlightsShowADropOfEveryFirstExample(t *testing.T) {
	u, seen := newUser(t), map[string]bool{}
	for _, e := range app.Examples() {
		if seen[e.Problem] {
			continue
		}
		seen[e.Problem] = true
		u.example(e.Name)
		p, dropped := u.app.Desk.Player, false
		u.keys(" ")
		took := u.pass(time.Hour, func() bool {
			dropped = dropped || p.Kind == player.Judge && p.Candidate.Verdict == trace.Dropped
			return p.AtEnd()
		})
		if !dropped || took > 3*time.Minute {
			t.Errorf("%s plays for %v, and shows a drop: %v", e.Name, took, dropped)
		}
	}
}

func TestClickingAColumnTriesItsY(t *testing.T) {
	u := newUser(t)
	u.press("p = 4, f: not filled yet", "Prune", "Y = {a, g}")
	u.expect("status", "Y = {a, g} is c–e–d–f (weight 7)")
	if !u.node("Y = {a, g}").On || !u.node("Try your own Y").On {
		t.Error("the column is not marked as the Y that is being tried")
	}
}

func TestPredictHidesTheTicksThatWouldGiveTheVerdictAway(t *testing.T) {
	u := newUser(t)
	u.press("Predict")
	for range 8 {
		line := fmt.Sprint("grid/", u.app.Desk.Player.Index)
		for _, n := range u.all("gridcell", "serves") {
			if n.Parent == line {
				t.Fatalf("the open question's line says that it %s", n.Name)
			}
		}
		u.press("Keep", "Next question")
	}
}

func TestPointingAtAFilledCellShowsWhatItHolds(t *testing.T) {
	u := newUser(t)
	u.press("p = 3, a: not filled yet")
	u.point("p = 2, b: 3 kept of 3")
	u.expect("tooltip", "holds 3 paths: d–b (weight 1), a–b (weight 2), f–b (weight 5)")
}

func TestPointingAtAVertexLightsItsBags(t *testing.T) {
	u := newUser(t)
	u.example("steiner-tree-join")
	u.press("Last step")
	u.point("vertex b")
	bags := u.all("treeitem", "bag")
	for _, n := range bags {
		if lit := n.Hint != ""; lit != strings.Contains(n.Name[3:], "b") {
			t.Errorf("%s is lit: %v", n.Name, lit)
		}
	}
	if len(bags) != 4 {
		t.Errorf("the decomposition has the bags %v", bags)
	}
}

func TestTheAnswerIsTracedBackCellByCell(t *testing.T) {
	u := newUser(t)
	u.press("Last step", "Previous step")
	var titles []string
	for _, n := range u.all("listitem", "D[") {
		titles = append(titles, n.Name[:3])
	}
	if want := []string{"D[6", "D[5", "D[4", "D[3", "D[2"}; !slices.Equal(titles, want) {
		t.Errorf("the way back goes through %v, want %v", titles, want)
	}
}

func TestTheAnswerCountsDropsAndDuplicatesApart(t *testing.T) {
	u := newUser(t)
	u.example("path-two-hubs")
	p, counts := u.app.Desk.Player, map[trace.Verdict]int{}
	for step := range p.Run.Steps {
		u.seek(step)
		if p.Kind == player.Judge {
			counts[p.Candidate.Verdict]++
		}
	}
	want := fmt.Sprintf("%d kept, %d pruned and %d duplicates", counts[trace.Kept], counts[trace.Dropped], counts[trace.Duplicate])
	mentions := 0
	for _, n := range u.browser.Mirror.Nodes {
		if strings.Contains(n.Text, "pruned") || strings.Contains(n.Text, "dropped") || strings.Contains(n.Text, "saved") {
			mentions++
			if !strings.Contains(n.Text, want) {
				t.Errorf("the page says %q, want %q", n.Text, want)
			}
		}
	}
	if mentions != 1 {
		t.Errorf("the count is given %d times", mentions)
	}
}

func TestCompareGivesNumbersAndSaysWhereAMethodDoesNotApply(t *testing.T) {
	u := newUser(t)
	u.example("reduce-graphic")
	u.press("Compare")
	var bars []string
	for _, n := range u.browser.Mirror.Nodes {
		if strings.HasPrefix(n.ID, "chart/bar/") {
			bars = append(bars, n.Text)
		}
	}
	sets := len(u.app.Desk.Doc.Lab.Family.Sets)
	if !slices.Contains(bars, "Witness: does not apply here") || !slices.Contains(bars, fmt.Sprint("None: ", sets)) {
		t.Errorf("the bars say %q", bars)
	}
}

func TestPanesCanBeResizedAndMaximised(t *testing.T) {
	u := newUser(t)
	width := func() float64 { return u.node("Graph").Box.W }
	before, grip := width(), u.at("Width of Graph")
	u.drag(grip, grip.Add(widget.Point{X: 200}))
	if got := width(); math.Abs(got-before-200) > 6 {
		t.Errorf("after a drag of 200 the graph has gone from %v to %v", before, got)
	}
	u.press("Maximise Graph")
	if width() < 1200 || u.has("Algorithm") {
		t.Errorf("maximised, the graph is %v wide", width())
	}
	u.keys("Escape")
	u.send(host.Event{Kind: host.Focus, Node: u.node("Width of Graph").ID})
	u.keys("Enter")
	if width() != before {
		t.Errorf("the divider has not gone back: the graph is %v wide, and was %v", width(), before)
	}
	u.press("Auto")
	if width() < 1.5*before {
		t.Errorf("beside an answer with no table, the graph is only %v wide", width())
	}
}

func TestEscapeClosesCompare(t *testing.T) {
	u := newUser(t)
	u.toDrop(false)
	u.press("Compare")
	if !u.app.Desk.Player.Comparing {
		t.Fatal("Compare did not open")
	}
	u.keys("Escape")
	if u.app.Desk.Player.Comparing {
		t.Error("Compare is still open")
	}
}

func TestAStrayClickWhilePresentingAddsNoVertex(t *testing.T) {
	u := newUser(t)
	vertices := func() int { return u.app.Desk.Doc.Request().Graph.N() }
	clickBesideA := func() {
		at := u.at("vertex a")
		u.send(host.Event{Kind: host.PointerDown, X: at.X, Y: at.Y - 70}, host.Event{Kind: host.PointerUp, X: at.X, Y: at.Y - 70})
	}
	before := vertices()
	u.keys("f")
	clickBesideA()
	if vertices() != before {
		t.Error("the click added a vertex while presenting")
	}
	u.keys("f")
	clickBesideA()
	if vertices() != before+1 {
		t.Error("the click added no vertex afterwards")
	}
}
