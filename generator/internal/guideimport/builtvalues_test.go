package guideimport

import (
	"os"
	"regexp"
	"slices"
	"testing"
)

func TestEveryBuiltInVocabularyCanBeReadBack(t *testing.T) {
	index, err := os.ReadFile("../../../fields/vocabularies/index.yaml")
	if err != nil {
		t.Fatal(err)
	}
	var ids []string
	for _, m := range regexp.MustCompile(`(?m)^- id: (\S+)`).FindAllStringSubmatch(string(index), -1) {
		ids = append(ids, m[1])
	}
	if !slices.Equal(ids, builtInIDs) {
		t.Errorf("builtInIDs should be %q", ids)
	}
}
