import { button, div, element, fill, sentenceOf } from "../ui/dom.js";
import { figureSection } from "./figure-section.js";
import { fileName } from "./save-instance.js";

/** @import { App } from "../runtime/app.js" */
/** @import { ExportFormat } from "../generated/studio.js" */
/** @import { Tab } from "./share.js" */
/** @import { Status } from "./status.js" */

const kinds = {
  instance: "Instance",
  points: "Non-dominated points",
  solutions: "Efficient solutions",
  items: "Use of each item",
  graph: "Graph",
  report: "Whole report",
};

/** @type {Tab} */
export function downloadTab(app, status, closed) {
  const figure = figureSection(app, status);
  const sections = Object.entries(kinds).map(([kind, title]) => kindSection(app, status, kind, title));
  let seen = "";
  /**
   * A solve or a tool may finish while the dialog is open.
   *
   * @param {import("../types.js").State} state
   */
  const update = ({ revision, current, failed, sentence, view }, controls = "") => {
    const now = JSON.stringify([revision, current, failed, sentence, view, controls]);
    if (now === seen) return;
    seen = now;
    const formats = app.ask({ type: "formats" });
    for (const section of sections) section.update(formats);
    figure.update();
  };
  update(app.state);
  closed.addEventListener(
    "abort",
    app.onFrame((state, frame) => update(state, frame.controls)),
  );
  const files = div(
    "stack files",
    sections.map(({ root }) => root),
  );
  return div("beside downloads", figure.root, files);
}

/**
 * @param {App} app
 * @param {Status} status
 * @param {string} kind
 * @param {string} title
 */
function kindSection(app, status, kind, title) {
  const buttons = element("div", { class: "row" });
  const note = element("p", { class: "caution" });
  /** @type {ExportFormat[]} */
  let formats = [];

  /** @param {ExportFormat} format */
  const fileOf = ({ id, extension, type, shortfall }) => ({
    name: fileName(app, extension, kind !== "instance" && kind, shortfall && "incomplete"),
    data: app.ask({ type: "export", format: id }),
    type,
  });

  /** @param {ExportFormat[]} all */
  function update(all) {
    formats = all.filter((format) => format.kind === kind);
    if (!buttons.hasChildNodes()) {
      fill(
        buttons,
        formats.map(({ label, numbersOnly }, i) =>
          button(label, () => status.save(() => fileOf(formats[i])), {
            title: numbersOnly && "Numbers only: no names or labels",
          }),
        ),
      );
    }
    const [{ refusal, shortfall }] = formats;
    for (const each of buttons.children) each.toggleAttribute("disabled", refusal !== "");
    fill(note, (refusal || shortfall) && sentenceOf(refusal || shortfall));
    note.hidden = !refusal && !shortfall;
  }

  return { root: element("fieldset", {}, element("legend", {}, title), buttons, note), update };
}
