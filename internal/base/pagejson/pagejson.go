// Package pagejson writes the structs that Go sends to the page. It is
// encoding/json, except that a nil slice or map is written empty and not as
// null, as the generated TypeScript types promise.
package pagejson

import (
	"encoding/json"
	"reflect"
	"strings"
)

// Text returns v as JSON. It panics on a value that JSON cannot hold, such as NaN.
// Nil slices and maps that v reaches through a pointer or a slice are left empty.
func Text(v any) string {
	fillNils(reflect.ValueOf(&v).Elem())
	data, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(data)
}

func fillNils(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		fillNils(v.Elem())
	case reflect.Interface:
		if !v.IsNil() {
			v.Set(filledCopy(v.Elem()))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); isComposite(field.Type()) && isWritten(v.Type().Field(i), field) {
				fillNils(field)
			}
		}
	case reflect.Slice, reflect.Array:
		// Bytes are not a list: they are base64 text, or JSON already.
		if v.Kind() == reflect.Slice && v.IsNil() && v.Type().Elem().Kind() != reflect.Uint8 {
			v.Set(reflect.MakeSlice(v.Type(), 0, 0))
		}
		for i := 0; i < v.Len() && isComposite(v.Type().Elem()); i++ {
			fillNils(v.Index(i))
		}
	case reflect.Map:
		if v.IsNil() {
			v.Set(reflect.MakeMap(v.Type()))
		}
		for entry := v.MapRange(); isComposite(v.Type().Elem()) && entry.Next(); {
			v.SetMapIndex(entry.Key(), filledCopy(entry.Value()))
		}
	}
}

func filledCopy(v reflect.Value) reflect.Value {
	settable := reflect.New(v.Type()).Elem()
	settable.Set(v)
	fillNils(settable)
	return settable
}

func isComposite(t reflect.Type) bool { return t.Kind() >= reflect.Array && t.Kind() != reflect.String }

func isWritten(field reflect.StructField, value reflect.Value) bool {
	tag := field.Tag.Get("json")
	return (field.IsExported() || field.Anonymous) && tag != "-" && (!strings.Contains(tag, ",omit") || !value.IsZero())
}
