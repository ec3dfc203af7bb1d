// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: 'set' | 'stop' | 'resume' | 'csv' | 'open';
  name?: keyof Settings;
  text?: string;
  row?: number;
  seed?: number;
}

export interface Controls {
  settings: Settings;
  status: string;
  phase: Phase;
  rows: Row[];
}

export type Phase = "invalid" | "running" | "stopped" | "failed" | "done";

export interface Row {
  model: string;
  n: number;
  adjacency: string;
  share: string;
  interval: string;
  undecided: number;
  byTheorem: number;
  gaps: number;
  gapSeeds: number[];
  sizes: number;
  sizeSeeds: number[];
}

export interface Settings {
  models: string;
  sizes: string;
  adjacency: string;
  samples: string;
  seed: string;
}
