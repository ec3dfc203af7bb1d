import { bundledStart } from "../runtime/assets.js";
import { button, checkbox, div, element, segments, setText } from "../ui/dom.js";
import { fileName, instanceText, isTooLarge } from "./save-instance.js";
import { isLocal, linkOf, snippets } from "./snippets.js";

/** @import { Tab, TabId } from "./share.js" */

const locks = {
  profits: "Profits",
  weights: "Weights",
  capacity: "Capacity",
  items: "Item list",
  model: "Model",
  adjacency: "Adjacency",
  open: "Opening files",
};

/** @type {Tab} */
export function linkTab(app, status, closed, goTo) {
  const { view, title, headings } = app.state;
  const figures = { items: "Items", criteria: headings.criteria ?? "", graph: "Graph" };
  const parts = { header: "Header", ...figures, result: "Result", tools: "Tools" };
  /** @type {(label: string, tab: TabId) => HTMLElement} */
  const tabLink = (label, tab) => button(label, () => goTo(tab), { class: "link" });
  // Not the state's own lists, which add what a lesson's step hides and locks.
  const shown = view.panels?.split(/[, ]/) ?? Object.keys(parts);
  const locked = view.lock?.includes("all") ? Object.keys(locks) : (view.lock?.split(/[, ]/) ?? []);
  const page = location.href.replace(/[?#].*/s, "");
  /** What the link changes. The reader's own page stays as it is. @type {Record<string, string>} */
  const set = {};
  const fragment = () => /** @type {string} */ (app.ask({ type: "link", set }));

  if (isTooLarge(fragment())) {
    const file = () => ({ name: fileName(app, ".json"), data: instanceText(app), type: "application/json" });
    return div(
      "stack lone",
      element("h3", {}, "This instance is too large for a link"),
      element("p", {}, "Send it as a file, or as ", tabLink("an offline page", "offline"), " that holds it."),
      button("Save the file", () => status.save(file), { class: "primary" }),
    );
  }

  // An open tool or a lesson needs room beside the panels.
  const usualHeight = (view.tool ?? "none") !== "none" || view.lesson ? 700 : 560;
  const preview = createPreview(closed);
  const widthField = sizeField("Width", "Full", 280, () => update());
  const heightField = sizeField("Height", String(usualHeight), 240, () => update());
  const link = element("input", { type: "text", readonly: true, "aria-label": "Link", onfocus: () => link.select() });
  const code = element("textarea", { rows: 3, readonly: true, spellcheck: "false", "aria-label": "Code to embed" });
  const hint = element("span", { class: "muted" });
  let kind = "html";

  /** @param {Record<string, string>} changes */
  function update(changes = {}) {
    Object.assign(set, changes);
    const [width, height] = [widthField.pixels(), heightField.pixels()];
    const size = { width, height: height ?? usualHeight, fixedHeight: height !== undefined };
    const embedding = { page, fragment: fragment(), ...size, title: title || "The bi-criteria knapsack" };
    link.value = linkOf(embedding);
    code.value = snippets[kind].write(embedding);
    setText(hint, snippets[kind].hint);
    preview.show(`${page}#${embedding.fragment}`, width ?? 960, size.height);
    status.say("");
  }

  const labels = Object.fromEntries(Object.entries(snippets).map(([id, { label }]) => [id, label]));
  const kinds = segments("Embed in", labels, (id) => {
    kind = id;
    update();
  });
  kinds.show(kind);
  const theme = segments("Theme", { auto: "System", light: "Light", dark: "Dark" }, (value) =>
    update({ theme: value }),
  );
  theme.show(view.theme ?? "auto");
  update();

  const show = checklist("Show", parts, shown, 1, (names, all) => update({ panels: all ? "" : names.join() }));
  const lock = checklist("Lock", locks, locked, 0, (names, all) => update({ lock: all ? "all" : names.join() }));
  const alone = Object.entries(figures).map(([id, name]) =>
    button(name, () => show.tickOnly(id), { class: "link", title: `Show only ${name}` }),
  );
  const options = div(
    "stack",
    show.root,
    lock.root,
    theme.root,
    checkbox("Large type", view.present === "on", (on) => update({ present: on ? "on" : "" })),
    div("sizes", widthField.root, heightField.root),
  );
  /** @type {(field: typeof link | typeof code, label: string, look?: string) => HTMLElement} */
  const copyable = (field, label, look) =>
    div(
      "copyable",
      field,
      button(label, () => status.copy(field), { class: look }),
    );
  /** @param {(string | HTMLElement)[]} words */
  const caution = (...words) => element("p", { class: "caution" }, words);
  const local = "This page is on your own computer or network, so the link will not work for others. Send ";
  const ownLesson = "A link cannot hold a lesson from a file. Put the file on the web, or send ";
  const noLink = (isLocal(page) && local) || (view.lesson?.startsWith("file-") && ownLesson);
  return div(
    "stack",
    copyable(link, "Copy link", "primary"),
    noLink && caution(noLink, tabLink("an offline page", "offline"), "."),
    div("beside previewed", div("stack", preview.root, div("row", "Show only:", alone)), options),
    div("row kinds", kinds.root, hint),
    copyable(code, "Copy code"),
    noLink &&
      caution(
        "Others cannot use this code either. Upload ",
        tabLink("a course package", "course"),
        " or ",
        tabLink("a picture", "download"),
        " instead.",
      ),
    !bundledStart() &&
      element("a", { href: "course.html", target: "_blank", class: "sample" }, "See a sample course page"),
  );
}

/**
 * @param {string} legend
 * @param {Record<string, string>} labels by name
 * @param {string[]} ticked
 * @param {number} fewest how many must stay ticked
 * @param {(names: string[], all: boolean) => void} change
 */
function checklist(legend, labels, ticked, fewest, change) {
  const names = Object.keys(labels);
  const boxes = names.map((name) => checkbox(labels[name], ticked.includes(name), (on) => toggle(name, on)));
  const inputs = boxes.map((box) => /** @type {HTMLInputElement} */ (box.control));
  /**
   * @param {string} name
   * @param {boolean} on
   */
  function toggle(name, on) {
    const chosen = names.filter((_, i) => inputs[i].checked);
    if (chosen.length < fewest) inputs[names.indexOf(name)].checked = !on;
    else change(chosen, chosen.length === names.length);
  }
  /** @param {string} name */
  function tickOnly(name) {
    for (const [i, input] of inputs.entries()) input.checked = names[i] === name;
    change([name], false);
  }
  return { root: element("fieldset", { class: "checklist" }, element("legend", {}, legend), boxes), tickOnly };
}

/**
 * A length in pixels, which may be left empty. One out of range counts as the nearest that is not.
 *
 * @param {string} label
 * @param {string} placeholder
 * @param {number} min
 * @param {() => void} oninput
 */
function sizeField(label, placeholder, min, oninput) {
  const max = 4000;
  const input = element("input", { type: "number", min, max, placeholder, oninput });
  const pixels = () => (input.value ? Math.min(Math.max(Math.round(input.valueAsNumber), min), max) : undefined);
  input.addEventListener("change", () => {
    input.value = String(pixels() ?? "");
  });
  return { root: element("label", {}, `${label} (px)`, input), pixels };
}

/**
 * The page itself, as a reader of the link will see it, scaled to fit.
 *
 * @param {AbortSignal} closed
 */
function createPreview(closed) {
  const frame = element("iframe", { title: "Preview", inert: true });
  const root = div("preview", frame);
  const fit = () => {
    const [width, height] = [Number(frame.width), Number(frame.height)];
    const scale = Math.min(root.clientWidth / width, root.clientHeight / height, 1);
    frame.style.scale = String(scale);
    frame.style.translate = `${(root.clientWidth - scale * width) / 2}px ${(root.clientHeight - scale * height) / 2}px`;
  };
  const resized = new ResizeObserver(fit);
  resized.observe(root);
  closed.addEventListener("abort", () => resized.disconnect());
  let showing = "";
  /** @type {(address: string, width: number, height: number) => void} */
  const show = (address, width, height) => {
    Object.assign(frame, { width, height });
    // The box keeps its first shape, so the fields do not move while a size is typed.
    root.style.aspectRatio ||= `${width} / ${height}`;
    fit();
    if (address === showing) return;
    showing = address;
    // Setting src again would add an entry to the reader's history.
    if (frame.contentWindow) frame.contentWindow.location.replace(address);
    else frame.src = address;
  };
  return { root, show };
}
