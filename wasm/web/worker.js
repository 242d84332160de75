// The start of a solver's Web Worker. boot.js puts Go's wasm_exec.js before it.
// The first message is the compiled module, and the rest are questions.
"use strict";

let started;

function crash(error) {
  postMessage({ id: 0, op: "crashed", body: new TextEncoder().encode(error.message ?? error) });
}

async function start(module) {
  const go = new Go();
  // Go's main sets `ask` before it first yields.
  go.run(await WebAssembly.instantiate(module, go.importObject)).then(() => crash("it ran out of memory"), crash);
}

onmessage = ({ data }) => {
  (started ? started.then(() => ask(data)) : (started = start(data))).catch(crash);
};
