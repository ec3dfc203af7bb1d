package table

import (
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
)

func pair(c1, c2 int64, scale1, scale2 knapsack.Decimals) knapsack.Instance {
	return knapsack.Instance{
		Capacity: 2, Items: []knapsack.Item{{C1: 1, C2: 2, W: 1}, {C1: c1, C2: c2, W: 2}},
		Units: knapsack.Units{}.WithScales(scale1, scale2),
	}
}

func act(in knapsack.Instance, do, text string) (tool.Change, error) {
	return Tool{}.Act(tool.Context{Instance: in, Model: in.Model()}, tooltest.Action(action{Do: do, Text: text}))
}

func TestATypedProfitLeavesTheOtherValuesAsTheyAre(t *testing.T) {
	for _, c := range []struct {
		in                knapsack.Instance
		field, text, want string
		shared            bool
	}{
		{pair(5, 7, 0, 0), "c2", "-2.5", "1 -2.5 5 7", true},
		{pair(-5, 7, 0, 3), "c1", "0.5", "0.5 0.002 -5 0.007", false},
		{pair(-5, 7, 0, 3), "c2", "-4", "1 -4 -5 0.007", false},
		{pair(-5, 7, 0, 1), "c1", "0.5", "0.5 0.2 -5 0.7", true},
		{pair(-9e14, 7, 0, 0), "c2", "0.25", "1 0.25 -900000000000000 7", false},
		{pair(5, 7, 0, 0), "c1", "98765432101.23", "98765432101.23 2 5 7", true},
	} {
		change, err := act(c.in, c.field, c.text)
		if err != nil {
			t.Fatalf("%s = %s: %v", c.field, c.text, err)
		}
		in := *change.Instance
		items := Tool{}.Show(tool.Context{Instance: in}).Controls.(controls).Items
		got := strings.Join([]string{items[0].C1, items[0].C2, items[1].C1, items[1].C2}, " ")
		if got != c.want || (in.Units.C2Shift == 0) != c.shared || in.Validate() != nil {
			t.Errorf("%s = %s: got %s in %+v, want %s", c.field, c.text, got, in.Units, c.want)
		}
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	for _, c := range []struct {
		in              knapsack.Instance
		do, text, cause string
	}{
		{pair(-9e14, 7, 0, 0), "c1", "0.000000001", "more digits"},
		{pair(5, 7, 9, 0), "c1", "-900000000000", "more digits"},
		{pair(2, 1, 0, 0), "c1", "-1", "at least 0"},
		{pair(2, 1, 0, 0), "alpha", "-1", "above 0"},
		{pair(-2, 1, 0, 0), "alpha", "4", "item 2 has a negative profit"},
		{pair(-2, 1, 0, 0), "ell", "1", "item 2 has a negative profit"},
		{pair(2, 1, 0, 0), "w", "-1", "negative"},
		{pair(2, 1, 0, 0), "minimise", "w", "no criterion"},
	} {
		if _, err := act(c.in, c.do, c.text); err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s = %s: got %v, want %q", c.do, c.text, err, c.cause)
		}
	}
}

func TestADirectionTurnsUnlessTheProfitsAreLocked(t *testing.T) {
	in := pair(5, 7, 0, 0).WithMinimise(0, true)
	for step, want := range map[action][2]bool{{Do: "minimise", Text: "c2"}: {true, true}, {Do: "maximise", Text: "c1"}: {}} {
		if change, err := act(in, step.Do, step.Text); err != nil || change.Instance.Minimise != want {
			t.Errorf("%+v: got %+v, %v", step, change.Instance, err)
		}
		if _, err := (Tool{}).Act(tool.Context{Instance: in, View: settings.View{"lock": "profits"}}, tooltest.Action(step)); err == nil {
			t.Errorf("%+v passed the lock", step)
		}
	}
}
