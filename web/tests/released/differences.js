/** Keys whose text is for people, and may be reworded. */
const prose = new Set(["correction", "error", "limit", "reason", "statement", "text"]);

const isObject = (value) => typeof value === "object" && value !== null;

/**
 * Lists where `now` breaks what a release gave. A `null` may become a value, an object may gain keys, a CSV line may
 * gain columns at its end, and prose may be reworded.
 */
export function differences(released, now, path = "") {
  const key = path.split(".").at(-1);
  if (released === null || released === now) return [];
  if (prose.has(key) && typeof released === "string" && typeof now === "string") return [];
  if (/\.csv\.\d+$/.test(path) && now?.startsWith(`${released},`)) return [];
  if (isObject(released) && isObject(now) && (!Array.isArray(released) || released.length === now.length)) {
    return Object.entries(released).flatMap(([key, value]) => differences(value, now[key], `${path}.${key}`));
  }
  return [`${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(now)}`];
}
