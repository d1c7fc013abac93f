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

  /** Lower case without accents, character for character. @param {string} text */
  const fold = (text) => text.replace(/[^\0-\x7f]/g, (c) => c.normalize("NFD")[0]).toLowerCase();
  /** @param {string | undefined} c */
  const isLetter = (c) => c !== undefined && /[\p{L}\p{N}]/u.test(c);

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

  /** @param {Hit} hit @param {string} query @param {number} n */
  function option({ page, fact }, query, n) {
    const item = document.createElement("li"), title = document.createElement("strong"), why = document.createElement("small");
    const [, label, text] = page.facts[fact || Math.min(1, page.facts.length - 1)];
    const term = [query, ...query.split(" ")].find((t) => fold(text).includes(t)) ?? "";
    const at = fold(text).indexOf(term), from = at > 40 ? text.lastIndexOf(" ", at - 20) + 1 : 0;
    const mark = document.createElement("mark");
    mark.textContent = text.slice(at, at + term.length);
    title.textContent = page.title;
    why.append((label && label + ": ") + (from ? "…" : "") + text.slice(from, at), mark, text.slice(at + term.length, at + 160));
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
