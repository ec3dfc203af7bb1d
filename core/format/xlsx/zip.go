package xlsx

import (
	"bytes"
	"errors"
	"hash/crc32"
	"strings"
)

var (
	errDamaged  = errors.New("the workbook is damaged or cut short")
	errTooLarge = errors.New("the workbook is larger than the limit of 10 MB once unpacked")
)

// A record is a stretch of the archive. Reading past its end gives zeros, which
// no signature or checksum then matches.
type record []byte

func (r record) from(offset uint64) record { return r[min(offset, uint64(len(r))):] }

func (r record) first(size uint64) record { return r[:min(size, uint64(len(r)))] }

// number reads a little-endian integer.
func (r record) number(offset, size uint64) uint64 {
	var value uint64
	for i, b := range r.from(offset).first(size) {
		value |= uint64(b) << (8 * i)
	}
	return value
}

func (r record) is(signature string) bool { return string(r.first(4)) == signature }

// An archive unpacks the parts that are asked for, within one budget.
type archive struct {
	data, directory record
	budget          int
}

// inZip64 stands in a 32-bit field whose value is kept elsewhere.
const inZip64 = 0xffffffff

func openArchive(data []byte) (*archive, error) {
	end := bytes.LastIndex(data, []byte("PK\x05\x06"))
	if end < 0 {
		return nil, errDamaged
	}
	file := record(data)
	start := file[end:].number(16, 4)
	if locator := file[max(end-20, 0):]; locator.is("PK\x06\x07") {
		start = file.from(locator.number(8, 8)).number(48, 8)
	}
	return &archive{data: file, directory: file.from(start), budget: MaxBytes}, nil
}

// part returns the text of one file in the archive, or "" if there is none.
func (a *archive) part(name string) (string, error) {
	const fixed = 46
	for entry := a.directory; entry.is("PK\x01\x02"); {
		nameSize, extraSize := entry.number(28, 2), entry.number(30, 2)
		if strings.EqualFold(strings.ReplaceAll(string(entry.from(fixed).first(nameSize)), `\`, "/"), name) {
			return a.unpack(entry, localOffset(entry, entry.from(fixed+nameSize).first(extraSize)))
		}
		entry = entry.from(fixed + nameSize + extraSize + entry.number(32, 2))
	}
	return "", nil
}

func localOffset(entry, extra record) uint64 {
	offset := entry.number(42, 4)
	for ; offset == inZip64 && len(extra) > 0; extra = extra.from(4 + extra.number(2, 2)) {
		if extra.number(0, 2) != 1 {
			continue
		}
		at := uint64(4)
		for _, size := range [...]uint64{entry.number(20, 4), entry.number(24, 4)} {
			if size == inZip64 {
				at += 8
			}
		}
		return extra.number(at, 8)
	}
	return offset
}

// unpack trusts no declared size: it stops when the budget is spent.
func (a *archive) unpack(entry record, offset uint64) (string, error) {
	local := a.data.from(offset)
	if !local.is("PK\x03\x04") {
		return "", errDamaged
	}
	body := local.from(30 + local.number(26, 2) + local.number(28, 2))
	text := body.first(entry.number(20, 4))
	if stored := entry.number(10, 2) == 0; !stored {
		var err error
		if text, err = inflate(text, a.budget); err != nil {
			return "", err
		}
	}
	if a.budget -= len(text); a.budget < 0 {
		return "", errTooLarge
	}
	if uint64(crc32.ChecksumIEEE(text)) != entry.number(16, 4) {
		return "", errDamaged
	}
	return string(text), nil
}
