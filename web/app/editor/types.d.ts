/** The keys and indices that lead to a value in a lesson file. */
export type Path = (string | number)[];

/** A step as its file has it. lesson.schema.json gives the keys, and the editor keeps those that it does not touch. */
// biome-ignore lint/suspicious/noExplicitAny: an unfinished step may hold anything, and Go is its judge
export type Step = Record<string, any>;

export interface LessonFile {
  title: string;
  steps: Step[];
  [key: string]: unknown;
}

/** The part of JSON Schema that the forms read. */
export interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  /** The name under `$defs`, once a reference is resolved. */
  name?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  const?: unknown;
  enum?: string[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  default?: unknown;
  maxLength?: number;
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  required?: string[];
  propertyNames?: { not: { pattern: string } };
}

/** What the lesson parser found wrong. `blank` says that the field is only waiting to be filled in. */
export interface Fault {
  path: Path;
  cause: string;
  blank: boolean;
}

/** What a field needs: the draft that it edits, and the page from which it can take values. */
export interface Form {
  draft: import("./draft.js").Draft;
  app: import("../runtime/app.js").App;
}

/** Where a tab is in its writing: the draft's id, the step from 0 or else -1, and the link of that step's scene. */
export interface Place {
  id: string;
  step: number;
  scene: string;
}

/** An entry of a menu that adds a field: its key, and what it starts as. */
export interface Addition {
  label: string;
  key: string;
  value: () => unknown;
}
