// The SCORM 1.2 run-time API of the course system around this page.

/**
 * @typedef {object} Api
 * @property {(empty: "") => unknown} LMSInitialize
 * @property {(empty: "") => unknown} LMSCommit
 * @property {(empty: "") => unknown} LMSFinish
 * @property {(name: string) => unknown} LMSGetValue
 * @property {(name: string, value: string) => unknown} LMSSetValue
 * @property {() => unknown} LMSGetLastError
 * @property {(code: string) => unknown} LMSGetErrorString
 */

/**
 * A window and those around it, the nearest first.
 *
 * @param {Window | null} inner
 * @returns {Window[]}
 */
const withAncestors = (inner) => (inner ? [inner, ...(inner.parent === inner ? [] : withAncestors(inner.parent))] : []);

/**
 * Looks in the frames around the page, then in any window that opened one of them.
 *
 * @returns {Api | undefined}
 */
export function findApi() {
  const windows = withAncestors(window);
  for (const candidate of windows) {
    try {
      // Share's preview, or a tab that a package opened, must not take over that package's session.
      if (candidate !== window && "knapfront" in candidate) return undefined;
      const api = Reflect.get(candidate, "API");
      if (api?.LMSInitialize) return api;
    } catch {
      // It belongs to another origin.
    }
    windows.push(...withAncestors(candidate.opener).filter((other) => !windows.includes(other)));
  }
  return undefined;
}

/** One visit by a student. A method throws if the course system refuses. */
export class Session {
  #api;
  #started = performance.now();
  /** What the course system already has. @type {Map<string, string>} */
  #sent = new Map();

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    const refusal = String(api.LMSInitialize("")) === "true" ? undefined : this.#lastError();
    // After a reload some course systems refuse to start again, as the session is still running.
    if (refusal && !this.get("cmi.core.lesson_status")) throw refusal;
  }

  /** @param {string} name */
  get(name) {
    const value = String(this.#api.LMSGetValue(name) ?? "");
    return Number(this.#api.LMSGetLastError()) === 0 ? value : "";
  }

  /**
   * Sends the values that have changed, and has them stored. One that is refused does not hold up the others.
   *
   * @param {Record<string, string>} values
   */
  save(values) {
    const changed = Object.entries(values).filter(([name, value]) => this.#sent.get(name) !== value);
    if (changed.length === 0) return;
    let refusal;
    for (const [name, value] of [...changed, ["cmi.core.session_time", this.#elapsed()]]) {
      if (String(this.#api.LMSSetValue(name, value)) !== "true") refusal ??= this.#lastError();
    }
    if (String(this.#api.LMSCommit("")) !== "true") refusal ??= this.#lastError();
    if (refusal) throw refusal;
    for (const [name, value] of changed) this.#sent.set(name, value);
  }

  finish() {
    this.#api.LMSSetValue("cmi.core.session_time", this.#elapsed());
    this.#api.LMSFinish("");
  }

  /** As HH:MM:SS. */
  #elapsed() {
    const seconds = (performance.now() - this.#started) / 1000;
    const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  }

  #lastError() {
    const code = String(this.#api.LMSGetLastError());
    return new Error(`error ${code}: ${this.#api.LMSGetErrorString(code) || "no cause given"}`);
  }
}
