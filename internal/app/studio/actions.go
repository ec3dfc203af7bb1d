package studio

import (
	"encoding/json"
	"fmt"
	"reflect"

	"knapfront/internal/base/pagejson"
)

// handlers holds each action by its "type". The structs that a handler takes and
// returns are the page's contract: web/app/generated/studio.d.ts is made from them.
var handlers = map[string]handler{
	"screen":         handle((*Studio).setScreen),
	"pointer":        handle((*Studio).pointer),
	"zoom":           handle((*Studio).zoom),
	"key":            handle((*Studio).pressKey),
	"hover":          handle((*Studio).hoverInList),
	"select":         handle((*Studio).selectInList),
	"view":           handle((*Studio).changeView),
	"model":          handle((*Studio).switchModel),
	"keep-converted": handle((*Studio).keepConverted),
	"pack":           handle((*Studio).changeBag),
	"bag":            handle((*Studio).bagRow),
	"fix":            handle((*Studio).fixItem),
	"undo":           handle((*Studio).undo),
	"redo":           handle((*Studio).redo),
	"tool":           handle((*Studio).actInTool),
	"retry":          handle((*Studio).retry),
	"example":        handle((*Studio).openExample),
	"open-link":      handle((*Studio).openLink),
	"examples":       handle((*Studio).listExamples),
	"link":           handle((*Studio).link),
	"report":         handle((*Studio).reportJSON),
	"locate":         handle((*Studio).locate),
	"read":           handle((*Studio).readFile),
	"open":           handle((*Studio).openFile),
	"offer":          handle((*Studio).offerFile),
	"instance":       handle((*Studio).instanceJSON),
	"formats":        handle((*Studio).listFormats),
	"export":         handle((*Studio).exportFile),
	"figure":         handle((*Studio).figure),
}

// Dispatch carries out one action, which is JSON with a "type" and perhaps a file's
// bytes. The reply is a []byte, or else a value to send as JSON. After an error
// nothing has changed.
func (s *Studio) Dispatch(now float64, text string, data []byte) (reply any, err error) {
	s.now = now
	var action struct {
		Type string `json:"type"`
	}
	if err := json.Unmarshal([]byte(text), &action); err != nil {
		return nil, err
	}
	h, ok := handlers[action.Type]
	if !ok {
		return nil, fmt.Errorf("unknown action %q", action.Type)
	}
	return h.run(s, Attachment{JSON: []byte(text), Data: data})
}

// None stands for an action with no fields, and for no reply.
type None struct{}

// An Attachment is embedded in an action that needs more than its own fields.
type Attachment struct {
	// JSON is the whole action, and Data the bytes of a file that came with it.
	JSON, Data []byte `json:"-"`
}

func (a *Attachment) attach(from Attachment) { *a = from }

type handler struct {
	run           func(*Studio, Attachment) (any, error)
	action, reply reflect.Type
}

// handle wraps a method so that it gets its action decoded.
func handle[A, R any](method func(*Studio, A) (R, error)) handler {
	run := func(s *Studio, input Attachment) (any, error) {
		var action A
		if err := json.Unmarshal(input.JSON, &action); err != nil {
			return nil, err
		}
		if holder, ok := any(&action).(interface{ attach(Attachment) }); ok {
			holder.attach(input)
		}
		reply, err := method(s, action)
		if _, none := any(reply).(None); none {
			return nil, err
		}
		return reply, err
	}
	return handler{run, reflect.TypeFor[A](), reflect.TypeFor[R]()}
}

// Encode returns a reply or the state as JSON.
func Encode(v any) string {
	if text, ok := v.(encoded); ok {
		return string(text)
	}
	return pagejson.Text(v)
}

// encoded is JSON that has been written already.
type encoded string
