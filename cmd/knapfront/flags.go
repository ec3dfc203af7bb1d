package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"knapfront/core/frontier"
)

// parseAnywhere takes flags before and after the operands, which it returns.
func parseAnywhere(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for i := 0; i < len(args); i++ {
		if args[i] == "--" {
			return append(operands, args[i+1:]...), nil
		}
		if len(args[i]) < 2 || args[i][0] != '-' {
			operands = append(operands, args[i])
			continue
		}
		name, value, hasValue := strings.Cut(strings.TrimPrefix(args[i][1:], "-"), "=")
		switch f := flags.Lookup(name); {
		case name == "help" || name == "h":
			return nil, flag.ErrHelp
		case f == nil:
			return nil, usageError("unknown flag --%s", name)
		case hasValue:
		case isSwitch(f):
			value = "true"
		case i+1 == len(args):
			return nil, usageError("--%s needs a value", name)
		default:
			i++
			value = args[i]
		}
		if err := flags.Set(name, value); err != nil {
			return nil, usageError("--%s %q: %s", name, value, strings.Replace(err.Error(), "parse error", "this is not a valid value", 1))
		}
	}
	return operands, nil
}

func isSwitch(f *flag.Flag) bool {
	value, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok && value.IsBoolFlag()
}

// defineParsed declares a flag whose text is checked as soon as it is given. The
// fallback, if there is one, is parsed in the same way.
func defineParsed[T any](flags *flag.FlagSet, target *T, name, fallback, usage string, parse func(string) (T, error)) {
	set := func(text string) (err error) {
		*target, err = parse(text)
		return err
	}
	flags.Func(name, usage, set)
	flags.Lookup(name).DefValue = fallback
	if fallback != "" {
		if err := set(fallback); err != nil {
			panic(err)
		}
	}
}

// oneOf returns a parser that takes only the given words.
func oneOf[T ~string](words ...T) func(string) (T, error) {
	return func(text string) (T, error) {
		if !slices.Contains(words, T(text)) {
			return "", errors.New("use one of " + strings.ReplaceAll(strings.Trim(fmt.Sprint(words), "[]"), " ", ", "))
		}
		return T(text), nil
	}
}

func parseCount(text string) (int, error) {
	count, err := strconv.Atoi(text)
	if err != nil || count < 0 {
		return 0, errors.New("give a whole number, 0 or more")
	}
	return count, nil
}

func parseTimeout(text string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	timeout, err := time.ParseDuration(text)
	if err != nil || timeout < 0 {
		return 0, errors.New("give a time such as 500ms, 30s or 5m")
	}
	return timeout, nil
}

// parseMemory takes a bare number as megabytes.
func parseMemory(text string) (int64, error) {
	shifts := map[string]int{"": 20, "B": 0, "K": 10, "KB": 10, "M": 20, "MB": 20, "G": 30, "GB": 30}
	text = strings.NewReplacer(" ", "", "IB", "B").Replace(strings.ToUpper(text))
	number := strings.TrimRight(text, "KMGB")
	shift, known := shifts[text[len(number):]]
	size, err := strconv.ParseFloat(number, 64)
	size *= float64(int64(1) << shift)
	if err == nil && known && size >= 1 && size < 1<<60 {
		return int64(size), nil
	}
	return 0, errors.New("give a size such as 512MB or 2GB")
}

func defineTimeout(flags *flag.FlagSet, timeout *time.Duration) {
	defineParsed(flags, timeout, "timeout", "", "stop after the time `D`, such as 500ms or 2m, with exit code 3", parseTimeout)
}

// limits bound one solve.
type limits struct {
	solver  frontier.Options
	timeout time.Duration
}

func defineLimits(flags *flag.FlagSet) *limits {
	l := &limits{}
	defineTimeout(flags, &l.timeout)
	defineParsed(flags, &l.solver.Workers, "threads", "", "use `N` threads, not one for each core; the result is the same", parseCount)
	defineParsed(flags, &l.solver.MemoryBytes, "memory", "1GB", "the `SIZE` that the solver's tables may reach, such as 512MB", parseMemory)
	return l
}
