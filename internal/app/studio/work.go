package studio

import (
	"context"
	"fmt"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/report"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools"
	"knapfront/internal/draw/panel"
)

// A Queue is one Web Worker. Solves have their own, so nothing else delays them.
type Queue string

// The lanes.
const (
	SolveQueue Queue = "solve"
	TaskQueue  Queue = "task"
)

// The first byte of a message from a worker.
const (
	tagProgress = '%' // then one byte of per cent
	tagPartial  = 'p' // then a report
	tagBrief    = 'b' // then a report, which ends the job but not the work on its instance
	tagFinal    = 'f' // then a report, or nothing after a task
	tagText     = 't' // then a task's message
	tagError    = 'e' // then the cause
)

// workerMemory is the solver's budget in the page. WebAssembly has 4 GiB at most,
// and Go's collector needs as much again as the tables.
const workerMemory = 1 << 30

// Work carries out a request from [Studio.Start] in a worker. Each message goes
// to [Studio.Deliver].
func Work(request []byte, send func(message []byte)) {
	if err := work(request, send); err != nil {
		send(append([]byte{tagError}, err.Error()...))
	}
}

func work(request []byte, send func([]byte)) error {
	toolID, task, err := decodeRequest(request)
	if err != nil {
		return err
	}
	if toolID == "" || toolID == briefSolve {
		return solve(task, toolID == briefSolve, send)
	}
	worker, ok := tools.New()[toolID].(tool.Worker)
	if !ok {
		return fmt.Errorf("the tool %q has no background work", toolID)
	}
	if err := worker.Work(task, func(text string) { send(append([]byte{tagText}, text...)) }); err != nil {
		return err
	}
	send([]byte{tagFinal})
	return nil
}

func solve(task tool.Task, brief bool, send func([]byte)) error {
	rule, err := adjacency.Parse(task.Args)
	if err != nil {
		return err
	}
	sendReport := func(tag byte, r *report.Report) {
		data, _ := r.MarshalBinary() // it cannot fail
		send(append([]byte{tag}, data...))
	}
	const percentStep = 4
	sent := 0
	options := report.Options{
		Adjacency: rule, MaxLinks: panel.MaxLinks,
		OnPartial: func(r *report.Report) { sendReport(tagPartial, r) },
		Solver: frontier.Options{Workers: 1, MemoryBytes: workerMemory, Progress: func(p frontier.Progress) {
			if percent := 100 * p.Done / max(p.Total, 1); percent >= sent+percentStep && len(task.Instance.Items) > quickItems {
				sent = percent
				send([]byte{tagProgress, byte(percent)})
			}
		}},
	}
	if brief {
		options.MaxSolutions = briefSolutions
	}
	r, err := report.Build(context.Background(), task.Instance, options)
	switch {
	case err != nil:
	case brief && markBrief(r):
		sendReport(tagBrief, r)
	default:
		sendReport(tagFinal, r)
	}
	return err
}

// Wanted returns the id of the job that a lane should be running, or 0 for none.
func (s *Studio) Wanted(lane Queue) int {
	if lane == SolveQueue {
		if s.fullSolveDeferred() {
			return 0
		}
		return s.solve.wantedID()
	}
	s.toolDisplay()
	return s.task.wantedID(s.gesture != nil)
}

// Start returns the request of the wanted job, for [Work].
func (s *Studio) Start(now float64, lane Queue) []byte {
	s.now = now
	if lane == SolveQueue {
		s.solve.start(now, s.doc.instance)
		job := ""
		if s.wantsBrief() {
			job = briefSolve
		}
		return encodeRequest(job, tool.Task{Instance: s.doc.instance, Args: s.view.Rule().String()})
	}
	s.task.start()
	return encodeRequest(s.task.toolID, s.task.task)
}

// Deliver takes a worker's message about the job with the given id, and reports
// whether that job is over.
func (s *Studio) Deliver(now float64, lane Queue, id int, message []byte) (over bool) {
	s.now = now
	tag, body := message[0], message[1:]
	if lane == SolveQueue {
		s.receive(id, tag, body)
	} else if s.task.receive(id, tag, string(body)) {
		s.display = nil
	}
	return tag == tagFinal || tag == tagBrief || tag == tagError
}

// Crashed records that a lane's worker died during the job with the given id.
func (s *Studio) Crashed(now float64, lane Queue, id int, cause string) {
	s.Deliver(now, lane, id, append([]byte{tagError}, cause...))
}
