"use strict";
// Search as you type. Dictionary text only ever goes into textContent.

const input = document.getElementById("search");
const list = document.getElementById("suggestions");
let matches = [];
let active = -1;
let request = null;

function part(tag, className, text) {
  const element = document.createElement(tag);
  element.className = className;
  element.textContent = text;
  return element;
}

function describe(match) {
  const word = part("bdi", "word", match.headword);
  word.lang = match.language;
  const matched = match.matched === match.headword ? "" : `(${match.matched})`;
  return [word, " ", part("bdi", "quiet", matched), " ", part("bdi", "grammar", match.grammar), " ",
    part("bdi", match.by_meaning ? "" : "quiet", match.meaning)];
}

function show(found) {
  matches = found;
  list.replaceChildren(...found.map((match, index) => {
    const item = document.createElement("li");
    item.id = `suggestion-${index}`;
    item.setAttribute("role", "option");
    item.append(...describe(match));
    // Not click, which would come after the field has lost the focus and closed the list.
    item.addEventListener("mousedown", () => location.assign(match.url));
    return item;
  }));
  list.hidden = !found.length;
  input.setAttribute("aria-expanded", String(!list.hidden));
  choose(-1);
}

// An answer that is still on its way must not open the list again.
function dismiss() {
  request?.abort();
  show([]);
}

function choose(index) {
  active = index;
  [...list.children].forEach((item, at) => item.setAttribute("aria-selected", String(at === index)));
  if (index < 0) input.removeAttribute("aria-activedescendant");
  else input.setAttribute("aria-activedescendant", `suggestion-${index}`);
}

// A published site has no server to ask, and brings findInFiles.
async function findOnServer(text, _limit, signal) {
  const address = `${input.form.action}?q=${encodeURIComponent(text)}`;
  return (await fetch(address, { headers: { Accept: "application/json" }, signal })).json();
}

input.addEventListener("input", async () => {
  request?.abort();
  request = new AbortController();
  try {
    const { signal } = request;
    const found = await (window.findInFiles ?? findOnServer)(input.value, 10, signal);
    if (!signal.aborted) show(found);
  } catch (error) {
    if (error.name !== "AbortError") show([]);
  }
});

input.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && matches.length) choose(active < 0 && step < 0 ? matches.length - 1 : (active + step + matches.length) % matches.length);
  else if (event.key === "Enter" && active >= 0) location.assign(matches[active].url);
  else if (event.key === "Escape" && matches.length) dismiss();
  else return;
  event.preventDefault();
});

input.addEventListener("blur", dismiss);

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.closest("input, textarea")) {
    event.preventDefault();
    input.focus();
  }
});

// The headword stands in the middle of its graph, which may be wider than the page.
for (const frame of document.querySelectorAll("figure .scroll")) {
  frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
}
