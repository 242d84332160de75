package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/core/graph"
	"repsets/core/solve"
	"repsets/wasm/internal/drive"
)

// probes runs before the page. It notes when the page became ready, times an
// action until the mirror shows its result, and can ask every worker how much
// memory it has.
const probes = `
const node = (selector) => document.querySelector("#mirror " + selector);
window.status_ = () => node("[role=status]")?.textContent ?? "Solving";
window.step_ = () => Number(node("[aria-label=Step]").ariaValueNow);
window.press_ = (name) => node('[aria-label="' + name + '"]').click();
window.until_ = (done) => new Promise((resolve) => {
	const watcher = new MutationObserver(() => done() && (watcher.disconnect(), resolve(performance.now())));
	watcher.observe(document, {subtree: true, childList: true, attributes: true});
});
window.time_ = async (act, done) => { const start = performance.now(), end = until_(done); act(); return await end - start };
window.ready_ = until_(() => document.getElementById("loading")?.hidden);
window.solved_ = until_(() => document.getElementById("loading")?.hidden && !status_().startsWith("Solving"));

function watchMemory() {
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => { const instance = await instantiate(...args); self.memory_ = instance.exports.mem; return instance };
	const channel = new BroadcastChannel("memory");
	channel.onmessage = ({data}) => data === "ask" && self.memory_ && !self.document && channel.postMessage(memory_.buffer.byteLength);
}
watchMemory();
window.Worker = class extends Worker {
	constructor(url) { super(URL.createObjectURL(new Blob(["(" + watchMemory + ")(); importScripts('" + url + "')"]))) }
};
window.allMemory_ = async () => {
	let total = memory_.buffer.byteLength;
	const channel = new BroadcastChannel("memory");
	channel.onmessage = ({data}) => total += data;
	channel.postMessage("ask");
	await new Promise((resolve) => setTimeout(resolve, 1000));
	channel.close();
	return total;
};
`

// open loads a document, or the first example, with animation on.
func (b *bench) open(d *document.Document) *drive.Page {
	p := b.browser.Open(b, drive.Projector)
	p.Prefer()
	p.Before(probes)
	if d == nil {
		return p.Load(b.url)
	}
	return p.Load(b.url + "#" + document.Link(d))
}

func show(p *drive.Page, d *document.Document) {
	p.Do(`location.hash = "` + document.Link(d) + `"`)
	p.Until(`location.hash === ""`)
	p.Ready()
	p.Frames(5)
}

func drawn(problem string, method solve.Method, k int, g *graph.Graph, positions []graph.Point) *document.Document {
	g.RandomWeights(100, 1)
	return &document.Document{Problem: problem, Method: method, K: k, Graph: document.Drawing{Graph: *g, Positions: positions}}
}

func (b *bench) sizes() {
	for _, program := range []struct {
		name   string
		target float64
	}{{"app", 7}, {"worker", 4}} {
		files, _ := filepath.Glob(filepath.Join(b.dist, "site", program.name+"-*"))
		info, err := os.Stat(files[0])
		b.check(err)
		report("The "+program.name+", gzipped", float64(info.Size())/1e6, program.target, " MB")
	}
}

func (b *bench) startUp() {
	p := b.open(nil)
	p.Until("navigator.serviceWorker.controller")
	var ready, solved []float64
	for range 5 {
		p.Reload()
		ready, solved = append(ready, drive.Eval[float64](p, "ready_")/1000), append(solved, drive.Eval[float64](p, "solved_")/1000)
	}
	report(fmt.Sprintf("Ready for input from the cache, median of 5 (the first run is there at %.2f s)", percentile(solved, 50)), percentile(ready, 50), 2, " s")
}

func frameTimes(p *drive.Page, during func()) []float64 {
	p.Do("repsets.frames.length = 0")
	during()
	return drive.Eval[[]float64](p, "repsets.frames")
}

func (b *bench) frames() {
	p := b.open(nil)
	p.Choose("Speed", "2×")
	p.Choose("Step by", "every step")
	p.Press("gridcell", "~^p = 4, a")
	times := frameTimes(p, func() {
		p.Keys(" ")
		p.Do("while (repsets.frames.length < 300) await new Promise(r => setTimeout(r, 500))")
		p.Keys(" ")
	})
	report(fmt.Sprintf("Update + Draw while an example plays, %s: p95 of %d frames (median %.1f ms)", b.drawing, len(times), percentile(times, 50)), percentile(times, 95), 4, " ms")

	grid, positions := graph.Grid(25, 40)
	show(p, drawn("cheap-path", solve.Auto, 5, grid, positions))
	canvas := p.Find("application", "Graph editor")
	path := []drive.Point{canvas.At(0.01, 0.01)}
	for i := range 200 {
		path = append(path, canvas.At(0.05+float64(i%20)/200, 0.05+float64(i%13)/200))
	}
	times = frameTimes(p, func() { p.Drag(path...) })
	report(fmt.Sprintf("Update + Draw while 1,000 vertices are panned, %s: p95 of %d frames (median %.1f ms)", b.drawing, len(times), percentile(times, 50)), percentile(times, 95), 12, " ms")
}

