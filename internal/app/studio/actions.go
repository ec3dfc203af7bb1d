package studio

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"

	"knapfront/internal/base/jsontree"
	"knapfront/internal/base/pagejson"
)

// handlers holds each action by its "type". The structs that a handler takes and
// returns are the page's contract: web/app/generated/studio.d.ts is made from them.
var handlers = withFileHandlers(map[string]handler{
	"screen":         handle((*Studio).setScreen),
	"pointer":        handle((*Studio).pointer),
	"zoom":           handle((*Studio).zoom),
	"key":            handle((*Studio).pressKey),
	"hover":          handle((*Studio).hoverInList),
	"select":         handle((*Studio).selectInList),
	"view":           handle((*Studio).changeView),
	"model":          handle((*Studio).switchModel),
	"keep-converted": handle((*Studio).keepConverted),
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
})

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

type typedHandler struct {
	run           func(*Studio, Attachment) (any, error)
	action, reply reflect.Type
}

// handle wraps a method so that it gets its action decoded.
func handle[A, R any](method func(*Studio, A) (R, error)) typedHandler {
	run := func(s *Studio, input Attachment) (any, error) {
		var action A
		if _, untyped := any(action).(Action); untyped {
			value, _ := jsontree.Parse(string(input.JSON))
			return method(s, any(Action{value, input.Data}).(A))
		}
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
	return typedHandler{run, reflect.TypeFor[A](), reflect.TypeFor[R]()}
}

// An Action is a request that has no struct yet.
type Action struct {
	jsontree.Value
	Data []byte
}

// A handler is the result of handle, or a method that takes an [Action].
type handler any

func withFileHandlers(table map[string]handler) map[string]typedHandler {
	maps.Copy(table, fileHandlers)
	typed := map[string]typedHandler{}
	for name, h := range table {
		if method, ok := h.(func(*Studio, Action) (any, error)); ok {
			h = handle(method)
		}
		typed[name] = h.(typedHandler)
	}
	return typed
}

// Encode returns a reply, the state or a tool's controls as JSON.
func Encode(v any) string {
	switch v.(type) {
	case jsontree.Object, jsontree.Raw, []any:
		return jsontree.Text(v)
	}
	return pagejson.Text(v)
}

func encode(v any) string { return Encode(v) }
