package main

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/internal/testkit/sharedfiles"
)

const twoForOne = "name,c1,c2,w\nTent,7,4,6\nStove,1,10,2\nBoat,9,2,7\ncapacity,8\n"

type outcome struct {
	code     int
	out, err string
}

func invoke(ctx context.Context, stdin string, args ...string) outcome {
	var out, err strings.Builder
	code := run(ctx, args, streams{strings.NewReader(stdin), &out, &err})
	return outcome{code, out.String(), err.String()}
}

// succeed runs a command line that must exit with 0, and returns its output.
func succeed(t *testing.T, stdin, line string, more ...string) string {
	t.Helper()
	got := invoke(t.Context(), stdin, append(strings.Fields(line), more...)...)
	if got.code != exitDone {
		t.Fatalf("%s: got %+v", line, got)
	}
	return got.out
}

func decode[T any](t *testing.T, text string) T {
	t.Helper()
	var value T
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func tempFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

type reportJSON struct {
	Complete, AllListed bool
	EfficientCount      string
	Points              []struct {
		Z         [2]float64
		Solutions [][]int
	}
}

func TestSolveWritesAReadableSummary(t *testing.T) {
	const want = `#  z1  z2  kind     solutions  first solution
1   8  14  extreme          1  {Tent, Stove}
2   9   2  extreme          1  {Boat}

Instance   3 items, capacity 8, model constant-sum
Frontier   2 non-dominated points, with 2 supported points
Solutions  2 efficient solutions
Graph      not connected under swap, 2 components, 0 edges, radius 3
`
	if got := invoke(t.Context(), twoForOne, "solve", "-"); got != (outcome{out: want}) {
		t.Errorf("got %+v", got)
	}
}

func TestFlagsGoBeforeOrAfterTheFile(t *testing.T) {
	want := succeed(t, twoForOne, "solve --json --adjacency hamming:3 -")
	if !strings.Contains(want, `"connected":true`) {
		t.Errorf("got %s", want)
	}
	for _, line := range []string{"solve - --json --adjacency=hamming:3", "solve -json - --threads 1 --adjacency hamming:3", "solve --adjacency hamming:3 --format json -- -"} {
		if got := succeed(t, twoForOne, line); got != want {
			t.Errorf("%s: got %s", line, got)
		}
	}
}

func TestSolveMatchesTheExampleAnswers(t *testing.T) {
	for _, example := range sharedfiles.Examples(t) {
		got := decode[reportJSON](t, succeed(t, string(example.Instance), "solve --json -"))
		if want := decode[reportJSON](t, string(example.Answer)); !got.Complete || !reflect.DeepEqual(got.Points, want.Points) {
			t.Errorf("%s: got %+v, want %+v", example.Name, got, want)
		}
	}
}

func TestErrorsHaveTheirCodeAndARemedy(t *testing.T) {
	for _, c := range []struct {
		line, stdin string
		code        int
		message     string
	}{
		{"", "", exitBadUsage, "Commands:"},
		{"slove", "", exitBadUsage, `unknown command "slove"`},
		{"solve", "", exitBadUsage, "give a FILE"},
		{"solve a b", "", exitBadUsage, "one FILE"},
		{"solve - --jsn", "", exitBadUsage, "unknown flag --jsn"},
		{"solve - --timeout", "", exitBadUsage, "needs a value"},
		{"solve - --adjacency near", "", exitBadUsage, "hamming"},
		{"solve - --memory lots", "", exitBadUsage, "512MB"},
		{"solve - --max-solutions -1", "", exitBadUsage, "0 or more"},
		{"solve - --capacity -1", "", exitBadUsage, "negative"},
		{"solve - --json --format dot", "", exitBadUsage, "disagree"},
		{"solve - --format dot --adjacency none", "", exitBadUsage, "needs an adjacency"},
		{"solve - --limit 3", "", exitBadUsage, "needs --point"},
		{"solve - --point 9,9", twoForOne, exitBadUsage, "not on the frontier"},
		{"generate --n 0", "", exitBadUsage, "number of items"},
		{"generate --fill 0", "", exitBadUsage, "above 0"},
		{"generate 10", "", exitBadUsage, "only flags"},
		{"generate -o a.xlsx", "", exitBadUsage, "give --format"},
		{"solve no-such-file", "", exitBadInput, "no-such-file"},
		{"check -", "c1,c2,w\n1,2,-3\n", exitBadInput, "standard input: line 2"},
		{"solve -", "c1,c2,w\n1,2,3\n", exitBadInput, "--capacity W"},
		{"solve -", "Site,Jobs,Trees,Land\nA,1,2,3\n", exitBadInput, "--columns c1=2,c2=3,w=4"},
		{"convert -", "c1;c2;w\n1,234;2;3\n", exitBadInput, "--decimal comma  for 1.234"},
		{"convert -", "PK\x03\x04", exitBadInput, "workbook is damaged"},
	} {
		got := invoke(t.Context(), c.stdin, strings.Fields(c.line)...)
		if got.code != c.code || got.out != "" || !strings.Contains(got.err, c.message) {
			t.Errorf("%s: got %+v", c.line, got)
		}
	}
}

func TestEveryCommandHasHelp(t *testing.T) {
	for _, c := range commands() {
		help := succeed(t, "", c.name+" --help")
		if !strings.Contains(help, "Flags:\n  --") || help != succeed(t, "", "help "+c.name) || !strings.Contains(succeed(t, "", "--help"), c.summary) {
			t.Errorf("%s: got %s", c.name, help)
		}
	}
}

func TestFlagsSettleATable(t *testing.T) {
	got := succeed(t, "Site;Jobs;Trees;Land\nA;1,234;2;3\n", "convert - --columns c1=Trees,c2=2,w=land --decimal comma --capacity 3.5 --format csv")
	if want := "name,c1: Trees,c2: Jobs,w: Land\nA,2,1.234,3\ncapacity,,,3.5\n"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestConvertThroughEveryFormat(t *testing.T) {
	original := succeed(t, "", "generate --n 7 --seed 3 --model constant-sum")
	text := original
	for _, id := range []string{"csv", "tsv", "voptlib", "mobkp", "mobkp-instances", "json"} {
		text = succeed(t, text, "convert - --format "+id)
	}
	if text != original || original == succeed(t, "", "generate --n 7 --seed 4 --model constant-sum") {
		t.Errorf("got %s from %s", text, original)
	}
	if link, err := format.DecodeLink(succeed(t, twoForOne, "convert - --to link")); err != nil || link.Instance.Items[2].Name != "Boat" {
		t.Errorf("got %+v, %v", link, err)
	}
	if got := invoke(t.Context(), twoForOne, "convert", "-", "--format", "voptlib"); !strings.Contains(got.err, "left out") {
		t.Errorf("names were dropped in silence: %+v", got)
	}
}

func TestWorkbooksOpen(t *testing.T) {
	if got := succeed(t, "", "solve ../../core/format/xlsx/testdata/streamed.xlsx --format points-plain"); got != "8 14\n" {
		t.Errorf("got %q", got)
	}
}

func TestOutputGoesByExtensionAndSurvivesARefusal(t *testing.T) {
	path := tempFile(t, "graph.dot", "")
	succeed(t, twoForOne, "solve - -o", path)
	saved := content(t, path)
	got := invoke(t.Context(), succeed(t, "", modelThree), "solve", "-", "--max-solutions", "5", "-o", path)
	if !strings.HasPrefix(saved, "graph efficient") || got.code != exitLimit || content(t, path) != saved {
		t.Errorf("got %+v after %s", got, saved)
	}
}

// modelThree has C(10, 5) = 252 efficient solutions.
const modelThree = "generate --model constant-sum-equal-weights --n 10 --max-profit 6"

func TestListsAreCappedOnRequestAndSaySo(t *testing.T) {
	instance := succeed(t, "", modelThree)
	got := invoke(t.Context(), instance, "solve", "-", "--json", "--max-solutions", "100")
	if r := decode[reportJSON](t, got.out); got.code != exitDone || r.AllListed || r.EfficientCount != "252" || !strings.Contains(got.err, "100 of 252") {
		t.Errorf("got %+v", got)
	}
	if all := succeed(t, instance, "solve - --max-solutions all --format solutions-plain"); strings.Count(all, "\n") != 252 {
		t.Errorf("got %s", all)
	}
}

func TestPagesMakeUpAPoint(t *testing.T) {
	instance := succeed(t, "", modelThree)
	want := decode[reportJSON](t, succeed(t, instance, "solve - --json")).Points[4].Solutions
	var got [][]int
	for _, page := range []string{"--limit 2", "--offset 2 --limit 300", "--offset 99999999999999999999"} {
		got = append(got, decode[struct{ Solutions [][]int }](t, succeed(t, instance, "solve - --json --point 5 "+page)).Solutions...)
	}
	slices.SortFunc(got, slices.Compare)
	if len(want) < 3 || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if text := succeed(t, twoForOne, "solve - --point 8,14"); !strings.HasSuffix(text, "\n{1, 2}\n") {
		t.Errorf("got %s", text)
	}
}

func TestAStoppedSolveWritesWhatIsProved(t *testing.T) {
	path := tempFile(t, "big.json", succeed(t, "", "generate --n 400 --max-profit 1000 --max-weight 1000"))
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	for _, got := range []outcome{
		invoke(interrupted, "", "solve", path, "--json"),
		invoke(t.Context(), "", "solve", path, "--json", "--timeout", "1ns"),
		invoke(t.Context(), "", "solve", path, "--json", "--memory", "1KB"),
	} {
		if got.code != exitLimit || decode[reportJSON](t, got.out).Complete || !strings.Contains(got.err, "incomplete") {
			t.Errorf("got code %d and %s", got.code, got.err)
		}
	}
	if got := invoke(interrupted, "", "solve", path); !strings.Contains(got.out, "INCOMPLETE") {
		t.Errorf("got %+v", got)
	}
}

func TestCtrlCEndsTheWaitForInput(t *testing.T) {
	silent, writer := io.Pipe()
	defer writer.Close()
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if code := run(ctx, []string{"solve", "-"}, streams{silent, io.Discard, io.Discard}); code != exitLimit {
		t.Errorf("got code %d", code)
	}
}

func TestCheckFindsTheMisprint(t *testing.T) {
	const instance = "W,5\nc1,c2,w\n5,2,2\n1,6,4\n6,1,5\n"
	claims := decode[struct{ Claims []struct{ ID, Status string } }](t, succeed(t, instance, "check - --json")).Claims
	text := succeed(t, instance, "check -")
	if !slices.Contains(claims, struct{ ID, Status string }{"prop-12", "fails"}) || !strings.Contains(text, "(prop-12): FAILS") {
		t.Errorf("got %v and\n%s", claims, text)
	}
}

func TestProgressIsForTerminalsAndWipesItself(t *testing.T) {
	var screen strings.Builder
	if startProgress(&screen) != nil {
		t.Error("a bar was started on a pipe")
	}
	bar := newProgressBar(&screen)
	bar.set(1, 4, "7 points")
	bar.draw()
	bar.stop()
	if got := screen.String(); !strings.Contains(got, "\r[######   ") || !strings.Contains(got, " 25%") || !strings.HasSuffix(got, "   \r") {
		t.Errorf("got %q", got)
	}
}

func TestOnlyATerminalGetsAShortenedTable(t *testing.T) {
	rows := [][]string{{"#"}}
	for i := range 2000 {
		rows = append(rows, []string{strconv.Itoa(i + 1)})
	}
	var terminal, pipe strings.Builder
	writeColumns(screen{&terminal}, "l", rows)
	writeColumns(&pipe, "l", rows)
	if got := terminal.String(); !strings.Contains(got, "\n10\n… 1,980 rows left out; to get them all") || !strings.Contains(got, "…\n1991\n") {
		t.Errorf("got %s", got)
	}
	if lines := strings.Count(pipe.String(), "\n"); lines != len(rows) {
		t.Errorf("a pipe got %d lines", lines)
	}
}

func TestVersionNamesTheCommit(t *testing.T) {
	const commit = "0123456789abcdef0123"
	for _, c := range []struct{ module, commit, modified, want string }{
		{"(devel)", commit, "false", "0123456789ab"},
		{"(devel)", commit, "true", "0123456789ab+dirty"},
		{"v1.2.0", commit, "false", "v1.2.0 (0123456789ab)"},
		{"v0.0.0-20260101000000-0123456789ab", commit, "false", "v0.0.0-20260101000000-0123456789ab"},
		{"", "", "", "(devel)"},
	} {
		settings := []debug.BuildSetting{{Key: "vcs.revision", Value: c.commit}, {Key: "vcs.modified", Value: c.modified}}
		if got := version(&debug.BuildInfo{Main: debug.Module{Version: c.module}, Settings: settings}); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
