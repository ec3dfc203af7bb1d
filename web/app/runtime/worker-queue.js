import { startGoWorker } from "./go-worker.js";

/** @import { Core } from "../types.js" */

/** @param {Uint8Array} request */
function work(request) {
  globalThis.knapfrontEngine.work(request, (message) => postMessage(message, { transfer: [message.buffer] }));
}

/** After a job this long, in milliseconds, the worker is replaced: WebAssembly never gives memory back. */
const longJob = 1500;

/** Keeps one Web Worker on the job that the studio wants done. */
export class WorkerQueue {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{id: number, startedAt: number} | undefined} */
  #job;
  #timer = 0;

  /**
   * @param {Parameters<Core["wanted"]>[0]} name
   * @param {[number, number]} gracePeriod the least and most milliseconds that an outdated job may run. Between them
   *   it follows how long jobs take, so that a steady drag still sees results.
   * @param {{core: Core, module: WebAssembly.Module, changed: () => void}} host
   */
  constructor(name, gracePeriod, host) {
    this.name = name;
    this.bounds = gracePeriod;
    this.gracePeriod = gracePeriod[0];
    this.host = host;
  }

  /** @param {number} duration of the last job, whether it finished or not */
  #adaptGracePeriod(duration) {
    this.gracePeriod = Math.min(Math.max(2 * duration, this.bounds[0]), this.bounds[1]);
  }

  #ensureWorker() {
    if (this.#worker) return this.#worker;
    const worker = startGoWorker(this.host.module, work);
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.#worker) this.#receive({ crashed: event.message || "it could not start" });
    };
    this.#worker = worker;
    return worker;
  }

  sync() {
    const { core } = this.host;
    const wanted = core.wanted(this.name);
    clearTimeout(this.#timer);
    if (this.#job?.id === wanted) return;
    if (this.#job) {
      const left = this.#job.startedAt + this.gracePeriod - performance.now();
      if (left > 0) {
        this.#timer = setTimeout(() => this.sync(), left);
        return;
      }
      this.#adaptGracePeriod(this.gracePeriod);
      this.#stop();
    }
    if (wanted) this.#start(wanted);
  }

  /** @param {number} id */
  #start(id) {
    this.#job = { id, startedAt: performance.now() };
    const request = this.host.core.start(this.#job.startedAt, this.name);
    try {
      this.#ensureWorker().postMessage(request, [request.buffer]);
    } catch (error) {
      this.#receive({ crashed: String(error) });
    }
  }

  #stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#job = undefined;
  }

  /** @param {Uint8Array | {crashed: string}} message */
  #receive(message) {
    const { core, changed } = this.host;
    const job = this.#job;
    const now = performance.now();
    if ("crashed" in message) {
      if (job) core.crashed(now, this.name, job.id, message.crashed);
      this.#stop();
    } else if (job && core.deliver(now, this.name, job.id, message)) {
      this.#job = undefined;
      this.#adaptGracePeriod(now - job.startedAt);
      if (now - job.startedAt > longJob) this.#stop();
    }
    changed();
  }
}
