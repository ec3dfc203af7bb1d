package format_test

import (
	"fmt"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

const (
	lpObjectives = "Maximize multi-objectives\n a: 7 x + y\n b: 4 x + 10 y\n"
	lpBinaries   = "\nBinaries\n x y\nEnd\n"
	mpsStart     = "NAME\nROWS\n N a\n N b\n L w\nCOLUMNS\n m 'MARKER' 'INTORG'\n x a 7 b 4\n x w 6\n m 'MARKER' 'INTEND'\nRHS\n rhs w 8\n"
	mofStart     = `{"variables": [{"name": "x"}], "objective": {"sense": "min", "function": {"type": "VectorAffineFunction", "constants": [0, 0],
		"terms": [{"output_index": 2, "scalar_term": {"coefficient": 4, "variable": "x"}}]}}, "constraints": [
		{"function": {"type": "ScalarAffineFunction", "terms": [{"coefficient": 6, "variable": "x"}], "constant": 1},
		"set": {"type": "LessThan", "upper": 9}}`
	mofVariable = `, {"function": {"type": "Variable", "name": "x"}, "set": `
)

func lp(constraints string) string { return lpObjectives + "Subject To\n " + constraints + lpBinaries }

// ordinaryModels gives each file's numbers, and part of the warning that it must earn.
var ordinaryModels = map[string][2]string{
	lp("-6x-2 y>=-8"):                                      {"8 | 7 4 6 | 1 10 2"},
	lp("0 <= 0.1 x + 0.2 x + 2e-1 y + 1 <= 9"):             {"8 | 7 4 0.3 | 1 10 0.2"},
	lp("x >= 1\n w: 6 x + 2 y =< 8\nBounds\n 0 <= y <= 0"): {"8 | 7 4 6 in | 1 10 2 out"},
	"\\ note\nMINIMIZE multi-objectives\n a: Weight=-2\n 7 x[0] + 3\n b: Priority=1\n - x[1]\nst\n x[0] + x[1] < 1\n" +
		"bounds\n x[0] <= 1\n x[1] <= 1.5\ngenerals\n x[0] x[1]\nend": {"1 | 7 0 1 | 0 -1 1 | min c2", "the constant 3 of objective 1"},
	mpsStart + "ENDATA\n":                    {"8 | 7 4 6 | min c1 | min c2", "were read as 0/1"},
	mpsStart + "BOUNDS\n FX b x 1\nENDATA\n": {"8 | 7 4 6 in | min c1 | min c2"},
	"OBJSENSE\n MAX\nROWS\n N a 2 1 0 0\n N b 1 -1 0 0\n G w\nCOLUMNS\nx a 7 b 4\nx w -6\nRHS\nRHS w -8\nBOUNDS\nBV b x\nENDATA": {"8 | 7 4 6 | min c2"},
	mofStart + mofVariable + `{"type": "Integer"}}` + mofVariable + `{"type": "Interval", "lower": 0, "upper": 1}}]}`:            {"8 | 0 4 6 | min c1 | min c2"},
	"META\nkey;value\nbudget;8,5\nbudget_per_category;4,4\nPROJECTS\nproject_id;cost;c1;c2\n1;6;7;4\nVOTES\n\"":                  {"8.5 | 7 4 6", "budget_per_category"},
}

func TestOrdinaryModels(t *testing.T) {
	for file, want := range ordinaryModels {
		checkReading(t, file, format.Options{}, want)
	}
}

var otherProblems = map[string]string{
	"Maximize\n obj: x + y\nst\n x + y <= 1" + lpBinaries:     "the model has 1 objective;",
	lpObjectives + " c: x\nst\n x + y <= 1" + lpBinaries:      "the model has 3 objectives",
	"Maximize 0\nst\nx < 1\nx > 1\nx > 2\nx > 3" + lpBinaries: "the model has 3 objectives",
	lpObjectives + "st" + lpBinaries:                          "no constraint",
	"Maximize 0\nst\nx + y <= 1\nx + y <> 2" + lpBinaries:     `line 4: expected <=, >= or = but found "<>"`,
	lp("x + y <= 1\n x - y <= 0"):                             "line 6: the model has 2 constraints",
	lp("x + y = 1"):                                           "is an equation",
	lp("cover: x + y >= 1"):                                   `"cover" sets a lower limit`,
	lp("1 <= x + y <= 2"):                                     "sets a lower limit",
	lp("x - y <= 1"):                                          `both signs, as for "y"`,
	lp("x + y + z <= 1"):                                      `"z" is continuous`,
	lp("x + y + z <= 1\nGenerals\n z"):                        `"z" is an integer`,
	lp("x + y <= 1\n x >= 2"):                                 "leave it no value",
	lp("x + [ x * y ] <= 1"):                                  "quadratic",
	lp("x = 1 -> y <= 0"):                                     "indicator",
	lp("x + y <= 1\nSOS\n s: S1 :: x:1 y:2"):                  "a SOS section",
	lp("x + y <= 1e9999"):                                     "out of range",
	lp("x + y"):                                               "line 5: the section ends",
	mpsStart:                                                  "ends before ENDATA",
	mpsStart + "BOUNDS\n PL b x\nENDATA\n":                    `"x" is an integer`,
	mpsStart + "BOUNDS\n SC b x 1\nENDATA\n":                  `type "SC"`,
	mpsStart + "RANGES\n r w 2\nENDATA\n":                     "sets a lower limit",
	mpsStart + "QUADOBJ\n x x 2\nENDATA\n":                    `section "QUADOBJ"`,
	mofStart + "]}":                                           `"x" is continuous`,
	mofStart + mofVariable + `{"type": "Semicontinuous"}}]}`:  `"Semicontinuous"`,
	"2\n2\n8\n[[7, 1], [4]]\n[6, 2]\n":                        "line 4: the list for c2 has 1 numbers",
	"2\n1\n8\n[[7], [4]]\n[[6], [2]]\n":                       "only one constraint",
	"2\n1\n8\n[[7], [4]]\n[6":                                 "cut short",
	"n 3\ni 6 7 4\ni 2 1 10\nW 8\n":                           `line 1: the file declares "3" items but holds 2`,
	"n 1\ni 6 7 4 5\nW 8\n":                                   "only two objectives",
}

func TestOtherProblemsAreRefusedForTheTrueReason(t *testing.T) {
	for file, want := range otherProblems {
		checkReading(t, file, format.Options{}, [2]string{want})
	}
}

func TestModelsObeyTheLimits(t *testing.T) {
	var variables strings.Builder
	for j := range knapsack.MaxItems {
		fmt.Fprintf(&variables, "x%d + ", j)
	}
	for _, file := range []string{
		lp(variables.String() + "x <= 1"), lp(strings.Repeat("x <= 1\n", 30_000)), lp(strings.Repeat("+", 600_000)),
		mpsStart + strings.Repeat("r ", 600_000), "n 1\n" + strings.Repeat("i 1 1 1\n", knapsack.MaxItems+1), "2\n9999\n8\n[[",
		"META\nPROJECTS\n" + strings.Repeat("1;1\n", 6000),
	} {
		if _, err := format.Read([]byte(file), format.Options{}); err == nil || !strings.Contains(err.Error(), "limit of") {
			t.Errorf("%.30q: got %v", file, err)
		}
	}
}
