package xpath

import (
	"math/rand/v2"
	"strings"
)

// generator writes random expressions. It keeps away from what TestSpecification covers,
// where libxml2 departs from the specification or the order is left to the implementation.
type generator struct{ *rand.Rand }

func newGenerator() generator { return generator{rand.New(rand.NewPCG(1, 2))} }

// grammar gives the forms of a node-set (N), a relative path (R), a step (T), a predicate (P),
// a Boolean (B), a number (D), a string (S) and a value that can be made a string (V) or any value (X).
// The forms before the ";" do not recurse, and are all that is used at the greatest depth.
// Commas separate the forms, so "&" stands for a comma within one.
var grammar = map[byte]string{
	'N': `a,b,*,.,@x,@*,*/*,.//a,..,text(),.//@n,.//text();R,R,R,R,R,R/A,R/A,R/A/..,R/A/ancestor::*P,/R,//R,.//R,N | N,(N)P,(R | R)/R,(R)P//R`,
	'R': `a,*,b;T,T,T,T/R,T/R,T//T,./T,../T`,
	'T': `a,*;E,E,EP,EP,EPP,Z::E,Z::E,Z::EP,Z::EP,Z::EPP,..`,
	'E': `a,b,c,*,*,*,p:a,p:*,q:b,node(),node(),text(),comment(),processing-instruction(),processing-instruction("t");`,
	'A': `@x,@n,@*,@p:x,@p:*,@xml:lang,attribute::node();@*P,@xP`,
	'Z': `child,self,parent,descendant,descendant-or-self,ancestor,ancestor-or-self,following-sibling,preceding-sibling,following,preceding;`,
	'P': `[1],[2],[last()],[@x],[@x="1"],[position()>1],[position() mod 2=1];[B],[B],[N],[D],[S],[position() O D],[last()-D],[position()=last() or B]`,
	'O': `=,=,!=,<,<=,>,>=;`,
	'B': `true(),false(),lang("en"),@x="1",@x!="1";(X O X),(N O N),(N O X),(X O X O X),(X or X and X),(X and X),not(X),boolean(X),contains(V&V),starts-with(V&V),lang(V)`,
	'D': `0,1,2,3,1.5,.5,2.,-1,number(),string-length();count(N),count(N),sum(N),number(X),string-length(V),floor(X),ceiling(X),round(X),-D,(D + D * D),(X - X - D),(D div D),(X mod D)`,
	'S': `"","1","2","a",'en'," 2 ","one","é",name(),local-name(),namespace-uri(),string(),normalize-space();string(V),string(count(N)),name(N),local-name(N),namespace-uri(N),normalize-space(V),concat(V&V&V),substring(V&D),substring(V&D&D),substring-before(V&V),substring-after(V&V),translate(V&V&V)`,
	'V': `.,@x,"n";N,N,S,S,B`,
	'X': `@n,1,"1",*;N,N,S,B,D`,
}

func (g generator) expression() string {
	var b strings.Builder
	const leastDepth, depths = 3, 4
	starts := []byte{'N', 'N', 'N', 'B', 'D', 'S'} // half are node-sets
	g.expand(&b, starts[g.IntN(len(starts))], leastDepth+g.IntN(depths))
	return b.String()
}

func (g generator) expand(b *strings.Builder, symbol byte, depth int) {
	forms, deeper, _ := strings.Cut(grammar[symbol], ";")
	if deeper != "" && depth > 0 && g.IntN(6) > 0 {
		forms = deeper
	}
	choices := strings.Split(forms, ",")
	for _, c := range []byte(choices[g.IntN(len(choices))]) {
		switch {
		case grammar[c] != "":
			g.expand(b, c, depth-1)
		case c == '&':
			b.WriteByte(',')
		default:
			b.WriteByte(c)
		}
	}
}
