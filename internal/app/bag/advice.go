package bag

import (
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/settings"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// Advice is a verdict in words, with the bags that one click leads to.
type Advice struct {
	Kind Kind `json:"kind" ts:"string"`
	// Headline is the verdict in a word or two, and Text the rest.
	Headline string `json:"headline"`
	Text     string `json:"text"`
	Moves    []Move `json:"moves"`
	// Target is the bag that the text advises, or nil.
	Target knapsack.Solution `json:"-"`
}

// A Move is a button that packs another bag.
type Move struct {
	Label string `json:"label"`
	// Help says what goes out and what comes in.
	Help string `json:"help"`
	// Pack is the value of the view key.
	Pack string `json:"pack"`
	// Node is the bag's node, or -1.
	Node int `json:"node"`
	// Visited says that the reader has packed that bag before.
	Visited bool `json:"visited"`
}

// maxMoves is the most neighbours that get a button. The panels mark them all.
const maxMoves = 12

// Advise puts a verdict on x into words. The answer may be nil if the verdict needs
// none. Visited holds the nodes that the reader has packed so far.
func (w Words) Advise(a *panel.Answer, x knapsack.Solution, v Verdict, visited map[int]bool) Advice {
	in, advice := w.Instance, Advice{Kind: v.Kind}
	z, weight := in.Evaluate(x)
	moveTo := func(label string, y knapsack.Solution, node int) {
		advice.Moves = append(advice.Moves, Move{label, numtext.Sentence(explain.Change(in, x, y)), settings.FormatPicks(y), node, visited[node]})
	}
	switch v.Kind {
	case TooHeavy:
		advice.Headline = "Too heavy by " + w.Amount(weight-in.Capacity) + "."
		if lighter, ok := Lightened(in, x); ok {
			advice.Target = lighter
			moveTo("Take out "+explain.Items(in, x.Minus(lighter)), lighter, -1)
		} else {
			advice.Text = "The items that are fixed in do not fit. Free one, or raise the capacity."
		}
	case Beaten:
		advice.Target, advice.Headline = a.Nodes[v.Node], "Beaten by "+w.Noun()+" "+a.Name(v.Node)+","
		advice.Text = "which has " + w.Advantage(a.Z(v.Node), z) + ": " + explain.Change(in, x, advice.Target) + "."
		moveTo("Pack "+a.Name(v.Node), advice.Target, v.Node)
	case Efficient:
		advice.Headline, advice.Text = "Efficient:", "nothing beats your bag. "
		if v.Node >= 0 {
			advice.Text = "nothing beats " + w.Noun() + " " + a.Name(v.Node) + ". "
		}
		advice.Text = strings.TrimSpace(advice.Text + w.walk(a, v, visited))
		for _, y := range v.Neighbours[:min(len(v.Neighbours), maxMoves)] {
			if node := a.FindNode(y); node >= 0 {
				moveTo(a.Name(node), y, node)
			} else {
				moveTo(in.ItemName(first(x.Minus(y)))+" → "+in.ItemName(first(y.Minus(x))), y, -1)
			}
		}
	case Undecided:
		advice.Text = "It fits. Whether anything beats it is not known until the frontier is complete."
	}
	return advice
}

// WithoutHints keeps the verdict, and the steps from an efficient bag, but does not say how to mend a bag.
func (w Words) WithoutHints(advice Advice) Advice {
	switch {
	case advice.Target == nil:
		return advice
	case advice.Kind == Beaten:
		return Advice{Kind: Beaten, Headline: "Beaten", Text: "by another " + w.Noun() + "."}
	}
	return Advice{Kind: advice.Kind, Headline: advice.Headline}
}

func first(x knapsack.Solution) int { return x.Numbers()[0] - 1 }

// walk says where steps along the graph lead from an efficient bag. Buttons follow its colon.
func (w Words) walk(a *panel.Answer, v Verdict, visited map[int]bool) string {
	if !v.NeighboursKnown || a.Report.AllListed && len(a.Nodes) == 1 {
		return ""
	}
	step := "step"
	if a.Report.Graph.Adjacency == adjacency.Swap.String() {
		step = "swap"
	}
	if len(v.Neighbours) == 0 {
		return "It is an island: no " + step + " leads to another efficient " + w.Noun() + "."
	}
	if seen, all := visitedInGroup(a, v.Node, visited); all && len(a.Groups) > 1 {
		return "You are stuck on an island of " + numtext.Int(seen) + ": no " + step + " reaches the other " +
			numtext.Int(len(a.Nodes)-seen) + ". Back to:"
	} else if all {
		return "You have reached all " + numtext.Int(seen) + ", so they are connected. Back to:"
	}
	if len(v.Neighbours) > maxMoves {
		return "One " + step + " leads to " + numtext.Int(len(v.Neighbours)) + " more, such as:"
	}
	return "One " + step + " leads to:"
}

// visitedInGroup counts the visited nodes of a node's component, and reports whether those are all of it.
func visitedInGroup(a *panel.Answer, node int, visited map[int]bool) (seen int, all bool) {
	if !a.Report.AllListed || a.GroupOf(node) < 0 {
		return 0, false
	}
	for other := range visited {
		if a.GroupOf(other) == a.GroupOf(node) {
			seen++
		}
	}
	return seen, seen == a.Groups[a.GroupOf(node)].Listed
}
