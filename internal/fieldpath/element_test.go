package fieldpath

import "testing"

// outline writes an element as name@attribute=value(children)text.
func outline(e *Element) string {
	text := e.Name
	for _, a := range e.Attributes {
		text += "@" + a.Name + "=" + a.Value
	}
	for _, child := range e.Children {
		text += "(" + outline(child) + ")"
	}
	if e.Text != "" {
		text += "=" + e.Text
	}
	return text
}

func TestAdd(t *testing.T) {
	for _, c := range []struct {
		paths []string
		want  string
	}{
		{[]string{"a/b", "a/x:c"}, "r(a(b=v)(x:c=v))"},
		{[]string{"a", "a"}, "r(a=v)(a=v)"},
		{[]string{"a[@type='t']/b", "a/c"}, "r(a@type=t(b=v))(a(c=v))"},
		{[]string{"a[role/term='pht'][@ID]/b"}, "r(a@ID=(role(term=pht))(b=v))"},
		{[]string{"a[not(@type)][@n!='1']"}, "r(a=v)"},
		{[]string{"a[@type='t']/@type"}, "r(a@type=t)"},
		{[]string{"a[@b='1' and 'x'=@c][@d or @e]"}, "r(a@b=1@c=x@d==v)"},
		{[]string{"a[../@b='1'][@*]"}, "r(a=v)"},
		{[]string{"a[starts-with(@b, 'x')]/self::a"}, "r(a@b=x=v)"},
		{[]string{"*[local-name()='a' and namespace-uri()=''][@b='1']"}, "r(a@b=1=v)"},
		{[]string{`a[@b=concat("'", '"')]`}, `r(a@b='"=v)`},
		{[]string{".//a/@b"}, "r(a@b=v)"},
	} {
		root := &Element{Name: "r"}
		for _, path := range c.paths {
			root.Add(parse(t, path), "v")
		}
		if got := outline(root); got != c.want {
			t.Errorf("%v: got %s, want %s", c.paths, got, c.want)
		}
	}
}
