package main

import (
	"context"
	"flag"

	"knapfront/core/knapsack"
)

func generateCommand() command {
	return command{
		name:    "generate",
		summary: "Write a random instance of one of the four models",
		details: `The same flags give the same instance on every platform and in every release.

Examples:
  knapfront generate --n 100 --seed 7 -o random.json
  knapfront generate --model constant-sum-equal-weights --n 20 --format csv`,
		define: func(flags *flag.FlagSet) action {
			var recipe knapsack.Recipe
			defineParsed(flags, &recipe.Model, "model", string(knapsack.General),
				"the `MODEL`: general, equal-weights, constant-sum or constant-sum-equal-weights", knapsack.ParseModel)
			flags.IntVar(&recipe.N, "n", 10, "draw `N` items")
			flags.Uint64Var(&recipe.Seed, "seed", 1, "the seed `S` of the random numbers")
			checkRanges := defineRanges(flags, &recipe)
			save := defineSaving(flags)
			return func(_ context.Context, std streams, _ []string) error {
				if err := checkRanges(); err != nil {
					return err
				}
				in, err := knapsack.Generate(recipe)
				if err != nil {
					return usageError("%v", err)
				}
				return save(std, in)
			}
		},
	}
}

// defineRanges declares how coefficients are drawn. Its check refuses a 0, which
// a recipe would take for the default.
func defineRanges(flags *flag.FlagSet, recipe *knapsack.Recipe) (check func() error) {
	flags.Int64Var(&recipe.MaxProfit, "max-profit", 100, "draw profits up to `C`; under a constant sum, c1 + c2 = C")
	flags.Int64Var(&recipe.MaxWeight, "max-weight", 100, "draw weights up to `W`; equal weights are all 1")
	flags.Float64Var(&recipe.Fill, "fill", 0.5, "set the capacity to this `SHARE` of the total weight")
	return func() error {
		if recipe.MaxProfit == 0 || recipe.MaxWeight == 0 || recipe.Fill == 0 {
			return usageError("--max-profit, --max-weight and --fill must be above 0")
		}
		return nil
	}
}
