import { iconButton } from "./dom.js";

/**
 * Puts an arrow at each end of a row while it is too long to show whole. The row's parent needs the class
 * `scroll-cues`. Returns a function to call when the row's content has changed.
 *
 * @param {HTMLElement} row
 */
export function mountScrollCues(row) {
  /**
   * @param {string} label
   * @param {string} path
   * @param {number} direction
   */
  function arrow(label, path, direction) {
    const made = iconButton(label, path, () => row.scrollBy({ left: direction * 0.7 * row.clientWidth }));
    // The keys scroll the row as they move through it.
    made.tabIndex = -1;
    return made;
  }
  const back = arrow("Scroll back", "M12.5 4.5L7 10l5.5 5.5", -1);
  const forward = arrow("Scroll on", "M7.5 4.5L13 10l-5.5 5.5", 1);
  row.before(back);
  row.after(forward);

  function update() {
    // The arrows come and go together, so that nothing moves as the row scrolls.
    const room = row.clientWidth + back.offsetWidth + forward.offsetWidth;
    for (const made of [back, forward]) made.hidden = row.scrollWidth <= room + 1;
    back.disabled = row.scrollLeft < 1;
    forward.disabled = row.scrollLeft + row.clientWidth > row.scrollWidth - 1;
  }
  row.addEventListener("scroll", update);
  new ResizeObserver(update).observe(row);
  return update;
}
