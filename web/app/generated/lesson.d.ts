// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: 'load' | 'go' | 'resume' | 'status' | 'tick' | 'close';
  name?: string;
  text?: string;
  step?: number;
}

export interface Outline {
  title: string;
  summary: string;
  steps: StepOutline[];
}

export interface Status {
  step: number;
  done: boolean;
  unrecorded: boolean;
  ticked: boolean[];
  answer: number;
}

export interface StepOutline {
  text: string;
  task: string;
  done: string;
  choices: string[];
  replies: string[];
}
