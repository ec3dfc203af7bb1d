// Writes a zip file. The browser compresses: a gzip stream holds the deflated data and the CRC-32 that a zip needs.

const gzipHeaderSize = 10;
const gzipTrailerSize = 8;
/** 1 January 2000, in the form of MS-DOS. A fixed date gives the same bytes for the same content. */
const date = (20 << 9) | (1 << 5) | 1;

/** @typedef {{data: Blob, checksum: number, size: number}} Deflated */

/**
 * @param {string} text
 * @returns {Promise<Deflated>}
 */
export async function deflate(text) {
  const plain = new Blob([text]);
  const gzip = await new Response(plain.stream().pipeThrough(new CompressionStream("gzip"))).blob();
  const trailer = new DataView(await gzip.slice(-gzipTrailerSize).arrayBuffer());
  return { data: gzip.slice(gzipHeaderSize, -gzipTrailerSize), checksum: trailer.getUint32(0, true), size: plain.size };
}

/** @param {number} value */
const uint16 = (value) => Uint8Array.of(value, value >>> 8);
/** @param {number} value */
const uint32 = (value) => Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);

/** @param {Record<string, Deflated>} files by name, in ASCII */
export function zip(files) {
  const [version, method] = [uint16(20), uint16(8)];
  let entries = new Blob();
  let directory = new Blob();
  for (const [name, { data, checksum, size }] of Object.entries(files)) {
    const sizes = [uint32(checksum), uint32(data.size), uint32(size), uint16(name.length), uint16(0)];
    const header = new Blob([version, uint16(0), method, uint16(0), uint16(date), ...sizes]);
    const noCommentOrAttributes = new Uint8Array(10);
    directory = new Blob([directory, "PK\x01\x02", version, header, noCommentOrAttributes, uint32(entries.size), name]);
    entries = new Blob([entries, "PK\x03\x04", header, name, data]);
  }
  const count = uint16(Object.keys(files).length);
  const end = ["PK\x05\x06", uint32(0), count, count, uint32(directory.size), uint32(entries.size), uint16(0)];
  return new Blob([entries, directory, ...end], { type: "application/zip" });
}
