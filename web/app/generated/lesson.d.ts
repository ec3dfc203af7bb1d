// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Action {
  do: 'load' | 'student' | 'go' | 'resume' | 'status' | 'answer' | 'tick' | 'close';
  name?: string;
  text?: string;
  step?: number;
  choice?: number;
}

export interface Choice {
  text: string;
  reply: string;
}

export interface Lesson {
  title: string;
  summary: string;
  steps: Step[];
  learnt: string[];
  source: string;
  next: string;
  hasRandom: boolean;
}

export interface Marks {
  full: number;
  left: number;
  cost: number;
}

export interface Reply {
  text: string;
}

export interface Status {
  step: number;
  done: boolean;
  unrecorded: boolean;
  ticked: boolean[];
  answer: number;
  reply: number;
  asksId: boolean;
  change: number | null;
  marks: Marks;
  score: number | null;
  finished: boolean;
}

export interface Step {
  text: string;
  task: string;
  done: string;
  choices: Choice[];
  replies: Reply[];
  maxChange: number;
}
