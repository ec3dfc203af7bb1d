// The menu of a check's conditions, and what each starts as.
import { itemsOf } from "./controls.js";
import { definition, initialValue, property } from "./schema.js";

/** @import { App } from "../runtime/app.js" */
/** @import { Addition } from "./types.js" */

/** @type {Addition[]} */
const commonTasks = [
  { label: "The bag is efficient", key: "bag", value: () => ({ is: "efficient" }) },
  { label: "An efficient solution is selected", key: "selected", value: () => ({ is: "efficient" }) },
  { label: "The graph is connected", key: "groups", value: () => 1 },
  { label: "The graph is split", key: "groups", value: () => ({ min: 2 }) },
];

/** The schema's other tests are listed after these. */
const groups = {
  "What the student picks": ["bag", "selected", "model", "view"],
  "The graph": ["groups", "radius"],
  "The efficient solutions": ["solutions", "sizes", "points", "supported", "unsupported", "solution"],
  "The items": ["item", "items", "capacity", "fit", "edited", "change"],
  "Several conditions": ["any", "all", "not"],
};

/**
 * Every condition that can be added, by the heading of its group.
 *
 * @param {App} app
 * @returns {Record<string, Addition[]>}
 */
export function conditionGroups(app) {
  const check = definition("check");
  const grouped = Object.values(groups).flat();
  const others = Object.keys(check.properties ?? {}).filter((key) => !grouped.includes(key));
  /** @param {string} key */
  const addition = (key) => ({
    label: property(check, key).title ?? key,
    key,
    value: () => fromPage(app, key) || initialValue(property(check, key)),
  });
  const listed = Object.entries({ ...groups, "For the Theory tools": others });
  return {
    Common: commonTasks,
    ...Object.fromEntries(listed.map(([heading, keys]) => [heading, keys.map(addition)])),
  };
}

/**
 * A new condition starts as what the page shows, so that the writer can do the task and then record it.
 *
 * @param {App} app
 * @param {string} key
 */
function fromPage(app, key) {
  const { view, model } = app.state;
  const [picked, packed, item] = [itemsOf(view.pick), itemsOf(view.pack), Number(view.item)];
  /** @type {Record<string, unknown>} */
  const values = {
    bag: packed?.length ? { items: packed } : { is: "efficient" },
    selected: picked ? { solution: picked } : item ? { item } : { is: "efficient" },
    solution: { items: picked ?? packed ?? [1], is: "efficient" },
    item: { number: item || 1, used: "always" },
    claim: view.claim && { id: view.claim, status: "fails" },
    model,
  };
  return values[key];
}
