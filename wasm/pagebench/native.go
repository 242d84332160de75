package main

import (
	"fmt"
	"math"
	"reflect"
	"runtime"
	"runtime/debug"
	"strconv"

	"github.com/goccy/go-json"

	"repsets/core/graph"
	"repsets/core/session"
	"repsets/core/session/server"
	"repsets/core/solve"
	"repsets/wasm/internal/drive"
)

func requests() []solve.Request {
	weighted := func(g *graph.Graph) *graph.Graph { g.RandomWeights(100, 1); return g }
	random := weighted(graph.Random(200, 800, false, 1))
	grid := func(rows, columns int) *graph.Graph { g, _ := graph.Grid(rows, columns); return weighted(g) }
	ring, _ := graph.Cycle(7)
	every := func(step, n int) (terminals []int) {
		for v := 0; v < n; v += step {
			terminals = append(terminals, v)
		}
		return terminals
	}
	return []solve.Request{
		{Problem: "cheap-path", Method: solve.Witness, K: 11, Graph: random},
		{Problem: "cheap-path", Method: solve.Separating, K: 7, Graph: random},
		{Problem: "cheap-path", Method: solve.Linear, K: 8, Graph: random},
		{Problem: "subgraph", Method: solve.Witness, Pattern: ring, Graph: graph.Random(400, 1400, false, 1)},
		{Problem: "steiner-tree", Method: solve.Linear, Graph: grid(7, 60), Terminals: every(5, 420)},
		{Problem: "steiner-tree", Method: solve.Auto, Graph: grid(70, 70), Terminals: every(37, 4900)},
		{Problem: "hamiltonian-cycle", Method: solve.Linear, Graph: grid(8, 40)},
	}
}

// askWorker has the page's own worker answer a request several times over.
const askWorker = `new Promise((resolve, reject) => {
	const results = [], ask = () => worker.postMessage({id: 1, op: "solve", body: new TextEncoder().encode(%s)});
	const worker = repsets.spawn(({op, body}) => {
		const text = new TextDecoder().decode(body);
		if (op === "progress") return;
		if (op !== "answer") return reject(new Error(text));
		if (results.push(text.slice(0, text.indexOf(',"outline":')) + "}") < %d) return ask();
		worker.terminate();
		resolve(results);
	});
	ask();
})`

const tries = 3

// againstNative runs the same traced solves in the page's worker and here, on one core.
func (b *bench) againstNative() {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	defer debug.SetGCPercent(debug.SetGCPercent(300)) // as in the worker
	p := b.open(nil)
	for _, req := range requests() {
		body, err := json.Marshal(&req)
		b.check(err)
		var answers []string
		for range tries {
			server.New().Ask(string(session.Solve), body, func(kind string, body []byte) {
				if kind != session.Progressed {
					answers = append(answers, string(body))
				}
			})
		}
		native, nativeSeconds := b.fastest(answers)
		inPage, pageSeconds := b.fastest(drive.Eval[[]string](p, fmt.Sprintf(askWorker, strconv.Quote(string(body)), tries)))
		if !reflect.DeepEqual(native, inPage) || native.Problem != req.Problem {
			b.Fatalf("%s by %s gives %+v natively, but %+v in the page", req.Problem, req.Method, native, inPage)
		}
		report(fmt.Sprintf("wasm ÷ native, %s by %s (%.2f s ÷ %.2f s), results identical", req.Problem, req.Method, pageSeconds, nativeSeconds), pageSeconds/nativeSeconds, 3, "×")
	}
}

// fastest is the result, with its time taken out, and the least time.
func (b *bench) fastest(answers []string) (result solve.Result, seconds float64) {
	seconds = math.Inf(1)
	for _, answer := range answers {
		var solved session.Solved
		b.check(json.Unmarshal([]byte(answer), &solved))
		result, seconds = solved.Result, min(seconds, solved.Result.Stats.Seconds)
	}
	result.Stats.Seconds = 0
	return result, seconds
}
