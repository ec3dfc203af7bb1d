package export

import (
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/csvtext"
	"knapfront/internal/base/jsontree"
)

// A csvTable labels a partial list in a column, since a comment line would
// trip CSV readers and rows get copied without it.
type csvTable struct {
	out       sink
	shortfall string
	rows      int
}

// warned appends the warning's cell, if the list has that column.
func (t *csvTable) warned(cells ...string) []string {
	switch {
	case t.shortfall == "":
		return cells
	case t.rows == 0:
		return append(cells, "warning")
	}
	return append(cells, t.shortfall)
}

func (t *csvTable) row(cells []string) {
	t.rows++
	t.out.put(csvtext.AppendRow(t.out.AvailableBuffer(), ',', cells...))
}

func labelled(key, label string) string {
	if label == "" {
		return key
	}
	return key + ": " + label
}

func pointsCSV(out sink, in knapsack.Instance, r *report.Report) error {
	t := csvTable{out: out, shortfall: Shortfall(Points, r)}
	t.row(t.warned(labelled("z1", in.Units.C1Label), labelled("z2", in.Units.C2Label), "supported", "extreme", "solutions"))
	for _, p := range r.Points {
		t.row(t.warned(r.Decimals.Format(p.Z[0]), r.Decimals.Format(p.Z[1]), strconv.FormatBool(p.Supported), strconv.FormatBool(p.Extreme), countText(p.Count)))
	}
	return nil
}

func solutionsCSV(out sink, in knapsack.Instance, r *report.Report) error {
	t := csvTable{out: out, shortfall: Shortfall(Solutions, r)}
	header := []string{
		labelled("z1", in.Units.C1Label), labelled("z2", in.Units.C2Label), labelled("weight", in.Units.WLabel),
		"cardinality", "supported", "component", "items",
	}
	named := hasNames(in)
	if named {
		header = append(header, "names")
	}
	t.row(append(t.warned(header...), "solution"))
	listed := r.Listed()
	for n := range nodes(in, r) {
		component := ""
		if n.component > 0 {
			component = strconv.Itoa(n.component)
		}
		cells := []string{n.z1, n.z2, n.weight, strconv.Itoa(n.x.Len()), strconv.FormatBool(n.supported), component, n.items()}
		if named {
			// Not semicolons: where those part cells, a name could start one and run as a formula.
			cells = append(cells, csvtext.Guard(strings.Join(n.names(in), " / ")))
		}
		t.row(append(t.warned(cells...), SolutionName(n.number-1, listed, r.AllListed)))
	}
	return nil
}

func plainWarning(out sink, kind Kind, r *report.Report) {
	if shortfall := Shortfall(kind, r); shortfall != "" {
		out.text("# ", shortfall, "\n")
	}
}

// pointsPlain writes "z1 z2", as gnuplot, pgfplots and numpy read it.
func pointsPlain(out sink, _ knapsack.Instance, r *report.Report) error {
	plainWarning(out, Points, r)
	for _, p := range r.Points {
		out.text(r.Decimals.Format(p.Z[0]), " ", r.Decimals.Format(p.Z[1]), "\n")
	}
	return nil
}

// solutionsPlain writes "z1 z2 x1 … xn", so that all rows are equally long.
func solutionsPlain(out sink, in knapsack.Instance, r *report.Report) error {
	plainWarning(out, Solutions, r)
	for n := range nodes(in, r) {
		bits := []byte(strings.Repeat(" 0", len(in.Items)) + "\n")
		for j := range n.x.All() {
			bits[2*j+1] = '1'
		}
		out.text(n.z1, " ", n.z2)
		out.put(bits)
	}
	return nil
}

// A jsonList writes an object that ends with a list, one element on each line.
type jsonList struct {
	out       sink
	separator string
}

func newJSONList(out sink, kind Kind, r *report.Report, head ...any) *jsonList {
	object := append(jsontree.Object{"version", 1, "complete", r.Complete}, head...)
	if shortfall := Shortfall(kind, r); shortfall != "" {
		object = append(object, "warning", shortfall)
	}
	out.text(strings.TrimSuffix(jsontree.Text(object), "}"), `,"`, string(kind), `":[`)
	return &jsonList{out: out, separator: "\n"}
}

func (l *jsonList) add(element jsontree.Object) {
	l.out.text(l.separator)
	l.out.put(jsontree.Append(l.out.AvailableBuffer(), element))
	l.separator = ",\n"
}

func (l *jsonList) close() { l.out.text("\n]}\n") }

// orNull turns the zero that stands for "not known" into null.
func orNull[T comparable](value T) any {
	var unknown T
	if value == unknown {
		return nil
	}
	return value
}

func pair(z1, z2 string) jsontree.Raw { return jsontree.Raw("[" + z1 + "," + z2 + "]") }

func pointsJSON(out sink, _ knapsack.Instance, r *report.Report) error {
	list := newJSONList(out, Points, r)
	for _, p := range r.Points {
		list.add(jsontree.Object{
			"z", pair(r.Decimals.Format(p.Z[0]), r.Decimals.Format(p.Z[1])),
			"supported", p.Supported, "extreme", p.Extreme, "count", orNull(countText(p.Count)),
		})
	}
	list.close()
	return nil
}

func solutionsJSON(out sink, in knapsack.Instance, r *report.Report) error {
	list := newJSONList(out, Solutions, r, "allListed", r.AllListed, "efficientCount", orNull(countText(r.EfficientCount)))
	named := hasNames(in)
	for n := range nodes(in, r) {
		element := jsontree.Object{
			"z", pair(n.z1, n.z2), "weight", jsontree.Raw(n.weight),
			"supported", n.supported, "component", orNull(n.component), "items", n.x.Numbers(),
		}
		if named {
			element = append(element, "names", n.names(in))
		}
		list.add(element)
	}
	list.close()
	return nil
}
