package trace

// MaxCells is the most cells, and the most scenes, that a trace holds. A longer
// run goes on unrecorded.
const MaxCells = 100_000

// Tracer records one run. A nil *Tracer records nothing, so a solver asks
// [Tracer.On] before it spends anything on describing itself.
type Tracer struct {
	outline Outline
	cells   []func() Replay
	scenes  []func() Scene
	wayBack func(i int) Scene
}

// On reports whether t is still recording.
func (t *Tracer) On() bool { return t != nil && !t.outline.Cut }

// Begin says what the table is.
func (t *Tracer) Begin(h Heading) {
	if t.On() {
		t.outline.Heading = h
	}
}

// Row starts a row.
func (t *Tracer) Row(r Row) {
	if t.On() {
		t.outline.Rows = append(t.outline.Rows, r)
	}
}

// Cell adds a filled cell to the current row and returns its index, or −1 if t
// is not recording. replay must give the same verdicts whenever it is called.
func (t *Tracer) Cell(c Cell, replay func() Replay) int {
	if !t.room() {
		return -1
	}
	c.Row = len(t.outline.Rows) - 1
	t.outline.Cells = append(t.outline.Cells, c)
	t.cells = append(t.cells, replay)
	return len(t.cells) - 1
}

// Scene adds a step outside any cell. describe is called only when the step is shown.
func (t *Tracer) Scene(describe func() Scene) {
	if t.room() {
		t.addScene(describe)
	}
}

// WayBack adds that many scenes which trace the answer back. They are shown just before the last scene.
func (t *Tracer) WayBack(scenes int, describe func(i int) Scene) {
	if t.On() {
		t.outline.WayBack = scenes
		t.wayBack = describe
	}
}

// End adds the last scene, which even a cut trace has.
func (t *Tracer) End(s Scene) {
	if t != nil {
		t.addScene(func() Scene { return s })
	}
}

func (t *Tracer) addScene(describe func() Scene) {
	t.outline.Scenes = append(t.outline.Scenes, len(t.cells))
	t.scenes = append(t.scenes, describe)
}

func (t *Tracer) room() bool {
	if t.On() && max(len(t.cells), len(t.scenes)) >= MaxCells {
		t.outline.Cut = true
	}
	return t.On()
}

// Outline is what has been recorded.
func (t *Tracer) Outline() *Outline { return &t.outline }

// Replay fills cell i again.
func (t *Tracer) Replay(i int) Replay { return t.cells[i]() }

// Describe gives scene i.
func (t *Tracer) Describe(i int) Scene { return t.scenes[i]() }

// DescribeWayBack gives scene i of the way back.
func (t *Tracer) DescribeWayBack(i int) Scene { return t.wayBack(i) }
