package web

// Furniture is what a site puts around its text: menus, banners, footers and marks to click on.
// Landmarks and roles are believed. A class name is only a hint, since "sidebar" may as well name the
// wrapper of the whole page, so what it names must also look the part.

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/net/html"
)

const maxFooterLength = 1500 // bytes of text

var (
	unreadTags     = setOf("head title script style noscript template svg canvas iframe object audio video select textarea input dialog")
	furnitureRoles = setOf("navigation banner contentinfo complementary search menu menubar toolbar tablist dialog")
	// Words in the classes and ids of furniture.
	menuWords   = setOf("nav navbar navigation navbox menu sidebar sphinxsidebar toc breadcrumb breadcrumbs pagination pager skip share tabs editsection catlinks")
	footerWords = setOf("footer printfooter cookie cookies masthead")
	// Whole classes of text that is not for the eye.
	unseenClasses = setOf("sr-only visually-hidden visuallyhidden screen-reader-text element-invisible headerlink linenos lineno " +
		"lnt rouge-gutter material-icons mw-editsection")
	// Words in the classes of what is hidden only until someone clicks.
	foldedWords = setOf("accordion collapse collapsed collapsible expand panel pane tab tabcontent toggle content")
)

// removeFurniture leaves only the page's own text.
func removeFurniture(root *html.Node) {
	main := mainPart(root)
	prune(root, main)
	if main == nil {
		return
	}
	pageTitle := firstTitle(root)
	for root.FirstChild != nil {
		root.RemoveChild(root.FirstChild)
	}
	if pageTitle != nil && pageTitle != main && !holds(main, "h1") {
		pageTitle.Parent.RemoveChild(pageTitle)
		root.AppendChild(pageTitle)
	}
	if main.Parent != nil {
		main.Parent.RemoveChild(main)
	}
	root.AppendChild(main)
}

// mainPart returns the element that the page marks as its main part, or nil if there is not just one.
func mainPart(root *html.Node) *html.Node {
	var found *html.Node
	for n := range root.Descendants() {
		marked := is(n, "main") || attribute(n, "role") == "main"
		if !marked || found != nil && isAbove(found, n) || oneLine(n) == "" {
			continue
		}
		if found != nil {
			return nil
		}
		found = n
	}
	return found
}

func isAbove(upper, lower *html.Node) bool {
	return lower != nil && slices.Contains(slices.Collect(lower.Ancestors()), upper)
}

func firstTitle(root *html.Node) *html.Node {
	for n := range root.Descendants() {
		if is(n, "h1") {
			return n
		}
	}
	return nil
}

func prune(parent, main *html.Node) {
	for _, n := range slices.Collect(parent.ChildNodes()) {
		if n.Type != html.ElementNode {
			continue
		}
		if !isFurniture(n, main) || n == main || isAbove(n, main) {
			prune(n, main)
			continue
		}
		// A banner may hold the only title that the page has.
		pageTitle := firstTitle(n)
		if pageTitle != nil && (is(n, "header") || attribute(n, "role") == "banner") {
			pageTitle.Parent.RemoveChild(pageTitle)
			parent.InsertBefore(pageTitle, n)
		}
		parent.RemoveChild(n)
	}
}

func isFurniture(n, main *html.Node) bool {
	role := attribute(n, "role")
	switch {
	case role == "tablist":
		return !holds(n, "p", "table", "dl") // some accordions have this role
	case unreadTags[n.Data], furnitureRoles[role], is(n, "nav"):
		return true
	case is(n, "header", "footer", "aside"):
		inText := within(n, "article", "section", "blockquote", "figure", "details") || isAbove(main, n)
		if is(n, "header") && inText {
			return false
		}
		hasContent := holds(n, "table", "dl") || is(n, "header") && holds(n, "h3", "h4") // such as a legend
		return !inText && !hasContent || isMostlyLinks(n)
	case !is(n, "div", "section", "ul", "ol", "table", "p", "span", "a"):
		return false
	}
	words := nameWords(attribute(n, "class") + " " + attribute(n, "id"))
	switch {
	case menuWords.hasAny(words):
		return isMostlyLinks(n)
	case footerWords.hasAny(words) && !slices.Contains(words, "card") && !slices.Contains(words, "panel"):
		return len(oneLine(n)) < maxFooterLength && !holds(n, "h1", "table", "dl")
	}
	return false
}

func isMostlyLinks(n *html.Node) bool {
	if is(n, "a") {
		return true
	}
	linked := 0
	for below := range n.Descendants() {
		if is(below, "a") && hasAttribute(below, "href") {
			linked += len(oneLine(below))
		}
	}
	return 2*linked > len(oneLine(n))
}

// isUnseen reports whether an element adds nothing to the text that a visitor reads.
func (r *reader) isUnseen(n *html.Node) bool {
	style := declarations(attribute(n, "style"))
	switch {
	case unreadTags[n.Data], unseenClasses.hasAny(strings.Fields(attribute(n, "class"))), isPermalink(n):
		return true
	case is(n, "td") && attribute(n, "class") == "gutter": // the line numbers of code
		return true
	case is(n, "span") && holds(n, "a") && backToTop().MatchString(oneLine(n)):
		return true
	case style["mso-list"] == "ignore": // the bullet or number that Word writes out
		return true
	case is(n, "button"):
		return !opensPanel(n) && !within(n, headingTags...)
	case hasAttribute(n, "hidden"), style["display"] == "none", style["visibility"] == "hidden":
		return !r.isFolded(n)
	}
	return attribute(n, "aria-hidden") == "true" && !blockTags[n.Data]
}

// isFolded reports whether a hidden element is a panel that a click would show.
func (r *reader) isFolded(n *html.Node) bool {
	role := attribute(n, "role")
	if role == "tabpanel" || role == "region" || attribute(n, "hidden") == "until-found" {
		return true
	}
	return r.targets[attribute(n, "id")] || foldedWords.hasAny(nameWords(attribute(n, "class"))) || holds(n, "table", "dl")
}

func opensPanel(n *html.Node) bool {
	if is(n, "summary") {
		return true
	}
	folds := hasAttribute(n, "aria-expanded") || foldedWords.hasAny(nameWords(attribute(n, "class")))
	return is(n, "button") && folds
}

// isPermalink reports whether n is a mark such as ¶ or # that links to its own place.
func isPermalink(n *html.Node) bool {
	if !is(n, "a") || !strings.Contains(attribute(n, "href"), "#") {
		return false
	}
	text := oneLine(n)
	isWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	return text != "*" && !strings.ContainsFunc(text, isWord)
}
