import createRuntime from "../go-runtime.js";
import { compile } from "./assets.js";
import { WorkerQueue } from "./worker-queue.js";

/** @import { Action, Replies } from "../generated/studio.js" */
/** @import { Core, Frame, State } from "../types.js" */

/**
 * Sends an action, and perhaps a file's bytes. A tool's reply is not known to the studio, so its caller names the type.
 *
 * @typedef {<Sent extends Action, ToolReply = unknown>(action: Sent, data?: Uint8Array) =>
 *   unknown extends Replies[Sent["type"]] ? ToolReply : Replies[Sent["type"]]} Send
 */

/**
 * Go cannot throw, so it returns an Error.
 *
 * @param {Core} core
 * @returns {Core}
 */
function throwing(core) {
  /** @param {[string, Function]} entry */
  const wrap = ([name, call]) => [
    name,
    (/** @type {unknown[]} */ ...args) => {
      const result = call(...args);
      if (result instanceof Error) throw result;
      return result;
    },
  ];
  return Object.fromEntries(Object.entries(core).map(wrap));
}

/** The page's only connection to the studio, which owns the state: actions go in, frames come out. */
export class App {
  /** @type {Core} */
  #core;
  /** @type {WorkerQueue[]} */
  #queues;
  /** @type {Set<(state: State, frame: Frame) => void>} */
  #listeners = new Set();
  /** @type {(() => void) | undefined} */
  #cancelFrame;
  #visible = true;

  /** The state in the latest frame. */
  state = /** @type {State} */ ({});

  static async start() {
    const module = await compile("solver.wasm");
    const go = new (createRuntime(globalThis))();
    go.run(await WebAssembly.instantiate(module, go.importObject));
    return new App(throwing(globalThis.knapfrontEngine), module);
  }

  /**
   * @param {Core} core
   * @param {WebAssembly.Module} module
   */
  constructor(core, module) {
    const host = { core, module, changed: () => this.#changed() };
    this.#core = core;
    this.#queues = [new WorkerQueue("solve", [250, 1000], host), new WorkerQueue("task", [60, 60], host)];
  }

  /** Carries out an action and returns its reply. On an error it throws, and nothing has changed. @type {Send} */
  dispatch = (action, data) => {
    const reply = this.ask(action, data);
    this.#changed();
    return /** @type {never} */ (reply);
  };

  /** As `dispatch`, for an action that changes nothing. @type {Send} */
  ask = (action, data) => {
    const reply = this.#core.dispatch(performance.now(), JSON.stringify(action), data);
    return typeof reply === "string" ? JSON.parse(reply) : reply;
  };

  /**
   * Changes view settings. An empty value restores the default.
   *
   * @param {Record<string, string | number>} settings
   */
  set(settings) {
    const set = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, String(value)]));
    this.dispatch({ type: "view", set });
  }

  /**
   * Calls a listener with every frame from now on. Returns a function that stops it.
   *
   * @param {(state: State, frame: Frame) => void} listener
   */
  onFrame(listener) {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /**
   * Resolves once the answer is for the current instance, and rejects if the solver gives up on it.
   *
   * @returns {Promise<void>}
   */
  settled() {
    return new Promise((resolve, reject) => {
      const stop = this.onFrame(({ current, failed, failure }) => {
        if (current || failed) stop();
        if (current) resolve();
        else if (failed) reject(new Error(`the solver stopped: ${failure}`));
      });
      this.#requestFrame();
    });
  }

  /** Brings `state` and the picture up to date now, if a frame is due. */
  flush() {
    if (this.#cancelFrame) this.#frame();
  }

  /**
   * Off screen a browser withholds animation frames, but scripts still wait for results.
   *
   * @param {boolean} visible
   */
  setVisible(visible) {
    this.#visible = visible;
    this.flush();
  }

  #changed() {
    for (const queue of this.#queues) queue.sync();
    this.#requestFrame();
  }

  #requestFrame() {
    if (this.#cancelFrame) return;
    const run = () => this.#frame();
    const request = this.#visible ? requestAnimationFrame(run) : 0;
    // A frame under display: none is not even told that it is out of sight.
    const timer = setTimeout(run, this.#visible ? 250 : 16);
    this.#cancelFrame = () => {
      cancelAnimationFrame(request);
      clearTimeout(timer);
    };
  }

  #frame() {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
    const frame = this.#core.frame(performance.now());
    this.state = JSON.parse(frame.state);
    if (frame.moving) this.#requestFrame();
    // Time alone can make a job due: the full solve once a drag rests.
    for (const queue of this.#queues) queue.sync();
    for (const listener of this.#listeners) listener(this.state, frame);
  }
}
