package survey

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/internal/analysis/survey"
	"knapfront/internal/app/settings"
)

// Bounds that keep the plot readable and a trial short. The command line has looser ones.
const (
	maxSizes = 12
	maxItems = 200
	maxRules = 3
)

// fields are the view keys, without their prefix "survey-", and their defaults.
var fields = [...]struct{ name, fallback string }{
	{"models", "general,equal-weights,constant-sum,constant-sum-equal-weights"},
	{"sizes", "4,6,8,10,12"},
	{"adjacency", "swap,hamming:3,polytope"},
	{"samples", "200"},
	{"seed", "1"},
}

// An order is the value of each setting.
type order [len(fields)]string

func orderOf(v settings.View) (o order) {
	for i, setting := range fields {
		o[i] = cmp.Or(v["survey-"+setting.name], setting.fallback)
	}
	return o
}

// words splits a list, and drops repeats.
func words(list string) (distinct []string) {
	for _, word := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
		if !slices.Contains(distinct, word) {
			distinct = append(distinct, word)
		}
	}
	return distinct
}

func (o order) plan() (plan survey.Plan, err error) {
	for _, word := range words(o[0]) {
		model, err := knapsack.ParseModel(word)
		if err != nil {
			return plan, err
		}
		plan.Models = append(plan.Models, model)
	}
	for _, word := range words(o[1]) {
		n, err := strconv.Atoi(word)
		if err != nil || n < 1 || n > maxItems {
			return plan, fmt.Errorf("the size %q is not a whole number from 1 to %d", word, maxItems)
		}
		plan.Sizes = append(plan.Sizes, n)
	}
	slices.Sort(plan.Sizes)
	plan.Sizes = slices.Compact(plan.Sizes)
	for _, word := range words(o[2]) {
		rule, err := adjacency.Parse(word)
		if err != nil {
			return plan, err
		}
		plan.Rules = append(plan.Rules, rule)
	}
	plan.Trials, _ = strconv.Atoi(strings.TrimSpace(o[3]))
	seed, seedErr := strconv.ParseUint(strings.TrimSpace(o[4]), 10, 32)
	plan.Recipe.Seed = seed
	switch {
	case len(plan.Models) == 0:
		return plan, errors.New("choose at least one model")
	case len(plan.Sizes) == 0 || len(plan.Sizes) > maxSizes:
		return plan, fmt.Errorf("give from 1 to %d sizes, such as 4, 6, 8", maxSizes)
	case len(plan.Rules) == 0 || len(plan.Rules) > maxRules:
		return plan, fmt.Errorf("choose from 1 to %d adjacencies", maxRules)
	case plan.Trials < 1 || plan.Trials > survey.MaxTrials:
		return plan, errors.New("the number of samples must be a whole number from 1 to 1,000,000")
	case seedErr != nil:
		return plan, errors.New("the seed must be a whole number from 0 to 4,294,967,295")
	}
	return plan, plan.Validate()
}
