package export_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/analysis/export"
	"knapfront/internal/draw/panel"
)

const awkward = `\N"&amp;`

// The efficient solutions are {1, 2}, {1, 4} and {3}; the first two differ by a swap.
var named = knapsack.Instance{
	Title: awkward, Capacity: 80, Units: knapsack.Units{Profit: 1, Weight: 1, C1Label: "Jobs"},
	Items: []knapsack.Item{
		{Name: "=1+1", C1: 70, C2: 45, W: 20}, {Name: "<b>", C1: 10, C2: 100, W: 60},
		{Name: "50%_a", C1: 90, C2: 20, W: 75}, {Name: awkward, C1: 10, C2: 100, W: 60},
	},
}

func solve(t *testing.T, options report.Options) *report.Report {
	t.Helper()
	r, err := report.Build(t.Context(), named, options)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func write(t *testing.T, id string) []byte {
	t.Helper()
	f, _ := export.Find(id)
	var out bytes.Buffer
	if err := f.Write(&out, named, solve(t, report.Options{MaxLinks: 10})); err != nil {
		t.Fatalf("%s: %v", id, err)
	}
	return out.Bytes()
}

func TestPointsAndPlainColumns(t *testing.T) {
	for id, want := range map[string]string{
		"points-plain":    "8 14.5\n9 2\n",
		"solutions-plain": "8 14.5 1 1 0 0\n8 14.5 1 0 0 1\n9 2 0 0 1 0\n",
		"points-csv":      "z1: Jobs,z2,supported,extreme,solutions\n8,14.5,true,true,2\n9,2,true,true,1\n",
		"points-json": `{"version":1,"complete":true,"points":[` + "\n" + `{"z":[8,14.5],"supported":true,"extreme":true,"count":"2"},` +
			"\n" + `{"z":[9,2],"supported":true,"extreme":true,"count":"1"}` + "\n]}\n",
	} {
		if got := string(write(t, id)); got != want {
			t.Errorf("%s: got\n%s", id, got)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	rows, err := csv.NewReader(bytes.NewReader(write(t, "solutions-csv"))).ReadAll()
	if want := []string{"8", "14.5", "8", "2", "true", "1", "1 4", "'=1+1 / " + awkward, "B"}; err != nil || !reflect.DeepEqual(rows[2], want) {
		t.Errorf("CSV: got %q, %v", rows, err)
	}
	var list struct{ Solutions []struct{ Names []string } }
	if err := json.Unmarshal(write(t, "solutions-json"), &list); err != nil || !reflect.DeepEqual(list.Solutions[0].Names, []string{"=1+1", "<b>"}) {
		t.Errorf("JSON: got %v, %v", list, err)
	}
	var graph struct {
		Nodes []struct {
			Data []string `xml:"data"`
		} `xml:"graph>node"`
		Edges []struct {
			Target string `xml:"target,attr"`
		} `xml:"graph>edge"`
	}
	err = xml.Unmarshal(write(t, "graphml"), &graph)
	if err != nil || len(graph.Nodes) != 3 || graph.Nodes[0].Data[0] != "{=1+1, <b>}" || len(graph.Edges) != 1 || graph.Edges[0].Target != "s2" {
		t.Errorf("GraphML: got %v, %v", graph, err)
	}
}

func TestGraphvizDrawsTheNames(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("Graphviz is not installed")
	}
	cmd := exec.Command("dot", "-Tsvg")
	cmd.Stdin = bytes.NewReader(write(t, "dot"))
	svg, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	var drawn struct {
		Texts []string `xml:"g>g>text"`
	}
	want := []string{"(8, 14.5)", "{=1+1, <b>}", "(8, 14.5)", "{=1+1, " + awkward + "}", "(9, 2)", "{50%_a}"}
	if err := xml.Unmarshal(svg, &drawn); err != nil || !reflect.DeepEqual(drawn.Texts, want) {
		t.Errorf("got %q, %v", drawn.Texts, err)
	}
}

func TestPartialResultsAreLabelledOrRefused(t *testing.T) {
	truncated, stopped := solve(t, report.Options{MaxSolutions: 1, MaxLinks: 10, Usage: true}), solve(t, report.Options{MaxLinks: 10})
	stopped.Complete, stopped.AllListed = false, false
	for _, f := range export.Formats() {
		for _, r := range []*report.Report{truncated, stopped} {
			var out strings.Builder
			err := f.Write(&out, named, r)
			labelled := strings.Contains(out.String(), "incomplete") || strings.Contains(out.String(), `"allListed":false`)
			whole := f.Kind == export.Instance || (f.Kind == export.Points || f.Kind == export.Items) && r.Complete
			if refused := err != nil && out.Len() == 0; refused != (f.Kind == export.Graph || f.Kind == export.Items && !r.Complete) || !refused && labelled == whole {
				t.Errorf("%s: got %v and\n%s", f.ID, err, &out)
			}
		}
	}
	f, _ := export.Find("dot")
	if err := f.Write(&strings.Builder{}, named, solve(t, report.Options{})); err == nil {
		t.Error("a graph was written without its edges")
	}
}

func TestSolutionsAreNamedAsOnThePage(t *testing.T) {
	f, _ := export.Find("solutions-csv")
	for _, c := range []struct{ n, most int }{{5, 0}, {8, 0}, {5, 9}} {
		in, _ := knapsack.Generate(knapsack.Recipe{Model: knapsack.ConstantSumEqualWeights, N: c.n, Seed: 1})
		r, _ := report.Build(t.Context(), in, report.Options{MaxSolutions: c.most})
		var out bytes.Buffer
		if err := f.Write(&out, in, r); err != nil {
			t.Fatal(err)
		}
		rows, _ := csv.NewReader(&out).ReadAll()
		column, page := len(rows[0])-1, panel.NewAnswer(in, r, nil)
		for node := range page.Nodes {
			if got := rows[node+1][column]; got != page.Name(node) {
				t.Errorf("%+v: got %s for %s", c, got, page.Name(node))
			}
		}
	}
}
