package studio

import (
	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/jsontree"
)

// encodeRequest writes a task for a tool, or for the solver if toolID is empty or briefSolve.
// It is not the instance format: reading that would drop unused decimal places,
// and the worker must count in the same units as the page.
func encodeRequest(toolID string, task tool.Task) []byte {
	in, units := task.Instance, task.Instance.Units
	return jsontree.Append(nil, jsontree.Object{
		"tool", toolID, "args", task.Args, "capacity", in.Capacity, "profit", int(units.Profit), "weight", int(units.Weight),
		"items", jsontree.Map(in.Items, func(item knapsack.Item) []any { return []any{item.Name, item.C1, item.C2, item.W} }),
	})
}

func decodeRequest(request []byte) (toolID string, task tool.Task, err error) {
	v, err := jsontree.Parse(string(request))
	task = tool.Task{Args: v.Get("args").Text, Instance: knapsack.Instance{
		Capacity: int64(v.Get("capacity").Float()),
		Units:    knapsack.Units{Profit: knapsack.Decimals(v.Get("profit").Int()), Weight: knapsack.Decimals(v.Get("weight").Int())},
	}}
	for _, item := range v.Get("items").Children {
		field := item.Children
		task.Instance.Items = append(task.Instance.Items, knapsack.Item{
			Name: field[0].Text, C1: int64(field[1].Int()), C2: int64(field[2].Int()), W: int64(field[3].Int()),
		})
	}
	return v.Get("tool").Text, task, err
}
