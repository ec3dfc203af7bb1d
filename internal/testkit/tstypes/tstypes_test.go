package tstypes

import (
	"encoding/json"
	"testing"

	"knapfront/internal/testkit/sharedfiles"
)

type phase string

const (
	idle phase = "idle"
	busy phase = "busy"
)

type paging struct {
	Page int `json:"page"`
}

type controls struct {
	paging
	Phase  phase          `json:"phase"`
	Next   *controls      `json:"next"`
	Note   *string        `json:"note,omitzero"`
	Cells  []*float64     `json:"cells"`
	Counts map[phase]int  `json:"counts"`
	Z      [2]json.Number `json:"z"`
	Side   string         `json:"side" ts:"'in' | 'out'"`
	Hidden bool           `json:"-"`
}

func TestGenerate(t *testing.T) {
	root := sharedfiles.Checkout(t)
	got, err := generate(root, []any{
		controls{Phase: idle, Next: &controls{Phase: busy}},
		Union{"Action", "type", map[string]any{"turn": paging{}, "undo": struct{}{}}},
		Lookup{"Replies", map[string]any{"turn": []bool{}, "undo": map[string]any{"a": nil, "b": Literal("Uint8Array")}}},
	})
	const want = `// Code generated from Go structs by internal/testkit/tstypes. DO NOT EDIT.

export type Action =
  | { type: "turn"; page: number }
  | { type: "undo" };

export interface Controls {
  page: number;
  phase: Phase;
  next: Controls | null;
  note?: string;
  cells: (number | null)[];
  counts: Partial<Record<Phase, number>>;
  z: [number, number];
  side: 'in' | 'out';
}

export type Phase = "idle" | "busy";

export interface Replies {
  "turn": boolean[];
  "undo": { "a": null; "b": Uint8Array };
}
`
	if err != nil || got != want {
		t.Errorf("got %v and\n%s", err, got)
	}
}

func TestTypesThatCannotBeWrittenAreRefused(t *testing.T) {
	outer := paging{}
	type paging struct{}
	for _, roots := range [][]any{{outer, paging{}}, {struct{ F func() }{}}} {
		if _, err := generate(".", roots); err == nil {
			t.Errorf("%T was accepted", roots[0])
		}
	}
}

type recorder struct {
	testing.TB
	failed bool
}

func (r *recorder) Errorf(string, ...any) { r.failed = true }

func TestDriftFails(t *testing.T) {
	t.Setenv("UPDATE_TYPES", "")
	r := &recorder{TB: t}
	Check(r, "table", controls{})
	if !r.failed {
		t.Error("the table's file passed for other types")
	}
}
