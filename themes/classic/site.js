// @ts-check
// The small comforts of every page: colour scheme, copy buttons, the filter and the menu's position.
// It runs before the page is drawn, so that nothing flashes.
(() => {
  "use strict";
  const root = document.documentElement;
  root.classList.add("scripted");

  /** @param {() => void} use Something done with localStorage, which a browser may refuse. */
  const ifStorageWorks = (use) => { try { use(); } catch { /* the choice then lasts for this page only */ } };
  ifStorageWorks(() => { root.dataset.scheme = localStorage.getItem("fieldguide-scheme") ?? ""; });

  function switchScheme() {
    const dark = root.dataset.scheme ? root.dataset.scheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const scheme = root.dataset.scheme = dark ? "light" : "dark";
    ifStorageWorks(() => localStorage.setItem("fieldguide-scheme", scheme));
  }

  /** @param {HTMLElement} button */
  async function copy(button) {
    const code = button.closest("figure")?.querySelector("pre");
    if (!code) return;
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
    } catch { // there is no clipboard object on a page served over plain http
      getSelection()?.selectAllChildren(code);
      if (!document.execCommand("copy")) return;
    }
    button.dataset.label ??= button.textContent ?? "";
    button.textContent = button.dataset.done ?? "";
    setTimeout(() => { button.textContent = button.dataset.label ?? ""; }, 1500);
  }

  /** @param {HTMLFormElement} form */
  function filter(form) {
    const rows = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".fields tr[data-obligation]"))];
    const choices = [...form.querySelectorAll("select")];
    for (const row of rows) row.hidden = choices.some((c) => c.value !== "" && c.value !== row.dataset[c.name]);
    for (const group of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".fields tbody"))) {
      group.hidden = !group.querySelector("tr[data-obligation]:not([hidden])");
    }
    const count = form.querySelector("output");
    if (count) {
      count.value = (count.dataset.template ?? "").replace("{shown}", String(rows.filter((r) => !r.hidden).length)).replace("{all}", String(rows.length));
    }
  }

  addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    if (target.matches("button.scheme")) switchScheme();
    if (target.matches("button.copy")) copy(target);
    if (target.matches("button.print")) print();
  });

  // After "Back", the browser restores the filter's choices just before this event.
  addEventListener("pageshow", () => {
    const form = document.querySelector("form.filter");
    if (form instanceof HTMLFormElement) (form.onchange = () => filter(form))();
  });

  addEventListener("DOMContentLoaded", () => {
    const menu = document.querySelector(".menu"), current = menu?.querySelector("[aria-current]");
    if (menu && current instanceof HTMLElement) menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
  });
})();
