package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/core/knapsack"
)

// The workbooks in testdata were written by Excelize.
func fixture(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func read(workbook []byte, sheet string) (format.Result, error) {
	return xlsx.Read(workbook, sheet, format.Options{})
}

// workbook wraps rows and shared strings in the least that a workbook needs.
func workbook(tb testing.TB, rows, shared string) []byte {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, text := range map[string]string{
		"xl/workbook.xml":            `<x:workbook><x:sheet name='a>b' r:id="s"/></x:workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationship Id="s" Target="/one.xml"/><Relationship Type="a/sharedStrings" Target="s.xml"/>`,
		"one.xml":                    "<sheetData>" + rows + "</sheetData>",
		"xl/s.xml":                   shared,
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, text)
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

func TestTheSheetWithTheTableIsRead(t *testing.T) {
	got, err := read(fixture(t, "sheets.xlsx"), "")
	want := knapsack.Instance{
		Title: "Camping", Capacity: 8,
		Units: knapsack.Units{Profit: 3, C1Label: "Profit 1", C2Label: "Profit 2", WLabel: "Weight"},
		Items: []knapsack.Item{{Name: "=1+1", C1: 300, C2: 4000, W: 6}, {Name: `<b> "é" x`, C1: 1234, C2: 10000, W: 2}, {Name: "50%_a", C1: 9000, C2: 2000, W: 7}},
	}
	if !got.Instance.Equal(want) || len(got.Warnings) != 1 || !strings.Contains(got.Warnings[0], `only the sheet "Kit & more"`) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestErrorsNameTheRowOrTheSheets(t *testing.T) {
	for sheet, want := range map[string]string{"Dates": `line 7: c2 of item 2 is "a date`, "Other": `has "Notes", "Kit & more", "Dates"`} {
		if _, err := read(fixture(t, "sheets.xlsx"), sheet); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", sheet, err)
		}
	}
}

const oddRows = `<x:row><x:c t="s"><x:v>1</x:v></x:c><x:c/><x:c t="b"><x:v>1</x:v></x:c></x:row><row r="2"/><!-- <row> -->` +
	`<row r = '3' hidden="1"><c r="B3"><f>1&lt;2</f></c><c t="e"><v>#N/A</v></c><c><f/><v>1.1000000000000001E2</v></c></row>`

func TestCellsOfEveryKind(t *testing.T) {
	shared := `<si/><si><r><t>a_x0041_&#233;</t></r><r><t><![CDATA[<&amp;]]>&#x42;_x005F_x0041_</t></r><rPh><t>no</t></rPh></si>`
	got, err := xlsx.Text(workbook(t, oddRows, shared), "a>b")
	want := "\"aAé<&amp;B_x0041_\",,\"TRUE\",\n\n,#not calculated,\"#N/A\",110\n\n#warning: hidden rows were read too, starting with row 3; some formulas were never calculated, starting with row 3"
	if string(got) != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestBombsAreRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("packs 10 MB")
	}
	for name, data := range map[string][]byte{
		"packed":          workbook(t, strings.Repeat(" ", xlsx.MaxBytes), ""),
		"repeated string": workbook(t, strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 999), "<si><t>"+strings.Repeat("a", 1<<20)+"</t></si>"),
		"far column":      workbook(t, strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 999), ""),
	} {
		if _, err := xlsx.Text(data, ""); err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestDamageIsNoticed(t *testing.T) {
	whole := fixture(t, "streamed.xlsx")
	want, err := xlsx.Text(whole, "")
	if err != nil {
		t.Fatal(err)
	}
	for at := 0; at < len(whole); at += 37 {
		flipped := bytes.Clone(whole)
		flipped[at] ^= 4
		for _, data := range [][]byte{flipped, whole[:at]} {
			if got, err := xlsx.Text(data, ""); err == nil && !bytes.Equal(got, want) {
				t.Errorf("byte %d: got %q", at, got)
			}
		}
	}
}

func FuzzText(f *testing.F) {
	f.Add(fixture(f, "streamed.xlsx"))
	f.Add([]byte(oddRows))
	f.Fuzz(func(t *testing.T, data []byte) {
		// As a sheet's XML the data gets past the checksums.
		for _, file := range [][]byte{data, workbook(t, string(data), "<si/><si><t>a</t></si>")} {
			if text, err := xlsx.Text(file, ""); err != nil && text != nil || len(text) > 2*xlsx.MaxBytes {
				t.Fatalf("got %d bytes and %v", len(text), err)
			}
		}
	})
}

func ExampleText() {
	data, err := os.ReadFile("testdata/streamed.xlsx")
	if err != nil {
		fmt.Println(err)
		return
	}
	text, err := xlsx.Text(data, "")
	fmt.Println(string(text), err)
	// Output:
	// "name","c1","c2","w"
	// "Tent",7,4,6
	// "Stove",1,10,2
	// "W",8,, <nil>
}
