// Checks the exercise in course.html, using only the API of <knapfront-view>.

/** @typedef {{points: {supported: boolean, solutions: number[][]}[]}} Answer */
/** @typedef {{report(): Promise<Answer>, load(text: string): Promise<Answer>, on(type: "change", listener: (report: Answer) => void): void}} Api */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const view = /** @type {HTMLElement & Api} */ (byId("exercise"));

/**
 * The point of a packing, if that packing is efficient. The tent is item 1.
 *
 * @param {Answer} report
 * @param {string} items
 */
const pointOf = ({ points }, items) => points.find(({ solutions }) => solutions.some((held) => held.join() === items));

/** @type {{text: string, hint: string, isMet: (report: Answer) => boolean}[]} */
const goals = [
  {
    text: "The tent alone is efficient.",
    hint: "Another packing dominates the tent. Give the tent more of one profit.",
    isMet: (report) => pointOf(report, "1") !== undefined,
  },
  {
    text: "Its point is unsupported.",
    hint: "A weighted sum finds the tent. Move it just below the hull, into a dent of the frontier.",
    isMet: (report) => pointOf(report, "1")?.supported === false,
  },
  {
    text: "All three pairs of the other items are efficient.",
    hint: "One of the pairs is now dominated. Leave room for all three.",
    isMet: (report) => ["2,3", "2,4", "3,4"].every((pair) => pointOf(report, pair)),
  },
];

/**
 * @param {string} text
 * @param {string} tone
 */
const say = (text, tone = "") => Object.assign(byId("feedback"), { textContent: text, className: tone });

/** @param {Answer} [report] */
function showGoals(report) {
  const rows = goals.map(({ text, isMet }) => {
    const className = report && isMet(report) ? "met" : "";
    return Object.assign(document.createElement("li"), { textContent: text, className });
  });
  byId("goals").replaceChildren(...rows);
}

async function check() {
  const report = await view.report();
  const missed = goals.find(({ isMet }) => !isMet(report));
  showGoals(report);
  if (missed) say(`Not yet. ${missed.hint}`);
  else
    say(
      "Correct. A swap keeps the number of items, so none leads from a pair to the tent: the graph has split.",
      "met",
    );
}

async function reset() {
  await view.load(view.getAttribute("instance") ?? "");
  showGoals();
  say("");
}

for (const [id, act] of Object.entries({ check, reset })) {
  byId(id).addEventListener("click", () => act().catch((error) => say(`The figure did not answer: ${error.message}`)));
}
view.on("change", (report) => {
  showGoals(report);
  say("");
});
showGoals();
