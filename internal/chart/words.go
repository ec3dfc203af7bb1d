package chart

import (
	"strconv"
	"strings"
)

// Grouped puts thousands separators into a non-negative decimal number.
func Grouped(number string) string {
	whole, _, _ := strings.Cut(number, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		number = number[:at] + "," + number[at:]
	}
	return number
}

// Counted writes a count with its noun, as in "1 item" and "1,200 items".
func Counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return Grouped(strconv.Itoa(count)) + " " + noun
}

// Superscript writes a non-negative exponent in raised digits.
func Superscript(power int) string {
	raised := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(digit rune) rune { return raised[digit-'0'] }, strconv.Itoa(power))
}
