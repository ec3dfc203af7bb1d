import { button, div, element, fill, segments, setText } from "../ui/dom.js";
import { exampleButton, purpose, refill } from "./parts.js";

/** @import { Controls, Details, Entry } from "../generated/claims.js" */

/** @type {Record<string, string>} in the order of the list */
const statuses = {
  fails: "✗ Fails",
  holds: "✓ Holds",
  "no-example": "No example here",
  "too-large": "Too large",
  "not-applicable": "Not applicable",
};

const overlays = {
  none: "None",
  dominance: "Dominance",
  reduction: "Top items",
  rectangle: "Rectangle",
  shadows: "Shadows",
  distances: "Distances",
};

/** @type {Record<string, [string, Record<string, string>] | undefined>} the claims that another tool shows at work */
const relatedTools = {
  "prop-4": ["Step through the weighted sum", { tool: "algorithms", algorithm: "weighted-sum", step: "" }],
  "eq-7": ["Step through the simplex", { tool: "algorithms", algorithm: "simplex", step: "" }],
  "section-5": ["See it in 3D", { tool: "space" }],
};

/** @param {string} status */
const badge = (status) => element("span", { class: "status", "data-status": status }, statuses[status]);

/**
 * @param {Entry[]} claims
 * @param {string} model
 * @param {string} notPlain
 */
function summaryOf(claims, model, notPlain) {
  if (notPlain) return `${notPlain} Select a claim to find an example where it does.`;
  /** @param {string} status */
  const count = (status) => claims.filter((claim) => claim.status === status).length;
  const [fail, hold] = [count("fails"), count("holds")];
  const holding = `${hold} ${hold === 1 ? "holds" : "hold"}`;
  const failing = `${fail || "none"} ${fail > 1 ? "fail" : "fails"}`;
  const advice =
    model === "general"
      ? "Most need equal weights or a constant sum: choose a model, or select a claim to find an example."
      : "Select one to see it drawn.";
  return `Of the paper's ${claims.length} claims, ${holding} here and ${failing} as printed. ${advice}`;
}

/**
 * The rows of the list, with the claims that apply first.
 *
 * @param {import("../runtime/app.js").App} app
 * @param {Entry[]} claims
 */
function rowsOf(app, claims) {
  const sorted = Object.keys(statuses).flatMap((status) => claims.filter((claim) => claim.status === status));
  return sorted.map(({ id, title, gist, status }) => {
    const onclick = () => app.set({ claim: id === app.state.view.claim ? "" : id, overlay: "", item: "", pick: "" });
    const parts = [element("b", {}, title), " ", element("span", {}, gist), " ", badge(status)];
    return element("li", {}, element("button", { type: "button", class: "quiet", value: id, onclick }, parts));
  });
}

/**
 * Marks the selected claim, and brings it into view when it is newly marked.
 *
 * @param {HTMLElement} list
 * @param {string | undefined} id
 */
function markSelected(list, id) {
  for (const row of list.querySelectorAll("button")) {
    if (row.ariaPressed === String(row.value === id)) continue;
    row.ariaPressed = String(row.value === id);
    if (row.value !== id) continue;
    // Only the list scrolls: scrollIntoView would move the page too.
    const [place, room] = [row.offsetTop - list.scrollTop, list.clientHeight - row.offsetHeight];
    if (place < -row.offsetHeight / 2 || place > room + row.offsetHeight / 2) list.scrollTop += place - room / 2;
  }
}

/**
 * @param {import("../runtime/app.js").App} app
 * @param {Details} claim
 */
function detailsOf(app, { id, title, status, statement, reason, witness, correction, example, failsThere }) {
  const judged = status === "holds" || status === "fails";
  const label = judged ? "See it fail" : "Open an example where it applies";
  const offer =
    (!judged || (failsThere && status === "holds")) &&
    exampleButton(app, label, example, { tool: "claims", claim: id }, "link");
  const related = judged && relatedTools[id];
  const relatedLink = related && button(related[0], () => app.set(related[1]), { class: "link" });
  const shown = witness && element("span", { class: "muted" }, `Marked in the panels: ${witness}.`);
  return [
    element("p", {}, element("b", {}, `${title}. `), statement),
    element("p", {}, badge(status), " ", reason, " ", shown, " ", offer, " ", relatedLink),
    correction && element("p", { class: "correction" }, element("b", {}, "Correction to the paper: "), correction),
  ].filter((part) => part !== "");
}

/** @type {import("../types.js").ToolModule<Controls>} */
export const claims = {
  id: "claims",
  label: "Claims",
  mount(root, app) {
    const list = element("ul", { class: "scroll", "aria-label": "Claims" });
    const chooser = segments("Draw", overlays, (overlay) =>
      app.set(overlay === "none" ? { overlay } : { overlay, claim: "" }),
    );
    const state = element("span", { class: "progress", role: "status" });
    const caption = element("p");
    const details = div("details");
    const text = element("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Verdict" });
    const symbols = element("p", { class: "muted glossary" });
    fill(text, details, caption, symbols);
    const name = element("span", { class: "muted", "aria-hidden": "true" }, "Draw");
    const all = div("split claims", list, div("stack", text, div("row", name, chooser.root, state)));
    fill(root, purpose("Test the claims of a paper by Gomes da Silva, Clímaco and Figueira on these items."), all);

    return ({ fresh, failure, notPlain, claims, selected, overlay, glossary }, { stale, model, locked }) => {
      refill(list, claims, () => rowsOf(app, claims));
      markSelected(list, selected?.id);
      chooser.show(overlay?.id ?? "none");
      all.ariaBusy = String(!fresh && !failure);
      all.classList.toggle("outdated", !fresh);
      setText(symbols, glossary);
      const waiting = claims.length ? "Out of date: checking…" : "Checking…";
      setText(state, failure ? `The check stopped: ${failure}` : fresh ? "" : waiting);
      const summary = claims.length > 0 && !overlay && summaryOf(claims, model, notPlain);
      refill(details, [selected ?? summary, locked], () =>
        selected ? detailsOf(app, selected) : summary && element("p", { class: "lead" }, summary),
      );
      caption.className = selected ? "muted" : "lead";
      const outdated = overlay?.fromAnswer && stale && "Out of date. ";
      refill(caption, [overlay, outdated, locked], () => {
        if (!overlay) return;
        const view = { tool: "claims", claim: "", overlay: overlay.id };
        const offer =
          overlay.example && !selected && exampleButton(app, "Open an example", overlay.example, view, "link");
        return [outdated, overlay.caption, " ", offer];
      });
    };
  },
};
