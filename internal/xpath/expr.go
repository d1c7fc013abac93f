// Package xpath parses, rewrites and evaluates XPath 1.0, without variables, over xmltree nodes.
//
// It is our own because a validator must agree with the Schematron it exports, and antchfx/xpath
// v1.3.9 differed from libxml2 on 23 of 59 edge cases: not("") was false, a/b] compiled and
// namespace::* panicked. The tests compare this package with libxml2; where libxml2 departs from
// the specification, this package follows the specification.
//
// A tree has no document node, so an Evaluator makes one up when an expression climbs above the top
// element: an Element with no name. No DTD is read, so id() knows xml:id attributes only.
package xpath

// Expr is a *Binary, *Negate, *Literal, *Number, *Call, *Filter or *Path. A tree that is only
// to be printed may also hold a *Variable, *Sequence or *ForEach.
type Expr interface {
	// String returns canonical, abbreviated XPath 1.0 that parses back to the same tree.
	String() string
	print(*printer)
}

// Binary joins two expressions with one of: or and = != < <= > >= + - * div mod |
type Binary struct {
	Op          string
	Left, Right Expr
}

// Negate is a minus sign before an expression.
type Negate struct{ X Expr }

// Literal is text in quotes.
type Literal struct{ Value string }

// Number is a number as written.
type Number struct{ Value float64 }

// Call calls a function of the core library.
type Call struct {
	Name   string
	Args   []Expr
	offset int
}

// Filter applies predicates to a whole node-set, as (a | b)[1] does.
type Filter struct {
	X          Expr
	Predicates []Expr
}

// Path takes steps from the nodes of From, from the document if Absolute, or else from the context node.
type Path struct {
	From     Expr
	Absolute bool
	Steps    []Step
	offset   int
}

// Step is one step of a path. "//" is a descendant-or-self::node() step.
type Step struct {
	Axis          Axis
	Test          Test
	Prefix, Local string // a NameTest's name, where Local may be "*"; or an InstructionTest's target, if any
	Predicates    []Expr
	Offset        int // bytes into the source
}

// IsBare reports whether the step is axis::node() with no predicate, as "." and ".." are.
func (s *Step) IsBare(axis Axis) bool {
	return s.Axis == axis && s.Test == NodeTest && len(s.Predicates) == 0
}

// Axis is the direction of a step.
type Axis uint8

// The axes.
const (
	Child Axis = iota
	Attribute
	Self
	Parent
	Descendant
	DescendantOrSelf
	Ancestor
	AncestorOrSelf
	FollowingSibling
	PrecedingSibling
	Following
	Preceding
	Namespace
)

var axisNames = []string{
	"child", "attribute", "self", "parent", "descendant", "descendant-or-self", "ancestor",
	"ancestor-or-self", "following-sibling", "preceding-sibling", "following", "preceding", "namespace",
}

func (a Axis) String() string { return axisNames[a] }

// Test is the sort of node that a step keeps.
type Test uint8

// The node tests.
const (
	NameTest Test = iota
	NodeTest
	TextTest
	CommentTest
	InstructionTest
)

var testNames = []string{NodeTest: "node", TextTest: "text", CommentTest: "comment", InstructionTest: "processing-instruction"}

// Type is the type of an expression's value.
type Type uint8

// The types.
const (
	NodeSet Type = iota
	Boolean
	Numeric
	String
)

// Error says what is wrong with an expression and what to write instead.
type Error struct {
	Offset        int // bytes into the source
	Message, Hint string
}

func (e *Error) Error() string {
	if e.Hint == "" {
		return e.Message
	}
	return e.Message + " " + e.Hint
}

// How tightly operators bind, loosest first.
const (
	looseLevel = iota // also what operators gives for a word that is no operator
	orLevel
	andLevel
	equalityLevel
	orderLevel
	sumLevel
	productLevel
	negateLevel
	unionLevel
	pathLevel
	filterLevel
	primaryLevel
)

var operators = map[string]int{
	"or": orLevel, "and": andLevel, "=": equalityLevel, "!=": equalityLevel,
	"<": orderLevel, "<=": orderLevel, ">": orderLevel, ">=": orderLevel,
	"+": sumLevel, "-": sumLevel, "*": productLevel, "div": productLevel, "mod": productLevel,
	"|": unionLevel,
}

// TypeOf returns the type of an expression, which without variables never depends on the record.
func TypeOf(e Expr) Type {
	switch e := e.(type) {
	case *Binary:
		switch level := operators[e.Op]; {
		case level <= orderLevel:
			return Boolean
		case level <= productLevel:
			return Numeric
		}
	case *Negate, *Number:
		return Numeric
	case *Literal:
		return String
	case *Call:
		return signatures[e.Name].result
	}
	return NodeSet
}

// operands returns the expressions directly inside e that share its context, which predicates do not.
func operands(e Expr) []Expr {
	switch e := e.(type) {
	case *Binary:
		return []Expr{e.Left, e.Right}
	case *Negate:
		return []Expr{e.X}
	case *Call:
		return e.Args
	case *Filter:
		return []Expr{e.X}
	case *Sequence:
		return e.Items
	case *ForEach:
		return []Expr{e.Nodes}
	case *Path:
		if e.From != nil {
			return []Expr{e.From}
		}
	}
	return nil
}

// walk visits every expression and step within e.
func walk(e Expr, visitExpr func(Expr), visitStep func(*Step)) {
	all := func(list []Expr) {
		for _, x := range list {
			walk(x, visitExpr, visitStep)
		}
	}
	visitExpr(e)
	all(operands(e))
	switch e := e.(type) {
	case *Filter:
		all(e.Predicates)
	case *ForEach:
		walk(e.Value, visitExpr, visitStep)
	case *Path:
		for i := range e.Steps {
			visitStep(&e.Steps[i])
			all(e.Steps[i].Predicates)
		}
	}
}

// Steps visits every step from left to right, those in predicates too.
func Steps(e Expr, visit func(*Step)) { walk(e, func(Expr) {}, visit) }

// Qualify gives a prefix, in place, to every element name that has none. It leaves "*" alone.
func Qualify(e Expr, prefix string) {
	Steps(e, func(s *Step) {
		if s.Test == NameTest && s.Prefix == "" && s.Local != "*" && s.Axis != Attribute && s.Axis != Namespace {
			s.Prefix = prefix
		}
	})
}
