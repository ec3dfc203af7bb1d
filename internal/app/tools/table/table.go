// Package table is the tool that edits an instance by typing.
package table

import (
	"fmt"
	"slices"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
)

// pageSize keeps the number of fields in the page small for any instance.
const pageSize = 30

// Tool shows one page of the items. The view key "table-page" counts from 1.
type Tool struct{}

// Numbers are text in the instance's units.
type controls struct {
	Count int `json:"count"`
	tool.Paging
	// First is the index of the page's first item.
	First  int    `json:"first"`
	Items  []item `json:"items"`
	Labels item   `json:"labels"`
	// Fixed has "in", "out" or nothing for each of Items.
	Fixed    []string `json:"fixed"`
	Minimise []bool   `json:"minimise"`
	Capacity string   `json:"capacity"`
	Alpha    string   `json:"alpha,omitzero"`
	Ell      string   `json:"ell,omitzero"`
}

type item struct {
	Name string `json:"name"`
	C1   string `json:"c1"`
	C2   string `json:"c2"`
	W    string `json:"w"`
}

// Show implements [tool.Tool].
func (Tool) Show(c tool.Context) tool.Display {
	in, units := c.Instance, c.Instance.Units
	paging, first, end := tool.PageOf(len(in.Items), pageSize, c.View.Int("table-page", 1))
	out := controls{
		Count: len(in.Items), Paging: paging, First: first, Capacity: units.Weight.Format(in.Capacity),
		Labels: item{C1: units.C1Label, C2: units.C2Label, W: units.WLabel}, Minimise: in.Minimise[:],
	}
	for _, it := range in.Items[first:end] {
		out.Items = append(out.Items, item{it.Name, units.Format(0, it.C1), units.Format(1, it.C2), units.Weight.Format(it.W)})
		out.Fixed = append(out.Fixed, it.Fixed.String())
	}
	if alpha, _ := in.Alpha(); c.Model.HasConstantSum() {
		out.Alpha = units.Profit.Format(alpha)
	}
	if c.Model.HasEqualWeights() {
		out.Ell = strconv.Itoa(in.MaxCardinality())
	}
	return tool.Display{Controls: out}
}

func lastPage(in knapsack.Instance) int { return (len(in.Items) + pageSize - 1) / pageSize }

// locks gives the lock that guards each field and each button.
var locks = map[string]string{
	"c1": "profits", "c2": "profits", "alpha": "profits", "w": "weights", "capacity": "capacity", "ell": "capacity",
	"name": "items", "add": "items", "remove": "items", "random": "open", "minimise": "profits", "maximise": "profits",
}

// An action sets the field named by Do to Text, or else adds, removes or generates items.
// "minimise" and "maximise" turn the criterion that Text names.
type action struct {
	Do   string `json:"do" ts:"keyof Item | 'capacity' | 'alpha' | 'ell' | 'add' | 'remove' | 'random' | 'minimise' | 'maximise'"`
	Item int    `json:"item,omitzero"`
	Text string `json:"text,omitzero"`
	Size string `json:"size,omitzero"`
	Seed string `json:"seed,omitzero"`
}

// Act implements [tool.ActionHandler].
func (Tool) Act(c tool.Context, request tool.Action) (tool.Change, error) {
	a, err := tool.Decode[action](request)
	in := c.Instance
	switch {
	case err != nil:
		return tool.Change{}, err
	case c.View.Locks(locks[a.Do]):
		return tool.Change{}, tool.ErrLocked
	case a.Item < 0 || a.Item >= len(in.Items):
		return tool.Change{}, fmt.Errorf("there is no item %d", a.Item+1)
	}
	switch a.Do {
	case "add":
		in = in.WithNewItem()
		return tool.Change{Instance: &in, View: map[string]string{
			"item": strconv.Itoa(len(in.Items)), "pick": "", "table-page": strconv.Itoa(lastPage(in)),
		}}, nil
	case "remove":
		in = in.WithoutItem(a.Item)
		return tool.Change{Instance: &in, View: map[string]string{"item": "", "pick": ""}}, nil
	case "minimise", "maximise":
		k := slices.Index(criteria, a.Text)
		if k < 0 {
			return tool.Change{}, fmt.Errorf("there is no criterion %q", a.Text)
		}
		return tool.Change{Instance: new(in.WithMinimise(k, a.Do == "minimise"))}, nil
	case "random":
		return random(c.Model, a.Size, a.Seed)
	}
	in, err = withField(in, c.Model, a.Do, a.Item, a.Text)
	return tool.Change{Instance: &in}, err
}

func random(model knapsack.Model, sizeText, seedText string) (tool.Change, error) {
	size, err := wholeNumber("the number of items", sizeText)
	if err != nil {
		return tool.Change{}, err
	}
	seed, err := wholeNumber("the seed", seedText)
	if err != nil {
		return tool.Change{}, err
	}
	in, err := knapsack.Generate(knapsack.Recipe{Model: model, N: int(size), Seed: uint64(seed)})
	return tool.Change{Instance: &in, Model: model, Fresh: true}, err
}
