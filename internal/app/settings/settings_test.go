package settings

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
)

func TestWithKeepsOnlyWhatDiffersFromTheDefault(t *testing.T) {
	before := View{"theme": "dark", "hull": "off", "claim": "prop-2"}
	got, err := before.With(map[string]string{"theme": "auto", "claim": "", "cloud": "off", "step": "3"})
	if want := (View{"hull": "off", "cloud": "off", "step": "3"}); err != nil || !maps.Equal(got, want) {
		t.Errorf("got %v and error %v, want %v", got, err, want)
	}
	if len(before) != 3 || before["theme"] != "dark" {
		t.Errorf("the receiver changed: %v", before)
	}
}

func TestWithNamesABadValueAndChangesNothing(t *testing.T) {
	for key, value := range map[string]string{"theme": "pink", "lock": "profits,pink", "panels": "pink", "adjacency": "pink"} {
		got, err := View{"hull": "off"}.With(map[string]string{"cloud": "off", key: value})
		if err == nil || !strings.Contains(err.Error(), `"pink"`) || !maps.Equal(got, View{"hull": "off"}) {
			t.Errorf("%s=%s: got %v and error %v", key, value, got, err)
		}
	}
}

func TestKeysMoveBetweenViews(t *testing.T) {
	v, other := View{"a": "1", "b": "2", "c": "3"}, View{"a": "9", "d": "4"}
	if got := v.WithKeysFrom(other, "a", "b"); !maps.Equal(got, View{"a": "9", "c": "3"}) {
		t.Errorf("taking a and b: %v", got)
	}
	if got := v.Without("a").Only("a", "c"); !maps.Equal(got, View{"c": "3"}) {
		t.Errorf("without a, only a and c: %v", got)
	}
}

func TestALessonAddsToThePagesLocksAndHiddenParts(t *testing.T) {
	v := View{"lock": "open", "lesson-lock": "weights", "panels": "items,graph,result", "lesson-hide": "graph"}
	if !v.Locks("open") || !v.Locks("weights") || v.Locks("profits") || !(View{"lesson-lock": "all"}).Locks("profits") {
		t.Errorf("locked: %v", v.Locked())
	}
	if got := v.Shown(); !slices.Equal(got, []string{"items", "result"}) {
		t.Errorf("shown: %v", got)
	}
}

func TestOnlyThePagesLockKeepsTheAdjacencyAcrossOpenings(t *testing.T) {
	for key, want := range map[string]bool{"lock": true, "lesson-lock": false} {
		if got := slices.Contains(View{key: "adjacency"}.PageKeys(), "adjacency"); got != want {
			t.Errorf("%s=adjacency: kept is %v", key, got)
		}
	}
	if rule := (View{}).Rule(); rule != adjacency.Swap {
		t.Errorf("the default adjacency is %v", rule)
	}
}

func TestSelectionsOutsideTheInstanceAreIgnored(t *testing.T) {
	text := FormatPicks(knapsack.NewSolution(5, 0, 3, 4), knapsack.NewSolution(5))
	if text != "1.4.5,0" || FormatPicks(View{"pick": text}.Picks(5)...) != text {
		t.Errorf("the picks are written %q, and read as %v", text, View{"pick": text}.Picks(5))
	}
	if got := FormatPicks(View{"pick": "1.6,x,-1,2"}.Picks(5)...); got != "2" {
		t.Errorf("of the damaged picks, %q are kept", got)
	}
	for number, want := range map[string]int{"5": 4, "6": -1, "0": -1, "x": -1} {
		if got := (View{"item": number}).Item(5); got != want {
			t.Errorf("item=%s: got %d, want %d", number, got, want)
		}
	}
}

func TestAZoomMustBeFourFiniteBoundsInOrder(t *testing.T) {
	if w, ok := (View{"zoom": "1,9.5,2,7"}).Zoom(); !ok || FormatZoom(w) != "1.00,9.50,2.00,7.00" {
		t.Errorf("got %v, %v", w, ok)
	}
	for _, text := range []string{"", "1,2,3", "9,1,2,7", "0,NaN,0,5", "0,Inf,0,5"} {
		if _, ok := (View{"zoom": text}).Zoom(); ok {
			t.Errorf("%q was taken as a window", text)
		}
	}
}
