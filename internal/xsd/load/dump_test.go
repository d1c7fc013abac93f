package load

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"fieldguide/internal/xsd"
)

// dump writes out a whole schema, to compare it with another. reflect.DeepEqual will not do, since
// simple types hold functions.
func dump(schema *xsd.Schema) string {
	d := dumper{numbers: map[uintptr]int{}}
	d.write(reflect.ValueOf(schema))
	return d.text.String()
}

type dumper struct {
	text    strings.Builder
	numbers map[uintptr]int // of the pointers already followed
}

func (d *dumper) write(v reflect.Value) {
	switch v.Kind() {
	case reflect.Func, reflect.Invalid:
	case reflect.Interface:
		d.write(v.Elem())
	case reflect.Pointer:
		number, seen := d.numbers[v.Pointer()]
		if seen {
			fmt.Fprint(&d.text, "#", number)
			break
		}
		d.numbers[v.Pointer()] = len(d.numbers)
		d.write(v.Elem())
	case reflect.Struct:
		for i := range v.NumField() {
			d.write(v.Field(i))
		}
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			d.write(v.Index(i))
		}
	case reflect.Map:
		keys := v.MapKeys()
		slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
		for _, key := range keys {
			d.write(key)
			d.write(v.MapIndex(key))
		}
	default:
		fmt.Fprint(&d.text, v)
	}
	d.text.WriteString(";")
}
