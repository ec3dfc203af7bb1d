// The site's files, as the page gets them from a host or from inside an offline page.

/**
 * What an offline page opens with, or null on the site. `course` marks the page of a course package.
 *
 * @returns {{link: string, instance: string | null, lesson: string | null, course?: boolean} | null}
 */
export function bundledStart() {
  return JSON.parse(document.getElementById("knapfront-start")?.textContent ?? "null");
}

/** An offline page as it was before any script changed it. It has no files to fetch, but can copy itself. */
export const originalPage = bundledStart() && /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** @param {Response} response */
const gunzipped = (response) => response.body?.pipeThrough(new DecompressionStream("gzip"));

/**
 * The response, whatever its status. In an offline page the files are inside it, gzipped.
 *
 * @param {string} name
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function request(name, path, options) {
  const inlined = document.querySelector(`script[data-asset="${CSS.escape(name)}"]`);
  if (inlined) return new Response(gunzipped(await fetch(`data:application/gzip;base64,${inlined.textContent}`)));
  return fetch(path, options).catch(() => {
    throw new Error(`${name} could not be downloaded`);
  });
}

/**
 * @param {string} name
 * @param {Response} response
 */
function checked(name, response) {
  if (!response.ok) throw new Error(`${name} could not be downloaded (HTTP ${response.status})`);
  return response;
}

/**
 * Fetches a file whose name has no hash, so a cached copy is checked first.
 *
 * @param {string} name
 */
export const fetchAsset = async (name) => checked(name, await request(name, name, { cache: "no-cache" }));

/**
 * Fetches a WebAssembly program. Many hosts do not compress that type, so it asks for the site's own gzipped copy,
 * unless the browser cannot unpack it or the host refuses it.
 *
 * @param {string} name
 * @param {string} path of the plain file
 */
export async function fetchProgram(name, path) {
  let response = "DecompressionStream" in globalThis ? await request(name, `${path}.gz`) : undefined;
  if (!response || (response.status >= 400 && response.status < 500)) response = await request(name, path);
  // A host may label the copy as an encoding, and then the browser has unpacked it already.
  const reader = checked(name, response).clone().body?.getReader();
  const first = await reader?.read().catch(() => undefined);
  reader?.cancel().catch(() => {});
  return { response, isGzipped: first?.value?.[0] === 0x1f };
}

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const compiled = new Map();

/**
 * Compiles a WebAssembly program of the site, once. After a failure the next call tries again.
 *
 * @param {string} name without its hash, as "solver.wasm"
 */
export function compile(name) {
  const module = compiled.get(name) ?? downloadAndCompile(name);
  compiled.set(name, module);
  module.catch(() => compiled.delete(name));
  return module;
}

/** @param {string} name */
async function downloadAndCompile(name) {
  const paths = JSON.parse(document.getElementById("knapfront-programs")?.textContent ?? "{}");
  const { response, isGzipped } = await fetchProgram(name, paths[name]);
  // Streaming insists on this type, which some course hosts do not send.
  const headers = { "Content-Type": "application/wasm" };
  try {
    return await WebAssembly.compileStreaming(
      new Response(isGzipped ? gunzipped(response) : response.body, { headers }),
    );
  } catch (cause) {
    if (cause instanceof WebAssembly.CompileError) throw new Error(`the browser refused ${name}: ${cause.message}`);
    throw new Error(`${name} could not be downloaded in full`, { cause });
  }
}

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
