package itemmap

import (
	"knapfront/internal/analysis/edits"
	"knapfront/internal/app/tool"
)

// A job is what the worker is asked for: the map of Item or, with Search, an edit.
type job struct {
	edits.Setting
	Item                         int
	Search, Connect, ProfitsOnly bool
}

func (j job) task() tool.Task { return tool.Task{Instance: j.Instance, Args: tool.Encode(j)} }

// Work implements [tool.Worker]. It sends ever finer maps, or a search's findings.
func (*Tool) Work(task tool.Task, send func(any)) error {
	j, due := tool.DecodeMessage[job](task.Args), tool.Throttle()
	j.Instance = task.Instance
	if j.Search {
		send(j.findEdit(func(tried int) {
			if due() {
				send(edits.Finding{Tried: tried})
			}
		}))
		return nil
	}
	send(edits.MapItem(j.Setting, j.Item, j.finestSide(), func(soFar func() edits.Map) {
		if due() {
			send(soFar())
		}
	}))
	return nil
}

// finestSide gives larger instances, whose solves are slower, fewer cells.
func (j job) finestSide() int {
	side := 16
	for _, n := range []int{120, 40, 16} {
		if len(j.Instance.Items) <= n {
			side *= 2
		}
	}
	if j.Model.HasConstantSum() {
		side *= 2
	}
	return side
}

// findEdit prefers a move of an item, as that is what the map shows. Failing that it
// tries the weights and the capacity too.
func (j job) findEdit(progress func(tried int)) edits.Finding {
	moves := edits.Nearest(j.Setting, edits.Options{Connect: j.Connect, ProfitsOnly: true, Progress: progress})
	if moves.Edit != nil || moves.Tried == 0 || j.ProfitsOnly {
		return moves
	}
	return edits.Nearest(j.Setting, edits.Options{Connect: j.Connect, Progress: func(tried int) { progress(moves.Tried + tried) }})
}
