// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Answers {
  capacity?: string;
  decimal?: string;
  columns?: Columns;
  columnList?: string;
  minimise?: string;
  maximise?: string;
  sheet?: string;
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
  fixed?: string;
}

export interface Reading {
  instance?: string;
  warnings: string[];
  cause?: string;
  line?: number;
  needsAllReaders?: boolean;
  question?: 'capacity' | 'table' | 'decimal';
  capacity?: CapacityQuestion;
  table?: Table;
  decimal?: Partial<Record<string, string>>;
  sheets?: string[];
  sheet?: string;
}

export interface Table {
  header: string[];
  rows: string[][];
  columns: Columns;
  directions: string[];
}
