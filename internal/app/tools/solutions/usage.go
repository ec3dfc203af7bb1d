package solutions

import (
	"cmp"
	"context"
	"slices"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/internal/app/bag"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/indices"
)

// A usage sorts the items by how many of the efficient solutions within the bounds hold them.
type usage struct {
	// Subject names those solutions, as in "efficient bag within the bounds".
	Subject string `json:"subject"`
	Every   []item `json:"every"`
	Some    []item `json:"some"`
	None    []item `json:"none"`
	// Undecided items are known to be in none of the three so far, and Status says why.
	Undecided []item `json:"undecided"`
	Status    string `json:"status"`
	// Listed is the number of solutions if they are all listed, and else 0.
	Listed int `json:"listed"`
}

type item struct {
	// Index counts from 0.
	Index int    `json:"index"`
	Name  string `json:"name"`
	// Holders counts the solutions that hold an item which only some do, if all are listed.
	Holders int `json:"holders,omitzero"`
}

func usageWithin(c tool.Context, s span, words bag.Words) usage {
	a, u := s.answer, usage{Subject: "efficient " + words.Noun()}
	switch {
	case !a.Report.Complete:
		return usage{Status: "The use of each item is not known, as the frontier is not complete."}
	case s.listed() == 0:
		return usage{Status: s.countSentence(words)}
	case s.isBounded():
		u.Subject += " within the bounds"
	}
	solutions := a.Nodes[s.firstNode:s.endNode]
	uses, open := s.knownUses()
	if len(open) > 0 {
		open, u.Status = s.decideInWorker(c, uses, open)
	}
	if s.allListed() {
		u.Listed = len(solutions)
	}
	for j, use := range uses {
		entry := item{Index: j, Name: a.Instance.ItemName(j)}
		switch {
		case slices.Contains(open, j):
			u.Undecided = append(u.Undecided, entry)
		case use == frontier.Always:
			u.Every = append(u.Every, entry)
		case use == frontier.Never:
			u.None = append(u.None, entry)
		default:
			entry.Holders = holders(solutions[:u.Listed], j)
			u.Some = append(u.Some, entry)
		}
	}
	indices.Sort(u.Some, func(p, q item) int { return cmp.Compare(q.Holders, p.Holders) })
	return u
}

func holders(solutions []knapsack.Solution, j int) (count int) {
	for _, x := range solutions {
		if x.Has(j) {
			count++
		}
	}
	return count
}

// knownUses returns the use of each item within the span. For the open items that is
// only what the listed solutions suggest: they agree, but an unlisted one may not.
func (s span) knownUses() (uses []frontier.Use, open []int) {
	r := s.answer.Report
	if r.Usage != nil && len(s.points) == len(r.Points) {
		return r.Usage, nil
	}
	first, allListed := s.answer.Nodes[s.firstNode], s.allListed()
	varying := make(knapsack.Solution, len(first))
	for _, x := range s.answer.Nodes[s.firstNode:s.endNode] {
		for i, word := range x {
			varying[i] |= word ^ first[i]
		}
	}
	uses = make([]frontier.Use, len(s.answer.Instance.Items))
	for j := range uses {
		switch {
		case varying.Has(j):
			uses[j] = frontier.Sometimes
			continue
		case first.Has(j):
			uses[j] = frontier.Always
		}
		if !allListed && (r.Usage == nil || r.Usage[j] == frontier.Sometimes) {
			open = append(open, j)
		}
	}
	return uses, open
}

// A usageTask asks of each item whether some solution at one of the points differs in it from Known.
type usageTask struct {
	Points []knapsack.Point
	Known  knapsack.Solution
	Items  []int
}

// A usageResult says of each item that is decided so far whether it varies.
type usageResult map[int]bool

// decideInWorker corrects uses by the worker's answers so far, and returns the items that are still open.
func (s span) decideInWorker(c tool.Context, uses []frontier.Use, open []int) (rest []int, status string) {
	if !c.Current {
		return open, "Waiting for the solver…"
	}
	task := usageTask{Known: s.answer.Nodes[s.firstNode], Items: open}
	for _, p := range s.points {
		task.Points = append(task.Points, p.Z)
	}
	results := c.Background(tool.Task{Instance: s.answer.Instance, Args: tool.Encode(task)})
	if decided := tool.Latest[usageResult](results); decided != nil {
		open = slices.DeleteFunc(open, func(j int) bool {
			varies, known := (*decided)[j]
			if varies {
				uses[j] = frontier.Sometimes
			}
			return known
		})
	}
	switch {
	case len(open) == 0:
		return nil, ""
	case results.Done && results.Failure == "":
		return open, "The solver reached its memory limit on the items that are not decided."
	}
	return open, results.Status()
}

// Work implements [tool.Worker]. It solves again with each item fixed the other way. A point of the
// frontier stays non-dominated if it can still be reached, so the item varies just if one comes back.
func (Tool) Work(request tool.Task, send func(any)) error {
	task, in := tool.DecodeMessage[usageTask](request.Args), request.Instance
	wanted, varies := map[knapsack.Point]bool{}, usageResult{}
	for _, z := range task.Points {
		wanted[z] = true
	}
	options := graphquery.SolveOptions(adjacency.None).Solver
	options.SkipCounts = true
	for _, j := range task.Items {
		opposite := in.WithFixed(j, knapsack.FixedIn)
		if task.Known.Has(j) {
			opposite = in.WithFixed(j, knapsack.FixedOut)
		}
		if varies[j] {
			continue
		}
		if in.Items[j].Fixed != knapsack.Free || opposite.CheckFixed() != nil {
			varies[j] = false
			continue
		}
		f, err := frontier.Solve(context.Background(), opposite, options)
		if err != nil {
			return err
		}
		if f.Complete {
			varies[j] = false
		}
		for i, p := range f.Points {
			if wanted[p.Z] {
				task.noteDifferences(f.Page(i, nil, 1)[0], varies)
			}
		}
		send(varies)
	}
	send(varies)
	return nil
}

// noteDifferences records every item that x shows to vary, which spares those their own solves.
func (t usageTask) noteDifferences(x knapsack.Solution, varies usageResult) {
	for _, j := range t.Items {
		if x.Has(j) != t.Known.Has(j) {
			varies[j] = true
		}
	}
}
