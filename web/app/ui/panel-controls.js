import { button, element, find, iconButton } from "./dom.js";

/** @import { App } from "../runtime/app.js" */
/** @import { PanelId } from "../types.js" */

const icons = {
  zoomOut: "M5 10h10",
  zoomIn: "M5 10h10M10 5v10",
  fit: "M10 5a5 5 0 100 10a5 5 0 000-10M10 2v4.5M10 13.5V18M2 10h4.5M13.5 10H18",
  enlarge: "M11.5 4H16v4.5M16 4l-4.5 4.5M8.5 16H4v-4.5M4 16l4.5-4.5",
  shrink: "M16 8.5h-4.5V4M11.5 8.5l5-5M4 11.5h4.5V16M8.5 11.5l-5 5",
  view: "M2 10q8-10 16 0q-8 10-16 0M10 8a2 2 0 100 4a2 2 0 000-4",
};

/** The graph's views, by the value of the setting `graph`. The last is `layout=plane`. */
const graphViews = {
  auto: "Automatic",
  nodes: "Every edge",
  outlines: "Groups in outlines",
  rows: "Rows by number of items",
  plane: "Over the criteria space",
};

const zoomStep = 1.6;

/**
 * Adds the buttons in a panel's heading: zoom, fit and enlarge, and for the graph its view.
 *
 * @param {App} app
 * @param {PanelId} panel
 * @param {HTMLElement} card
 * @param {string} key the key that enlarges it
 */
export function mountPanelControls(app, panel, card, key) {
  const heading = find(".heading", HTMLElement, card);
  const controls = heading.querySelector(".controls") ?? heading.appendChild(element("div", { class: "controls" }));
  const name = { items: "items", criteria: "criteria space", graph: "graph" }[panel];
  /** @param {number} factor */
  const zoom = (factor) => () => app.dispatch({ type: "zoom", panel, factor });
  const fit = iconButton(`Fit the ${name}`, icons.fit, zoom(0));
  const zoomOut = iconButton(`Zoom out of the ${name}`, icons.zoomOut, zoom(1 / zoomStep));
  const zoomIn = iconButton(`Zoom in on the ${name}`, icons.zoomIn, zoom(zoomStep));
  for (const [id, made] of Object.entries({ fit, "zoom-out": zoomOut, "zoom-in": zoomIn })) {
    made.id = panel === "criteria" ? id : `${id}-${panel}`;
    made.classList.add(made === fit ? "fit" : "zoom");
  }
  const enlarge = iconButton("", icons.enlarge, () => toggleEnlarged(app, panel));
  enlarge.classList.add("enlarge");
  enlarge.setAttribute("aria-keyshortcuts", key);
  // Fit comes and goes, so it is first, where it moves no other button.
  controls.prepend(fit, zoomOut, zoomIn);
  if (panel === "graph") controls.append(graphViewChooser(app, card));
  heading.append(enlarge);

  /** @type {boolean | undefined} */
  let wasEnlarged;
  app.onFrame(({ view }) => {
    const inPlane = panel === "criteria" || (panel === "graph" && view.layout === "plane");
    fit.disabled = !view[inPlane ? "zoom" : `zoom-${panel}`];
    const enlarged = view.focus === panel;
    if (enlarged === wasEnlarged) return;
    wasEnlarged = enlarged;
    const label = enlarged ? "Show the whole page again" : `Enlarge the ${name}`;
    enlarge.setAttribute("aria-label", label);
    enlarge.title = `${label} (${enlarged ? "Esc" : key})`;
    enlarge.querySelector("path")?.setAttribute("d", enlarged ? icons.shrink : icons.enlarge);
  });
}

/**
 * A native select under an icon, as a heading has no room for its words. With it comes the way back from an opened group.
 *
 * @param {App} app
 * @param {HTMLElement} card
 */
function graphViewChooser(app, card) {
  const select = element(
    "select",
    { id: "graph-view", "aria-label": "How the graph is drawn", title: "How the graph is drawn" },
    Object.entries(graphViews).map(([value, label]) => element("option", { value }, label)),
  );
  const leaveGroup = { group: "", "zoom-graph": "" };
  select.addEventListener("change", () => {
    const { value } = select;
    const keepsGroup = value === "nodes" || value === "outlines";
    app.set({
      ...(!keepsGroup && leaveGroup),
      ...(value === "plane" ? { layout: value } : { layout: "", graph: value }),
    });
  });
  const back = button("← All groups", () => app.set(leaveGroup), { id: "all-groups", hidden: true });
  find(".plot", HTMLElement, card).before(element("div", { class: "over-plot" }, back));
  app.onFrame(({ view, titles }) => {
    const value = view.layout ?? view.graph ?? "auto";
    if (select.value !== value) select.value = value;
    back.hidden = !view.group || view.layout === "plane" || "graph" in titles;
  });
  const chooser = element("span", { class: "icon-select" });
  chooser.innerHTML = `<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${icons.view}"/></svg>`;
  chooser.prepend(select);
  return chooser;
}

/**
 * @param {App} app
 * @param {PanelId} panel
 */
const toggleEnlarged = (app, panel) => app.set({ focus: app.state.view.focus === panel ? "" : panel });

/**
 * Gives the page to the panel that the setting `focus` names. The keys 1, 2 and 3 choose it, and Escape ends it.
 *
 * @param {App} app
 * @param {PanelId[]} panels
 */
export function mountEnlarging(app, panels) {
  const root = document.documentElement;
  addEventListener("keydown", (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.matches("input:not([type=radio], [type=checkbox], [type=range]), textarea, select, dialog *");
    if (typing || event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    const panel = panels[Number(event.key) - 1];
    if (event.key === "Escape" && root.dataset.focus) app.set({ focus: "" });
    else if (panel && app.state.shown.includes(panel)) toggleEnlarged(app, panel);
  });
  // An enlarged panel hides the tools, so asking for one ends it.
  document.getElementById("why")?.addEventListener("click", () => app.set({ focus: "" }));
  app.onFrame(({ view: { focus = "" }, shown }) => {
    const wanted = shown.includes(focus) ? focus : undefined;
    if (wanted === root.dataset.focus) return;
    if (wanted) root.dataset.focus = wanted;
    else delete root.dataset.focus;
  });
}
