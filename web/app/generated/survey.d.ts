// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: 'set' | 'stop' | 'resume' | 'csv' | 'open';
  name?: keyof Fields;
  text?: string;
  row?: number;
  seed?: number;
}

export interface Controls {
  settings: Fields;
  status: string;
  phase: Phase;
  rows: Row[];
}

export interface Fields {
  models: string;
  sizes: string;
  adjacency: string;
  samples: string;
  seed: string;
}

export type Phase = "invalid" | "running" | "stopped" | "failed" | "done";

export interface Row {
  cells: string[];
  splits: [Splits, Splits];
  note: string;
}

export interface Splits {
  label: string;
  seeds: string[];
}
