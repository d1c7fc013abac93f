// @ts-check
// Search as you type. The index is a script, not JSON, so that it loads from file:// too.
(() => {
  "use strict";
  /**
   * @typedef {[weight: number, label: string, text: string]} Fact One searchable thing about a page.
   * @typedef {{title: string, url: string, facts: Fact[], folded?: string[]}} Page
   * @typedef {{page: Page, score: number, fact: number}} Hit
   */
  const box = document.querySelector(".search");
  if (!box) return;
  const input = /** @type {HTMLInputElement} */ (box.querySelector("input"));
  const panel = /** @type {HTMLElement} */ (box.querySelector(".results"));
  const list = /** @type {HTMLElement} */ (box.querySelector("ul"));
  const status = /** @type {HTMLElement} */ (box.querySelector("[role=status]"));
  const root = document.documentElement.dataset.root ?? "";

  /** @type {Promise<Page[]> | undefined} */
  let index;
  const load = () => index ??= new Promise((resolve) => {
    const script = document.createElement("script");
    script.src = root + "assets/search-index.js";
    script.onload = () => resolve(Reflect.get(window, "fieldguideIndex"));
    script.onerror = () => { index = undefined; resolve([]); };
    document.head.append(script);
  });

  // The marks that people leave out when they type. Others, such as Japanese voicing marks and
  // Indic vowel signs, make a different word.
  const optionalMarks = new RegExp([
    /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe20-\ufe2f]/u, // accents, and the ties of romanized text
    /[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7]/u, // Hebrew points
    /[\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06ed]/u, // Arabic vowels, hamza and the stretching stroke
    /\p{Default_Ignorable_Code_Point}/u, // soft hyphens, joiners and marks of direction
  ].map((marks) => marks.source).join("|"), "gu");

  /** Each spelling, with the characters that are searched as it. @type {Record<string, string>} */
  const variants = {
    ae: "æ", d: "đð", e: "ə", h: "ħ", i: "ı", l: "ł", n: "ŋ", o: "ø", oe: "œ", ss: "ß", t: "ŧ", th: "þ",
    "σ": "ς",
    "'": "‘’‚‛′ʹʻʼʾʿ\u05f3", // the last is the Hebrew geresh
    '"': "“”„«»\u05f4", // gershayim
    "-": "‐‒–—−\u05be", // maqaf
    "\u0627": "\u0671", // alef
    "\u0643": "\u06a9\u06aa", // kaf
    "\u0647": "\u0629\u06be\u06c1\u06c3\u06d5", // heh and teh marbuta
    "\u064a": "\u0649\u06cc", // yeh
  };
  /** @type {Map<string, string>} */
  const spellings = new Map();
  for (const [spelling, characters] of Object.entries(variants)) {
    for (const character of characters) spellings.set(character, spelling);
  }
  const arabicZero = 0x660, persianZero = 0x6f0;
  for (let digit = 0; digit <= 9; digit++) {
    spellings.set(String.fromCodePoint(arabicZero + digit), String(digit));
    spellings.set(String.fromCodePoint(persianZero + digit), String(digit));
  }

  /** Text in the one spelling in which it is compared. @param {string} text */
  function fold(text) {
    // Taking characters apart frees their accents, and makes full-width forms and ligatures plain.
    const bare = text.normalize("NFKD").toLowerCase().replace(optionalMarks, "");
    // Putting them together again keeps Korean syllables and voiced kana whole.
    return bare.normalize("NFC").replace(/[^\0-\x7f]/gu, (c) => spellings.get(c) ?? c);
  }

  // A character with all that folding may join to it: marks, the rest of a Korean syllable, half-width voicing marks.
  const wholeCharacter = /.[\p{M}\u1160-\u11ff\uff9e\uff9f]*/gsu;

  /** Where a folded term stands in text as it was written, which may be longer or shorter.
   * @param {string} text @param {string} term @returns {{start: number, end: number}} */
  function locate(text, term) {
    let folded = "";
    /** Where each position in folded came from. @type {{start: number, end: number}[]} */
    const origins = [];
    for (const match of text.matchAll(wholeCharacter)) {
      folded += fold(match[0]);
      const origin = { start: match.index, end: match.index + match[0].length };
      while (origins.length < folded.length) origins.push(origin);
    }
    const at = folded.indexOf(term);
    if (at < 0) return { start: 0, end: 0 };
    return { start: origins[at].start, end: origins[at + term.length - 1].end };
  }

  /** @param {string | undefined} c */
  const isLetter = (c) => c !== undefined && /[\p{L}\p{M}\p{N}]/u.test(c);

  /** How well a text matches: all of it, whole words, the start of a word, or anywhere.
   * @param {string} text @param {string} term */
  function closeness(text, term) {
    if (text === term) return 1;
    let best = 0;
    for (let at = text.indexOf(term); at >= 0 && best < 0.7; at = text.indexOf(term, at + 1)) {
      best = Math.max(best, isLetter(text[at - 1]) ? 0.1 : isLetter(text[at + term.length]) ? 0.5 : 0.7);
    }
    return best && text.startsWith(term) ? best + 0.1 : best;
  }

  /** @param {Page} page @param {string} term @returns {Hit} */
  function bestFact(page, term) {
    page.folded ??= page.facts.map((fact) => fold(fact[2]));
    const hit = { page, score: 0, fact: 0 };
    page.folded.forEach((text, fact) => {
      const score = closeness(text, term) * page.facts[fact][0];
      if (score > hit.score) Object.assign(hit, { score, fact });
    });
    return hit;
  }

  /** The whole query counts most; failing that, each of its words must be somewhere on the page.
   * @param {Page[]} pages @param {string} query */
  function find(pages, query) {
    const words = query.split(" ");
    return pages.map((page) => {
      const whole = bestFact(page, query);
      if (words.length === 1) return whole;
      const each = words.map((word) => bestFact(page, word)).sort((a, b) => b.score - a.score);
      const score = each.every((hit) => hit.score) ? each.reduce((sum, hit) => sum + hit.score, 0) / words.length / 2 : 0;
      return whole.score >= score ? whole : { ...each[0], score };
    }).filter((hit) => hit.score).sort((a, b) => b.score - a.score).slice(0, 8);
  }

  // How many characters of a long text are shown before the match, and from its start.
  const shownBefore = 20, shownAfter = 160;

  /** The part of a text around the query, or around one of its words, with that marked.
   * @param {string} text @param {string} query @returns {(string | HTMLElement)[]} */
  function highlighted(text, query) {
    const term = [query, ...query.split(" ")].find((t) => fold(text).includes(t));
    if (!term) return [text.slice(0, shownAfter)];
    const { start, end } = locate(text, term);
    const from = start > 2 * shownBefore ? text.lastIndexOf(" ", start - shownBefore) + 1 : 0;
    const mark = document.createElement("mark");
    mark.textContent = text.slice(start, end);
    return [(from ? "…" : "") + text.slice(from, start), mark, text.slice(end, start + shownAfter)];
  }

  /** @param {Hit} hit @param {string} query @param {number} n */
  function option({ page, fact }, query, n) {
    const item = document.createElement("li"), title = document.createElement("strong"), why = document.createElement("small");
    title.append(...highlighted(page.title, query));
    // The first fact is the title, which is shown already.
    const [, label, text] = page.facts[fact || 1] ?? [0, "", ""];
    why.append(label && label + ": ", ...highlighted(text, query));
    item.append(title, why);
    item.id = ":result-" + n;
    item.dataset.url = root + page.url;
    item.setAttribute("role", "option");
    item.onmousedown = (event) => { event.preventDefault(); go(item); };
    return item;
  }

  const options = () => /** @type {HTMLElement[]} */ ([...list.children]);
  let chosen = 0;
  /** @param {number} n */
  function choose(n) {
    const all = options();
    chosen = all.length ? (n + all.length) % all.length : 0;
    all.forEach((item, i) => item.setAttribute("aria-selected", String(i === chosen)));
    if (all.length) input.setAttribute("aria-activedescendant", all[chosen].id);
  }

  /** @param {boolean} open */
  function show(open) {
    panel.hidden = !open;
    list.hidden = !list.children.length;
    input.setAttribute("aria-expanded", String(open && !list.hidden));
    input.removeAttribute("aria-activedescendant");
    if (open) choose(0);
  }

  /** @param {HTMLElement | undefined} item */
  function go(item) {
    if (!item?.dataset.url) return;
    show(false);
    location.href = item.dataset.url;
  }

  async function search() {
    const pages = await load();
    const query = fold(input.value).replace(/[<>"]|(?<!\S)@/g, " ").trim().replace(/\s+/g, " ");
    list.replaceChildren(...(query ? find(pages, query) : []).map((hit, n) => option(hit, query, n)));
    status.textContent = list.children.length ? "" : status.dataset.none ?? "";
    show(query !== "");
  }

  input.addEventListener("focus", search);
  input.addEventListener("input", search);
  input.addEventListener("blur", () => show(false));
  input.addEventListener("keydown", async (event) => {
    if (event.key === "Escape") show(false);
    if (event.key === "Enter" && !event.isComposing) { await load(); go(options()[chosen]); }
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      choose(chosen + (event.key === "ArrowDown" ? 1 : -1));
    }
  });
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof Element && event.target.matches("input, textarea, select");
    if (event.key === "/" && !typing || event.key === "k" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
})();
