import { lessonNamed, loadLessonText } from "../lessons/catalogue.js";
import { showWarnings } from "../open/read-file.js";

/** @import { App } from "../runtime/app.js" */

/**
 * The attributes of a <knapfront-view>, and what it fetched for them.
 *
 * @typedef {Record<string, string | null> & {file?: ArrayBuffer, lessonFile?: ArrayBuffer, error?: {message: string}, fitted?: boolean}} Content
 */

const settings = ["panels", "lock", "theme", "adjacency", "tool", "pack", "focus"];

/** @param {Content} content */
const fragmentOf = ({ link }) => link?.slice(link.indexOf("#") + 1) ?? "";

/**
 * Follows a change of some settings. One that was removed goes back to the link's value, and a wrong one does not
 * hold up the others.
 *
 * @param {App} app
 * @param {Content} content
 * @param {string[]} names
 */
export function applySettings(app, content, names) {
  const linked = new URLSearchParams(fragmentOf(content));
  let firstError;
  for (const name of names) {
    try {
      app.set({ [name]: content[name] ?? linked.get(name) ?? "" });
    } catch (error) {
      firstError ??= error;
    }
  }
  app.flush();
  // Left alone, the table would open whenever the frame grew tall, and make it taller still.
  const { tool, lesson } = app.state.view;
  if (content.fitted && !tool && !lesson) app.set({ tool: "none" });
  if (firstError) throw firstError;
}

/**
 * Opens what the attributes ask for. The settings apply even if that fails, so an error never lifts a lock.
 *
 * @param {App} app
 * @param {Content} content
 */
export async function openContent(app, content) {
  const { instance, file, example, error } = content;
  // A cached script of an earlier release does not send the newer attributes.
  const given = settings.filter((name) => content[name] != null);
  try {
    if (error) throw new Error(error.message);
    const data = instance ? new TextEncoder().encode(instance) : file ? new Uint8Array(file) : undefined;
    const lesson = await loadLesson(app, content);
    const fragment = withKeys(fragmentOf(content), {
      ...((data || example) && { i: "", model: "", example: data ? "" : (example ?? "") }),
      ...(lesson && { lesson }),
    });
    if (data) showWarnings(/** @type {{warnings: string[]}} */ (app.dispatch({ type: "open" }, data)).warnings);
    app.dispatch({ type: "open-link", fragment }, data);
    if (lesson) {
      // Setting the scene is an edit, so the result is opened once more to leave nothing to undo.
      app.dispatch({ type: "tool", tool: "lesson", do: "resume" });
      app.dispatch({ type: "open-link", fragment: app.ask({ type: "link", private: true }) });
    }
  } finally {
    applySettings(app, content, given);
  }
}

/**
 * Reads the lesson of the attribute or else of the link, if there is one, and returns its name.
 *
 * @param {App} app
 * @param {Content} content
 */
async function loadLesson(app, content) {
  if (content.lessonFile) return loadLessonText(app, new TextDecoder().decode(content.lessonFile));
  const name = content.lesson || new URLSearchParams(fragmentOf(content)).get("lesson");
  if (name) await lessonNamed(app, name);
  return name;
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
