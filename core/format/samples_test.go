package format_test

import (
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/core/knapsack"
)

// readSample reads one of the made-up files in testdata/samples, each in the shape of a real one.
func readSample(t *testing.T, name string, opts format.Options) (format.Result, error) {
	t.Helper()
	data, err := os.ReadFile("testdata/samples/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return xlsx.Read(data, "", opts)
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
		"bracket-three-objectives.dat": "not in a format that knapfront reads",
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
