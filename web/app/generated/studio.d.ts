// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export type Action =
  | { type: "bag"; item: number }
  | { type: "example"; id: string }
  | { type: "examples" }
  | { type: "export"; format: string }
  | { type: "figure"; panel: ID; width?: number; height?: number; tikz?: boolean }
  | { type: "fix"; item: number; fixed: string }
  | { type: "formats" }
  | { type: "hover"; item?: number; node?: number; subset?: number }
  | { type: "instance" }
  | { type: "keep-converted" }
  | { type: "key"; handle: string; key: string; shift: boolean }
  | { type: "link"; set?: Partial<Record<string, string>>; private?: boolean }
  | { type: "locate"; item?: number; weight?: number; capacity?: unknown; bag?: unknown; point?: number[]; solution?: number[] }
  | { type: "model"; model: string }
  | { type: "offer" }
  | { type: "open" }
  | { type: "open-link"; fragment: string }
  | { type: "pack"; item?: number; pack?: string }
  | { type: "pointer"; panel: ID; x: number; y: number; phase: "down" | "move" | "up" | "cancel" | "leave"; touch: boolean; extend: boolean }
  | { type: "read"; capacity?: string; decimal?: string; columns?: Columns; columnList?: string; minimise?: string; maximise?: string; sheet?: string }
  | { type: "redo" }
  | { type: "report" }
  | { type: "retry" }
  | { type: "screen"; panels: Partial<Record<ID, PanelBox>>; zoom: number; ratio: number; canvas: boolean; dark: boolean; still: boolean }
  | { type: "select"; item?: number; node?: number; subset?: number; extend?: boolean }
  | { type: "tool"; tool: string }
  | { type: "undo" }
  | { type: "view"; set: Partial<Record<string, string>> }
  | { type: "zoom"; panel: ID; factor: number; x?: number; y?: number };

export interface Advice {
  kind: string;
  headline: string;
  text: string;
  moves: Move[];
}

export interface BagItem {
  index: number;
  name: string;
  weight: string;
  packed: boolean;
  fixed: string;
  advised: boolean;
}

export interface BagRow {
  items: BagItem[];
  page: number;
  pages: number;
  load: string;
  advice: Advice;
  canEmpty: boolean;
}

export interface CapacityQuestion {
  items: number;
  totalWeight: string;
}

export interface Columns {
  name?: string;
  c1?: string;
  c2?: string;
  w?: string;
  fixed?: string;
}

export interface Example {
  id: string;
  title: string;
  summary: string;
  group: string;
}

export interface ExportFormat {
  id: string;
  kind: Kind;
  label: string;
  extension: string;
  type: string;
  numbersOnly: boolean;
  refusal: string;
  shortfall: string;
}

export interface Figure {
  text: string;
  width: number;
  height: number;
  partial: boolean;
}

export interface FixingControl {
  item: number;
  name: string;
  fixed: string;
  canFix: boolean;
  packed: boolean | null;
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

export type Kind = "instance" | "report" | "points" | "solutions" | "items" | "graph";

export type Model = "general" | "equal-weights" | "constant-sum" | "constant-sum-equal-weights";

export interface Move {
  label: string;
  help: string;
  pack: string;
  node: number;
  visited: boolean;
}

export interface OpenReply {
  warnings: string[];
}

export interface PanelBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Position {
  panel: ID;
  x: number;
  y: number;
}

export interface Reading {
  instance?: string;
  warnings: string[];
  cause?: string;
  line?: number;
  needsAllReaders?: boolean;
  question?: 'capacity' | 'table' | 'decimal';
  capacity?: CapacityQuestion;
  table?: Table;
  decimal?: Partial<Record<string, string>>;
  sheets?: string[];
  sheet?: string;
}

export interface Replies {
  "bag": BagRow;
  "example": unknown;
  "examples": Example[];
  "export": Uint8Array;
  "figure": Figure;
  "fix": unknown;
  "formats": ExportFormat[];
  "hover": unknown;
  "instance": unknown;
  "keep-converted": unknown;
  "key": boolean;
  "link": string;
  "locate": Position | null;
  "model": unknown;
  "offer": unknown;
  "open": OpenReply;
  "open-link": unknown;
  "pack": unknown;
  "pointer": boolean;
  "read": Reading;
  "redo": unknown;
  "report": unknown;
  "retry": unknown;
  "screen": unknown;
  "select": unknown;
  "tool": unknown;
  "undo": unknown;
  "view": unknown;
  "zoom": boolean;
}

export interface State {
  model: Model;
  itemCount: number;
  title: string;
  example: string;
  conversion: string;
  noModels: string;
  canUndo: boolean;
  canRedo: boolean;
  revision: number;
  openings: number;
  view: Partial<Record<string, string>>;
  shown: string[];
  locked: string[];
  tool: string;
  titles: Partial<Record<ID, string>>;
  story: string;
  headings: Partial<Record<ID, string>>;
  fixing: FixingControl | null;
  current: boolean;
  stale: boolean;
  percent: number | null;
  failure: string;
  failed: boolean;
  sentence: string;
  graph: GraphSummary | null;
  detail: string;
  pointing: boolean;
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
  directions: string[];
}
