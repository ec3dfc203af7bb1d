// Package table is the tool that edits an instance by typing.
package table

import (
	"errors"
	"fmt"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/jsontree"
)

// pageSize keeps the number of fields in the page small for any instance.
const pageSize = 30

// Tool shows one page of the items. The view key "table-page" counts from 1.
type Tool struct{}

// Show implements [tool.Tool].
func (Tool) Show(c tool.Context) tool.Display {
	in, units := c.Instance, c.Instance.Units
	pages := lastPage(in)
	page := min(max(c.View.Int("table-page", 1), 1), pages)
	first := (page - 1) * pageSize
	items := jsontree.Map(in.Items[first:min(first+pageSize, len(in.Items))], func(item knapsack.Item) jsontree.Object {
		return jsontree.Object{
			"name", item.Name, "c1", units.Profit.Format(item.C1), "c2", units.Profit.Format(item.C2),
			"w", units.Weight.Format(item.W),
		}
	})
	controls := jsontree.Object{
		"count", len(in.Items), "page", page, "pages", pages, "first", first, "items", items,
		"labels", jsontree.Object{"c1", units.C1Label, "c2", units.C2Label, "w", units.WLabel},
		"capacity", units.Weight.Format(in.Capacity),
	}
	if alpha, _ := in.Alpha(); c.Model.HasConstantSum() {
		controls = append(controls, "alpha", units.Profit.Format(alpha))
	}
	if c.Model.HasEqualWeights() {
		controls = append(controls, "ell", strconv.Itoa(in.MaxCardinality()))
	}
	return tool.Display{Controls: controls}
}

func lastPage(in knapsack.Instance) int { return (len(in.Items) + pageSize - 1) / pageSize }

// locks gives the lock that guards each field and each button.
var locks = map[string]string{
	"c1": "profits", "c2": "profits", "alpha": "profits", "w": "weights", "capacity": "capacity", "ell": "capacity",
	"name": "items", "add": "items", "remove": "items", "random": "open",
}

// Act implements [tool.Actor]. The action's "do" is a field's name, with "text"
// and perhaps "item", or else "add", "remove" or "random".
func (Tool) Act(c tool.Context, action jsontree.Value) (tool.Change, error) {
	verb, j, in := action.Get("do").Text, action.Get("item").Int(), c.Instance
	switch {
	case c.View.Locks(locks[verb]):
		return tool.Change{}, errors.New("this is locked on this page")
	case j < 0 || j >= len(in.Items):
		return tool.Change{}, fmt.Errorf("there is no item %d", j+1)
	}
	switch verb {
	case "add":
		in = in.WithNewItem()
		return tool.Change{Instance: &in, View: map[string]string{
			"item": strconv.Itoa(len(in.Items)), "pick": "", "table-page": strconv.Itoa(lastPage(in)),
		}}, nil
	case "remove":
		in = in.WithoutItem(j)
		return tool.Change{Instance: &in, View: map[string]string{"item": "", "pick": ""}}, nil
	case "random":
		return random(c.Model, action.Get("size").Text, action.Get("seed").Text)
	}
	in, err := withField(in, c.Model, verb, j, action.Get("text").Text)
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
