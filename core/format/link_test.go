package format_test

import (
	"errors"
	"maps"
	"net/url"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/internal/testkit/bruteforce"
)

// These links are in use. They must open the same instances for good.
const (
	frozenNamed       = "v=1&i=BwNVAwHoBw3qAAAAffIoDQDA0No6FAYoIAMNU2l0ZXMsICIyMDI2IgRKb2JzDlRyZWVzICjDlzEwwrMpBT1MYW5kBD0xKzEDPGI-BTUwJV9hb1d71a8f&adjacency=hamming:3&note=a%20b%26c%2E"
	frozenConstantSum = "v=1&i=AQMCAAABA9gBCgABAA7a09f377"
)

var constantSum = knapsack.Instance{Capacity: 2, Items: []knapsack.Item{{C1: 1, C2: 9, W: 1}, {C1: 4, C2: 6, W: 1}, {C1: 8, C2: 2, W: 1}}}

func TestFrozenLinks(t *testing.T) {
	for text, want := range map[string]format.Link{
		frozenNamed:       {Instance: &named, View: map[string]string{"adjacency": "hamming:3", "note": "a b&c."}},
		frozenConstantSum: {Instance: &constantSum},
	} {
		got, err := format.DecodeLink("#" + text)
		if err != nil || got.Instance == nil || !got.Instance.Equal(*want.Instance) || !maps.Equal(got.View, want.View) {
			t.Errorf("%s: got %+v, %v", text, got, err)
		}
		if again, err := format.EncodeLink(want); again != text {
			t.Errorf("%s is now written as %s (%v)", text, again, err)
		}
	}
}

func TestLinksRoundTripAsFragmentAndQuery(t *testing.T) {
	view := map[string]string{"a b": `x+y=(1)&"<é>";'*~#%`, "empty": ""}
	for _, model := range knapsack.Models() {
		for seed := range uint64(100) {
			in := bruteforce.Awkward(model, 12, seed)
			text, err := format.EncodeLink(format.Link{Instance: &in, View: view})
			if err != nil || strings.ContainsAny(text, " ()<>\"'*~#;+") {
				t.Fatalf("got %s, %v", text, err)
			}
			query, err := url.ParseQuery(text)
			if err != nil {
				t.Fatal(err)
			}
			for _, form := range []string{text, "?" + query.Encode(), strings.ReplaceAll(text, "&", "&amp;")} {
				if got, err := format.DecodeLink(form); err != nil || !got.Instance.Equal(in) || !maps.Equal(got.View, view) {
					t.Fatalf("%s: got %+v, %v", form, got, err)
				}
			}
		}
	}
}

func TestHandWrittenLinks(t *testing.T) {
	for text, want := range map[string]map[string]string{
		"v=1&example=remark-9": {"example": "remark-9"}, "lesson=dominance": {"lesson": "dominance"}, "": {}, "#top": {"top": ""},
	} {
		if got, err := format.DecodeLink(text); err != nil || got.Instance != nil || !maps.Equal(got.View, want) {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
	if _, err := format.DecodeLink("v=3&i=anything"); err == nil || !strings.Contains(err.Error(), `version "3"`) {
		t.Errorf("a later version: got %v", err)
	}
}

func TestDamagedLinksAreRefused(t *testing.T) {
	const text = frozenConstantSum
	for at := len("v=1"); at < len(text); at++ {
		damaged := []string{text[:at] + "!" + text[at+1:], text[:at] + string(text[at]^1) + text[at+1:], text[:at] + text[at+1:]}
		if at > len("v=1&") {
			damaged = append(damaged, text[:at])
		}
		for _, link := range damaged {
			if got, err := format.DecodeLink(link); err == nil {
				t.Errorf("%s was read as %+v", link, got)
			}
		}
	}
}

func TestBigInstancesDoNotFitALink(t *testing.T) {
	for n, fits := range map[int]bool{4000: true, knapsack.MaxItems: false} {
		in, err := knapsack.Generate(knapsack.Recipe{N: n})
		if err != nil {
			t.Fatal(err)
		}
		_, err = format.EncodeLink(format.Link{Instance: &in})
		if _, tooLong := errors.AsType[*format.LinkTooLongError](err); tooLong == fits {
			t.Errorf("%d items: got %v", n, err)
		}
	}
}
