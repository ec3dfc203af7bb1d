// Command knapfront solves, checks, converts and plots bi-criteria 0/1 knapsack
// problems, and serves the visualiser. Run "knapfront --help" for its commands.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
)

// commands is a function so that a run builds no table but this one.
func commands() []command {
	return []command{
		solveCommand(),
		checkCommand(),
		generateCommand(),
		convertCommand(),
		plotCommand(),
		surveyCommand(),
		bundleCommand(),
		serveCommand(),
	}
}

// A command is one verb of the command line.
type command struct {
	name string
	// operands shows what follows the name beside the flags, such as "FILE".
	operands string
	// summary is one line for the list of commands; details follows it in the command's help.
	summary, details string
	// define declares the flags, and returns what to run once they are parsed.
	define func(flags *flag.FlagSet) action
}

// An action gets the arguments that are not flags. Its context ends at Ctrl-C.
// Its error sets the exit code: see [usageError] and [limitError].
type action func(ctx context.Context, std streams, operands []string) error

type streams struct {
	in       io.Reader
	out, err io.Writer
}

func (s streams) warn(format string, args ...any) {
	fmt.Fprintf(s.err, "knapfront: warning: "+format+"\n", args...)
}

const (
	exitDone = iota
	exitBadInput
	exitBadUsage
	exitLimit
)

type exitError struct {
	code    int
	message string
}

func (e *exitError) Error() string { return e.message }

func usageError(format string, args ...any) error {
	return &exitError{exitBadUsage, fmt.Sprintf(format, args...)}
}

func limitError(format string, args ...any) error {
	return &exitError{exitLimit, fmt.Sprintf(format, args...)}
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends the process at once
	os.Exit(run(ctx, os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}))
}

func run(ctx context.Context, args []string, std streams) int {
	if len(args) > 1 && args[0] == "help" {
		args = []string{args[1], "--help"}
	}
	switch {
	case len(args) == 0:
		writeOverview(std.err)
		return exitBadUsage
	case slices.Contains([]string{"help", "--help", "-help", "-h"}, args[0]):
		writeOverview(std.out)
		return exitDone
	case args[0] == "version" || args[0] == "--version":
		info, _ := debug.ReadBuildInfo()
		fmt.Fprintln(std.out, "knapfront", version(cmp.Or(info, &debug.BuildInfo{})))
		return exitDone
	}
	for _, c := range commands() {
		if c.name == args[0] {
			return c.exitCode(c.run(ctx, args[1:], std), std)
		}
	}
	fmt.Fprintf(std.err, "knapfront: unknown command %q\n\n", args[0])
	writeOverview(std.err)
	return exitBadUsage
}

// version names the release or, failing that, the commit that the build records.
func version(info *debug.BuildInfo) string {
	settings := map[string]string{}
	for _, setting := range info.Settings {
		settings[setting.Key] = setting.Value
	}
	name, commit := cmp.Or(info.Main.Version, "(devel)"), settings["vcs.revision"]
	commit = commit[:min(len(commit), 12)]
	if strings.Contains(name, commit) {
		return name
	}
	if settings["vcs.modified"] == "true" {
		commit += "+dirty"
	}
	if name == "(devel)" {
		return commit
	}
	return name + " (" + commit + ")"
}

func (c command) run(ctx context.Context, args []string, std streams) error {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	act := c.define(flags)
	operands, err := parseAnywhere(flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		c.writeHelp(std.out, flags)
		return nil
	case err != nil:
		return err
	case c.operands == "" && len(operands) > 0:
		return usageError("%s takes only flags, not %q", c.name, operands[0])
	}
	return abandonAfter(ctx, gracePeriod, func() error { return act(ctx, std, operands) })
}

func (c command) exitCode(err error, std streams) int {
	if err == nil {
		return exitDone
	}
	fmt.Fprintln(std.err, "knapfront:", err)
	exit, ok := errors.AsType[*exitError](err)
	if !ok {
		return exitBadInput
	}
	if exit.code == exitBadUsage {
		fmt.Fprintf(std.err, "Run \"knapfront %s --help\" for its flags.\n", c.name)
	}
	return exit.code
}
