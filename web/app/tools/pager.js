import { element, iconButton, setText } from "../ui/dom.js";
import { grouped } from "./parts.js";

/**
 * Buttons that turn the pages of a long table. They hide when there is one page.
 *
 * @param {(page: number) => void} goToPage
 */
export function pager(goToPage) {
  let current = 1;
  const back = iconButton("Previous page", "M12 5l-5 5 5 5", () => goToPage(current - 1));
  const forward = iconButton("Next page", "M8 5l5 5-5 5", () => goToPage(current + 1));
  const label = element("span", { class: "muted" });
  const root = element("span", { class: "field" }, back, label, forward);
  return {
    root,
    /** @param {{page: number, pages: number}} place */
    show({ page, pages }) {
      current = page;
      root.hidden = pages < 2;
      back.disabled = page <= 1;
      forward.disabled = page >= pages;
      setText(label, `${grouped(page)} of ${grouped(pages)}`);
    },
  };
}
