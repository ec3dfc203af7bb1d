package explain

import "knapfront/core/report"

// proofs words each argument: as a clause to follow a verdict, and in full.
var proofs = map[report.Proof]struct{ clause, full string }{
	report.BySearch: {
		"by a search of them all",
		"Every efficient solution was searched, also those that are not listed.",
	},
	report.ByTheorem: {
		"by theorem (the paper's Remarks 10 and 11)",
		"All items weigh the same and have the same sum of profits, so every full bag is efficient (the paper's Remarks 10 and 11).",
	},
	report.BySettled: {
		"proved from the constant sum",
		"All items have the same sum of profits, so the fullest bags are one group. Any other efficient bag stays efficient when an item " +
			"is swapped for one that is no heavier and no worse in the criterion that the bag favours. " +
			"Only the settled bags, in which no such swap is left, had to be searched.",
	},
	report.ByOneOff: {
		"proved as only one item is off the line",
		"All items weigh the same, and all but one have the same sum of profits. The bags with the greatest total of both " +
			"criteria are joined by swaps, and swapping that one item leads to them from any other.",
	},
	report.BySupported: {
		"proved from the equal weights",
		"With equal weights the supported solutions are joined by swaps (the paper's Remark 3), so only the others had to be searched.",
	},
	report.ByWalk: {
		"proved by following every swap",
		"Swaps were followed from a solution until no new one turned up, and that group was compared with the count of all. " +
			"Solutions that differ only by identical items were taken together.",
	},
	report.BySizes: {
		"as no swap changes the number of items",
		"Efficient solutions hold different numbers of items, and no swap changes that number.",
	},
	report.ByDominance: {
		"as two efficient solutions never differ in just one item",
		"Of two solutions that differ in one item, one can be improved by adding an item that gains or by dropping one that " +
			"only loses. So they are never both efficient.",
	},
}

// ProofClause says in a few words how the verdict is known, to follow it after a
// comma. It is empty if there is none, or if the report lists all that was searched.
func ProofClause(r *report.Report) string { return proofs[notableProof(r)].clause }

// Proof is [ProofClause] in full sentences.
func Proof(r *report.Report) string {
	proof := notableProof(r)
	return premises(r, proof) + proofs[proof].full
}

// premises says how the instance is read, where a proof speaks of a model that
// holds only for the items that are left to choose.
func premises(r *report.Report, proof report.Proof) string {
	needsSum := proof == report.ByTheorem || proof == report.BySettled
	needsWeights := proof == report.ByTheorem || proof == report.ByOneOff || proof == report.BySupported
	if (!needsSum || r.Model.HasConstantSum()) && (!needsWeights || r.Model.HasEqualWeights()) {
		return ""
	}
	text := "Leave aside any item that is fixed, cannot fit or only loses. "
	if r.Minimise[0] || r.Minimise[1] {
		text += "Change the sign of what is minimised. "
	}
	if r.C2Shift != 0 && proof != report.BySupported {
		text += "Count each criterion in units of its last decimal place. "
	}
	return text
}

func notableProof(r *report.Report) report.Proof {
	if r.Graph == nil || r.AllListed && r.Graph.Proof == report.BySearch {
		return ""
	}
	return r.Graph.Proof
}
