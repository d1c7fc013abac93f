package xpath

// These expressions are for the Schematron that other engines run. They can be printed, but Parse
// never returns one, Compile refuses them, and TypeOf does not know their types.

// Variable refers to a variable: $name.
type Variable struct{ Name string }

// Sequence is a list of values in XPath 2: ("a", "b").
type Sequence struct{ Items []Expr }

// ForEach computes a value at each of some nodes, in XPath 2: extent/number(.).
type ForEach struct {
	Nodes Expr
	Value Expr
}

func (e *Variable) String() string { return source(e) }
func (e *Sequence) String() string { return source(e) }
func (e *ForEach) String() string  { return source(e) }

func (e *Variable) print(p *printer) { p.WriteString("$" + e.Name) }

func (e *Sequence) print(p *printer) { p.list(e.Items) }

func (e *ForEach) print(p *printer) {
	p.operand(e.Nodes, pathLevel)
	p.WriteByte('/')
	p.operand(e.Value, primaryLevel)
}

// UsesVariable reports whether there is a Variable anywhere in e.
func UsesVariable(e Expr) bool {
	found := false
	walk(e, func(part Expr) {
		if _, ok := part.(*Variable); ok {
			found = true
		}
	}, func(*Step) {})
	return found
}
