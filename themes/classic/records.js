// @ts-check
// Reads XML for the checker, with the browser's own parser, and adds the line numbers that it lacks.
"use strict";

/**
 * @typedef {{line: number, message: string}} SyntaxProblem
 * @typedef {object} ParsedXML
 * @property {Document | null} document If the text is ill-formed, the records before the fault.
 * @property {SyntaxProblem | null} problem
 * @property {SyntaxProblem[]} strays Characters that XML forbids, which were read as spaces.
 * @property {(node: Node) => number} lineOf
 */

/** Decodes a file as its byte order mark or declaration says.
 * @param {Uint8Array} bytes @returns {string} */
function decodeXML(bytes) {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const encoding = /^(\xff\xfe|<\0)/.test(head) ? "utf-16le" : /^(\xfe\xff|\0<)/.test(head) ? "utf-16be"
    : /^<\?xml[^>]*encoding\s*=\s*["']((?!utf-16)[\w.-]+)/i.exec(head)?.[1] ?? "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

const markup = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>|<(\/?)([^\s<>/!?]+)(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/g;

const MOST_STRAYS = 100;
const forbidden = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]+/g;
// In a comment, a CDATA section or an instruction, a reference is plain text.
const references = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|&#(\d+|x[\da-fA-F]+);/g;

/** @param {number} code */
const isForbidden = (code) => code < 0x20 && ![0x9, 0xa, 0xd].includes(code) || code >= 0xd800 && code <= 0xdfff || code === 0xfffe || code === 0xffff;

/** Puts spaces in place of the characters that XML forbids, so that the parser goes on.
 * @param {string} text @returns {{text: string, strays: SyntaxProblem[]}} */
function replaceStrays(text) {
  /** @type {{at: number, code: number}[]} */
  const found = [];
  /** @param {string} source @param {number} at @param {number} code */
  function blank(source, at, code) {
    found.push({ at, code });
    return " ".repeat(source.length);
  }
  const cleaned = text.replace(forbidden, (run, at) => blank(run, at, run.charCodeAt(0))).replace(references, (source, digits, at) => {
    const code = Number("0" + digits);
    return digits && isForbidden(code) ? blank(source, at, code) : source;
  });
  const strays = found.sort((a, b) => a.at - b.at).slice(0, MOST_STRAYS + 1).map(({ at, code }, i) => ({
    line: text.slice(0, at).split("\n").length,
    message: i === MOST_STRAYS ? `It has over ${MOST_STRAYS} characters that XML does not allow. Those from here on are not listed.`
      : `The invisible character U+${code.toString(16).toUpperCase().padStart(4, "0")} stands here, which XML does not allow.`,
  }));
  return { text: cleaned, strays };
}

/** @param {string} text @param {string[]} recordNames local names @returns {ParsedXML} */
function parseXML(text, recordNames) {
  const cleaned = replaceStrays(text.replace(/\r\n?/g, "\n"));
  text = cleaned.text;
  const parse = (/** @type {string} */ xml) => new DOMParser().parseFromString(xml, "application/xml");
  const complaint = (/** @type {Document} */ d) => d.getElementsByTagName("parsererror")[0];
  const linesIn = (/** @type {string} */ s) => s.split("\n").length - 1;

  /** @type {Document | null} */
  let document = parse(text);
  let problem = null, faultAt = Infinity;
  if (complaint(document)) {
    const said = (complaint(document).querySelector("div") ?? complaint(document)).textContent ?? "";
    const [, line = "1", column = "1"] = /line (?:number )?(\d+)\D+(\d+)/i.exec(said) ?? [];
    problem = { line: Number(line), message: said.split("\n")[0].replace(/^.*?column \d+: /, "") };
    faultAt = text.split("\n", problem.line - 1).join("\n").length + Number(column);
  }

  /** @type {{line: number, source: string}[]} */
  const startTags = [];
  /** @type {string[]} */
  const open = [];
  const isRecord = (/** @type {string} */ name) => recordNames.includes(name.replace(/.*:/, ""));
  // The record of a harvest is judged once it ends, even if it holds none of the profile's.
  const isEntry = (/** @type {string} */ name) => name.replace(/.*:/, "") === "record";
  const endsWhole = (/** @type {string} */ name) => !open.some(isRecord) && (isRecord(name) || isEntry(name) && !open.some(isEntry));
  let line = 1, at = 0, sound = "";
  for (const { 0: source, 1: closing, 2: name, index = 0 } of text.matchAll(markup)) {
    if (index + source.length > faultAt) break;
    line += linesIn(text.slice(at, index));
    at = index;
    if (!name) continue;
    if (closing) open.pop();
    else startTags.push({ line, source });
    if (!closing && !source.endsWith("/>")) open.push(name);
    else if (problem && endsWhole(name)) {
      sound = text.slice(0, index + source.length) + open.map((n) => `</${n}>`).reverse().join("");
    }
  }
  if (problem && complaint(document = parse(sound))) document = null;

  const tags = new Map([...document?.getElementsByTagName("*") ?? []].map((element, i) => [element, startTags[i]]));
  /** @param {Node} node */
  function lineOf(node) {
    const tag = tags.get(/** @type {Element} */ (node instanceof Attr ? node.ownerElement : node));
    if (!tag) return 1;
    const before = node instanceof Attr ? tag.source.search(new RegExp(`(?<=\\s)${node.name}\\s*=`)) : 0;
    return tag.line + linesIn(tag.source.slice(0, Math.max(before, 0)));
  }
  const lastLine = problem?.line ?? Infinity;
  return { document, problem, strays: cleaned.strays.filter((stray) => stray.line <= lastLine), lineOf };
}

const OAI = "http://www.openarchives.org/OAI/2.0/";
const DIAGNOSTICS = ["http://www.loc.gov/zing/srw/diagnostic/", "http://docs.oasis-open.org/ns/search-ws/diagnostic"];

/** @param {Element} e @param {...string} names */
const isOAI = (e, ...names) => e.namespaceURI === OAI && names.includes(e.localName);
/** @param {Element | undefined} e */
const wordsOf = (e) => (e?.textContent ?? "").replace(/[ \t\r\n]+/g, " ").trim();
/** @param {Element | undefined} e @param {string} name */
const childOf = (e, name) => [...e?.children ?? []].find((child) => child.localName === name);
/** @param {Element | undefined} header */
const saysDeleted = (header) => header?.getAttribute("status")?.trim() === "deleted";

/** Returns the code and words of a repository's own error, or null for any other element. @param {Element} e */
function refusalOf(e) {
  if (isOAI(e, "error")) return [e.getAttribute("code"), wordsOf(e)].filter(Boolean).join(": ");
  if (e.localName !== "diagnostic" || !DIAGNOSTICS.includes(e.namespaceURI ?? "")) return null;
  return ["uri", "message", "details"].map((name) => wordsOf(childOf(e, name))).filter(Boolean).join(": ");
}

/** Words the finding for an OAI-PMH record with nothing to check, as the command line does. @param {Element} entry */
function emptyEntryMessage(entry) {
  const identifier = wordsOf(childOf(childOf(entry, "header"), "identifier"));
  const subject = identifier ? `The OAI-PMH record ${identifier}` : "This OAI-PMH record";
  const content = childOf(entry, "metadata")?.firstElementChild;
  if (!content) return `${subject} has no metadata, and is not marked as deleted.`;
  const space = content.namespaceURI ? `the namespace "${content.namespaceURI}"` : "no namespace";
  return `${subject} holds no record of the kind expected: its metadata is <${content.localName}> in ${space}.`;
}
