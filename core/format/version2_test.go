package format_test

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// This link is in use. It must open the same instance for good.
const frozenVersion2 = "v=2&i=CgMJAAACAv__4cTyopkDMgAAAAAAAADAhUBXMh4AxES5KDNLBi1gAgQDRAEAAhIAAARSaXNrAA81b89304"

var version2 = knapsack.Instance{
	Capacity: 9, Minimise: [2]bool{false, true}, Units: knapsack.Units{C2Shift: 2, C2Label: "Risk"},
	Items: []knapsack.Item{{C1: -900e12, C2: 7, W: 6, Fixed: knapsack.FixedOut}, {C1: 99e12, C2: -38, W: 2}, {C1: 1, W: 7, Fixed: knapsack.FixedIn}},
}

func TestVersion2RoundTrips(t *testing.T) {
	instances := []knapsack.Instance{version2, version2.WithMinimise(1, false), version2.WithMinimise(0, true)}
	for _, label := range []string{"Time (min)", "a (max) [b]", "(b, min)", "Minimise x", "(min)", "x (y"} {
		for _, in := range instances[:2] {
			in.Units.C2Label = label
			instances = append(instances, in)
		}
	}
	for seed := range uint64(200) {
		instances = append(instances, bruteforce.Mixed(6, seed))
	}
	for _, in := range instances {
		for _, f := range keepEverything {
			checkRoundTrip(t, in, f)
		}
		var file bytes.Buffer
		text, err := format.EncodeLink(format.Link{Instance: &in})
		if err != nil || format.Write(&file, in, format.JSON) != nil {
			t.Fatal(err)
		}
		if got, err := format.DecodeLink(text); err != nil || !got.Instance.Equal(in) {
			t.Fatalf("%+v came back from %s as %+v (%v)", in, text, got.Instance, err)
		}
		first := in.IsPlain() && !in.HasLargeValues()
		if strings.HasPrefix(text, "v=1") != first || strings.HasPrefix(file.String(), `{"version": 1`) != first {
			t.Fatalf("%+v has the wrong version: %s\n%s", in, text, &file)
		}
	}
}

func TestVersion2LinkIsFrozen(t *testing.T) {
	if text, err := format.EncodeLink(format.Link{Instance: &version2}); text != frozenVersion2 {
		t.Errorf("got %s, %v", text, err)
	}
}

