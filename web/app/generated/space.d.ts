// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Controls {
  space: 'lift' | 'cube';
  drawn: boolean;
  sentence: string;
  rows: Row[];
  examples: ExampleLink[];
}

export interface Entry {
  text: string;
  pick?: string;
  target?: { node: number } | { subset: number };
}

export interface ExampleLink {
  id: string;
  label: string;
}

export interface Row {
  label: string;
  count: number;
  entries: Entry[];
}
