// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export interface Controls {
  fresh: boolean;
  failure: string;
  notPlain: string;
  claims: Entry[];
  selected?: Details;
  overlay?: OverlayCaption;
  glossary: string;
}

export interface Details {
  id: string;
  title: string;
  gist: string;
  status: string;
  statement: string;
  reason: string;
  correction: string;
  witness: string;
  example: string;
  failsThere: boolean;
}

export interface Entry {
  id: string;
  title: string;
  gist: string;
  status: string;
}

export interface OverlayCaption {
  id: string;
  caption: string;
  example: string;
  fromAnswer: boolean;
}
