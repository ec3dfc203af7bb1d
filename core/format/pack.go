package format

import (
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
)

// Version 1 of a packed instance is frozen. It is base64url of
//
//	flags, n, capacity, profit decimals, weight decimals     varints
//	c1, then c2 or c1 + c2, then w                           columns
//	title and three labels, if flagged; n names, if flagged  varint length, UTF-8
//
// and then the CRC-32 of that text in eight hexadecimal digits. A column is its
// least value and a bit width, as varints, and then each value's excess in that
// many bits, lowest first, padded to a byte. So a constant sum or equal weights
// cost nothing.
const (
	packedSums = 1 << iota
	packedLabels
	packedNames
	packedFlagsEnd
)

const checksumLength = 8

func checksum(text string) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text))) }

func isPacked(text string) bool {
	end := len(text) - checksumLength
	return end > 0 && text[end:] == checksum(text[:end])
}

func bitWidth(column []int64) int { return bits.Len64(uint64(slices.Max(column) - slices.Min(column))) }

func pack(in knapsack.Instance) string {
	var flags int64
	var c1, c2, sums, weights []int64
	var texts, names []string
	for _, item := range in.Items {
		c1, c2, sums = append(c1, item.C1), append(c2, item.C2), append(sums, item.C1+item.C2)
		weights, names = append(weights, item.W), append(names, item.Name)
	}
	if bitWidth(sums) < bitWidth(c2) {
		flags, c2 = packedSums, sums
	}
	if labels := labelsOf(in); in.Title != "" || labels != [3]string{} {
		flags, texts = flags|packedLabels, append([]string{in.Title}, labels[:]...)
	}
	if slices.Max(names) != "" {
		flags, texts = flags|packedNames, append(texts, names...)
	}
	out := appendVarints(nil, flags, int64(len(in.Items)), in.Capacity, int64(in.Units.Profit), int64(in.Units.Weight))
	for _, column := range [][]int64{c1, c2, weights} {
		out = appendColumn(out, column)
	}
	for _, text := range texts {
		out = append(appendVarints(out, int64(len(text))), text...)
	}
	text := base64.RawURLEncoding.EncodeToString(out)
	return text + checksum(text)
}

func appendVarints(out []byte, values ...int64) []byte {
	for _, value := range values {
		out = binary.AppendUvarint(out, uint64(value))
	}
	return out
}

func appendColumn(out []byte, column []int64) []byte {
	least, width := slices.Min(column), bitWidth(column)
	out = appendVarints(out, least, int64(width))
	var held int64
	count := 0
	for _, value := range column {
		held |= (value - least) << count
		for count += width; count >= 8; count -= 8 {
			out, held = append(out, byte(held)), held>>8
		}
	}
	if count > 0 {
		out = append(out, byte(held))
	}
	return out
}

// An unpacker gives zeros once it has failed, so that one check at the end will do.
type unpacker struct {
	rest   []byte
	failed bool
}

func unpack(text string) (in knapsack.Instance, ok bool) {
	if !isPacked(text) {
		return in, false
	}
	data, err := base64.RawURLEncoding.DecodeString(text[:len(text)-checksumLength])
	u := unpacker{rest: data, failed: err != nil}
	flags := u.varint(packedFlagsEnd - 1)
	n := int(u.varint(knapsack.MaxItems))
	in.Capacity = u.varint(knapsack.MaxCapacity)
	in.Units.Profit = knapsack.Decimals(u.varint(knapsack.MaxDecimals))
	in.Units.Weight = knapsack.Decimals(u.varint(knapsack.MaxDecimals))
	c1, c2, weights := u.column(n), u.column(n), u.column(n)
	if flags&packedLabels != 0 {
		in.Title, in.Units.C1Label, in.Units.C2Label, in.Units.WLabel = u.text(), u.text(), u.text(), u.text()
	}
	for j := 0; j < n && !u.failed; j++ {
		item := knapsack.Item{C1: c1[j], C2: c2[j], W: weights[j]}
		if flags&packedSums != 0 {
			item.C2 -= item.C1
		}
		if flags&packedNames != 0 {
			item.Name = u.text()
		}
		in.Items = append(in.Items, item)
	}
	return in, !u.failed && len(u.rest) == 0 && in.Validate() == nil
}

func (u *unpacker) varint(limit uint64) int64 {
	value, size := binary.Uvarint(u.rest)
	u.failed = u.failed || size <= 0 || value > limit
	if u.failed {
		return 0
	}
	u.rest = u.rest[size:]
	return int64(value)
}

func (u *unpacker) take(size int) []byte {
	u.failed = u.failed || size > len(u.rest)
	if u.failed {
		return nil
	}
	taken := u.rest[:size]
	u.rest = u.rest[size:]
	return taken
}

func (u *unpacker) text() string { return string(u.take(int(u.varint(2 * MaxLinkLength)))) }

func (u *unpacker) column(n int) []int64 {
	least, width := u.varint(2*knapsack.MaxValue), int(u.varint(31))
	data := u.take((n*width + 7) / 8)
	if u.failed {
		return nil
	}
	column := make([]int64, n)
	var held int64
	count := 0
	for j := range column {
		for ; count < width; count += 8 {
			held, data = held|int64(data[0])<<count, data[1:]
		}
		column[j] = least + held&(1<<width-1)
		held, count = held>>width, count-width
	}
	return column
}
