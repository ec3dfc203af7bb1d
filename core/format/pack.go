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
//
// Version 2 has a flag of its own. After the weight decimals come those of c2
// and a bit for each minimised criterion. A column's least value is signed, and
// a fourth column holds 0, 1 or 2 for an item that is free, fixed in or fixed out.
const (
	packedSums = 1 << iota
	packedLabels
	packedNames
	packedVersion2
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
	var c1, c2, sums, weights, fixings []int64
	var texts, names []string
	for _, item := range in.Items {
		c1, c2, sums = append(c1, item.C1), append(c2, item.C2), append(sums, item.C1+item.C2)
		weights, fixings, names = append(weights, item.W), append(fixings, int64(item.Fixed)), append(names, item.Name)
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
	if needsVersion2(in) {
		flags |= packedVersion2
	}
	out := appendVarints(nil, flags, int64(len(in.Items)), in.Capacity, int64(in.Units.Profit), int64(in.Units.Weight))
	columns := [][]int64{c1, c2, weights}
	if flags&packedVersion2 != 0 {
		var minimised int64
		for k := range in.Minimise {
			if in.Minimise[k] {
				minimised |= 1 << k
			}
		}
		out, columns = appendVarints(out, int64(in.Units.Scale(1)), minimised), append(columns, fixings)
	}
	for _, column := range columns {
		out = appendColumn(out, column, flags&packedVersion2 != 0)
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

func appendColumn(out []byte, column []int64, signed bool) []byte {
	least, width := slices.Min(column), bitWidth(column)
	if signed {
		out = appendVarints(binary.AppendVarint(out, least), int64(width))
	} else {
		out = appendVarints(out, least, int64(width))
	}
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
	in.Capacity = u.varint(knapsack.MaxTotal)
	in.Units.Profit = knapsack.Decimals(u.varint(knapsack.MaxDecimals))
	in.Units.Weight = knapsack.Decimals(u.varint(knapsack.MaxDecimals))
	version2, fixings := flags&packedVersion2 != 0, make([]int64, n)
	if version2 {
		in.Units = in.Units.WithScales(in.Units.Profit, knapsack.Decimals(u.varint(knapsack.MaxDecimals)))
		minimised := u.varint(3)
		in.Minimise = [2]bool{minimised&1 != 0, minimised&2 != 0}
	}
	c1, c2, weights := u.column(n, version2), u.column(n, version2), u.column(n, version2)
	if version2 {
		fixings = u.column(n, true)
	}
	if flags&packedLabels != 0 {
		in.Title, in.Units.C1Label, in.Units.C2Label, in.Units.WLabel = u.text(), u.text(), u.text(), u.text()
	}
	for j := 0; j < n && !u.failed; j++ {
		item := knapsack.Item{C1: c1[j], C2: c2[j], W: weights[j], Fixed: knapsack.Fixing(fixings[j])}
		u.failed = int64(item.Fixed) != fixings[j]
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

func (u *unpacker) column(n int, signed bool) []int64 {
	// A column may hold the sums of two values, of either sign.
	least, width := u.varint(4*knapsack.MaxTotal), int(u.varint(52))
	if signed {
		least = least>>1 ^ -(least & 1) // as binary.Varint does
	}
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
