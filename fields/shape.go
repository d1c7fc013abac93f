package fields

// shape says what a key's value looks like.
type shape struct {
	choices []string // it is one of these words
	table   string   // it is a table of the keys of this name
	text    bool     // it is text, or text may stand for the table
	list    bool     // it is a list of the above, or one alone
	named   bool     // it is a table with the author's own keys, each with one of the above
}

var (
	textShape  = shape{text: true}
	textsShape = shape{text: true, list: true}
	pairsShape = shape{text: true, named: true}
	flagShape  = oneOf([]string{"yes", "no", "true", "false"})
)

func oneOf(choices []string) shape    { return shape{choices: choices} }
func tableOf(name string) shape       { return shape{table: name} }
func listOf(table string) shape       { return shape{table: table, list: true} }
func textOrListOf(table string) shape { return shape{table: table, text: true, list: true} }
func namedTables(table string) shape  { return shape{table: table, named: true} }
