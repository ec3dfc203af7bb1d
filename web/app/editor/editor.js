import { notify } from "../ui/notice.js";

/** @param {import("../runtime/app.js").App} _app */
export function openEditor(_app) {
  notify("the lesson editor is not built yet");
}
