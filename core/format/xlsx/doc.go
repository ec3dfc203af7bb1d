// Package xlsx turns a sheet of an .xlsx workbook into text for format.Read.
//
// It is a package apart, with its own small zip and XML readers, so that a
// browser downloads it only when it meets a workbook, and then downloads little.
package xlsx
