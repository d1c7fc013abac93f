// Follows a link that was made before a field was renamed. An anchor is a rule's id, which starts
// with its field's, or "of:" and the id of a subelement or attribute.
(() => {
  "use strict";

  /**
   * @typedef {object} Move Where an earlier id leads.
   * @property {string} oldID
   * @property {string} id
   * @property {string} page
   * @property {string} anchor Of the field itself; empty for the top of its page.
   */

  const settings = /** @type {HTMLScriptElement} */ (document.currentScript).dataset;
  /** @type {Move[]} */
  const moves = JSON.parse(settings.moves ?? "[]");
  moves.sort((a, b) => b.oldID.length - a.oldID.length); // a part before the field that it is in

  /** @returns {string} The anchor in this page's address. */
  function wantedAnchor() {
    const typed = location.hash.slice(1);
    try {
      return decodeURIComponent(typed);
    } catch {
      return typed; // it has a stray %
    }
  }

  /**
   * @param {string} anchor
   * @returns {string} Its address now, or "" if it has not moved.
   */
  function newAddress(anchor) {
    for (const move of moves) {
      if (anchor === "of:" + move.oldID) {
        return move.anchor ? move.page + "#" + move.anchor : move.page;
      }
      if (anchor.startsWith(move.oldID + ".")) {
        return move.page + "#" + move.id + anchor.slice(move.oldID.length);
      }
    }
    return settings.successor ? settings.successor + location.hash : "";
  }

  function follow() {
    const anchor = wantedAnchor();
    const address = newAddress(anchor);
    if (address && !document.getElementById(anchor)) {
      location.replace(address); // so that Back does not return here
    }
  }

  follow();
  addEventListener("hashchange", follow);
})();
