package guide

// Move says where the links to a field's earlier id lead now.
type Move struct {
	OldPage   string // the page that described it, which the guide may still have
	OldID, ID string // dotted. The ids of its rules and parts start with them
	Name      string
	To        Ref
}
