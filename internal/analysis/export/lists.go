package export

import (
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/base/csvtext"
)

// warningCells label a partial list in a column, since a comment line would trip
// CSV readers and rows get copied without it. They are empty for a whole list.
func warningCells(kind Kind, r *report.Report) (header, cell []string) {
	if shortfall := Shortfall(kind, r); shortfall != "" {
		return []string{"warning"}, []string{shortfall}
	}
	return nil, nil
}

func (o output) csvRow(cells []string) { o.put(csvtext.AppendRow(o.AvailableBuffer(), ',', cells...)) }

func withLabel(key, label string) string {
	if label == "" {
		return key
	}
	return key + ": " + label
}

func pointsCSV(out output, in knapsack.Instance, r *report.Report) error {
	warningHeader, warning := warningCells(Points, r)
	header := []string{withLabel("z1", in.Units.C1Label), withLabel("z2", in.Units.C2Label), "supported", "extreme", "solutions"}
	out.csvRow(append(header, warningHeader...))
	for _, p := range r.Points {
		cells := []string{r.Decimals.Format(p.Z[0]), r.Decimals.Format(p.Z[1]), strconv.FormatBool(p.Supported), strconv.FormatBool(p.Extreme), countText(p.Count)}
		out.csvRow(append(cells, warning...))
	}
	return nil
}

func solutionsCSV(out output, in knapsack.Instance, r *report.Report) error {
	warningHeader, warning := warningCells(Solutions, r)
	header := []string{
		withLabel("z1", in.Units.C1Label), withLabel("z2", in.Units.C2Label), withLabel("weight", in.Units.WLabel),
		"cardinality", "supported", "component", "items",
	}
	named, listed := hasNames(in), r.Listed()
	if named {
		header = append(header, "names")
	}
	out.csvRow(append(append(header, warningHeader...), "solution"))
	for n := range solutionRows(in, r) {
		component := ""
		if n.component > 0 {
			component = strconv.Itoa(n.component)
		}
		cells := []string{n.z1, n.z2, n.weight, strconv.Itoa(n.x.Len()), strconv.FormatBool(n.supported), component, n.items()}
		if named {
			// Not semicolons: where those part cells, a name could start one and run as a formula.
			cells = append(cells, csvtext.Guard(strings.Join(n.names(in), " / ")))
		}
		out.csvRow(append(append(cells, warning...), SolutionName(n.number-1, listed, r.AllListed)))
	}
	return nil
}

func plainWarning(out output, kind Kind, r *report.Report) {
	if shortfall := Shortfall(kind, r); shortfall != "" {
		out.text("# ", shortfall, "\n")
	}
}

// pointsPlain writes "z1 z2", as gnuplot, pgfplots and numpy read it.
func pointsPlain(out output, _ knapsack.Instance, r *report.Report) error {
	plainWarning(out, Points, r)
	for _, p := range r.Points {
		out.text(r.Decimals.Format(p.Z[0]), " ", r.Decimals.Format(p.Z[1]), "\n")
	}
	return nil
}

// solutionsPlain writes "z1 z2 x1 … xn", so that all rows are equally long.
func solutionsPlain(out output, in knapsack.Instance, r *report.Report) error {
	plainWarning(out, Solutions, r)
	for n := range solutionRows(in, r) {
		bits := []byte(strings.Repeat(" 0", len(in.Items)) + "\n")
		for j := range n.x.All() {
			bits[2*j+1] = '1'
		}
		out.text(n.z1, " ", n.z2)
		out.put(bits)
	}
	return nil
}
