import { keepCanvas } from "../canvas/lifecycle.js";
import { find, plotOf, setText } from "./dom.js";
import { mountHandles } from "./keyboard-handles.js";
import { mountEnlarging, mountPanelControls } from "./panel-controls.js";
import { listenToPointer } from "./pointer.js";

/** @import { App } from "../runtime/app.js" */
/** @import { PanelId } from "../types.js" */

/** @type {PanelId[]} */
const panelIds = ["items", "criteria", "graph"];

/** The most device pixels along a side of the canvas. */
const maxSide = 4096;

/**
 * Shows each frame in the three panels: as SVG, until and unless the canvas can paint the shapes.
 *
 * @param {App} app
 */
export function mountStage(app) {
  const stage = find("#stage");
  const panels = panelIds.map((id) => {
    const card = find(`[data-panel="${id}"]`);
    const heading = find("h2", HTMLElement, card);
    const drawing = find(".drawing", HTMLElement, card);
    return { id, card, heading, drawing, plot: plotOf(id), svg: "" };
  });
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
  const size = { width: 0, height: 0, ratio: 1 };
  let described = "";
  let visible = true;
  const canvas = keepCanvas(stage, describeScreen);

  function describeScreen() {
    const origin = stage.getBoundingClientRect();
    const ratio = Math.min(devicePixelRatio, maxSide / Math.max(origin.width, origin.height, 1));
    Object.assign(size, { width: origin.width, height: origin.height, ratio });
    const boxes = panels
      .map(({ id, plot }) => /** @type {const} */ ([id, plot.getBoundingClientRect()]))
      .filter(([, box]) => box.width > 0 && box.height > 0)
      .map(([id, { x, y, width, height }]) => [id, { x: x - origin.x, y: y - origin.y, width, height }]);
    const root = document.documentElement;
    const action = {
      type: /** @type {const} */ ("screen"),
      panels: Object.fromEntries(boxes),
      zoom: Number.parseFloat(getComputedStyle(root).fontSize) / 16,
      ratio,
      dark: root.dataset.theme ? root.dataset.theme === "dark" : prefersDark.matches,
      still: prefersStill.matches || !visible,
      canvas: canvas.current() !== undefined,
    };
    const description = JSON.stringify(action);
    if (description === described) return;
    described = description;
    app.dispatch(action);
    // The size may be a passing one, gone before the ResizeObserver would have seen it.
    requestAnimationFrame(describeScreen);
  }

  // Flushing paints the new size in the frame that the browser is laying out, so nothing stretches.
  const resized = new ResizeObserver(() => {
    describeScreen();
    app.flush();
  });
  for (const [index, { id, card, plot }] of panels.entries()) {
    mountPanelControls(app, id, card, String(index + 1));
    resized.observe(plot);
    listenToPointer(app, id, plot);
  }
  new MutationObserver(describeScreen).observe(document.documentElement, { attributes: true });
  prefersDark.addEventListener("change", describeScreen);
  prefersStill.addEventListener("change", describeScreen);
  watchPixelRatio(describeScreen);
  watchVisibility(stage, (now) => {
    visible = now;
    canvas.setWanted(now);
    describeScreen();
    app.setVisible(now);
  });
  mountHandles(app);
  mountEnlarging(app, panelIds);

  app.onFrame((state, frame) => {
    if (visible) canvas.current()?.paint(frame.marks, size);
    for (const panel of panels) {
      const svg = frame.svg[panel.id] ?? "";
      // internal/draw/marks escapes all text in the SVG.
      if (svg !== panel.svg) panel.drawing.innerHTML = svg;
      panel.svg = svg;
      panel.plot.style.cursor = state.cursor;
      panel.card.classList.toggle("stale", state.stale && panel.id !== "items");
      panel.heading.classList.toggle("replaced", panel.id in state.titles);
      panel.card.querySelector(".controls")?.classList.toggle("withheld", panel.id in state.titles);
      setText(panel.heading, state.titles[panel.id] ?? state.headings[panel.id] ?? "");
    }
  });
  describeScreen();
}

/** @param {() => void} changed */
function watchPixelRatio(changed) {
  const again = () => {
    changed();
    watchPixelRatio(changed);
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", again, { once: true });
}

/**
 * @param {Element} target
 * @param {(visible: boolean) => void} changed
 */
function watchVisibility(target, changed) {
  let inView = false;
  const report = () => changed(inView && !document.hidden);
  new IntersectionObserver((entries) => {
    inView = entries[entries.length - 1].isIntersecting;
    report();
  }).observe(target);
  document.addEventListener("visibilitychange", report);
}
