package export

import (
	"errors"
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

func criterionHeader(in knapsack.Instance, symbol string, k int) string {
	header := withLabel(symbol+strconv.Itoa(k+1), [...]string{in.Units.C1Label, in.Units.C2Label}[k])
	if in.Minimise[k] {
		header += " (min)"
	}
	return header
}

func pointsCSV(out output, in knapsack.Instance, r *report.Report) error {
	warningHeader, warning := warningCells(Points, r)
	header := []string{criterionHeader(in, "z", 0), criterionHeader(in, "z", 1), "supported", "extreme", "solutions"}
	out.csvRow(append(header, warningHeader...))
	for _, p := range r.Points {
		z1, z2 := coordinates(r, p)
		cells := []string{z1, z2, strconv.FormatBool(p.Supported), strconv.FormatBool(p.Extreme), countText(p.Count)}
		out.csvRow(append(cells, warning...))
	}
	return nil
}

func solutionsCSV(out output, in knapsack.Instance, r *report.Report) error {
	warningHeader, warning := warningCells(Solutions, r)
	header := []string{
		criterionHeader(in, "z", 0), criterionHeader(in, "z", 1), withLabel("weight", in.Units.WLabel),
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

// CheckUsage refuses a report that does not know the use of each item. Part of a
// frontier would make an item seem to be always or never used.
func CheckUsage(r *report.Report) error {
	switch {
	case !r.Complete:
		return errors.New("the use of each item is not known, as the frontier is not complete")
	case r.Usage == nil:
		return errors.New("the use of each item has not been worked out")
	}
	return nil
}

func itemsCSV(out output, in knapsack.Instance, r *report.Report) error {
	if err := CheckUsage(r); err != nil {
		return err
	}
	out.csvRow([]string{"item", "name", "used"})
	for j, item := range in.Items {
		out.csvRow([]string{strconv.Itoa(j + 1), csvtext.Guard(item.Name), r.Usage[j].String()})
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
		z1, z2 := coordinates(r, p)
		out.text(z1, " ", z2, "\n")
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
