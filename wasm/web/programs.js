// Gets the two WebAssembly programs, from the site or from this very file, and compiles them.

function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]);
}

function wasmResponse(stream) {
  return new Response(stream, { headers: { "Content-Type": "application/wasm" } });
}

async function fromThisFile(program) {
  const inline = document.getElementById(program.name);
  inline.remove();
  return wasmResponse(await unpacked(decode(inline.textContent), program));
}

async function fromHost(program, progress) {
  const disconnected = () => {
    throw new Error(`${program.name} did not arrive. Check the connection and reload the page.`);
  };
  const response = await fetch(program.name).catch(disconnected);
  if (!response.ok) throw new Error(`the host answered with status ${response.status} for ${program.name}.`);
  if (response.headers.has("RepSets-Unpacked")) return response;

  const reader = response.body.getReader();
  const chunks = [];
  let received = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(disconnected);
    if (done) return wasmResponse(await unpacked(new Blob(chunks), program));
    chunks.push(value);
    received += value.length;
    progress(received / program.size);
  }
}

// The site has each program a second time, as a script that sets `program` on its own element.
async function fromScript(program) {
  const script = document.createElement("script");
  script.src = program.script;
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = reject;
    document.head.append(script);
  }).finally(() => script.remove());
  return wasmResponse(await unpacked(decode(script.program), program));
}

// A sandboxed frame may not fetch from a host that sends no CORS headers, but it may load a script.
// Nor is a script harmed by a host that rewrites line ends. If it fails too, the first fault is the one to tell.
async function fromSite(program, progress) {
  try {
    return await fromHost(program, progress);
  } catch (fault) {
    return fromScript(program).catch(() => Promise.reject(fault));
  }
}

async function compile(program, progress = () => {}) {
  const response = release.site ? await fromSite(program, progress) : await fromThisFile(program);
  return WebAssembly.compileStreaming(response);
}
