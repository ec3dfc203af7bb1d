// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export type Action =
  | { type: "example"; id: string }
  | { type: "examples" }
  | { type: "export" }
  | { type: "figure" }
  | { type: "formats" }
  | { type: "hover"; item?: number; node?: number; subset?: number }
  | { type: "instance" }
  | { type: "keep-converted" }
  | { type: "key"; handle: string; key: string; shift: boolean }
  | { type: "link"; set?: Partial<Record<string, string>>; private?: boolean }
  | { type: "locate" }
  | { type: "model"; model: string }
  | { type: "offer"; capacity?: string; decimal?: string; columns?: Columns }
  | { type: "open"; capacity?: string; decimal?: string; columns?: Columns }
  | { type: "open-link"; fragment: string }
  | { type: "pointer" }
  | { type: "redo" }
  | { type: "report" }
  | { type: "retry" }
  | { type: "screen" }
  | { type: "select"; item?: number; node?: number; subset?: number; extend?: boolean }
  | { type: "tool"; tool: string }
  | { type: "undo" }
  | { type: "view"; set: Partial<Record<string, string>> }
  | { type: "zoom" };

export interface CapacityQuestion {
  items: number;
  totalWeight: string;
}

export interface Columns {
  name?: string;
  c1?: string;
  c2?: string;
  w?: string;
}

export interface Example {
  id: string;
  title: string;
  summary: string;
  group: string;
}

export interface GraphSummary {
  connected: boolean | null;
  radius: number | null;
  componentsByK: number[];
  hasLines: boolean;
}

export interface Handle {
  id: string;
  panel: ID;
  text: string;
  help: string;
  x: number;
  y: number;
  radius: number;
}

export type ID = "items" | "criteria" | "graph";

export type Model = "general" | "equal-weights" | "constant-sum" | "constant-sum-equal-weights";

export interface Reading {
  warnings: string[];
  cause?: string;
  line?: number;
  workbook?: boolean;
  capacity?: CapacityQuestion;
  table?: Table;
  decimal?: Partial<Record<string, string>>;
}

export interface Replies {
  "example": unknown;
  "examples": Example[];
  "export": unknown;
  "figure": unknown;
  "formats": unknown;
  "hover": unknown;
  "instance": unknown;
  "keep-converted": unknown;
  "key": boolean;
  "link": string;
  "locate": unknown;
  "model": unknown;
  "offer": Reading;
  "open": Reading;
  "open-link": unknown;
  "pointer": unknown;
  "redo": unknown;
  "report": unknown;
  "retry": unknown;
  "screen": unknown;
  "select": unknown;
  "tool": unknown;
  "undo": unknown;
  "view": unknown;
  "zoom": unknown;
}

export interface State {
  model: Model;
  itemCount: number;
  title: string;
  example: string;
  conversion: string;
  canUndo: boolean;
  canRedo: boolean;
  revision: number;
  openings: number;
  view: Partial<Record<string, string>>;
  shown: string[];
  locked: string[];
  tool: string;
  titles: Partial<Record<ID, string>>;
  current: boolean;
  stale: boolean;
  percent: number | null;
  failure: string;
  failed: boolean;
  sentence: string;
  graph: GraphSummary | null;
  detail: string;
  dragging: boolean;
  cursor: string;
  handles: Handle[];
  litItems: number[];
  litNodes: string;
}

export interface Table {
  header: string[];
  rows: string[][];
  columns: Columns;
}