func (b *bench) idle() {
	p := b.open(nil)
	p.Frames(60)
	report("Frames drawn by an idle page, of 120", float64(len(frameTimes(p, func() { p.Frames(120) }))), 0, "")
}

// rerun times a press that starts a run, until that run's step is in the mirror.
func rerun(p *drive.Page, name string) float64 {
	return drive.Eval[float64](p, fmt.Sprintf(`time_(() => press_(%q), () => !status_().startsWith("Solving"))`, name))
}

func (b *bench) edits() {
	files, _ := filepath.Glob(filepath.Join("assets", "examples", "*.json"))
	p := b.open(nil)
	var times []float64
	for _, file := range files {
		data, err := os.ReadFile(file)
		b.check(err)
		d, err := document.Decode(data)
		b.check(err)
		show(p, d)
		rerun(p, "None")
		p.Frames(10)
		times = append(times, rerun(p, "Undo"))
	}
	report(fmt.Sprintf("From an edit to the new run's first step, slowest of %d examples (median %.0f ms)", len(times), percentile(times, 50)), slices.Max(times), 100, " ms")
}

func (b *bench) smallRuns() {
	p, slowest, which := b.open(nil), 0.0, ""
	for _, problem := range []string{"cheap-path", "cycle", "long-cycle"} {
		complete, positions := graph.Complete(12)
		show(p, drawn(problem, solve.Auto, 6, complete, positions))
		for _, method := range []string{"Witness", "Separating", "Linear", "None"} {
			if seconds := rerun(p, method) / 1000; seconds > slowest {
				slowest, which = seconds, problem+" by "+strings.ToLower(method)
			}
		}
	}
	report("k = 6 on 12 vertices with all edges, slowest problem and method ("+which+")", slowest, 1, " s")
}

func (b *bench) jumps() {
	p := b.open(drawn("cheap-path", solve.Witness, 14, graph.Random(200, 800, false, 1), nil))
	p.Find("option", "~^vertex")
	steps, slider := strings.TrimPrefix(p.Step("1 / "), "step 1 / "), p.Find("slider", "Step")
	if len(steps) < len("1,000,000") {
		b.Fatalf("the long run has only %s steps", steps)
	}
	var times []float64
	for i := range 40 {
		p.Frames(5)
		p.Do(`const from = step_(); window.jump_ = until_(() => step_() !== from); addEventListener("pointerdown", () => window.down_ = performance.now(), {capture: true, once: true})`)
		p.Click(slider.At(0.03+0.94*float64(i*17%40)/40, 0.5))
		times = append(times, drive.Eval[float64](p, "jump_.then(end => end - down_)"))
	}
	report(fmt.Sprintf("A jump in a run of %s steps, %s: slowest of 40 (median %.0f ms)", steps, b.drawing, percentile(times, 50)), slices.Max(times), 100, " ms")
}

func (b *bench) memory() {
	p := b.open(nil)
	hundred := func() float64 {
		for range 50 {
			rerun(p, "Increase k")
			rerun(p, "Decrease k")
		}
		return drive.Eval[float64](p, "allMemory_()") / (1 << 20)
	}
	// The first two hundred fill the undo history, and let the heaps reach their working size.
	first, second, third := hundred(), hundred(), hundred()
	report(fmt.Sprintf("Growth of page and worker over a third hundred edits and runs (%.0f, %.0f and %.0f MB after each)", first, second, third), 100*(third-second)/second, 5, " %")
}

func (b *bench) yeast() {
	if b.data == "" {
		return
	}
	file, err := filepath.Abs(filepath.Join(b.data, "paths", "yeast.graph"))
	b.check(err)
	p := b.open(nil)
	p.Fill("k", "9")
	p.Do(`window.answer_ = until_(() => status_().includes("0.38316")); addEventListener("change", () => window.picked_ = performance.now(), {capture: true})`)
	p.Upload(file)
	fmt.Printf("| The yeast network with k = 9, from picking the file to 0.38316 | %.2f s | | |\n", drive.Eval[float64](p, "answer_.then(end => end - picked_)")/1000)
}
