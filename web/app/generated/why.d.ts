// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Controls {
  headline: string;
  remarks: string[];
  choices?: Menu;
  from: number;
  to: number;
  picked: number;
  rows: Row[];
  step: number;
  steps: number;
  distance?: number;
  closest?: [number, number];
}

export interface Menu {
  count: number;
  labels: string[];
}

export interface Row {
  step: number;
  name: string;
  text: string;
  kind: string;
}

export interface Selection {
  nodes: number[];
}
