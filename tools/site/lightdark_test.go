package main

import "testing"

func TestLowerLightDark(t *testing.T) {
	const css = "a{color:light-dark(rgb(1,2,3),#000);fill:light-dark(red,var(--x,blue))}"
	const want = "a{color:var(--if-light,rgb(1,2,3)) var(--if-dark,#000);fill:var(--if-light,red) var(--if-dark,var(--x,blue))}"
	if got := string(lowerLightDark([]byte(css))); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
