// Package indices sorts the places of a list, and leaves the list alone.
package indices

import "slices"

// Sorted returns 0 to n − 1 in the order of compare. Ties keep their order.
func Sorted(n int, compare func(i, j int) int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int {
		if c := compare(i, j); c != 0 {
			return c
		}
		return i - j
	})
	return order
}
