// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: keyof Item | 'capacity' | 'alpha' | 'ell' | 'add' | 'remove' | 'random' | 'minimise' | 'maximise';
  item?: number;
  text?: string;
  size?: string;
  seed?: string;
}

export interface Controls {
  count: number;
  page: number;
  pages: number;
  first: number;
  items: Item[];
  labels: Item;
  fixed: string[];
  minimise: boolean[];
  capacity: string;
  alpha?: string;
  ell?: string;
}

export interface Item {
  name: string;
  c1: string;
  c2: string;
  w: string;
}
