import { openDialog } from "./dialog.js";
import { checkbox, element, find, segments } from "./dom.js";

/** @import { App } from "../runtime/app.js" */

/**
 * The View dialog, and the settings that act on the page as a whole.
 *
 * @param {App} app
 */
export function mountSettings(app) {
  find("#settings").addEventListener("click", () => openSettings(app));

  const parts = {
    header: find("#header"),
    items: find('[data-panel="items"]'),
    criteria: find('[data-panel="criteria"]'),
    graph: find('[data-panel="graph"]'),
    bag: find("#bag"),
    result: find("#result"),
    tools: find("#dock"),
  };
  const stage = find("#stage");
  const lockable = [...document.querySelectorAll("[data-lock]")];
  app.onFrame(({ view, shown, locked }) => {
    const { dataset } = document.documentElement;
    for (const key of ["theme", "present", "story"]) {
      if (!view[key]) delete dataset[key];
      else if (dataset[key] !== view[key]) dataset[key] = view[key];
    }
    document.body.classList.toggle("in-lesson", Boolean(view.lesson) && !view.focus);
    for (const [name, part] of Object.entries(parts)) part.classList.toggle("withheld", !shown.includes(name));
    stage.dataset.panels = String(["items", "criteria", "graph"].filter((id) => shown.includes(id)).length);
    for (const control of lockable) {
      // A locked choice still says what was chosen.
      const isLocked = locked.includes(control.getAttribute("data-lock") ?? "");
      if (control.matches("fieldset, select")) control.toggleAttribute("disabled", isLocked);
      else control.classList.toggle("withheld", isLocked);
    }
  });
}

/** @param {App} app */
function openSettings(app) {
  const { view } = app.state;
  /**
   * @param {string} key
   * @param {string} label
   * @param {Record<string, string>} options the default first
   */
  const choice = (key, label, options) => {
    const control = segments(label, options, (value) => app.set({ [key]: value }));
    control.show(view[key] ?? Object.keys(options)[0]);
    return [element("h3", {}, label), control.root];
  };
  /**
   * @param {string} key
   * @param {string} label
   * @param {string} usual
   */
  const toggle = (key, label, usual) =>
    checkbox(label, (view[key] ?? usual) === "on", (on) => app.set({ [key]: on ? "on" : "off" }));

  const usual = view.story ? "off" : "on";
  const plain = checkbox("Plain words and fewer marks", Boolean(view.story), (on) => {
    app.set({ story: on ? "on" : "", iso: "", hull: "", ideal: "" });
    app.flush();
    dialog.close();
    openSettings(app);
  });

  const dialog = openDialog(
    "View",
    "settings",
    plain,
    choice("colour", "Colour solutions by", { component: "Group", cardinality: "Number of items" }),
    element("h3", {}, "In the criteria space"),
    toggle("iso", "Iso-item lines", usual),
    toggle("hull", "Convex hull", usual),
    toggle("ideal", "Ideal and nadir", usual),
    toggle("cloud", "Dominated points (up to 14 items)", "on"),
    choice("theme", "Theme", { auto: "System", light: "Light", dark: "Dark" }),
    toggle("present", "Large type, for projecting", "off"),
  );
}
