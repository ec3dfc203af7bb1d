import { element, plotOf, setText } from "./dom.js";
import { announce } from "./notice.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Handle } from "../types.js" */

/** @type {Record<string, string>} */
const names = {
  profits: "Item profits",
  weight: "Item weights",
  capacity: "Capacity",
  points: "Frontier",
  nodes: "Graph",
};

/**
 * The keyboard's way to all that can be dragged or clicked: a few stops for Tab, each standing on its mark.
 *
 * @param {App} app
 */
export function mountHandles(app) {
  /** @type {Map<string, HTMLElement>} */
  const stops = new Map();

  /** @param {Handle} handle */
  function create({ id, panel }) {
    /**
     * @param {string} key
     * @param {boolean} shift
     */
    const press = (key, shift) => app.dispatch({ type: "key", handle: id, key, shift });
    const stop = element(
      "div",
      {
        class: "handle",
        tabindex: 0,
        role: "application",
        "aria-label": names[id],
        "aria-describedby": `${id}-help`,
        "data-handle": id,
        onfocus: () => press("Focus", false),
        onblur: () => {
          announce("", "mark");
          app.dispatch({ type: "hover" });
        },
        onkeydown: (/** @type {KeyboardEvent} */ event) => {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          if (press(event.key, event.shiftKey)) event.preventDefault();
        },
      },
      element("span", { id: `${id}-help`, hidden: true }),
    );
    plotOf(panel).append(stop);
    stops.set(id, stop);
    return stop;
  }

  app.onFrame(({ handles, current, sentence }) => {
    for (const [id, stop] of stops) stop.hidden = !handles.some((handle) => handle.id === id);
    for (const handle of handles) {
      const stop = stops.get(handle.id) ?? create(handle);
      const side = `${Math.max(2 * handle.radius + 8, 24)}px`;
      Object.assign(stop.style, { left: `${handle.x}px`, top: `${handle.y}px`, width: side, height: side });
      setText(/** @type {Node} */ (stop.firstChild), handle.help);
      if (stop !== document.activeElement || !current) continue;
      announce(handle.text, "mark");
      announce(sentence);
    }
  });
}

/** The keys of the handle that has the focus, for those who can see. */
export function focusedHelp() {
  return document.activeElement?.matches(".handle") ? (document.activeElement.textContent ?? "") : undefined;
}
