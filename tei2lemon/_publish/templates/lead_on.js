"use strict";
// Leads an IRI to its page on a host that has no rules. It goes from a name to its file as file_names.py does.
(async () => {
  const { folder, files, search } = document.body.dataset;
  const path = location.pathname;
  const main = document.querySelector("main");
  const own = (table, key) => (Object.hasOwn(table, key) ? table[key] : undefined);
  const spelt = (text) => text.split("/").map(encodeURIComponent).join("/");

  async function site() {
    const above = [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index + 1));
    for (const top of new Set(path.startsWith(folder) ? [folder, ...above] : above)) {
      try {
        return [location.origin + top, await (await fetch(`${location.origin}${top}${files}/names.json`)).json()];
      } catch {
        // The site is not in this folder.
      }
    }
    throw new Error("The site's files are not on this host.");
  }

  function outerFileOf(name, names) {
    const steps = name.split("/");
    const shared = name.match(new RegExp(`^${names.shared}$`))?.[1].split("/").length;
    for (let end = steps.length; end >= (shared ?? 1); end--) {
      const moved = own(names.moved, steps.slice(0, end).join("/"));
      if (moved) return [moved[0], moved[1] || steps.slice(end).join("/")];
    }
    const size = shared ?? (names.folders.find((each) => name.startsWith(each)) ?? "").split("/").length;
    const page = steps.slice(0, size).join("/");
    const escape = (c) => (names.escaped.includes(c) ? `=${c.charCodeAt(0).toString(16).toUpperCase()}` : c);
    const number = own(names.numbered, page);
    const stem = [...page].map(escape).join("");
    return [(shared ? stem.replace(/(?<=\/.*)\//g, "=") : stem) + (number ? `=${number}` : ""), steps.slice(size).join("/")];
  }

  function fileOf(name, names) {
    const [stem, place] = outerFileOf(name, names);
    const inner = place.match(new RegExp(`^(?:${names.inner}(?:/|$))*`))[0];
    return [[stem, ...inner.split("/").filter(Boolean)].join("="), place.slice(inner.length)];
  }

  main.hidden = true;
  try {
    const [top, names] = await site();
    const name = decodeURIComponent((location.origin + path).slice(top.length));
    for (const asked of new Set([name, name.replace(/\.html$/, "")])) {
      const [stem, place] = fileOf(asked, names);
      const page = `${top}${spelt(stem)}.html`;
      if (page !== location.origin + path && (await fetch(page, { method: "HEAD" })).ok) {
        return location.replace(page + (place ? `#${spelt(place)}` : location.hash));
      }
    }
    // The id that a sense has in the source is a name for it too.
    const listed = await fetch(`${top}${files}/ids-${([...name].at(-1) ?? "").codePointAt(0) % 16}.json`);
    const sense = listed.ok && own(await listed.json().catch(() => ({})), name);
    if (sense) return location.replace(top + sense);
    const word = name.split("/")[0].replace(/(~\w+)?(\.html|\.ttl)?$/, "").replaceAll("_", " ");
    document.getElementById("search").href = `${top}${search}/index.html?q=${encodeURIComponent(word)}`;
    document.getElementById("home").href = `${top}index.html`;
    document.getElementById("ways").hidden = false;
    document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: `${top}${files}/style.css` }));
  } catch {
    // The page says all that can be said.
  }
  main.hidden = false;
})();
