// Package report turns an instance into the one [Report] that the page, the
// command line and the HTTP route all show: the frontier, the efficient
// solutions and their graph.
package report
