package header

// This file reads and spells the numbers in a header, which tell the occurrences of a field apart:
// "language_2", "Language 2", "Name 2: Role". A header is first looked up as it stands, so a field
// that is really called "Address 2" wins.

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/sheet"
)

// numberAtEnd finds a number at the end of a name: before a colon, a dot or the header's end.
var numberAtEnd = lazy.Regexp(`([ _.#-]*[(\[]?(\d+)[)\]]?) *(?:[:.]|$)`)

// mostNumbers bounds the readings that are tried of one header, which double with each number.
const mostNumbers = 8

// number is a number in a header.
type number struct {
	start, end int // of the text to take out
	value      int
}

func numbersIn(header string, highest int) []number {
	var found []number
	for _, m := range numberAtEnd().FindAllStringSubmatchIndex(header, mostNumbers) {
		value, err := strconv.Atoi(header[m[4]:m[5]])
		if err == nil && value >= 1 && value <= highest {
			found = append(found, number{start: m[2], end: m[3], value: value})
		}
	}
	return found
}

// choices returns each choice among some numbers, the smallest choices first.
func choices(numbers []number) [][]number {
	all := [][]number{nil}
	for _, n := range numbers {
		for _, before := range all {
			all = append(all, append(slices.Clone(before), n))
		}
	}
	slices.SortStableFunc(all, func(a, b []number) int { return len(a) - len(b) })
	return all
}

func without(header string, numbers []number) string {
	for _, n := range slices.Backward(numbers) {
		header = header[:n.start] + header[n.end:]
	}
	return header
}

// Column is what a header stands for.
type Column struct {
	// Fields holds the fields that it names: none, one, or several if it is ambiguous.
	Fields []int
	// Named is the one field, or the container whose own header stands for it.
	Named int
	// Numbers has an entry for each container of the one field, outermost first, and one for the field
	// itself: the number that the header gives it, or 0. What they mean together is for package compose to say.
	Numbers []int
}

// highestNumber is the highest that a header may have, unless the sheet has more columns than that.
// "Notes 2019" is no occurrence of Notes.
const highestNumber = 99

// Knows reports whether a text is the header of any field, with or without numbers.
func (x *Index) Knows(text string) bool { return len(x.read(text, highestNumber).Fields) > 0 }

// Columns returns what each header of a sheet stands for.
func (x *Index) Columns(headers []string) []Column {
	var columns []Column
	for _, header := range headers {
		columns = append(columns, x.read(header, max(highestNumber, len(headers))))
	}
	return columns
}

// read takes as few numbers out of a header as it must for the rest to name a field.
func (x *Index) read(header string, highest int) Column {
	header = sheet.FoldHeader(header)
	for _, numbers := range choices(numbersIn(header, highest)) {
		plain := without(header, numbers)
		column := Column{Fields: x.Find(plain)}
		if len(column.Fields) == 0 {
			continue
		}
		if len(column.Fields) > 1 {
			return column
		}
		meant := x.entries[column.Fields[0]]
		named := meant.namedBy(plain)
		column.Named = named.place
		column.Numbers = make([]int, meant.depth+1)
		for _, n := range numbers {
			numbered := named.before(header[n.end:])
			column.Numbers[numbered.depth] = n.value
		}
		return column
	}
	return Column{}
}

// namedBy returns the outermost container that stands for the field under a header, or else the field.
func (e *entry) namedBy(header string) *entry {
	isHeader := func(text string) bool { return sheet.FoldHeader(text) == sheet.FoldHeader(header) }
	spellsHeader := func(s spelling) bool { return isHeader(s.text) }
	named := e
	for ; e.parent != nil && e.parent.main == e; e = e.parent {
		if slices.ContainsFunc(e.parent.spellings(), spellsHeader) || slices.ContainsFunc(e.parent.Former, isHeader) {
			named = e.parent
		}
	}
	return named
}

// before returns the container whose name is followed by rest in the field's header, or with no rest the field.
func (e *entry) before(rest string) *entry {
	if strings.HasPrefix(rest, ".") { // as in an id
		for steps := strings.Count(rest, "."); steps > 0 && e.parent != nil; steps-- {
			e = e.parent
		}
		return e
	}
	for colons := strings.Count(rest, ":"); colons > 0 && e.parent != nil; e = e.parent {
		colons -= 1 + strings.Count(e.Name, ":")
	}
	return e
}

// Numbered returns the header of one occurrence of a field, such as "Name 2: Role". The numbers are
// as in a Column. Give one to each repeatable container above a numbered part, since a sheet with
// "Role 2" alone is taken to mean the second name.
func (x *Index) Numbered(field int, numbers []int) string {
	e := x.entries[field]
	numbers = append(slices.Clone(numbers), make([]int, e.depth+1-len(numbers))...)
	highest := slices.Max(numbers)
	if highest == 0 {
		return x.ForTemplate(field)
	}
	var names, ids []string
	for above := e; above != nil; above = above.parent {
		names = slices.Insert(names, 0, strings.Join(strings.Fields(above.Name), " "))
		ids = slices.Insert(ids, 0, above.ID[strings.LastIndex(above.ID, ".")+1:])
	}
	byID := joinNumbered(ids, numbers, "_", ".")
	if x.ForTemplate(field) == e.ID && !strings.EqualFold(e.ID, e.fullName) {
		return byID
	}
	for _, header := range []string{joinNumbered(names, numbers, " ", ": "), joinNumbered(names, numbers, " #", ": ")} {
		back := x.read(header, highest)
		if slices.Equal(back.Fields, []int{field}) && slices.Equal(back.Numbers, numbers) {
			return header
		}
	}
	return byID
}

func joinNumbered(names []string, numbers []int, beforeNumber, between string) string {
	names = slices.Clone(names)
	for depth, n := range numbers {
		if n > 0 {
			names[depth] += beforeNumber + strconv.Itoa(n)
		}
	}
	return strings.Join(names, between)
}
