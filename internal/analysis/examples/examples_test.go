package examples

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/lift"
	"knapfront/internal/app/settings"
	"knapfront/internal/maths/decisioncube"
	"knapfront/internal/testkit/bruteforce"
	"knapfront/internal/testkit/sharedfiles"
)

// solved is an example with its answer.
type solved struct {
	knapsack.Instance
	points      []frontier.Point
	solutions   []knapsack.Solution // at most 10 for each point of a large example
	unsupported int
	orders      []int
}

func solve(t *testing.T, in knapsack.Instance) solved {
	t.Helper()
	f, err := frontier.Solve(t.Context(), in, frontier.Options{Workers: 1})
	if err != nil || !f.Complete {
		t.Fatalf("not solved: %v", err)
	}
	s := solved{Instance: in, points: f.Points}
	for i, p := range f.Points {
		if !p.Supported {
			s.unsupported++
		}
		listed := 0
		for x := range f.Solutions(i) {
			s.solutions, s.orders = append(s.solutions, x), append(s.orders, x.Len())
			listed++
			if listed == 10 && len(in.Items) > 20 {
				break
			}
		}
	}
	slices.Sort(s.orders)
	s.orders = slices.Compact(s.orders)
	return s
}

func (s solved) set(numbers ...int) knapsack.Solution {
	x := knapsack.NewSolution(len(s.Items))
	for _, number := range numbers {
		x.Flip(number - 1)
	}
	return x
}

func (s solved) z(numbers ...int) knapsack.Point {
	z, _ := s.Evaluate(s.set(numbers...))
	return z
}

func (s solved) efficient(numbers ...int) bool {
	return slices.ContainsFunc(s.solutions, s.set(numbers...).Equal)
}

func (s solved) degree(x knapsack.Solution) (degree int) {
	for _, y := range s.solutions {
		if x.Distance(y) == 2 && x.Len() == y.Len() {
			degree++
		}
	}
	return degree
}

func swapGroups(solutions []knapsack.Solution) (sizes []int) {
	for rest := slices.Clone(solutions); len(rest) > 0; {
		group := []knapsack.Solution{rest[0]}
		rest = rest[1:]
		for i := 0; i < len(group); i++ {
			rest = slices.DeleteFunc(rest, func(y knapsack.Solution) bool {
				joined := group[i].Distance(y) == 2 && group[i].Len() == y.Len()
				if joined {
					group = append(group, y)
				}
				return joined
			})
		}
		sizes = append(sizes, len(group))
	}
	slices.Sort(sizes)
	return sizes
}

func (s solved) longSteps() (count int) {
	for i := 1; i < len(s.solutions); i++ {
		if s.solutions[i].Distance(s.solutions[i-1]) == 4 {
			count++
		}
	}
	return count
}

func (s solved) dominates(winners, losers []int) bool {
	return !slices.ContainsFunc(winners, func(j int) bool {
		return slices.ContainsFunc(losers, func(i int) bool { return !s.z(j).Dominates(s.z(i)) })
	})
}

func (s solved) lifted() *lift.Comparison {
	c, _ := lift.Compare(context.Background(), lift.FromInstance(s.Instance))
	return c
}

func middleIsUnsupported(s solved) bool {
	return len(s.points) == 3 && s.points[1].Z == knapsack.Point{1, 1} && !s.points[1].Supported && s.efficient(2)
}

func onLines(count int) func(solved) bool {
	return func(s solved) bool { return len(s.Items) == 30 && len(s.orders) == count }
}

