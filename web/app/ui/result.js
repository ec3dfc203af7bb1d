import { find, setText } from "./dom.js";
import { focusedHelp } from "./keyboard-handles.js";
import { announce, notify } from "./notice.js";
import { openTool } from "./tool-tabs.js";

/** @import { App } from "../runtime/app.js" */
/** @import { State } from "../types.js" */

/** @param {State} state */
function defaultDetail({ percent, failed, locked, shown, graph, view, titles }) {
  if (failed) return "The solver has stopped, so there is no answer for this instance.";
  if (percent !== null) return `Solving… ${percent}%. You can keep editing.`;
  const noun = view.story ? "bags" : "solutions";
  const [rule, k] = (view.adjacency ?? "swap").split(":");
  const joined = {
    swap: `A line joins two ${noun} when one item goes out and one comes in.`,
    hamming: `A line joins two ${noun} that differ in at most ${k} ${k === "1" ? "item" : "items"}.`,
    polytope: `A line joins two ${noun} that span an edge of the hull of all feasible ones.`,
  }[rule];
  const canDrag = !locked.includes("profits") && shown.includes("items");
  const others = locked.includes("weights") || locked.includes("capacity") ? "" : ", a weight or the capacity";
  const invitation = canDrag && !view.story ? `Drag a dot${others}.` : "Point at or tap anything to see what it is.";
  return graph?.hasLines && joined && shown.includes("graph") && !titles.graph ? `${invitation} ${joined}` : invitation;
}

/**
 * The sentence under the panels, the line about what is pointed at, and the solver's progress and failures.
 *
 * @param {App} app
 */
export function mountResult(app) {
  const result = find("#result");
  const sentence = find("#sentence");
  const detail = find("#detail");
  const why = find("#why");
  const progress = find("#progress", HTMLProgressElement);
  let reported = "";

  why.addEventListener("click", () => openTool(app, "why"));
  app.onFrame((state) => {
    const help = focusedHelp();
    const busy = state.percent !== null || state.failed;
    result.classList.toggle("stale", state.stale);
    result.classList.toggle("describes", state.detail !== "" && !busy);
    result.classList.toggle("handle-focused", document.querySelector(".handle:focus-visible") !== null);
    setText(sentence, state.stale ? `Out of date: ${state.sentence}` : state.sentence);
    setText(detail, help ? `${state.detail} ${help}` : (!busy && state.detail) || defaultDetail(state));
    why.hidden = state.stale || state.graph?.connected !== false || !state.shown.includes("tools");
    progress.hidden = state.percent === null;
    progress.value = state.percent ?? 0;
    if (state.current && help === undefined) announce(state.sentence);

    const failureKey = state.failure && `${state.revision} ${state.failed}`;
    if (failureKey && failureKey !== reported) reportFailure(app, state);
    reported = failureKey;
  });
}

/**
 * @param {App} app
 * @param {State} state
 */
function reportFailure(app, { failure, failed }) {
  notify(new Error(`the solver stopped: ${failure}`), {
    suffix: failed ? "Your instance is intact." : "It has been restarted, and your instance is intact.",
    retry: failed ? () => app.dispatch({ type: "retry" }) : undefined,
  });
}
