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

// fields hold the view keys that start with "survey-".
type fields struct {
	Models    string `json:"models"`
	Sizes     string `json:"sizes"`
	Adjacency string `json:"adjacency"`
	Samples   string `json:"samples"`
	Seed      string `json:"seed"`
}

func settingsOf(v settings.View) fields {
	return fields{
		Models:    cmp.Or(v["survey-models"], "general,equal-weights,constant-sum,constant-sum-equal-weights"),
		Sizes:     cmp.Or(v["survey-sizes"], "4,6,8,10,12"),
		Adjacency: cmp.Or(v["survey-adjacency"], "swap,hamming:3,polytope"),
		Samples:   cmp.Or(v["survey-samples"], "200"),
		Seed:      cmp.Or(v["survey-seed"], "1"),
	}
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

func (s fields) plan() (plan survey.Plan, err error) {
	for _, word := range words(s.Models) {
		model, err := knapsack.ParseModel(word)
		if err != nil {
			return plan, err
		}
		plan.Models = append(plan.Models, model)
	}
	for _, word := range words(s.Sizes) {
		n, err := strconv.Atoi(word)
		if err != nil || n < 1 || n > maxItems {
			return plan, fmt.Errorf("the size %q is not a whole number from 1 to %d", word, maxItems)
		}
		plan.Sizes = append(plan.Sizes, n)
	}
	slices.Sort(plan.Sizes)
	plan.Sizes = slices.Compact(plan.Sizes)
	for _, word := range words(s.Adjacency) {
		rule, err := adjacency.Parse(word)
		if err != nil {
			return plan, err
		}
		plan.Rules = append(plan.Rules, rule)
	}
	plan.Trials, _ = strconv.Atoi(strings.TrimSpace(s.Samples))
	seed, seedErr := strconv.ParseUint(strings.TrimSpace(s.Seed), 10, 32)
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
