// @ts-check
// The form of the "Check a Record" page. What is pasted or dropped never leaves the browser.
(() => {
  "use strict";
  const form = /** @type {HTMLFormElement} */ (document.querySelector("form.checker"));
  const source = /** @type {HTMLTextAreaElement} */ (form.querySelector("textarea"));
  const picker = /** @type {HTMLInputElement} */ (form.querySelector("input[type=file]"));
  const verdict = /** @type {HTMLElement} */ (document.querySelector(".verdict"));
  const list = /** @type {HTMLElement} */ (document.querySelector(".findings"));
  /** @type {RuleSet} */
  const rules = Reflect.get(window, "fieldguideRules");

  /** @param {string | undefined} template @param {Record<string, string | number>} values */
  const fill = (template = "", values) => template.replace(/\{(\w+)\}/g, (_, slot) => String(values[slot]));

  /** @param {string} name @param {string} className @param {...(string | Node)} content */
  function element(name, className, ...content) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...content);
    return made;
  }

  /** @param {number} line */
  function selectLine(line) {
    const lines = source.value.split("\n"), start = lines.slice(0, line - 1).reduce((sum, l) => sum + l.length + 1, 0);
    source.setSelectionRange(start, start);
    source.focus();
    source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }

  /** @param {Finding} finding @param {number} skipped blank lines before the pasted text */
  function item({ line, rule, message, first }, skipped) {
    if (first) message += " " + fill(list.dataset.first, { line: first + skipped });
    const severity = element("span", "severity", list.dataset[rule.severity] ?? "");
    severity.dataset.level = rule.severity;
    const where = element("button", "", fill(list.dataset.line, { line: line + skipped }));
    where.onclick = () => selectLine(line + skipped);
    const link = Object.assign(element("a", "rule-id", rule.id), { href: rule.see, target: "_blank" });
    return element("li", "", severity, element("div", "", where, `${message} ${rule.hint ?? ""} `, link));
  }

  /** @param {string} text @param {boolean} failed @param {HTMLElement[]} items */
  function show(text, failed, items) {
    verdict.textContent = text;
    verdict.classList.toggle("failed", failed);
    list.replaceChildren(...items);
  }

  /** @param {boolean} pasted Space before pasted text is no fault of the record's. */
  function check(pasted) {
    const text = pasted ? source.value.trimStart() : source.value;
    if (pasted && !text) return show("", false, []);
    const skipped = source.value.slice(0, source.value.length - text.length).split("\n").length - 1;
    const outcome = checkXML(rules, text), { records, findings } = outcome;
    const count = (/** @type {string} */ severity) => findings.filter((f) => f.rule.severity === severity).length;
    const summary = fill(findings.length ? verdict.dataset.fail : verdict.dataset.pass, { records, errors: count("error"), warnings: count("warning") });
    const gaps = outcome.skipped.length ? " " + fill(verdict.dataset.skipped, { rules: outcome.skipped.join(", ") }) : "";
    show(summary + gaps, count("error") > 0, findings.map((f) => item(f, skipped)));
  }

  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) return;
    try {
      source.value = decodeXML(new Uint8Array(await file.arrayBuffer()));
    } catch {
      return show(verdict.dataset.encoding ?? "", true, []);
    }
    check(false);
  }

  let timer = 0;
  source.oninput = () => { clearTimeout(timer); timer = setTimeout(check, 400, true); };
  form.onsubmit = (event) => { event.preventDefault(); clearTimeout(timer); check(true); };
  picker.onchange = async () => { await open(picker.files?.[0]); picker.value = ""; };
  for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("dropping", name === "dragover");
      if (name === "drop") open(event.dataTransfer.files[0]);
    });
  }
})();
