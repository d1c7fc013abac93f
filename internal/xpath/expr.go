// Package xpath parses, rewrites and evaluates XPath 1.0, without variables, over xmltree nodes.
//
// It is our own because a validator must agree with the Schematron it exports, and antchfx/xpath
// v1.3.9 differed from libxml2 on 23 of 59 edge cases: not("") was false, a/b] compiled and
// namespace::* panicked. The tests compare this package with libxml2; where libxml2 departs from
// the specification, this package follows the specification.
//
// A tree has no document node, so an Evaluator makes one up when an expression climbs above the top
// element: an Element with no name. No DTD is read, so id() knows xml:id attributes only.
//
// Parse turns text into tokens (scan.go) and then into a tree (parse.go, expr.go). Callers may
// rewrite the tree and print it (print.go). Compile turns it into nested closures (compile.go),
// which an Evaluator runs (evaluator.go).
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
	offset int // bytes into the source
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
	offset   int // bytes into the source
}

// startsAtContext reports whether the path takes its first step from the context node.
func (e *Path) startsAtContext() bool { return e.From == nil && !e.Absolute }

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

// hasName reports whether the step keeps the nodes of one name, unlike "*" and text().
func (s *Step) hasName() bool { return s.Test == NameTest && s.Local != "*" }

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

// Test is the kind of node that a step keeps.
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

// operators gives the level of each binary operator.
var operators = map[string]int{
	"or": orLevel, "and": andLevel, "=": equalityLevel, "!=": equalityLevel,
	"<": orderLevel, "<=": orderLevel, ">": orderLevel, ">=": orderLevel,
	"+": sumLevel, "-": sumLevel, "*": productLevel, "div": productLevel, "mod": productLevel,
	"|": unionLevel,
}

func isOperator(text string) bool { return operators[text] != looseLevel }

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
