// The programs are shipped gzipped, so a host needs neither to compress them nor
// to know their type. One that unpacks them on the way does no harm either.
async function unpacked(blob, { name, size }) {
  const start = await blob.slice(0, 4).text();
  if (start === "\0asm") return blob.stream();
  if (start[0] !== "\x1f" || blob.size !== size) throw new Error(`the host's copy of ${name} is damaged. Upload it again, as a binary file.`);
  return blob.stream().pipeThrough(new DecompressionStream("gzip"));
}
