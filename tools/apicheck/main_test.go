package main

import (
	"go/types"
	"strings"
	"testing"
)

const smallRelease = `-- knapfront/core/a --
package a
const Limit = 10
type Point struct {
	X int64
}
func (Point) Sum() int64
-- knapfront/core/b --
package b
import "knapfront/core/a"
func Solve(n int) a.Point
`

func parse(t *testing.T, text string) []*types.Package {
	t.Helper()
	pkgs, err := parseDeclarations([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return pkgs
}

func TestOnlyABreakIsReported(t *testing.T) {
	// Recording first shows that the file keeps all that a break could touch.
	released := parse(t, string(declarations(parse(t, smallRelease))))
	for _, c := range []struct{ from, to, want string }{
		{"", "", ""},
		{"X int64", "X, Y int64", ""},
		{"X int64", "X int32", "Point.X: changed"},
		{"X int64", "X int64; list []int", "comparable"},
		{"Limit = 10", "Limit = 11", "Limit: value changed"},
		{"(Point) Sum", "(*Point) Sum", "Sum: removed"},
		{"n int", "n, m int", "Solve: changed"},
		{"core/b --", "core/c --", "core/b: removed"},
	} {
		got := strings.Join(incompatible(released, parse(t, strings.Replace(smallRelease, c.from, c.to, 1))), "\n")
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%q to %q: got %q, want %q", c.from, c.to, got, c.want)
		}
	}
}
