// The service worker. It stores one release whole and serves it with the
// network off. `release` and unpack.js are written above this script when the site is packed.

// Several copies of the site may share an origin.
const prefix = `repsets ${registration.scope} `;
const current = prefix + release.id;

// Not every host has a directory index, so the page goes by its full name.
const page = "index.html";

// Gives a copy, because a page may not be answered with a response that was redirected.
async function download(file) {
  const response = await fetch(file.name, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${file.name} is missing`);
  const body = await response.blob();
  if (file.name === page && !(await body.text()).includes(release.id)) throw new Error("the page is of another release");
  if (!file.name.endsWith(".bin")) return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
  // The programs are stored unpacked, so that the browser can compile them straight from here.
  const program = await new Response(await unpacked(body, file)).blob();
  return new Response(program, { headers: { "Content-Type": "application/wasm", "RepSets-Unpacked": "yes" } });
}

// Nothing is stored until every file has come, so a host caught halfway
// through an upload leaves the stored release in place.
async function store({ replace }) {
  const responses = await Promise.all(release.files.map(download));
  if (replace) await caches.delete(current); // This makes it the newest for tidy, even after a return to an older release.
  const cache = await caches.open(current);
  await Promise.all(release.files.map(({ name }, i) => cache.put(name, responses[i])));
}

// A browser that is short of space, or another page of the origin, may clear the cache and leave this worker in place.
async function refill() {
  const stored = await Promise.all(release.files.map(({ name }) => caches.match(name, { cacheName: current })));
  if (!stored.every(Boolean)) await store({ replace: false });
}

// The release before this one stays, for a page that is still loading it.
async function tidy() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request) {
  const path = request.url.split(/[?#]/)[0];
  const isPage = path === registration.scope || path === registration.scope + page;
  const stored = await caches.match(isPage ? page : request, { cacheName: current });
  return stored ?? (await caches.match(request)) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(store({ replace: true }).then(() => skipWaiting())));
addEventListener("activate", (event) => event.waitUntil(tidy()));
addEventListener("message", (event) => {
  event.source.postMessage(release.id);
  event.waitUntil(refill().catch(() => {})); // The next visit tries again.
});
addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(registration.scope)) event.respondWith(answer(event.request));
});
