// @ts-check
// Runs a rule file on XML, as the manual's page on the rule file describes.
"use strict";

/**
 * @typedef {{id: string, parent?: string, paths?: string[], declaration?: string, allow_blank?: boolean}} Field
 * @typedef {object} Rule
 * @property {string} id
 * @property {string} kind
 * @property {string} severity
 * @property {string} message
 * @property {string} [hint]
 * @property {string} [see]
 * @property {string} [context]
 * @property {string} [when]
 * @property {string[]} [of]
 * @property {number} [min]
 * @property {number} [max]
 * @property {string[]} [values]
 * @property {boolean} [ignore_case]
 * @property {string} [regex]
 * @property {string} [test]
 * @typedef {{namespaces: Record<string, string>, record: {elements: string[]}, fields: Field[], rules: Rule[]}} RuleSet
 * @typedef {{record: number, line: number, rule: Rule, message: string, first?: number}} Finding For a duplicate, first is the line of the first use.
 * @typedef {{records: number, findings: Finding[], skipped: string[]}} Outcome
 * @typedef {{node: Node, value: string}} Selected
 */

const OAI = "http://www.openarchives.org/OAI/2.0/";
const WRAPPERS = [OAI, "http://www.loc.gov/METS/", "http://www.loc.gov/zing/srw/", "http://docs.oasis-open.org/ns/search-ws/sruResponse"];

/** Lower case, letter by letter as on the command line: toLowerCase alone treats "Σ" and "İ" specially. @param {string} text */
const lower = (text) => text.replace(/[Σİ]/g, (c) => c.toLowerCase()[0]).toLowerCase();

/** Cuts a value as the command line does. @param {string} value */
const shorten = (value) => [...value].length > 100 ? [...value].slice(0, 99).join("") + "…" : value;

