package survey

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
)

// A Row counts the verdicts for one model, size and rule.
type Row struct {
	Model knapsack.Model
	N     int
	Rule  adjacency.Rule

	Connected, Disconnected, Undecided int
	// OnlyCardinality counts the disconnected instances that have one component for each cardinality.
	OnlyCardinality int
	// ByTheorem counts the verdicts that come from Remarks 10 and 11.
	ByTheorem int
	// The first few disconnected instances: those split only by cardinality, and the others.
	CardinalitySplits, Counterexamples []knapsack.Recipe
}

// Trials returns the number of instances tried.
func (row Row) Trials() int { return row.Connected + row.Disconnected + row.Undecided }

// Share returns the connected share of the decided instances, and its Wilson 95%
// interval. There is none until an instance is decided.
func (row Row) Share() (share, low, high float64, ok bool) {
	const z = 1.959963984540054
	n := float64(row.Connected + row.Disconnected)
	if n == 0 {
		return 0, 0, 0, false
	}
	share = float64(row.Connected) / n
	centre := (share + z*z/(2*n)) / (1 + z*z/n)
	half := z * math.Sqrt(share*(1-share)/n+z*z/(4*n*n)) / (1 + z*z/n)
	return share, min(max(centre-half, 0), share), max(min(centre+half, 1), share), true
}

const csvHeader = "model,n,adjacency,trials,connected,disconnected,undecided,share,low95,high95," +
	"only_cardinality,by_theorem,counterexample_seeds,cardinality_split_seeds\n"

// WriteCSV writes a header and one line for each row. A share that is not known is empty.
func WriteCSV(w io.Writer, rows []Row) error {
	text := []byte(csvHeader)
	for _, row := range rows {
		shares := ",,"
		if share, low, high, ok := row.Share(); ok {
			shares = fmt.Sprintf("%.4f,%.4f,%.4f", share, low, high)
		}
		text = fmt.Appendf(text, "%s,%d,%v,%d,%d,%d,%d,%s,%d,%d,%s,%s\n",
			row.Model, row.N, row.Rule, row.Trials(), row.Connected, row.Disconnected, row.Undecided, shares,
			row.OnlyCardinality, row.ByTheorem, strings.Join(Seeds(row.Counterexamples), " "), strings.Join(Seeds(row.CardinalitySplits), " "))
	}
	_, err := w.Write(text)
	return err
}

// Seeds returns the seeds as text, as they do not all fit a JSON number.
func Seeds(recipes []knapsack.Recipe) []string {
	texts := make([]string, len(recipes))
	for i, recipe := range recipes {
		texts[i] = strconv.FormatUint(recipe.Seed, 10)
	}
	return texts
}
