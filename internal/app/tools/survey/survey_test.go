package survey

import (
	"context"
	"strings"
	"testing"

	"knapfront/internal/analysis/examples"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
)

func contextOf(t *testing.T, v settings.View) tool.Context {
	return tooltest.Context(t, tooltest.Example(examples.StartID), v, new(Tool))
}

func TestAnInterruptedSurveyEndsAsAnUnbrokenOneDoes(t *testing.T) {
	v := settings.View{"survey-sizes": "8, 5", "survey-samples": "40", "survey-seed": "7", "survey-models": "general,constant-sum"}
	plan, _ := settingsOf(v).plan()
	rowsAfter := func(trials int) []survey.Row {
		plan.Trials = trials
		rows, _ := survey.Run(context.Background(), plan, nil)
		return rows
	}
	s, c := new(Tool), contextOf(t, v)
	work := c.Background
	// The first task gets as far as trial 15, and then starts again.
	for _, trials := range []int{15, 1} {
		c.Background = func(task tool.Task) tool.Results {
			if tool.DecodeMessage[survey.Plan](task.Args).From.Done > 0 {
				return work(task)
			}
			return tool.Results{Message: &tool.Message{Text: tool.Encode(survey.Progress{Rows: rowsAfter(trials), Done: trials})}}
		}
		if phase := tooltest.Show(t, s, c).Get("phase").Text; (phase == "done") != (trials == 1) {
			t.Fatalf("after %d trials: %s", trials, phase)
		}
	}
	var want strings.Builder
	_ = survey.WriteCSV(&want, rowsAfter(40))
	if change, _ := s.Act(c, tooltest.Action(action{Do: "csv"})); change.Reply != want.String() {
		t.Errorf("got\n%v\nwant\n%s", change.Reply, &want)
	}
}

func TestBadSettingsAreNamed(t *testing.T) {
	for _, bad := range [][3]string{
		{"models", "knapsack", "knapsack"}, {"models", ",", "at least one model"},
		{"sizes", "4,x", `"x"`}, {"sizes", "5000", "from 1 to 200"}, {"sizes", "1 2 3 4 5 6 7 8 9 10 11 12 13", "12 sizes"},
		{"adjacency", "none", "needs a graph"}, {"adjacency", ",", "1 to 3 adjacencies"},
		{"samples", "0", "samples"}, {"seed", "-1", "seed"},
	} {
		controls := tooltest.Show(t, new(Tool), contextOf(t, settings.View{"survey-" + bad[0]: bad[1]}))
		if status := controls.Get("status").Text; controls.Get("phase").Text != "invalid" || !strings.Contains(status, bad[2]) {
			t.Errorf("%s=%s in a link: %s", bad[0], bad[1], status)
		}
		if _, err := new(Tool).Act(contextOf(t, settings.View{}), tooltest.Action(action{Do: "set", Name: bad[0], Text: bad[1]})); err == nil {
			t.Errorf("%s=%s was taken from a field", bad[0], bad[1])
		}
	}
}
