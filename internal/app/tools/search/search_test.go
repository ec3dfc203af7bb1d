package search

import (
	"strconv"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/testkit/bruteforce"
)

// awkward gives every third instance signs, directions and fixed items.
func awkward(model knapsack.Model, seed uint64) knapsack.Instance {
	if seed%3 == 1 {
		return bruteforce.Mixed(8, seed+1000*uint64(len(model)))
	}
	return bruteforce.Awkward(model, 8, seed)
}

func TestEachRoundOfAWalkLightsWhatIsThatNear(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range tooltest.Seeds(30) {
			c := tooltest.Context(t, awkward(model, seed), settings.View{}, new(Tool))
			nodes := c.Answer.Nodes
			c.Picks = []int{int(seed) % len(nodes)}
			steps := bruteforce.Steps(len(nodes), bruteforce.Links(nodes, bruteforce.Swap), c.Picks[0])
			for round := range 4 {
				c.View["step"] = strconv.Itoa(round)
				for node, lit := range new(Tool).Show(c).Focus.Nodes {
					if lit != (0 <= steps[node] && steps[node] <= round) {
						t.Fatalf("%s, seed %d, round %d: node %d is %d steps away, and lit is %v", model, seed, round, node, steps[node], lit)
					}
				}
			}
		}
	}
}

func TestAnArchiveReachesAllThatAWalkDoes(t *testing.T) {
	for _, model := range knapsack.Models() {
		for seed := range tooltest.Seeds(40) {
			v := settings.View{"search": "archive", "adjacency": []string{"swap", "hamming:1", "hamming:3", "polytope"}[seed%4]}
			c := tooltest.Context(t, awkward(model, seed), v, new(Tool))
			c.Picks = []int{0}
			scores := tooltest.Show(t, new(Tool), c).Get("scores").Children
			if walk, archive := scores[0].Get("share").Float(), scores[1].Get("share").Float(); walk == 0 || archive < walk {
				t.Fatalf("%s, seed %d: the walk reaches %v and the archive %v", model, seed, walk, archive)
			}
		}
	}
}

// BenchmarkShow is the cost that the tool adds to one step of a drag.
func BenchmarkShow(b *testing.B) {
	for _, rule := range []string{"swap", "hamming:8", "polytope"} {
		b.Run(rule, func(b *testing.B) {
			c := tooltest.Context(b, tooltest.Example(examples.StartID), settings.View{"adjacency": rule}, new(Tool))
			for b.Loop() {
				new(Tool).Show(c)
			}
		})
	}
}
