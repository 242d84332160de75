// The service worker. It stores one release whole and serves it with the
// network off. `release` and unpack.js are written above this script when the site is packed.
"use strict";

// Several copies of the site may share an origin.
const prefix = `repsets ${registration.scope} `;
const current = prefix + release.id;

// A release is taken only if every file is the one it lists, so a host caught
// halfway through an upload leaves the stored release in place.
async function store() {
  const responses = await Promise.all(
    release.files.map(async ({ name, integrity }) => {
      const response = await fetch(name, { cache: "no-cache", integrity });
      if (!response.ok) throw new Error(`${name} is missing`);
      // Copies, because a page may not be answered with a response that was redirected.
      const body = await response.blob();
      if (!name.endsWith(".bin")) return [name, new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } })];
      // The programs are stored unpacked, so that the browser can compile them straight from here.
      const program = await new Response(await unpacked(body)).blob();
      return [name, new Response(program, { headers: { "Content-Type": "application/wasm", "RepSets-Unpacked": "yes" } })];
    }),
  );
  if (!(await responses[0][1].clone().text()).includes(release.id)) throw new Error("the page is of another release");
  await caches.delete(current);
  const cache = await caches.open(current);
  await Promise.all(responses.map(([name, response]) => cache.put(name, response)));
  await skipWaiting();
}

// The release before this one stays, for a page that is still loading it.
async function tidy() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request) {
  const path = request.url.split(/[?#]/)[0];
  const isPage = path === registration.scope || path === registration.scope + "index.html";
  const stored = await caches.match(isPage ? "./" : request, { cacheName: current });
  return stored ?? (await caches.match(request)) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(store()));
addEventListener("activate", (event) => event.waitUntil(tidy()));
addEventListener("message", (event) => event.source.postMessage(release.id));
addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(registration.scope)) event.respondWith(answer(event.request));
});
