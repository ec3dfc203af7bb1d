import { div, element, setText } from "../ui/dom.js";
import { refill } from "./parts.js";

/** @param {string} text a decimal or a fraction */
function numberOf(text) {
  const [above, below = "1"] = text.split("/");
  return Number(above) / Number(below);
}

/** @param {string} stop */
function tickAt(stop) {
  const tick = element("i");
  tick.style.left = `${100 * numberOf(stop)}%`;
  return tick;
}

const hundredths = Array.from({ length: 101 }, (_, count) => String(count / 100));

/** How near to a breakpoint the pointer lands on it, in λ. */
const snapDistance = 0.008;

/** @type {Record<string, number | undefined>} */
const directions = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/**
 * The slider for λ. It stops at each hundredth and at each exact breakpoint.
 *
 * @param {(lambda: string) => void} choose
 */
export function lambdaSlider(choose) {
  /** @type {string[]} */
  let breakpoints = [];
  let lambda = 0;
  const slider = element("input", { type: "range", min: 0, max: 1, step: "any", "aria-label": "λ" });
  const ticks = element("div", { class: "ticks", "aria-hidden": "true" });
  const readout = element("span", { "aria-hidden": "true" });

  /**
   * @param {string[]} stops
   * @param {number} value
   */
  const nearest = (stops, value) =>
    stops.reduce((best, stop) => (Math.abs(numberOf(stop) - value) < Math.abs(numberOf(best) - value) ? stop : best));

  /** @param {string} stop */
  function go(stop) {
    lambda = numberOf(stop);
    choose(stop);
  }
  slider.addEventListener("input", () => {
    const value = slider.valueAsNumber;
    const near = breakpoints.filter((stop) => Math.abs(numberOf(stop) - value) <= snapDistance);
    go(nearest(near.length && value > 0 && value < 1 ? near : hundredths, value));
  });
  slider.addEventListener("keydown", (event) => {
    const direction = directions[event.key];
    if (!direction) return;
    event.preventDefault();
    const ahead = [...breakpoints, ...hundredths].filter((stop) => direction * (numberOf(stop) - lambda) > 0);
    if (ahead.length) go(nearest(ahead, lambda));
  });

  return {
    root: div("lambda", readout, element("div", {}, ticks, slider)),
    /**
     * @param {string} text
     * @param {string[]} points
     */
    show(text, points) {
      breakpoints = points;
      refill(ticks, points, () => points.map(tickAt));
      lambda = numberOf(text);
      slider.valueAsNumber = lambda;
      slider.setAttribute("aria-valuetext", text);
      setText(readout, `λ = ${text}`);
    },
  };
}
