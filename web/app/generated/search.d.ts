// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Controls {
  headline: string;
  choices?: Menu;
  start: number;
  scores: Score[];
  method: string;
  round: string;
  step: number;
  steps: number;
  missed: NamedNode[];
  missedCount: number;
  finished: boolean;
}

export interface Menu {
  count: number;
  labels: string[];
}

export interface NamedNode {
  node: number;
  name: string;
}

export interface Score {
  share: number;
  text: string;
}
