// @ts-check
// Runs a rule file on XML, as the manual's page on the rule file describes.
"use strict";

/**
 * @typedef {{id: string, parent?: string, paths?: string[], declaration?: string, allow_blank?: boolean, separator?: string}} Field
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
 * @property {boolean} [each_value]
 * @property {string} [value_message]
 * @typedef {{namespaces: Record<string, string>, record: {may_be_blank?: string, elements: string[]}, fields: Field[], rules: Rule[]}} RuleSet
 * @typedef {{record: number, line: number, rule: Rule, message: string, first?: number}} Finding For a duplicate, first is the line of the first use.
 * @typedef {{records: number, findings: Finding[], skipped: string[]}} Outcome
 * @typedef {{node: Node, value: string}} Selected
 */

const MOST_REFUSALS = 5;
const WRAPPERS = [OAI, "http://www.loc.gov/METS/", "http://www.loc.gov/zing/srw/", "http://docs.oasis-open.org/ns/search-ws/sruResponse"];

/** Matches a value of only white space and invisible characters. */
const BLANK = /^[ \t\r\n\u0085\u00A0\u00AD\u034F\u061C\u1680\u180E\u2000-\u200F\u2028-\u202F\u205F-\u2064\u2066-\u2069\u3000\uFEFF]*$/;

/** Lower case as on the command line, where "İ" is "i" and a final sigma is like any other. @param {string} text */
const lower = (text) => text.normalize().replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ").normalize();

/** Cuts a value as the command line does. @param {string} value */
const shorten = (value) => [...value].length > 100 ? [...value].slice(0, 99).join("") + "…" : value;

/** The values of one occurrence, without the blank ones. @param {string} value @param {string} [separator] */
function valuesIn(value, separator) {
  const pieces = separator ? ` ${value} `.split(separator) : [value];
  return pieces.filter((piece) => !BLANK.test(piece)).map((piece) => piece.replace(/^ | $/g, ""));
}

/** Gives each occurrence's node once for each value in it. @param {Selected[]} occurrences @param {string} [separator] */
const nodePerValue = (occurrences, separator) => occurrences.flatMap((s) => separator ? valuesIn(s.value, separator).map(() => s.node) : [s.node]);

