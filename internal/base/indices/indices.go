// Package indices sorts by way of the places of a list.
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

// Sort is slices.SortStableFunc for all but the inner loops. That function is compiled
// afresh for each type of element, which adds about 7 kB to the download each time.
func Sort[T any](list []T, compare func(a, b T) int) {
	unsorted := slices.Clone(list)
	for place, i := range Sorted(len(list), func(i, j int) int { return compare(unsorted[i], unsorted[j]) }) {
		list[place] = unsorted[i]
	}
}
