// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: 'break' | 'mend' | 'stop' | 'apply';
}

export interface Controls {
  status: string;
  choices?: Menu;
  item: number;
  shares: Share[];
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

export interface Share {
  label: string;
  color: string;
  percent: string;
}
