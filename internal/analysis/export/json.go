package export

import (
	"encoding/json"

	"knapfront/core/knapsack"
	"knapfront/core/report"
)

type listHeader struct {
	Version  int      `json:"version"`
	Minimise []string `json:"minimise,omitzero"`
	Complete bool     `json:"complete"`
	*solutionsHeader
	Warning string `json:"warning,omitzero"`
}

type solutionsHeader struct {
	AllListed      bool    `json:"allListed"`
	EfficientCount *string `json:"efficientCount"`
}

type pointJSON struct {
	Z         [2]json.Number `json:"z"`
	Supported bool           `json:"supported"`
	Extreme   bool           `json:"extreme"`
	Count     *string        `json:"count"`
}

type solutionJSON struct {
	Z         [2]json.Number `json:"z"`
	Weight    json.Number    `json:"weight"`
	Supported bool           `json:"supported"`
	Component *int           `json:"component"`
	Items     []int          `json:"items"`
	Names     []string       `json:"names,omitzero"`
}

// A jsonList writes an object that ends with a list, one element on each line.
type jsonList struct {
	out       output
	separator string
}

func newJSONList(out output, kind Kind, r *report.Report, more *solutionsHeader) *jsonList {
	header, _ := json.Marshal(listHeader{1, minimised(r), r.Complete, more, Shortfall(kind, r)}) // these types cannot fail
	out.text(string(header[:len(header)-1]), `,"`, string(kind), `":[`)
	return &jsonList{out: out, separator: "\n"}
}

func (l *jsonList) add(element any) {
	data, _ := json.Marshal(element) // these types cannot fail
	l.out.text(l.separator)
	l.out.put(data)
	l.separator = ",\n"
}

func (l *jsonList) close() { l.out.text("\n]}\n") }

// orNull turns the zero that stands for "not known" into null.
func orNull[T comparable](value T) *T {
	if value == *new(T) {
		return nil
	}
	return &value
}

func pair(z1, z2 string) [2]json.Number { return [2]json.Number{json.Number(z1), json.Number(z2)} }

func pointsJSON(out output, _ knapsack.Instance, r *report.Report) error {
	list := newJSONList(out, Points, r, nil)
	for _, p := range r.Points {
		list.add(pointJSON{pair(coordinates(r, p)), p.Supported, p.Extreme, orNull(countText(p.Count))})
	}
	list.close()
	return nil
}

func solutionsJSON(out output, in knapsack.Instance, r *report.Report) error {
	list := newJSONList(out, Solutions, r, &solutionsHeader{r.AllListed, orNull(countText(r.EfficientCount))})
	named := hasNames(in)
	for n := range solutionRows(in, r) {
		element := solutionJSON{pair(n.z1, n.z2), json.Number(n.weight), n.supported, orNull(n.component), n.x.Numbers(), nil}
		if named {
			element.Names = n.names(in)
		}
		list.add(element)
	}
	list.close()
	return nil
}
