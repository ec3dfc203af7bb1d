package format_test

import (
	"errors"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// sample returns one of the made-up files in testdata/samples, each in the shape of a real one.
func sample(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile("testdata/samples/" + name)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func readSample(t *testing.T, name string, opts format.Options) (format.Result, error) {
	t.Helper()
	return xlsx.Read(sample(t, name), "", opts)
}

// NAME.points holds the non-dominated points of each sample, found by enumeration.
func TestSamplesHaveTheirPoints(t *testing.T) {
	minimiseC2 := [2]format.Direction{"", format.Minimise}
	options := map[string]format.Options{
		"risk-column":          {Columns: format.Columns{C1: "NPV", C2: "Risk", W: "Cost"}, Directions: minimiseC2},
		"value-against-cost":   {Columns: format.Columns{C1: "value", C2: "cost", W: "cost"}, Directions: minimiseC2},
		"two-budgets-keep-one": {Columns: format.Columns{C1: "c1", C2: "c2", W: "w1"}, Capacity: "33"},
		"ballots":              {Columns: format.Columns{C1: "votes", C2: "score", W: "cost"}},
	}
	files, err := os.ReadDir("testdata/samples")
	checked := 0
	for _, file := range files {
		stem, extension, _ := strings.Cut(file.Name(), ".")
		points, absent := os.ReadFile("testdata/samples/" + stem + ".points")
		if absent != nil || extension == "points" {
			continue
		}
		got, err := readSample(t, file.Name(), options[stem])
		if err != nil {
			t.Errorf("%s: %v", file.Name(), err)
			continue
		}
		var found []string
		for _, p := range bruteforce.Solve(got.Instance) {
			found = append(found, got.Instance.Units.Format(0, p.Z[0]), got.Instance.Units.Format(1, p.Z[1]))
		}
		same := func(a, b string) bool {
			x, _ := strconv.ParseFloat(a, 64)
			y, _ := strconv.ParseFloat(b, 64)
			return x == y || stem == "computed-floats" && math.Abs(x-y) < 4e-9
		}
		if !slices.EqualFunc(found, strings.Fields(string(points)), same) {
			t.Errorf("%s: got %v, want\n%s", file.Name(), found, points)
		}
		if warns := stem == "computed-floats" || stem == "ballots" || stem == "two-budgets-keep-one"; warns != (got.Warnings != nil) {
			t.Errorf("%s: the warnings are %q", file.Name(), got.Warnings)
		}
		for _, f := range keepEverything {
			checkRoundTrip(t, got.Instance, f)
		}
		checked++
	}
	if checked != 16 {
		t.Errorf("%d samples were checked (%v)", checked, err)
	}
}

func TestNamesInOtherEncodings(t *testing.T) {
	for name, want := range map[string][2]string{
		"names-windows-1251.csv": {"CP1251", "Крыша"}, "names-gbk.csv": {"gb2312", "屋顶"}, "names-shift-jis.csv": {"sjis", "屋根の修理"},
	} {
		got, err := readSample(t, name, format.Options{Encoding: want[0]})
		if err != nil || got.Instance.Items[0].Name != want[1] || got.Warnings != nil {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
	got, err := format.Read([]byte(strings.Replace(cleanCSV, "A", "\x1b$B20:,\x1b(B", 1)), format.Options{Encoding: "iso-2022-jp"})
	if err != nil || got.Instance.Items[0].Name != "屋根" {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestComputedCellsAreRounded(t *testing.T) {
	got, err := readSample(t, "computed-decimals.xlsx", format.Options{})
	if err != nil || !strings.HasPrefix(numbers(got.Instance), "9 | 66666.666666667 40 6 | 9523.80952381 90 2") ||
		len(got.Warnings) != 1 || !strings.HasPrefix(got.Warnings[0], "c1 was rounded to 9 decimal places") {
		t.Errorf("got %s, %q, %v", numbers(got.Instance), got.Warnings, err)
	}
}

func TestSuggestionsMinimiseWhatSoundsBad(t *testing.T) {
	for name, want := range map[string]string{"risk-column.csv": "2 3 4 c2", "value-against-cost.csv": "2 3 3 c2", "ballots.pb": "3 4 2 "} {
		_, err := readSample(t, name, format.Options{})
		asked, ok := errors.AsType[*format.ColumnsError](err)
		if !ok || strings.Join([]string{asked.Suggested.C1, asked.Suggested.C2, asked.Suggested.W, asked.SuggestedMinimised()}, " ") != want {
			t.Errorf("%s: got %#v", name, err)
		}
	}
	if _, err := readSample(t, "ballots.pb", format.Options{Columns: format.Columns{C1: "project_id", C2: "votes"}}); err == nil {
		t.Error("project_id was taken for a criterion")
	}
}

func TestWorkbooksReadAsTheirTable(t *testing.T) {
	const want = "9 | 70 40 6 | 10 90 2 | 90 20 7 | 30 30 3"
	percent := []string{`line 2: the unit "%" of c2 was ignored`}
	for name, warnings := range map[string][]string{"other-part-names.xlsx": nil, "percent-cells.xlsx": percent, "percent-cells.csv": percent} {
		got, err := readSample(t, name, format.Options{})
		if err != nil || numbers(got.Instance) != want || !slices.Equal(got.Warnings, warnings) {
			t.Errorf("%s: got %s, %q, %v", name, numbers(got.Instance), got.Warnings, err)
		}
	}
}

func TestSamplesAreRefusedForTheTrueReason(t *testing.T) {
	for name, want := range map[string]string{
		"formulas-not-calculated.xlsx": "line 2: c1 of item 1 is a formula that was never calculated; open the workbook",
		"number-turned-into-time.xlsx": `line 5: the weight is the time "3:00:00" here, but a plain number on line 2`,
		"two-sacks.txt":                "Zitzler and Thiele",
		"bracket-three-objectives.dat": "line 1: the file has 3 objectives",
		"next-release.txt":             "not in a format that knapfront reads",
		"two-budgets-keep-one.csv":     `"w2" looks like a second constraint`,
	} {
		if _, err := readSample(t, name, format.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestTheCapacityFollowsTheChosenWeights(t *testing.T) {
	for _, file := range []string{
		"name,c1,c2,w1,w2\nA,7,4,6,5\ncapacity,,,33,27\n",
		"Capacity 1,33\nCapacity 2,27\nname,c1,c2,w1,w2\nA,7,4,6,5\n",
		"c1,c2,w1,w2,capacity1,capacity2\n7,4,6,5,33,27\n",
	} {
		for _, c := range [][3]string{{"w1", "", "33 | 7 4 6"}, {"w2", "", "27 | 7 4 5"}, {"w1", "30", "30 | 7 4 6"}} {
			got, err := format.Read([]byte(file), format.Options{Columns: format.Columns{W: c[0]}, Capacity: c[1]})
			if err != nil || numbers(got.Instance) != c[2] {
				t.Errorf("%q with %v: got %s (%v)", file, c, numbers(got.Instance), err)
			}
		}
	}
}

func TestDurationsAndPercentages(t *testing.T) {
	got, err := format.Read([]byte("item,c1,c2,w: Time\nA,7,4,1:30\nB,1,10,0:20:00\nTotal,8,14,1:50\ncapacity,8:00\n"), format.Options{})
	if err != nil || numbers(got.Instance) != "480 | 7 4 90 | 1 10 20" || got.Instance.Units.WLabel != "Time (minutes)" {
		t.Errorf("got %+v, %v", got, err)
	}
	for file, want := range map[string]string{
		"c1,c2,w\n7,4,1:30\ncapacity,8\n":            "line 3: the weights are durations",
		"c1,c2,w\n7,4,1:30\n":                        "add up to 90 minutes",
		"c1,c2,w\n7,40%,1\n7,0.9,1\ncapacity,8\n":    `line 3: "0.9" has no % sign`,
		"c1,c2,w\n7,4,1\ncapacity,#not calculated\n": "line 3: the capacity is a formula",
	} {
		if _, err := format.Read([]byte(file), format.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", file, err)
		}
	}
}

func TestJSONTextsLoseTheirSurroundingSpaces(t *testing.T) {
	got, err := format.Read([]byte(`{"title": " T ", "labels": {"w": "kg "}, "capacity": 1, "items": [{"name": " a\"b  ", "c1": 1, "c2": 1, "w": 1}]}`), format.Options{})
	if in := got.Instance; err != nil || in.Title != "T" || in.Units.WLabel != "kg" || in.Items[0].Name != `a"b` {
		t.Errorf("got %+v, %v", in, err)
	}
}

func TestSuggestionsLeaveOutIdentifiers(t *testing.T) {
	for _, first := range []string{"project_id", "Site no.", "ProjectID", "Code", "Plot"} {
		_, err := format.Read([]byte(first+",Jobs,Paid,Land\n1,7,4,6\n2,1,10,2\n3,9,2,7\n"), format.Options{})
		asked, ok := errors.AsType[*format.ColumnsError](err)
		if !ok || asked.Suggested.C1 != "2" || asked.Suggested.C2 != "3" || asked.Suggested.W != "4" {
			t.Errorf("%s: got %#v", first, err)
		}
	}
}

func TestSuggestionsAreNeverWhatWasRefused(t *testing.T) {
	refused := format.Columns{C1: "2", C2: "2", W: "4"}
	_, err := format.Read([]byte(cleanCSV), format.Options{Columns: refused})
	asked, ok := errors.AsType[*format.ColumnsError](err)
	if !ok {
		t.Fatalf("got %v", err)
	}
	if _, err := format.Read([]byte(cleanCSV), format.Options{Columns: asked.Suggested}); err != nil {
		t.Errorf("%+v: %v", asked.Suggested, err)
	}
}

func TestMismatchedArgumentsAreErrors(t *testing.T) {
	wrongScale := named.Clone()
	wrongScale.Units.Weight = -1
	for _, in := range []knapsack.Instance{{}, wrongScale} {
		_, err := format.EncodeLink(format.Link{Instance: &in})
		if err == nil || format.Write(io.Discard, in, format.JSON) == nil {
			t.Errorf("%+v was written", in)
		}
	}
	if format.Write(nil, named, format.JSON) == nil || format.Write(io.Discard, named, "") == nil {
		t.Error("a missing writer or format was accepted")
	}
	for _, column := range []string{"0", "-1", "5", "99999999999999999999"} {
		if _, err := format.Read([]byte(cleanCSV), format.Options{Columns: format.Columns{W: column}}); err == nil {
			t.Errorf("column %s was accepted", column)
		}
	}
}
