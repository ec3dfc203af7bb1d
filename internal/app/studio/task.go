package studio

import "knapfront/internal/app/tool"

// A taskLane holds the latest background task of a tool, and its results.
type taskLane struct {
	id      int
	toolID  string
	task    tool.Task
	results tool.Results
	// wanted says that the open tool asked for the task when it was last shown.
	wanted, started bool
}

func (l *taskLane) ask(toolID string, task tool.Task) tool.Results {
	if toolID != l.toolID || task.Args != l.task.Args || !task.Instance.Equal(l.task.Instance) {
		*l = taskLane{id: l.id + 1, toolID: toolID, task: task}
	}
	l.wanted = true
	return l.results
}

func (l *taskLane) wantedID(dragging bool) int {
	if !l.wanted || l.results.Done || dragging && !l.started {
		return 0
	}
	return l.id
}

// start clears the results, as a task that was ended half-way sends them all again.
func (l *taskLane) start() { l.started, l.results = true, tool.Results{} }

// receive reports whether the message was about the latest task.
func (l *taskLane) receive(id int, tag byte, text string) bool {
	if id != l.id {
		return false
	}
	if tag == tagText {
		l.results.Messages = append(l.results.Messages, text)
	} else {
		l.results.Done, l.results.Failure = true, text
	}
	return true
}
