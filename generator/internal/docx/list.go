package docx

// Every list with bullets shares one definition. Each numbered list has its own, so that it counts from its own start.

import (
	"fmt"
	"strings"
)

const (
	listLevels = 9 // as many as Word has
	listIndent = 340
	bulletList = 1
)

type numberedList struct{ level, start int }

// addNumberedList returns the id of a new list that stands at a place.
func (w *writer) addNumberedList(at place, start int) int {
	w.lists = append(w.lists, numberedList{level: min(at.depth, listLevels-1), start: start})
	return bulletList + len(w.lists)
}

// numbering returns the part that defines the lists.
func (w *writer) numbering() string {
	const level = `<w:lvl w:ilvl="%d"><w:start w:val="1"/><w:numFmt w:val="%s"/><w:lvlText w:val="%s"/>` +
		`<w:pPr><w:ind w:left="%d" w:hanging="%d"/></w:pPr></w:lvl>`
	var bullets, numbers, lists strings.Builder
	for i := range listLevels {
		bullet := "•"
		if i%2 == 1 {
			bullet = "–"
		}
		depth := i + 1
		fmt.Fprintf(&bullets, level, i, "bullet", bullet, depth*listIndent, listIndent)
		fmt.Fprintf(&numbers, level, i, "decimal", fmt.Sprintf("%%%d.", depth), depth*listIndent, listIndent)
	}
	fmt.Fprintf(&lists, `<w:num w:numId="%d"><w:abstractNumId w:val="0"/></w:num>`, bulletList)
	for i, list := range w.lists {
		fmt.Fprintf(&lists, `<w:num w:numId="%d"><w:abstractNumId w:val="1"/>`+
			`<w:lvlOverride w:ilvl="%d"><w:startOverride w:val="%d"/></w:lvlOverride></w:num>`, bulletList+1+i, list.level, list.start)
	}
	return `<w:numbering ` + wordSpace + `>` +
		`<w:abstractNum w:abstractNumId="0">` + bullets.String() + `</w:abstractNum>` +
		`<w:abstractNum w:abstractNumId="1">` + numbers.String() + `</w:abstractNum>` + lists.String() + `</w:numbering>`
}
