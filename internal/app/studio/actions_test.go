package studio

import (
	"reflect"
	"testing"

	"knapfront/internal/testkit/tstypes"
)

func TestTypeScript(t *testing.T) {
	actions, replies := map[string]any{}, map[string]any{}
	for name, h := range handlers {
		actions[name], replies[name] = h.action, h.reply
		if h.reply == reflect.TypeFor[[]byte]() {
			replies[name] = tstypes.Literal("Uint8Array")
		}
		if h.reply == reflect.TypeFor[None]() {
			replies[name] = tstypes.Literal("unknown")
		}
	}
	tstypes.Check(t, "studio", State{}, tstypes.Union{Name: "Action", Key: "type", Cases: actions}, tstypes.Lookup{Name: "Replies", Entries: replies})
}

func TestAMalformedActionIsRefused(t *testing.T) {
	p := newPage(t)
	for _, action := range []string{`{`, `{"type":"fly"}`, `{"type":"view","set":["theme"]}`, `{"type":"hover","item":"one"}`} {
		if _, err := p.try("%s", action); err == nil {
			t.Errorf("%s was carried out", action)
		}
	}
}
