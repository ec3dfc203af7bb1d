package frontier_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"knapfront/core/format"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/published"
	"knapfront/internal/testkit/sharedfiles"
)

func TestPublishedAnswers(t *testing.T) {
	var frontiers, solutionSets int
	cases, err := published.ReadAll(sharedfiles.Glob(t, "public")[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		if len(c.Instance.Items) > scaled(knapsack.MaxItems, 200) {
			break
		}
		f := solve(t, c.Instance, frontier.Options{})
		if err := c.Check(f); err != nil {
			t.Errorf("%s: %v", c.Name, err)
		}
		frontiers, solutionSets = frontiers+1, solutionSets+min(1, len(c.Solutions))
	}
	if frontiers == 0 || solutionSets == 0 {
		t.Errorf("only %d frontiers and %d sets of solutions were checked", frontiers, solutionSets)
	}
}

func TestExampleAnswers(t *testing.T) {
	type point struct {
		Z                  knapsack.Point
		Supported, Extreme bool
		Count              string
		Solutions          [][]int
	}
	type answer struct {
		Points         []point
		EfficientCount string
	}
	for _, example := range sharedfiles.Examples(t) {
		name := example.Name
		var want answer
		if err := json.Unmarshal(example.Answer, &want); err != nil {
			t.Fatal(err)
		}
		read, err := format.Read(example.Instance, format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for method, run := range frontier.Methods(t.Context(), read.Instance, frontier.Options{}) {
			f := run()
			if !f.Counts() {
				continue
			}
			got := answer{EfficientCount: f.Count().String()}
			for i, p := range f.Points {
				var lists [][]int
				for _, x := range sortedSolutions(f, i) {
					lists = append(lists, x.Numbers())
				}
				got.Points = append(got.Points, point{p.Z, p.Supported, p.Extreme, p.Count.String(), lists})
			}
			if !reflect.DeepEqual(got, want) {
				t.Errorf("%s by %s: got %+v, want %+v", name, method, got, want)
			}
		}
	}
}
