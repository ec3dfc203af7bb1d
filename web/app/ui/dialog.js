import { closeButton, element } from "./dom.js";

/**
 * Opens a modal dialog, which leaves the page when it closes.
 *
 * @param {string} title
 * @param {string} className
 * @param {(import("./dom.js").Child | import("./dom.js").Child[])[]} content
 */
export function openDialog(title, className, ...content) {
  const dialog = element(
    "dialog",
    { class: className, "aria-label": title, onclose: () => dialog.remove() },
    element(
      "div",
      { class: "heading" },
      element("h2", {}, title),
      closeButton(() => dialog.close()),
    ),
    element("div", { class: "body stack" }, ...content),
  );
  // The dialog itself is the target only when its backdrop is pressed.
  dialog.addEventListener("pointerdown", (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * A button with a title and a line or two about it, for a grid of class "tiles".
 *
 * @param {string} title
 * @param {string} summary
 * @param {() => void} onclick
 */
export function tile(title, summary, onclick) {
  return element("button", { type: "button", onclick }, element("strong", {}, title), element("span", {}, summary));
}
