// Package format reads and writes instances, and packs them into links.
//
// [Read] tells the format from the content. It drops and guesses nothing in
// silence: what it leaves out comes back as a warning, and what it cannot
// settle comes back as an error that says which of the [Options] would.
//
// Numbers are exact. Decimals such as 12.5 are scaled to integers, and the
// scale is kept in the instance's units.
//
// The build tag "lean" leaves out what is rarely used, for the page's first
// download. [Read] then returns [ErrLeanBuild] for a file that needs it.
package format
