// Package xlsx reads instances from .xlsx workbooks, by turning a sheet into
// text for [format.Read]. It is a package apart so that a program which needs
// no workbooks does not link the zip and XML libraries.
package xlsx
