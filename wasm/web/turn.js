// Decides when the page may start. A browser has only about 16 WebGL contexts, and takes
// the oldest away to make another. ebiten answers that by reloading the page, so
// frames that all started at once would take each other's contexts for ever.

const framed = window !== top;

// What the last loss of the context left for this load: "retry", "pause" or nothing.
// It is added to the window's name, because a sandboxed frame keeps neither storage nor history.state over a reload.
const lossMark = " repsets-after-loss:";
const [ownName, afterLoss] = window.name.split(lossMark);

function noteLoss() {
  const again = Boolean(afterLoss) && Date.now() - performance.timeOrigin < 60_000;
  window.name = ownName + lossMark + (framed || again ? "pause" : "retry");
}

// Resolves at a click, or when the page comes into sight. One that is
// paused in plain sight waits until the reader has left it and come back.
function invitation(paused) {
  const button = loading.querySelector("button");
  let observer;
  return new Promise((resolve) => {
    button.hidden = false;
    button.onclick = resolve;
    let mayStart = !paused;
    observer = new IntersectionObserver((entries) => {
      const seen = entries.at(-1).isIntersecting;
      if (seen && mayStart) resolve();
      if (!seen) mayStart = true;
    });
    observer.observe(document.documentElement);
  }).finally(() => {
    observer.disconnect();
    button.hidden = true;
  });
}

async function waitForTurn() {
  addEventListener("webglcontextlost", noteLoss, { capture: true });
  if (afterLoss) window.name = ownName;
  const paused = afterLoss === "pause";
  if (!framed && !paused) return;
  say(paused ? "Paused, because the browser needed its graphics elsewhere." : "");
  await invitation(paused);
}
