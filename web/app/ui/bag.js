import { pager } from "../tools/pager.js";
import { button, element, fill, find, setText } from "./dom.js";
import { announce } from "./notice.js";
import { mountScrollCues } from "./scroll-cues.js";

/** @import { App } from "../runtime/app.js" */
/** @import { BagItem, BagRow, Move } from "../generated/studio.js" */

/** An item, from 0, on the page of buttons that shows. */
let shownItem = 0;

/** Buttons with no more letters than this, in all, wrap so that every one shows. More of them scroll. */
const mostLettersWrapped = 100;

/**
 * The row under the panels in which the reader packs a bag, and the verdict on it.
 *
 * @param {App} app
 */
export function mountBag(app) {
  const root = find("#bag");
  const list = find("#bag-items");
  const empty = find("#bag-empty", HTMLButtonElement);
  /** @type {BagRow} */
  let row;
  let shownFor = "";
  let shownPack = "";
  const pages = pager((page) => {
    shownItem = page > row.page ? row.items[row.items.length - 1].index + 1 : row.items[0].index - 1;
    app.set({});
  });
  list.parentElement?.after(pages.root);
  const showScrollCues = mountScrollCues(list);
  list.addEventListener("keydown", moveFocus);
  let holdsPointer = false;
  for (const type of ["pointerenter", "pointerleave"]) {
    root.addEventListener(type, () => {
      holdsPointer = type === "pointerenter";
    });
  }

  empty.addEventListener("click", () => {
    // With no bag at all the axes fit the frontier again, but these pages show the row only for a bag.
    const { story, lesson, panels } = app.state.view;
    app.dispatch({ type: "pack", pack: story || lesson || panels ? "0" : "" });
    find("[tabindex='0']", HTMLElement, list).focus();
  });

  app.onFrame(({ view, shown, revision, openings, current, sentence, pointing, fixing, dragging }) => {
    // Words that took another line would move the panels under a drag.
    root.style.height = dragging ? root.style.height || `${root.getBoundingClientRect().height}px` : "";
    document.body.classList.toggle("bag-packed", Boolean(view.pack));
    // Where only one line fits, the verdict gives way to whatever is pointed at, but never from under the pointer.
    const givesWay = !view.pack || (!holdsPointer && (pointing || fixing !== null));
    document.body.classList.toggle("shows-verdict", shown.includes("bag") && !(givesWay && shown.includes("result")));
    const key = JSON.stringify([view.pack, view.story, revision, openings, current, sentence, shownItem]);
    if (key === shownFor || !shown.includes("bag")) return;
    shownFor = key;
    row = app.ask({ type: "bag", item: shownItem });
    showItems(app, list, row.items);
    list.classList.toggle("few", (list.textContent ?? "").length <= mostLettersWrapped);
    showScrollCues();
    pages.show(row);
    empty.disabled = !row.canEmpty;
    root.dataset.verdict = row.advice.kind;
    showVerdict(app, row);
    const pack = `${openings} ${view.pack}`;
    if (pack !== shownPack && shownPack.startsWith(`${openings} `)) announce(verdictForScreenReader(row), "bag");
    shownPack = pack;
  });
}

/**
 * A verdict that ends in a colon goes on in its buttons, so their labels are read too.
 *
 * @param {BagRow} row
 */
function verdictForScreenReader({ load, advice: { headline, text, moves } }) {
  const rest = text.endsWith(":") && `${moves.map(({ label }) => label).join(", ")}.`;
  return [load, headline, text, rest].filter(Boolean).join(" ");
}

/**
 * Updates the buttons in place, so that the focus and the scroll position stay.
 *
 * @param {App} app
 * @param {HTMLElement} list
 * @param {BagItem[]} items
 */
function showItems(app, list, items) {
  while (list.children.length > items.length) list.lastChild?.remove();
  while (list.children.length < items.length) list.append(itemButton(app));
  const buttons = [...list.querySelectorAll("button")];
  for (const [i, { index, name, weight, packed, fixed, advised }] of items.entries()) {
    const [nameText, note] = buttons[i].children;
    buttons[i].value = String(index);
    buttons[i].setAttribute("aria-pressed", String(packed));
    buttons[i].setAttribute("aria-disabled", String(fixed !== ""));
    buttons[i].classList.toggle("advised", advised);
    nameText.classList.toggle("number", !name);
    setText(nameText, name || String(index + 1));
    setText(note, fixed ? `fixed ${fixed}` : weight);
    buttons[i].setAttribute("aria-label", `${name || `Item ${index + 1}`} ${note.textContent}`);
  }
  if (!buttons.some(({ tabIndex }) => tabIndex === 0)) buttons[0].tabIndex = 0;
}

/** @param {App} app */
function itemButton(app) {
  const made = element(
    "button",
    {
      type: "button",
      tabindex: -1,
      onclick: () => app.dispatch({ type: "pack", item: Number(made.value) }),
      onpointerenter: () => app.dispatch({ type: "hover", item: Number(made.value) }),
      onpointerleave: () => app.dispatch({ type: "hover" }),
    },
    element("span"),
    " ",
    element("small"),
  );
  return made;
}

/**
 * The buttons are one stop for Tab, and the arrow keys move within them.
 *
 * @param {KeyboardEvent} event
 */
function moveFocus(event) {
  const buttons = [...find("#bag-items").querySelectorAll("button")];
  const at = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
  const places = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1, Home: 0, End: -1 };
  if (!(event.key in places) || event.altKey || event.metaKey) return;
  event.preventDefault();
  const next = buttons.at(places[/** @type {keyof typeof places} */ (event.key)] % buttons.length);
  for (const candidate of buttons) candidate.tabIndex = candidate === next ? 0 : -1;
  next?.focus();
}

/**
 * @param {App} app
 * @param {BagRow} row
 */
function showVerdict(app, { load, advice }) {
  fill(find("#bag-words"), `${load} `, element("strong", {}, advice.headline), ` ${advice.text}`);

  /** @param {Move} move */
  const moveButton = ({ label, help, pack, node, visited }) =>
    button(label, () => app.dispatch({ type: "pack", pack }), {
      title: help,
      class: visited && advice.kind === "efficient" && "visited",
      onpointerenter: () => app.dispatch({ type: "hover", ...(node >= 0 && { node }) }),
      onpointerleave: () => app.dispatch({ type: "hover" }),
    });
  const moves = find("#bag-moves");
  const hadFocus = moves.contains(document.activeElement);
  fill(moves, advice.moves.map(moveButton));
  if (hadFocus) (moves.querySelector("button") ?? find("#bag-items [tabindex='0']")).focus();
}

/**
 * Brings an item's button into the row's view, and returns its middle, or null if there is none.
 *
 * @param {App} app
 * @param {unknown} number the item, from 1
 */
export function locateBagItem(app, number) {
  if (!Number.isInteger(number)) return null;
  shownItem = Number(number) - 1;
  app.set({});
  app.flush();
  const list = find("#bag-items");
  const found = list.querySelector(`[value="${shownItem}"]`);
  if (!found || list.offsetWidth === 0) return null;
  const [box, room] = [found.getBoundingClientRect(), list.getBoundingClientRect()];
  list.scrollLeft += Math.min(0, box.left - room.left) + Math.max(0, box.right - room.right);
  const { x, y, width, height } = found.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
