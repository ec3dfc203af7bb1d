package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"knapfront/core/knapsack"
)

// MaxBytes is the size of the largest file that [Read] accepts.
const MaxBytes = 10 << 20

// A Format is a way to write an instance down.
type Format string

// These formats can be read and written.
const (
	JSON Format = "json"
	CSV  Format = "csv"
	TSV  Format = "tsv"
	// VOptLib holds n, 2, 1, then every c1, every c2, every weight and W.
	VOptLib Format = "voptlib"
	// MobkpInstances holds "n 2", W and rows of "w c1 c2".
	MobkpInstances Format = "mobkp-instances"
	// Mobkp holds "n 2 1", W and rows of "c1 c2 w".
	Mobkp Format = "mobkp"
	// LP is the CPLEX LP format with two objectives.
	LP Format = "lp"
)

// These formats can only be read.
const (
	// MPS has an N row for each objective. Its files often end in .mop.
	MPS Format = "mps"
	// MathOptFormat is JuMP's, with a vector objective.
	MathOptFormat Format = "mof"
	// Pabulib holds the projects and ballots of a participatory budget.
	Pabulib Format = "pabulib"
	// Brackets holds 2, n, W, [[every c1], [every c2]] and [every weight].
	Brackets Format = "brackets"
	// Tagged holds the lines "n N", "i w c1 c2" and "W capacity".
	Tagged Format = "tagged"
)

// needsVersion2 reports whether version 1 of JSON and of links cannot hold in.
func needsVersion2(in knapsack.Instance) bool { return !in.IsPlain() || in.HasLargeValues() }

// Options settle what a file leaves open. The zero value suits most files.
type Options struct {
	// Capacity, in the author's units, takes the place of the file's.
	Capacity string
	// Columns assigns the columns of a table.
	Columns Columns
	// Decimal is the decimal mark of a table.
	Decimal DecimalMark
	// Encoding is the WHATWG label, such as "windows-1251" or "gbk", of a text
	// that is not Unicode. If it is empty, Windows-1252 is assumed with a warning.
	Encoding string
	// Directions, for c1 and c2, take the place of the file's.
	Directions [2]Direction
}

// Columns names each column of a table by its header, or by its number from 1.
// One left empty is looked for under the usual headers. W may be the same
// column as C1 or C2.
type Columns struct {
	Name, C1, C2, W string
	// Fixed is the column that fixes items in or out.
	Fixed string
}

// NoColumn is the Name or Fixed of [Columns] when no column has that role.
const NoColumn = "none"

// A Result is a valid instance, and what there is to say about its file.
type Result struct {
	Instance knapsack.Instance
	Format   Format
	// Warnings name what was left out or assumed.
	Warnings []string
	// Table is nil unless the file is a table.
	Table *Preview
}

// Read reads an instance in any readable [Format]. The errors that a caller can
// act on are [*CapacityError], [*ColumnsError], [*AmbiguityError] and [ErrWorkbook].
func Read(data []byte, opts Options) (Result, error) {
	if len(data) > MaxBytes {
		return Result{}, fmt.Errorf("the file is larger than the limit of %d MB", MaxBytes>>20)
	}
	if opts.Decimal != "" && opts.Decimal != DecimalPoint && opts.Decimal != DecimalComma {
		return Result{}, fmt.Errorf("unknown decimal mark %s: use point or comma", quote(string(opts.Decimal)))
	}
	for _, direction := range opts.Directions {
		if direction != "" && direction != Maximise && direction != Minimise {
			return Result{}, fmt.Errorf("unknown direction %s: use max or min", quote(string(direction)))
		}
	}
	if err := refuseBinary(data); err != nil {
		return Result{}, err
	}
	d := rawInstance{opts: opts, mark: DecimalPoint}
	text, err := d.decode(data)
	if err != nil {
		return Result{}, err
	}
	if err := d.read(text); err != nil {
		return Result{}, err
	}
	if d.table == nil && (opts.Columns != Columns{} || opts.Decimal == DecimalComma) {
		d.warn("the choice of columns or decimal mark was ignored, as the file is not a table")
	}
	in, err := d.instance()
	if err != nil {
		return Result{}, err
	}
	result := Result{Instance: in, Format: d.format, Warnings: d.warnings}
	if d.table != nil {
		result.Table = d.table.preview()
		for k, minimised := range in.Minimise {
			result.Table.Directions[d.table.columns[k]] = directionOf(minimised)
		}
	}
	return result, nil
}

func refuseBinary(data []byte) error {
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return ErrWorkbook
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return errors.New("this is an old Office file, such as .xls, or one with a password; save it as plain .xlsx or as CSV")
	case bytes.HasPrefix(data, []byte("\x1f\x8b")):
		return errors.New("the file is compressed with gzip; unpack it first")
	}
	return nil
}

// Write writes a valid instance, with its numbers in the author's units. The
// three benchmark formats hold numbers only: no names, labels or title. They
// refuse an instance with a minimised criterion or a fixed item.
func Write(w io.Writer, in knapsack.Instance, f Format) error {
	if w == nil {
		return errors.New("there is no writer to write to")
	}
	if err := in.Validate(); err != nil {
		return err
	}
	if f == VOptLib || f == MobkpInstances || f == Mobkp {
		if err := checkNumbersOnly(in, f); err != nil {
			return err
		}
	}
	var out []byte
	var err error
	switch f {
	case CSV:
		out, err = writeTable(in, ',')
	case TSV:
		out, err = writeTable(in, '\t')
	case LP:
		out = writeLP(in)
	case JSON:
		out = writeJSON(in)
	case VOptLib:
		out = writeVOptLib(in)
	case MobkpInstances, Mobkp:
		out = writeMobkp(in, f)
	default:
		err = fmt.Errorf("unknown format %s", quote(string(f)))
	}
	if err != nil {
		return err
	}
	_, err = w.Write(out)
	return err
}
