import createRuntime from "../go-runtime.js";

/**
 * The body of a worker. Its first message is a compiled Go program, and `handle` gets the rest.
 *
 * @param {typeof createRuntime} runtime
 * @param {(data: never) => void} handle
 */
function serve(runtime, handle) {
  /** @type {Promise<void> | undefined} */
  let started;
  /** @param {WebAssembly.Module} module */
  const start = async (module) => {
    const go = new (runtime(globalThis))();
    // A Go program here ends only by a fatal error, such as running out of memory.
    const ended = () => postMessage({ crashed: "it ran out of memory or met an internal error" });
    go.run(await WebAssembly.instantiate(module, go.importObject))
      .catch(console.error)
      .then(ended);
  };
  globalThis.onmessageerror = () => postMessage({ crashed: "it could not receive its program" });
  globalThis.onmessage = async ({ data }) => {
    try {
      if (started) await started.then(() => handle(/** @type {never} */ (data)));
      else {
        started = start(data);
        await started;
      }
    } catch (error) {
      console.error(error);
      postMessage({ crashed: String(error) });
    }
  };
}

/** @type {Map<unknown, string>} */
const scripts = new Map();

/**
 * Starts a Go program in a Web Worker. A failure there arrives as a message `{crashed: cause}`.
 *
 * It is a classic worker made from a blob, the one kind that sandboxed frames and file:// pages allow. So `handle`
 * travels as source text, and can use nothing from its own module.
 *
 * @param {WebAssembly.Module} module
 * @param {(data: never) => void} handle
 */
export function startGoWorker(module, handle) {
  const source = () => new Blob([`(${serve})(${createRuntime}, ${handle})`], { type: "text/javascript" });
  const url = scripts.get(handle) ?? URL.createObjectURL(source());
  scripts.set(handle, url);
  const worker = new Worker(url);
  worker.postMessage(module);
  return worker;
}

/**
 * Starts a worker for one message, and resolves to its one reply.
 *
 * @template Reply
 * @param {WebAssembly.Module} module
 * @param {(data: never) => void} handle
 * @param {unknown} message
 * @returns {Promise<Reply>}
 */
export function askGoWorker(module, handle, message) {
  const worker = startGoWorker(module, handle);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) =>
      data.crashed ? reject(new Error(`a worker stopped: ${data.crashed}`)) : resolve(data);
    worker.onerror = () => reject(new Error("a worker could not start"));
    worker.postMessage(message);
  }).finally(() => worker.terminate());
}
