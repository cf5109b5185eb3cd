// Asks what has been saved, and puts the new state of the page in place of the old.
import { listen } from "./correcting.js";
import { showExamples } from "./examples.js";
import { Panes } from "./panes.js";
import { fetched } from "./saving.js";

const ASKING = 600, ASKING_WHEN_GONE = 5000;
const status = document.querySelector("#status");
const main = document.querySelector("main");
let { version, edition, loaded } = status.firstElementChild.dataset;
let shown = main.innerHTML, panes = null;

function applySwitches() {
  for (const box of main.querySelectorAll("[data-shows]")) {
    box.checked = (localStorage.getItem(box.dataset.shows) ?? box.dataset.atFirst) !== "hidden";
    main.classList.toggle(`without-${box.dataset.shows}`, !box.checked);
  }
}

function begin(before) {
  applySwitches();
  showExamples(main);
  panes = Panes.of(main);
  if (before) panes?.resume(before);
  else panes?.begin();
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
    const page = await fetched(again || location.href), now = page.querySelector("main");
    // Nothing is taken from under a form that is being filled in.
    if (main.querySelector("dialog[open]")) return;
    state = page.querySelector("#status > div").dataset;
    if (now.innerHTML !== shown || (panes && state.edition !== edition)) {
      const before = panes?.leave(state.edition !== edition);
      const focused = main.contains(document.activeElement) && document.activeElement.getAttribute("aria-keyshortcuts");
      shown = now.innerHTML;
      main.replaceChildren(...now.childNodes);
      document.title = page.title;
      begin(before);
      if (focused) main.querySelector(`[aria-keyshortcuts="${focused}"]`)?.focus({ preventScroll: true });
    }
  }
  ({ version, edition, loaded } = state);
}

async function look() {
  try {
    const now = (await fetched("/review/status")).body.firstElementChild;
    if (!now.isEqualNode(status.firstElementChild)) status.firstElementChild.replaceWith(now);
    if (now.dataset.version !== version && !main.querySelector("dialog[open]")) await refresh(now.dataset);
    return ASKING;
  } catch {
    const gone = Object.assign(document.createElement("p"), { className: "news" });
    gone.textContent = "The server does not answer, so this page may be out of date.";
    status.replaceChildren(gone);
    version = null;
    return ASKING_WHEN_GONE;
  }
}

// One look at a time, so that an old answer never follows a new one.
let looking = Promise.resolve(ASKING);
const update = () => (looking = looking.then(look));
const follow = async () => setTimeout(follow, await update());

new ResizeObserver(() => document.documentElement.style.setProperty("--status", `${status.offsetHeight}px`)).observe(status);
document.documentElement.style.setProperty("--status", `${status.offsetHeight}px`);
begin();
askAgain(status.firstElementChild.dataset);
setTimeout(follow, ASKING);
listen(() => panes, update);

main.addEventListener("change", ({ target }) => {
  if (!target.dataset.shows) return;
  localStorage.setItem(target.dataset.shows, target.checked ? "shown" : "hidden");
  applySwitches();
  showExamples(main);
  panes?.chooseAgain();
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("input:not([type=checkbox]), textarea, select")) return;
  if (document.querySelector("dialog[open]")) return;
  const keyed = [...document.querySelectorAll("[aria-keyshortcuts]")].filter((each) => each.checkVisibility());
  const control = keyed.find((each) => each.getAttribute("aria-keyshortcuts").split(" ").includes(event.key));
  if (!control) return panes?.press(event);
  event.preventDefault();
  // A key that is held down must not judge what nobody has seen.
  if (!event.repeat || control.matches("a")) control.click();
});
