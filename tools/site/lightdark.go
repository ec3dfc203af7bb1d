package main

import "bytes"

// lowerLightDark rewrites each light-dark(A,B), which the oldest browsers lack and esbuild leaves alone, as
// "var(--if-light,A) var(--if-dark,B)". tokens.css leaves one of the two unset and makes the other empty.
func lowerLightDark(css []byte) []byte {
	before, rest, found := bytes.Cut(css, []byte("light-dark("))
	if !found {
		return css
	}
	depth := 0
	for i, c := range rest {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == ',' && depth == 0:
			lowered := bytes.Join([][]byte{before, []byte("var(--if-light,"), rest[:i], []byte(") var(--if-dark"), rest[i:]}, nil)
			return lowerLightDark(lowered)
		}
	}
	return css
}
