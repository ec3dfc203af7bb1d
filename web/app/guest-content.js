/** @import { App } from "./app.js" */

/**
 * The attributes of a <knapfront-view>, and what it fetched for them.
 *
 * @typedef {Record<string, string | null> & {file?: ArrayBuffer, lessonFile?: ArrayBuffer, error?: Error, fitted?: boolean}} Content
 */

const settings = ["panels", "lock", "theme", "adjacency", "tool"];

/** @param {Content} content */
const fragmentOf = ({ link }) => link?.slice(link.indexOf("#") + 1) ?? "";

/**
 * Follows a change of some settings. One that was removed goes back to the link's value.
 *
 * @param {App} app
 * @param {Content} content
 * @param {string[]} names
 */
export function applySettings(app, content, names) {
  const linked = new URLSearchParams(fragmentOf(content));
  app.set(Object.fromEntries(names.map((name) => [name, content[name] ?? linked.get(name) ?? ""])));
}

/**
 * Opens what the attributes ask for. The settings apply even if that fails, so a fault never lifts a lock.
 *
 * @param {App} app
 * @param {Content} content
 */
export async function openContent(app, content) {
  const { instance, file, example, lesson, lessonFile, error, fitted } = content;
  const given = settings.filter((name) => content[name] !== null);
  try {
    if (error) throw error;
    const data = instance ? new TextEncoder().encode(instance) : file ? new Uint8Array(file) : undefined;
    const fragment = withKeys(fragmentOf(content), {
      ...(example && { example, i: "", model: "" }),
      ...(lesson && !lessonFile && { lesson }),
    });
    app.dispatch({ type: "open-link", fragment, forget: true }, data);
    app.flush();
    // Left alone, the table would open whenever the frame grew tall, and make it taller still.
    if (fitted && !app.state.view.tool) app.set({ tool: "none" });
  } finally {
    applySettings(app, content, given);
    app.flush();
  }
}

/**
 * Replaces keys of a fragment, and leaves the rest as written so that damage still shows. An empty value removes a key.
 *
 * @param {string} fragment
 * @param {Record<string, string>} keys
 */
function withKeys(fragment, keys) {
  const kept = fragment.split("&").filter((field) => !Object.hasOwn(keys, field.split("=")[0]));
  return [...kept, new URLSearchParams(Object.entries(keys).filter(([, value]) => value))].join("&");
}
