import { tools } from "../tools/index.js";
import { button, element, fill, find } from "./dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { State } from "../types.js" */

/** The tools, by what the reader wants to do. */
const groups = [
  { name: "Edit", help: "Type in your own items", ids: ["table"] },
  { name: "Choose", help: "Compare the efficient solutions, and choose one", ids: ["solutions"] },
  {
    name: "Connectedness",
    help: "See why the graph is split, and what joins it",
    ids: ["why", "search", "map", "survey"],
  },
  { name: "Theory", help: "The paper's claims and algorithms", ids: ["claims", "algorithms", "space"] },
];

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

  /**
   * A button that closes its tools if one of them is open, and else opens the first.
   *
   * @param {string} label
   * @param {string[]} ids
   * @param {Record<string, string>} attributes
   */
  function tab(label, ids, attributes) {
    const isOpen = () => ids.includes(open?.id ?? "");
    const made = button(label, () => openTool(app, isOpen() ? "none" : ids[0]), {
      ...attributes,
      "aria-controls": "tool",
    });
    tabs.push(() => made.setAttribute("aria-expanded", String(isOpen())));
    return made;
  }
  /** @type {(() => void)[]} */
  const tabs = [];
  fill(
    find("#tabs"),
    groups.map(({ name, help, ids }) =>
      element(
        "div",
        { role: "group", "aria-label": name },
        tab(name, ids, { class: "group", title: help }),
        tools.filter(({ id }) => ids.includes(id)).map(({ id, label }) => tab(label, [id], { "data-tool": id })),
      ),
    ),
  );

  /** @param {State} state */
  function wanted({ view, tool }) {
    // The writer of a lesson must see only the tools that its students will.
    const isLesson = view.lesson || document.documentElement.dataset.editor;
    const opensUnasked = roomy.matches && !view.present && !isLesson && !view.story;
    return view.tool || opensUnasked ? tools.find(({ id }) => id === tool) : undefined;
  }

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
    // On a phone the table opens unasked, and so may lie below the fold.
    const asked = open !== undefined && Boolean(state.view.tool);
    document.body.classList.toggle("tool-shares-screen", asked && state.shown.includes("tools"));
    for (const update of tabs) update();
    if (!open) return;
    const changed = frame.controls !== open.controls;
    if (changed) Object.assign(open, { controls: frame.controls, parsed: JSON.parse(frame.controls) });
    if (open.parsed) open.update(open.parsed, state, changed);
  });
  roomy.addEventListener("change", () => app.set({}));
}
