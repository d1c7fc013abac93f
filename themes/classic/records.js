// @ts-check
// Reads XML for the checker, with the browser's own parser, and adds the line numbers that it lacks.
"use strict";

/**
 * @typedef {{line: number, message: string}} SyntaxProblem
 * @typedef {object} ParsedXML
 * @property {Document | null} document If the text is ill-formed, the records before the fault.
 * @property {SyntaxProblem | null} problem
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

/** @param {string} text @param {string[]} recordNames local names @returns {ParsedXML} */
function parseXML(text, recordNames) {
  text = text.replace(/\r\n?/g, "\n");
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
  let line = 1, at = 0, sound = "";
  for (const { 0: source, 1: closing, 2: name, index = 0 } of text.matchAll(markup)) {
    if (index + source.length > faultAt) break;
    line += linesIn(text.slice(at, index));
    at = index;
    if (!name) continue;
    if (closing) open.pop();
    else startTags.push({ line, source });
    if (!closing && !source.endsWith("/>")) open.push(name);
    else if (problem && isRecord(name) && !open.some(isRecord)) {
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
  return { document, problem, lineOf };
}
