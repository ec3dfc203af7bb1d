// The JavaScript half of the adapter in internal/workers.
import program from "./edge.wasm";
import createRuntime from "./go-runtime.js";

/**
 * @typedef {{method: string, url: string, headers: string[][], body: Uint8Array, whole: boolean}} GoRequest
 * @typedef {{status: number, headers: [string, string][], body: Uint8Array<ArrayBuffer>}} GoResponse
 * @typedef {(request: GoRequest) => GoResponse | undefined} Handle
 */

/** More than the handler accepts, so that the refusal is the handler's own, and far less than a Worker's memory. */
const bodyLimit = 4 << 20;

/** @type {Handle | undefined} */
let running;

/** Starts Go within a request, since a Worker may not draw random numbers or set timers before one. */
function start() {
  /** @type {{handle?: Handle}} */
  const scope = {};
  const go = new (createRuntime(scope))();
  go.run(new WebAssembly.Instance(program, go.importObject));
  return scope.handle;
}

/** @param {Request} request */
async function readBody(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size <= bodyLimit) chunks.push(chunk);
  }
  return { body: new Uint8Array(await new Blob(chunks).arrayBuffer()), whole: size <= bodyLimit };
}

export default {
  /** @param {Request} request */
  async fetch(request) {
    const call = {
      method: request.method,
      url: request.url,
      headers: [...request.headers],
      ...(await readBody(request)),
    };
    // An instance is kept only if it answers: one that panicked or was stopped midway cannot be trusted.
    const handle = running ?? start();
    running = undefined;
    const response = handle?.(call);
    if (!response) throw new Error("The Go program stopped.");
    running = handle;
    return new Response(response.body.length > 0 ? response.body : null, response);
  },
};
