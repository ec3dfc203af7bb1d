package studio

import "knapfront/internal/app/tool"

// A taskState holds the latest background task of a tool, and its results.
type taskState struct {
	id      int
	toolID  string
	task    tool.Task
	results tool.Results
	// wanted says that the open tool asked for the task when it was last shown.
	wanted, started bool
}

func (t *taskState) request(toolID string, task tool.Task) tool.Results {
	if toolID != t.toolID || !task.Equal(t.task) {
		*t = taskState{id: t.id + 1, toolID: toolID, task: task}
	}
	t.wanted = true
	return t.results
}

func (t *taskState) wantedID(dragging bool) int {
	if !t.wanted || t.results.Done || dragging && !t.started {
		return 0
	}
	return t.id
}

// start clears the results, as a task that was ended half-way starts again from its beginning.
func (t *taskState) start() { t.started, t.results = true, tool.Results{} }

// receive reports whether the message was about the latest task.
func (t *taskState) receive(id int, tag byte, text string) bool {
	if id != t.id {
		return false
	}
	if tag == tagText {
		t.results.Message = &tool.Message{Text: text}
	} else {
		t.results.Done, t.results.Failure = true, text
	}
	return true
}
