// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Answers {
  capacity?: string;
  decimal?: string;
  columns?: Columns;
}

export interface CapacityQuestion {
  items: number;
  totalWeight: string;
}

export interface Columns {
  name?: string;
  c1?: string;
  c2?: string;
  w?: string;
}

export interface Reading {
  warnings: string[];
  cause?: string;
  line?: number;
  workbook?: boolean;
  capacity?: CapacityQuestion;
  table?: Table;
  decimal?: Partial<Record<string, string>>;
}

export interface Table {
  header: string[];
  rows: string[][];
  columns: Columns;
}
