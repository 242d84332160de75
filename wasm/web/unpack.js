// The programs are shipped gzipped, so a host needs neither to compress them nor
// to know their type. One that unpacks them on the way does no harm either.
async function unpacked(blob) {
  const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
  return first === 0x1f ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob.stream();
}
