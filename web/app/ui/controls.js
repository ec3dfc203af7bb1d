import { button, element, fill, find, segments, setText } from "./dom.js";
import { notify } from "./notice.js";

/** @import { App } from "../runtime/app.js" */

/**
 * The controls that index.html already has: the model, undo and the adjacency.
 *
 * @param {App} app
 */
export function mountControls(app) {
  mountModels(app);
  mountFixing(app);
  mountUndo(app);
  mountAdjacency(app);
}

/** @param {App} app */
function mountModels(app) {
  const models = find("#models");
  const inputs = [...models.querySelectorAll("input")];
  const reveal = find("#show-models");
  models.addEventListener("change", ({ target }) => {
    try {
      app.dispatch({ type: "model", model: /** @type {HTMLInputElement} */ (target).value });
    } catch (error) {
      notify(error);
      app.set({});
    }
  });
  reveal.addEventListener("click", () => {
    document.body.classList.add("models-shown");
    inputs.find(({ checked }) => checked)?.focus();
  });
  let shownNote = "";
  let withdraw = () => {};
  app.onFrame(({ model, conversion, noModels, view }) => {
    for (const input of inputs) input.checked = input.value === model;
    models.classList.toggle("inapplicable", noModels !== "");
    if (model !== "general" && view.story) document.body.classList.add("models-shown");
    // A lesson says in its own words what the switch did.
    const note = view.lesson ? "" : conversion;
    if (note === shownNote) return;
    shownNote = note;
    withdraw();
    const keep = button("Keep the new numbers", () => app.dispatch({ type: "keep-converted" }));
    if (note) withdraw = notify(note, { action: keep });
  });
}

/** @param {App} app */
function mountFixing(app) {
  const root = find("#fixing");
  const name = element("span");
  const choice = segments("Fix the selected item", { "": "Free", in: "Fix in", out: "Fix out" }, (fixed) => {
    if (app.state.fixing) app.dispatch({ type: "fix", item: app.state.fixing.item, fixed });
  });
  const pack = button("", () => {
    if (app.state.fixing) app.dispatch({ type: "pack", item: app.state.fixing.item });
    // Packing ends the selection, which takes this button away.
    find("#bag-items [tabindex='0']").focus({ preventScroll: true });
  });
  fill(root, name, pack, choice.root);
  app.onFrame(({ fixing, titles }) => {
    root.hidden = !fixing || "items" in titles;
    root.parentElement?.classList.toggle("fixing", !root.hidden);
    setText(name, fixing?.name ?? "");
    pack.hidden = typeof fixing?.packed !== "boolean";
    setText(pack, fixing?.packed ? "Take out of bag" : "Put in bag");
    choice.root.hidden = !fixing?.canFix;
    root.classList.toggle("only-packs", !fixing?.canFix);
    choice.show(fixing?.fixed ?? "");
  });
}

/** @param {App} app */
function mountUndo(app) {
  const undo = find("#undo", HTMLButtonElement);
  const redo = find("#redo", HTMLButtonElement);
  const invitation = find("#invitation");
  undo.addEventListener("click", () => app.dispatch({ type: "undo" }));
  redo.addEventListener("click", () => app.dispatch({ type: "redo" }));
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const typing = event.target instanceof Element && event.target.matches("input[type=text], textarea, dialog *");
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    app.dispatch({ type: key === "y" || event.shiftKey ? "redo" : "undo" });
  });
  app.onFrame(({ canUndo, canRedo, dragging }) => {
    undo.disabled = !canUndo;
    redo.disabled = !canRedo;
    if (dragging && canUndo) invitation.hidden = true;
  });
}

/** @param {App} app */
function mountAdjacency(app) {
  const select = find("#adjacency", HTMLSelectElement);
  const sliderRow = find("#reach");
  const slider = find("input", HTMLInputElement, sliderRow);
  const [label, outcome] = sliderRow.querySelectorAll("span");

  const choose = () => app.set({ adjacency: select.value === "hamming" ? `hamming:${slider.value}` : select.value });
  select.addEventListener("change", choose);
  slider.addEventListener("input", choose);

  app.onFrame(({ view, graph, itemCount, current }) => {
    const [name, k] = (view.adjacency ?? "swap").split(":");
    if (select.value !== name) select.value = name;
    sliderRow.hidden = !k;
    if (!k) return;
    // The track ends a little past the radius, where the last groups merge.
    if (current && !slider.matches(":active")) {
      slider.max = String(Math.max(Math.min(itemCount, Math.max((graph?.radius ?? 12) + 2, 8)), Number(k), 2));
    }
    if (Number(k) > Number(slider.max)) slider.max = k;
    slider.value = k;
    // In the story, K is the name of a bag.
    setText(label, view.story ? `${k} ${k === "1" ? "item" : "items"}` : `K = ${k}`);
    setText(outcome, graph ? `radius ${graph.radius ?? "not decided"}` : "");
  });
}
