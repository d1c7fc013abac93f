package xsd

import (
	"strings"
	"testing"
)

func element(local string, most int) *Particle {
	return &Particle{Max: most, Element: &Element{Name: Name{Local: local}}}
}

func group(compositor Compositor, most int, particles ...*Particle) *Particle {
	return &Particle{Min: 1, Max: most, Group: &Group{Compositor: compositor, Particles: particles}}
}

func TestOrder(t *testing.T) {
	a, b, c := element("a", 1), element("b", 1), element("c", Unbounded)
	for _, test := range []struct {
		content     *Particle
		given, want string
	}{
		{group(Sequence, 1, a, b, c), "cbca", "abcc"},
		{group(Sequence, 1, a, b), "xbaa", "aabx"},
		{group(Sequence, Unbounded, a, b), "aabb", "abab"},
		{group(Choice, Unbounded, a, b, c), "cbca", "cbca"},
		{group(All, 1, a, b), "ba", "ba"},
		{group(Sequence, 1, a, group(Choice, Unbounded, b, c)), "cbac", "acbc"},
		{group(Choice, 1, c, group(Sequence, 1, a, c)), "ca", "ac"},
		{nil, "ba", "ba"},
	} {
		var names []Name
		for _, letter := range test.given {
			names = append(names, Name{Local: string(letter)})
		}
		var got strings.Builder
		for _, i := range (&Type{Content: test.content}).Order(names) {
			got.WriteString(names[i].Local)
		}
		if got.String() != test.want {
			t.Errorf("%s: got %s, want %s", test.given, got.String(), test.want)
		}
	}
}

func TestChildren(t *testing.T) {
	head := element("head", 1)
	head.Element.Abstract = true
	head.Element.Substitutes = []*Element{{Name: Name{Local: "member"}}}
	others := &Particle{Max: 1, Wildcard: &Wildcard{Spaces: []string{""}, Except: true}}
	typ := &Type{Content: group(Sequence, 1, element("a", 1), head, element("never", 0), element("a", 1), others)}
	var got []string
	for _, child := range typ.Children() {
		got = append(got, child.Name.Local)
	}
	if strings.Join(got, " ") != "a member" {
		t.Errorf("got the children %q", got)
	}
	if typ.Child(Name{Local: "head"}) != nil || typ.Child(Name{Local: "member"}) == nil {
		t.Error("a member of the group must stand in for its abstract head")
	}
	if typ.ChildWildcard("") != nil || typ.ChildWildcard("urn:x") == nil {
		t.Error("the wildcard must let in only what has a namespace")
	}
}
