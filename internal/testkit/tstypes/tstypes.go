// Package tstypes turns Go structs into the TypeScript types of their JSON, as
// package pagejson writes it. Each package that talks to the page has a test that
// calls [Check], and one file in web/app/generated. To rewrite those files:
//
//	UPDATE_TYPES=1 go test ./internal/... -run TypeScript
//
// A pointer may be null, and a field with omitzero or omitempty is optional. A
// string type with constants becomes their union. The tag ts:"…" overrides a
// field's type, and is needed where a type has its own MarshalJSON.
package tstypes

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"knapfront/internal/testkit/sharedfiles"
)

// A Union declares the type Name as one of its cases, told apart by the field Key.
type Union struct {
	Name, Key string
	// Cases holds a struct, or its reflect.Type, for each value of the key.
	Cases map[string]any
}

// A Lookup declares the interface Name, with a member for each entry.
type Lookup struct {
	Name string
	// Entries holds values of the members' types, or their reflect.Types. An entry
	// may also be a [Literal], or a further map of entries.
	Entries map[string]any
}

// A Literal is a type written in TypeScript, such as "Uint8Array".
type Literal string

// Check fails the test unless web/app/generated/NAME.d.ts declares the roots and
// all that they refer to. A root is a value of a named type, a [Union] or a [Lookup].
func Check(t testing.TB, name string, roots ...any) {
	t.Helper()
	root := sharedfiles.Checkout(t)
	want, err := generate(root, roots)
	if err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(root, "web", "app", "generated", name+".d.ts")
	if os.Getenv("UPDATE_TYPES") != "" {
		if err := os.WriteFile(file, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(file); strings.ReplaceAll(string(got), "\r", "") != want {
		t.Errorf("web/app/generated/%s.d.ts does not match the Go types: run this test again with UPDATE_TYPES=1", name)
	}
}
