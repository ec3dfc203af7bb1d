package graphquery

import (
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/testkit/bruteforce"
)

func echo(_ knapsack.Instance, r *report.Report, question string, send func(any)) {
	seen := []string{question, r.Graph.Adjacency}
	for node, x := range r.Solutions() {
		seen = append(seen, x.String()+string('a'+r.Graph.ComponentOf[node]))
	}
	send(seen)
}

type echoWorker struct{}

func (echoWorker) Work(task tool.Task, send func(any)) error { return Work(task, send, echo) }

func TestTheWorkerSeesTheSameNodesAsThePage(t *testing.T) {
	for seed := range tooltest.Seeds(20) {
		c := tooltest.Context(t, bruteforce.Awkward(knapsack.General, 9, seed), settings.View{"adjacency": "hamming:3"}, echoWorker{})
		var want string
		echo(c.Instance, c.Answer.Report, "q", func(result any) { want = tool.Encode(result) })
		for name, runner := range map[string]*Runner{"sent": {}, "solved again": {answer: c.Answer}} {
			if got := runner.Start(c, "q").Message.Text; got != want {
				t.Errorf("seed %d, report %s: got %q, want %q", seed, name, got, want)
			}
		}
		c.Current = false
		if results := new(Runner).Start(c, "q"); results.Message != nil {
			t.Errorf("seed %d: an outdated answer went to the worker", seed)
		}
	}
}
