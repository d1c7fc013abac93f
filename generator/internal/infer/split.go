package infer

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// Records often use one element for several things, told apart by an attribute: note[@type="ownership"]
// and note[@type="condition"]. Whether they do is known only at the end, so each child of the record is
// counted in groups, once for each such attribute. Groups that are not chosen as fields are merged again.

// splitters are the attributes that can make several fields of one element, in order of preference.
var splitters = [...]string{"type", "displayLabel"}

// Of the records with an element, at least this many percent must have
const (
	mixedPercent = 10 // it in several groups, for it to be split
	groupPercent = 5  // it in a group, for that group to be a field
)

// split sorts the occurrences of an element by the value of an attribute.
type split struct {
	attribute string
	groups    map[string]*node
	rest      *node // without the attribute, or with a value for which there is no group

	mixed                 int // records with occurrences in more than one group
	lastRecord, lastMixed int
	lastGroup             *node
}

// group returns the group of an occurrence, and starts it if there is room.
func (s *survey) group(split *split, n *xmltree.Node) *node {
	for a := n.Attr; a != nil; a = a.Next {
		if a.Local != split.attribute || a.Space() != "" {
			continue
		}
		if group := split.groups[a.Data]; group != nil {
			return group
		}
		if len(split.groups) >= mostGroups || s.nodes >= mostNodes || !listable(a.Data) {
			break
		}
		group := s.newNode(split.rest.name, "")
		split.groups[strings.Clone(a.Data)] = group
		return group
	}
	return split.rest
}

func (s *split) see(group *node, record int) {
	if s.lastRecord == record && s.lastGroup != group && s.lastMixed != record {
		s.lastMixed = record
		s.mixed++
	}
	s.lastRecord = record
	s.lastGroup = group
}

// ungrouped returns the counts of the attribute where its value has no group, or nil if all have one.
func (s *split) ungrouped() *node {
	return s.rest.parts[name{Name: records.Name{Local: s.attribute}, attribute: true}]
}

// chooseSplit returns the values of an attribute that records treat as fields of their own: they
// come back in record after record, and stand side by side in one. There may be none.
func chooseSplit(n *node) (best *split, chosen []string) {
	best = n.splits[0]
	bestTimes := 0
	for _, s := range n.splits {
		// The type of a MODS name describes the name, and not what it is doing in the record.
		nameType := n.Space == modsNamespace && n.Local == "name" && s.attribute == "type"
		if nameType || s.mixed < fewRecords || !atLeast(mixedPercent, s.mixed, n.records) {
			continue
		}
		common, times := s.commonValues(n.records)
		// If most occurrences have rare values, the attribute is free text.
		if 2*times >= s.timesWithAttribute() && times > bestTimes {
			best = s
			bestTimes = times
			chosen = common
		}
	}
	return best, chosen
}

// commonValues returns the values that enough of the records have, commonest first, and how often they occur.
func (s *split) commonValues(records int) (common []string, times int) {
	for value, group := range s.groups {
		if group.records >= fewRecords && atLeast(groupPercent, group.records, records) {
			common = append(common, value)
			times += group.times
		}
	}
	slices.SortFunc(common, func(a, b string) int { return cmp.Or(s.groups[b].records-s.groups[a].records, cmp.Compare(a, b)) })
	return common, times
}

func (s *split) timesWithAttribute() (times int) {
	if ungrouped := s.ungrouped(); ungrouped != nil {
		times = ungrouped.times
	}
	for _, group := range s.groups {
		times += group.times
	}
	return times
}

// without merges the occurrences of n that have none of the chosen values.
func (s *split) without(chosen []string, n *node) *node {
	groups := []*node{s.rest}
	for _, value := range slices.Sorted(maps.Keys(s.groups)) {
		if !slices.Contains(chosen, value) {
			groups = append(groups, s.groups[value])
		}
	}
	return merged(groups, max(n.most, 1))
}

func (s *split) test(value string) string { return "@" + s.attribute + "=" + xpath.Quote(value) }

// fieldsOf returns the field for a child of the record, or several that share its occurrences between them.
func (d *drafter) fieldsOf(n *node) []*fields.Field {
	split, chosen := chooseSplit(n)
	if chosen == nil {
		whole := split.without(nil, n)
		// Merging only estimates these, and n has counted them.
		whole.parents = n.parents
		whole.records = n.records
		whole.most = n.most
		if f := d.field(fields.KindField, whole, d.root); f != nil {
			return []*fields.Field{f}
		}
		return nil
	}
	var list []*fields.Field
	for _, value := range chosen {
		list = append(list, d.groupField(split, value))
	}
	rest := d.restField(n, split, chosen)
	if 2*split.rest.records > n.records && split.ungrouped() == nil {
		return slices.Insert(list, 0, rest) // the plain element is the usual one, as a title is
	}
	rest.Name += " (other)"
	return append(list, rest)
}

// groupField describes the occurrences that have one value of the attribute.
func (d *drafter) groupField(s *split, value string) *fields.Field {
	f := d.field(fields.KindField, s.groups[value], d.root)
	label := value
	if after, ok := strings.CutPrefix(value, f.Name+" "); ok { // "Subject - Topic" gives "Subject (Topic)"
		label = cmp.Or(strings.TrimLeft(after, " -:"), value)
	}
	f.Name += " (" + label + ")"
	narrow(f, s.test(value))
	f.Attributes = slices.DeleteFunc(f.Attributes, func(a *fields.Field) bool { return a.Name == s.attribute })
	return f
}

// restField describes the occurrences that have none of the chosen values, even if there are none yet.
func (d *drafter) restField(n *node, s *split, chosen []string) *fields.Field {
	rest := s.without(chosen, n)
	f := d.field(fields.KindField, rest, d.root)
	if f == nil {
		f = d.named(fields.KindField, n, d.root)
		f.Comment = "In no record so far" + rest.ending()
	} else if rest.times > s.rest.times {
		// Its groups were counted apart, so how they share records is not known.
		f.Obligation = fields.Optional
		f.Repeatable = true
		_, laterLines, _ := strings.Cut(f.Comment, "\n")
		f.Comment = strings.TrimSpace("Used " + english.Count(rest.times, "time") + rest.ending() + "\n" + laterLines)
	}
	var tests []string
	for _, value := range chosen {
		tests = append(tests, s.test(value))
	}
	narrow(f, "not("+strings.Join(tests, " or ")+")")
	return f
}

// narrow adds a condition to each of a field's paths.
func narrow(f *fields.Field, condition string) {
	for i := range f.Paths {
		f.Paths[i].Source += "[" + condition + "]"
	}
}
