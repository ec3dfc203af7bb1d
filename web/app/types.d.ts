// The functions that wasm/solver gives the page. The JSON that they carry is typed in generated/, from Go's structs.
import type { Handle, ID, State } from "./generated/studio.js";

export type { Handle, State };
export type PanelId = ID;
export type QueueName = "solve" | "task";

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
  wanted(queue: QueueName): number;
  start(now: number, queue: QueueName): Uint8Array;
  deliver(now: number, queue: QueueName, id: number, message: Uint8Array): boolean;
  crashed(now: number, queue: QueueName, id: number, cause: string): void;
  work(request: Uint8Array, send: (message: Uint8Array) => void): void;
}

/** The controls of a tool in the dock. Its Go half has the same id in internal/app/tools. */
export interface ToolModule<Controls> {
  id: string;
  label: string;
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
  var knapfront: ReturnType<typeof import("./embed/api.js").createApi>;
}
