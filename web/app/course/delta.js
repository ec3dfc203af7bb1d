// The difference between two texts of an instance, which have a line for each item.

/** Parts of the new text in order: its own words, or the start and the length of a stretch of the old one. @typedef {(string | [number, number])[]} Delta */

/** @param {string} text */
const linesOf = (text) => text.match(/[^\n]+\n?|\n/g) ?? [];

/**
 * @param {string} before
 * @param {string} after
 */
export function deltaBetween(before, after) {
  /** @type {Delta} */
  const delta = [];
  /** Where the next line is expected in the old text. */
  let position = 0;
  /**
   * @param {number} start
   * @param {number} length
   */
  const copy = (start, length) => {
    const last = delta.at(-1);
    if (Array.isArray(last) && last[0] + last[1] === start) last[1] += length;
    else if (length > 0) delta.push([start, length]);
  };
  const kept = new Set(linesOf(before));
  for (const line of linesOf(after)) {
    if (kept.has(line)) {
      const ahead = before.indexOf(line, position);
      const start = ahead < 0 ? before.indexOf(line) : ahead;
      copy(start, line.length);
      position = start + line.length;
      continue;
    }
    const old = before.slice(position, before.indexOf("\n", position) + 1 || undefined);
    const shorter = Math.min(old.length, line.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === line[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === line.at(-1 - tail)) tail++;
    copy(position, head);
    delta.push(line.slice(head, line.length - tail));
    position += old.length;
    copy(position - tail, tail);
  }
  return delta;
}

/**
 * @param {string} before
 * @param {Delta} delta
 */
export const applyDelta = (before, delta) =>
  delta.map((part) => (typeof part === "string" ? part : before.slice(part[0], part[0] + part[1]))).join("");
