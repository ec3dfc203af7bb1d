package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

const released = `package a
const Limit = 10
type Point struct{ X, Y int64 }
func (Point) Sum() int64 { return 0 }
func Solve(n int) Point { return Point{} }
func Kept() {}`

const broken = `package a
const Limit = 11
type Point struct{ X int32; Y, Added int64; list []int }
func (*Point) Sum() int64 { return 0 }
func Solve(n, m int) Point { return Point{} }
func Kept() {}`

func moduleOf(t *testing.T, source string) string {
	t.Helper()
	dir := t.TempDir()
	err := os.CopyFS(dir, fstest.MapFS{
		"go.mod":               {Data: []byte("module knapfront\ngo 1.26\n")},
		"core/a/a.go":          {Data: []byte(source)},
		"web/server/server.go": {Data: []byte("package server")},
	})
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

func TestEachBreakOfARecordedReleaseIsReported(t *testing.T) {
	recorded := t.TempDir()
	if err := writeDeclarations(moduleOf(t, released), recorded); err != nil {
		t.Fatal(err)
	}
	changes, err := incompatibleChanges(recorded, moduleOf(t, broken))
	want := []string{"Limit: value changed", "Point.X: changed", "comparable", "Sum: removed", "Solve: changed"}
	if err != nil || len(changes) != len(want) {
		t.Fatalf("got %q (%v)", changes, err)
	}
	for _, words := range want {
		if !strings.Contains(strings.Join(changes, "\n"), words) {
			t.Errorf("no %q in %q", words, changes)
		}
	}
}
