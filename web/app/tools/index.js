import { solutions } from "./solutions.js";
import { table } from "./table.js";

/**
 * The tools, in the order of their tabs.
 *
 * @type {import("../types.js").ToolModule<never>[]}
 */
export const tools = [table, solutions];
