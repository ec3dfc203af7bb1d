import { element } from "../ui/dom.js";
import { valueField } from "./field.js";
import { grouped, refill } from "./parts.js";

/** @import { Menu } from "../generated/why.js" */

/**
 * Chooses a solution or an item: from a menu, or by its number.
 *
 * @param {string} label
 * @param {(index: number) => void} choose gets an index from 0, or −1 for the blank choice
 * @param {string} [blank] the words for choosing nothing, where that is allowed
 */
export function picker(label, choose, blank) {
  let count = 0;
  const menu = element("select", { "aria-label": label, onchange: () => choose(Number(menu.value)) });
  const field = valueField({ "aria-label": label, inputmode: "numeric", placeholder: blank }, (text) => {
    // A solution may be typed by its name, as in S12.
    const number = Number(text.trim().replace(/^s/i, ""));
    if (blank && text.trim() === "") choose(-1);
    else if (Number.isInteger(number) && number >= 1 && number <= count) choose(number - 1);
    else throw new Error(`give a whole number from 1 to ${grouped(count)}`);
  });

  return {
    root: element("span", { class: "field picker" }, label, menu, field.input),
    /**
     * @param {Menu} choices
     * @param {number} index
     */
    show(choices, index) {
      ({ count } = choices);
      menu.hidden = choices.labels.length === 0;
      field.input.hidden = !menu.hidden;
      refill(menu, choices.labels, () => [
        blank && element("option", { value: -1 }, blank),
        ...choices.labels.map((text, value) => element("option", { value }, text)),
      ]);
      menu.value = String(index);
      field.show(index < 0 ? "" : String(index + 1));
    },
  };
}