/** @param {RuleSet} set @param {string} text @returns {Outcome} */
function checkXML(set, text) {
  const names = set.record.elements.map((name) => {
    const [local, prefix] = name.split(":").reverse();
    return { local, space: set.namespaces[prefix] ?? null };
  });
  const { document, problem, lineOf } = parseXML(text, names.map((n) => n.local));
  /** @type {Outcome} */
  const outcome = { records: 0, findings: [], skipped: [] };
  const fileRule = (/** @type {string} */ id) => /** @type {Rule} */ (set.rules.find((r) => r.id === id));
  const childrenOf = Map.groupBy(set.fields, (f) => f.parent ?? "");
  const rulesOf = Map.groupBy(set.rules, (r) => r.context ?? "");

  /** @param {Rule} rule @param {Node} node @param {string} [value] @param {number} [first] */
  function report(rule, node, value, first) {
    const message = value === undefined ? rule.message : rule.message.replace("{value}", () => shorten(value));
    outcome.findings.push({ record: outcome.records, line: lineOf(node), rule, message, first });
  }

  /** @param {string} xpath @param {Node} node @param {number} type */
  const evaluate = (xpath, node, type) => /** @type {Document} */ (document).evaluate(xpath, node,
    (prefix) => prefix === "xml" ? "http://www.w3.org/XML/1998/namespace" : set.namespaces[prefix ?? ""], type);
  const holds = (/** @type {string} */ xpath, /** @type {Node} */ node) => evaluate(xpath, node, XPathResult.BOOLEAN_TYPE).booleanValue;
  /** @param {Node} node @returns {Selected} */
  const valued = (node) => ({ node, value: (node.textContent ?? "").replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "") });

  /** @param {Field} field @param {Node} parent @returns {Selected[]} */
  function select(field, parent) {
    if (field.declaration) {
      const value = parent instanceof Element && parent.lookupNamespaceURI(field.declaration.slice("xmlns:".length) || null);
      return value ? [{ node: parent, value }] : [];
    }
    const found = evaluate(field.paths?.join(" | ") ?? "", parent, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    return Array.from({ length: found.snapshotLength }, (_, i) => valued(/** @type {Node} */ (found.snapshotItem(i))));
  }

  /** @type {Map<string, number>} */
  const firstLines = new Map();
  /** @param {Rule} rule @param {Node} node @param {string} value */
  function checkUnique(rule, node, value) {
    const key = `${rule.id} ${value}`;
    if (firstLines.has(key)) report(rule, node, value, firstLines.get(key));
    else firstLines.set(key, lineOf(node));
  }

  /** @param {Rule} rule @param {string} value */
  function accepts(rule, value) {
    const fold = (/** @type {string} */ s) => rule.ignore_case ? lower(s) : s;
    if (rule.kind === "list") return rule.values?.some((allowed) => fold(allowed) === fold(value));
    try {
      return new RegExp(`^(${rule.regex})$`, "u").test(value);
    } catch { // "fieldguide check" has warned the guide's author of this pattern
      return outcome.skipped.includes(rule.id) || outcome.skipped.push(rule.id);
    }
  }

  /** @param {Element} record */
  function checkRecord(record) {
    /** @type {Node[]} */
    const covered = [];
    /** @param {string} id @param {Selected} context */
    function visit(id, { node, value }) {
      /** @type {Map<string, {occurrences: Selected[], blanks: Selected[]}>} */
      const found = new Map();
      for (const field of childrenOf.get(id) ?? []) {
        if (!field.paths && !field.declaration) continue;
        const all = select(field, node), occurs = (/** @type {Selected} */ s) => field.allow_blank || s.value || s.node === record;
        covered.push(...all.map((s) => (s.node instanceof Attr && s.node.ownerElement) || s.node));
        found.set(field.id, { occurrences: all.filter(occurs), blanks: all.filter((s) => !occurs(s)) });
        for (const occurrence of all.filter(occurs)) visit(field.id, occurrence);
      }
      for (const rule of rulesOf.get(id) ?? []) {
        if (rule.when && !holds(rule.when, node)) continue;
        const of = (rule.of ?? []).flatMap((field) => found.get(field) ?? []), occurrences = of.flatMap((f) => f.occurrences);
        switch (rule.kind) {
          case "count":
            if (rule.min && of.length && !occurrences.length) report(rule, node);
            if (rule.max !== undefined) for (const s of rule.max ? occurrences.slice(1, 2) : occurrences) report(rule, s.node);
            break;
          case "blank": for (const s of of.flatMap((f) => f.blanks)) report(rule, s.node); break;
          case "unique": if (value) checkUnique(rule, node, value); break;
          case "list": case "regex": if (value && !accepts(rule, value)) report(rule, node, value); break;
          case "test": if (!holds(rule.test ?? "", node)) report(rule, node); break;
          case "root": if (record !== document?.documentElement) report(rule, node); break;
          case "closed": for (const child of record.children) if (!covered.some((n) => child.contains(n))) report(rule, child, child.localName);
        }
      }
    }
    visit("", valued(record));
  }

  const isRecord = (/** @type {Element} */ e) => names.some((n) => n.local === e.localName && n.space === e.namespaceURI);
  /** @param {Element} element */
  function walk(element) {
    if (isRecord(element)) {
      outcome.records++;
      checkRecord(element);
    } else if (names.some((n) => n.local === element.localName) && !(element.localName === "record" && WRAPPERS.includes(element.namespaceURI ?? "")) && ![...element.getElementsByTagName("*")].some(isRecord)) {
      outcome.records++;
      report(fileRule("record.namespace"), element);
    } else {
      for (const child of element.children) walk(child);
    }
  }

  if (document) walk(document.documentElement);
  const headers = [...document?.getElementsByTagNameNS(OAI, "header") ?? []];
  if (problem) {
    const rule = fileRule("record.syntax");
    outcome.findings.push({ record: 0, line: problem.line, rule, message: `${rule.message} ${problem.message}` });
  } else if (document && !outcome.records && !(headers.length && headers.every((h) => h.getAttribute("status") === "deleted"))) {
    report(fileRule("record.none"), document.documentElement, document.documentElement.localName);
  }
  outcome.findings.sort((a, b) => a.line - b.line);
  return outcome;
}
