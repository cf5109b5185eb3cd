"use strict";
// Search without a server. The keys are sorted and cut into small files, and a table says where each begins.
// Dictionary text only ever goes into textContent.
(() => {
  const action = document.querySelector("form[role=search]").action;
  const files = new Map();
  const arriving = new Map();
  const LATER_WORD = 2;
  const OF_A_MEANING = " ";

  window.searchFileLoaded = (name, content) => arriving.get(name)?.(content);

  function load(name) {
    if (!files.has(name)) {
      files.set(name, new Promise((resolve, reject) => {
        arriving.set(name, resolve);
        const script = document.createElement("script");
        script.src = new URL(`${name}.js`, action);
        // After a new publication the table may name a file that is gone, so both are asked for again.
        script.onerror = () => { files.clear(); reject(new Error(`${script.src} could not be loaded.`)); };
        document.head.append(script);
      }));
    }
    return files.get(name);
  }

  // The two methods of Folding in spellings.py, by the same rules.
  function foldingBy(table) {
    const rules = table.rules.map(([pattern, plain]) => [new RegExp(pattern, "u"), plain]);
    const plain = (character) => rules.find(([pattern]) => pattern.test(character))?.[1] ?? character;
    const word = new RegExp(table.word, "gu");
    const words = (text) => [...text.normalize("NFKD").toLowerCase()].map(plain).join("").match(word) ?? [];
    const wholes = (text) => {
      const [first] = text;
      const whole = words(text).join("");
      return words(first).length ? [whole] : [first + whole, whole].filter(Boolean);
    };
    return { words, wholes };
  }

  async function beginning(wanted, { parts, most }) {
    const found = [];
    const first = Math.max(0, parts.findLastIndex(([start]) => start <= wanted));
    for (let at = first; at < parts.length && found.length < most; at++) {
      if (at > first && !parts[at][0].startsWith(wanted)) break;
      found.push(...(await load(parts[at][1])).filter((row) => row[0].startsWith(wanted)));
    }
    return found.slice(0, most).map(([key, text, rank, headword, language, grammar, meaning, url]) => (
      { key, text, rank, headword, language, grammar, meaning, url: new URL(`../${url}`, action).href }));
  }

  // From here to findInFiles, as SearchIndex does it in Python.
  async function bySpelling(typed, table, folding) {
    for (const wanted of folding.wholes(typed)) {
      const ranked = (await beginning(wanted, table)).map((row) => {
        const { key, text, rank, headword } = row;
        const matched = key !== wanted && folding.words(headword).join("").startsWith(wanted) ? headword : text;
        const order = 32 * (text !== typed) + 16 * (rank === LATER_WORD) + 8 * (key !== wanted) + 4 * (matched !== headword) + rank;
        return { ...row, matched, order };
      });
      if (ranked.length) return ranked.sort((a, b) => a.order - b.order);
    }
    return [];
  }

  async function byMeaning(typed, table, folding) {
    const words = folding.words(typed);
    if (!words.length) return [];
    const wanted = OF_A_MEANING + words.reduce((longest, word) => ([...word].length > [...longest].length ? word : longest));
    const hasAll = (own) => words.every((word) => own.some((each) => each.startsWith(word)));
    return (await beginning(wanted, table))
      .filter((row) => [...wanted].length > 3 || row.key === wanted)
      .filter((row) => words.length === 1 || hasAll(folding.words(row.text)))
      .sort((a, b) => (a.key !== wanted) - (b.key !== wanted) || a.rank - b.rank)
      .map((row) => ({ ...row, matched: row.headword, meaning: row.text, by_meaning: true }));
  }

  window.findInFiles = async (text, limit) => {
    const typed = text.trim().normalize("NFC");
    if (!typed) return [];
    const table = await load("table");
    const folding = foldingBy(table);
    const seen = new Set();
    const [spelt, meant] = (await Promise.all([bySpelling(typed, table, folding), byMeaning(typed, table, folding)]))
      .map((found) => found.filter((match) => !seen.has(match.url) && seen.add(match.url)));
    const others = meant.slice(0, Math.max(Math.floor(limit / 3), limit - spelt.length));
    return [...spelt.slice(0, limit - others.length), ...others];
  };

  function listed(heading, found) {
    const list = part("ul", "matches", "");
    for (const match of found) {
      const [word, ...rest] = describe(match);
      const link = Object.assign(document.createElement("a"), { href: match.url });
      link.append(word);
      list.appendChild(document.createElement("li")).append(link, ...rest);
    }
    return found.length ? [part("h2", "", heading), list] : [];
  }

  async function showAll(list, typed) {
    const outcome = document.getElementById("outcome");
    document.getElementById("search").value = typed;
    document.getElementById("asked").replaceChildren("Entries for “", part("bdi", "", typed), "”");
    try {
      const found = await window.findInFiles(typed, 100);
      list.replaceChildren(
        ...listed("By spelling", found.filter((match) => !match.by_meaning)),
        ...listed("By meaning", found.filter((match) => match.by_meaning)));
      if (!found.length) outcome.textContent = "There are none.";
      if (found.length === 100) outcome.textContent = "These are the first 100. Type more letters to narrow them.";
    } catch {
      outcome.textContent = "The files of the search could not be loaded. Try again, or use the index.";
    }
  }

  // By then search.js, which has part and describe, has run too.
  document.addEventListener("DOMContentLoaded", () => {
    const list = document.querySelector("div#found");
    const typed = new URLSearchParams(location.search).get("q")?.trim();
    if (list && typed) showAll(list, typed);
  });
})();
