package server

import (
	"context"
	"errors"
	"net/http/httptest"
	"os"
	"slices"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

const threeItems = `{"capacity": 4, "items": [{"c1": 4, "c2": 7, "w": 2}, {"c1": 4, "c2": 7, "w": 2}, {"c1": 9, "c2": 2, "w": 4}]}`

type answer struct {
	Complete, AllListed bool
	Limit               string
	Points              []struct {
		Z         [2]float64
		Solutions [][]int
	}
	Graph *struct{ Components int }
}

func solved(t *testing.T, target, body string) answer {
	t.Helper()
	return decode[answer](t, ask(New(Options{}), "POST", target, body), 200)
}

func TestSolveReadsEachFormatAndOption(t *testing.T) {
	for target, c := range map[string]struct {
		body       string
		components int
	}{
		"/api/solve":                              {threeItems, 2},
		"/a/b/api/solve?adjacency=hamming:3":      {threeItems, 1},
		"/api/solve?capacity=4":                   {"c1,c2,w\n4,7,2\n4,7,2\n9,2,4\n", 2},
		"/api/solve?capacity=4&c1=a&c2=b&w=4":     {"a,b,c,d\n4,7,0,2\n4,7,0,2\n9,2,0,4\n", 2},
		"/api/solve?adjacency=swap&decimal=point": {"3\n2\n1\n4 4 9\n7 7 2\n2 2 4\n4\n", 2},
	} {
		got := solved(t, target, c.body)
		if len(got.Points) != 2 || got.Points[0].Z != [2]float64{8, 14} || got.Points[1].Z != [2]float64{9, 2} ||
			!got.Complete || got.Graph.Components != c.components {
			t.Errorf("%s: %+v", target, got)
		}
	}
}

func TestSolveReadsAWorkbook(t *testing.T) {
	data, err := os.ReadFile("../../core/format/xlsx/testdata/sheets.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	if got := solved(t, "/api/solve?capacity=10", string(data)); !got.Complete || len(got.Points) == 0 {
		t.Errorf("%+v", got)
	}
}

func TestWarningsComeBackAsHeaders(t *testing.T) {
	w := ask(New(Options{}), "POST", "/api/solve?capacity=4", "c1,c2,w,\"é\nX-Evil: 1\"\n4,7,2,5\n")
	warning := w.Header().Get("Knapfront-Warning")
	if w.Code != 200 || !strings.Contains(warning, "X-Evil") || strings.ContainsAny(warning, "é\n") {
		t.Errorf("status %d, warning %q", w.Code, warning)
	}
}

func TestListingIsCappedAndSaysSo(t *testing.T) {
	for target, want := range map[string]int{"&max-solutions=5": 5, "": maxCells / 400} {
		got := solved(t, "/api/solve?capacity=200"+target, "c1,c2,w\n"+strings.Repeat("1,1,1\n", 400))
		if !got.Complete || got.AllListed || len(got.Points[0].Solutions) != want {
			t.Errorf("%q: complete %v, all listed %v, %d solutions", target, got.Complete, got.AllListed, len(got.Points[0].Solutions))
		}
		if testing.Short() {
			break
		}
	}
}

func TestALimitGivesTheSameLabelledAnswerEachTime(t *testing.T) {
	if testing.Short() {
		t.Skip("runs up to the limits")
	}
	in, err := knapsack.Generate(knapsack.Recipe{N: 300, Seed: 1, MaxProfit: 1000, MaxWeight: 1000})
	for j := range in.Items {
		// Criteria in conflict make a long frontier.
		in.Items[j].C2 = 1000 - in.Items[j].C1 + in.Items[j].C2/10
	}
	var body strings.Builder
	if err != nil || format.Write(&body, in, format.JSON) != nil {
		t.Fatal(err)
	}
	first := ask(New(Options{}), "POST", "/api/solve", body.String())
	if got := decode[answer](t, first, 200); got.Complete || !strings.Contains(got.Limit, "limit") {
		t.Errorf("complete %v, limit %q", got.Complete, got.Limit)
	}
	if again := ask(New(Options{}), "POST", "/api/solve", body.String()); again.Body.String() != first.Body.String() {
		t.Error("the answers differ")
	}
}

func TestAWorkbookIsNotUnpackedOutOfTurn(t *testing.T) {
	full := &handler{solving: make(chan struct{})}
	gone, cancel := context.WithCancel(t.Context())
	cancel()
	damaged := httptest.NewRequestWithContext(gone, "POST", "/api/solve", strings.NewReader("PK\x03\x04"))
	if err := full.solve(httptest.NewRecorder(), damaged); !errors.Is(err, context.Canceled) {
		t.Errorf("the workbook was looked at while the queue was full: %v", err)
	}
}

func TestSolveTakesDirectionsAndFixedItems(t *testing.T) {
	const table = "value,cost,keep\n7,2,\n4,1,x\n9,4,\n"
	for _, spelling := range []string{"minimise", "minimize"} {
		got := solved(t, "/api/solve?capacity=4&c1=value&c2=cost&w=cost&fixed=keep&"+spelling+"=c2", table)
		if len(got.Points) != 2 || got.Points[0].Z != [2]float64{4, 1} || got.Points[1].Z != [2]float64{11, 3} {
			t.Errorf("%s: %+v", spelling, got)
		}
	}
	for query, want := range map[string]string{"": "minimise=c2", "minimise=w": "not a criterion", "minimise=c1&maximize=c1": "both"} {
		if w := ask(New(Options{}), "POST", "/api/solve?"+query, table); w.Code != 400 || !strings.Contains(w.Body.String(), want) {
			t.Errorf("%q: %d %s", query, w.Code, w.Body)
		}
	}
}

func TestSolveKeepsDirectionsSignsScalesAndFixedItems(t *testing.T) {
	const table = "a,b,w,must\n-2,0.5,1,yes\n900000000000,0.25,2,\n7,0.125,2,\n"
	got := solved(t, "/api/solve?capacity=3&c1=a&c2=b&w=w&fixed=must&minimise=c2", table)
	var points [][2]float64
	for _, p := range got.Points {
		points = append(points, p.Z)
	}
	if want := [][2]float64{{-2, 0.5}, {5, 0.625}, {899999999998, 0.75}}; !slices.Equal(points, want) {
		t.Errorf("got %v, want %v", points, want)
	}
}
