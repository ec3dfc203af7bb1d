import { embedded } from "./dom.js";

/**
 * Storage may be refused or full, and an embedded page stores nothing. Then the result is undefined.
 *
 * @template Result
 * @param {() => Result} use
 */
export function withStorage(use) {
  try {
    return embedded ? undefined : use();
  } catch {
    return undefined;
  }
}
