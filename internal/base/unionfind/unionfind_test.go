package unionfind_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"knapfront/internal/base/unionfind"
	"knapfront/internal/testkit/bruteforce"
)

func TestSetsAreTheComponentsOfTheJoins(t *testing.T) {
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 0))
		size := 1 + rng.Int32N(20)
		halves := [2]*unionfind.Sets{unionfind.New(int(size)), unionfind.New(0)}
		for range size {
			halves[1].Add()
		}
		links := make([][2]int32, rng.Int32N(size))
		for i := range links {
			links[i] = [2]int32{rng.Int32N(size), rng.Int32N(size)}
			halves[i%2].Join(links[i][0], links[i][1])
		}
		sets := halves[0].Clone()
		sets.JoinAll(halves[1])

		want, count := bruteforce.Components(int(size), links)
		if got := sets.Labels(); sets.Count != count || !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %d sets %v, want %d sets %v", seed, sets.Count, got, count, want)
		}
		members := make([]int, count)
		for _, label := range want {
			members[label]++
		}
		if largest := sets.Largest(); members[want[largest]] != slices.Max(members) {
			t.Fatalf("seed %d: %d is not in a largest set of %v", seed, largest, want)
		}
	}
}
