import { div, element, iconButton, setText } from "../ui/dom.js";

const playIcon = "M6.5 4.5v11l9-5.5z";
const pauseIcon = "M7 5v10M13 5v10";

/**
 * Play, pause, back, step and a scrubber for the view's "step", which counts from 0.
 *
 * @param {Pick<import("../runtime/app.js").App, "set">} app
 * @param {AbortSignal} signal stops the playing
 * @param {number} pace milliseconds for each step
 */
export function player(app, signal, pace = 1100) {
  let [step, last, timer] = [0, 0, 0];
  /** @param {number} to */
  const go = (to) => {
    step = Math.max(0, Math.min(to, last));
    app.set({ step });
  };
  /** @param {number} to */
  const stopAt = (to) => {
    pause();
    go(to);
  };

  const toggle = iconButton("Play", playIcon, () => (timer ? pause() : play()));
  const back = iconButton("Back", "M14 5l-6 5 6 5M5 5v10", () => stopAt(step - 1));
  const next = iconButton("Step", "M6 5l6 5-6 5M15 5v10", () => stopAt(step + 1));
  const scrubber = element("input", { type: "range", min: 0, "aria-label": "Position" });
  scrubber.addEventListener("input", () => stopAt(scrubber.valueAsNumber));
  const counter = element("span");

  /**
   * @param {string} label
   * @param {string} icon
   */
  function relabel(label, icon) {
    Object.assign(toggle, { title: label, ariaLabel: label });
    toggle.querySelector("path")?.setAttribute("d", icon);
  }
  function pause() {
    clearInterval(timer);
    timer = 0;
    relabel("Play", playIcon);
  }
  function play() {
    pause();
    if (step >= last) go(0);
    timer = setInterval(() => (step + 1 < last ? go(step + 1) : stopAt(last)), pace);
    relabel("Pause", pauseIcon);
  }
  signal.addEventListener("abort", pause);

  return {
    root: div("player", back, toggle, next, scrubber, counter),
    pause,
    /** @param {{step: number, steps: number}} place */
    show(place) {
      [step, last] = [place.step, Math.max(place.steps - 1, 0)];
      Object.assign(scrubber, { max: last, value: step });
      for (const control of [toggle, back, next, scrubber]) control.disabled = last === 0;
      setText(counter, `${step} of ${last}`);
    },
  };
}
