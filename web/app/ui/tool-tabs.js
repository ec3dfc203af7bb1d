import { tools } from "../tools/index.js";
import { button, fill, find } from "./dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { State } from "../types.js" */

/**
 * Opens a tool, and brings it into view where it would lie below the fold.
 *
 * @param {App} app
 * @param {string} id
 */
export function openTool(app, id) {
  app.set({ tool: id, step: "" });
  app.flush();
  // Unlike scrollIntoView, this leaves a host page where it is.
  scrollBy(0, Math.max(0, find("#dock").getBoundingClientRect().bottom - innerHeight));
}

/**
 * The row of tools under the result, and the controls of the open one.
 *
 * @param {App} app
 */
export function mountToolTabs(app) {
  const root = find("#tool");
  // Unasked, the table shows only where it leaves the panels room.
  const roomy = matchMedia("(min-height: 44rem)");
  /** @type {{id: string, closing: AbortController, update: Function, controls: string, parsed: unknown} | undefined} */
  let open;

  const tabs = tools.map(({ id, label, apart }) =>
    button(label, () => openTool(app, open?.id === id ? "none" : id), {
      class: apart && "apart",
      "data-tool": id,
      "aria-controls": "tool",
    }),
  );
  fill(find("#tabs"), tabs);

  /** @param {State} state */
  const wanted = ({ view, tool }) =>
    view.tool || (roomy.matches && !view.present && !view.lesson) ? tools.find(({ id }) => id === tool) : undefined;

  app.onFrame((state, frame) => {
    const tool = wanted(state);
    if (tool?.id !== open?.id) {
      open?.closing.abort();
      fill(root);
      root.dataset.tool = tool?.id ?? "";
      const closing = new AbortController();
      open = tool && {
        id: tool.id,
        closing,
        update: tool.mount(root, app, closing.signal),
        controls: "",
        parsed: null,
      };
    }
    root.hidden = !open;
    document.documentElement.toggleAttribute("data-tool-open", Boolean(open));
    for (const tab of tabs) tab.setAttribute("aria-expanded", String(tab.dataset.tool === open?.id));
    if (!open) return;
    const changed = frame.controls !== open.controls;
    if (changed) Object.assign(open, { controls: frame.controls, parsed: JSON.parse(frame.controls) });
    if (open.parsed) open.update(open.parsed, state, changed);
  });
  roomy.addEventListener("change", () => app.set({}));
}