/** @param {RuleSet} set @param {string} text @returns {Outcome} */
function checkXML(set, text) {
  const names = set.record.elements.map((name) => {
    const [local, prefix] = name.split(":").reverse();
    return { local, space: set.namespaces[prefix] ?? null };
  });
  const { document, problem, strays, lineOf } = parseXML(text, names.map((n) => n.local));
  /** @type {Outcome} */
  const outcome = { records: 0, findings: [], skipped: [] };
  const fileRule = (/** @type {string} */ id) => /** @type {Rule} */ (set.rules.find((r) => r.id === id));
  const childrenOf = Map.groupBy(set.fields, (f) => f.parent ?? "");
  const rulesOf = Map.groupBy(set.rules, (r) => r.context ?? "");
  const separators = new Map(set.fields.map((f) => [f.id, f.separator]));

  /** Lists a rule as one that was not run. @param {Rule} rule */
  function skip(rule) {
    if (!outcome.skipped.includes(rule.id)) outcome.skipped.push(rule.id);
  }

  /** @param {Rule} rule @param {Node} node @param {string} [value] @param {number} [first] */
  function report(rule, node, value, first) {
    const message = value === undefined ? rule.message : (rule.value_message ?? rule.message).replace("{value}", () => shorten(value));
    outcome.findings.push({ record: outcome.records, line: lineOf(node), rule, message, first });
  }

  /** @param {string} xpath @param {Node} node @param {number} type */
  const evaluate = (xpath, node, type) => /** @type {Document} */ (document).evaluate(xpath, node,
    (prefix) => prefix === "xml" ? "http://www.w3.org/XML/1998/namespace" : set.namespaces[prefix ?? ""], type);
  const holds = (/** @type {string} */ xpath, /** @type {Node} */ node) => evaluate(xpath, node, XPathResult.BOOLEAN_TYPE).booleanValue;
  /** @param {Node} node @returns {Selected} */
  function valued(node) {
    const text = node.textContent ?? "";
    return { node, value: BLANK.test(text) ? "" : text.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "") };
  }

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
    const key = `${rule.id} ${value.normalize()}`;
    if (firstLines.has(key)) report(rule, node, value, firstLines.get(key));
    else firstLines.set(key, lineOf(node));
  }

  /** @param {Rule} rule @param {string} value */
  function accepts(rule, value) {
    const fold = (/** @type {string} */ s) => rule.ignore_case ? lower(s) : s.normalize();
    if (rule.kind === "list") return rule.values?.some((allowed) => fold(allowed) === fold(value));
    try {
      return new RegExp(`^(${rule.regex})$`, "u").test(value);
    } catch { // "fieldguide check" has warned the guide's author of this pattern
      skip(rule);
      return true;
    }
  }

  /** @param {Rule} rule @param {Node} context @param {Node[]} counted a node for each value */
  function checkCount(rule, context, counted) {
    const min = rule.min ?? 0;
    const tooFew = counted.length < min && (min === 1 || counted.length > 0);
    if (tooFew) report(rule, context);
    if (rule.max === undefined) return;
    const extra = rule.max === 0 ? counted : counted.slice(rule.max, rule.max + 1);
    for (const node of extra) report(rule, node);
  }

  /** @param {Rule} rule @param {Node} node @param {string[]} values */
  function checkTest(rule, node, values) {
    const test = rule.test ?? "";
    if (!rule.each_value) {
      if (!holds(test, node)) report(rule, node);
      return;
    }
    for (const value of values) {
      const alone = separators.get(rule.context ?? "") ? /** @type {Document} */ (document).createTextNode(value) : node;
      if (!holds(test, alone)) report(rule, node, value);
    }
  }

  /** @param {Element} record */
  function checkRecord(record) {
    /** @type {Node[]} */
    const covered = [];
    /** @param {string} id @param {Selected} context */
    function visit(id, { node, value }) {
      /** @type {Map<string, {occurrences: Selected[], blanks: Selected[], separator?: string}>} */
      const found = new Map();
      for (const field of childrenOf.get(id) ?? []) {
        if (!field.paths && !field.declaration) continue;
        const all = select(field, node), occurs = (/** @type {Selected} */ s) => field.allow_blank || s.value || s.node === record;
        covered.push(...all.map((s) => (s.node instanceof Attr && s.node.ownerElement) || s.node));
        found.set(field.id, { occurrences: all.filter(occurs), blanks: all.filter((s) => !occurs(s)), separator: field.separator });
        for (const occurrence of all.filter(occurs)) visit(field.id, occurrence);
      }
      const values = valuesIn(value, separators.get(id));
      for (const rule of rulesOf.get(id) ?? []) {
        if (rule.when && !holds(rule.when, node)) continue;
        const of = (rule.of ?? []).flatMap((field) => found.get(field) ?? []);
        switch (rule.kind) {
          case "count":
            if (of.length) checkCount(rule, node, of.flatMap((f) => nodePerValue(f.occurrences, rule.max === 0 ? undefined : f.separator)));
            break;
          case "blank":
            for (const s of of.flatMap((f) => f.blanks)) if (!holds(set.record.may_be_blank ?? "false()", s.node)) report(rule, s.node);
            break;
          case "unique": for (const v of values) checkUnique(rule, node, v); break;
          case "list": case "regex": for (const v of values) if (!accepts(rule, v)) report(rule, node, v); break;
          case "test": checkTest(rule, node, values); break;
          case "root": if (record !== document?.documentElement) report(rule, node); break;
          case "closed": for (const child of record.children) if (!covered.some((n) => child.contains(n))) report(rule, child, child.localName); break;
          case "file": break; // reported while the file is read
          default: skip(rule); // such as a reference, whose target may be in a file that is not here
        }
      }
    }
    visit("", valued(record));
  }

  const isRecord = (/** @type {Element} */ e) => names.some((n) => n.local === e.localName && n.space === e.namespaceURI);
  /** @param {string} id @param {number} line @param {string} message */
  const reportFile = (id, line, message) => outcome.findings.push({ record: 0, line, rule: fileRule(id), message });
  /** @type {string[]} */
  const refusals = [];
  let entries = 0;

  /** Checks the metadata of a record of OAI-PMH. @param {Element} entry */
  function walkEntry(entry) {
    entries++;
    const children = [...entry.children];
    if (saysDeleted(children.find((child) => isOAI(child, "header")))) return;
    const before = outcome.records;
    for (const child of children) {
      if (child.localName === "metadata") walk(child, true);
    }
    if (outcome.records === before) reportFile("record.none", lineOf(entry), emptyEntryMessage(entry));
  }

  /** @param {Element} element @param {boolean} inEntry */
  function walk(element, inEntry) {
    if (isOAI(element, "about", "setDescription", "description")) return;
    const refusal = inEntry ? null : refusalOf(element);
    if (refusal !== null) refusals.push(refusal);
    if (isRecord(element)) {
      outcome.records++;
      checkRecord(element);
    } else if (names.some((n) => n.local === element.localName) && !(element.localName === "record" && WRAPPERS.includes(element.namespaceURI ?? "")) && ![...element.getElementsByTagName("*")].some(isRecord)) {
      outcome.records++;
      report(fileRule("record.namespace"), element);
    } else if (!inEntry && isOAI(element, "record")) {
      walkEntry(element);
    } else {
      for (const child of element.children) walk(child, inEntry);
    }
  }

  /** Reports a file without records, or with a repository's error. @param {Element} root */
  function checkRoot(root) {
    const headers = [...root.getElementsByTagNameNS(OAI, "header")];
    const onlyDeletions = headers.length > 0 && headers.every(saysDeleted);
    const isEmpty = !outcome.records && !entries && !onlyDeletions;
    if (!isEmpty && !refusals.length) return;
    let message = isEmpty ? fileRule("record.none").message.replace("{value}", () => shorten(root.localName)) : "Records may be missing from this file.";
    if (refusals.length) message += ` The repository answered with an error: "${refusals.slice(0, MOST_REFUSALS).join('", "')}".`;
    reportFile("record.none", lineOf(root), message);
  }

  if (document) walk(document.documentElement, false);
  if (document && !problem) checkRoot(document.documentElement);
  for (const fault of problem ? [...strays, problem] : strays) {
    reportFile("record.syntax", fault.line, `${fileRule("record.syntax").message} ${fault.message}`);
  }
  outcome.findings.sort((a, b) => a.line - b.line);
  return outcome;
}
