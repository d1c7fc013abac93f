package infer

import (
	"fmt"
	"io"
	"slices"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

// Which elements are the records is settled from the start of the first files. A well-known standard
// says so itself, and what its records hold of MODS or Dublin Core is part of them; but where every
// METS record holds MODS, the MODS is what people catalogue. In any other wrapper, MODS and Dublin
// Core are the records, unless only a few of the files have them.

// scannedBytes of a file are searched for an element that shows its standard.
const scannedBytes = 256 << 10

// target is the records to look for besides those of MODS and Dublin Core. It may be empty.
type target struct {
	standard *standard
	elements []records.Name
	spaces   []string // the namespaces in which the files have the standard, commonest first
}

func (t target) noun() string {
	switch {
	case len(t.elements) == 0:
		return "record"
	case len(t.elements) > 1 || slices.Contains(t.standard.records, t.elements[0].Local):
		return t.standard.name + " record"
	}
	return "<" + t.elements[0].Local + "> record"
}

// is reports whether a kind, which may be nil, is the target's records.
func (t target) is(k *kind) bool { return k != nil && slices.Equal(k.elements, t.elements) }

// home returns the namespace of the names that the draft writes without a prefix. If some files have
// no namespace it is none, since no prefix can stand for that.
func (t target) home() string {
	if slices.Contains(t.spaces, "") {
		return ""
	}
	return t.spaces[0]
}

func (t target) isOtherVersion(space string) bool {
	return slices.Contains(t.spaces, space) && space != t.home()
}

// readBest reads the files until it has found their records, and returns the largest kind, or nil.
func (r *run) readBest() *kind {
	if r.element != "" {
		return r.readNamed()
	}
	known := r.knownTarget()
	if known.standard != nil {
		best := r.read(known)
		if known.is(best) && known.standard.isPackage && r.targetSurvey.withMODS.records == best.records {
			return r.readPackaged(known.standard)
		}
		if known.is(best) {
			return best
		}
	}
	best := r.read(target{})
	if inHalfOf(len(r.files), best) {
		return best
	}
	guesses := tally(r, guessElement)
	if len(guesses) == 0 || inHalfOf(guesses[0].files, best) {
		return best
	}
	guessed := targetOf(guesses[0].choice, r.localStandard())
	withGuessed := r.read(guessed)
	if best == nil || guessed.is(withGuessed) {
		return withGuessed
	}
	return r.read(target{}) // again, for the problems of this reading
}

// readPackaged reads the MODS records that a standard only wraps.
func (r *run) readPackaged(wrapper *standard) *kind {
	best := r.read(target{})
	if best != nil {
		best.note = fmt.Sprintf("\nThe records stand in %s. For a draft of that, run infer again with --record %s.", wrapper.name, wrapper.records[0])
	}
	return best
}

// inHalfOf reports whether a kind, which may be nil, is in at least half of so many files.
func inHalfOf(files int, k *kind) bool { return k != nil && 2*len(k.files) >= files }

// readNamed reads the records whose element the user has named.
func (r *run) readNamed() *kind {
	var itsStandard *standard
	found := tally(r, func(in io.Reader) (element records.Name, ok bool) {
		scan(in, func(n *xmltree.Node) bool {
			isEntry := n.Local == records.WrapperElement && isWrapper(n.Space())
			ok = n.Local == r.element && !isEntry && nameOf(n).usable()
			if ok {
				element = nameOf(n).clone().Name
				itsStandard = standardOf(n)
			}
			return ok
		})
		return element, ok
	})
	if len(found) == 0 {
		return nil
	}
	element := found[0].choice
	var t target
	if element != modsElement && !slices.Contains(dcElements, element) {
		if itsStandard == nil {
			itsStandard = r.localStandard()
		}
		t = targetOf(element, itsStandard)
	}
	r.read(t)
	for _, k := range r.kinds {
		if k.records > 0 && slices.Contains(k.elements, element) {
			return k
		}
	}
	return nil
}

func targetOf(element records.Name, s *standard) target {
	return target{standard: s, elements: []records.Name{element}, spaces: []string{element.Space}}
}

// version is a standard in one of its namespaces, or in none.
type version struct {
	standard *standard
	space    string
}

// knownTarget returns the records of the well-known standard that most files follow, if any does.
func (r *run) knownTarget() target {
	versions := tally(r, findVersion)
	if len(versions) == 0 {
		return target{}
	}
	t := target{standard: versions[0].choice.standard}
	for _, v := range versions {
		if v.choice.standard != t.standard {
			continue
		}
		t.spaces = append(t.spaces, v.choice.space)
		for _, local := range t.standard.records {
			t.elements = append(t.elements, records.Name{Space: v.choice.space, Local: local})
		}
	}
	t.elements = append(t.elements, t.standard.borrowed...)
	return t
}

// findVersion returns the first well-known standard in a file, unless MODS or Dublin Core comes before it.
func findVersion(in io.Reader) (found version, ok bool) {
	scan(io.LimitReader(in, scannedBytes), func(n *xmltree.Node) bool {
		element := nameOf(n).clone().Name
		found = version{standardOf(n), element.Space}
		return found.standard != nil || element.Local == modsElement.Local || slices.Contains(dcElements, element)
	})
	return found, found.standard != nil
}

// scan shows each start tag to isFound, until that returns true.
func scan(in io.Reader, isFound func(*xmltree.Node) bool) {
	source := &stoppable{Reader: in}
	reader := xmltree.NewReader(source, func(n *xmltree.Node) bool {
		source.stopped = source.stopped || isFound(n)
		return false
	})
	reader.ReadPastStrays()
	_, _ = reader.Next() // it picks no element, so it reads to the end or to a fault, which the full reading reports
}

// stoppable is a reader that can be made to end early.
type stoppable struct {
	io.Reader
	stopped bool
}

func (s *stoppable) Read(p []byte) (int, error) {
	if s.stopped {
		return 0, io.EOF
	}
	return s.Reader.Read(p)
}

// votes is how many files gave one answer.
type votes[T comparable] struct {
	choice T
	files  int
}

// tally asks a question of each of the first XML files, and returns the answers, commonest first.
func tally[T comparable](r *run, ask func(io.Reader) (T, bool)) []votes[T] {
	var answers []votes[T]
	for _, file := range r.files[:min(len(r.files), guessedFiles)] {
		if len(r.unread) > 0 {
			break
		}
		r.open(file, func(isSheet bool, in io.Reader) error {
			if isSheet {
				return nil
			}
			choice, ok := ask(in)
			if !ok {
				return nil
			}
			i := slices.IndexFunc(answers, func(v votes[T]) bool { return v.choice == choice })
			if i < 0 {
				i = len(answers)
				answers = append(answers, votes[T]{choice: choice})
			}
			answers[i].files++
			return nil
		})
	}
	slices.SortStableFunc(answers, func(a, b votes[T]) int { return b.files - a.files })
	return answers
}
