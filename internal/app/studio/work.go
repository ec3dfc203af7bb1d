package studio

import (
	"context"
	"encoding/json"
	"fmt"

	"knapfront/core/adjacency"
	"knapfront/core/frontier"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools"
	"knapfront/internal/app/tools/graphquery"
)

// A Queue is the jobs of one Web Worker. Solves have their own, so nothing else delays them.
type Queue string

// The queues.
const (
	SolveQueue Queue = "solve"
	TaskQueue  Queue = "task"
)

// A workRequest is a tool's task or, if Tool is empty, a solve.
type workRequest struct {
	// Instance is not in the file format: reading that would drop unused decimal
	// places, and the worker must count in the same units as the page.
	Instance   knapsack.Instance
	Tool, Args string
	Rule       adjacency.Rule
	Preview    bool
}

// The first byte of a message from a worker.
const (
	tagProgress = '%' // then one byte of per cent
	tagPartial  = 'p' // then a report
	tagPreview  = 'b' // then a report, which ends the job but not the work on its instance
	tagFinal    = 'f' // then a report, or nothing after a task
	tagText     = 't' // then a task's message
	tagError    = 'e' // then the cause
)

// Work carries out a request from [Studio.Start] in a worker. Each message goes
// to [Studio.Deliver].
func Work(request []byte, send func(message []byte)) {
	if err := work(request, send); err != nil {
		send(append([]byte{tagError}, err.Error()...))
	}
}

func work(request []byte, send func([]byte)) error {
	var job workRequest
	if err := json.Unmarshal(request, &job); err != nil {
		return err
	}
	if job.Tool == "" {
		return solve(job, send)
	}
	worker, ok := tools.New()[job.Tool].(tool.Worker)
	if !ok {
		return fmt.Errorf("the tool %q has no background work", job.Tool)
	}
	if err := worker.Work(tool.Task{Instance: job.Instance, Args: job.Args}, func(result any) { send(append([]byte{tagText}, tool.Encode(result)...)) }); err != nil {
		return err
	}
	send([]byte{tagFinal})
	return nil
}

func solve(job workRequest, send func([]byte)) error {
	sendReport := func(tag byte, r *report.Report) {
		data, _ := r.MarshalBinary() // it cannot fail
		send(append([]byte{tag}, data...))
	}
	const percentStep = 4
	sent := 0
	options := graphquery.SolveOptions(job.Rule)
	options.OnPartial = func(r *report.Report) { sendReport(tagPartial, r) }
	options.Solver.Progress = func(p frontier.Progress) {
		if percent := 100 * p.Done / max(p.Total, 1); percent >= sent+percentStep && len(job.Instance.Items) > inFrameItems {
			sent = percent
			send([]byte{tagProgress, byte(percent)})
		}
	}
	if job.Preview {
		options.MaxSolutions, options.MaxGraphWork, options.Usage = previewSolutions, previewWork, false
	}
	r, err := report.Build(context.Background(), job.Instance, options)
	switch {
	case err != nil:
	case job.Preview && markPreview(r):
		sendReport(tagPreview, r)
	default:
		sendReport(tagFinal, r)
	}
	return err
}

// Wanted returns the id of the job that a queue should be running, or 0 for none.
func (s *Studio) Wanted(queue Queue) int {
	if queue == SolveQueue {
		if s.fullSolveDeferred() {
			return 0
		}
		return s.solve.wantedID()
	}
	s.toolDisplay()
	return s.task.wantedID(s.gesture != nil)
}

// Start returns the request of the wanted job, for [Work].
func (s *Studio) Start(now float64, queue Queue) []byte {
	s.now = now
	if queue == SolveQueue {
		s.solve.start(now, s.doc.instance)
		return []byte(tool.Encode(workRequest{Instance: s.doc.instance, Rule: s.view.Rule(), Preview: s.wantsPreview()}))
	}
	s.task.start()
	return []byte(tool.Encode(workRequest{Instance: s.task.task.Instance, Tool: s.task.toolID, Args: s.task.task.Args}))
}

// Deliver takes a worker's message about the job with the given id, and reports
// whether that job is over.
func (s *Studio) Deliver(now float64, queue Queue, id int, message []byte) (over bool) {
	s.now = now
	tag, body := message[0], message[1:]
	if queue == SolveQueue {
		s.receive(id, tag, body)
	} else if s.task.receive(id, tag, string(body)) {
		s.display = nil
	}
	return tag == tagFinal || tag == tagPreview || tag == tagError
}

// Crashed records that a queue's worker died during the job with the given id.
func (s *Studio) Crashed(now float64, queue Queue, id int, cause string) {
	s.Deliver(now, queue, id, append([]byte{tagError}, cause...))
}
