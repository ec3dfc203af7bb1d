import { algorithms } from "./algorithms.js";
import { claims } from "./claims.js";
import { map } from "./map.js";
import { search } from "./search.js";
import { solutions } from "./solutions.js";
import { space } from "./space.js";
import { survey } from "./survey.js";
import { table } from "./table.js";
import { why } from "./why.js";

/**
 * The tools, in the order of their tabs.
 *
 * @type {import("../types.js").ToolModule<never>[]}
 */
export const tools = [table, solutions, why, search, map, survey, claims, algorithms, space];
