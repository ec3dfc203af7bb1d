/**
 * Fetches a file of the site. In an offline bundle the files are inside the page, gzipped.
 *
 * @param {string} name
 * @returns {Promise<Response>}
 */
export async function fetchAsset(name) {
  const inlined = document.querySelector(`script[data-asset="${CSS.escape(name)}"]`);
  if (inlined) {
    const packed = await fetch(`data:application/gzip;base64,${inlined.textContent}`);
    return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
  }
  const response = await fetch(name).catch(() => {
    throw new Error(`${name} could not be downloaded`);
  });
  if (!response.ok) throw new Error(`${name} could not be downloaded (HTTP ${response.status})`);
  return response;
}

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const compiled = new Map();

/**
 * Compiles a WebAssembly file of the site, once. After a failure the next call tries again.
 *
 * @param {string} name
 */
export function compile(name) {
  const module = compiled.get(name) ?? download(name);
  compiled.set(name, module);
  module.catch(() => compiled.delete(name));
  return module;
}

/** @param {string} name */
async function download(name) {
  const response = await fetchAsset(name);
  // Streaming insists on this type, which some course hosts do not send.
  const streams = response.headers.get("Content-Type") === "application/wasm";
  try {
    return await (streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer()));
  } catch (cause) {
    if (cause instanceof WebAssembly.CompileError) throw new Error(`the browser refused ${name}: ${cause.message}`);
    throw new Error(`${name} could not be downloaded in full`, { cause });
  }
}

/**
 * What an offline bundle opens with, or null on the site.
 *
 * @returns {{link: string, instance: string | null, lesson: string | null} | null}
 */
export function bundledStart() {
  return JSON.parse(document.getElementById("knapfront-start")?.textContent ?? "null");
}

/** An offline page as it was before any script changed it. It has no files to fetch, but can copy itself. */
export const originalPage = bundledStart() && /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/**
 * Awaits an `import()`, which the site builder makes a download of its own, and words its failure for the reader.
 * A browser may remember that failure until the page is loaded again.
 *
 * @template Module
 * @param {Promise<Module>} importing
 */
export const onDemand = (importing) =>
  importing.catch((cause) => {
    throw new Error("part of knapfront could not be downloaded. Check the connection, and reload the page", { cause });
  });
