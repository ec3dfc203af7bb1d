// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Controls {
  rows: Row[];
  page: number;
  pages: number;
  minimise: [boolean, boolean];
  listed: number;
  allListed: boolean;
  count?: string;
}

export interface Row {
  node: number;
  name: string;
  z1: string;
  z2: string;
  weight: string;
  size: number;
  kind: string;
  group?: number;
  items: string;
}
