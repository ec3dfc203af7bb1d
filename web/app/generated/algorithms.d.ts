// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Controls {
  algorithm: string;
  place?: Place;
  refusal?: Refusal;
  waiting?: string;
  list?: string[][];
}

export type Model = "general" | "equal-weights" | "constant-sum" | "constant-sum-equal-weights";

export interface Place {
  step: number;
  steps: number;
  sentence: string;
  glossary: string;
  lambda?: string;
  breakpoints?: string[];
}

export interface Refusal {
  cause: string;
  model?: Model;
  example: string;
}