func TestBenchmarkFormatsRefuseWhatTheyCannotSay(t *testing.T) {
	for want, in := range map[string]knapsack.Instance{
		"c2 is minimised": named.WithMinimise(1, true), "item 3 is fixed": named.WithFixed(2, knapsack.FixedOut),
	} {
		if err := format.Write(io.Discard, in, format.VOptLib); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// checkReading takes the numbers, or part of the error, and part of the warnings.
func checkReading(t *testing.T, file string, opts format.Options, want [2]string) {
	t.Helper()
	got, err := format.Read([]byte(file), opts)
	if err != nil && !strings.Contains(err.Error(), want[0]) || err == nil && numbers(got.Instance) != want[0] {
		t.Errorf("%q: got %s (%v), want %s", file, numbers(got.Instance), err, want[0])
	}
	if warnings := strings.Join(got.Warnings, "\n"); !strings.Contains(warnings, want[1]) || want[1] == "" && warnings != "" {
		t.Errorf("%q: the warnings are %q, want %q", file, warnings, want[1])
	}
}

func TestDirections(t *testing.T) {
	for header, want := range map[string][2]string{
		"c1 (min),c2 [MIN],w":               {"8 | 7 4 6 | min c1 | min c2"},
		"NPV (max),Risk (minimize),Cost":    {"8 | 7 4 6 | min c2"},
		"Minimise waste,Maximise jobs,Size": {"8 | 7 4 6 | min c1"},
		"NPV (max),Cost (min),Weight":       {"8 | 7 4 6 | min c2"},
		"NPV (max),Year,Cost (min)":         {"8 | 7 6 6 | min c2", `"Year" was ignored`},
		"Fun (max),Time (min),w":            {"8 | 7 4 6 | min c2", "if (min) means minutes"},
		"C1:FUN,C2: RISK（MIN）,W: KG":        {"8 | 7 4 6 | min c2"},
		`c1 (min) [kg],"c2 (€, min)",w`:     {"8 | 7 4 6 | min c1 | min c2"},
		"c1,c2: Risk,w\nmin,max,":           {"8 | 7 4 6 | min c1"},
		"c1,c2,w: Time (min)":               {"8 | 7 4 6"},
		"c1,c2: Total risks,w":              {"8 | 7 4 6", `c2, "Total risks", is maximised`},
		"c1: CO2,c2: Risk (max),w":          {"8 | 7 4 6", `c1, "CO2", is maximised`},
		"c1: Cost savings,c2: CO2 saved,w":  {"8 | 7 4 6"},
	} {
		checkReading(t, header+"\n7,4,6\ncapacity,8\n", format.Options{}, want)
	}
	const file = "c1,c2: Risk (min),w\n7,4,6\ncapacity,8\n"
	checkReading(t, file, format.Options{Directions: [2]format.Direction{format.Minimise, format.Maximise}},
		[2]string{"8 | 7 4 6 | min c1", "c2 is maximised as asked"})
	checkReading(t, file, format.Options{Columns: format.Columns{C1: "risk", C2: "w"}}, [2]string{"8 | 4 6 6 | min c1", "is maximised"})
	checkReading(t, "value;cost\n7,5;6\nbudget;8\n", format.Options{Columns: format.Columns{C1: "1", C2: "2", W: "2"}},
		[2]string{"8 | 7.5 6 6", `"cost", is maximised`})
	const items = `"capacity": 8, "items": [{"c1": 7, "c2": 4, "w": 6, "fixed": "out"}]}`
	checkReading(t, `{"minimize": "c1", `+items, format.Options{}, [2]string{"8 | 7 4 6 out | min c1"})
	checkReading(t, `{"capacity": 8, "items": [{"c1": 7, "c2 (min)": 4, "w": 6, "fixed": 250}]}`, format.Options{},
		[2]string{"8 | 7 4 6 | min c2", `"fixed" was ignored`})
	checkReading(t, `{"minimise": ["w"], `+items, format.Options{}, [2]string{`"w" is not a criterion`})
}

func TestFixedColumns(t *testing.T) {
	for columns, want := range map[[4]string][2]string{
		{"Mandatory?", "yes", "No", "x"}:               {"8 | 7 4 6 in | 1 10 2 | 9 2 7 in"},
		{"must have", "TRUE", "FALSE", ""}:             {"8 | 7 4 6 in | 1 10 2 | 9 2 7"},
		{"Required", "1", "0", "1"}:                    {"8 | 7 4 6 in | 1 10 2 | 9 2 7 in"},
		{"required,excluded", "x,", ",x", ","}:         {"8 | 7 4 6 in | 1 10 2 out | 9 2 7"},
		{"fixed", "1", "0", ""}:                        {"8 | 7 4 6 in | 1 10 2 | 9 2 7", "line 3: 0 in"},
		{"Fixed", "1", "250", "30"}:                    {cleanNumbers, `"Fixed" was ignored`},
		{"Required", "hammer", "saw", ""}:              {cleanNumbers, `"Required" was ignored`},
		{"fixed", "in", "maybe", ""}:                   {`line 3: item 2 is fixed as "maybe"`},
		{"required,excluded", "x,x", "no,no", "no,no"}: {"line 2: item 1 is fixed both in and out"},
	} {
		file := "c1,c2,w," + columns[0] + "\n7,4,6," + columns[1] + "\n1,10,2," + columns[2] + "\n9,2,7," + columns[3] + "\ncapacity,8\n"
		checkReading(t, file, format.Options{}, want)
	}
	const file = "c1,c2,w,Keep,fixed\n7,4,6,y,out\ncapacity,8\n"
	checkReading(t, file, format.Options{Columns: format.Columns{Fixed: "keep"}}, [2]string{"8 | 7 4 6 in", `"fixed" was ignored`})
	checkReading(t, file, format.Options{Columns: format.Columns{Fixed: format.NoColumn}}, [2]string{"8 | 7 4 6", `"fixed" was ignored`})
	checkReading(t, "c1,7,1,9\nc2,4,10,2\nw,6,2,7\nfixed,,out,in\nW,8\n", format.Options{}, [2]string{"8 | 7 4 6 | 1 10 2 out | 9 2 7 in"})
}

func TestNumbersAsSpreadsheetsHoldThem(t *testing.T) {
	for rows, want := range map[string][2]string{
		"4100000000.25,0.000000007,1400000000.99\ncapacity,3300000000.5": {"3300000000.5 | 4100000000.25 0.000000007 1400000000.99"},
		"4100000000.123456,1,1\n8e9,1,1\ncapacity,1":                     {"1 | 4100000000.1235 1 1 | 8000000000 1 1", "c1 was rounded to 4 decimal places"},
		"-0.30000000000000004,1,1\ncapacity,32.999999999999993":          {"33 | -0.3 1 1", "32.999999999999993 became 33"},
		"-$12,(4),1\n$-3,−5,1\ncapacity,1":                               {"1 | -12 -4 1 | -3 -5 1", `"(4)" was read as negative`},
		"1,1,1\ncapacity,1e16":                                           {"the capacity is past the limit"},
	} {
		checkReading(t, "c1,c2,w\n"+rows+"\n", format.Options{}, want)
	}
}
