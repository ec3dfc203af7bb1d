package pagejson

import (
	"encoding/json"
	"testing"
)

func TestNilSlicesAndMapsAreEmpty(t *testing.T) {
	type row struct{ Cells []int }
	type table struct {
		row
		Rows          []row
		ByName        map[string]row
		Names         map[string]string
		First, Absent *row
		Any           any
		Raw           json.RawMessage
		Omitted       []int `json:",omitzero"`
		private       []int
	}
	got := Text(table{Rows: []row{{}}, ByName: map[string]row{"a": {}}, First: &row{}, Any: row{}, private: nil})
	const want = `{"Cells":[],"Rows":[{"Cells":[]}],"ByName":{"a":{"Cells":[]}},"Names":{},"First":{"Cells":[]},"Absent":null,"Any":{"Cells":[]},"Raw":null}`
	if got != want || Text(nil) != "null" {
		t.Errorf("got %s and %s", got, Text(nil))
	}
}
