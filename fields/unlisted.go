package fields

// Unlisted returns the values that a vocabulary allows besides its Values. A guide need not list
// them, since they mean nothing by themselves: ISO 639-2 leaves the codes qaa to qtz for local use.
// The vocabulary may be nil.
func (v *Vocabulary) Unlisted() []string {
	isBuiltIn := v != nil && v.Credit != ""
	if !isBuiltIn || v.ID != "iso639-2b" {
		return nil
	}
	var codes []string
	for second := 'a'; second <= 't'; second++ {
		for third := 'a'; third <= 'z'; third++ {
			codes = append(codes, string([]rune{'q', second, third}))
		}
	}
	return codes
}
