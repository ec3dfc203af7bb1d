package main

import (
	"context"
	"flag"
	"fmt"
	"io"
	"strings"
	"time"

	"knapfront/core/knapsack"
	"knapfront/core/theory"
	"knapfront/internal/base/numtext"
)

func checkCommand() command {
	return command{
		name: "check", operands: "FILE",
		summary: "Judge each claim of the paper on an instance",
		details: `The paper is Gomes da Silva, Clímaco and Figueira, "Geometrical configuration of
the Pareto frontier of bi-criteria {0,1}-knapsack problems" (2004). Each claim is
judged as printed: it holds, fails or is not applicable. A failure comes with its
witness and the correction, and the exit code is still 0. No claim applies with a
minimised criterion, a negative profit, a fixed item or two scales of profit.

Example:
  knapfront generate --model constant-sum --n 8 | knapfront check -`,
		define: defineCheck,
	}
}

func defineCheck(flags *flag.FlagSet) action {
	source, out, choice := defineInput(flags), defineOutput(flags), defineFormat(flags, "text", "json")
	var timeout time.Duration
	defineTimeout(flags, &timeout)
	return func(ctx context.Context, std streams, operands []string) error {
		id, err := choice.resolve(out, map[string]string{"": "text", ".txt": "text", ".json": "json"})
		if err != nil {
			return err
		}
		return source.readAndRun(ctx, timeout, std, operands, func(ctx context.Context, in knapsack.Instance) error {
			verdicts, err := theory.Check(ctx, in)
			switch {
			case err != nil && ctx.Err() != nil:
				return limitError("no claim was judged: %s", whyStopped(ctx))
			case err != nil:
				return err
			case id == "json":
				return out.writeText(std, strings.TrimSpace(string(theory.JSON(verdicts, in.Units.Profit)))+"\n")
			}
			return out.write(std, func(w io.Writer) error {
				if err := in.CheckPlain(); err != nil {
					fmt.Fprintf(w, "%s\nAll %d claims are not applicable.\n", numtext.Sentence(err.Error()), len(verdicts))
				} else {
					writeVerdicts(w, verdicts)
				}
				return nil
			})
		})
	}
}

func writeVerdicts(w io.Writer, verdicts []theory.Verdict) {
	const indent = 4
	counts, tooLarge := map[theory.Status]int{}, 0
	paragraph := func(text string) { fmt.Fprintf(w, "%*s%s\n", indent, "", wrap(text, indent)) }
	for _, v := range verdicts {
		counts[v.Status]++
		status := strings.ReplaceAll(string(v.Status), "-", " ")
		switch {
		case v.TooLarge:
			status, tooLarge = "too large to check", tooLarge+1
		case v.Status == theory.Fails:
			status = "FAILS"
		}
		fmt.Fprintf(w, "%s (%s): %s\n", v.Title, v.ID, status)
		if v.Status != theory.NotApplicable {
			paragraph("Claim: " + v.Statement)
		}
		paragraph(v.Reason)
		if v.Correction != "" && v.Status != theory.NotApplicable {
			paragraph("Correction: " + v.Correction)
		}
	}
	fmt.Fprintf(w, "\nHolds: %d. Fails: %d. Not applicable: %d. Too large to check: %d.\n",
		counts[theory.Holds], counts[theory.Fails], counts[theory.NotApplicable]-tooLarge, tooLarge)
}