// shows restates each summary as a test.
var shows = map[string]func(solved) bool{
	FirstID: func(s solved) bool {
		return len(s.Items) == 8 && len(s.orders) == 1 && slices.Equal(swapGroups(s.solutions), []int{5, 6})
	},
	StartID: func(s solved) bool {
		dragged := s.WithProfits(knapsack.General, 6, s.Items[6].C1+2, s.Items[6].C2)
		return len(s.solutions) == 12 && s.unsupported > 0 && len(s.orders) == 2 &&
			slices.Equal(swapGroups(s.solutions), []int{3, 9}) && len(swapGroups(bruteforce.Efficient(dragged))) == 1
	},
	"general":       func(s solved) bool { return len(s.orders) > 1 && s.unsupported > 0 },
	"equal-weights": func(s solved) bool { return slices.Equal(s.orders, []int{4}) && s.unsupported > 0 },
	"constant-sum":  func(s solved) bool { return len(s.orders) == 2 && s.Items[0].C1+s.Items[0].C2 == 30 },
	"constant-sum-equal-weights": func(s solved) bool {
		return len(s.Items) == 6 && len(s.solutions) == 20 && slices.Equal(s.orders, []int{3})
	},
	"unsupported-point":    middleIsUnsupported,
	"equivalent-solutions": func(s solved) bool { return len(s.solutions) == 10 && len(s.points) == 3 },
	"remark-2": func(s solved) bool {
		s.Capacity = 1
		return s.z(1, 4).Dominates(s.z(2, 3)) && len(bruteforce.Efficient(s.Instance)) == 4
	},
	"remark-9": func(s solved) bool { return len(s.points) == 10 && s.longSteps() == 3 },
	"equal-weights-disconnected": func(s solved) bool {
		return len(s.solutions) == 38 && s.efficient(4, 5, 8) && s.degree(s.set(4, 5, 8)) == 0
	},
	"one-line-split": func(s solved) bool {
		first, last := s.solutions[0], s.solutions[2]
		return len(s.solutions) == 3 && first.Len() == 2 && last.Len() == 2 && first.Distance(last) == 4
	},
	"two-for-one": func(s solved) bool {
		return len(s.solutions) == 2 && s.solutions[0].Len() == 2 && s.solutions[1].Len() == 1
	},
	"proposition-10-single-point": func(s solved) bool { return len(s.points) == 1 },
	"proposition-12": func(s solved) bool {
		return s.Items[0].W < s.Items[1].W && s.Items[0].C1 > s.Items[1].C1 && s.efficient(2)
	},
	"lift-loses-a-solution": func(s solved) bool {
		lost := s.lifted().Lost
		return s.z(1, 5) == s.z(1, 2, 3) && len(lost) == 1 && lost[0].X.Equal(s.set(1, 5))
	},
	"figure-1": func(s solved) bool { return len(s.Items) == 100 && len(s.orders) > 2 },
	"figure-2": func(s solved) bool { return len(s.Items) == 100 && slices.Equal(s.orders, []int{50}) },
	"figure-3": func(s solved) bool {
		return s.dominates([]int{1}, []int{2, 3, 4, 5}) && s.dominates([]int{2, 3}, []int{4})
	},
	"figure-4": func(s solved) bool {
		return s.dominates([]int{1, 2, 3, 4, 5}, []int{6, 7, 8, 9, 10, 11, 12}) &&
			!slices.ContainsFunc(s.solutions, func(x knapsack.Solution) bool { return x[0]>>5 != 0 })
	},
	"figure-5":  func(s solved) bool { return len(s.Items) == 3 && s.Capacity == 2*s.Items[0].W },
	"figure-6":  middleIsUnsupported,
	"figure-7a": onLines(1),
	"figure-7b": onLines(2),
	"figure-7c": onLines(4),
	"figure-8":  func(s solved) bool { return s.MaxCardinality() == 4 },
	"figure-9": func(s solved) bool {
		c, err := decisioncube.New(s.Instance)
		return err == nil && len(c.Relaxation.Vertices) > len(c.Hull.Vertices)
	},
	"figure-10": func(s solved) bool { return len(s.solutions) == 252 && slices.Equal(s.orders, []int{5}) },
	"figure-11": func(s solved) bool {
		return len(s.solutions) == 10 && s.longSteps() > 0 &&
			!slices.ContainsFunc(s.solutions, func(x knapsack.Solution) bool { return s.degree(x) != 6 })
	},
	"figure-12": func(s solved) bool {
		c := s.lifted()
		return len(s.solutions) == 4 && len(c.Kept)+len(c.Gained) == 13 && len(c.Orders) == 3
	},
}

func TestEachExampleShowsWhatItsSummarySays(t *testing.T) {
	if len(All()) != len(shows) {
		t.Errorf("%d examples, but %d checks", len(All()), len(shows))
	}
	for _, e := range All() {
		t.Run(e.ID, func(t *testing.T) {
			if found, ok := Find(e.ID); !ok || !found.Instance.Equal(e.Instance) || e.Instance.Model() != e.Model {
				t.Errorf("found: %v; the model is %s, not %s", ok, e.Instance.Model(), e.Model)
			}
			if testing.Short() && len(e.Instance.Items) > 20 {
				t.Skip("large")
			}
			if !shows[e.ID](solve(t, e.Instance)) {
				t.Errorf("it is not true that: %s", e.Summary)
			}
		})
	}
	if _, ok := Find("figure-13"); ok {
		t.Error("found an example that does not exist")
	}
}

func TestEachSharedExampleIsInTheGallery(t *testing.T) {
	for _, example := range sharedfiles.Examples(t) {
		id := example.Name
		var want knapsack.Instance
		if err := json.Unmarshal(example.Instance, &want); err != nil {
			t.Fatal(err)
		}
		if e, _ := Find(id); !e.Instance.Equal(want) {
			t.Errorf("%s: got %v, want %v", id, e.Instance, want)
		}
	}
}

func TestEachViewIsSound(t *testing.T) {
	for _, group := range groups {
		for _, e := range group.entries {
			example, _ := Find(e.id)
			if v, err := (settings.View{}).With(example.View); err != nil || len(v) != strings.Count(e.view, "=") {
				t.Errorf("%s: view %v, error %v", e.id, v, err)
			}
		}
	}
}
