// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  bound?: BoundAction;
}

export interface Bound {
  label: string;
  text: string;
  minimise: boolean;
  excluded: number;
  points: number;
}

export interface BoundAction {
  criterion: number;
  text?: string;
  exclude?: number;
}

export interface Choice {
  chosen: Column;
  other?: Comparison;
  items: Item[];
  capacity: string;
  remarks: string[];
  menu: Menu;
}

export interface Column {
  name: string;
  node: number;
  pick: string;
  totals: [string, string, string];
}

export interface Comparison {
  name: string;
  node: number;
  pick: string;
  totals: [string, string, string];
  changes: [string, string, string];
  gains: [number, number];
  out: Item[];
  in: Item[];
}

export interface Controls {
  headings: [string, string, string];
  rows: Row[];
  page: number;
  pages: number;
  count: string;
  bounds: [Bound, Bound];
  usage: Usage;
  choice?: Choice;
}

export interface Item {
  index: number;
  name: string;
  holders?: number;
}

export interface Menu {
  count: number;
  labels: string[];
}

export interface Row {
  node: number;
  name: string;
  totals: [string, string, string];
  size: number;
  kind: string;
  group?: number;
  items: string;
}

export interface Usage {
  subject: string;
  every: Item[];
  some: Item[];
  none: Item[];
  undecided: Item[];
  status: string;
  listed: number;
}
