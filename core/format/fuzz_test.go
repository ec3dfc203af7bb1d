package format_test

import (
	"fmt"
	"hash/crc32"
	"maps"
	"slices"
	"strings"
	"testing"

	"knapfront/core/format"
)

// FuzzRead holds that whatever is read is valid, and can be saved and read back.
func FuzzRead(f *testing.F) {
	for _, file := range ordinaryFiles {
		f.Add([]byte(file[0]), false)
	}
	for file := range wrongFiles {
		f.Add([]byte(file), true)
	}
	fuzzRead(f)
}

// FuzzReadModel starts from the formats that load on demand.
func FuzzReadModel(f *testing.F) {
	for _, name := range []string{
		"multi-objective.lp", "objectives-as-rows.lp", "negated.mop", "mathoptformat.mof.json",
		"bracket-two-objectives.dat", "tagged-lines.dat", "ballots.pb",
	} {
		f.Add(sample(f, name), name == "ballots.pb")
	}
	for file := range ordinaryModels {
		f.Add([]byte(file), false)
	}
	for file := range otherProblems {
		f.Add([]byte(file), false)
	}
	fuzzRead(f)
}

func fuzzRead(f *testing.F) {
	f.Fuzz(func(t *testing.T, data []byte, assign bool) {
		var opts format.Options
		if assign {
			opts = format.Options{Capacity: "8", Columns: format.Columns{C1: "3", C2: "2", W: "2"}}
		}
		got, err := format.Read(data, opts)
		if err != nil {
			return
		}
		in := got.Instance
		labels := []string{in.Units.C1Label, in.Units.C2Label, in.Units.WLabel}
		for _, as := range readable {
			// A table trims its headers, and refuses these two characters.
			if (as == format.CSV || as == format.TSV) && (strings.Join(labels, "") != "" || strings.ContainsAny(fmt.Sprint(in), "\r\x00")) {
				continue
			}
			if !slices.Contains(keepEverything, as) && !in.IsPlain() {
				continue
			}
			checkRoundTrip(t, in, as)
		}
	})
}

// FuzzDecodeLink can mend the checksum, so that the fuzzer gets past it.
func FuzzDecodeLink(f *testing.F) {
	for _, link := range []string{frozenNamed, frozenConstantSum, frozenVersion2} {
		f.Add(link, false)
		packed := strings.Split(link, "&")[1]
		f.Add(packed[len("i="):len(packed)-8], true)
	}
	f.Fuzz(func(t *testing.T, text string, mend bool) {
		if mend {
			text = fmt.Sprintf("i=%s%08x", text, crc32.ChecksumIEEE([]byte(text)))
		}
		link, err := format.DecodeLink(text)
		if err != nil || len(text) > format.MaxLinkLength/4 {
			return
		}
		again, err := format.EncodeLink(link)
		if err != nil {
			t.Fatal(err)
		}
		got, err := format.DecodeLink(again)
		if err != nil || !maps.Equal(got.View, link.View) || link.Instance != nil && !got.Instance.Equal(*link.Instance) {
			t.Fatalf("%s: got %+v, %v", again, got, err)
		}
	})
}
