package claims

// A topic says how the page presents one claim.
type topic struct {
	// gist names the claim in the list.
	gist string
	// example names a built-in example to which the claim applies.
	example    string
	failsThere bool
	overlay    string
	// byCardinality colours the solutions by their number of items.
	byCardinality bool
	// roles name the items of a failure's witness.
	roles []string
	// highlights picks the solutions that the claim is about, for when it has no witness.
	highlights highlight
}

type highlight int

const (
	nothing highlight = iota
	everySolution
	supportedSolutions
	topLine
	// oneVertex is a single solution with its edges.
	oneVertex
)

var topics = map[string]topic{
	"prop-1":   {gist: "Always a full knapsack", example: "equal-weights", byCardinality: true, highlights: oneVertex},
	"remark-1": {gist: "Next is not nearest", example: "remark-9", overlay: "distances"},
	"prop-2":   {gist: "Better items come first", example: "figure-3", overlay: "dominance"},
	"prop-3":   {gist: "Only top items are used", example: "figure-4", overlay: "reduction"},
	"remark-2": {gist: "Good items, poor solution", example: "remark-2"},
	"prop-4":   {gist: "Supported means greedy", example: "equal-weights", highlights: supportedSolutions},
	"eq-7":     {gist: "When two items tie", example: "equal-weights", failsThere: true, roles: []string{"ties", "basic"}},
	"remark-3": {gist: "Supported set is connected", example: "equal-weights", highlights: supportedSolutions},

	"prop-5":      {gist: "One line for each size", example: "figure-8", byCardinality: true},
	"prop-6":      {gist: "More items, higher line", example: "figure-8", byCardinality: true},
	"prop-7":      {gist: "No dominance on a line", example: "figure-8", byCardinality: true},
	"prop-8":      {gist: "No dominance from below", example: "constant-sum", overlay: "shadows"},
	"prop-9":      {gist: "The top line is efficient", example: "constant-sum", byCardinality: true, highlights: topLine},
	"prop-10":     {gist: "Low lines are excluded", example: "proposition-10-single-point", failsThere: true, overlay: "rectangle"},
	"prop-11":     {gist: "Short gaps hide a line", example: "constant-sum", overlay: "shadows"},
	"corollary-1": {gist: "Windows in the gaps", example: "two-for-one", failsThere: true, overlay: "shadows"},
	"remark-4":    {gist: "No item dominates", example: "constant-sum", overlay: "dominance"},
	"prop-12":     {gist: "Lighter items come first", example: "proposition-12", failsThere: true, roles: []string{"taken", "left out"}},
	"remark-5":    {gist: "Fractional vertices", example: "figure-9", failsThere: true, roles: []string{"taken in part"}},
	"remark-6":    {gist: "Fewest changes, far point", example: "remark-9", overlay: "distances"},
	"remark-7":    {gist: "Each line is connected", example: "one-line-split", byCardinality: true},

	"prop-13":   {gist: "Any full load is efficient", example: "constant-sum-equal-weights", highlights: everySolution},
	"remark-8":  {gist: "One layer of items", example: "constant-sum-equal-weights", overlay: "dominance"},
	"remark-9":  {gist: "Near points, far solutions", example: "remark-9", overlay: "distances"},
	"remark-10": {gist: "Every swap is an edge", example: "figure-11", highlights: oneVertex},
	"remark-11": {gist: "Efficient set is connected", example: "figure-11", highlights: everySolution},

	"section-5": {gist: "A third criterion", example: "lift-loses-a-solution", byCardinality: true},
}
