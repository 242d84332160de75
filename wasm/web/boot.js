// Starts the page. `release`, unpack.js, programs.js and turn.js are written above this script when the site is packed.

const loading = document.getElementById("loading");
const bar = loading.querySelector("progress");

function say(message, { busy = false } = {}) {
  loading.hidden = false;
  loading.querySelector("p").textContent = message;
  bar.hidden = !busy;
}

function fail(message) {
  say(message);
  loading.setAttribute("role", "alert");
}

// ebiten reads the device scale once and sizes its canvas from the body. So it
// runs at scale 1 on a body measured in device pixels, and the canvas is shown
// at the size of the page.
function fit() {
  const { clientWidth, clientHeight, style } = document.documentElement;
  const width = Math.max(1, Math.round(clientWidth * devicePixelRatio));
  const height = Math.max(1, Math.round(clientHeight * devicePixelRatio));
  style.setProperty("--pixels-x", width + "px");
  style.setProperty("--pixels-y", height + "px");
  style.setProperty("--page-x", width / devicePixelRatio + "px");
  style.setProperty("--page-y", height / devicePixelRatio + "px");
}

async function loadSolver() {
  const module = await compile(release.worker);
  const source = ["runtime", "worker"].map((id) => document.getElementById(id).textContent).join("\n");
  return { module, url: URL.createObjectURL(new Blob([source], { type: "text/javascript" })) };
}

let solver;

// What the Go side calls. spawn returns at once; messages wait until the solver has loaded.
window.repsets = {
  frames: [], // milliseconds spent on each of the latest frames
  spawn(receive) {
    let stopped = false;
    const deliver = (message) => stopped || receive(message);
    const crash = (error) => deliver({ id: 0, op: "crashed", body: new TextEncoder().encode(error.message ?? "it could not start") });
    const worker = (solver ??= loadSolver()).then(({ module, url }) => {
      const w = new Worker(url);
      w.onmessage = (event) => deliver(event.data);
      w.onerror = crash;
      w.postMessage(module);
      return w;
    });
    worker.catch((error) => {
      solver = undefined; // the next run tries again
      crash(error);
    });
    const use = (f) => void worker.then(f, () => {});
    return {
      postMessage: (message) => use((w) => w.postMessage(message, [message.body.buffer])),
      terminate() {
        stopped = true;
        use((w) => w.terminate());
      },
    };
  },
};

function keepOffline() {
  if (!release.site || !isSecureContext) return;
  try {
    // A new release may have been stored before this page got here, so its service worker is asked which one it has.
    // The question also makes it look whether its cache is still whole.
    const workers = navigator.serviceWorker;
    workers.onmessage = ({ data }) => data !== release.id && dispatchEvent(new Event("repsets-update"));
    (workers.oncontrollerchange = () => workers.controller?.postMessage("release"))();
    workers.register("sw.js").then((registration) => workers.controller && registration.update()).catch(() => {});
  } catch {
    // A sandboxed frame has no service workers, and works without.
  }
}

function hasWebGL2() {
  const gl = document.createElement("canvas").getContext("webgl2");
  gl?.getExtension("WEBGL_lose_context")?.loseContext();
  return Boolean(gl);
}

async function boot() {
  if (!window.WebAssembly || !window.DecompressionStream) {
    return fail("RepSets needs a newer browser: this one lacks WebAssembly or DecompressionStream.");
  }
  await waitForTurn();
  say("Loading…", { busy: true });
  const compiled = compile(release.app, (done) => (bar.value = 0.9 * Math.min(done, 1)));
  if (!hasWebGL2()) {
    compiled.catch(() => {});
    return fail("RepSets draws with WebGL2, which this browser does not offer. Turn on hardware acceleration in its settings, or try another browser.");
  }
  // ebiten asks for gamepads in every frame, which throws where a Permissions-Policy forbids them. RepSets uses none.
  navigator.getGamepads = () => [];
  fit();
  addEventListener("resize", fit);
  const go = new Go();
  const module = await compiled;
  // The solver loads while the page starts. If that fails, the first run tries again and says so.
  (solver = loadSolver()).catch(() => (solver = undefined));
  const instance = await WebAssembly.instantiate(module, go.importObject);
  bar.value = 1;
  const running = go.run(instance);
  keepOffline();
  await running;
  fail("RepSets has stopped. Reload the page to go on from your last autosave.");
}

boot().catch((error) => fail(`RepSets could not load: ${error.message}`));
