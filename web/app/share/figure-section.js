import { button, div, element, segments, sentenceOf, setText } from "../ui/dom.js";
import { fileName } from "./save-instance.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Status } from "./status.js" */

/** @import { Figure } from "../generated/studio.js" */
/** @import { PanelId } from "../types.js" */

/** In CSS pixels, 96 to the inch. Printed at these sizes, the smallest type is 8 pt. */
const sizes = {
  page: { label: "14 cm wide", width: 528, height: 420 },
  column: { label: "8.5 cm wide", width: 320, height: 320 },
  screen: { label: "As on screen", width: 0, height: 0 },
};

/** A PNG's pixels to a CSS pixel: 384 to the inch. */
const pngScale = 4;

/**
 * A preview of one panel as a figure, and the buttons that save it.
 *
 * @param {App} app
 * @param {Status} status
 */
export function figureSection(app, status) {
  const { shown, titles, headings } = app.state;
  const all = Object.entries({ items: "Items", criteria: headings.criteria ?? "", graph: "Graph" });
  const visible = all.filter(([id]) => shown.includes(id));
  const panels = Object.fromEntries(visible.length > 0 ? visible : all);
  let panel =
    Object.keys(titles).find((id) => id in panels) ?? ("criteria" in panels ? "criteria" : Object.keys(panels)[0]);

  const image = element("img");
  const refusal = element("p");
  const size = element(
    "select",
    { "aria-label": "Size", onchange: update },
    Object.entries(sizes).map(([value, { label }]) => element("option", { value }, label)),
  );
  const chooser = segments("Panel", panels, (id) => {
    panel = id;
    update();
  });
  chooser.show(panel);

  const draw = (tikz = false) =>
    app.ask({
      ...sizes[/** @type {keyof typeof sizes} */ (size.value)],
      type: "figure",
      panel: /** @type {PanelId} */ (panel),
      tikz,
    });

  /**
   * @param {string} label
   * @param {string} extension
   * @param {string} type
   * @param {(figure: Figure) => string | Promise<Blob>} convert
   */
  const saver = (label, extension, type, convert) =>
    button(label, () =>
      status.save(async () => {
        const figure = draw(extension === ".tex");
        return {
          name: fileName(app, extension, panel, figure.partial && "incomplete"),
          data: await convert(figure),
          type,
        };
      }),
    );
  const savers = [
    saver("SVG", ".svg", "image/svg+xml", ({ text }) => text),
    saver("TikZ", ".tex", "text/x-tex", ({ text }) => text),
    saver("PNG", ".png", "image/png", pngOf),
  ];

  function update() {
    try {
      Object.assign(image, { src: addressOf(draw()), alt: `${panels[panel]}, as it will be saved` });
      setText(refusal, "");
    } catch (error) {
      setText(refusal, sentenceOf(error));
    }
    refusal.hidden = refusal.textContent === "";
    image.hidden = !refusal.hidden;
    for (const each of savers) each.disabled = image.hidden;
  }

  const root = element(
    "fieldset",
    { class: "stack" },
    element("legend", {}, "Figure"),
    chooser.root,
    div("row", size, savers),
    div("paper", image, refusal),
  );
  return { root, update };
}

/** @param {Figure} figure */
const addressOf = ({ text }) => `data:image/svg+xml,${encodeURIComponent(text)}`;

/**
 * @param {Figure} figure
 * @returns {Promise<Blob>}
 */
async function pngOf(figure) {
  const image = element("img", { src: addressOf(figure) });
  await image.decode();
  const [width, height] = [figure.width, figure.height].map((length) => Math.round(length * pngScale));
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("this browser could not make the picture")))),
  );
}
