package examples

import "strings"

// views gives the settings under which an example makes its point, written as in a link.
var views = map[string]string{
	"general":      "colour=cardinality",
	"constant-sum": "colour=cardinality",

	"unsupported-point":           "iso=off",
	"equivalent-solutions":        "tool=solutions",
	"remark-2":                    "tool=claims&claim=remark-2",
	"remark-9":                    "tool=claims&claim=remark-9",
	"equal-weights-disconnected":  "tool=why",
	"one-line-split":              "tool=claims&claim=remark-7",
	"two-for-one":                 "tool=claims&claim=corollary-1",
	"proposition-10-single-point": "tool=claims&claim=prop-10",
	"proposition-12":              "tool=claims&claim=prop-12",
	"lift-loses-a-solution":       "tool=space",

	"figure-1":  "colour=cardinality",
	"figure-2":  "colour=cardinality",
	"figure-3":  "tool=claims&claim=prop-2",
	"figure-4":  "tool=claims&claim=prop-3",
	"figure-5":  "tool=space&space=cube",
	"figure-6":  "tool=space&space=cube&layout=plane",
	"figure-7a": "colour=cardinality&hull=off",
	"figure-7b": "colour=cardinality&hull=off",
	"figure-7c": "colour=cardinality&hull=off",
	"figure-8":  "colour=cardinality&hull=off&zoom=0,64,0,64",
	"figure-9":  "tool=space&space=cube",
	"figure-10": "hull=off",
	"figure-11": "hull=off",
	"figure-12": "tool=space",
}

func viewOf(id string) map[string]string {
	settings := map[string]string{}
	for setting := range strings.SplitSeq(views[id], "&") {
		if key, value, ok := strings.Cut(setting, "="); ok {
			settings[key] = value
		}
	}
	return settings
}
