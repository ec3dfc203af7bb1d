package jsontree

import (
	"fmt"
	"math"
	"strconv"
	"unicode/utf8"
)

// An Object is a JSON object that keeps its order: keys and values in turn.
type Object []any

// Raw is JSON text that is written as it is.
type Raw string

// Map returns f of each element, as a list that [Append] can write.
func Map[T, U any](list []T, f func(T) U) []any {
	out := make([]any, len(list))
	for i, element := range list {
		out[i] = f(element)
	}
	return out
}

// Text returns v as compact JSON.
func Text(v any) string { return string(Append(nil, v)) }

// Append writes v as compact JSON. It takes nil, bool, int, int64, float64,
// string, *int, *bool, []int, []string, []any, [Object] and [Raw], and panics
// on any other type.
func Append(out []byte, v any) []byte {
	switch v := v.(type) {
	case nil:
		return append(out, "null"...)
	case bool:
		return strconv.AppendBool(out, v)
	case int:
		return strconv.AppendInt(out, int64(v), 10)
	case int64:
		return strconv.AppendInt(out, v, 10)
	case float64:
		if math.IsNaN(v) || math.IsInf(v, 0) {
			return append(out, "null"...)
		}
		return strconv.AppendFloat(out, v, 'f', -1, 64)
	case string:
		return AppendString(out, v)
	case Raw:
		return append(out, v...)
	case *int:
		return appendOptional(out, v)
	case *bool:
		return appendOptional(out, v)
	case []int:
		return appendList(out, v)
	case []string:
		return appendList(out, v)
	case []any:
		return appendList(out, v)
	case Object:
		return appendObject(out, v)
	}
	panic(fmt.Sprintf("jsontree: cannot write a %T", v))
}

func appendOptional[T any](out []byte, v *T) []byte {
	if v == nil {
		return Append(out, nil)
	}
	return Append(out, *v)
}

func appendList[T any](out []byte, list []T) []byte {
	out = append(out, '[')
	for i, element := range list {
		if i > 0 {
			out = append(out, ',')
		}
		out = Append(out, element)
	}
	return append(out, ']')
}

func appendObject(out []byte, object Object) []byte {
	out = append(out, '{')
	for i := 0; i < len(object); i += 2 {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(Append(out, object[i]), ':')
		out = Append(out, object[i+1])
	}
	return append(out, '}')
}

// AppendString writes s in quotes. It escapes "<", so the result is also safe
// inside a script element.
func AppendString(out []byte, s string) []byte {
	out = append(out, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r < ' ' || r == '<' || r == '\u2028' || r == '\u2029':
			out = fmt.Appendf(out, `\u%04x`, r)
		default:
			out = utf8.AppendRune(out, r)
		}
	}
	return append(out, '"')
}
