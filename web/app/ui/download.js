/** Milliseconds that a download is given to start before its data is released. */
const grace = 60_000;

/**
 * Saves data as a file on the reader's device.
 *
 * @param {string} name
 * @param {BlobPart} data
 * @param {string} type a media type, such as "text/csv"
 */
export function download(name, data, type) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([data], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), grace);
}
