// The shapes that cross from Go (internal/app/studio, wasm/solver) to the page.

export type PanelId = "items" | "criteria" | "graph";
export type LaneName = "solve" | "task";

/** A request to the studio. internal/app/studio/studio.go lists the types. */
export type Action = { type: string; [field: string]: unknown };

export interface Handle {
  id: string;
  panel: PanelId;
  text: string;
  help: string;
  x: number;
  y: number;
  radius: number;
}

export interface State {
  model: string;
  itemCount: number;
  title: string;
  example: string;
  /** The settings that are not at their default. */
  view: Record<string, string | undefined>;
  shown: string[];
  locked: string[];
  tool: string;
  /** Headings of the panels that a tool has taken over. */
  titles: Partial<Record<PanelId, string>>;
  canUndo: boolean;
  canRedo: boolean;
  /** Says which numbers the model buttons have changed. */
  conversion: string;
  /** Counts changes of the instance or the adjacency. */
  revision: number;
  /** Counts the problems opened. */
  openings: number;
  dragging: boolean;
  /** The answer is final, and is for the current revision. */
  current: boolean;
  stale: boolean;
  percent: number | null;
  /** Why the worker last died on this revision, and whether it has been given up. */
  failure: string;
  failed: boolean;
  sentence: string;
  detail: string;
  graph: { connected: boolean | null; radius: number | null; componentsByK: number[]; hasLines: boolean } | null;
  cursor: string;
  handles: Handle[];
  litItems: number[];
  /** "1" for each lit node. */
  litNodes: string;
}

export interface Frame {
  state: string;
  controls: string;
  svg: Partial<Record<PanelId, string>>;
  marks: Uint8Array;
  moving: boolean;
}

export interface Core {
  dispatch(now: number, action: string, data: Uint8Array | undefined): string | Uint8Array;
  frame(now: number): Frame;
  wanted(lane: LaneName): number;
  start(now: number, lane: LaneName): Uint8Array;
  deliver(now: number, lane: LaneName, id: number, message: Uint8Array): boolean;
  crashed(now: number, lane: LaneName, id: number, cause: string): void;
  work(request: Uint8Array, send: (message: Uint8Array) => void): void;
}

/** The controls of a tool in the dock. Its Go half has the same id in internal/app/tools. */
export interface ToolModule<Controls> {
  id: string;
  label: string;
  /** Leaves a gap before its tab. */
  apart?: boolean;
  /**
   * Builds the controls in root, and returns what to call with each frame. `changed` says whether the controls differ
   * from the last call's. The signal aborts when the tool closes.
   */
  mount(
    root: HTMLElement,
    app: import("./runtime/app.js").App,
    signal: AbortSignal,
  ): (controls: Controls, state: State, changed: boolean) => void;
}

declare global {
  var knapfrontEngine: Core;
  /** Only in a worker that runs sheet.wasm. */
  var knapfrontSheet: (workbook: Uint8Array) => { text?: Uint8Array; error?: string };
  var knapfront: ReturnType<typeof import("./embed/api.js").createApi>;
}
