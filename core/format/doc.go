// Package format reads and writes instances, and packs them into links.
//
// [Read] tells the format from the content. It drops and guesses nothing in
// silence: what it leaves out comes back as a warning, and what it cannot
// settle comes back as an error that says which of the [Options] would.
//
// Numbers are exact. Decimals such as 12.5 are scaled to integers, and the
// scale is kept in the instance's units.
package format
