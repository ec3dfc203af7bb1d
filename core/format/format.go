package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"knapfront/core/knapsack"
)

// MaxBytes is the size of the largest file that [Read] accepts.
const MaxBytes = 10 << 20

// A Format is a way to write an instance down.
type Format string

// The formats. All can be written, and all but LP can be read.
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
}

// Columns names each column of a table by its header, or by its number from 1.
// One left empty is looked for under the usual headers.
type Columns struct {
	Name, C1, C2, W string
}

// A Result is a valid instance, and what there is to say about its file.
type Result struct {
	Instance knapsack.Instance
	Format   Format
	// Warnings name what was left out or assumed.
	Warnings []string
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
	if !d.isTable() && (opts.Columns != Columns{} || opts.Decimal == DecimalComma) {
		d.warn("the choice of columns or decimal mark was ignored, as the file is not a table")
	}
	in, err := d.instance()
	if err != nil {
		return Result{}, err
	}
	return Result{Instance: in, Format: d.format, Warnings: d.warnings}, nil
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

func (d *rawInstance) read(text string) error {
	switch start := strings.TrimSpace(text); {
	case start == "":
		return errors.New("the file is empty")
	case looksLikeJSON(start):
		return d.readJSON(text)
	case looksLikeBenchmark(text):
		return d.readBenchmark(text)
	}
	return d.readTable(text)
}

// Write writes a valid instance, with its numbers in the author's units. The
// three benchmark formats hold numbers only: no names, labels or title.
func Write(w io.Writer, in knapsack.Instance, f Format) error {
	if w == nil {
		return errors.New("there is no writer to write to")
	}
	if err := in.Validate(); err != nil {
		return err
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
