package adjacency

import (
	"fmt"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// A Rule says when two efficient solutions are adjacent. The zero Rule is [Swap].
type Rule int

// The rules that take no parameter.
const (
	// Swap joins solutions when one item goes out and one comes in.
	Swap Rule = 0
	// Polytope joins solutions that span an edge of the hull of the feasible solutions.
	Polytope Rule = -1
	// None asks for no graph.
	None Rule = -2
)

// Hamming returns the rule that joins solutions differing in at most k items.
// A k below 1 counts as 1.
func Hamming(k int) Rule { return Rule(max(k, 1)) }

// K returns the k of a [Hamming] rule, and 0 for any other.
func (r Rule) K() int { return max(int(r), 0) }

// Parse reads "swap", "hamming:K", "polytope" or "none".
func Parse(text string) (Rule, error) {
	for _, r := range []Rule{Swap, Polytope, None} {
		if text == r.String() {
			return r, nil
		}
	}
	digits, ok := strings.CutPrefix(text, "hamming:")
	if !ok {
		return Swap, fmt.Errorf("unknown adjacency %q: use swap, hamming:K, polytope or none", text)
	}
	k, err := strconv.Atoi(digits)
	if err != nil || k < 1 || k > knapsack.MaxItems {
		return Swap, fmt.Errorf("adjacency %q: K must be a whole number from 1 to %d", text, knapsack.MaxItems)
	}
	return Hamming(k), nil
}

// String returns the text that [Parse] reads.
func (r Rule) String() string {
	switch {
	case r == Swap:
		return "swap"
	case r == Polytope:
		return "polytope"
	case r > 0:
		return "hamming:" + strconv.Itoa(int(r))
	}
	return "none"
}
