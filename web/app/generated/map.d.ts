// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: 'break' | 'mend' | 'stop' | 'apply';
}

export interface Controls {
  status: string;
  choices?: Menu;
  item: number;
  shares?: Shares;
  search?: SearchControls;
}

export interface Menu {
  count: number;
  labels: string[];
}

export interface SearchControls {
  phase: 'looking' | 'found' | 'applied' | 'none';
  text: string;
}

export interface Shares {
  connected: number;
  two: number;
  three: number;
  more: number;
  size: number;
  undecided: number;
}
