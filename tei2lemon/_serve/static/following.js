// Asks what has been saved, and puts the new state of the page in place of the old.
import { Panes } from "./panes.js";

const ASKING = 600, ASKING_WHEN_GONE = 5000;
const status = document.querySelector("#status");
const main = document.querySelector("main");
let { version, edition, loaded } = status.firstElementChild.dataset;
let panes = Panes.of(main);
panes?.begin();
new ResizeObserver(() => document.documentElement.style.setProperty("--status", `${status.offsetHeight}px`)).observe(status);

async function fetched(url, how = {}) {
  const answer = await fetch(url, { headers: { Accept: "text/html" }, ...how });
  if (!answer.ok) throw new Error(answer.statusText);
  return new DOMParser().parseFromString(await answer.text(), "text/html");
}

// Only the answer, since the query may be in the middle of an edit.
async function askAgain(state) {
  const asked = main.querySelector("#answer form");
  if (asked && state.loaded !== loaded) {
    const page = await fetched(asked.action, { method: "POST", body: new URLSearchParams(new FormData(asked)) });
    main.querySelector("#answer").replaceWith(page.querySelector("#answer"));
  }
  main.querySelector(".outdated")?.toggleAttribute("hidden", state.loaded === state.edition);
}

async function refresh(state) {
  await askAgain(state);
  // An entry whose source is not ready yet has no address of its own to ask.
  const again = main.querySelector("[data-again]")?.dataset.again ?? (main.querySelector("article") ? "" : null);
  if (again !== null) {
    const page = await fetched(again || location.href);
    state = page.querySelector("#status > div").dataset;
    const before = panes?.leave(state.edition !== edition);
    main.replaceChildren(...page.querySelector("main").childNodes);
    document.title = page.title;
    panes = Panes.of(main);
    if (before) panes?.resume(before);
    else panes?.begin();
  }
  ({ version, edition, loaded } = state);
}

async function ask() {
  let wait = ASKING;
  try {
    const now = (await fetched("/review/status")).body.firstElementChild;
    if (!now.isEqualNode(status.firstElementChild)) status.replaceChildren(now);
    if (now.dataset.version !== version) await refresh(now.dataset);
  } catch {
    const gone = Object.assign(document.createElement("p"), { className: "progress" });
    gone.textContent = "The server does not answer, so this page may be out of date.";
    status.replaceChildren(gone);
    version = null;
    wait = ASKING_WHEN_GONE;
  }
  setTimeout(ask, wait);
}
setTimeout(ask, ASKING);
askAgain(status.firstElementChild.dataset);

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input:not([type=checkbox]), textarea")) return;
  const step = { n: "next", p: "prev" }[event.key];
  if (step) main.querySelector(`a.step[rel=${step}]`)?.click();
  else panes?.press(event);
});
