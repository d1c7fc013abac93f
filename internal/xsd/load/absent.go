package load

// absentFile is an import or include that could not be followed.
type absentFile struct {
	at      part
	space   string
	problem Problem
	clashes bool // it is there, but defines what another file does
	needed  bool // something that it may define is referred to
}

// blameAbsentFile reports whether an absent file may be why a name in the namespace is not defined.
func (l *loader) blameAbsentFile(space string) bool {
	blamed := false
	for i := range l.absent {
		if l.absent[i].space == space {
			l.absent[i].needed = true
			blamed = true
		}
	}
	return blamed
}

// reportAbsentFiles makes a problem of each absent file that is needed. XML Schema lets the others be
// absent, but what they would demand of records goes unchecked.
func (l *loader) reportAbsentFiles() {
	for _, absent := range l.absent {
		switch {
		case absent.needed || absent.at.Local == "redefine" && absent.at.child(redefinable...).exists():
			l.report(absent.problem)
		case absent.at.Local == "import" && l.supplied[absent.space] && !absent.clashes:
			// Another file, or a built-in schema, has met it.
		default:
			absent.problem.Message += " What it defines is not checked."
			l.notices = append(l.notices, absent.problem)
		}
	}
}
