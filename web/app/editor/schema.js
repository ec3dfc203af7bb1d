// Reads the published JSON Schema, from which the forms take their fields and their words.
import published from "../../static/lesson.schema.json" with { type: "json" };

/** @import { Schema } from "./types.js" */

export const lessonSchema = /** @type {Schema} */ (/** @type {unknown} */ (published));

/** @param {string} name */
export const definition = (name) => resolve({ $ref: `#/$defs/${name}` });

/**
 * @param {Schema} schema
 * @returns {Schema}
 */
export function resolve({ $ref, ...own } = {}) {
  const name = $ref?.split("/").at(-1);
  return name ? { ...lessonSchema.$defs?.[name], ...own, name } : own;
}

/**
 * @param {Schema} schema of an object
 * @param {string} key
 */
export const property = (schema, key) => resolve(schema.properties?.[key]);

/**
 * The labels by value, for a schema that allows only a few.
 *
 * @param {Schema} schema
 * @returns {Record<string, string> | undefined}
 */
export function optionsOf(schema) {
  const pairs = schema.enum?.map((word) => [word, word]) ?? schema.oneOf?.map((one) => [one.const, one.title]);
  return pairs && Object.fromEntries(pairs);
}

/**
 * What a new field holds.
 *
 * @param {Schema} schema
 * @returns {unknown}
 */
export function initialValue(schema) {
  if (schema.default !== undefined) return schema.default;
  if (schema.name === "range") return 1;
  if (schema.type === "array") {
    return Array.from({ length: schema.minItems ?? 0 }, () => initialValue(resolve(schema.items)));
  }
  if (schema.type === "object") {
    return Object.fromEntries((schema.required ?? []).map((key) => [key, initialValue(property(schema, key))]));
  }
  return Object.keys(optionsOf(schema) ?? {})[0] ?? "";
}

/**
 * Whether the forms can show a value, finished or not: its lists, objects and keys are where the schema has them.
 *
 * @param {Schema} schema
 * @param {unknown} value
 * @returns {boolean}
 */
export function canShow(schema, value) {
  if (schema.anyOf) return schema.anyOf.some((one) => canShow(resolve(one), value));
  if (Array.isArray(value)) {
    return schema.type === "array" && value.every((entry) => canShow(resolve(schema.items), entry));
  }
  if (typeof value !== "object" || value === null) return schema.type !== "object" && schema.type !== "array";
  if (![schema.type].flat().includes("object")) return false;
  return Object.entries(value).every(([key, member]) => {
    const inner = Object.hasOwn(schema.properties ?? {}, key) ? schema.properties?.[key] : schema.additionalProperties;
    return inner === undefined || (inner !== false && canShow(resolve(inner), member));
  });
}
