package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
)

var (
	errDamaged  = errors.New("the workbook is damaged or cut short")
	errTooLarge = errors.New("the workbook is larger than the limit of 10 MB once unpacked")
)

// An archive unpacks the parts that are asked for, up to [MaxBytes] in all.
type archive struct {
	files    []*zip.File
	unpacked int
}

func openArchive(data []byte) (*archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, errDamaged
	}
	return &archive{files: reader.File}, nil
}

// part returns one file of the archive, or nil if there is none. It trusts no declared size.
func (a *archive) part(name string) ([]byte, error) {
	at := slices.IndexFunc(a.files, func(f *zip.File) bool { return strings.EqualFold(strings.ReplaceAll(f.Name, `\`, "/"), name) })
	if at < 0 {
		return nil, nil
	}
	file, err := a.files[at].Open()
	if err != nil {
		return nil, errDamaged
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, int64(MaxBytes-a.unpacked+1)))
	a.unpacked += len(data)
	switch {
	case a.unpacked > MaxBytes:
		return nil, errTooLarge
	case err != nil:
		return nil, errDamaged
	}
	return data, nil
}
